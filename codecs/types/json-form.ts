// From the arguments of a builder to the type of its plain JSON. A value's type does not settle that: a bounded U64 is
// a number, a list of U8 is hex, and a map of decimals is no object. So a codec's type carries a form, which builders
// only nest, and which is turned into JSON when a program asks for it.

import type { PlainJson, ProgrammaticJson } from "../../renderers/json/json-types.js";
import type { Dialect } from "../../src/kinds.js";
import type { Value } from "../../src/value.js";
import type { Choice } from "./choice.js";

/** What the compiler knows of a codec's plain JSON. No such value exists; `InferJson` gives the JSON's type. */
export interface JsonForm<Kind extends string, Of = unknown> {
  /** The sort of type. */
  readonly "~form": Kind;
  /** Its parts. */
  readonly of: Of;
}

/** The form of a `Codec<T, Input, Json>`, whose `Json` may be a form, the JSON's own type, or left out. */
export type Form<T, Json> = unknown extends Json
  ? JsonForm<"value", T>
  : [Json] extends [JsonForm<string>]
    ? Json
    : JsonForm<"stated", Json>;

/**
 * The form of an `optional`. Like that of a `custom`, it decides whether an Option around it spells `Some` out.
 *
 * @hidden
 */
export type OptionalForm<T, Json> = JsonForm<"option", Form<T, Json>> & {
  isOptional: true;
  mayLack: true;
  custom: true;
};

/**
 * The form of a `withDefault`.
 *
 * @hidden
 */
export type DefaultForm<T, Json> = Form<T, Json> & { hasDefault: true };

/**
 * The form of the JSON that is read, which may lack the fields that have a default.
 *
 * @hidden
 */
export type InputForm<F> =
  F extends JsonForm<infer Kind, infer Of>
    ? (Kind extends "fields" | "keyed" | "enum" | "option" | "array" | "map"
        ? JsonForm<Kind, InputForm<Of>> & Omit<F, keyof JsonForm<Kind>>
        : F) &
        (F extends { hasDefault: true } ? { mayLack: true } : unknown)
    : { [K in keyof F]: InputForm<F[K]> };

/**
 * The same keys, which an editor shows spelt out.
 *
 * @hidden
 */
export type Flat<T> = { [K in keyof T]: T[K] } & {};

/**
 * What `bounded` may be called on. Where the compiler does not know the form, or has a union of codecs, that is `any`.
 *
 * @hidden
 */
// biome-ignore lint/suspicious/noExplicitAny: in the intersection that a union's call makes, only `any` gives way
export type Boundable<Json> = { yes: any; no: "this codec cannot have bounds; see s.constrain" }[Choice<
  unknown extends Json ? unknown : [Json] extends [JsonForm<WithoutBounds>] ? true : unknown,
  true,
  "yes",
  "no"
>];

/** The forms of the codecs that take no bounds. */
export type WithoutBounds = "decimal" | "fields" | "keyed" | "enum" | "option" | "address" | "own" | "any";

/** Whether the digits are at most `Most`. The first pair that differs decides, unless the lengths do. */
type AtMost<Digits, Most = "9007199254740991", Verdict = "even"> = Digits extends `${infer D}${infer Rest}`
  ? Most extends `${infer M}${infer MostRest}`
    ? AtMost<
        Rest,
        MostRest,
        [Verdict, D] extends ["even", Exclude<D, M>]
          ? "0123456789" extends `${string}${D}${string}${M}${string}`
            ? "below"
            : "above"
          : Verdict
      >
    : false
  : [Most, Verdict] extends ["", "above"]
    ? false
    : true;

/** A bound that is a `number` is safe, or the builder would refuse it. */
type IsSafe<Bound, IfAbsent> = Bound extends number
  ? true
  : Bound extends bigint
    ? bigint extends Bound
      ? boolean
      : AtMost<`${Bound}` extends `-${infer Digits}` ? Digits : `${Bound}`>
    : IfAbsent;

type Side<B, Name> = Name extends keyof B ? B[Name] : undefined;

type WideJson<MinIsSafe, MaxIsSafe> = MinIsSafe extends true ? (MaxIsSafe extends true ? number : string) : string;

/**
 * The form that a codec has under the bounds `B`.
 *
 * @hidden
 */
export type BoundedForm<Json, B> = [Json] extends [JsonForm<infer Kind extends "signed" | "unsigned">]
  ? JsonForm<
      Kind,
      WideJson<IsSafe<Side<B, "min">, Kind extends "unsigned" ? true : false>, IsSafe<Side<B, "max">, false>>
    > &
      (Json extends { hasDefault: true } ? { hasDefault: true } : unknown)
  : Json;

/** With no form, all that the values allow. It cannot see through an `s.custom`. */
type JsonOfValue<T, D extends Dialect> = unknown extends T
  ? PlainJson
  : [Value] extends [T]
    ? ProgrammaticJson<D> | Extract<T, null>
    : JsonOfEachValue<T, D>;

