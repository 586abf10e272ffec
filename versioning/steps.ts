// The steps between versions, up and down: checking where they lead, and running them.

import { type Definition, definitionOf, entriesOf, settled, type Versioning } from "../codecs/core/definition.js";
import { encodeTyped, readBack, type Written } from "../codecs/core/payload.js";
import type { Settings } from "../codecs/core/state.js";
import { unknownVersion } from "../codecs/version.js";
import { describe, type ErrorCode, expected, fail, mismatch, SborError } from "../src/error.js";
import type { AnyVersions } from "./types/versioned.js";

export type Direction = "upgrade" | "downgrade";

/** Each step, by the version that it starts from. */
export type Steps = ReadonlyMap<number, [to: number, run: (content: unknown, info: object) => unknown]>;

/** What the values of one versioned type share. */
export interface History extends Record<Direction, Steps> {
  readonly name: string;
  readonly latest: number;
  readonly untagged: number | undefined;
  readonly network: number | undefined;
  /** The codec of each version, as it was given. */
  readonly versions: AnyVersions;
  /** The definition of each version's content. */
  readonly contents: ReadonlyMap<number, Definition>;
}

/** Refuses a version that is not known. */
export function contentOf({ contents }: History, version: unknown): Definition {
  return contents.get(version as number) ?? unknownVersion(describe(version), [...contents.keys()]);
}

/** What the definition of a versioned type has. */
export interface VersioningOfHistory extends Versioning {
  readonly history: History;
  /** Whether a value has a step to take. */
  isOld(value: Tagged): boolean;
}

export function historyOf(codec: unknown): History {
  const { versioning } = settled(definitionOf(codec));
  return (versioning as VersioningOfHistory)?.history ?? mismatch("INVALID_INPUT", "a versioned codec", "another");
}

/** What a value was read or made under, and so what its steps run under. */
export interface Origin extends Settings {
  readonly history: History;
  readonly context?: unknown;
}

export interface Tagged {
  version: number;
  content: unknown;
}

/** The entries of an object whose keys are version numbers, in rising order. */
export function byVersion(record: unknown, wanted: string): [number, unknown][] {
  return entriesOf(record, wanted).map(([key, value]) => {
    if (/^[1-9]\d*$/.test(key) && Number(key) <= 256) return [Number(key), value];
    return expected("INVALID_DEFINITION", "a version number from 1 to 256", key);
  });
}

export function oneOf(versions: readonly number[], subject: string, version: unknown): number {
  if (versions.includes(version as number)) return version as number;
  return expected("INVALID_DEFINITION", `${subject} one of the versions ${versions.join(", ")}`, version);
}

/** Refuses steps that go in a circle or, where an `end` is given, that do not lead every version to it. */
export function checkSteps(versions: readonly number[], direction: Direction, given: unknown, end?: number): Steps {
  const steps: Steps = new Map(
    byVersion(given ?? {}, `an object of ${direction}s`).map(([from, step]) => {
      const { to, [direction]: run } = (step ?? {}) as Record<string, never>;
      if (oneOf(versions, `${direction}s from`, from) === end)
        fail("INVALID_DEFINITION", `version ${from} is the latest, but has an upgrade`);
      if (typeof run !== "function")
        expected("INVALID_DEFINITION", `the ${direction} function of version ${from}`, run);
      return [from, [oneOf(versions, `version ${from} to ${direction} to`, to), run]];
    }),
  );
  for (let at of versions) {
    const way = [at];
    for (let step = steps.get(at); step; step = steps.get(at)) {
      [at] = step;
      if (way.push(at) > way.indexOf(at) + 1)
        fail("INVALID_DEFINITION", `the ${direction}s go in a circle: ${way.join(" → ")}`);
    }
    if (end && at !== end) fail("INVALID_DEFINITION", `version ${at} has no upgrade, so it never reaches ${end}`);
  }
  return steps;
}

/** The refusal for what a user's own code has thrown. */
export function failure(code: ErrorCode, subject: string, cause: unknown): SborError {
  const detail = cause instanceof Error ? cause.message : describe(cause);
  return new SborError(code, `${subject} failed: ${detail}`, { cause });
}

/** Refuses a Promise from a user's own code. */
export function synchronous<Result>(result: Result, subject: string, code: ErrorCode = "INVALID_VALUE"): Result {
  if (typeof (result as PromiseLike<unknown> | undefined)?.then !== "function") return result;
  // A rejection that nobody handles would end the process.
  (result as PromiseLike<unknown>).then(null, () => {});
  return fail(code, `it returned a Promise, but ${subject} are synchronous`);
}

/**
 * Takes a value at `depth`, which nobody else holds, to the version `target`. Each result is checked by writing it,
 * and reading it back gives the next step a copy of its own. With `upgradeInside`, the last reading upgrades too.
 */
export function advance<Value extends Tagged>(
  value: Value,
  origin: Origin,
  direction: Direction,
  target: number,
  upgradeInside = false,
  depth = 1,
): Value {
  const { history, network, context } = origin;
  const code = direction === "upgrade" ? "UPGRADE_FAILED" : "DOWNGRADE_FAILED";
  const start = value.version;
  const subject = (from: number, to: number) => `the ${direction} of ${history.name} from version ${from} to ${to}`;
  while (value.version !== target) {
    const [to, run] = history[direction].get(value.version) ?? fail(code, `${subject(start, target)} is not defined`);
    const definition = contentOf(history, to);
    let written: Written;
    try {
      written = encodeTyped(
        definition,
        synchronous(run(value.content, { network, context }), "steps"),
        origin,
        depth + 1,
      );
    } catch (cause) {
      throw failure(code, subject(value.version, to), cause);
    }
    // An address that the step has added says nothing of the network that the others are from.
    value.content = readBack(definition, { ...written, network }, upgradeInside && to === target, depth + 1, context);
    value.version = to;
  }
  return value;
}
