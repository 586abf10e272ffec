// Versioned types for `sbor-ts/mini`.

import { decode, encode } from "../codecs/bytes.js";
import type { ReadOptions, WriteOptions } from "../codecs/options.js";
import type { BytesLike } from "../src/bytes/hex.js";
import { checkHistory, type UncheckedDefinition } from "./check-history.js";
import type { Envelope } from "./envelope.js";
import type { DefinitionOfVersions, MiniDefined, WrittenDefinition } from "./types/definition.js";
import type { NameOrMistake } from "./types/mistakes.js";
import type { AnyVersions } from "./types/versioned.js";
import type { CodecOfVersions, Enveloped, MiniVersionedCodec } from "./types/versioned-codec.js";
import { versionedCodec } from "./versioned-kind.js";
import { enveloped } from "./with-envelope.js";

/**
 * Defines a type with several versions. It takes what the `defineVersioned` of `sbor-ts` takes, and has the same bytes.
 *
 * @example
 * ```ts
 * const Save = m.defineVersioned("Save", {
 *   versions: { 1: m.u8, 2: m.array(m.u8) },
 *   latest: 2,
 *   upgrades: { 1: { to: 2, upgrade: (score) => [score] } },
 * });
 * Save.decodeLatest("5c2200010746"); // [70]
 * ```
 */
export function defineVersioned<
  V extends AnyVersions,
  L extends keyof V & number,
  Keys extends keyof DefinitionOfVersions<V, L> = keyof DefinitionOfVersions<V, L>,
  Up = unknown,
  Down = unknown,
>(
  name: NameOrMistake<V, L, Keys, Up, Down>,
  definition: WrittenDefinition<V, L, Keys, Up, Down>,
): MiniDefined<V, L, Up, Down>;
export function defineVersioned(name: string, definition: UncheckedDefinition): unknown {
  const history = checkHistory(name, definition);
  const { latest, versions } = history;
  const [codec, upgrading] = [false, true].map((isBare) => versionedCodec(history, isBare));
  return {
    ...codec,
    name,
    versions,
    latestVersion: latest,
    latest: versions[latest],
    upgrading,
    encodeLatest: (content: unknown, options?: WriteOptions) => encode(codec, { version: latest, content }, options),
    decodeLatest: (source: BytesLike, options?: ReadOptions) => decode(upgrading, source, options),
  };
}

/** The same versions and steps in another envelope. It loads the codecs' methods, since envelopes call those. */
export function withEnvelope<V, L extends keyof V, Value, Context, Written, DownContext, Wire, Stored>(
  codec:
    | MiniVersionedCodec<V, L, Value, Context, Written, DownContext>
    | CodecOfVersions<V, L, Value, Context, Written, DownContext>,
  envelope: Envelope<Wire, Stored>,
): Enveloped<V, L, Wire, Stored, Context, Written, DownContext, Value> {
  return enveloped(codec, envelope as Envelope<unknown>) as never;
}
