import { attempt, succeeds } from "../../../ledger/responses/attempt.js";
import { type Difference, diff } from "../../../renderers/debug/diff.js";
import { check } from "../../../schema/annotate.js";
import { SborError } from "../../../src/error.js";
import { joinNetwork } from "../../../src/scalars/network.js";
import type { FoundValue, InputValue } from "../../input/find-values.js";
import { otherSideOf, sideOf } from "./outline.js";
import { readValue } from "./read-payload.js";
import type { Session } from "./session.js";

export interface Counterpart {
  readonly value: InputValue;
  /** Which side of the comparison the value in sight is. */
  readonly shownSide: "before" | "after";
  /** Says what is compared with what. */
  readonly about: string;
}

/** What to compare the value in sight with: the second payload, or else the other side of a receipt's update. */
export function counterpartOf({ found, valueIndex, second, network }: Session): Counterpart | SborError | undefined {
  const paired = (other: FoundValue, shownSide: Counterpart["shownSide"], about: string) =>
    attempt(() => {
      const value = readValue(other);
      if (value instanceof SborError) throw value;
      if (network !== undefined && value.network !== undefined)
        joinNetwork({ network }, value.network, "a second payload");
      return { value, shownSide, about };
    });
  const shown = found?.values[valueIndex];
  if (!shown || second instanceof SborError) return shown && (second as SborError);
  if (second) {
    const other = second.values.length === 1 ? second.values[0] : second.values.find(({ path }) => path === shown.path);
    if (other) return paired(other, "before", "from the payload to the second one");
    return new SborError("INVALID_INPUT", `the second payload is a response with no value at ${shown.path}`);
  }
  const [other, shownSide] = [otherSideOf(found.values, valueIndex), sideOf(shown)];
  return other && shownSide && paired(other, shownSide, "made by the transaction");
}

export interface Comparison {
  readonly differences: Difference[];
  /** No type fits both, so the paths have positions in place of names. */
  readonly lostNames: boolean;
}

export function compare(
  { bytes, type, network }: Session,
  { value: other, shownSide }: Counterpart,
): Comparison | SborError {
  const [before, after] = shownSide === "before" ? [bytes, other.bytes] : [other.bytes, bytes];
  const shared = [type, other.type].find((type) => type && succeeds(() => [check(before, type), check(after, type)]));
  const lostNames = type !== undefined && !shared;
  return attempt(() => ({ differences: diff(before, after, { type: shared, network }), lostNames }));
}
