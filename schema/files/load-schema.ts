import type { BytesLike } from "../../src/bytes/hex.js";
import { decode } from "../../src/decode.js";
import type { LimitOptions } from "../../src/limits.js";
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
  const rootless = { root: undefined, roots: new Map<string, Type>() };
  if (value.kind === "Enum") return makeSchema({ form: "versioned", ...readVersioned(value, dialect), ...rootless });
  const fields = value.kind === "Tuple" ? value.fields : [];
  if (fields.length === 3) return makeSchema({ form: "bare", ...readTypes(value, dialect), ...rootless });
  if (fields.length !== 2) {
    const isPackage = dialect === "manifest" && fields.length === 1;
    invalid(isPackage ? "this looks like a package definition; use loadPackage" : "this is SBOR, but not a schema");
  }

  const table = readVersioned(fields[0], dialect);
  if (fields[1].kind !== "Map")
    return makeSchema({ form: "single", ...table, ...rootless, root: readTypeId(fields[1], table) });
  const roots = mapOf<string, Type>(fields[1], ["String", "Enum"], "the map of roots", (id) => readTypeId(id, table));
  return makeSchema({ form: "collection", ...table, root: undefined, roots });
}
