import type { Type } from "./type.js";

/** What was given to `constrain`. `min` and `max` are values of the type: a `number`, a `bigint` or a decimal's text. */
export interface Constraint {
  readonly min?: number | bigint | string;
  readonly max?: number | bigint | string;
  /** In the code points of a text, or the members of a collection. */
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly pattern?: RegExp;
  readonly message?: string;
}

/** An integer as it is, and a decimal's text as a count of units of `scale` decimal places. */
export function unitsOf(number: number | bigint | string, scale = 0): bigint {
  const [whole, places = ""] = `${number}`.split(".");
  return BigInt(whole + places.padEnd(scale, "0"));
}

/** The values or the lengths that lie within `outer` and within every constraint. There may be none, with `min > max`. */
export function narrowed({ constraints = [] }: DataNotes, outer: [bigint, bigint], scale = 0): [bigint, bigint] {
  let [least, most] = outer;
  for (const { minLength, maxLength, min = minLength, max = maxLength } of constraints) {
    if (min !== undefined && unitsOf(min, scale) > least) least = unitsOf(min, scale);
    if (max !== undefined && unitsOf(max, scale) < most) most = unitsOf(max, scale);
  }
  return [least, most];
}

/** A default or an example, as the function that writes its JSON. It takes the options of `toJson`. */
export type StatedValue = (options?: object) => unknown;

/** What the renderers need to know of a codec's values. None of it is part of the type, or of a schema file. */
export interface DataNotes {
  /** What an Array is read as, if that is not a list. */
  readonly style?: "bytes" | "set" | undefined;
  /** It is an Option whose key is left out for `None`. */
  readonly isOptional?: boolean;
  readonly default?: StatedValue;
  /** All of them hold. The outermost is last. A codec with a `refine` has this too, if only as an empty list. */
  readonly constraints?: readonly Constraint[];
  readonly description?: string;
  readonly examples?: readonly StatedValue[];
}

/** What is known of a type besides what a schema says of its values. */
export interface Notes {
  /** The definition of the codec that made it, which says what JavaScript values stand for it. */
  readonly definition?: DataNotes;
  /** It is an entry of a schema. Two entries are two types to Rust, even where they are alike. */
  readonly isListed?: boolean | undefined;
  /** It is the array of a set, which Rust lists apart from a list of the same elements. */
  readonly isSet?: boolean | undefined;
  /**
   * A file lists an enum's variants twice, once with their fields and once with their names. The order
   * of the second list means nothing, and is kept only so that the file is written back as it was.
   */
  readonly variantNameOrder?: readonly number[] | undefined;
}

/** A registered symbol, so that a second copy of the library, such as its CommonJS build, reads the same notes. */
const NOTES = /* @__PURE__ */ Symbol.for("sbor-ts.type");

export function notesOf(type: Type): Notes {
  return (type as { [NOTES]?: Notes })[NOTES] ?? {};
}

/**
 * Notes are not enumerable, so a type compares, prints and is copied as it would be without them. They are
 * configurable, or the proxy that a UI framework puts around its state could not read them.
 */
export function noted(type: Type, notes: Notes): Type {
  return Object.defineProperty(type, NOTES, { value: notes, configurable: true });
}
