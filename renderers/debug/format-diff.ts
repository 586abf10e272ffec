import { escapeInvisible, expected } from "../../src/error.js";
import type { LimitOptions } from "../../src/limits.js";
import type { Difference } from "./diff.js";
import type { InspectedNode } from "./inspect.js";
import { inlineStart, kindLabel, leafNotation } from "./notation.js";
import { type ColorOptions, joinText, type Paint, paintOf, plain, textStart } from "./terminal.js";

/** How to write differences. */
export interface FormatDiffOptions extends ColorOptions, LimitOptions {}

/** A longer value is cut with `…`; the `Difference` has all of it. */
const LONGEST_VALUE = 400;
/** Characters kept before the first difference in a long string or byte array. */
const CONTEXT = 16;

/** Two long leaves, from just before where they part. */
function excerpts(nodes: InspectedNode[], texts: string[]): string[] {
  let same = 0;
  while (same < texts[0].length && texts[0][same] === texts[1][same]) same++;
  // An even position is the start of a byte in hex.
  const from = textStart(texts[0], Math.max(0, same - CONTEXT) & ~1).length;
  return nodes.map((node, side) => {
    const excerpt = textStart(texts[side].slice(from), 6 * CONTEXT);
    const isCut = from + excerpt.length < texts[side].length;
    return leafNotation(node, plain, `${from > 0 ? "…" : ""}${excerpt}${isCut ? "…" : ""}`);
  });
}

export function changedValues(before: InspectedNode, after: InspectedNode): string[] {
  const nodes = [before, after];
  const texts = nodes.flatMap(({ value }) => (typeof value === "string" ? value : []));
  const values = nodes.map((node) => inlineStart(node, LONGEST_VALUE));
  if (before.kind === after.kind && texts.length === 2 && values.some((value) => value.endsWith("…"))) {
    return excerpts(nodes, texts);
  }
  // Empty containers, for one, can differ in their kinds alone.
  return values[0] === values[1] ? nodes.map((node, side) => `${values[side]} as ${kindLabel(node)}`) : values;
}

/** Catches the likely mistake of an untyped caller: some other list of changes, such as that of `compareTypes`. */
function isDifference(item: Difference): boolean {
  const { kind, before, after } = (item ?? {}) as { kind?: string; before?: InspectedNode; after?: InspectedNode };
  const [hasBefore, hasAfter] = [before, after].map((node) => Array.isArray(node?.children));
  if (kind === "added" || kind === "removed") return kind === "added" ? hasAfter : hasBefore;
  return kind === "dialect" || ((kind === "changed" || kind === "reordered") && hasBefore && hasAfter);
}

function lineOf(difference: Difference, paint: Paint): string {
  if (!isDifference(difference)) expected("INVALID_INPUT", "a difference from diff()", difference);
  // Paths share their beginnings in memory. Scanning one by itself would flatten it into a lasting copy.
  const marked = (mark: string) => escapeInvisible(`${mark} ${difference.path}`);
  const change = (subject: string, [before, after]: string[]) =>
    `${paint("changed", subject)}: ${paint("removed", before)} -> ${paint("added", after)}`;
  switch (difference.kind) {
    case "added":
      return paint("added", `${marked("+")}: ${inlineStart(difference.after, LONGEST_VALUE)}`);
    case "removed":
      return paint("removed", `${marked("-")}: ${inlineStart(difference.before, LONGEST_VALUE)}`);
    case "changed":
      return change(marked("~"), changedValues(difference.before, difference.after));
    case "reordered":
      return `${paint("changed", marked("~"))}: the order of the entries changed`;
    case "dialect":
      return change("~ dialect", [difference.before, difference.after]);
  }
}

/** `formatDiff` one line at a time, for output of any length. */
export function* diffLines(differences: readonly Difference[], options?: ColorOptions): Iterable<string> {
  if (!Array.isArray(differences)) expected("INVALID_INPUT", "the list that diff() gives", differences);
  const paint = paintOf(options);
  for (const difference of differences) yield lineOf(difference, paint);
}

/**
 * Writes the result of `diff`, a line for each difference: `+` added, `-` removed, `~` changed.
 *
 * @example
 * ```ts
 * formatDiff(diff("5c21010701", "5c21010702")); // "~ $.0: 1u8 -> 2u8"
 * ```
 */
export function formatDiff(differences: readonly Difference[], options?: FormatDiffOptions): string {
  return joinText(diffLines(differences, options), "\n", options?.limits);
}
