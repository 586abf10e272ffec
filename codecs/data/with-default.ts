import { fail } from "../../src/error.js";
import type { AnyCodec, MiniCodec } from "../codec.js";
import { mapped } from "../kinds/mapped.js";
import type { DefaultForm } from "../types/json-form.js";
import { statedValue } from "./stated-value.js";

/** The same codec with a value that stands for `undefined`. As a field, it may be left out of values and plain JSON. */
export function withDefault<T, I, J = unknown>(
  codec: AnyCodec<T, I, J>,
  value: NoInfer<I>,
): MiniCodec<T, I | undefined, DefaultForm<T, J>> {
  return mapped(codec, (inner, base) => {
    if (base.isOptional) fail("INVALID_DEFINITION", "an optional codec cannot have a default");
    return {
      default: statedValue(base, value),
      mapping: {
        ...inner,
        encode: (given = value) => inner.encode(given),
        decode(stored) {
          const read = inner.decode(stored);
          return read === undefined ? fail("INVALID_VALUE", "undefined would be written back as the default") : read;
        },
      },
    };
  });
}
