import type { Placeholder } from "../../codecs/values.js";
import { blake2b } from "../../src/bytes/blake2b.js";
import { isBytes } from "../../src/bytes/hex.js";
import { expected } from "../../src/error.js";

/**
 * What stands in an argument for bytes that travel beside the manifest, as a blob.
 *
 * @example
 * ```ts
 * manifest.at(Package).publish_wasm({ definition, code: blobOf(wasm), metadata: [] });
 * ```
 */
export function blobOf(bytes: Uint8Array): Placeholder<"Blob"> {
  return { kind: "Blob", value: blake2b(isBytes(bytes) ? bytes : expected("INVALID_INPUT", "a blob's bytes", bytes)) };
}
