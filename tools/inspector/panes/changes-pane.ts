import type { Difference } from "../../../renderers/debug/diff.js";
import { changedValues } from "../../../renderers/debug/format-diff.js";
import type { InspectedNode } from "../../../renderers/debug/inspect.js";
import { inlineStart } from "../../../renderers/debug/notation.js";
import { escapeInvisible, SborError } from "../../../src/error.js";
import { type Content, make, span } from "../../view/dom.js";
import { counted, find } from "../page.js";
import { type Counterpart, compare } from "../session/comparison.js";
import type { Session } from "../session/session.js";
import { List } from "./list.js";

/** A longer value is cut. The tree has all of it. */
const LONGEST_VALUE = 400;

function valuesOf(difference: Difference): (string | undefined)[] {
  const whole = (node: InspectedNode) => inlineStart(node, LONGEST_VALUE);
  if (difference.kind === "added") return [undefined, whole(difference.after)];
  if (difference.kind === "removed") return [whole(difference.before)];
  if (difference.kind === "dialect") return [difference.before, difference.after];
  return difference.kind === "changed" ? changedValues(difference.before, difference.after) : [];
}

function contentOf(difference: Difference): Content[] {
  const lines = valuesOf(difference).flatMap((text, side) =>
    text === undefined ? [] : [" ", span(side ? "added" : "removed", side ? "+ " : "− ", text)],
  );
  return [make("code", {}, escapeInvisible(difference.path)), " ", span("side", difference.kind), ...lines];
}

/** Lists the differences. Selecting one gives its first byte in the value that is in sight, or -1 if it has none there. */
export function showChanges(session: Session, other: Counterpart | SborError, select: (offset: number) => void): void {
  const panel = find("#changes-panel");
  const comparison = other instanceof SborError ? other : compare(session, other);
  if (comparison instanceof SborError || other instanceof SborError) {
    const reason = escapeInvisible((comparison as SborError).message);
    panel.replaceChildren(make("p", { class: "hint problem" }, `The two cannot be compared: ${reason}`));
    return;
  }
  const { differences, lostNames } = comparison;
  const count = differences.length;
  const summary = count === 0 ? "The two have the same bytes." : `${counted(count, "change")} ${other.about}.`;
  const list = new List({
    label: "Changes",
    count,
    contentOf: (index) => contentOf(differences[index]),
    onSelect(index) {
      const sides: { [Side in "kind" | "before" | "after"]?: InspectedNode | string } = differences[index];
      const node = sides[other.shownSide];
      select(typeof node === "object" ? node.start : -1);
    },
  });
  panel.replaceChildren(
    make("p", { class: "hint" }, summary, lostNames ? " No type fits both, so they are compared without names." : ""),
    ...(count > 0 ? [list.element] : []),
  );
}
