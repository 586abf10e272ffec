import type { AnyCodec } from "../../codecs/codec.js";
import { type Definition, definitionOf, settled } from "../../codecs/core/definition.js";
import { settingsOf } from "../../codecs/core/payload.js";
import type { Settings } from "../../codecs/core/state.js";
import type { WriteOptions } from "../../codecs/options.js";
import { optionsOf } from "../../src/limits.js";
import type { VersioningOfHistory } from "../steps.js";
import { judge, sampleTree } from "./samples/sampler.js";

/** Options of `sample`. */
export interface SampleOptions extends WriteOptions {
  /** Any whole number. Default: 1. */
  seed?: number | undefined;
}

/** Where the caller names no network, the addresses are of the one that a versioned type was defined with. */
export function sampleSettings({ versioning }: Definition, options: WriteOptions | undefined): Settings {
  const settings = settingsOf(options);
  return { ...settings, network: settings.network ?? (versioning as VersioningOfHistory)?.history.network };
}

/**
 * A valid value of a codec, which is the same for the same seed. Over many seeds it reaches every variant and version,
 * the ends of each range, and empty and full collections. It throws if it cannot satisfy a constraint.
 *
 * @example
 * ```ts
 * const order = sample(Order, { seed: 7, network: "stokenet" });
 * ```
 */
export function sample<T, Input>(codec: AnyCodec<T, Input>, options?: SampleOptions): T {
  const definition = settled(definitionOf(codec));
  const settings = sampleSettings(definition, options);
  const { seed = 1 } = optionsOf(options);
  return judge(definition, sampleTree(definition, seed, settings), settings).value as T;
}
