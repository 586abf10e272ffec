import { asType, type Type } from "../schema/type.js";
import { expected } from "../src/error.js";
import type { Codec } from "./codec.js";
import { buildEnum, buildFields } from "./define/build-type.js";
import { type ChildType, recipeOf, withMapping } from "./define/recipe.js";
import { type Mapping, noted, type Style } from "./define/style.js";
import type {
  ArrayInput,
  EnumForm,
  EnumInput,
  EnumValue,
  FieldCodecs,
  FieldForms,
  FieldInputs,
  FieldValues,
  NumberedVariant,
  OptionOf,
} from "./inference.js";
import type { Form, JsonForm } from "./json-form.js";
import { makeCodec } from "./make-codec.js";
import type { ResultValue } from "./values.js";
import { type BytesCodec, makeWellKnownCodecs, type WellKnownCodecs } from "./well-known-codecs.js";

/** The functions of `s` that make a codec from others. */
export interface Builders {
  /** A list. `s.array(s.u8)` has the same bytes as `s.bytes`, but is a `number[]`. */
  array<T, I, J = unknown>(element: Codec<T, I, J>): Codec<T[], ArrayInput<I>, JsonForm<"array", Form<T, J>>>;
  /** A `Set`, written as an Array. A repeated element is refused. */
  set<T, I, J = unknown>(
    element: Codec<T, I, J>,
  ): Codec<Set<T>, ReadonlySet<I> | readonly I[], JsonForm<"array", Form<T, J>>>;
  /** A `Map`, in the order of the bytes. A repeated key is refused. */
  map<K, KI, V, VI, KJ = unknown, VJ = unknown>(
    key: Codec<K, KI, KJ>,
    value: Codec<V, VI, VJ>,
  ): Codec<
    Map<K, V>,
    ReadonlyMap<KI, VI> | readonly (readonly [KI, VI])[],
    JsonForm<"map", [Form<K, KJ>, Form<V, VJ>]>
  >;
  /** A `Uint8Array` whose bytes are of a U8 with a name or bounds. */
  bytesOf(element: Codec<number>): BytesCodec;
  /** A tuple, as a list of fixed length. */
  tuple<const F extends readonly Codec<unknown>[]>(
    fields: F,
  ): Codec<FieldValues<F>, FieldInputs<F>, JsonForm<"fields", FieldForms<F>>>;
  /** A tuple with a type name. */
  tuple<const F extends readonly Codec<unknown>[]>(
    name: string,
    fields: F,
  ): Codec<FieldValues<F>, FieldInputs<F>, JsonForm<"fields", FieldForms<F>>>;
  /** A struct without a type name. */
  struct<F extends Record<string, Codec<unknown>>>(
    fields: F,
  ): Codec<FieldValues<F>, FieldInputs<F>, JsonForm<"fields", FieldForms<F>>>;
  /** A struct, as an object with exactly these keys. Their order here is that of the bytes. */
  struct<F extends Record<string, Codec<unknown>>>(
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
  enum<const V extends Record<string, FieldCodecs | NumberedVariant>, Name extends string = string>(
    name: Name,
    variants: V,
  ): Codec<EnumValue<V>, EnumInput<V>, EnumForm<V, Name>>;
  /** Gives one of the variants of `s.enum` an explicit id. */
  variant<const F extends FieldCodecs>(id: number, fields: F): NumberedVariant<F>;
  /** Rust's `Option`, as the content or `null`. Around another Option, `Some` is `{ variant: "Some", value }`. */
  option<T, I, J = unknown>(
    content: Codec<T, I, J>,
  ): Codec<OptionOf<T, J>, OptionOf<I, J>, JsonForm<"option", Form<T, J>>>;
  /** Rust's `Result`. */
  result<T, TI, E, EI, TJ = unknown, EJ = unknown>(
    ok: Codec<T, TI, TJ>,
    err: Codec<E, EI, EJ>,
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
  lazy<T, I, J = unknown>(codec: () => Codec<T, I, J>): Codec<T, I, J>;
  /**
   * The same bytes and JSON as `base`, with values of your own. What the mapping throws becomes a `SborError`.
   *
   * @example
   * ```ts
   * const When = s.custom(s.instant, { decode: (n) => new Date(Number(n) * 1000), encode: (d) => Math.floor(+d / 1000) });
   * ```
   */
  custom<T, I, J, Own, const Encoded extends I>(
    base: Codec<T, I, J>,
    mapping: { decode: (value: T) => Own; encode: (value: Own) => Encoded },
  ): Codec<Own, Own, Form<T, J> & { custom: true }>;
  /** The codec of a loaded type. `T` is the caller's claim about its values, and is not checked. */
  from<T = unknown>(type: Type): Codec<T>;
}

const built = (build: (child: ChildType) => Type) => makeCodec({ build });

const arrayOf = (style: Style) => (element: unknown) => {
  return built((child) => noted({ kind: "Array", element: child(element) }, { style }));
};

const tupleOf = (hasNames: boolean) => (first: unknown, second?: unknown) => {
  const [name, fields] = second === undefined ? [undefined, first] : [first as string, second];
  if (Array.isArray(fields) === hasNames) {
    expected("INVALID_DEFINITION", hasNames ? "an object of codecs" : "a list of codecs", fields);
  }
  return built((child) => ({ kind: "Tuple", name, ...buildFields(fields, child) }));
};

const enumOf = (name: string, variants: unknown, style: Style = "enum") => {
  return built((child) => buildEnum(name, variants, child, style));
};

function makeBuilders(): Record<keyof Builders, unknown> {
  return {
    array: arrayOf("list"),
    set: arrayOf("set"),
    map: (key: unknown, value: unknown) => built((child) => ({ kind: "Map", key: child(key), value: child(value) })),
    bytesOf(element: Codec<number>) {
      const { kind } = recipeOf(element) && element.type;
      return kind === "U8" ? arrayOf("bytes")(element) : expected("INVALID_DEFINITION", "a codec of U8", kind);
    },
    tuple: tupleOf(false),
    struct: tupleOf(true),
    enum: (name: string, variants: unknown) => enumOf(name, variants),
    variant: (id: unknown, fields: unknown) => ({ id, fields }),
    option: (content: unknown) => enumOf("Option", { None: [], Some: [content] }, "option"),
    result: (ok: unknown, err: unknown) => enumOf("Result", { Ok: [ok], Err: [err] }),
    lazy(target: () => unknown) {
      if (typeof target !== "function") expected("INVALID_DEFINITION", "a function that gives a codec", target);
      return makeCodec({ target, isLazy: true });
    },
    custom(base: unknown, mapping: Mapping) {
      if (typeof mapping?.decode !== "function" || typeof mapping.encode !== "function") {
        expected("INVALID_DEFINITION", "the functions { decode, encode }", mapping);
      }
      return makeCodec(withMapping(recipeOf(base), mapping));
    },
    from: (type: Type) => makeCodec({ type: asType(type) }),
  };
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
export const s = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ makeWellKnownCodecs(),
  /* @__PURE__ */ makeBuilders(),
) as WellKnownCodecs & Builders;