type JsonOfEachValue<T, D extends Dialect> = T extends null | boolean | number | string
  ? T
  : T extends bigint
    ? string | number
    : T extends Uint8Array
      ? string
      : T extends ReadonlyMap<infer K, infer V>
        ? (K extends string ? { [key: string]: JsonOfValue<V, D> } : never) | EntriesOfValue<K, V, D>
        : T extends ReadonlySet<infer E>
          ? ListOfValue<E, D>
          : T extends readonly (infer E)[]
            ? E[] extends T
              ? ListOfValue<E, D>
              : { -readonly [K in keyof T]: JsonOfValue<T[K], D> }
            : T extends { version: infer N extends number; content: infer Content; upgradeInPlace: unknown }
              ? { variant: `V${N}`; value: JsonOfValue<Content, D> }
              : [Extract<T[keyof T], CallableFunction>] extends [never]
                ? { -readonly [K in keyof T]: JsonOfValue<T[K], D> }
                : PlainJson;

type EntriesOfValue<K, V, D extends Dialect> = { key: JsonOfValue<K, D>; value: JsonOfValue<V, D> }[];

type ListOfValue<E, D extends Dialect> = JsonOfValue<E, D>[] | ([E] extends [number] ? string : never);

type InManifest<D, Then, Else = never> = D extends "manifest" ? Then : Else;

type BytesJson<D> = string | InManifest<D, { kind: "Blob"; value: string }>;

/** An empty array or map that declares unusual kinds for members of the form `F`. */
type EmptyJson<F, D extends Dialect, Kind> = F extends
  | JsonForm<"any">
  | InManifest<D, JsonForm<"own" | "bytes"> | JsonForm<"array", JsonForm<"own" | "byte">>>
  ? Extract<ProgrammaticJson<D>, { kind: Kind }>
  : never;

type ArrayJson<F, D extends Dialect> = [F] extends [JsonForm<"byte">]
  ? BytesJson<D>
  :
      | JsonOfForm<F, D>[]
      | EmptyJson<F, D, "Array" | "Bytes">
      | (F extends JsonForm<"value", number> ? string : never)
      | (F extends JsonForm<"own">
          ? InManifest<D, { kind: "Expression"; value: "ENTIRE_WORKTOP" | "ENTIRE_AUTH_ZONE" }>
          : never);

type MapLayout<K, D> =
  K extends JsonForm<"text">
    ? "object"
    : K extends JsonForm<"address"> | JsonForm<"own">
      ? InManifest<D, K extends JsonForm<"own"> ? "list" : "object" | "list", "object">
      : K extends JsonForm<"value", infer T>
        ? "list" | (string extends T ? "object" : never)
        : "list";

type MapJson<K, V, D extends Dialect> =
  | ("object" extends MapLayout<K, D> ? { [key: string]: JsonOfForm<V, D> } : never)
  | ("list" extends MapLayout<K, D> ? { key: JsonOfForm<K, D>; value: JsonOfForm<V, D> }[] : never)
  | EmptyJson<K | V, D, "Map">;

type FieldsJson<F, D extends Dialect> = { -readonly [K in keyof F]: JsonOfForm<F[K], D> } & {};

type KeyedJson<F, D extends Dialect> = Flat<
  { -readonly [K in keyof F as F[K] extends { mayLack: true } ? never : K]: JsonOfForm<F[K], D> } & {
    -readonly [K in keyof F as F[K] extends { mayLack: true } ? K : never]?: JsonOfForm<
      F[K] extends { isOptional: true; of: infer Content } ? Content : F[K],
      D
    >;
  }
>;

type VariantJson<Name, F, D extends Dialect> = F extends readonly []
  ? { variant: Name }
  : { variant: Name; value: F extends readonly [infer Only] ? JsonOfForm<Only, D> : FieldsJson<F, D> };

type OptionJson<Content> = PlainJson extends Content
  ? Content
  : (null extends Content ? { variant: "Some"; value: Content } : Content) | null;

/**
 * The plain JSON of a form, in a dialect.
 *
 * @hidden
 */
export type JsonOfForm<F, D extends Dialect> =
  F extends JsonForm<infer Kind, infer Of>
    ? Kind extends "stated" | "signed" | "unsigned"
      ? Of
      : Kind extends "fields"
        ? FieldsJson<Of, D>
        : Kind extends "keyed"
          ? KeyedJson<Of, D>
          : Kind extends "enum"
            ? { [Name in keyof Of]: VariantJson<Name, Of[Name], D> }[keyof Of]
            : Kind extends "option"
              ? OptionJson<JsonOfForm<Of, D>>
              : Kind extends "array"
                ? ArrayJson<Of, D>
                : Kind extends "map"
                  ? Of extends [infer K, infer V]
                    ? MapJson<K, V, D>
                    : never
                  : Kind extends "value"
                    ? JsonOfValue<Of, D>
                    : LeafJson<Of, D>[Kind & keyof LeafJson<Of, D>]
    : never;

type LeafJson<Handle, D extends Dialect> = {
  any: ProgrammaticJson<D>;
  byte: number;
  bytes: BytesJson<D>;
  decimal: string;
  text: string;
  address: string | InManifest<D, { kind: "Address"; value: number }>;
  own: InManifest<D, Handle extends string ? { kind: Handle; value: number } : never, string>;
};
