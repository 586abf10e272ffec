import { expected } from "../../src/error.js";
import type { AnyCodec, MiniCodec } from "../codec.js";
import { entriesOf } from "../core/definition.js";
import { derived } from "../kinds/lazy.js";
import type { Description } from "../options.js";
import { statedValue } from "./stated-value.js";

/** The same codec with a description and examples, for JSON Schema and OpenAPI. */
export function describe<T, I, J = unknown>(
  codec: AnyCodec<T, I, J>,
  about: Description<NoInfer<I>>,
): MiniCodec<T, I, J> {
  return derived(codec, (base) => {
    const notes: Record<string, unknown> = {};
    for (const [key, value] of entriesOf(about, "{ description, examples }")) {
      if (key === "examples" && Array.isArray(value)) notes[key] = value.map((each) => statedValue(base, each));
      else if (key === "description" && typeof value === "string") notes[key] = value;
      else if (value !== undefined) expected("INVALID_DEFINITION", "a description or a list of examples", key);
    }
    return notes;
  });
}
