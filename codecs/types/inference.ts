// From the arguments of a builder to the types of its values.

import type { AnyCodec, Codec, FormOf, Infer, InferInput } from "../codec.js";
import type { Placeholder } from "../values.js";
import type { JsonForm } from "./json-form.js";

/** The codecs of some fields: a list, or an object where the fields have names. */
export type FieldCodecs = readonly Codec<unknown>[] | { readonly [name: string]: Codec<unknown> };

/**
 * `FieldCodecs` of either sort.
 *
 * @hidden
 */
export type AnyFieldCodecs = readonly AnyCodec<unknown>[] | { readonly [name: string]: AnyCodec<unknown> };

/** A variant with an explicit id, from `s.variant`. */
export interface NumberedVariant<F extends AnyFieldCodecs = FieldCodecs> {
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

/** The forms of the plain JSON of some fields. */
export type FieldForms<F> = { -readonly [K in keyof F]: FormOf<F[K]> } & {};

/** The form of an enum's plain JSON. That goes by the type alone, so an enum that spells out Rust's `Option` is one. */
export type EnumForm<V, Name = string> = [Name, keyof V, V] extends [
  "Option",
  "None" | "Some",
  { None: readonly []; Some: readonly [infer Content] },
]
  ? JsonForm<"option", FormOf<Content>>
  : JsonForm<"enum", { [K in keyof V]: FieldForms<V[K] extends NumberedVariant<infer F> ? F : V[K]> }>;

/** The form of a versioned type's plain JSON, in which version 1 is the variant `V1`. */
export type VersionsForm<V> = JsonForm<"enum", { [N in keyof V & number as `V${N}`]: [FormOf<V[N]>] }>;

/** An Option of a codec. Around an `s.custom`, its base decides whether `Some` is spelled out, and not its values. */
export type OptionOf<T, Json> = [Json] extends [{ custom: true }]
  ? (Json extends JsonForm<"option"> ? { variant: "Some"; value: T } : T) | null
  : OptionValue<T>;
