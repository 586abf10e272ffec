import type { AnyCodec, MiniCodec } from "../codec.js";
import { codecOf, type Definition, definitionOf } from "../core/definition.js";
import type { ArrayInput } from "../types/inference.js";
import type { Form, JsonForm } from "../types/json-form.js";
import { compileCollection, orPlaceholder } from "./collection.js";

export const compileList: Definition["compile"] = (definition, parts) =>
  orPlaceholder(definition, parts, compileCollection(definition, parts));

/** The definition of an Array of some codec's values. */
export function arrayOf(element: unknown, compile: Definition["compile"], style?: Definition["style"]): Definition {
  const part = definitionOf(element);
  return { type: { kind: "Array", element: part.type }, parts: [part], compile, style };
}

/** A list. `array(u8)` has the same bytes as `bytes`, but is a `number[]`. */
export function array<T, I, J = unknown>(
  element: AnyCodec<T, I, J>,
): MiniCodec<T[], ArrayInput<I>, JsonForm<"array", Form<T, J>>> {
  return codecOf(arrayOf(element, compileList));
}
