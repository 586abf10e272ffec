import type { Package } from "../../schema/files/load-package.js";
import type { Schema } from "../../schema/files/schema.js";
import type { Type } from "../../schema/type.js";
import { expected } from "../../src/error.js";
import { dialectNamed } from "../../src/kinds.js";
import { optionsOf } from "../../src/limits.js";
import { networkId } from "../../src/scalars/network.js";
import type { Flavour, JsonSchema, JsonSchemaOptions } from "./json-schema/json-schema.js";
import { typeSchema } from "./json-schema/type-schema.js";
import { type Contents, contentsOf } from "./plan/contents.js";
import { planDeclarations, suggestName } from "./plan/plan-declarations.js";
import { uniqueNames } from "./plan/unique-names.js";

/** The `components` of an OpenAPI 3.1 document. */
export interface OpenApiComponents {
  /** By the name of the type, and by its path in a package. */
  schemas: Record<string, JsonSchema>;
}

function flavourOf(options: JsonSchemaOptions | undefined): Flavour {
  const { dialect = "scrypto", network, wideIntegers: wide = "string" } = optionsOf(options);
  if (wide !== "string" && wide !== "number") expected("INVALID_OPTION", 'wideIntegers: "string" or "number"', wide);
  const { name } = dialectNamed(dialect);
  return { dialect: name, network: networkId(network), wideAsNumber: wide === "number" };
}

/** Leaves with a long pattern are defined once, too. */
function deservesName({ name, kind }: Type): boolean {
  return name !== undefined || /64|128|Decimal|LocalId|Reference|Own/.test(kind);
}

/** OpenAPI allows few characters in a key. None of them needs escaping in a `$ref`. */
function componentKey(text: string): string {
  return text.replace(/[^\w.-]|^_|^$/g, "-");
}

function define(contents: Contents, prefix: string, flavour: Flavour) {
  const { declarations, canonical } = planDeclarations(contents, { builtIn: new Map(), deservesName });
  // A type that really has a name comes before one that is given it.
  const types = declarations.map(({ type }) => type).sort((a, b) => Number(!a.name) - Number(!b.name));
  // An entry that is called what its type is called gives that type its key. Any other gets a key of its own.
  const entries = [...contents.entries];
  const aliases = entries.filter(([key, type]) => key !== type.name);
  const names = uniqueNames<Type | string>([
    ...entries.map(([key, type]) => [key === type.name ? canonical(type) : key, componentKey(key)] as const),
    ...types.map((type) => [type, suggestName(type)] as const),
  ]);
  const use = (given: Type): JsonSchema => {
    const type = canonical(given);
    return names.has(type) ? { $ref: prefix + names.get(type) } : typeSchema(type, use, flavour);
  };
  const definitions: Record<string, JsonSchema> = Object.fromEntries([
    ...declarations.map(({ type }) => [names.get(type), typeSchema(type, use, flavour)]).reverse(),
    ...aliases.map(([key, type]) => [names.get(key), use(type)]),
  ]);
  return { definitions, use };
}

/**
 * Describes Natural JSON as JSON Schema 2020-12. Every named type is in `$defs`, and so is each path of
 * a package. Given a type, or a schema with a root, the document itself describes that type's values.
 *
 * @example
 * ```ts
 * const isSwap = new Ajv2020().compile(toJsonSchema(type, { network: "mainnet" }));
 * isSwap(toJson(bytes, { mode: "natural", type, network: "mainnet" })); // true
 * ```
 */
export function toJsonSchema(source: Type | Schema | Package, options?: JsonSchemaOptions): JsonSchema {
  const contents = contentsOf(source);
  const { definitions, use } = define(contents, "#/$defs/", flavourOf(options));
  return {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    ...(contents.root && use(contents.root)),
    ...(Object.keys(definitions).length > 0 && { $defs: definitions }),
  };
}

/**
 * The definitions of `toJsonSchema`, as the `components` of an OpenAPI 3.1 document. A root without a
 * name is called `Root`.
 *
 * @example
 * ```ts
 * const document = { openapi: "3.1.0", info, paths, components: toOpenApiComponents(loadPackage(rpd)) };
 * const schema = { $ref: "#/components/schemas/PlazaPair.events.SwapEvent" };
 * ```
 */
export function toOpenApiComponents(source: Type | Schema | Package, options?: JsonSchemaOptions): OpenApiComponents {
  const contents = contentsOf(source);
  const { root } = contents;
  const entries = root ? new Map([[root.name ?? "Root", root]]) : contents.entries;
  return { schemas: define({ ...contents, entries }, "#/components/schemas/", flavourOf(options)).definitions };
}
