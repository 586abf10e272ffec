// The ranges that a type's rule and a codec's constraints leave together. They may leave nothing, with `min > max`.

import type { Definition } from "../../../codecs/core/definition.js";
import { boundsOf } from "../../../schema/evolution/graph/outline.js";
import { narrowed } from "../../../schema/notes.js";
import type { Kind } from "../../../src/kinds.js";
import { integerRange } from "../../../src/scalars/integer.js";

/** The least and the greatest integer, or units of a decimal. */
export function rangeOf(definition: Definition, kind: Kind): bigint[] {
  return narrowed(definition, definition.type.rule ? boundsOf(definition.type) : integerRange(kind), kind.scale);
}

/** The least and the greatest length of a string or a collection. */
export function lengthsOf(definition: Definition): number[] {
  return narrowed(definition, boundsOf(definition.type)).map(Number);
}
