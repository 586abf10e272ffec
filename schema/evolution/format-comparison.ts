import { escapeInvisible, expected, plural } from "../../src/error.js";
import { optionsOf } from "../../src/limits.js";
import { type Change, type Comparison, gravestFirst, type PolicyChange, type Verdict } from "./compare/comparison.js";
import { groupBy } from "./graph/merge-equal.js";

/** Options of `formatComparison`. */
export interface FormatComparisonOptions {
  /** Colour the text with a terminal's escape codes. Default: false. */
  color?: boolean | undefined;
}

const styles: Record<Verdict, { readonly heading: string; readonly meaning: string; readonly color: number }> = {
  breaking: { heading: "Breaking", meaning: "some old data or calls may no longer be read", color: 31 },
  renamed: { heading: "Renamed", meaning: "old data is still read, but its JSON changes", color: 33 },
  extended: { heading: "Extended", meaning: "old data is still read, and its JSON is the same", color: 32 },
  identical: { heading: "Identical", meaning: "nothing has changed", color: 32 },
};

const policyHeadings: Record<PolicyChange["kind"], string> = {
  authorization: "Authorization",
  royalty: "Royalties",
  dependency: "Dependencies",
  feature: "Features",
};

/** Messages line up after the paths that are no longer than this. */
const WIDEST_COLUMN = 72;

function table(changes: readonly Pick<Change, "path" | "message">[]): string[] {
  const width = changes.reduce(
    (most, { path }) => (path.length > WIDEST_COLUMN ? most : Math.max(most, path.length)),
    0,
  );
  return changes.map(({ path, message }) => escapeInvisible(`  ${path.padEnd(width)}  ${message}`));
}

function isComparison(comparison: Comparison): boolean {
  return (
    Array.isArray(comparison?.changes) &&
    Object.hasOwn(styles, comparison.verdict) &&
    comparison.changes.every((change) => typeof change?.path === "string")
  );
}

/**
 * Writes a comparison as a report for people: what would be misread, the other changes with the gravest first,
 * and the verdict on the last line.
 *
 * @example
 * ```ts
 * console.log(formatComparison(compareTypes(OrderV1.type, OrderV2.type)));
 * ```
 */
export function formatComparison(comparison: Comparison, options?: FormatComparisonOptions): string {
  if (!isComparison(comparison)) expected("INVALID_INPUT", "a comparison, such as compareTypes gives", comparison);
  const { verdict, changes, omitted, policy = [], notCompared = [] } = comparison;
  const { color } = optionsOf(options);
  const paint = (text: string, as: Verdict) => (color ? `\x1b[1;${styles[as].color}m${text}\x1b[0m` : text);
  const section = (heading: string, as: Verdict, own: Parameters<typeof table>[0]) =>
    own.length ? [paint(`${heading} (${own.length})`, as), ...table(own), ""] : [];
  const misread = section(
    "Old data would be misread",
    "breaking",
    changes.filter((change) => change.misread),
  );
  const sections = gravestFirst.flatMap((gravity) => {
    const own = changes.filter((change) => change.verdict === gravity && !change.misread);
    return section(styles[gravity].heading, gravity, own);
  });
  const rest = omitted ? [`… and ${plural(omitted, "more change")}`, ""] : [];
  const policies = [...groupBy(policy, ({ kind }) => kind)].flatMap(([kind, own]) =>
    section(policyHeadings[kind], "renamed", own),
  );
  const unseen = notCompared.length > 0 ? [escapeInvisible(`Not compared: ${notCompared.join(", ")}`), ""] : [];
  const isPartial = verdict === "identical" && policy.length + notCompared.length > 0;
  const meaning = isPartial ? "the types that were compared are the same" : styles[verdict].meaning;
  const besides = policy.length > 0 ? "; the policy has changed, as listed above" : "";
  return [
    ...misread,
    ...sections,
    ...rest,
    ...policies,
    ...unseen,
    `${paint(verdict, verdict)}: ${meaning}${besides}`,
    "",
  ].join("\n");
}
