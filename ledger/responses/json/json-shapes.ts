// What an object in someone's JSON stands for, going by its keys. It need not be a good example of that.

import { isObject, type JsonObject } from "../../../renderers/json/objects.js";
import { fromHex } from "../../../src/bytes/hex.js";
import { dialectNamed, dialectWithPrefix, type Kind } from "../../../src/kinds.js";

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

/**
 * The Core API gives a value so when asked to leave out `programmatic_json`, which its SDK then adds as `undefined`.
 * Natural gives bytes so.
 */
export function isLoneHex(json: unknown): boolean {
  return (
    isObject(json) && json.hex != null && Object.keys(json).every((key) => key === "hex" || json[key] === undefined)
  );
}

/** Natural writes addresses and local ids as Programmatic does, but no API sends one alone inside a response. */
export function isNaturalLeaf(json: unknown): boolean {
  return isObject(json) && (kindOf(json)?.byte ?? 0) >= 0x80;
}

function isPayloadHex(hex: unknown): boolean {
  const start = typeof hex === "string" && /^(?:0x)?([\da-f]{4})/i.exec(hex)?.[1];
  const [prefix, kind] = start ? fromHex(start) : [];
  return dialectWithPrefix(prefix)?.byByte[kind] !== undefined;
}

/** The key that has a whole transaction's bytes: the Gateway's, or that of the Core API's notarized transaction. */
export function transactionKey(object: JsonObject): string | undefined {
  if (object.raw_hex != null && ("transaction_status" in object || "intent_hash" in object)) return "raw_hex";
  return object.payload_hex != null && "notary_signature" in object ? "payload_hex" : undefined;
}

/** Whether an object stands for one value. Substate keys and whole transactions do not. */
export function isValue(object: JsonObject): boolean {
  if (isProgrammatic(object)) return true;
  const hex = object.raw_hex ?? object.hex;
  if (hex == null) return object.programmatic_json != null;
  if (object.programmatic_json !== undefined) return true;
  return object.raw_hex != null ? !transactionKey(object) : isLoneHex(object) && isPayloadHex(hex);
}
