// The ways in which JSON lays out a container's children. None gathers a list's, as a long one may be parsed lazily.

import type { Fields } from "../../../../schema/type.js";
import { expected, fail, quote } from "../../../../src/error.js";
import { entriesOf, isObject, type JsonObject, textEntries } from "../../objects.js";
import type { Children, ReadValue } from "../reading.js";

export function asList(json: unknown, subject: string): unknown[] {
  return Array.isArray(json) ? json : expected("INVALID_JSON", `a list of ${subject}`, json);
}

export function listed(json: unknown, subject: string, read: ReadValue): Children {
  const list = asList(json, subject);
  return { count: list.length, at: (i) => list[i], read };
}

/** Refuses a key that would be dropped: an unknown one, or one that the text had twice. */
export function withKeys(json: JsonObject, known: readonly string[]): JsonObject {
  Object.keys(json).forEach((key, i) => {
    if (key === known[i] || known.includes(key) || json[key] === undefined) return;
    fail("TYPE_MISMATCH", `expected ${known.length ? `only ${known.join(", ")}` : "no keys"}, found ${quote(key)}`);
  });
  const repeated = textEntries.get(json)?.find(([key], i, all) => all.findIndex(([other]) => other === key) < i);
  return repeated ? fail("DUPLICATE_KEY", `the key ${quote(repeated[0])} is given twice`) : json;
}

/** An object by field name, or a list where the fields have no names. */
export function byField(json: unknown, { fieldNames: names }: Fields, read: ReadValue): Children {
  if (!names) return listed(json, "fields", read);
  if (!isObject(json)) expected("INVALID_JSON", `an object with the fields ${names.join(", ")}`, json);
  const keys = Object.keys(withKeys(json, names));
  const missing = names.find((name, i) => name !== keys[i] && !keys.includes(name));
  if (missing) fail("TYPE_MISMATCH", `the field ${missing} is missing`);
  return { count: names.length, at: (i) => json[names[i]], read };
}

/** A list of `{ key, value }`. */
export function paired(json: unknown, read: ReadValue, isStrict?: boolean): Children {
  const entries = asList(json, "entries");
  const at = (i: number) => {
    const entry = entries[i >> 1];
    if (!isObject(entry)) expected("INVALID_JSON", `entry ${i >> 1} to be { key, value }`, entry);
    return i & 1 ? entry.value : (isStrict ? withKeys(entry, ["key", "value"]) : entry).key;
  };
  return { count: entries.length * 2, at, read };
}

/** An object whose keys are the map's. */
export function keyed(json: unknown, read: ReadValue): Children {
  // A Map or a Date has no keys of its own, and would pass for an empty map.
  if (Object.prototype.toString.call(json) !== "[object Object]" || !isObject(json)) {
    expected("INVALID_JSON", "a map, as a plain object", json);
  }
  const entries = entriesOf(json);
  return { count: entries.length * 2, at: (i) => entries[i >> 1][i & 1], read };
}

export function asHex(json: unknown): string {
  return typeof json === "string" ? json : expected("INVALID_JSON", "hex to be a string", json);
}
