import type { ProgrammaticJson } from "../renderers/json/json-types.js";
import type { Source } from "../schema/annotate.js";
import type { Type } from "../schema/type.js";
import type { Bytes } from "../src/bytes/hex.js";
import type { Dialect } from "../src/kinds.js";
import type { Bounds, NodeRuleInput, ReadOptions, WriteOptions } from "./options.js";
import type { Outcome } from "./outcome.js";
import type { StandardProps } from "./standard/standard-schema.js";

/** Reads typed values from Programmatic JSON. Every codec is one, and so is the result of `pickFields`. */
export interface JsonReader<T> {
  /** Reads parsed Programmatic JSON. Names in it that contradict the codec are refused. */
  fromJson(json: unknown, options?: ReadOptions & WriteOptions): T;
  /** `fromJson`, with a refusal returned and not thrown. */
  tryFromJson(json: unknown, options?: ReadOptions & WriteOptions): Outcome<T>;
}

/**
 * Reads and writes the values of one type. It gives a `T` and takes an `Input`, which may be wider:
 * a U64 is read as a `bigint`, and can be written from a safe `number` too.
 */
export interface Codec<T, Input = T> extends JsonReader<T> {
  /** The type, for the renderers, `schemaOf` and `compareTypes`. */
  readonly type: Type;
  /** Makes the codec a validator for tRPC, Hono, form libraries and others. */
  readonly "~standard": StandardProps<T>;
  /** Checks a value and writes it as a payload. */
  encode(value: Input, options?: WriteOptions): Bytes;
  /** Reads bytes, hex or a `Payload`, of any dialect. */
  decode(source: Source, options?: ReadOptions): T;
  /** Checks a value and writes it as Programmatic JSON, with names. */
  toJson<D extends Dialect = "scrypto">(
    value: Input,
    options?: WriteOptions & { dialect?: D | undefined },
  ): ProgrammaticJson<D>;
  /** `encode`, with a refusal returned and not thrown. */
  tryEncode(value: Input, options?: WriteOptions): Outcome<Bytes>;
  /** `decode`, with a refusal returned and not thrown. */
  tryDecode(source: Source, options?: ReadOptions): Outcome<T>;
  /** Checks a value of unknown origin, and gives a copy of it as decoding would. */
  validate(value: unknown, options?: WriteOptions): Outcome<T>;
  /** The same codec under a type name. */
  named(name: string): Codec<T, Input>;
  /** The same codec with bounds, which replace any that it had. */
  bounded(bounds: Bounds): Codec<T, Input>;
  /** The same Reference or Own with a rule on what it points to, which replaces any that it had. */
  withRule(rule: NodeRuleInput): Codec<T, Input>;
}

/** The values that a codec reads. */
export type Infer<C> = C extends JsonReader<infer T> ? T : never;

/** The values that a codec writes. */
export type InferInput<C> = C extends Record<"encode", (value: infer Input) => unknown> ? Input : never;
