// The two envelopes of the Rust crate pro-serde-versioned.

import { contextOf } from "../../codecs/bytes/typed.js";
import { isObject } from "../../renderers/json/objects.js";
import { parseJson } from "../../renderers/json/parse-json.js";
import { type Bytes, type BytesLike, toBytes } from "../../src/bytes/hex.js";
import { expected, fail } from "../../src/error.js";
import type { Envelope } from "../envelope.js";
import { fromSerdeJson, jsonEnvelopeText } from "./serde/json.js";
import { fromMessagePack, packEnvelope, toMessagePack, unpackEnvelope } from "./serde/message-pack.js";

function versionNumber(version: unknown): number {
  if (Number.isSafeInteger(version) && (version as number) >= 0) return version as number;
  return expected("INVALID_ENVELOPE", "a version number", version);
}

/**
 * JSON text, `{"data": …, "version_number": N}`, as `pro-serde-versioned` writes it.
 *
 * @example
 * ```ts
 * VersionedFoo.withEnvelope(jsonEnvelope).encode(foo); // '{"data":{"bar":42},"version_number":1}'
 * ```
 */
export const jsonEnvelope: Envelope<string> = {
  write: (version, content, codec, options) => jsonEnvelopeText(version, codec.type, content, options),
  open(text, options) {
    const json = parseJson(text, contextOf(options).limits);
    if (!isObject(json) || Object.keys(json).sort().join() !== "data,version_number") {
      return expected("INVALID_ENVELOPE", "an envelope, { version_number, data }", json);
    }
    return {
      version: versionNumber(json.version_number),
      read: (codec) => fromSerdeJson(codec.type, json.data, options),
    };
  },
};

/**
 * MessagePack, `[N, bin(content)]`, as `pro-serde-versioned` writes it.
 *
 * @example
 * ```ts
 * VersionedFoo.withEnvelope(messagePackEnvelope).encode(foo); // 92 01 c4 02 91 2a
 * ```
 */
export const messagePackEnvelope: Envelope<Bytes, BytesLike> = {
  write(version, content, codec, options) {
    return packEnvelope(version, toMessagePack(codec.type, content, options), contextOf(options).limits);
  },
  open(source, options) {
    const [version, body] =
      unpackEnvelope(toBytes(source, contextOf(options).limits)) ??
      fail("INVALID_ENVELOPE", "expected an envelope, [version, bin]");
    return { version: versionNumber(version), read: (codec) => fromMessagePack(codec.type, body, options) };
  },
};
