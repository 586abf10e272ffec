// What the parts of a typed value count towards `maxValues`. Every typed reader and writer counts by these, so
// that what one writes the other reads.

import type { Fields, Type } from "../../schema/type.js";
import { SMALL_WEIGHT } from "../../src/limits.js";
import { notesOf } from "./style.js";

/** An engine keeps an object of more keys than this as a hash table, in which no field is cheap. */
const MOST_CHEAP_FIELDS = 127;

const smallKinds = ["Bool", "U8", "U16", "U32", "I8", "I16", "I32"];

/** One element of a list, without what it holds. */
export function elementWeight(type: Type): number {
  return smallKinds.includes(type.kind) && !notesOf(type).mapping ? SMALL_WEIGHT : 1;
}

/** All the fields of a tuple, struct or variant, without what they hold. */
export function fieldsWeight({ fields, fieldNames }: Fields): number {
  if (fieldNames && fields.length > MOST_CHEAP_FIELDS) return fields.length;
  return fields.reduce((sum, field) => sum + elementWeight(field), 0);
}
