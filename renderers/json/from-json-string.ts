import { resolveLimits } from "../../src/limits.js";
import type { Payload } from "../../src/value.js";
import { fromJson } from "./from-json.js";
import { parseJson } from "./parse-json.js";
import type { FromJsonOptions } from "./read/reading.js";

/**
 * Reads JSON text back into a payload. It keeps what `JSON.parse` would lose: every digit of a bare
 * number, and the order and repeats of a Natural map's keys.
 *
 * @example
 * ```ts
 * fromJsonString('{"kind":"U64","value":9007199254740993}'); // its value is 9007199254740993n
 * ```
 */
export function fromJsonString(text: string, options?: FromJsonOptions): Payload {
  const keepRepeats = options?.mode === "natural";
  return fromJson(parseJson(text, resolveLimits(options?.limits), { keepRepeats }), options);
}
