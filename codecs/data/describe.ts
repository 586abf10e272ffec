import { expected } from "../../src/error.js";
import type { AnyCodec, MiniCodec } from "../codec.js";
import { derived } from "../kinds/lazy.js";
import { checkKeys } from "../kinds/rules.js";
import type { Description } from "../options.js";
import { statedValue } from "./stated-value.js";

/** The same codec with a description and examples, for JSON Schema and OpenAPI. */
export function describe<T, I, J = unknown>(
  codec: AnyCodec<T, I, J>,
  about: Description<NoInfer<I>>,
): MiniCodec<T, I, J> {
  checkKeys(about, ["description", "examples"]);
  const { description, examples } = about;
  if (typeof (description ?? "") !== "string") expected("INVALID_DEFINITION", "a description as text", description);
  if (!Array.isArray(examples ?? [])) expected("INVALID_DEFINITION", "a list of examples", examples);
  return derived(codec, (base) => ({
    description: description ?? base.description,
    examples: examples?.map((value) => statedValue(base, value)) ?? base.examples,
  }));
}
