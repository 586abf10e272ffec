// The types of versioned values and of their codecs.

import type { Codec, Infer, InferInput } from "../codecs/codec.js";
import type { ReadOptions, WriteOptions } from "../codecs/options.js";
import type { Source } from "../schema/annotate.js";
import type { Bytes } from "../src/bytes/hex.js";
import type { LimitOptions } from "../src/limits.js";
import type { Envelope } from "./envelope.js";

/** The codec of each version, by its number from 1 to 256. */
export type Versions = { readonly [version: number]: Codec<unknown> };

/** A value of the one version `N`, in a type whose latest version is `L`. */
export interface VersionedAt<V, L extends keyof V, N extends keyof V> {
  /** The version's number. Testing it narrows `content`. */
  readonly version: N;
  /** The value itself. */
  readonly content: Infer<V[N]>;
  /** Whether `version` is the latest. Testing it narrows `content`. */
  readonly isLatest: N extends L ? true : false;
  /** The content, or `undefined` while it is old. It changes and copies nothing. */
  asLatest(): Infer<V[L]> | undefined;
  /** Upgrades this value and all inside it, and returns its content. If a step fails, nothing changes. */
  upgradeInPlace(): Latest<Infer<V[L]>>;
  /** An upgraded copy, which shares nothing with this value. */
  upgraded(): Latest<VersionedAt<V, L, L>>;
  /** A copy that has taken one step, or none if this is the latest version. */
  upgradedOnce(): Versioned<V, L>;
}

/** A value of any version. */
export type Versioned<V, L extends keyof V> = { [N in keyof V]: VersionedAt<V, L, N> }[keyof V];

/** What a versioned codec writes: a versioned value, or a plain `{ version, content }`. */
export type VersionedInput<V> = {
  [N in keyof V]: { readonly version: N; readonly content: InferInput<V[N]> };
}[keyof V];

/** A `T` in which every versioned value is of its latest version. */
export type Latest<T> = T extends { isLatest: infer Is; content: infer Content; upgradeInPlace: unknown }
  ? Is extends true
    ? Omit<T, "content"> & { readonly content: Latest<Content> }
    : never
  : T extends Map<infer K, infer V>
    ? Map<Latest<K>, Latest<V>>
    : T extends Set<infer E>
      ? Set<Latest<E>>
      : T extends Uint8Array
        ? T
        : T extends (infer E)[]
          ? E[] extends T
            ? Latest<E>[]
            : { [K in keyof T]: Latest<T[K]> }
          : T extends object
            ? { [K in keyof T]: Latest<T[K]> }
            : T;

/** The step from version `From` to any other. */
export type Upgrade<V, From extends keyof V> = {
  [To in Exclude<keyof V, From>]: {
    /** The version that the step leads to. */
    readonly to: To;
    /** Gets a copy of the old content, which it may change or reuse. */
    readonly upgrade: (content: Infer<V[From]>) => InferInput<V[To]>;
  };
}[Exclude<keyof V, From>];

/** The argument of `defineVersioned`. A type with one version needs no `upgrades`. */
export type VersionedDefinition<V, L extends keyof V> = {
  /** The codec of each version. Numbers may be skipped. */
  readonly versions: V;
  /** The version that all others lead to. */
  readonly latest: L;
} & ([Exclude<keyof V, L>] extends [never]
  ? { readonly upgrades?: Record<number, never> }
  : { readonly upgrades: { readonly [From in Exclude<keyof V, L>]: Upgrade<V, From> } });

/** Takes any value. As the expected type of an expression, it keeps literals and tuples from being widened. */
export type Literal = "" | 0 | [] | Literal[] | { [key: string]: Literal } | NonNullable<unknown> | null | undefined;

/**
 * Any steps fit this. The compiler types the result of a step that has no argument, or an annotated one,
 * before it knows the versions, and would else widen `{ variant: "A" }` for good.
 */
export type LiteralSteps = {
  /** Checks nothing that `VersionedDefinition` does not. */
  readonly upgrades?: Record<number, Record<"to", number> & Record<"upgrade", (content: never) => Literal>>;
};

/** The codec of a versioned type. */
export interface VersionedCodec<V, L extends keyof V> extends Codec<Versioned<V, L>, VersionedInput<V>> {
  /** The type's name. */
  readonly name: string;
  /** The codec of each version. */
  readonly versions: V;
  /** The number of the latest version. */
  readonly latestVersion: L;
  /** The codec of the latest version's content. */
  readonly latest: V[L];
  /** A value of one version, with a checked copy of the content. */
  of<N extends keyof V>(version: N, content: InferInput<V[N]>, options?: WriteOptions): Versioned<V, L>;
  /** `of`, at the latest version. */
  ofLatest(content: InferInput<V[L]>, options?: WriteOptions): VersionedAt<V, L, L>;
  /** Writes content of the latest version. */
  encodeLatest(content: InferInput<V[L]>, options?: WriteOptions): Bytes;
  /** Reads any version and gives the latest content, with no old version at any depth. */
  decodeLatest(source: Source, options?: ReadOptions): Latest<Infer<V[L]>>;
  /** A payload's version, also one that is not known. The content is not read. */
  versionOf(source: Source, options?: LimitOptions): number;
  /** The same versions and upgrades in another envelope, such as those of `sbor-ts/envelopes`. */
  withEnvelope<Wire, Stored>(envelope: Envelope<Wire, Stored>): Enveloped<V, L, Wire, Stored>;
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
