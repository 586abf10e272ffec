import type { Difference } from "../../../renderers/debug/diff.js";
import { changedValues } from "../../../renderers/debug/format-diff.js";
import type { InspectedNode } from "../../../renderers/debug/inspect.js";
import { inlineStart } from "../../../renderers/debug/notation.js";
import { escapeInvisible } from "../../../src/error.js";
import { type Content, make, span } from "../../view/dom.js";
import { counted, find } from "../page.js";
import { type StateChanges, showValue } from "../session/actions.js";
import type { Analysis } from "../session/analysis.js";
import { type ChangeList, changesOf, nodeOn } from "../session/comparison.js";
import { memoized } from "../session/memo.js";
import { current, update } from "../store.js";
import { ListBox } from "./list.js";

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

const withIsolatedStrings = (text: string) =>
  text.split(/("(?:[^"\\]|\\.)*")/).map((part, i) => (i % 2 ? make("bdi", {}, part) : part));

function contentOf(difference: Difference, shared: string): Content[] {
  const [start, rest] = [shared, difference.path.slice(shared.length)].map(escapeInvisible);
  const lines = valuesOf(difference).flatMap((text, side) =>
    text === undefined ? [] : [" ", span(side ? "added" : "removed", side ? "+ " : "− ", ...withIsolatedStrings(text))],
  );
  return [
    make("code", {}, span("side", start), ...withIsolatedStrings(rest)),
    " ",
    span("side", difference.kind),
    ...lines,
  ];
}

/** Selects a change, and with it the bytes that it has in the payload. */
export function showChange(analysis: Analysis, changeIndex: number): StateChanges {
  const { changes, shownSide } = changesOf(analysis) as ChangeList;
  const { difference, valueIndex } = changes[changeIndex];
  const offset = nodeOn(difference, shownSide)?.start;
  return { ...(valueIndex >= 0 && showValue(analysis, valueIndex)), tab: "changes", changeIndex, offset };
}

const listOf = memoized((comparison: ChangeList | string, hasSecond: boolean) => {
  const panel = find("#changes-panel");
  if (typeof comparison === "string") {
    panel.replaceChildren(
      make("p", { class: "hint problem" }, `The two cannot be compared: ${escapeInvisible(comparison)}`),
    );
    return undefined;
  }
  const { changes, lostNames, shownSide } = comparison;
  const differences = changes.map(({ difference }) => difference);
  const count = differences.length;
  const way = shownSide === "before" ? "from the payload to the second one" : "from the second payload to the first";
  const summary =
    count === 0
      ? "The two have the same bytes."
      : `${counted(count, "change")} ${hasSecond ? way : "made by the transaction"}.`;
  const shared = sharedStart(differences);
  const list = new ListBox({
    label: "Changes",
    count,
    contentOf: (index) => contentOf(differences[index], shared),
    onSelect: (index) => update(showChange(current(), index)),
  });
  panel.replaceChildren(
    make("p", { class: "hint" }, summary, lostNames ? " No type fits both, so they are compared without names." : ""),
    ...(count > 0 ? [list.element] : []),
  );
  return { list, count };
});

export function showChanges(analysis: Analysis): void {
  const { second, changeIndex = Infinity } = analysis.state;
  const listed = listOf(changesOf(analysis), second !== undefined);
  listed?.list.mark(changeIndex < listed.count ? changeIndex : undefined);
}
