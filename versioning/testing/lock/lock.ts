import { outcomeOf } from "../../../codecs/outcome.js";
import { fromHex, toHex } from "../../../src/bytes/hex.js";
import { escapeInvisible, fail } from "../../../src/error.js";
import { type Envelope, envelopeIn } from "../../envelope.js";
import { bytesOfTree } from "../samples/sampler.js";
import { type AnyVersionedCodec, type TrialOptions, trialOf } from "../trial.js";
import { changesOf } from "./changes.js";
import { lockedVersions } from "./locked-type.js";
import { type LockedVersion, parseLock, printLock } from "./text.js";

/** Options of `lockOf` and `assertLock`. Give both the same. */
export interface LockOptions extends TrialOptions {
  /** Also guard the form in which this envelope stores each version. */
  envelope?: Envelope<unknown, never> | undefined;
}

/** The samples of a version are chosen among those of this many seeds. */
const SEEDS = 24;
/** Their places, from 0 for the shortest to 1 for the longest. The longest are left out, as they may fill pages. */
const PLACES = [0, 0.25, 0.5, 0.75];

/**
 * Text to commit with a release, for `assertLock`. It holds the type of each version, and samples of its bytes.
 *
 * @example
 * ```ts
 * writeFileSync("save.lock", lockOf(Save));
 * ```
 */
export function lockOf(versioned: AnyVersionedCodec, options?: LockOptions): string {
  const { history, settings, sampleOf, store, open } = trialOf(versioned, options);

  function samplesOf(version: number): string[] {
    const trees = Array.from({ length: SEEDS }, (_, i) => sampleOf(version, i + 1));
    const candidates = trees.map((tree) => ({ tree, bytes: store(version, tree) }));
    // A step may refuse values that the program never stored. If it refuses all, the lock would guard nothing.
    const sound = candidates.filter(({ bytes }) => outcomeOf(() => open(bytes, true)).ok);
    if (!sound.length) open(candidates[0].bytes, true);
    sound.sort((a, b) => a.bytes.length - b.bytes.length);
    const chosen = PLACES.map((place) => sound[Math.floor(place * sound.length)]);
    const bare = version === history.untagged ? [bytesOfTree(chosen[2].tree, settings)] : [];
    return [...new Set([...chosen.map(({ bytes }) => bytes), ...bare].map(toHex))];
  }

  const versions = Array.from(
    lockedVersions(history, envelopeIn(options)),
    ([version, type]): [number, LockedVersion] => [version, { type, samples: samplesOf(version) }],
  );
  return printLock(history.name, new Map(versions));
}

/**
 * For tests: holds each version in a lock to its type, and checks that the lock's samples still open. It throws a
 * `FINGERPRINT_CHANGED` that names each version and field that has changed. A new version is no change.
 *
 * @example
 * ```ts
 * test("no released version has changed", () => assertLock(Save, readFileSync("save.lock", "utf8")));
 * ```
 */
export function assertLock(versioned: AnyVersionedCodec, lock: string, options?: LockOptions): void {
  const { history, open } = trialOf(versioned, options);
  const types = lockedVersions(history, envelopeIn(options));

  function* problemsOf(version: number, { type, samples }: LockedVersion): Generator<string> {
    const subject = `version ${version}`;
    const current = types.get(version);
    if (!current) return yield `${subject} was removed`;
    const changes = changesOf(type, current);
    for (const [path, change] of changes) yield `${subject}${path && `: ${path.replace(/^\./, "")}`} ${change}`;
    // The samples of a type that has changed would only say the same again.
    for (const hex of changes.length ? [] : samples) {
      const { value, error } = outcomeOf(() => open(fromHex(hex), true) && open(fromHex(hex)).version);
      const problem = error ? `no longer opens: ${error.message}` : `is now read as version ${value}`;
      if (value !== version) return yield `${subject}: the sample ${hex.replace(/(.{40}).+/, "$1…")} ${problem}`;
    }
  }

  const problems = [...parseLock(lock)].flatMap(([version, locked]) => [...problemsOf(version, locked)]);
  if (problems.length) {
    const list = problems.map((problem) => `  ${escapeInvisible(problem)}\n`).join("");
    const advice = "Restore what was released, and put the change in a new version.";
    fail("FINGERPRINT_CHANGED", `${history.name} no longer fits its lock:\n${list}${advice}`);
  }
}
