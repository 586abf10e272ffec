// What the tests of a versioned type share: samples of one version, and the ways that stored data takes.

import type { AnyCodec } from "../../codecs/codec.js";
import { definitionOf } from "../../codecs/core/definition.js";
import { readBack } from "../../codecs/core/payload.js";
import type { WriteOptions } from "../../codecs/options.js";
import { optionsOf } from "../../src/limits.js";
import type { Value } from "../../src/value.js";
import { contentOf, historyOf } from "../steps.js";
import { versionedCodec } from "../versioned-kind.js";
import type { VersionedValue } from "../versioned-value.js";
import { sampleSettings } from "./sample.js";
import { bytesOfTree, sampleTree } from "./samples/sampler.js";

/** The options with which a program would read and write the type. */
export interface TrialOptions extends WriteOptions {
  /** Handed to the steps. */
  context?: unknown;
}

/** What either `defineVersioned` gives. */
export type AnyVersionedCodec<T = unknown, Input = T> = AnyCodec<T, Input> & { readonly versions: unknown };

export function trialOf(versioned: unknown, options: TrialOptions | undefined) {
  const history = historyOf(versioned);
  // An untyped caller may pass `upgrading`, whose values do not know their version.
  const definition = definitionOf(versionedCodec(history, false));
  const settings = sampleSettings(definition, options);
  const { context } = optionsOf(options);
  return {
    history,
    settings,
    sampleOf: (version: number, seed: number) => sampleTree(contentOf(history, version), seed, settings, 2),
    store: (version: number, content: Value) =>
      bytesOfTree({ kind: "Enum", variantId: version - 1, fields: [content] }, settings),
    open: (bytes: Uint8Array, upgrade = false) =>
      readBack(definition, { ...settings, bytes }, upgrade, 1, context) as VersionedValue,
  };
}
