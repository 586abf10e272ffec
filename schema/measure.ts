import { utf8Length } from "../src/bytes/text.js";
import type { Kind } from "../src/kinds.js";
import { expressionIndex } from "../src/scalars/leaf.js";
import type { Scalar } from "../src/value.js";
import { checkRule, hasRule, type Measure } from "./match.js";
import type { Type } from "./type.js";

function measureOf(kind: Kind, value: Scalar): Measure {
  if (typeof value === "object") return value[0];
  if (kind.family === "string") return utf8Length(value);
  if (kind.family === "expression") return expressionIndex(value);
  return kind.family === "address" ? -1 : (value as Measure);
}

/** Checks the rule of a leaf that is well formed, and in the form that the value tree holds. */
export function checkLeafRule(type: Type, kind: Kind, value: Scalar, offset?: number): void {
  if (hasRule(type, kind)) checkRule(type, kind, measureOf(kind, value), offset);
}
