// The ways in which JSON lays out a container's children. None gathers a list's, as a long one may be parsed lazily.

import { notesOf } from "../../../../schema/notes.js";
import type { Fields, Type, Variant } from "../../../../schema/type.js";
import { expected, fail, quote, SborError, within } from "../../../../src/error.js";
import { entriesOf, isObject, type JsonObject, textEntries } from "../../objects.js";
import type { Children, Reading, ReadValue } from "../reading.js";

export function asList(json: unknown, subject: string): unknown[] {
  return Array.isArray(json) ? json : expected("INVALID_JSON", `a list of ${subject}`, json);
}

export function asHex(json: unknown): string {
  return typeof json === "string" ? json : expected("INVALID_JSON", "hex to be a string", json);
}

/** Refuses a key that would be dropped: an unknown one, or one that the text had twice. `way` leads to the object. */
export function withKeys(reading: Reading, json: unknown, known: readonly string[], ...way: unknown[]): JsonObject {
  const object = json as JsonObject;
  Object.keys(object).forEach((key, i) => {
    if (key === known[i] || known.includes(key) || object[key] === undefined || reading.unknownKeys === "ignore")
      return;
    const reason = `expected ${known.length ? `only ${known.join(", ")}` : "no keys"}, found ${quote(key)}`;
    if (!reading.pointsIntoJson) fail("TYPE_MISMATCH", reason);
    reading.note(new SborError("TYPE_MISMATCH", reason), ...way, key);
  });
  const repeated = textEntries.get(object)?.find(([key], i, all) => all.findIndex(([other]) => other === key) < i);
  return repeated ? fail("DUPLICATE_KEY", `the key ${quote(repeated[0])} is given twice`) : object;
}

export function listed(json: unknown, subject: string, read: ReadValue, key?: string): Children {
  const list = asList(json, subject);
  return { count: list.length, at: (i) => list[i], read, key, step: undefined };
}

/** No child, or one that stands for the whole list. */
export function alone(json: unknown, count: number, read: ReadValue, key?: string): Children {
  return { count, at: () => json, read, key, step: () => undefined };
}

/** Stands in plain JSON for the `None` of an optional field. */
export const ABSENT = {};

/** A Map, a Date or a Promise has no keys of its own, and would pass for an empty object. */
function asPlainObject(json: unknown, subject: string): JsonObject {
  const isPlain = Object.prototype.toString.call(json) === "[object Object]" && isObject(json);
  return isPlain ? json : expected("INVALID_JSON", `${subject}, as a plain object`, json);
}

/** What a field that plain JSON has left out is read from, if it may be left out. */
function leftOut({ mode, dialect }: Reading, struct: unknown, type: Type): unknown {
  const notes = notesOf(type).definition;
  const json = notes?.isOptional ? ABSENT : notes?.default?.({ mode, dialect: dialect.name, type });
  if (json !== undefined) asPlainObject(struct, "a struct");
  return json;
}

/** An object by field name, or a list where the fields have no names. */
export function byField(reading: Reading, json: unknown, fields: Fields, read: ReadValue, key?: string): Children {
  const names = fields.fieldNames;
  if (!names) return listed(json, "fields", read, key);
  if (!isObject(json)) expected("INVALID_JSON", `an object with the fields ${names.join(", ")}`, json);
  withKeys(reading, json, names, key);
  const missing = !reading.pointsIntoJson && names.find((name) => !Object.hasOwn(json, name));
  if (missing) fail("TYPE_MISMATCH", `the field ${missing} is missing`);
  const at = (i: number) => {
    const field = Object.hasOwn(json, names[i]) ? json[names[i]] : undefined;
    return field === undefined && reading.mode === "plain" ? leftOut(reading, json, fields.fields[i]) : field;
  };
  return { count: names.length, at, read, key, step: (i) => names[i] };
}

export function byVariant(reading: Reading, json: unknown, variant: Variant, read: ReadValue, key: string): Children {
  try {
    return byField(reading, json, variant, read, key);
  } catch (error) {
    throw within(error, reading.pointsIntoJson ? key : variant.name);
  }
}

/** A list of `{ key, value }`. Given the reading, it refuses an entry with other keys. */
export function paired(json: unknown, read: ReadValue, strict?: Reading, key?: string): Children {
  const entries = asList(json, "entries");
  let checked = 0;
  const at = (i: number) => {
    const entry = entries[i >> 1] as JsonObject | undefined;
    const child = i & 1 ? entry?.value : entry?.key;
    if (child === undefined && !isObject(entry))
      expected("INVALID_JSON", `entry ${i >> 1} to be { key, value }`, entry);
    // The first entry is looked at twice, as it shows the members' kinds.
    if (strict && i >> 1 === checked) withKeys(strict, entry, ["key", "value"], checked++);
    return child;
  };
  return { count: entries.length * 2, at, read, key, step: undefined };
}

/** An object whose keys are the map's. */
export function keyed(json: unknown, read: ReadValue): Children {
  const entries = entriesOf(asPlainObject(json, "a map"));
  const at = (i: number) => entries[i >> 1][i & 1];
  return { count: entries.length * 2, at, read, key: undefined, step: (i) => entries[i >> 1][0] };
}
