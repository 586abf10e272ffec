// The two envelopes of the Rust crate pro-serde-versioned.

import { isRecord } from "../../codecs/core/definition.js";
import { settingsOf } from "../../codecs/core/payload.js";
import { parseJson } from "../../renderers/json/parse-json.js";
import { type Bytes, type BytesLike, toBytes } from "../../src/bytes/hex.js";
import { expected, fail } from "../../src/error.js";
import { optionsOf } from "../../src/limits.js";
import type { Envelope } from "../envelope.js";
import { fromSerdeJson, integerOf, jsonEnvelopeText, toSerdeValue } from "./serde/json.js";
import { fromMessagePack, packEnvelope, toMessagePack, unpackEnvelope } from "./serde/message-pack.js";
import { canBeNumberAndBinary, canHaveKey, checkNestedUntagged, refuseUntagged, serdeForm } from "./serde-forms.js";

/** The JSON envelope as a parsed value. */
export type ParsedEnvelope = {
  /** The content, made of JSON's own types. */
  data: unknown;
  /** The version. */
  version_number: number;
};

/** Options of `jsonEnvelope.with`. */
export interface JsonEnvelopeOptions {
  /** Write and read parsed values, as a `jsonb` column takes and gives them, and not text. Default: false. */
  parsed?: boolean | undefined;
  /** Pass over fields that the type lacks, as serde does, where they are else refused. Default: false. */
  ignoreUnknownFields?: boolean | undefined;
}

/** The type of `jsonEnvelope`. It writes text, and reads text or a parsed object. */
export interface JsonEnvelope extends Envelope<string, string | object> {
  /** The same envelope for parsed values. */
  with(options: JsonEnvelopeOptions & { parsed: true }): Envelope<ParsedEnvelope, unknown>;
  /** The same envelope with other options. */
  with(options: JsonEnvelopeOptions & { parsed?: false | undefined }): Envelope<string, string | object>;
}

function versionNumber(version: unknown): number {
  if (Number.isSafeInteger(version) && (version as number) >= 0) return version as number;
  return expected("INVALID_ENVELOPE", "a version number", version);
}

function jsonEnvelopeWith(chosen: JsonEnvelopeOptions): Envelope<unknown> {
  const given = optionsOf(chosen);
  for (const [name, value] of Object.entries(given)) {
    if (name !== "parsed" && name !== "ignoreUnknownFields")
      expected("INVALID_OPTION", "parsed or ignoreUnknownFields", name);
    if (typeof (value ?? false) !== "boolean") expected("INVALID_OPTION", `${name}: a boolean`, value);
  }
  const { parsed, ignoreUnknownFields } = given;
  return {
    write: (version, content, { type }, options) =>
      parsed
        ? { data: toSerdeValue(type, content, options), version_number: version }
        : jsonEnvelopeText(version, type, content, options),
    open(stored, options, untagged) {
      const isParsed = parsed || isRecord(stored) || Array.isArray(stored);
      const json = isParsed ? stored : parseJson(stored as string, settingsOf(options).limits);
      const opened = (version: number, data: unknown): ReturnType<Envelope<unknown>["open"]> => ({
        version,
        read: ({ type }) => fromSerdeJson(type, data, options, ignoreUnknownFields),
      });
      const isTagged = isRecord(json) && Object.hasOwn(json, "version_number");
      if (untagged && !isTagged) return opened(untagged, json);
      if (!isTagged || !Object.hasOwn(json, "data") || (!ignoreUnknownFields && Object.keys(json).length > 2)) {
        return expected("INVALID_ENVELOPE", "an envelope, { version_number, data }", json);
      }
      return opened(versionNumber(integerOf(json.version_number)), json.data);
    },
    check({ type }, untagged) {
      if (untagged && canHaveKey(untagged.type, /^version_number$/))
        refuseUntagged(type.name, "{ version_number, data }");
      checkNestedUntagged(type);
    },
    formOf: (part) => serdeForm(part, "json"),
  };
}

/**
 * JSON text, `{"data": …, "version_number": N}`, as `pro-serde-versioned` writes it.
 *
 * @example
 * ```ts
 * VersionedFoo.withEnvelope(jsonEnvelope).encode(foo); // '{"data":{"bar":42},"version_number":1}'
 * VersionedFoo.withEnvelope(jsonEnvelope.with({ parsed: true })).encode(foo); // { data: { bar: 42 }, version_number: 1 }
 * ```
 */
export const jsonEnvelope = /* @__PURE__ */ Object.assign(/* @__PURE__ */ jsonEnvelopeWith({}), {
  with: jsonEnvelopeWith,
}) as JsonEnvelope;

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
    return packEnvelope(version, toMessagePack(codec.type, content, options), settingsOf(options).limits);
  },
  open(source, options, untagged) {
    const bytes = toBytes(source, settingsOf(options).limits);
    const found = unpackEnvelope(bytes);
    const isTagged = typeof found?.[0] === "number" || typeof found?.[0] === "bigint";
    const [version, body] =
      (untagged && !isTagged ? ([untagged, bytes] as const) : found) ??
      fail("INVALID_ENVELOPE", "expected an envelope, [version, bin]");
    return { version: versionNumber(version), read: (codec) => fromMessagePack(codec.type, body, options) };
  },
  check({ type }, untagged) {
    if (untagged && canBeNumberAndBinary(untagged.type)) refuseUntagged(type.name, "[version, bin]");
    checkNestedUntagged(type);
  },
  formOf: (part) => serdeForm(part, "msgpack"),
};
