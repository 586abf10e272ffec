import { blake2b } from "../../src/bytes/blake2b.js";
import { toHex } from "../../src/bytes/hex.js";
import { fail } from "../../src/error.js";
import { type LimitOptions, optionsOf } from "../../src/limits.js";
import { encodeSchema, type SchemaOfOptions, schemaOf } from "../files/encode-schema.js";
import type { Schema } from "../files/schema.js";

/** Options of `schemaHash`. With `canonical`, the schema's roots are gathered anew as `schemaOf` would. */
export interface SchemaHashOptions extends LimitOptions, SchemaOfOptions {}

function regathered(schema: Schema): Schema {
  const roots = schema?.root ?? (schema?.roots?.size ? schema.roots : undefined);
  return schemaOf(roots ?? fail("INVALID_OPTION", "canonical needs a schema with roots, which decide the order"), {
    canonical: true,
  });
}

/**
 * The hash by which the ledger knows a schema, the Gateway's `schema_hash_hex`: the BLAKE2b-256 of its
 * Versioned form in the Scrypto dialect, whatever form it was loaded from.
 *
 * @example
 * ```ts
 * schemaHash(loadSchema(response.schema_hex)) === response.schema_hash_hex;
 * ```
 */
export function schemaHash(schema: Schema, options?: SchemaHashOptions): string {
  const { canonical, limits } = optionsOf(options);
  const bytes = encodeSchema(canonical ? regathered(schema) : schema, {
    form: "versioned",
    dialect: "scrypto",
    limits,
  });
  return toHex(blake2b(bytes));
}
