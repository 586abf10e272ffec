// Search goes through what was read, and not through the page, which has rows for only a little of it.

import { type InspectedNode, inspect } from "../../../renderers/debug/inspect.js";
import { SborError } from "../../../src/error.js";
import { type Entry, entryAt, entryOf, hasRows, rowCount, type Unwrapped } from "../../view/tree/entry.js";
import { briefText, fullText } from "../../view/tree/value.js";
import { readValue } from "./read-payload.js";
import type { Session } from "./session.js";

/** A row, by its value's position in the response and its first byte. */
export interface Match {
  readonly index: number;
  readonly offset: number;
}

/** Each value of a response is read again at each keystroke, so only this many are searched besides the one shown. */
export const MOST_VALUES = 2000;

type Test = (text: string | undefined) => boolean;

function valueMatches({ wrappers, inner }: Unwrapped, test: Test): boolean {
  if ([...wrappers, inner].some(({ typeName, variantName }) => test(typeName) || test(variantName))) return true;
  // The brief text is the date of an Instant, and an address as it is shortened on the page.
  return !hasRows(inner) && (test(fullText(inner)) || test(briefText(inner)));
}

function gather(entry: Entry, test: Test, offsets: number[]): number[] {
  const { label, inner, start } = entry;
  const isInLabel = typeof label === "object" ? valueMatches(label, test) : typeof label === "string" && test(label);
  // A large key starts where its entry does.
  if ((isInLabel || valueMatches(entry, test)) && offsets.at(-1) !== start) offsets.push(start);
  if (hasRows(inner)) for (let i = 0; i < rowCount(inner); i++) gather(entryAt(inner, i), test, offsets);
  return offsets;
}

/** The rows whose name or value holds the query in any case, in the order of the outline. `shown` is the value in sight. */
export function search(session: Session, shown: InspectedNode | undefined, query: string): Match[] {
  const { outline, found, valueIndex, network } = session;
  const wanted = query.trim().toLowerCase();
  if (!found || wanted === "") return [];
  const test: Test = (text) => text?.toLowerCase().includes(wanted) ?? false;
  const rootOf = (index: number) => {
    const value = readValue(found.values[index]);
    return value instanceof SborError ? undefined : inspect(value.bytes, { type: value.type, network }).root;
  };
  return outline
    .flatMap(({ indices }) => indices)
    .filter((index, position) => position < MOST_VALUES || index === valueIndex)
    .flatMap((index) => {
      const root = index === valueIndex ? shown : rootOf(index);
      const { event, entity } = found.values[index];
      if (!root) return [];
      const inOutline = [event?.name, event?.emitter, entity].some(test) ? [root.start] : [];
      return gather(entryOf(root), test, inOutline).map((offset) => ({ index, offset }));
    });
}
