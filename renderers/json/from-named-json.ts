import type { AnnotatedPayload } from "../../schema/annotate.js";
import { anyType } from "../../schema/type.js";
import { optionsOf } from "../../src/limits.js";
import type { JsonObject } from "./objects.js";
import { recallType } from "./read/named/recall-type.js";
import { readPayload, unwrap } from "./read/read-root.js";
import { type FromJsonOptions, Reading } from "./read/reading.js";

/** A payload with the names and the network that its JSON had. */
export interface NamedPayload extends AnnotatedPayload {
  /** The network of the JSON's addresses, if it had any. Used wherever no `network` option is given. */
  network: number | undefined;
}

/**
 * Reads Programmatic JSON together with the names in it, as the Gateway sends it. The payload's type holds
 * those names and no more: no rules, and only the variants that occur, except that an Option has both.
 *
 * @example
 * ```ts
 * toJson(fromNamedJson(event.data), { mode: "plain" }); // { amount: "1.5", … }
 * ```
 */
export function fromNamedJson(json: unknown, options?: Omit<FromJsonOptions, "mode" | "type">): NamedPayload {
  const { dialect, network, limits } = optionsOf(options);
  const reading = new Reading({ dialect, network, limits });
  const parts = unwrap(reading, json);
  const payload = readPayload(reading, parts, anyType);
  const type = parts[0] ? recallType(parts[0] as JsonObject, reading.limits) : anyType;
  return { dialect: payload.dialect, value: payload.value, type, network: reading.network };
}
