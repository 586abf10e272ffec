import { schemaHash } from "../../../schema/evolution/schema-hash.js";
import { loadSchema } from "../../../schema/files/load-schema.js";
import type { Schema } from "../../../schema/files/schema.js";
import { fail, quote } from "../../../src/error.js";
import type { ResolvedLimits } from "../../../src/limits.js";

/** An indexer passes the same packages with every page, so each schema is hashed once. */
const hashes = /* @__PURE__ */ new WeakMap<Schema, string>();

export function hashOf(schema: Schema, limits: ResolvedLimits): string {
  if (!hashes.has(schema)) hashes.set(schema, schemaHash(schema, { limits }));
  return hashes.get(schema) as string;
}

/** Loads a schema from a response, and holds it to the hash that the response gives it. */
export function loadLedgerSchema(bytes: Uint8Array, statedHash: string | undefined, limits: ResolvedLimits): Schema {
  const schema = loadSchema(bytes, { limits });
  const hash = hashOf(schema, limits);
  if (statedHash === undefined || statedHash.toLowerCase() === hash) return schema;
  return fail("INVALID_SCHEMA", `the schema's hash is ${hash}, but is given as ${quote(statedHash)}`);
}
