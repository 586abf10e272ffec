// A new struct from the fields of another.

import type { Fields } from "../../schema/type.js";
import { expected, fail } from "../../src/error.js";
import type { AnyCodec } from "../codec.js";
import {
  codecOf,
  type Definition,
  definitionOf,
  entriesOf,
  isCodec,
  settled,
  type UntypedCodec,
} from "../core/definition.js";
import { struct } from "../kinds/struct.js";
import type { Extended, Only } from "../types/data.js";

function fieldsIn(codec: unknown): Record<string, UntypedCodec> {
  const { type, parts, mapping } = settled(definitionOf(codec));
  const { fieldNames } = type as Fields;
  // Its mapping is for the whole struct, and would else be dropped without a word.
  if (!fieldNames || mapping) fail("INVALID_DEFINITION", "expected a struct without custom, refine or withDefault");
  return Object.fromEntries(fieldNames.map((name, i) => [name, codecOf((parts as Definition[])[i])]));
}

function filtered(codec: unknown, name: string, keys: readonly string[], isKept: boolean): UntypedCodec {
  const fields = fieldsIn(codec);
  if (!Array.isArray(keys)) expected("INVALID_DEFINITION", "a list of fields", keys);
  for (const key of keys) if (!isCodec(fields[key])) expected("INVALID_DEFINITION", "a field of the struct", key);
  for (const key in fields) if (keys.includes(key) !== isKept) delete fields[key];
  return struct(name, fields);
}

/** A struct with more fields after those of another. A field that is already there is replaced in its place. */
export function extend<T, I, J, F extends Record<string, AnyCodec<unknown>>>(
  base: AnyCodec<T, I, J>,
  name: string,
  fields: F,
): Extended<T, I, J, F>["mini"] {
  const added = Object.fromEntries(entriesOf(fields, "an object of codecs")) as F;
  return struct(name, { ...fieldsIn(base), ...added }) as UntypedCodec;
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
