// Any file that holds types: a schema in any form, a package definition, or a response with schemas in it.

import { parseJson } from "../../renderers/json/parse-json.js";
import { loadPackage, type Package } from "../../schema/files/load-package.js";
import { loadSchema } from "../../schema/files/load-schema.js";
import type { Schema } from "../../schema/files/schema.js";
import { notFound } from "../../schema/nearest.js";
import type { Type } from "../../schema/type.js";
import { wellKnownNames, wellKnownType } from "../../schema/well-known.js";
import { fail, quote, SborError } from "../../src/error.js";
import { type ResolvedLimits, resolveLimits } from "../../src/limits.js";
import { attempt } from "./attempt.js";
import { childOf, type Place, pathOf, walkJson } from "./json-path.js";
import { readDigits } from "./notations/digits.js";
import { type InputOptions, type RawInput, readInput } from "./read-input.js";

export interface TypeEntry {
  /** Gives this type when passed to `selectType`. */
  readonly selector: string;
  readonly type: Type;
}

export interface TypeFile {
  /** A response with several schemas is like a package whose blueprints are `schema0`, `schema1` and so on. */
  readonly content: Schema | Package;
  /** The type to use when none is named: the root of a Single schema, or the only root of a Collection. */
  readonly root: Type | undefined;
  /** Roots, or a package's interface, and then the other types of each schema. */
  readonly entries: readonly TypeEntry[];
}

export function isPackage(content: Schema | Package): content is Package {
  return "schemas" in content;
}

/** Loads a file of types from bytes, hex, base64 or a JSON response. */
export function loadTypeFile(source: RawInput, options: InputOptions = {}): TypeFile {
  const limits = resolveLimits(options.limits);
  const input = readInput(source, options);
  const content = input.format === "json" ? loadResponse(input.text, limits) : loadBytes(input.bytes, limits);
  if (isPackage(content)) return { content, root: undefined, entries: packageEntries(content) };
  const onlyRoot = content.roots.size === 1 ? [...content.roots.values()][0] : undefined;
  return { content, root: content.root ?? onlyRoot, entries: schemaEntries(content) };
}

function loadBytes(bytes: Uint8Array, limits: ResolvedLimits): Schema | Package {
  // A package is a Tuple of one field, which no form of schema is.
  const isOneField = bytes[1] === 0x21 && bytes[2] === 1 && bytes[0] === 0x4d;
  return (isOneField ? loadPackage : loadSchema)(bytes, { limits });
}

function loadResponse(text: string, limits: ResolvedLimits): Schema | Package {
  const byHex = new Map<string, Schema>();
  const add = (place: Place) => {
    const hex = place.value;
    if (typeof hex !== "string" || byHex.has(hex)) return;
    const schema = attempt(() => loadSchema(readDigits(hex, "hex", limits), { limits }));
    if (schema instanceof SborError) fail(schema.code, `${pathOf(place)}: ${schema.message}`);
    byHex.set(hex, schema);
  };
  walkJson({ value: parseJson(text, limits) }, (place) => {
    add(childOf(place, "schema_hex"));
    if (place.step === "schema" || !place.parent) add(childOf(childOf(place, "sbor_data"), "hex"));
    return true;
  });
  const schemas = [...byHex.values()];
  if (schemas.length === 0) fail("INVALID_SCHEMA", "the JSON holds no schema: no schema_hex or schema.sbor_data.hex");
  return schemas.length === 1 ? schemas[0] : packageOf(schemas);
}

function packageOf(list: readonly Schema[]): Package {
  const schemas = new Map(list.map((schema, i) => [`schema${i}`, schema]));
  const types = new Map([...schemas].flatMap(([name, schema]) => ownEntries(name, schema)).map(asPair));
  const type = (path: string) => {
    const [, name, selector] = /^(\w+)\.types\.(\w+)$/.exec(path) ?? [];
    const schema = schemas.get(name) ?? notFound("type", path, types.keys());
    return schema.type(/^\d+$/.test(selector) ? Number(selector) : selector);
  };
  return { schemas, types, type };
}

const asPair = ({ selector, type }: TypeEntry) => [selector, type] as const;

/** A type goes by its name where that is its alone, and else by its index. */
function schemaEntries({ types, roots }: Schema): TypeEntry[] {
  const counts = new Map<string | undefined, number>();
  for (const { name } of types) counts.set(name, (counts.get(name) ?? 0) + 1);
  const own = types.flatMap((type, index) => {
    const { name } = type;
    if (name !== undefined && roots.get(name) === type) return [];
    return { selector: name !== undefined && counts.get(name) === 1 && !roots.has(name) ? name : `${index}`, type };
  });
  return [...Array.from(roots, ([selector, type]) => ({ selector, type })), ...own];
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
 * `SchemaLocal:5` or `WellKnown:192`. Well-known types, and `MetadataValue`, need no file.
 */
export function selectType(file: TypeFile | undefined, selector: string): Type {
  const [, wellKnownId] = /^WellKnown:(\d{1,3}|0x[\da-f]{1,2})$/i.exec(selector) ?? [];
  if (wellKnownId) return wellKnownType(Number(wellKnownId));
  const [, index] = /^(?:SchemaLocal:)?(\d{1,15})$/i.exec(selector) ?? [];
  if (!file) return index ? fail("UNKNOWN_TYPE", "a type's index needs a schema") : wellKnownType(selector);
  const { content, entries } = file;
  if (!isPackage(content)) {
    const isOwn = content.roots.has(selector) || content.types.some(({ name }) => name === selector);
    return (!isOwn && wellKnownNames().get(selector)) || content.type(index ? Number(index) : selector);
  }
  if (index) {
    const [only, another] = content.schemas.values();
    if (only && !another) return only.type(Number(index));
    fail("AMBIGUOUS_TYPE", `each blueprint numbers its own types; write Blueprint.types.${index}`);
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
