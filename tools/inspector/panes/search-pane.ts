import { formatCount } from "../../view/dom.js";
import { SearchBox, stepFrom } from "../../view/search-box.js";
import { find } from "../page.js";
import { type StateChanges, showValue } from "../session/actions.js";
import type { Analysis } from "../session/analysis.js";
import { MAX_VALUES_SEARCHED, matchesOf, type SearchMatch } from "../session/search.js";
import { current, update } from "../store.js";
import { showChange } from "./changes-pane.js";

function goTo(analysis: Analysis, { valueIndex, offset, changeIndex }: SearchMatch): StateChanges {
  if (changeIndex !== undefined) return showChange(analysis, changeIndex);
  return { ...showValue(analysis, valueIndex), tab: "tree", offset, changeIndex };
}

function selectedAmong(matches: readonly SearchMatch[], { state, valueIndex }: Analysis): number {
  const isOnChange = state.tab === "changes" && state.changeIndex !== undefined;
  return matches.findIndex((match) =>
    isOnChange
      ? match.changeIndex === state.changeIndex
      : match.valueIndex === valueIndex && match.offset === state.offset,
  );
}

/** Wires the view's search box, and gives the function that brings it up to date. `rowsWith` asks the view. */
export function runSearch(rowsWith: (query: string) => readonly number[]): (analysis: Analysis) => void {
  const matchesFor = (query: string) => matchesOf(current(), query, rowsWith(query));
  /** The first step is to a match in the value that was in sight, if it has one. */
  const firstIn = (matches: SearchMatch[], index: number | undefined) =>
    Math.max(
      0,
      matches.findIndex(({ valueIndex }) => valueIndex === index),
    );
  /** Where the user was before they began to type. A query that finds nothing leaves them there. */
  let origin: StateChanges | undefined;

  const box = new SearchBox({
    search(query) {
      const { valueIndex, state } = current();
      origin ??= {
        valueIndex,
        picked: state.picked,
        tab: state.tab,
        offset: state.offset,
        changeIndex: state.changeIndex,
      };
      const matches = matchesFor(query);
      const match = matches.at(firstIn(matches, origin.valueIndex));
      if (query.trim() === "") origin = undefined;
      update({ ...(match ? goTo(current(), match) : origin), query });
    },
    step(by) {
      const analysis = current();
      const matches = matchesFor(analysis.state.query);
      const at = selectedAmong(matches, analysis);
      const from = at < 0 && by > 0 ? firstIn(matches, analysis.valueIndex) - 1 : at;
      if (matches.length > 0) update(goTo(analysis, matches[stepFrom(from, by, matches.length)]));
    },
  });
  box.input.addEventListener("blur", () => {
    origin = undefined;
  });
  addEventListener("keydown", (event) => {
    const isTyping = (event.target as Element).matches("textarea, input");
    if (event.key !== "/" || event.ctrlKey || event.metaKey || isTyping) return;
    event.preventDefault();
    box.input.focus();
  });
  find("search").append(box.element);

  return (analysis) => {
    const matches = matchesFor(analysis.state.query);
    const isPartial = (analysis.found?.values.length ?? 0) > MAX_VALUES_SEARCHED;
    const note = isPartial ? ` in the first ${formatCount(MAX_VALUES_SEARCHED)} values` : "";
    box.show(analysis.state.query, matches.length, selectedAmong(matches, analysis), note);
  };
}
