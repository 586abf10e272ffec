// The data that Rust's serde hands to a format, which is all that the JSON and MessagePack envelopes store.

import type { Context } from "../../../codecs/options.js";
import type { TupleType } from "../../../schema/type.js";
import { dialectNamed } from "../../../src/kinds.js";
import { exceeded, type ResolvedLimits } from "../../../src/limits.js";

/** An integer is a `number` while that is safe. */
export type Serde = null | boolean | number | bigint | string | Uint8Array | Serde[] | Map<Serde, Serde>;

export interface SerdeContext extends Context {
  /** serde_json and rmp-serde differ over structs, map keys and 128-bit integers. */
  readonly format: "json" | "msgpack";
}

/** A named tuple of one field, which serde writes as that field alone. */
export function isNewtype({ name, fields, fieldNames }: TupleType): boolean {
  return name !== undefined && fields.length === 1 && !fieldNames;
}

export function maxDepthOf({ limits, dialect }: Context): number {
  return limits.maxDepth ?? dialectNamed(dialect).maxDepth;
}

/** What a value counts towards `maxValues` without its children, by the memory that it takes. */
export function weightOf(data: Serde): number {
  return typeof data === "object" && data !== null ? 4 : 1;
}

/** Gives a function that adds up values, and refuses too many. */
export function valueCounter(limits: ResolvedLimits): (weight: number, offset?: number) => void {
  let held = 0;
  return (weight, offset) => {
    held += weight;
    if (held > limits.maxValues) exceeded("maxValues", limits, offset);
  };
}
