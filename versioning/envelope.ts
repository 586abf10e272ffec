import type { Codec } from "../codecs/codec.js";
import type { WriteOptions } from "../codecs/options.js";
import type { Type } from "../schema/type.js";
import { expected } from "../src/error.js";
import { optionsOf } from "../src/limits.js";

/**
 * A way to store a version's number together with its content. It writes a `Wire` and reads a `Stored`.
 * Content is checked against its codec before `write` and after `read`, and upgrading is done for it.
 * Whatever these throw reaches the caller as a `SborError`.
 *
 * @example
 * ```ts
 * const row: Envelope<{ version: number; body: Uint8Array }> = {
 *   write: (version, content, codec, options) => ({ version, body: codec.encode(content, options) }),
 *   open: ({ version, body }, options) => ({ version, read: (codec) => codec.decode(body, options) }),
 * };
 * ```
 */
export interface Envelope<Wire, Stored = Wire> {
  /** Stores `content`, which is a value of `codec`. */
  write(version: number, content: unknown, codec: Codec<unknown>, options: WriteOptions): Wire;
  /** Finds the version, and leaves the content for later. `untagged` is the version of data that states none. */
  open(
    stored: Stored,
    options: WriteOptions,
    untagged?: number,
  ): {
    /** The version that was stored. */
    version: number;
    /** Gives the content. It is called only if the version is known, with that version's codec. */
    read(codec: Codec<unknown>): unknown;
  };
  /** Called by `withEnvelope`, to refuse a type whose untagged content could be taken for an envelope. */
  check?(versioned: Codec<unknown>, untagged: Codec<unknown> | undefined): void;
  /**
   * For `assertFrozen` and locks: a word for whatever decides how a version's number, or one level of a type, is stored and is
   * not in a fingerprint already.
   */
  formOf?(part: number | Type): string | undefined;
}

/** The option `envelope` of the functions that guard released versions. */
export function envelopeIn(options: { envelope?: Envelope<unknown, never> | undefined } | undefined) {
  const { envelope } = optionsOf(options);
  if (envelope === undefined || typeof envelope?.open === "function") return envelope;
  return expected("INVALID_OPTION", "envelope: an envelope, { write, open }", envelope);
}
