// The calls that a versioned type has however it is stored.

import { checkOptions } from "../codecs/check-options.js";
import { definitionOf } from "../codecs/core/definition.js";
import { encodeTyped, readBack, settingsOf } from "../codecs/core/payload.js";
import type { ReadOptions, WriteOptions } from "../codecs/options.js";
import { outcomeOf } from "../codecs/outcome.js";
import { contentOf, historyOf } from "./steps.js";
import { downgrade, type VersionedValue } from "./versioned-value.js";

export type CallOptions = ReadOptions & WriteOptions;

/** One way to store versioned values: SBOR itself, or an envelope. */
export interface Store<Stored> {
  encode(value: unknown, options?: CallOptions): unknown;
  decode(stored: Stored, options?: CallOptions): unknown;
  decodeLatest(stored: Stored, options?: CallOptions): unknown;
  versionOf(stored: Stored, options?: CallOptions): number;
}

/** Checks a value of any version, and gives a copy of it as the codec `reader` reads that. */
export function checked(codec: unknown, value: unknown, options?: CallOptions, reader = codec): VersionedValue {
  const written = encodeTyped(definitionOf(codec), value, settingsOf(checkOptions(options)));
  return readBack(definitionOf(reader), written, options?.upgrade, 1, options?.context) as VersionedValue;
}

export function downgraded(codec: unknown, version: number, content: unknown, options?: CallOptions): VersionedValue {
  const history = historyOf(codec);
  const value = checked(codec, { version: history.latest, content }, options);
  return downgrade(value, contentOf(history, version) && version);
}

/** A store's own calls, those that follow from them, and `tryDecode` for `decode` and so on. */
export function callsOf<Stored>(codec: unknown, store: Store<Stored>): object {
  const { latest } = historyOf(codec);
  const calls: Record<string, (...given: never[]) => unknown> = {
    ...store,
    encodeLatest: (content: unknown, options?: CallOptions) => store.encode({ version: latest, content }, options),
    encodeAs: (version: number, content: unknown, options?: CallOptions) =>
      store.encode(downgraded(codec, version, content, options), options),
  };
  for (const [name, call] of Object.entries(calls)) {
    calls[`try${name[0].toUpperCase()}${name.slice(1)}`] = (...given) => outcomeOf(() => call(...given));
  }
  return calls;
}
