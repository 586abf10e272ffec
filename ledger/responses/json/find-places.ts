// Where the SBOR values of a response stand.

import { isObject, type JsonObject } from "../../../renderers/json/objects.js";
import { fail } from "../../../src/error.js";
import { type AnyJson, childOf, type JsonPlace, walkJson } from "./json-path.js";
import { isLoneHex, isNaturalLeaf, isValue, transactionKey } from "./json-shapes.js";
import { listsEventsTwice, surroundingsOf } from "./surroundings.js";

/** Whether a part of a response is known to hold no value that is not found elsewhere. */
function isPassedOver({ value, step, parent }: JsonPlace): boolean {
  switch (step) {
    // These say whose a value is and of what type, and are half of a receipt.
    case "as_sbor":
    case "type_reference":
    case "substate_id":
    case "system_structure":
    case "owned_entities":
    case "referenced_entities":
      return true;
    case "emitter":
      return "object_module_id" in (value as object);
    case "detailed_events":
      return listsEventsTwice(parent?.value as AnyJson);
    default:
      return false;
  }
}

/** The toolkit's receipt writes metadata as `{ kind, value }`, which only looks like Programmatic JSON. */
const isToolkitMetadata = ({ step, parent }: JsonPlace) =>
  step === "metadata_updates" && (!parent?.parent || parent.step === "state_updates_summary");

/** Hex that does not start like a payload may be any bytes, unless the response says that a value stands there. */
function isDamagedValue(place: JsonPlace): boolean {
  if (!isLoneHex(place.value)) return false;
  const { event, reference } = surroundingsOf(place);
  return event !== undefined || reference !== undefined;
}

/** The key of a payload that stands in an object as bare hex, among other things. */
function hexKeyOf(place: JsonPlace, object: JsonObject): string | undefined {
  if (object.schema_hex != null) return "schema_hex";
  return object.substate_hex != null ? "substate_hex" : transactionKey(place);
}

/** In the order of the document. A string is taken for hex if it is the very place to start from. */
export function* placesOfValues(start: JsonPlace): Generator<JsonPlace> {
  if (typeof start.value === "string") yield start;
  let enters = true;
  for (const place of walkJson(start, () => enters)) {
    const object = place.value;
    enters = (place === start || !isPassedOver(place)) && !isToolkitMetadata(place);
    if (!enters || !isObject(object)) continue;
    if (isValue(object) || isDamagedValue(place)) {
      enters = false;
      yield place;
    } else if (place.step === "non_fungible_data_updates") {
      for (const id of Object.keys(object)) if (typeof object[id] === "string") yield childOf(place, id);
    } else {
      const key = hexKeyOf(place, object);
      if (key) yield childOf(place, key);
    }
  }
}

/** The addresses in Natural JSON would pass for the values of a response, and all else in it would be lost. */
export function refuseNatural(starts: readonly JsonPlace[]): void {
  let hasAddress = false;
  for (const start of starts) {
    for (const place of placesOfValues(start)) {
      if (place === start) continue;
      if (isNaturalLeaf(place.value)) hasAddress = true;
      else if (!isLoneHex(place.value) || surroundingsOf(place).reference) return;
    }
  }
  if (hasAddress) {
    fail("UNDETERMINED", "this looks like Natural JSON, which has no kinds; give its bytes or its Programmatic JSON");
  }
}
