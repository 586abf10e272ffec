import { finishedType } from "../../codecs/core/type-of.js";
import { outcomeOf } from "../../codecs/outcome.js";
import { toText } from "../../renderers/debug/to-text.js";
import { check } from "../../schema/annotate.js";
import { expected, fail, SborError } from "../../src/error.js";
import { optionsOf } from "../../src/limits.js";
import type { Value } from "../../src/value.js";
import { contentOf, type Steps } from "../steps.js";
import { downgrade } from "../versioned-value.js";
import { checkSeed } from "./samples/dice.js";
import { bytesOfTree, judge } from "./samples/sampler.js";
import { shrink } from "./samples/shrink.js";
import { type AnyVersionedCodec, type TrialOptions, trialOf } from "./trial.js";

/** Options of `assertUpgrades`. */
export interface AssertUpgradesOptions<Versioned = unknown> extends TrialOptions {
  /** The seed of each version's first sample. The others count up from it. Default: 1. */
  seed?: number | undefined;
  /** How many samples of each version are tried. Default: 200. */
  count?: number | undefined;
  /** Leaves out a value that the program never stored, and that a step may therefore refuse. */
  skip?: ((value: Versioned) => boolean) | undefined;
}

/** The versions that the steps lead through, starting with `version` itself. */
function wayFrom(steps: Steps, version: number): number[] {
  const step = steps.get(version);
  return step ? [version, ...wayFrom(steps, step[0])] : [version];
}

/**
 * For tests: sends samples of every version through every upgrade and downgrade. If a step throws or gives a wrong
 * value, the error shows the step, a small input that makes it fail, and the seed.
 *
 * @example
 * ```ts
 * test("every save can be upgraded", () => assertUpgrades(Save));
 * ```
 */
export function assertUpgrades<T, Input>(
  versioned: AnyVersionedCodec<T, Input>,
  options?: AssertUpgradesOptions<T>,
): void {
  const { history, settings, sampleOf, store, open } = trialOf(versioned, options);
  const { seed: firstSeed = 1, count = 200, skip = () => false } = optionsOf(options);
  checkSeed(firstSeed);
  if (!Number.isSafeInteger(count) || count < 1) expected("INVALID_OPTION", "count: a whole number from 1", count);
  if (typeof skip !== "function") expected("INVALID_OPTION", "skip: a function", skip);

  function tryVersion(version: number, takeSteps: (bytes: Uint8Array) => unknown): void {
    const content = contentOf(history, version);
    const type = finishedType(content);
    // The codec alone would also take untagged data, which has no text under the type.
    const isSample = (tree: Value) =>
      judge(content, tree, settings).ok && outcomeOf(() => check(bytesOfTree(tree, settings), type, settings)).ok;
    const isSkipped = (tree: Value) => skip(open(store(version, tree)) as T);
    const errorOf = (tree: Value) => outcomeOf(() => takeSteps(store(version, tree))).error;
    let tried = 0;
    for (let seed = firstSeed; seed < firstSeed + count; seed++) {
      const tree = sampleOf(version, seed);
      if (isSkipped(tree)) continue;
      tried++;
      const found = errorOf(tree);
      if (!found) continue;
      const small = shrink(tree, (other) => isSample(other) && !isSkipped(other) && !!errorOf(other));
      // A step that depends on the time or on chance may not fail twice.
      const { code, reason, cause } = errorOf(small) ?? found;
      const input = toText(bytesOfTree(small, settings), { ...settings, type });
      const details = `input, of version ${version}: ${input}\nseed: ${seed}`;
      throw new SborError(code, `${reason}\n${details}`.replaceAll("\n", "\n  "), { cause });
    }
    if (!tried) fail("INVALID_OPTION", `skip leaves out every sample of version ${version}`);
  }

  // Short ways come first, so that a step fails on an input of its own, and not on the result of another.
  const waysOf = (steps: Steps) =>
    Array.from(history.contents.keys(), (version) => wayFrom(steps, version)).sort((a, b) => a.length - b.length);
  // A version without a step may still hold other versioned values that have one.
  for (const [version] of waysOf(history.upgrade)) tryVersion(version, (bytes) => open(bytes, true));
  for (const [version, ...rest] of waysOf(history.downgrade)) {
    if (rest.length) tryVersion(version, (bytes) => downgrade(open(bytes), rest[rest.length - 1]));
  }
}
