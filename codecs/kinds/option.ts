import type { Variant } from "../../schema/type.js";
import { fail } from "../../src/error.js";
import type { AnyCodec, MiniCodec } from "../codec.js";
import type { Coder } from "../core/definition.js";
import { codecOf, type Definition, type Operations } from "../core/definition.js";
import type { OptionOf } from "../types/inference.js";
import type { Form, JsonForm } from "../types/json-form.js";
import { byName, compileEnum, enumOf } from "./enum.js";

/** The content of a `Some` that is not spelled out. Only a mapping can make it `null`, which would read as `None`. */
export function bareSome(content: unknown): unknown {
  return content === null
    ? fail("INVALID_VALUE", "a custom codec gave null inside an Option, where null means None")
    : content;
}

export function compileOption(definition: Definition, parts: readonly Coder[]): Operations {
  const content = parts[0].definition;
  const isNested = content.isOption?.(content.type);
  return compileEnum(definition, parts, {
    tag: (variant, value) => (!variant.id ? null : isNested ? byName.tag(variant, value) : bareSome(value)),
    untag: (type, value) =>
      isNested && value !== null
        ? byName.untag(type, value)
        : [type.variants.get(+(value !== null)) as Variant, value ?? undefined],
  });
}

/** Rust's `Option`, as the content or `null`. When it holds an Option, the outer one is `{ variant: "Some", value }`. */
export function option<T, I, J = unknown>(
  content: AnyCodec<T, I, J>,
): MiniCodec<OptionOf<T, J>, OptionOf<I, J>, JsonForm<"option", Form<T, J>>> {
  return codecOf({ ...enumOf("Option", { None: [], Some: [content] }, compileOption), isOption: () => true });
}
