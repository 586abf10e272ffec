// The types of versioned values.

import type { AnyCodec, Codec, Infer, InferInput } from "../../codecs/codec.js";
import type { Latest } from "../../codecs/types/latest.js";

/** The codec of each version, by its number from 1 to 256. */
export type Versions = { readonly [version: number]: Codec<unknown> };

/**
 * `Versions`, whose codecs may be of either sort.
 *
 * @hidden
 */
export type AnyVersions = { readonly [version: number]: AnyCodec<unknown> };

/** The latest content, with no old version inside. Generic code can use it as any content of that version. */
export type LatestContent<V, L extends keyof V> = Extract<Latest<Infer<V[L]>>, Infer<V[L]>>;

/** Options of a versioned value's upgrades. */
export interface UpgradeOptions {
  /** Handed to the steps, in place of the one that the value was read or made with. */
  context?: unknown;
}

/** A value of the one version `N`, in a type whose latest version is `L`. */
export interface VersionedAt<V, L extends keyof V, N extends keyof V> {
  /** The version's number. Testing it narrows `content`. */
  readonly version: N;
  /** The value itself. */
  readonly content: Infer<V[N]>;
  // The record changes no result. It lets a value of `L` pass as one of `number`, by making the compiler compare members.
  /** Whether `version` is the latest. Testing it narrows `content`. */
  readonly isLatest: Record<L, 1> extends unknown ? (N extends L ? (number extends L ? boolean : true) : false) : never;
  /** The content, or `undefined` while it is old. It changes and copies nothing. */
  asLatest(): Infer<V[L]> | undefined;
  /** Upgrades this value and all inside it, and returns its content. If a step fails, nothing changes. */
  upgradeInPlace(options?: UpgradeOptions): LatestContent<V, L>;
  /** An upgraded copy, which shares nothing with this value. */
  upgraded(options?: UpgradeOptions): Latest<VersionedAt<V, L, L>>;
  /** A copy that has taken one step, or none if this is the latest version. */
  upgradedOnce(options?: UpgradeOptions): Versioned<V, L>;
}

/** A value of any version. */
export type Versioned<V, L extends keyof V> = { [N in keyof V & number]: VersionedAt<V, L, N> }[keyof V & number];

/** A value of the version `N`, or else of any, in a type whose versions stand side by side. */
export type SideBySide<V, L extends keyof V, N extends keyof V = keyof V> = {
  [Each in N]: Pick<VersionedAt<V, L, Each>, "version" | "content" | "isLatest" | "asLatest">;
}[N];

/** What a versioned codec writes: a versioned value, or a plain `{ version, content }`. */
export type VersionedInput<V> = {
  [N in keyof V & number]: { readonly version: N; readonly content: InferInput<V[N]> };
}[keyof V & number];

/** What is written as the latest content. Generic code cannot tell that what a codec reads is among what it takes. */
export type LatestInput<V, L extends keyof V> = InferInput<V[L]> | Infer<V[L]>;

/** What is written as a value of any version, for the same reason. */
export type AnyVersionInput<V, L extends keyof V, Value> =
  VersionedInput<V> | Value | VersionedAt<V, L, L> | Latest<VersionedAt<V, L, L>>;
