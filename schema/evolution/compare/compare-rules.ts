import { toHex } from "../../../src/bytes/hex.js";
import { quote } from "../../../src/error.js";
import { describeBounds } from "../../match.js";
import type { Type } from "../../type.js";
import { boundsOf, ruleLabel } from "../graph/outline.js";
import { type Finding, finding } from "./comparison.js";

function spellRule({ rule }: Type): string | undefined {
  if (!rule) return undefined;
  if (rule.kind === "Range" || rule.kind === "Length") {
    const noun = rule.kind === "Range" ? "value" : "length";
    return (rule.min ?? rule.max) === undefined ? `any ${noun}` : `a ${noun} ${describeBounds(rule.min, rule.max)}`;
  }
  if (!("blueprint" in rule)) return rule.kind;
  return `${rule.kind} ${quote(rule.blueprint)}${rule.package ? ` of package ${toHex(rule.package)}` : ""}`;
}

/** Whether the new rule passes all that the old one did, on the ledger too, where blueprints are checked. */
function isWeaker(before: Type, after: Type): boolean {
  const kind = after.rule?.kind;
  if (kind === undefined) return true;
  if (kind === "IsGlobal" || kind === "IsInternal") return before.rule?.kind.startsWith(kind) ?? false;
  if (kind !== "Range" && kind !== "Length") return false;
  const [[oldMin, oldMax], [newMin, newMax]] = [before, after].map(boundsOf);
  return newMin <= oldMin && newMax >= oldMax;
}

/** A blueprint's name may be megabytes long, and one type may meet thousands of others. */
const labels = /* @__PURE__ */ new WeakMap<Type, string>();

function labelOf(type: Type): string {
  if (!labels.has(type)) labels.set(type, ruleLabel(type));
  return labels.get(type) as string;
}

/** The two types are of one kind. */
export function* compareRules(before: Type, after: Type): Generator<Finding> {
  if (before.rule === after.rule || labelOf(before) === labelOf(after)) return;
  const [was, now] = [before, after].map(spellRule);
  const message = now ? `now requires ${now}${was ? `, instead of ${was}` : ""}` : `no longer requires ${was}`;
  yield finding("", isWeaker(before, after) ? "extended" : "breaking", "rule-changed", message);
}
