// The types of versioned codecs. In them, `Context` is what the upgrades need, `Written` the versions that the
// downgrades reach, and `DownContext` what those need.

import type { Codec, InferInput, MiniCodec } from "../../codecs/codec.js";
import type { ReadOptions, WriteOptions } from "../../codecs/options.js";
import type { Outcome } from "../../codecs/outcome.js";
import type { Given } from "../../codecs/types/choice.js";
import type { VersionsForm } from "../../codecs/types/inference.js";
import type { Upgraded } from "../../codecs/types/latest.js";
import type { Source } from "../../schema/annotate.js";
import type { Bytes, BytesLike } from "../../src/bytes/hex.js";
import type { LimitOptions } from "../../src/limits.js";
import type { Envelope } from "../envelope.js";
import type {
  AnyVersionInput,
  LatestContent,
  LatestInput,
  SideBySide,
  Versioned,
  VersionedAt,
  VersionedInput,
} from "./versioned.js";

/** The options of a call that runs steps. They must be given if the steps cannot do without their context. */
export type WithContext<Options, Context> = undefined extends Context
  ? [options?: unknown extends Context ? Options : Options & { context?: Context }]
  : [options: Options & { context: Context }];

/** The calls that a versioned type has however it is stored. They write a `Wire` and read a `Stored`. */
export interface VersionedCalls<V, L extends keyof V, Wire, Stored, Options, Context, Written, DownContext> {
  /** Writes content of the latest version. */
  encodeLatest(content: LatestInput<V, L>, options?: WriteOptions): Wire;
  /** Takes latest content through the downgrades, and writes it for a reader that knows only `version`. */
  encodeAs(
    version: L | Written,
    content: LatestInput<V, L>,
    ...options: WithContext<ReadOptions & WriteOptions, DownContext>
  ): Wire;
  /** Reads any version and gives the latest content, with no old version at any depth. */
  decodeLatest(stored: Stored, ...options: WithContext<Options, Context>): LatestContent<V, L>;
  /** `encodeLatest`, with a refusal returned and not thrown. */
  tryEncodeLatest(content: LatestInput<V, L>, options?: WriteOptions): Outcome<Wire>;
  /** `encodeAs`, with a refusal returned and not thrown. */
  tryEncodeAs(
    version: L | Written,
    content: LatestInput<V, L>,
    ...options: WithContext<ReadOptions & WriteOptions, DownContext>
  ): Outcome<Wire>;
  /** `decodeLatest`, with a refusal returned and not thrown. */
  tryDecodeLatest(stored: Stored, ...options: WithContext<Options, Context>): Outcome<LatestContent<V, L>>;
  /** `versionOf`, with a refusal returned and not thrown. */
  tryVersionOf(stored: Stored, options?: LimitOptions): Outcome<number>;
}

/** What every versioned codec has. `Value` is what it reads. */
export interface CodecOfVersions<V, L extends keyof V, Value, Context, Written, DownContext>
  extends Codec<Value, VersionedInput<V>, VersionsForm<V>>,
    VersionedCalls<V, L, Bytes, Source, ReadOptions, Context, Written, DownContext> {
  /** The type's name. */
  readonly name: string;
  /** The codec of each version. */
  readonly versions: V;
  /** The number of the latest version. */
  readonly latestVersion: L;
  /** The codec of the latest version's content. */
  readonly latest: V[L];
  /** A codec of the same type whose values are plain latest content. It reads any version and writes the latest. */
  readonly upgrading: Codec<LatestContent<V, L>, LatestInput<V, L>, VersionsForm<V>>;
  /** Checks a value of any version and writes it as a payload. */
  encode(value: AnyVersionInput<V, L, Value>, options?: WriteOptions): Bytes;
  /** `encode`, with a refusal returned and not thrown. */
  tryEncode(value: AnyVersionInput<V, L, Value>, options?: WriteOptions): Outcome<Bytes>;
  /** The value that `encodeAs` writes. */
  downgraded<N extends L | Written>(
    version: N,
    content: LatestInput<V, L>,
    ...options: WithContext<ReadOptions & WriteOptions, DownContext>
  ): Extract<Value, { version: N }>;
  /** A payload's version, also one that is not known. The content is not read. */
  versionOf(source: Source, options?: LimitOptions): number;
  /** The same versions and steps in another envelope, such as those of `sbor-ts/envelopes`. */
  withEnvelope<Wire, Stored>(
    envelope: Envelope<Wire, Stored>,
  ): Enveloped<V, L, Wire, Stored, Context, Written, DownContext, Value>;
}

