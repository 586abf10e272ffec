// From the arguments of a builder to the types of its values.

import type { Codec, Infer, InferInput } from "./codec.js";
import type { Placeholder } from "./values.js";

/** The codecs of some fields: a list, or an object where the fields have names. */
export type FieldCodecs = readonly Codec<unknown>[] | { readonly [name: string]: Codec<unknown> };

/** A variant with an explicit id, from `s.variant`. */
export interface NumberedVariant<F extends FieldCodecs = FieldCodecs> {
  /** The byte that selects the variant. */
  readonly id: number;
  /** The variant's fields. */
  readonly fields: F;
}

/** The values that some fields are read as. */
export type FieldValues<F> = { -readonly [K in keyof F]: Infer<F[K]> } & {};

/** The values that some fields are written from. */
export type FieldInputs<F> = { readonly [K in keyof F]: InferInput<F[K]> } & {};

/** One variant as a value: no field gives no `value`, and a single field without a name is not wrapped. */
export type VariantValue<Name, Values> = Values extends readonly []
  ? { variant: Name }
  : { variant: Name; value: Values extends readonly [infer Only] ? Only : Values };

/** The union of an object's values. An editor shows it spelt out, and not by this name. */
export type ValuesOf<T> = T extends unknown ? T[keyof T] : never;

/** The values that an enum is read as. */
export type EnumValue<V> = ValuesOf<{
  [K in keyof V]: VariantValue<K, FieldValues<V[K] extends NumberedVariant<infer F> ? F : V[K]>>;
}>;

/** The values that an enum is written from. */
export type EnumInput<V> = ValuesOf<{
  [K in keyof V]: VariantValue<K, FieldInputs<V[K] extends NumberedVariant<infer F> ? F : V[K]>>;
}>;

/** An Option: the content or `null`. Where the content may itself be `null`, `Some` is spelled out. */
export type OptionValue<T> = unknown extends T ? T : (null extends T ? { variant: "Some"; value: T } : T) | null;

/** A list. In a Manifest, an Expression may stand for a list of buckets or proofs. */
export type ArrayInput<I> =
  readonly I[] | (I extends Placeholder<"Bucket" | "Proof"> ? Placeholder<"Expression"> : never);
