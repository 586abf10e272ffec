import { describeBounds } from "../../schema/match.js";
import { type Constraint, unitsOf } from "../../schema/notes.js";
import { expected, fail } from "../../src/error.js";
import { dialectNamed, kindNamed } from "../../src/kinds.js";
import { canonicalDecimal } from "../../src/scalars/decimal.js";
import { handleLayout, toInteger } from "../../src/scalars/integer.js";
import type { AnyCodec, MiniCodec } from "../codec.js";
import { mapped } from "../kinds/mapped.js";
import { checkKeys, defining } from "../kinds/rules.js";
import type { ConstraintFor } from "../types/data.js";

/** Refuses what does not suit the kind, and gives each bound as the kind's values are read. */
function normalised(name: string, isNumber: boolean, given: unknown): Constraint {
  const kind = kindNamed(dialectNamed("scrypto"), name);
  const sides = isNumber ? ["min", "max"] : /String|Array|Map/.test(name) ? ["minLength", "maxLength"] : [];
  const constraint: Record<string, unknown> = {};
  const hasPattern = name === "String" && (given as Constraint)?.pattern instanceof RegExp;
  const keys = [...sides, "message", ...(hasPattern ? ["pattern"] : [])];
  for (const [key, value] of checkKeys(given, keys, `a constraint that suits ${name}`)) {
    constraint[key] = !sides.includes(key)
      ? value
      : kind.scale
        ? canonicalDecimal(`${value}`, kind)
        : toInteger(value, isNumber ? kind : handleLayout);
  }
  return constraint;
}

/** An integer as it is, and a decimal's text as a count of the smallest unit that any decimal has. */
function exact(number: unknown): number | bigint {
  return typeof number === "string" ? unitsOf(number, 36) : (number as number);
}

/** The code points of a text, or the members of a collection. A Manifest's placeholder has no length. */
function lengthOf(value: unknown): number {
  if (typeof value === "string") return value.replace(/[\udc00-\udfff]/g, "").length;
  return (value as Set<unknown>)?.size ?? (value as unknown[])?.length;
}

/**
 * The same codec with limits on its values, which hold when reading and when writing. Unlike bounds, they are no part
 * of its type. Those of an earlier `constrain` hold too.
 */
export function constrain<T, I, J = unknown>(
  codec: AnyCodec<T, I, J>,
  given: NoInfer<ConstraintFor<J>>,
): MiniCodec<T, I, J> {
  return mapped(codec, (inner, { type: { kind }, constraints = [] }) => {
    const isNumber = /\d|Decimal/.test(kind);
    const constraint = defining(() => normalised(kind, isNumber, given));
    const { minLength, maxLength, min = minLength, max = maxLength, pattern, message } = constraint;
    if (typeof (message ?? "") !== "string") expected("INVALID_DEFINITION", "a message as text", message);
    const [least, most] = [min, max].map(exact);
    if (least > most) fail("INVALID_DEFINITION", `the minimum ${min} is above the maximum ${max}`);
    const refuse = (wanted: string, found: unknown) =>
      message ? fail("RULE_VIOLATION", message) : expected("RULE_VIOLATION", wanted, found);
    const decode = (value: unknown) => {
      const found = isNumber ? value : lengthOf(value);
      const measure = exact(found);
      if (measure < least || measure > most) {
        refuse(`a ${isNumber ? "value" : "length"} ${describeBounds(min as number, max as number)}`, found);
      }
      if (pattern && (value as string).search(pattern) < 0) refuse(`text that matches ${pattern}`, value);
      // A custom codec's own values come after the check, so a constraint always speaks of what is stored.
      return inner.decode(value);
    };
    return { constraints: [...constraints, constraint], mapping: { ...inner, decode } };
  });
}
