// The steps from old versions to the latest: checking that they lead there, and running them.

import { encodeTyped, type Written } from "../codecs/bytes/typed.js";
import { entriesOf } from "../codecs/define/build-type.js";
import type { Context } from "../codecs/options.js";
import type { Type } from "../schema/type.js";
import { describe, expected, fail, SborError } from "../src/error.js";

export interface Step {
  readonly to: number;
  readonly upgrade: (content: unknown) => unknown;
}

/** What the values of one versioned type share. */
export interface History {
  readonly name: string;
  readonly latest: number;
  readonly steps: ReadonlyMap<number, Step>;
  /** Refuses a version that is not known. */
  contentType(version: number): Type;
}

/** The entries of an object whose keys are version numbers, in rising order. */
export function byVersion(record: unknown, wanted: string): [number, unknown][] {
  return entriesOf(record, wanted).map(([key, value]) => {
    if (/^[1-9]\d*$/.test(key) && Number(key) <= 256) return [Number(key), value];
    return expected("INVALID_DEFINITION", "a version number from 1 to 256", key);
  });
}

/** Gives each old version's step, once it is sure that every version leads to the latest. */
export function checkSteps(versions: readonly number[], latest: number, upgrades: unknown): Map<number, Step> {
  const known = (subject: string, version: number) => {
    if (!versions.includes(version))
      expected("INVALID_DEFINITION", `${subject} one of the versions ${versions.join(", ")}`, version);
    return version;
  };
  known("latest to be", latest);
  const steps = new Map<number, Step>();
  for (const [from, step] of byVersion(upgrades, "an object of upgrades")) {
    const { to, upgrade } = (step ?? {}) as Step;
    if (known("an upgrade from", from) === latest)
      fail("INVALID_DEFINITION", `version ${from} is the latest, but has an upgrade`);
    if (typeof upgrade !== "function")
      expected("INVALID_DEFINITION", `an upgrade function for version ${from}`, upgrade);
    steps.set(from, { to: known(`version ${from} to upgrade to`, to), upgrade });
  }
  for (const start of versions) {
    const way: number[] = [];
    for (let at = start; at !== latest; ) {
      if (way.includes(at)) fail("INVALID_DEFINITION", `the upgrades go in a circle: ${[...way, at].join(" → ")}`);
      way.push(at);
      at =
        steps.get(at)?.to ?? fail("INVALID_DEFINITION", `version ${at} has no upgrade, so it never reaches ${latest}`);
    }
  }
  return steps;
}

/** Runs one step on content that nobody else holds, and checks its result by writing it. */
export function runStep(
  history: History,
  from: number,
  content: unknown,
  context: Context,
  depth: number,
): { to: number; written: Written } {
  const { to, upgrade } = history.steps.get(from) as Step;
  try {
    const result = upgrade(content);
    if (result instanceof Promise) fail("INVALID_VALUE", "it returned a Promise, but steps are synchronous");
    return { to, written: encodeTyped(history.contentType(to), result, context, depth) };
  } catch (cause) {
    const detail = cause instanceof Error ? cause.message : describe(cause);
    throw new SborError(
      "UPGRADE_FAILED",
      `the upgrade of ${history.name} from version ${from} to ${to} failed: ${detail}`,
      { cause },
    );
  }
}
