import type { Variant } from "../../schema/type.js";
import { fail } from "../../src/error.js";
import type { AnyCodec, MiniCodec } from "../codec.js";
import { codecOf, type Definition } from "../core/definition.js";
import { compileEnum, enumOf } from "../kinds/enum.js";
import type { OptionalForm } from "../types/json-form.js";

const compile: Definition["compile"] = (definition, parts) =>
  compileEnum(definition, parts, {
    tag: ({ id }, value) =>
      id && value === undefined
        ? fail("INVALID_VALUE", "undefined inside an Option, where undefined means None")
        : value,
    untag: (type, value) => [type.variants.get(+(value !== undefined)) as Variant, value],
  });

/** An Option that is `undefined` for `None`. As a field, its key is then left out, in values and in plain JSON. */
export function optional<T, I, J = unknown>(
  content: AnyCodec<T, I, J>,
): MiniCodec<T | undefined, I | undefined, OptionalForm<T, J>> {
  return codecOf({
    ...enumOf("Option", { None: [], Some: [content] }, compile),
    isOption: () => true,
    isOptional: true,
  });
}
