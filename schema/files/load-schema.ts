import type { BytesLike } from "../../src/bytes/hex.js";
import { decode } from "../../src/decode.js";
import type { LimitOptions } from "../../src/limits.js";
import type { Value } from "../../src/value.js";
import type { Type } from "../type.js";
import { readTypeId, readTypes, readVersioned } from "./read-types.js";
import { makeSchema, type Schema } from "./schema.js";
import { invalid, mapOf } from "./tree.js";

/**
 * Loads a schema in any of its four forms, and checks that it is valid.
 *
 * @example
 * ```ts
 * const schema = loadSchema(response.schema_hex);
 * toJson(bytes, { type: schema.type("SwapEvent") });
 * ```
 */
export function loadSchema(source: BytesLike, options?: LimitOptions): Schema {
  const { dialect, value } = decode(source, options);
  const fields = value.kind === "Tuple" ? value.fields : [];
  if (value.kind === "Enum") return makeSchema("versioned", readVersioned(value, dialect));
  if (fields.length === 3) return makeSchema("bare", readTypes(value, dialect));
  if (fields.length !== 2)
    invalid(`this is not a schema${fields.length === 1 ? "; for a package, use loadPackage" : ""}`);

  const table = readVersioned(fields[0], dialect);
  const readRoot = (id: Value) => readTypeId(id, table);
  if (fields[1].kind !== "Map") return makeSchema("single", table, readRoot(fields[1]));
  return makeSchema("collection", table, undefined, mapOf<string, Type>(fields[1], "String", "Enum", readRoot));
}
