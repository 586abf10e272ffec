// The view's search, carried on through the other values of a response and through the second payload.

import { inspect } from "../../../renderers/debug/inspect.js";
import { SborError } from "../../../src/error.js";
import type { FoundValue } from "../../input/find-values.js";
import { findRows, textTest } from "../../view/tree/search.js";
import type { Analysis } from "./analysis.js";
import { type ChangeList, changesOf, nodeOn } from "./comparison.js";
import { memoized } from "./memo.js";
import type { OutlineSection } from "./outline.js";
import { type PayloadValues, readValue } from "./read-payload.js";

/** A row, by its value's position in the response and its first byte; or else a change that has the text. */
export type SearchMatch =
  | { readonly valueIndex: number; readonly offset: number; readonly changeIndex?: undefined }
  | { readonly valueIndex?: undefined; readonly offset?: undefined; readonly changeIndex: number };

/** Each value of a response is read again at each keystroke, so only this many are searched besides the one shown. */
export const MAX_VALUES_SEARCHED = 2000;

/** The root of every payload starts after the prefix. */
const ROOT = 1;

function rowsIn(found: FoundValue, network: number | undefined, query: string): number[] {
  const value = readValue(found);
  return value instanceof SborError ? [] : findRows(inspect(value.bytes, { type: value.type, network }).root, query);
}

const inValues = memoized(
  (
    { values }: PayloadValues,
    outline: readonly OutlineSection[],
    network: number | undefined,
    query: string,
    shown: number,
    shownRows: readonly number[],
  ) =>
    outline
      .flatMap(({ indices }) => indices)
      .filter((index, position) => position < MAX_VALUES_SEARCHED || index === shown)
      .flatMap((valueIndex) => {
        const { event, entity } = values[valueIndex];
        const rows = valueIndex === shown ? shownRows : rowsIn(values[valueIndex], network, query);
        const isInOutline = rows[0] !== ROOT && [event?.name, event?.emitter, entity].some(textTest(query));
        return (isInOutline ? [ROOT, ...rows] : rows).map((offset) => ({ valueIndex, offset }));
      }),
);

/** What only the second payload has is in one of the changes. The key of a map's entry is in the change's path. */
const inChanges = memoized(({ changes, shownSide }: ChangeList, query: string) =>
  changes.flatMap(({ difference }, changeIndex) => {
    const node = nodeOn(difference, shownSide === "before" ? "after" : "before");
    const isInPath = !nodeOn(difference, shownSide) && textTest(query)(difference.path);
    return difference.kind !== "reordered" && (isInPath || findRows(node, query).length > 0) ? [{ changeIndex }] : [];
  }),
);

/** In the order of the outline. `shownRows` are those that the view has found in the value in sight. */
export function matchesOf(analysis: Analysis, query: string, shownRows: readonly number[]): SearchMatch[] {
  const { found, outline, network, valueIndex, second } = analysis;
  if (!found || query.trim() === "") return [];
  const changes = second.found && changesOf(analysis);
  return [
    ...inValues(found, outline, network, query, valueIndex, shownRows),
    ...(typeof changes === "object" ? inChanges(changes, query) : []),
  ];
}
