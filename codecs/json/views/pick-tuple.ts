import { checkFieldCount } from "../../../schema/match.js";
import { expected } from "../../../src/error.js";
import type { JsonReader } from "../../codec.js";
import { type AnyPicked, childrenOf, makeView, type PickedValue, type Read, readAt, readOf } from "./view.js";

/**
 * A view of a tuple, with a part for each field in order. In `pickVariants` it reads all of a variant's fields.
 *
 * @example
 * ```ts
 * pickTuple([s.resourceAddress, pickFields({ amount: anyDecimal })]);
 * ```
 */
export function pickTuple<const P extends readonly AnyPicked[]>(
  parts: P,
): JsonReader<{ -readonly [K in keyof P]: PickedValue<P[K]> }> {
  if (!Array.isArray(parts)) expected("INVALID_DEFINITION", "a list of codecs or views", parts);
  const reads = Array.from(parts, readOf);
  const read: Read = (json, options) => {
    const fields = childrenOf(json, "Tuple", "fields");
    checkFieldCount({ fields: reads as never }, fields.length);
    return reads.map((readField, i) => readAt([`${i}`], readField, fields[i], options));
  };
  read.readsAllFields = true;
  return makeView(read);
}

/** A view of an array, for where `[part]` cannot stand: at the root, and inside another array. */
export function pickArray<const P extends AnyPicked>(element: P): JsonReader<PickedValue<P>[]> {
  return makeView(readOf([element]));
}
