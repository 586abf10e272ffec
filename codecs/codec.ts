import type { JsonOf, Mode } from "../renderers/json/json-types.js";
import type { Source } from "../schema/annotate.js";
import type { Type } from "../schema/type.js";
import type { Bytes } from "../src/bytes/hex.js";
import type { Dialect } from "../src/kinds.js";
import type { Bounds, NodeRuleInput, ReadOptions, WriteOptions } from "./options.js";
import type { Outcome } from "./outcome.js";
import type { Choice, Given } from "./types/choice.js";
import type { Boundable, BoundedForm, Form, JsonOfForm } from "./types/json-form.js";
import type { Upgraded } from "./types/latest.js";
import type { StandardProps } from "./types/standard.js";

/** Reads typed values from Programmatic JSON. Every codec is one, and so is the result of `pickFields`. */
export interface JsonReader<T> {
  /** Reads parsed Programmatic JSON. Names in it that contradict the codec are refused. */
  fromJson(json: unknown, options?: ReadOptions & WriteOptions): T;
  /** `fromJson`, with a refusal returned and not thrown. */
  tryFromJson(json: unknown, options?: ReadOptions & WriteOptions): Outcome<T>;
}

/** Options of a codec's JSON, in either direction. */
export interface CodecJsonOptions<
  M extends Mode = Mode,
  D extends Dialect = Dialect,
  W extends "string" | "number" = "string" | "number",
> extends ReadOptions,
    WriteOptions {
  /** Default: `"programmatic"`, and for `jsonCodec` `"plain"`. */
  mode?: M | undefined;
  /** Default `"scrypto"`. Call arguments are `"manifest"`. */
  dialect?: D | undefined;
  /** How Natural writes 64- and 128-bit integers, as for `toJson`. */
  wideIntegers?: W | undefined;
}

/** The JSON of a `Codec<T, Input, Json>` in the mode `M`. */
export type CodecJson<T, Json, M, D extends Dialect, W> = {
  [Each in Mode]: Each extends "plain" ? JsonOfForm<Form<T, Json>, D> : JsonOf<Each, D, W>;
}[Choice<M, Mode, "programmatic", M & Mode>];

/**
 * Reads and writes the values of one type. It gives a `T` and takes an `Input`, which may be wider:
 * a U64 is read as a `bigint`, and can be written from a safe `number` too.
 *
 * The builders infer `Json`, from which `InferJson` gets the type of the plain JSON. Where you write a codec's
 * type out, give the type of its plain JSON there, which is not checked, or leave it to be derived from `T`.
 */
export interface Codec<T, Input = T, Json = unknown> extends JsonReader<T> {
  /** The type, for the renderers, `schemaOf` and `compareTypes`. */
  readonly type: Type;
  /** Makes the codec a validator for tRPC, Hono, form libraries and others. */
  readonly "~standard": StandardProps<T>;
  /** Checks a value and writes it as a payload. */
  encode(value: Input, options?: WriteOptions): Bytes;
  // No method is overloaded, or a union of codecs could not be called. `Choice` says what stands in for that.
  /** Reads bytes, hex or a `Payload`, of any dialect. With `upgrade: true`, the result holds no old version. */
  decode<const U extends Given = false>(source: Source, options?: ReadOptions & { upgrade?: U }): Upgraded<T, U>;
  /** Checks a value and writes it as JSON of any mode, by default Programmatic with names. */
  toJson<
    D extends Dialect = "scrypto",
    const M extends Given = "programmatic",
    W extends "string" | "number" = "string",
  >(value: Input, options?: CodecJsonOptions<Mode, D, W> & { mode?: M }): CodecJson<T, Json, M, D, W>;
  /** Reads parsed JSON of any mode. Names in it that contradict the codec are refused. */
  fromJson<const U extends Given = false>(json: unknown, options?: CodecJsonOptions & { upgrade?: U }): Upgraded<T, U>;
  /** `fromJson`, with a refusal returned and not thrown. */
  tryFromJson<const U extends Given = false>(
    json: unknown,
    options?: CodecJsonOptions & { upgrade?: U },
  ): Outcome<Upgraded<T, U>>;
  /** `encode`, with a refusal returned and not thrown. */
  tryEncode(value: Input, options?: WriteOptions): Outcome<Bytes>;
  /** `decode`, with a refusal returned and not thrown. */
  tryDecode<const U extends Given = false>(
    source: Source,
    options?: ReadOptions & { upgrade?: U },
  ): Outcome<Upgraded<T, U>>;
  /** Checks a value of unknown origin, and gives a copy of it as decoding would. */
  validate(value: unknown, options?: WriteOptions): Outcome<T>;
  /** The same codec under a type name. */
  named(name: string): Codec<T, Input, Json>;
  /** The same codec with bounds, which replace any that it had. */
  bounded<const B extends Bounds>(this: Boundable<Json>, bounds: B): Codec<T, Input, BoundedForm<Json, B>>;
  /** The same Reference or Own with a rule on what it points to, which replaces any that it had. */
  withRule(rule: NodeRuleInput): Codec<T, Input, Json>;
}

/** A codec of `sbor-ts/mini`. It has no methods, and is handed to functions. Its parameters are those of `Codec`. */
export interface MiniCodec<T, Input = T, Json = unknown> {
  /**
   * The library's own. What it shows here exists only for the compiler.
   *
   * @hidden
   */
  readonly "~sbor": { readonly value: T; readonly json: Json; take(input: Input): void };
}

/** A codec of `s` or of `sbor-ts/mini`. Whatever takes a codec takes both. */
export type AnyCodec<T, Input = T, Json = unknown> = Codec<T, Input, Json> | MiniCodec<T, Input, Json>;

/**
 * A codec without its methods.
 *
 * @hidden
 */
export type Mini<C> = C extends Codec<infer T, infer Input, infer Json> ? MiniCodec<T, Input, Json> : never;

/** The values that a codec reads. */
export type Infer<C> = C extends JsonReader<infer T> | Record<"~sbor", { value: infer T }> ? T : never;

/** The values that a codec writes. */
export type InferInput<C> = C extends
  | Record<"encode", (value: infer Input) => unknown>
  | Record<"~sbor", Record<"take", (input: infer Input) => unknown>>
  ? Input
  : never;

/** The form of a codec's plain JSON. */
export type FormOf<C> = C extends AnyCodec<infer T, infer _Input, infer Json> ? Form<T, Json> : never;

/** The plain JSON that a codec writes. It is made of JSON's own types, so a client needs no library to use it. */
export type InferJson<C, D extends Dialect = "scrypto"> = JsonOfForm<FormOf<C>, D>;
