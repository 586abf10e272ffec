import type { Codec, Infer, InferInput } from "../codecs/codec.js";
import type { ReadOptions, WriteOptions } from "../codecs/options.js";
import type { Latest, Versioned, VersionedInput } from "./versioned.js";

/**
 * A way to store a version's number together with its content. It writes a `Wire` and reads a `Stored`.
 * Content is checked against its codec before `write` and after `read`, and upgrading is done for it.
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
  /** Finds the version, and leaves the content for later. */
  open(
    stored: Stored,
    options: WriteOptions,
  ): {
    /** The version that was stored. */
    version: number;
    /** Gives the content. It is called only if the version is known, with that version's codec. */
    read(codec: Codec<unknown>): unknown;
  };
}

/** A versioned type in an envelope. */
export interface Enveloped<V, L extends keyof V, Wire, Stored = Wire> {
  /** Checks a value of any version and stores it. */
  encode(value: VersionedInput<V>, options?: WriteOptions): Wire;
  /** Stores content of the latest version. */
  encodeLatest(content: InferInput<V[L]>, options?: WriteOptions): Wire;
  /** Reads a value at the version that it was stored in. */
  decode(stored: Stored, options?: ReadOptions & WriteOptions): Versioned<V, L>;
  /** Reads any version and gives the latest content, with no old version at any depth. */
  decodeLatest(stored: Stored, options?: ReadOptions & WriteOptions): Latest<Infer<V[L]>>;
  /** The stored version, also one that is not known. The content is not checked. */
  versionOf(stored: Stored, options?: WriteOptions): number;
}
