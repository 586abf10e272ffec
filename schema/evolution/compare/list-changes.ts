import { type Change, type Comparison, gravestFirst } from "./comparison.js";
import type { Pair, PairEntry, Use } from "./pair-types.js";
import { spellType } from "./spell-type.js";

const MAX_CHANGES_LISTED = 10_000;
/** No payload nests deeper than this by default, so only the paths of hostile schemas are cut. */
const MAX_PATH_STEPS = 64;
/** A pair that has only this many findings and nothing below is spelled out again at each use. */
const MAX_FINDINGS_REPEATED = 2;

/** A finding, or a further use of a pair, at the place where it is listed. */
interface Listed {
  readonly verdict: Change["verdict"];
  readonly entry: PairEntry;
  readonly under: Use | undefined;
}

/** A path that is too long keeps its end. */
function pathOf(use: Use | undefined): string {
  const steps: string[] = [];
  let at = use;
  for (; at && steps.length <= MAX_PATH_STEPS; at = at.parent?.uses[0]) steps.push(at.step);
  return (at ? "…" : "") + steps.reverse().join("");
}

function toChange({ verdict, entry, under }: Listed): Change {
  const path = pathOf(under) + entry.step;
  if ("kind" in entry) {
    const { step: _, ...change } = entry;
    return { path, ...change };
  }
  const { before, uses } = entry.pair;
  return { path, verdict, kind: "shared", message: `${spellType(before)} changes as at ${pathOf(uses[0])}` };
}

/** Depth first, so that changes come in the order of the fields. Each pair is entered at its first use. */
function flatten(top: readonly PairEntry[]): Listed[] {
  const listed: Listed[] = [];
  const open = new Set<Pair | undefined>();
  const stack = [{ under: undefined as Use | undefined, entries: top.values() }];
  while (stack.length) {
    const { under, entries } = stack[stack.length - 1];
    const entry: PairEntry | undefined = entries.next().value;
    if (!entry) {
      open.delete(under?.pair);
      stack.pop();
    } else if ("kind" in entry) {
      listed.push({ verdict: entry.verdict, entry, under });
    } else if (entry.pair.uses[0] === entry || isBrief(entry.pair)) {
      open.add(entry.pair);
      stack.push({ under: entry, entries: entry.pair.entries.values() });
    } else if (entry.pair.verdict && !open.has(entry.pair)) {
      listed.push({ verdict: entry.pair.verdict, entry, under });
    }
  }
  return listed;
}

function isBrief({ entries }: Pair): boolean {
  return entries.length <= MAX_FINDINGS_REPEATED && entries.every((entry) => "kind" in entry);
}

export function listChanges(top: readonly PairEntry[]): Comparison {
  const listed = flatten(top);
  const byGravity = gravestFirst.flatMap((verdict) => listed.filter((item) => item.verdict === verdict));
  // What would be misread is kept first, as the verdict does not tell of it.
  const misread = listed.filter(({ entry }) => "misread" in entry);
  const kept = new Set([...new Set([...misread, ...byGravity])].slice(0, MAX_CHANGES_LISTED));
  return {
    verdict: byGravity[0]?.verdict ?? "identical",
    changes: listed.filter((item) => kept.has(item)).map(toChange),
    omitted: listed.length - kept.size,
  };
}
