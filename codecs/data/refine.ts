import { expected, fail } from "../../src/error.js";
import type { AnyCodec, MiniCodec } from "../codec.js";
import { guarded, mapped } from "../kinds/mapped.js";

/**
 * The same codec with a check of your own, which holds when reading and when writing. `test` is given the value as
 * decoding would give it, and passes it by returning `true`.
 */
export function refine<T, I, J = unknown>(
  codec: AnyCodec<T, I, J>,
  test: (value: T) => boolean,
  message: string,
): MiniCodec<T, I, J> {
  if (typeof test !== "function") expected("INVALID_DEFINITION", "a function", test);
  if (typeof message !== "string") expected("INVALID_DEFINITION", "a message as text", message);
  return mapped(codec, (inner, { constraints = [] }) => ({
    constraints,
    mapping: {
      ...inner,
      decode(stored) {
        const value = inner.decode(stored) as T;
        return guarded("refine could not check", () => test(value)) === true ? value : fail("RULE_VIOLATION", message);
      },
    },
  }));
}
