import { blake2b } from "@noble/hashes/blake2";
import { toHex } from "../../src/bytes/hex.js";
import { type LimitOptions, optionsOf } from "../../src/limits.js";
import { encodeSchema } from "../files/encode-schema.js";
import type { Schema } from "../files/schema.js";

/**
 * The hash by which the ledger knows a schema, the Gateway's `schema_hash_hex`: the BLAKE2b-256 of its
 * Versioned form in the Scrypto dialect, whatever form it was loaded from.
 *
 * @example
 * ```ts
 * schemaHash(loadSchema(response.schema_hex)) === response.schema_hash_hex;
 * ```
 */
export function schemaHash(schema: Schema, options?: LimitOptions): string {
  const bytes = encodeSchema(schema, { form: "versioned", dialect: "scrypto", limits: optionsOf(options).limits });
  return toHex(blake2b(bytes, { dkLen: 32 }));
}
