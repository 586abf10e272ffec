import { attempt, succeeds } from "../../../ledger/responses/attempt.js";
import { type Difference, diff } from "../../../renderers/debug/diff.js";
import { check } from "../../../schema/annotate.js";
import { SborError } from "../../../src/error.js";
import { joinNetwork } from "../../../src/scalars/network.js";
import type { FoundValue } from "../../input/find-values.js";
import { otherSideOf, sideOf } from "./outline.js";
import { readValue } from "./read-payload.js";
import type { Session } from "./session.js";

export interface Counterpart {
  readonly found: FoundValue;
  /** Which side of the comparison the value in sight is. */
  readonly shownSide: "before" | "after";
  /** Says what is compared with what. */
  readonly about: string;
}

/** What to compare the value in sight with: the second payload, or else the other side of a receipt's update. */
export function counterpartOf({ found, valueIndex, second }: Session): Counterpart | SborError | undefined {
  const shown = found?.values[valueIndex];
  if (!shown || second instanceof SborError) return shown && (second as SborError);
  if (second) {
    const other = second.values.length === 1 ? second.values[0] : second.values.find(({ path }) => path === shown.path);
    if (other) return { found: other, shownSide: "before", about: "from the payload to the second one" };
    return new SborError("INVALID_INPUT", `the second payload is a response with no value at ${shown.path}`);
  }
  const [other, shownSide] = [otherSideOf(found.values, valueIndex), sideOf(shown)];
  return other && shownSide && { found: other, shownSide, about: "made by the transaction" };
}

export interface Comparison {
  readonly differences: Difference[];
  /** No type fits both, so the paths have positions in place of names. */
  readonly lostNames: boolean;
}

export function compare({ bytes, type, network }: Session, { found, shownSide }: Counterpart): Comparison | SborError {
  const other = readValue(found);
  if (other instanceof SborError) return other;
  const [before, after] = shownSide === "before" ? [bytes, other.bytes] : [other.bytes, bytes];
  const shared = [type, other.type].find((type) => type && succeeds(() => [check(before, type), check(after, type)]));
  return attempt(() => {
    if (network !== undefined && other.network !== undefined)
      joinNetwork({ network }, other.network, "a second payload");
    return { differences: diff(before, after, { type: shared, network }), lostNames: type !== undefined && !shared };
  });
}