/** The codec of a versioned type. */
export interface VersionedCodec<V, L extends keyof V, Context = unknown, Written = never, DownContext = unknown>
  extends CodecOfVersions<V, L, Versioned<V, L>, Context, Written, DownContext> {
  /**
   * A value of one version, with a checked copy of the content. One that is old may be upgraded in place, so only
   * one of the latest version is typed as that version.
   */
  of<N extends keyof V>(
    version: N,
    content: InferInput<V[N]>,
    options?: WriteOptions & Pick<ReadOptions, "context">,
  ): N extends L ? Extract<Versioned<V, L>, { version: N }> : Versioned<V, L>;
  /** `of`, at the latest version. */
  ofLatest(content: LatestInput<V, L>, options?: WriteOptions & Pick<ReadOptions, "context">): VersionedAt<V, L, L>;
  /** The same versions and steps under another type name. */
  named(name: string): VersionedCodec<V, L, Context, Written, DownContext>;
}

/** The codec of a type with `upgrades: "none"`. */
export interface SideBySideCodec<V, L extends keyof V, Written = never, DownContext = unknown>
  extends CodecOfVersions<V, L, SideBySide<V, L>, unknown, Written, DownContext> {
  /** A value of one version, with a checked copy of the content. */
  of<N extends keyof V>(version: N, content: InferInput<V[N]>, options?: WriteOptions): SideBySide<V, L, N>;
  /** `of`, at the latest version. */
  ofLatest(content: LatestInput<V, L>, options?: WriteOptions): SideBySide<V, L, L>;
  /** The same versions under another type name. */
  named(name: string): SideBySideCodec<V, L, Written, DownContext>;
}

/** A versioned type in an envelope. */
export interface Enveloped<
  V,
  L extends keyof V,
  Wire,
  Stored = Wire,
  Context = unknown,
  Written = never,
  DownContext = unknown,
  Value = Versioned<V, L>,
> extends VersionedCalls<V, L, Wire, Stored, ReadOptions & WriteOptions, Context, Written, DownContext> {
  /** Checks a value of any version and stores it. */
  encode(value: AnyVersionInput<V, L, Value>, options?: WriteOptions): Wire;
  /** Reads a value at the version that it was stored in. With `upgrade: true`, the result holds no old version. */
  decode<const U extends Given = false>(
    stored: Stored,
    options?: ReadOptions & WriteOptions & { upgrade?: U },
  ): Upgraded<Value, U>;
  /** The stored version, also one that is not known. A header that stands for no version is refused. */
  versionOf(stored: Stored, options?: WriteOptions): number;
  /** `encode`, with a refusal returned and not thrown. */
  tryEncode(value: AnyVersionInput<V, L, Value>, options?: WriteOptions): Outcome<Wire>;
  /** `decode`, with a refusal returned and not thrown. */
  tryDecode<const U extends Given = false>(
    stored: Stored,
    options?: ReadOptions & WriteOptions & { upgrade?: U },
  ): Outcome<Upgraded<Value, U>>;
}

/** The codec of a versioned type in `sbor-ts/mini`. `Value` is what it reads, and the rest is as in `VersionedCodec`. */
export interface MiniVersionedCodec<
  V,
  L extends keyof V,
  Value,
  Context = unknown,
  Written = never,
  DownContext = unknown,
> extends MiniCodec<Value, VersionedInput<V>, VersionsForm<V>>,
    Pick<
      CodecOfVersions<V, L, Value, Context, Written, DownContext>,
      "name" | "versions" | "latestVersion" | "latest"
    > {
  /** A codec of the same type whose values are plain latest content. It reads any version and writes the latest. */
  readonly upgrading: MiniCodec<LatestContent<V, L>, LatestInput<V, L>, VersionsForm<V>>;
  /** Writes content of the latest version. */
  encodeLatest(content: LatestInput<V, L>, options?: WriteOptions): Bytes;
  /** Reads any version and gives the latest content, with no old version at any depth. */
  decodeLatest(source: BytesLike, ...options: WithContext<ReadOptions, Context>): LatestContent<V, L>;
}
