// What an object in someone's JSON stands for, going by its keys. It need not be a good example of that.

import { isObject, type JsonObject } from "../../renderers/json/objects.js";
import { dialectNamed, type Kind } from "../../src/kinds.js";

const contentKeys = ["value", "fields", "elements", "entries", "hex"];
const headKey = /^(?:kind|variant_id|(?:element|key|value)_kind|\w+_name)$/;

function kindOf({ kind }: JsonObject): Kind | undefined {
  const name = kind === "Bytes" ? "Array" : kind;
  return dialectNamed("scrypto").byName.get(name) ?? dialectNamed("manifest").byName.get(name);
}

/** Any two of a known kind, content, and no foreign key will do, so that one slip is reported and not passed over. */
export function isProgrammatic(object: JsonObject): boolean {
  if (typeof object.kind !== "string") return false;
  const keys = Object.keys(object);
  const signs = [
    kindOf(object) !== undefined,
    // The toolkit's receipts have `{ kind, value }` too, around an object.
    keys.some((key) => contentKeys.includes(key) && !isObject(object[key])),
    keys.every((key) => contentKeys.includes(key) || headKey.test(key)),
  ];
  return signs.filter(Boolean).length >= 2;
}

/** The Core API gives a value so when asked to leave out `programmatic_json`. Natural gives bytes so. */
export function isLoneHex(json: unknown): boolean {
  return isObject(json) && "hex" in json && Object.keys(json).length === 1;
}

/** Natural writes addresses and local ids as Programmatic does, but no API sends one alone inside a response. */
export function isNaturalLeaf(json: unknown): boolean {
  return isObject(json) && (kindOf(json)?.byte ?? 0) >= 0x80;
}
