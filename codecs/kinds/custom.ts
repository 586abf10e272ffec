import { expected } from "../../src/error.js";
import type { AnyCodec, MiniCodec } from "../codec.js";
import type { Form } from "../types/json-form.js";
import { guarded, mapped } from "./mapped.js";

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
  const run = (direction: "decode" | "encode", value: unknown) =>
    guarded(`the custom codec could not ${direction}`, () => mapping[direction](value as never));
  return mapped(base, (inner) => ({
    weight: 1,
    mapping: {
      ...inner,
      decode: (value) => run("decode", inner.decode(value)),
      encode: (value) => inner.encode(run("encode", value)),
    },
  }));
}
