import type { AnyCodec, Codec } from "../codec.js";
import type { Description } from "../options.js";
import type {
  AnyVariants,
  ConstraintFor,
  Extended,
  HasKeyed,
  HasKeyedVariant,
  KeyedEnum,
  KeyedStruct,
  Only,
} from "../types/data.js";
import type { DefaultForm, OptionalForm } from "../types/json-form.js";

/** The functions of `s` for an application's own data. None changes a codec's bytes or its SBOR type. */
export interface DataBuilders {
  /** An Option that is `undefined` for `None`. As a field, its key is then left out, in values and in plain JSON. */
  optional<T, I, J = unknown>(content: AnyCodec<T, I, J>): Codec<T | undefined, I | undefined, OptionalForm<T, J>>;
  /** The same codec with a value that stands for `undefined`. As a field, it may be left out of values and plain JSON. */
  withDefault<T, I, J = unknown>(
    codec: AnyCodec<T, I, J>,
    value: NoInfer<I>,
  ): Codec<T, I | undefined, DefaultForm<T, J>>;
  /**
   * The same codec with limits on its values, which hold when reading and when writing.
   *
   * @example
   * ```ts
   * s.constrain(s.decimal, { min: "0.01", message: "too cheap" });
   * s.constrain(s.string, { minLength: 1, maxLength: 80, pattern: /^\S/ });
   * ```
   */
  constrain<T, I, J = unknown>(codec: AnyCodec<T, I, J>, constraint: NoInfer<ConstraintFor<J>>): Codec<T, I, J>;
  /** The same codec with a check of your own, which holds when reading and when writing. `true` passes a value. */
  refine<T, I, J = unknown>(codec: AnyCodec<T, I, J>, test: (value: T) => boolean, message: string): Codec<T, I, J>;
  /** The same codec with a description and examples, for JSON Schema and OpenAPI. */
  describe<T, I, J = unknown>(codec: AnyCodec<T, I, J>, about: Description<NoInfer<I>>): Codec<T, I, J>;
  /** A struct with more fields after those of another. A field that is already there is replaced in its place. */
  extend<T, I, J, F extends Record<string, AnyCodec<unknown>>>(
    base: AnyCodec<T, I, J>,
    name: string,
    fields: F,
  ): Extended<T, I, J, F>["s"];
  /** A struct of some of another's fields, in the order that they have there. */
  pick<T, I, J, K extends keyof T & string>(
    base: AnyCodec<T, I, J>,
    name: string,
    keys: readonly K[],
  ): Only<T, I, J, K>["s"];
  /** A struct without some of another's fields. */
  omit<T, I, J, K extends keyof T & string>(
    base: AnyCodec<T, I, J>,
    name: string,
    keys: readonly K[],
  ): Only<T, I, J, Exclude<keyof T, K>>["s"];
  /** A struct without a type name, some of whose keys may be left out. */
  struct<F extends Record<string, AnyCodec<unknown>>>(fields: F & NoInfer<HasKeyed<F>>): KeyedStruct<F>["s"];
  /** A struct, some of whose keys may be left out. */
  struct<F extends Record<string, AnyCodec<unknown>>>(
    name: string,
    fields: F & NoInfer<HasKeyed<F>>,
  ): KeyedStruct<F>["s"];
  /** An enum, some of whose variants' keys may be left out. */
  enum<const V extends AnyVariants>(name: string, variants: V & NoInfer<HasKeyedVariant<V>>): KeyedEnum<V>["s"];
}
