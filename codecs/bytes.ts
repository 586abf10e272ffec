// Typed values to and from payloads.

import type { Bytes, BytesLike } from "../src/bytes/hex.js";
import type { AnyCodec } from "./codec.js";
import { definitionOf } from "./core/definition.js";
import { decodeTyped, encodeTyped, readBack, settingsOf } from "./core/payload.js";
import type { ReadOptions, WriteOptions } from "./options.js";
import { type Outcome, outcomeOf } from "./outcome.js";
import type { Given } from "./types/choice.js";
import type { Upgraded } from "./types/latest.js";

/** Checks a value and writes it as a payload. */
export function encode<T, Input>(codec: AnyCodec<T, Input>, value: NoInfer<Input>, options?: WriteOptions): Bytes {
  return encodeTyped(definitionOf(codec), value, settingsOf(options)).bytes;
}

/** `encode`, with a refusal returned and not thrown. */
export function tryEncode<T, Input>(
  codec: AnyCodec<T, Input>,
  value: NoInfer<Input>,
  options?: WriteOptions,
): Outcome<Bytes> {
  return outcomeOf(() => encode(codec, value, options));
}

/** Reads bytes or hex, of any dialect. With `upgrade: true`, the result holds no old version. */
export function decode<T, Input, const U extends Given = false>(
  codec: AnyCodec<T, Input>,
  source: BytesLike,
  options?: ReadOptions & { upgrade?: U },
): Upgraded<T, U> {
  return decodeTyped(definitionOf(codec), source, options) as never;
}

/** `decode`, with a refusal returned and not thrown. */
export function tryDecode<T, Input, const U extends Given = false>(
  codec: AnyCodec<T, Input>,
  source: BytesLike,
  options?: ReadOptions & { upgrade?: U },
): Outcome<Upgraded<T, U>> {
  return outcomeOf(() => decode(codec, source, options));
}

export function checkedCopy<T, Input>(codec: AnyCodec<T, Input>, value: unknown, options?: WriteOptions): T {
  const definition = definitionOf(codec);
  return readBack(definition, encodeTyped(definition, value, settingsOf(options))) as T;
}

/** Checks a value of unknown origin, and gives a copy of it as decoding would. */
export function validate<T, Input>(codec: AnyCodec<T, Input>, value: unknown, options?: WriteOptions): Outcome<T> {
  return outcomeOf(() => checkedCopy(codec, value, options));
}
