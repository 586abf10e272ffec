// The ranges that a type's rule and a codec's constraints leave together. They may leave nothing, with `min > max`.

import type { Definition } from "../../../codecs/core/definition.js";
import { boundsOf } from "../../../schema/evolution/graph/outline.js";
import type { Kind } from "../../../src/kinds.js";
import { integerRange } from "../../../src/scalars/integer.js";

/** An integer as it is, and a decimal's text as a count of its smallest unit. */
export function unitsOf(number: number | bigint | string, { scale }: Kind): bigint {
  const [whole, places = ""] = `${number}`.split(".");
  return BigInt(whole + places.padEnd(scale, "0"));
}

/** The least and the greatest integer, or units of a decimal. */
export function rangeOf({ type, constraints = [] }: Definition, kind: Kind): [min: bigint, max: bigint] {
  let [least, most] = type.rule ? boundsOf(type) : integerRange(kind);
  for (const { min, max } of constraints) {
    if (min !== undefined && unitsOf(min, kind) > least) least = unitsOf(min, kind);
    if (max !== undefined && unitsOf(max, kind) < most) most = unitsOf(max, kind);
  }
  return [least, most];
}

/** The least and the greatest length of a string or a collection. */
export function lengthsOf({ type, constraints = [] }: Definition): [min: number, max: number] {
  const [min, max] = boundsOf(type).map(Number);
  return [
    Math.max(min, ...constraints.map(({ minLength = min }) => minLength)),
    Math.min(max, ...constraints.map(({ maxLength = max }) => maxLength)),
  ];
}
