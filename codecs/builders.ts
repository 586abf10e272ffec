import type { Type } from "../schema/type.js";
import { builderNames } from "../schema/well-known.js";
import type { AnyCodec, Codec } from "./codec.js";
import type { DataBuilders } from "./data/builders.js";
import { constrain } from "./data/constrain.js";
import { describe } from "./data/describe.js";
import { optional } from "./data/optional.js";
import { refine } from "./data/refine.js";
import { extend, omit, pick } from "./data/reshape.js";
import { withDefault } from "./data/with-default.js";
import { array } from "./kinds/array.js";
import { bytesOf } from "./kinds/bytes.js";
import { custom } from "./kinds/custom.js";
import { enumeration, result, variant } from "./kinds/enum.js";
import { from } from "./kinds/from.js";
import { lazy } from "./kinds/lazy.js";
import { option } from "./kinds/option.js";
import { struct, tuple } from "./kinds/struct.js";
import { map, set } from "./kinds/table.js";
import type {
  AnyFieldCodecs,
  ArrayInput,
  EnumForm,
  EnumInput,
  EnumValue,
  FieldForms,
  FieldInputs,
  FieldValues,
  NumberedVariant,
  OptionOf,
} from "./types/inference.js";
import type { Form, JsonForm } from "./types/json-form.js";
import type { ResultValue } from "./values.js";
import type { BytesCodec, WellKnownCodecs } from "./well-known-codecs.js";
import { withMethods } from "./with-methods.js";

/** The functions of `s` that make a codec from others. */
export interface Builders {
  /** A list. `s.array(s.u8)` has the same bytes as `s.bytes`, but is a `number[]`. */
  array<T, I, J = unknown>(element: AnyCodec<T, I, J>): Codec<T[], ArrayInput<I>, JsonForm<"array", Form<T, J>>>;
  /** A `Set`, written as an Array. A repeated element is refused. */
  set<T, I, J = unknown>(
    element: AnyCodec<T, I, J>,
  ): Codec<Set<T>, ReadonlySet<I> | readonly I[], JsonForm<"array", Form<T, J>>>;
  /** A `Map`, in the order of the bytes. A repeated key is refused. */
  map<K, KI, V, VI, KJ = unknown, VJ = unknown>(
    key: AnyCodec<K, KI, KJ>,
    value: AnyCodec<V, VI, VJ>,
  ): Codec<
    Map<K, V>,
    ReadonlyMap<KI, VI> | readonly (readonly [KI, VI])[],
    JsonForm<"map", [Form<K, KJ>, Form<V, VJ>]>
  >;
  /** A `Uint8Array` whose bytes are of a U8 with a name or bounds. */
  bytesOf(element: AnyCodec<number>): BytesCodec;
  /** A tuple, as a list of fixed length. */
  tuple<const F extends readonly AnyCodec<unknown>[]>(
    fields: F,
  ): Codec<FieldValues<F>, FieldInputs<F>, JsonForm<"fields", FieldForms<F>>>;
  /** A tuple with a type name. */
  tuple<const F extends readonly AnyCodec<unknown>[]>(
    name: string,
    fields: F,
  ): Codec<FieldValues<F>, FieldInputs<F>, JsonForm<"fields", FieldForms<F>>>;
  /** A struct without a type name. */
  struct<F extends Record<string, AnyCodec<unknown>>>(
    fields: F,
  ): Codec<FieldValues<F>, FieldInputs<F>, JsonForm<"fields", FieldForms<F>>>;
  /** A struct, as an object with exactly these keys. Their order here is that of the bytes. */
  struct<F extends Record<string, AnyCodec<unknown>>>(
    name: string,
    fields: F,
  ): Codec<FieldValues<F>, FieldInputs<F>, JsonForm<"fields", FieldForms<F>>>;
  /**
   * An enum, as `{ variant, value }`. Ids count up from 0, or from the last `s.variant`.
   *
   * @example
   * ```ts
   * s.enum("Status", { Idle: [], Paid: [s.u32], Moved: { to: s.string }, Lost: s.variant(9, []) });
   * ```
   */
  enum<const V extends Record<string, AnyFieldCodecs | NumberedVariant<AnyFieldCodecs>>, Name extends string = string>(
    name: Name,
    variants: V,
  ): Codec<EnumValue<V>, EnumInput<V>, EnumForm<V, Name>>;
  /** Gives one of the variants of `s.enum` an explicit id. */
  variant<const F extends AnyFieldCodecs>(id: number, fields: F): NumberedVariant<F>;
  /** Rust's `Option`, as the content or `null`. When it holds an Option, the outer one is `{ variant: "Some", value }`. */
  option<T, I, J = unknown>(
    content: AnyCodec<T, I, J>,
  ): Codec<OptionOf<T, J>, OptionOf<I, J>, JsonForm<"option", Form<T, J>>>;
  /** Rust's `Result`. */
  result<T, TI, E, EI, TJ = unknown, EJ = unknown>(
    ok: AnyCodec<T, TI, TJ>,
    err: AnyCodec<E, EI, EJ>,
  ): Codec<ResultValue<T, E>, ResultValue<TI, EI>, JsonForm<"enum", { Ok: [Form<T, TJ>]; Err: [Form<E, EJ>] }>>;
  /**
   * A codec that is not defined yet, for recursion.
   *
   * @example
   * ```ts
   * type Tree = { children: Tree[] };
   * const Tree: Codec<Tree> = s.struct("Tree", { children: s.array(s.lazy(() => Tree)) });
   * ```
   */
  lazy<T, I, J = unknown>(codec: () => AnyCodec<T, I, J>): Codec<T, I, J>;
  /**
   * The same bytes and JSON as `base`, with values of your own. What the mapping throws becomes a `SborError`.
   *
   * @example
   * ```ts
   * const When = s.custom(s.instant, { decode: (n) => new Date(Number(n) * 1000), encode: (d) => Math.floor(+d / 1000) });
   * ```
   */
  custom<T, I, J, Own, const Encoded extends I>(
    base: AnyCodec<T, I, J>,
    mapping: { decode: (value: T) => Own; encode: (value: Own) => Encoded },
  ): Codec<Own, Own, Form<T, J> & { custom: true }>;
  /** The codec of a loaded type. `T` is the caller's claim about its values, and is not checked. */
  from<T = unknown>(type: Type): Codec<T>;
}

/** The codecs and the builders of `sbor-ts/mini`, with the methods added. */
function makeAll(): WellKnownCodecs & DataBuilders & Builders {
  const all: Record<string, unknown> = { variant };
  for (const [type, name] of builderNames()) all[name] = withMethods(from(type));
  const builders = {
    array,
    set,
    map,
    bytesOf,
    tuple,
    struct,
    enum: enumeration,
    option,
    result,
    lazy,
    custom,
    from,
    optional,
    withDefault,
    constrain,
    refine,
    describe,
    extend,
    pick,
    omit,
  };
  for (const [name, build] of Object.entries<(...given: never[]) => AnyCodec<unknown>>(builders)) {
    all[name] = (...given: never[]) => withMethods(build(...given));
  }
  return all as never;
}

/**
 * Builds typed codecs.
 *
 * @example
 * ```ts
 * const Foo = s.struct("Foo", { bar: s.u8, baz: s.option(s.u64) });
 * type Foo = Infer<typeof Foo>; // { bar: number; baz: bigint | null }
 * Foo.decode(Foo.encode({ bar: 42, baz: null }));
 * ```
 */
export const s: WellKnownCodecs & DataBuilders & Builders = /* @__PURE__ */ makeAll();
