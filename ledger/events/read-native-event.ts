import { type LimitOptions, optionsOf } from "../../src/limits.js";
import { parseAddress } from "../../src/scalars/address.js";
import type { Network } from "../../src/scalars/network.js";
import { isNativePackage, nativeBlueprintOf } from "../native/native-names.js";
import type { NativeEvent } from "./event-values.js";
import { originOf, readData } from "./given-event.js";
import { nativeEventCodec } from "./native-events.js";

/** Options of `readNativeEvent`. */
export interface NativeEventOptions extends LimitOptions {
  /** The network that the event must be from. Default: its emitter's. */
  network?: Network | undefined;
}

/**
 * Gives an event of one of the ledger's own blueprints as a typed value, and `undefined` for any other. It takes an
 * item of the Gateway's `events` or `detailed_events` or of the Core API's `events`, or a value of `readResponse`.
 *
 * @example
 * ```ts
 * const event = readNativeEvent(item);
 * if (event?.blueprint === "FungibleVault" && event.name === "DepositEvent") console.log(event.value.amount);
 * ```
 */
export function readNativeEvent(event: object, options?: NativeEventOptions): NativeEvent | undefined {
  const { event: origin, module, blueprint: stated } = originOf(event);
  if (!origin) return undefined;
  const { name, emitter } = origin;
  const { limits, network: asked } = optionsOf(options);
  const { network } = parseAddress(emitter, asked);
  // Anyone may call a blueprint Account, so a stated name counts only for a native package's own functions.
  const blueprint = module === undefined && isNativePackage(emitter) ? stated : nativeBlueprintOf(emitter, module);
  const codec = nativeEventCodec(blueprint, name);
  return codec && ({ blueprint, name, value: readData(codec, event, { network, limits }) } as NativeEvent);
}
