// The types of application data. A struct with a key that may be left out has overloads and types of its own: one
// type for both would stay unresolved in generic code, where the compiler cannot tell whether a field is optional.

import type { Codec, FormOf, MiniCodec } from "../codec.js";
import type {
  AnyFieldCodecs,
  EnumForm,
  EnumInput,
  EnumValue,
  FieldForms,
  FieldInputs,
  FieldValues,
  NumberedVariant,
} from "./inference.js";
import type { Flat, Form, JsonForm, WithoutBounds } from "./json-form.js";

/** Both sorts of codec, of which a builder's signature picks its own. */
interface Sorts<T, Input, Json> {
  s: Codec<T, Input, Json>;
  mini: MiniCodec<T, Input, Json>;
}

type Mark = { isOptional: true } | { hasDefault: true };

/** The keys of the fields that have the mark. An `s.custom` around one has values of its own, which decide too. */
type KeysWith<F, Which, Values> = {
  [K in keyof F]: FormOf<F[K]> extends Which ? (undefined extends Values[K & keyof Values] ? K : never) : never;
}[keyof F];

type KeyedValues<F, Values = FieldValues<F>, Keys = KeysWith<F, { isOptional: true }, Values>> = Flat<
  Omit<Values, Keys & string> & { [K in Keys & keyof Values]?: Exclude<Values[K], undefined> }
>;

type KeyedInputs<F, Inputs = FieldInputs<F>, Keys = KeysWith<F, Mark, Inputs>> = Flat<
  Omit<Inputs, Keys & string> & { readonly [K in Keys & keyof Inputs]?: Inputs[K] }
>;

/** `unknown` if a named field is optional or has a default, and else `never`, so that the next overload is tried. */
export type HasKeyed<F> = F extends readonly unknown[]
  ? never
  : { [K in keyof F]: FormOf<F[K]> extends Mark ? unknown : never }[keyof F];

/** A struct, some of whose keys may be left out. */
export type KeyedStruct<F> = Sorts<KeyedValues<F>, KeyedInputs<F>, JsonForm<"keyed", FieldForms<F>>>;

type FieldsOf<Variant> = Variant extends NumberedVariant<infer F> ? F : Variant;

export type AnyVariants = Record<string, AnyFieldCodecs | NumberedVariant<AnyFieldCodecs>>;

export type HasKeyedVariant<V> = { [K in keyof V]: HasKeyed<FieldsOf<V[K]>> }[keyof V];

/** Named fields have the values and the plain JSON that one struct would have in their place. */
type AsStructs<V> = {
  [K in keyof V]: unknown extends HasKeyed<FieldsOf<V[K]>> ? [KeyedStruct<FieldsOf<V[K]>>["mini"]] : V[K];
};

/** An enum, some of whose variants' keys may be left out. */
export type KeyedEnum<V> = Sorts<EnumValue<AsStructs<V>>, EnumInput<AsStructs<V>>, EnumForm<AsStructs<V>>>;

/** The forms of a struct's fields, also where its codec's type has been written out. */
type FormsIn<T, J> =
  Form<T, J> extends JsonForm<infer Kind, infer Of>
    ? Kind extends "fields" | "keyed"
      ? Of
      : { [K in keyof Of]: JsonForm<Kind, Of[K]> }
    : never;

/** A struct with only the fields `K`. */
export type Only<T, I, J, K> = Sorts<
  Flat<Pick<T, K & keyof T>>,
  Flat<Pick<I, K & keyof I>>,
  JsonForm<"keyed", Flat<Pick<FormsIn<T, J>, K & keyof FormsIn<T, J>>>>
>;

/** A struct with the fields `F` too. */
export type Extended<T, I, J, F> = Sorts<
  Flat<Omit<T, keyof F> & KeyedValues<F>>,
  Flat<Omit<I, keyof F> & KeyedInputs<F>>,
  JsonForm<"keyed", Flat<Omit<FormsIn<T, J>, keyof F> & FieldForms<F>>>
>;

interface ValueLimits {
  /** The least integer or decimal allowed. */
  min: number | bigint | string;
  /** The greatest. */
  max: number | bigint | string;
  /** The fewest code points of a text, or members of a collection. */
  minLength: number;
  /** The most. */
  maxLength: number;
  /** What some part of a text must match. */
  pattern: RegExp;
  /** What a refusal says, in place of the usual reason. */
  message: string;
}

type Lengths = "minLength" | "maxLength";

type KeysFor<J> =
  J extends JsonForm<"text">
    ? Lengths | "pattern"
    : J extends JsonForm<"array" | "bytes" | "map">
      ? Lengths
      : J extends JsonForm<"decimal"> | Integers
        ? "min" | "max"
        : J extends JsonForm<WithoutBounds>
          ? never
          : keyof ValueLimits;

type Integers = JsonForm<"signed" | "unsigned" | "byte"> | JsonForm<"stated", number> | number;

/** What `constrain` takes for a codec of the form `J`. Only a decimal's limits may be text. */
export type ConstraintFor<J> = {
  readonly [K in KeysFor<J> | "message"]?:
    | ([K, J] extends ["min" | "max", Integers] ? number | bigint : ValueLimits[K])
    | undefined;
};
