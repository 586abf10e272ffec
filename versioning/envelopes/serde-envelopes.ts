// The two envelopes of the Rust crate pro-serde-versioned.

import { contextOf } from "../../codecs/bytes/typed.js";
import { isObject } from "../../renderers/json/objects.js";
import { parseJson } from "../../renderers/json/parse-json.js";
import { type Bytes, type BytesLike, isBytes, toBytes } from "../../src/bytes/hex.js";
import { expected } from "../../src/error.js";
import type { Envelope } from "../envelope.js";
import { fromSerde } from "./serde/from-serde.js";
import { decodeMessagePack, encodeMessagePack } from "./serde/message-pack.js";
import { maxDepthOf, type Serde } from "./serde/serde.js";
import { printSerde, serdeOfJson } from "./serde/serde-json.js";
import { toSerde } from "./serde/to-serde.js";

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
  write(version, content, codec, options) {
    const context = { ...contextOf(options), format: "json" } as const;
    const envelope = new Map<Serde, Serde>()
      .set("version_number", version)
      .set("data", toSerde(codec.type, content, context));
    return printSerde(envelope, context.limits);
  },
  open(text, options) {
    const context = { ...contextOf(options), format: "json" } as const;
    const json = parseJson(text, context.limits);
    if (!isObject(json) || Object.keys(json).sort().join() !== "data,version_number") {
      return expected("INVALID_ENVELOPE", "an envelope, { version_number, data }", json);
    }
    return {
      version: versionNumber(json.version_number),
      read: (codec) => fromSerde(codec.type, serdeOfJson(json.data, context.limits), context),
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
    const context = { ...contextOf(options), format: "msgpack" } as const;
    const body = encodeMessagePack(toSerde(codec.type, content, context), context.limits);
    return encodeMessagePack([version, body], context.limits);
  },
  open(source, options) {
    const context = { ...contextOf(options), format: "msgpack" } as const;
    // A variant with several fields takes two levels of MessagePack: a map, and an array in it.
    const unpack = (bytes: Uint8Array) => decodeMessagePack(bytes, context.limits, 2 * maxDepthOf(context));
    const envelope = unpack(toBytes(source, context.limits));
    const [version, body] = Array.isArray(envelope) && envelope.length === 2 ? envelope : [];
    if (!isBytes(body)) return expected("INVALID_ENVELOPE", "an envelope, [version, bin]", envelope);
    return { version: versionNumber(version), read: (codec) => fromSerde(codec.type, unpack(body), context) };
  },
};
