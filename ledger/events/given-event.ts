// An event as a caller holds it: an item of either API's list of events, or a value of `readResponse`.

import type { AnyCodec } from "../../codecs/codec.js";
import { decodePayload } from "../../codecs/decode-payload.js";
import { fromJson } from "../../codecs/json/read-json.js";
import type { ReadOptions } from "../../codecs/options.js";
import type { Source } from "../../schema/annotate.js";
import { expected } from "../../src/error.js";
import { jsonAt, placeOf, textAt } from "../responses/json/json-path.js";
import { eventSurroundings, type Surroundings } from "../responses/json/surroundings.js";

/** A value of `readResponse` need not be an event at all. */
export function originOf(event: object): Pick<Surroundings, "event" | "module" | "blueprint"> {
  if (textAt(event, "path") !== undefined && textAt(event, "role") !== undefined) return event;
  const wanted = "an event of the Gateway or the Core API, with its name and emitter, or a value of readResponse";
  return eventSurroundings(placeOf(event)) ?? expected("INVALID_INPUT", wanted, event);
}

export function readData(codec: AnyCodec<unknown>, event: object, options: ReadOptions): unknown {
  const data = jsonAt(event, "data") ?? jsonAt(event, "payload");
  return jsonAt(data, "dialect") ? decodePayload(codec, data as Source, options) : fromJson(codec, data, options);
}
