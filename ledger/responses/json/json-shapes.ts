// What an object in someone's JSON stands for, going by its keys. It need not be a good example of that.

import { isObject, type JsonObject } from "../../../renderers/json/objects.js";
import { fromHex } from "../../../src/bytes/hex.js";
import { dialectNamed, dialectWithPrefix, type Kind } from "../../../src/kinds.js";
import type { JsonPlace } from "./json-path.js";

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
  const isKnown = kindOf(object) !== undefined;
  // The toolkit's receipts have `{ kind, value }` too, around an object.
  const hasContent = keys.some((key) => contentKeys.includes(key) && !isObject(object[key]));
  return isKnown === hasContent ? isKnown : keys.every((key) => contentKeys.includes(key) || headKey.test(key));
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

const isGatewayTransaction = (object: JsonObject) => "transaction_status" in object || "intent_hash" in object;

/** The key that has a whole transaction's bytes, in the Gateway or in the Core API's stream or mempool. */
export function transactionKey({ value, step, parent }: JsonPlace): string | undefined {
  const object = value as JsonObject;
  if (object.raw_hex != null && isGatewayTransaction(object)) return "raw_hex";
  if (object.payload_hex != null && ("notary_signature" in object || `${step}`.endsWith("_transaction"))) {
    return "payload_hex";
  }
  return object.hex != null && ("hash_bech32m" in object || parent?.step === "payloads") ? "hex" : undefined;
}

/** Whether an object stands for one value. Substate keys and whole transactions do not. */
export function isValue(object: JsonObject): boolean {
  if (isProgrammatic(object)) return true;
  const hex = object.raw_hex ?? object.hex;
  if (hex == null) return object.programmatic_json != null;
  if (object.programmatic_json !== undefined) return true;
  return object.raw_hex != null ? !isGatewayTransaction(object) : isLoneHex(object) && isPayloadHex(hex);
}
