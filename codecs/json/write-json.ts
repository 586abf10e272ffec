import type { Mode } from "../../renderers/json/json-types.js";
import { toJson as render } from "../../renderers/json/to-json.js";
import type { ToJsonOptions } from "../../renderers/json/write/rendering.js";
import type { Dialect } from "../../src/kinds.js";
import { uncounted } from "../../src/limits.js";
import { checkOptions } from "../check-options.js";
import type { AnyCodec, CodecJson, CodecJsonOptions } from "../codec.js";
import { definitionOf } from "../core/definition.js";
import { encodeTyped, settingsOf } from "../core/payload.js";
import { typeOf } from "../core/type-of.js";
import type { Given } from "../types/choice.js";

/** Checks a typed value, and gives what a renderer needs. The values have been counted, as a typed reader will. */
export function toRender(
  codec: AnyCodec<unknown>,
  value: unknown,
  options?: CodecJsonOptions,
): [Uint8Array, ToJsonOptions] {
  const type = typeOf(codec);
  const { bytes, network, limits } = encodeTyped(definitionOf(codec), value, settingsOf(options));
  return [
    bytes,
    { mode: options?.mode, wideIntegers: options?.wideIntegers, type, network, limits: uncounted(limits) },
  ];
}

/** Checks a value and writes it as JSON of any mode, by default Programmatic with names. */
export function toJson<
  T,
  Input,
  Json,
  D extends Dialect = "scrypto",
  const M extends Given = "programmatic",
  W extends "string" | "number" = "string",
>(
  codec: AnyCodec<T, Input, Json>,
  value: NoInfer<Input>,
  options?: CodecJsonOptions<Mode, D, W> & { mode?: M },
): CodecJson<T, Json, M, D, W> {
  const [bytes, rendering] = toRender(codec, value, checkOptions<CodecJsonOptions>(options));
  // The other modes make an object of every value, which takes more memory than the typed value did.
  if (rendering.mode !== "plain" && rendering.mode !== "natural") rendering.limits = options?.limits;
  return render(bytes, rendering) as never;
}
