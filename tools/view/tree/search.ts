// Search goes through what was read, and not through the page, which has rows for only a little of it.

import type { InspectedNode } from "../../../renderers/debug/inspect.js";
import { isAddressKind } from "../../../renderers/debug/notation.js";
import { type Entry, entryAt, entryOf, hasRows, isSingleValue, rowCount, type Unwrapped } from "./entry.js";
import { type AddressHooks, addressText } from "./links.js";
import { fullText } from "./value.js";

/** Tells whether a text holds the query, in any case. An address in its short form finds the whole. */
export function textTest(query: string): (text: string | undefined) => boolean {
  const [start, ...rest] = query.trim().toLowerCase().split("…");
  return (text) =>
    !!text && text.toLowerCase().includes(start) && rest.every((end) => text.toLowerCase().includes(end));
}

/** The first byte of each row whose names or value hold the query, in order. `[7]` finds the rows at that position. */
export function findRows(root: InspectedNode | undefined, query: string, hooks: AddressHooks = {}): number[] {
  const test = textTest(query);
  const offsets: number[] = [];
  if (!root || !query.trim()) return offsets;
  const position = Number(/^\s*\[(\d+)\]/.exec(query)?.[1]);
  const hasName = ({ typeName, variantName }: InspectedNode) => test(typeName) || test(variantName);
  const hasLabel = (node: InspectedNode) =>
    hooks.labelFor && isAddressKind(node.kind) && test(addressText(node, hooks));
  const matches = ({ wrappers, inner }: Unwrapped) =>
    wrappers.some(hasName) ||
    hasName(inner) ||
    (isSingleValue(inner) && (test(fullText(inner)) || hasLabel(inner.children[0] ?? inner)));
  const visit = (entry: Entry, isAtPosition: boolean) => {
    const { label, inner, start } = entry;
    const isInLabel = typeof label === "object" ? matches(label) : typeof label === "string" && test(label);
    // A large key starts where its entry does.
    if ((isAtPosition || isInLabel || matches(entry)) && offsets.at(-1) !== start) offsets.push(start);
    if (hasRows(inner)) for (let i = 0; i < rowCount(inner); i++) visit(entryAt(inner, i), i === position);
  };
  visit(entryOf(root), false);
  return offsets;
}
