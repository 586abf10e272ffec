import type { Dialect } from "../../../src/kinds.js";
import type { Network } from "../../../src/scalars/network.js";

/** A JSON Schema of the 2020-12 draft, as plain data. */
export type JsonSchema = { [keyword: string]: unknown };

/** Options of `toJsonSchema` and `toOpenApiComponents`. Give the same ones that the JSON is written with. */
export interface JsonSchemaOptions {
  /** Default `"scrypto"`. Transactions and call arguments are `"manifest"`. */
  dialect?: Dialect | undefined;
  /** Takes only this network's addresses. Default: those of any network, and node ids in hex. */
  network?: Network | undefined;
  /** How integers of 64 and 128 bits are written. Default `"string"`. */
  wideIntegers?: "string" | "number" | undefined;
}

/** The options, checked and with their defaults. */
export interface Flavour {
  readonly dialect: Dialect;
  readonly network: number | undefined;
  readonly wideAsNumber: boolean;
}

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
