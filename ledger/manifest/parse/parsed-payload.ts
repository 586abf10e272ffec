import { decode } from "../../../src/decode.js";
import type { LimitOptions } from "../../../src/limits.js";
import type { Payload } from "../../../src/value.js";

/** As one from `fromJson`, the payload remembers its addresses' network in a property that is not enumerable. */
export function parsedPayload(bytes: Uint8Array, network: number | undefined, options: LimitOptions): Payload {
  const payload = decode(bytes, options);
  if (network === undefined) return payload;
  return Object.defineProperty(payload, "network", { value: network, writable: true, configurable: true });
}
