// A new struct from the fields of another.

import type { Fields } from "../../schema/type.js";
import { checkedName } from "../../schema/validity.js";
import { expected, fail } from "../../src/error.js";
import type { AnyCodec } from "../codec.js";
import { codecOf, type Definition, definitionOf, entriesOf, settled, type UntypedCodec } from "../core/definition.js";
import { tupleOf } from "../kinds/struct.js";
import type { Extended, Only } from "../types/data.js";

function fieldsIn(codec: unknown): [name: string, codec: unknown][] {
  const { type, parts, mapping } = settled(definitionOf(codec));
  // A mapping is for the whole struct, and would be dropped without a word.
  const names = mapping ? undefined : (type as Fields).fieldNames;
  if (!names) fail("INVALID_DEFINITION", "expected a struct without custom, refine or withDefault");
  return names.map((name, i) => [name, codecOf((parts as Definition[])[i])]);
}

function structOf(name: string, fields: [string, unknown][]): UntypedCodec {
  return codecOf(tupleOf(checkedName(name), Object.fromEntries(fields)));
}

function filtered(codec: unknown, name: string, keys: readonly string[], isKept: boolean): UntypedCodec {
  const fields = fieldsIn(codec);
  if (!Array.isArray(keys)) expected("INVALID_DEFINITION", "a list of the struct's fields", keys);
  for (const key of keys) {
    if (!fields.some(([name]) => name === key)) expected("INVALID_DEFINITION", "a field of the struct", key);
  }
  return structOf(
    name,
    fields.filter(([name]) => keys.includes(name) === isKept),
  );
}

/** A struct with more fields after those of another. A field that is already there is replaced in its place. */
export function extend<T, I, J, F extends Record<string, AnyCodec<unknown>>>(
  base: AnyCodec<T, I, J>,
  name: string,
  fields: F,
): Extended<T, I, J, F>["mini"] {
  return structOf(name, [...fieldsIn(base), ...entriesOf(fields, "an object of codecs")]);
}

/** A struct of some of another's fields, in the order that they have there. */
export function pick<T, I, J, K extends keyof T & string>(
  base: AnyCodec<T, I, J>,
  name: string,
  keys: readonly K[],
): Only<T, I, J, K>["mini"] {
  return filtered(base, name, keys, true);
}

/** A struct without some of another's fields. */
export function omit<T, I, J, K extends keyof T & string>(
  base: AnyCodec<T, I, J>,
  name: string,
  keys: readonly K[],
): Only<T, I, J, Exclude<keyof T, K>>["mini"] {
  return filtered(base, name, keys, false);
}
