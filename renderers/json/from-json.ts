import { anyType, asType } from "../../schema/type.js";
import { fail } from "../../src/error.js";
import { optionsOf } from "../../src/limits.js";
import type { Payload } from "../../src/value.js";
import { readPayload, unwrap } from "./read/read-root.js";
import { type FromJsonOptions, Reading } from "./read/reading.js";

/**
 * Reads a JSON value back into a payload. Programmatic always determines one; Model needs a type where
 * arrays or maps nest directly; Natural always needs one, and plain JSON the one that it was written with.
 * What cannot be determined is refused. The payload remembers the network of its addresses, for codecs and renderers.
 *
 * @example
 * ```ts
 * encode(fromJson({ kind: "U8", value: "42" })); // 5c 07 2a
 * encode(fromJson({ amount: "1.5" }, { mode: "natural", type }));
 * ```
 */
export function fromJson(json: unknown, options?: FromJsonOptions): Payload {
  const { mode, type } = optionsOf(options);
  if (mode === "natural" && type == null)
    fail("UNDETERMINED", "Natural JSON has no kinds, so it takes a type to read it back", undefined, { name: "type" });
  const reading = new Reading(options ?? {});
  const payload = readPayload(reading, unwrap(reading, json), asType(type ?? anyType));
  if (reading.network === undefined) return payload;
  // Not enumerable, so that the payload still equals the one that `decode` gives of its bytes.
  return Object.defineProperty(payload, "network", { value: reading.network, writable: true, configurable: true });
}
