import { toJson } from "../renderers/json/to-json.js";
import type { ToJsonOptions } from "../renderers/json/write/rendering.js";
import type { Type } from "../schema/type.js";
import { uncounted } from "../src/limits.js";
import { contextOf, encodeTyped } from "./bytes/typed.js";
import type { CodecJsonOptions } from "./codec.js";

/** Checks a typed value, and gives what a renderer needs. The values have been counted, as a typed reader will. */
export function toRender(type: Type, value: unknown, options?: CodecJsonOptions): [Uint8Array, ToJsonOptions] {
  const { bytes, network, limits } = encodeTyped(type, value, contextOf(options));
  return [
    bytes,
    { mode: options?.mode, wideIntegers: options?.wideIntegers, type, network, limits: uncounted(limits) },
  ];
}

export function writeJson(type: Type, value: unknown, options?: CodecJsonOptions): unknown {
  const [bytes, rendering] = toRender(type, value, options);
  // The other modes make an object of every value, which takes more memory than the typed value did.
  if (rendering.mode !== "plain" && rendering.mode !== "natural") rendering.limits = options?.limits;
  return toJson(bytes, rendering);
}
