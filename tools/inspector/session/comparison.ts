// The changes between the payload and the second one, or between the two sides of a receipt's update.

import { outcomeOf } from "../../../codecs/outcome.js";
import type { Difference } from "../../../renderers/debug/diff.js";
import type { InspectedNode } from "../../../renderers/debug/inspect.js";
import { check } from "../../../schema/annotate.js";
import type { Type } from "../../../schema/type.js";
import { fail, SborError } from "../../../src/error.js";
import { joinNetwork } from "../../../src/scalars/network.js";
import type { FoundValue, InputValue } from "../../input/find-values.js";
import { namedDifferences, pairDifferences, pairValues } from "../../input/pair-values.js";
import type { Analysis } from "./analysis.js";
import { memoized } from "./memo.js";
import { otherSideOf, sideOf } from "./outline.js";
import { type PayloadValues, readValue } from "./read-payload.js";

export interface ListedChange {
  readonly difference: Difference;
  /** The payload's value that it concerns, or -1 for a value that only the second payload has. */
  readonly valueIndex: number;
}

export interface ChangeList {
  readonly changes: readonly ListedChange[];
  /** Which side of each change the payload is. */
  readonly shownSide: "before" | "after";
  /** No type fits both, so the paths have positions in place of names. */
  readonly lostNames?: boolean;
}

export function nodeOn(difference: Difference, side: "before" | "after"): InspectedNode | undefined {
  const node = (difference as { [Side in typeof side]?: InspectedNode | string })[side];
  return typeof node === "object" ? node : undefined;
}

/** Refuses a value that cannot be read, or that is from another network. */
export function readOther(found: FoundValue, network: number | undefined): InputValue {
  const value = readValue(found);
  if (value instanceof SborError) throw value;
  if (network !== undefined && value.network !== undefined) joinNetwork({ network }, value.network, "a second payload");
  return value;
}

const areResponses = (found: PayloadValues, second: PayloadValues) =>
  !found.isSingle && !second.isSingle && found.values.length + second.values.length > 2;

const pairsOf = memoized((found: PayloadValues, second: PayloadValues) => pairValues(found.values, second.values));

/** What the value in sight is compared with. */
export function counterpartOf({ found, valueIndex, second }: Analysis): FoundValue | undefined {
  if (!found || second.refusal) return undefined;
  if (!second.found) return otherSideOf(found.values, valueIndex);
  const { values } = second.found;
  if (!areResponses(found, second.found)) return values.length === 1 ? values[0] : undefined;
  return values[pairsOf(found, second.found).find(({ before }) => before === valueIndex)?.after ?? -1];
}

export function shownSideOf({ found, valueIndex, state }: Analysis): ChangeList["shownSide"] {
  const isLater = state.second ? state.isSecondEarlier : found && sideOf(found.values[valueIndex]) === "after";
  return isLater ? "after" : "before";
}

export const isCompared = (analysis: Analysis) =>
  !!analysis.found && !!(analysis.state.second ?? counterpartOf(analysis));

const compareResponses = memoized((found: PayloadValues, second: PayloadValues, network: number | undefined) =>
  outcomeOf((): ChangeList => {
    const changes = pairsOf(found, second).flatMap(({ before, after, label }) => {
      const [old, now] = [found.values[before], second.values[after]].map(
        (value) => value && readOther(value, network),
      );
      return pairDifferences(label, old, now, { network }).map((difference) => ({ difference, valueIndex: before }));
    });
    return { changes, shownSide: "before" };
  }),
);

const compareValues = memoized(
  (
    bytes: Uint8Array,
    type: Type | undefined,
    network: number | undefined,
    valueIndex: number,
    counterpart: FoundValue | undefined,
    shownSide: ChangeList["shownSide"],
  ) =>
    outcomeOf((): ChangeList => {
      const other = readOther(
        counterpart ?? fail("INVALID_INPUT", "the second payload is a response with several values"),
        network,
      );
      const fits = (bytes: Uint8Array, type: Type | undefined) => !!type && outcomeOf(() => check(bytes, type)).ok;
      const shared = [type, other.type].find((type) => fits(bytes, type) && fits(other.bytes, type));
      // Names from JSON know only the variants that they came with, so each side may need its own.
      const hasOwnNames = !shared && fits(bytes, type) && fits(other.bytes, other.type);
      const sides = [{ bytes, type }, other].map((side) => (hasOwnNames ? side : { ...side, type: shared }));
      const [before, after] = shownSide === "before" ? sides : sides.reverse();
      const changes = namedDifferences(before, after, { network }).map((difference) => ({ difference, valueIndex }));
      return { changes, shownSide, lostNames: type !== undefined && !shared && !hasOwnNames };
    }),
);

/** Only where `isCompared` holds. A text says why the two cannot be. */
export function changesOf(analysis: Analysis): ChangeList | string {
  const { found, second, bytes, type, network, valueIndex } = analysis;
  if (second.refusal) return second.refusal.message;
  const { value: list, error } =
    found && second.found && areResponses(found, second.found)
      ? compareResponses(found, second.found, network)
      : compareValues(bytes, type, network, valueIndex, counterpartOf(analysis), shownSideOf(analysis));
  return error ? error.message : list;
}
