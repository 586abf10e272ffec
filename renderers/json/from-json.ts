import { fail } from "../../src/error.js";
import type { Payload } from "../../src/value.js";
import { readNatural } from "./read/read-natural.js";
import type { FromJsonOptions } from "./read/reading.js";
import { readTagged } from "./read-tagged.js";

/**
 * Reads a JSON value back into a payload. Programmatic always determines one; Model needs a type where
 * arrays or maps nest directly; Natural always needs one. What cannot be determined is refused.
 *
 * @example
 * ```ts
 * encode(fromJson({ kind: "U8", value: "42" })); // 5c 07 2a
 * encode(fromJson({ amount: "1.5" }, { mode: "natural", type }));
 * ```
 */
export function fromJson(json: unknown, options?: FromJsonOptions): Payload {
  if (options?.mode !== "natural") return readTagged(json, options);
  if (options.type == null) fail("UNDETERMINED", "Natural JSON has no kinds, so it takes a type to read it back");
  return readNatural(json, options);
}
