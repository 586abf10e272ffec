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

/** The steps that the paths of several differences all start with. In a transaction, those are most of each path. */
function sharedStart(differences: readonly Difference[]): string {
  let shared = differences.length > 1 ? differences[0].path : "";
  for (const { path } of differences) while (!path.startsWith(shared)) shared = shared.slice(0, -1);
  return shared.slice(0, shared.lastIndexOf(".") + 1);
}

function contentOf(difference: Difference, shared: string): Content[] {
  const [start, rest] = [shared, difference.path.slice(shared.length)].map(escapeInvisible);
  const lines = valuesOf(difference).flatMap((text, side) =>
    text === undefined ? [] : [" ", span(side ? "added" : "removed", side ? "+ " : "− ", text)],
  );
  return [make("code", {}, span("side", start), rest), " ", span("side", difference.kind), ...lines];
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
  const shared = sharedStart(differences);
  const list = new List({
    label: "Changes",
    count,
    contentOf: (index) => contentOf(differences[index], shared),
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
