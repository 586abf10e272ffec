import { describe, expected, SborError } from "../../src/error.js";
import type { AnyCodec, MiniCodec } from "../codec.js";
import type { Mapping, Operations } from "../core/definition.js";
import type { Form } from "../types/json-form.js";
import { derived } from "./lazy.js";

/** Runs one direction of a mapping. It is the user's code, so what it throws becomes a refusal. */
const guarded = (mapping: Mapping, direction: keyof Mapping) => (value: unknown) => {
  try {
    return mapping[direction](value);
  } catch (cause) {
    const detail = cause instanceof Error ? cause.message : describe(cause);
    throw new SborError("INVALID_VALUE", `the custom codec could not ${direction} the value: ${detail}`, { cause });
  }
};

/**
 * The same bytes and JSON as `base`, with values of your own. What the mapping throws becomes a `SborError`.
 *
 * @example
 * ```ts
 * const When = m.custom(m.instant, { decode: (n) => new Date(Number(n) * 1000), encode: (d) => Math.floor(+d / 1000) });
 * ```
 */
export function custom<T, I, J, Own, const Encoded extends I>(
  base: AnyCodec<T, I, J>,
  mapping: { decode: (value: T) => Own; encode: (value: Own) => Encoded },
): MiniCodec<Own, Own, Form<T, J> & { custom: true }> {
  if (typeof mapping?.decode !== "function" || typeof mapping.encode !== "function") {
    expected("INVALID_DEFINITION", "the functions { decode, encode }", mapping);
  }
  const [decode, encode] = (["decode", "encode"] as const).map((direction) => guarded(mapping as Mapping, direction));
  return derived(base, ({ compile, mapping: inner }) => ({
    weight: 1,
    mapping: inner
      ? { decode: (value) => decode(inner.decode(value)), encode: (value) => inner.encode(encode(value)) }
      : { decode, encode },
    compile(definition, parts) {
      const operations = compile?.(definition, parts) as Operations;
      return {
        ...operations,
        read: (reader, kind, depth, start) => decode(operations.read(reader, kind, depth, start)),
        write: (writer, value, depth, declared) => operations.write(writer, encode(value), depth, declared),
      };
    },
  }));
}
