import type { Type } from "../../../schema/type.js";
import type { Dialect } from "../../../src/kinds.js";
import type { Network } from "../../../src/scalars/network.js";
import type { Mode } from "../../json/json-types.js";

/** A JSON Schema, as plain data. */
export type JsonSchema = { [keyword: string]: unknown };

/** The editions of JSON Schema. OpenAPI 3.1 uses 2020-12, and Fastify draft-07. */
export type JsonSchemaTarget = "draft-2020-12" | "draft-07" | "openapi-3.0";

/** Options of `toJsonSchema` and `toOpenApiComponents`. Give the same ones that the JSON is written with. */
export interface JsonSchemaOptions {
  /** Default `"natural"`. */
  mode?: Mode | undefined;
  /** Default `"draft-2020-12"`. */
  target?: JsonSchemaTarget | undefined;
  /** Default `"scrypto"`. Transactions and call arguments are `"manifest"`. */
  dialect?: Dialect | undefined;
  /** Takes only this network's addresses. Default: those of any network, and node ids in hex. */
  network?: Network | undefined;
  /** How Natural writes integers of 64 and 128 bits. Default `"string"`. */
  wideIntegers?: "string" | "number" | undefined;
}

/** What a route's schema has besides. */
export interface RouteOptions extends JsonSchemaOptions {
  /** It describes what is read, and not what is written. */
  isInput: boolean;
  unknownKeys?: "refuse" | "ignore" | undefined;
}

/** The options, checked and with their defaults. */
export interface Flavour {
  readonly mode: Mode;
  readonly target: JsonSchemaTarget;
  readonly dialect: Dialect;
  readonly network: number | undefined;
  readonly wideAsNumber: boolean;
  readonly isInput: boolean;
  /** An object may have keys that its type lacks. */
  readonly takesOtherKeys: boolean;
}

/** Gives the schema of a child type: a reference, or its definition. A member stands directly in an array or a map. */
export type SchemaUse = (type: Type, isMember?: boolean) => JsonSchema;

/** Leaves out the keywords that are `undefined`. */
export function keywords(schema: JsonSchema): JsonSchema {
  return Object.fromEntries(Object.entries(schema).filter(([, value]) => value !== undefined));
}

export function stringMatching(pattern: string): JsonSchema {
  return { type: "string", pattern: `^${pattern}$` };
}

/** An object with all of these properties and no other. */
export function exactObject(properties: Record<string, JsonSchema>): JsonSchema {
  return { type: "object", properties, required: Object.keys(properties), additionalProperties: false };
}

/** The choices must exclude each other. With none, nothing passes. */
export function oneOf(choices: readonly JsonSchema[]): JsonSchema {
  return choices.length > 1 ? { oneOf: choices } : (choices[0] ?? { not: {} });
}

/** A copy with each schema directly inside it changed. Only our own keywords are known here. */
export function withSubschemas(schema: JsonSchema, change: (part: JsonSchema) => JsonSchema): JsonSchema {
  const entries = Object.entries(schema).map(([keyword, value]) => {
    if (/^(oneOf|anyOf|allOf|prefixItems)$/.test(keyword)) return [keyword, (value as JsonSchema[]).map(change)];
    if (keyword === "properties") {
      const properties = Object.entries(value as Record<string, JsonSchema>);
      return [keyword, Object.fromEntries(properties.map(([name, part]) => [name, change(part)]))];
    }
    const isSchema = /^(items|not|propertyNames|additionalProperties)$/.test(keyword) && typeof value === "object";
    return [keyword, isSchema ? change(value as JsonSchema) : value];
  });
  return Object.fromEntries(entries);
}

/** Takes away what keeps other keys out of an object. */
export function opened(schema: JsonSchema): JsonSchema {
  const copy = withSubschemas(schema, opened);
  const { additionalProperties, maxProperties, propertyNames, ...rest } = copy;
  return additionalProperties === false ? rest : copy;
}
