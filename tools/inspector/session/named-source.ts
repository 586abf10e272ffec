import { type ToJsonStringOptions, toJsonString } from "../../../renderers/json/to-json-string.js";
import { toHex } from "../../../src/bytes/hex.js";
import { dialectNamed } from "../../../src/kinds.js";

/** An input that brings its own names. JSON alone would pass for Scrypto's, so another dialect gets its hex too. */
export function namedSource(bytes: Uint8Array, options: ToJsonStringOptions): string {
  const json = toJsonString(bytes, options);
  return bytes[0] === dialectNamed("scrypto").prefix ? json : `{"programmatic_json":${json},"hex":"${toHex(bytes)}"}`;
}
