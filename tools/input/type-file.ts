// Any file that holds types: a schema in any form, a package definition, or a response with schemas in it.

import { outcomeOf } from "../../codecs/outcome.js";
import { packageOfSchemas, readPackages } from "../../ledger/responses/read-package.js";
import { transactionType } from "../../ledger/transactions/index.js";
import { loadPackage } from "../../schema/files/load-package.js";
import { loadSchema } from "../../schema/files/load-schema.js";
import type { Package } from "../../schema/files/package/package.js";
import type { Schema } from "../../schema/files/schema.js";
import { schemaEntries, type TypeEntry } from "../../schema/files/schema-entries.js";
import type { Type } from "../../schema/type.js";
import { wellKnownNames, wellKnownType } from "../../schema/well-known.js";
import { hexOf } from "../../src/bytes/hex.js";
import { fail, quote } from "../../src/error.js";
import { type LimitOptions, resolveLimits } from "../../src/limits.js";
import { readDigits } from "./notations/digits.js";
import { type InputOptions, parseInput, type RawInput } from "./read-input.js";

export interface TypeFile {
  /** A bare list of several schemas is like a package whose blueprints are `schema0`, `schema1` and so on. */
  readonly content: Schema | Package;
  /** The type to use when none is named: the root of a Single schema, or the only root of a Collection. */
  readonly root: Type | undefined;
  /** Roots, or a package's interface, and then the other types of each schema. */
  readonly entries: readonly TypeEntry[];
}

export function isPackage(content: Schema | Package): content is Package {
  return "schemas" in content;
}

export function typeFileOf(source: Schema | Package): TypeFile {
  const isLoneSchema = isPackage(source) && !source.blueprints && source.schemas.size === 1;
  const [content] = isLoneSchema ? source.schemas.values() : [source];
  if (isPackage(content)) return { content, root: undefined, entries: packageEntries(content) };
  const onlyRoot = content.roots.size === 1 ? [...content.roots.values()][0] : undefined;
  return { content, root: content.root ?? onlyRoot, entries: schemaEntries(content) };
}

/** Loads types from bytes, hex, base64 or a JSON response. Only a response can hold more than one package. */
export function loadTypeFiles(source: RawInput, options: InputOptions = {}): TypeFile[] {
  const input = parseInput(source, options);
  if (input.format !== "json") return [typeFileOf(loadBytes(input.bytes, options))];
  const limits = resolveLimits(options.limits);
  return readPackages(input.json, { limits, readHex: (hex) => readDigits(hex, "hex", limits) }).map(typeFileOf);
}

/** For where one file is wanted. The packages of a response share its schemas, which then stand for them all. */
export function asOneFile([first, ...others]: readonly TypeFile[]): TypeFile {
  const schemas = others.length > 0 && isPackage(first.content) && first.content.schemasByHash;
  return schemas ? typeFileOf(packageOfSchemas(schemas)) : first;
}

function loadBytes(bytes: Uint8Array, { limits }: LimitOptions): Schema | Package {
  // A package is a Tuple of one field, which no form of schema is.
  const isOneField = bytes[1] === 0x21 && bytes[2] === 1 && bytes[0] === 0x4d;
  return (isOneField ? loadPackage : loadSchema)(bytes, { limits });
}

/** Whether a payload is a package or a schema. Its first bytes rule out nearly all others, which are not read. */
export function holdsTypes(bytes: Uint8Array, options: LimitOptions): boolean {
  const head = hexOf(bytes, 1, Math.min(bytes.length, 12));
  return /^(?:2101230c21|(?:(?:2102)?220001)?21032022)/.test(head) && outcomeOf(() => loadBytes(bytes, options)).ok;
}

function ownEntries(blueprint: string, schema: Schema): TypeEntry[] {
  return schemaEntries(schema).map(({ selector, type }) => ({ selector: `${blueprint}.types.${selector}`, type }));
}

function packageEntries({ types, schemas }: Package): TypeEntry[] {
  const listed = new Set(types.values());
  const others = [...schemas]
    .flatMap(([blueprint, schema]) => ownEntries(blueprint, schema))
    .filter(({ selector, type }) => type.name !== undefined && !listed.has(type) && !types.has(selector));
  return [...Array.from(types, ([selector, type]) => ({ selector, type })), ...others];
}

/**
 * Finds a type by its name, its path in a package, its index, or as the Core API gives it:
 * `SchemaLocal:5` or `WellKnown:192`. Well-known types, `MetadataValue` and `Transaction` need no file.
 */
export function selectType(file: TypeFile | undefined, selector: string): Type {
  const [, wellKnownId] = /^WellKnown:(\d{1,3}|0x[\da-f]{1,2})$/i.exec(selector) ?? [];
  if (wellKnownId) return wellKnownType(Number(wellKnownId));
  const [, index] = /^(?:SchemaLocal:)?(\d{1,15})$/i.exec(selector) ?? [];
  if (selector === "Transaction" && !file?.entries.some(({ type }) => type.name === selector)) return transactionType;
  if (!file) return index ? fail("UNKNOWN_TYPE", "a type's index needs a schema") : wellKnownType(selector);
  const { content, entries } = file;
  if (!isPackage(content)) {
    const isOwn = content.roots.has(selector) || content.types.some(({ name }) => name === selector);
    return (!isOwn && wellKnownNames().get(selector)) || content.type(index ? Number(index) : selector);
  }
  if (index) {
    const [only, another] = (content.schemasByHash ?? content.schemas).values();
    if (only && !another) return only.type(Number(index));
    fail("AMBIGUOUS_TYPE", `each schema numbers its own types; write Blueprint.types.${index}`);
  }
  return content.types.get(selector) ?? shortPathType(entries, selector) ?? content.type(selector);
}

/** The end of a path, or a type's name, will do where it leaves no doubt: `SwapEvent`, `swap.input`. */
function shortPathType(entries: readonly TypeEntry[], end: string): Type | undefined {
  const matches = entries.filter(({ selector, type }) => selector.endsWith(`.${end}`) || type.name === end);
  if (matches.every(({ type }) => type === matches[0].type)) return matches[0]?.type ?? wellKnownNames().get(end);
  const list = matches.slice(0, 10).map(({ selector }) => quote(selector));
  const more = matches.length > list.length ? ", …" : "";
  return fail("AMBIGUOUS_TYPE", `${quote(end)} could be any of ${list.join(", ")}${more}`);
}
