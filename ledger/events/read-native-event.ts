import { decodePayload } from "../../codecs/decode-payload.js";
import { fromJson } from "../../codecs/json/read-json.js";
import type { Source } from "../../schema/annotate.js";
import { expected } from "../../src/error.js";
import { type LimitOptions, optionsOf } from "../../src/limits.js";
import { parseAddress } from "../../src/scalars/address.js";
import type { Network } from "../../src/scalars/network.js";
import { isNativePackage, nativeBlueprintOf } from "../native/native-names.js";
import { jsonAt, placeOf, textAt } from "../responses/json/json-path.js";
import { eventSurroundings } from "../responses/json/surroundings.js";
import type { NativeEvent } from "./event-values.js";
import { nativeEventCodec } from "./native-events.js";

/** Options of `readNativeEvent`. */
export interface NativeEventOptions extends LimitOptions {
  /** The network that the event must be from. Default: its emitter's. */
  network?: Network | undefined;
}

/** A value of `readResponse` need not be an event at all. */
function originOf(event: object) {
  const found = textAt(event, "path") !== undefined && textAt(event, "role") !== undefined;
  if (!found) {
    const wanted = "an event of the Gateway or the Core API, with its name and emitter, or a value of readResponse";
    return eventSurroundings(placeOf(event)) ?? expected("INVALID_INPUT", wanted, event);
  }
  const [name, emitter] = [textAt(event, "event", "name"), textAt(event, "event", "emitter")];
  const origin = name === undefined || emitter === undefined ? undefined : { name, emitter };
  return { event: origin, module: textAt(event, "module"), blueprint: textAt(event, "blueprint") };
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
  if (!codec) return undefined;

  const data = jsonAt(event, "data") ?? jsonAt(event, "payload");
  const hex = textAt(data, "hex") ?? textAt(data, "raw_hex");
  const bytes = jsonAt(data, "dialect") ? (data as Source) : jsonAt(data, "programmatic_json") ? undefined : hex;
  const value =
    bytes === undefined ? fromJson(codec, data, { network, limits }) : decodePayload(codec, bytes, { network, limits });
  return { blueprint, name, value } as NativeEvent;
}
