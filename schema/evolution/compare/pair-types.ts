// Walks two graphs in step. Each pair of types that differ is compared once, however often it is met.

import { fail } from "../../../src/error.js";
import { exceeded, type LimitOptions, optionsOf, resolveLimits } from "../../../src/limits.js";
import { childTypes, reachableTypes, type Type } from "../../type.js";
import { groupBy } from "../graph/merge-equal.js";
import { closure, type TypeGraph, typeGraph } from "../graph/type-graph.js";
import { type Counterparts, compareLevel, type Item } from "./compare-level.js";
import { type Change, type Finding, gravestFirst } from "./comparison.js";

/** A place where a pair stands: `step` below `parent`, or at the top, where the step is a whole path. */
export interface Use {
  readonly step: string;
  readonly parent: Pair | undefined;
  readonly pair: Pair;
}

/** Two types that correspond and are not identical. */
export interface Pair {
  readonly before: Type;
  readonly after: Type;
  /** The first is the nearest to the first root that leads here. */
  readonly uses: Use[];
  readonly entries: PairEntry[];
  /** The gravest verdict of this pair and those below it. */
  verdict?: Change["verdict"];
}

export type PairEntry = Finding | Use;

/** Cycles of different lengths can meet in every combination, so the walk may do only so much beyond linear work. */
const SPARE_WORK = 1_000_000;

function sizeOf(type: Type): number {
  return 1 + childTypes(type).length + (type.kind === "Enum" ? type.variants.size : 0);
}

/** While it is compared, a type takes as much memory as this many values. */
const weightOf = (type: Type) => 3 + 2 * sizeOf(type);

/** Refuses types that are too many to compare, before any memory is spent on them. */
export function checkComparable(types: readonly Type[], options: LimitOptions | undefined): void {
  const limits = resolveLimits(optionsOf(options).limits);
  if (types.reduce((sum, type) => sum + weightOf(type), 0) > limits.maxValues) exceeded("maxValues", limits);
}

export function comparableGraph(roots: Iterable<Type>, options: LimitOptions | undefined): TypeGraph {
  const types = reachableTypes(roots);
  checkComparable(types, options);
  return typeGraph(types);
}

/** The types that have a field name, a variant name or a named type anywhere inside. */
function typesHoldingNames(types: readonly Type[]): Set<Type> {
  const edges = types.flatMap((parent) => childTypes(parent).map((child) => ({ parent, child })));
  const edgesTo = groupBy(edges, (edge) => edge.child);
  const holders = types.filter(
    (type) =>
      type.kind === "Enum" ||
      (type.kind === "Tuple" && type.fieldNames) ||
      childTypes(type).some((child) => child.name !== undefined),
  );
  return closure(holders, (type) => edgesTo.get(type)?.map((edge) => edge.parent) ?? []);
}

function spreadVerdicts(pairs: readonly Pair[]): void {
  for (const verdict of gravestFirst) {
    const sources = pairs.filter(({ entries }) =>
      entries.some((entry) => "kind" in entry && entry.verdict === verdict),
    );
    for (const pair of closure(sources, ({ uses }) => uses.flatMap((use) => use.parent ?? [])))
      pair.verdict ??= verdict;
  }
}

export function pairTypes(roots: Iterable<Item>, { types, canonical }: TypeGraph): PairEntry[] {
  const pairs: Pair[] = [];
  const known = new Map<Type, Map<Type, Pair>>();
  let holders: Set<Type> | undefined;
  let workLeft = types.reduce((sum, type) => sum + 2 * sizeOf(type), SPARE_WORK);

  const holdsNames = (type: Type) => {
    holders ??= typesHoldingNames(types);
    return holders.has(type);
  };
  const pairOf = (counterparts: Counterparts): Pair | undefined => {
    const before = canonical(counterparts.before);
    const after = canonical(counterparts.after);
    if (before === after) return undefined;
    const partners = known.get(before) ?? new Map<Type, Pair>();
    let pair = partners.get(after);
    if (!pair) {
      workLeft -= before.kind === after.kind ? sizeOf(before) + sizeOf(after) : 1;
      if (workLeft < 0) fail("LIMIT_EXCEEDED", "the old and the new types meet in too many combinations to compare");
      pair = { before, after, uses: [], entries: [] };
      known.set(before, partners.set(after, pair));
      pairs.push(pair);
    }
    return pair;
  };
  const enter = (item: Item, parent: Pair | undefined, entries: PairEntry[]) => {
    if ("kind" in item) entries.push(item);
    const pair = "kind" in item ? undefined : pairOf(item);
    if (!pair) return;
    const use = { step: item.step, parent, pair };
    pair.uses.push(use);
    entries.push(use);
  };

  const top: PairEntry[] = [];
  let done = 0;
  for (const root of roots) {
    enter(root, undefined, top);
    for (; done < pairs.length; done++) {
      const pair = pairs[done];
      for (const item of compareLevel(pair.before, pair.after, holdsNames)) enter(item, pair, pair.entries);
    }
  }
  spreadVerdicts(pairs);
  return top;
}
