// Schema and package files are SBOR themselves. These take their value trees apart, and refuse any other shape.

import { fail, mismatch } from "../../src/error.js";
import type { KindName } from "../../src/kinds.js";
import type { Value } from "../../src/value.js";

export function invalid(reason: string): never {
  return fail("INVALID_SCHEMA", reason);
}

function unexpected(wanted: string, found: Value): never {
  return mismatch("INVALID_SCHEMA", wanted, `${wanted.startsWith(found.kind) ? "another " : ""}${found.kind}`);
}

export function tupleOf(value: Value, count: number): Value[] {
  return value.kind === "Tuple" && value.fields.length === count
    ? value.fields
    : unexpected(`Tuple of ${count}`, value);
}

/** `counts` has the number of fields of each variant. */
export function caseOf(value: Value, counts: readonly number[], name: string): [id: number, ...fields: Value[]] {
  if (value.kind !== "Enum" || counts[value.variantId] !== value.fields.length) unexpected(`Enum ${name}`, value);
  return [value.variantId, ...value.fields];
}

export function optionOf<T>(value: Value, read: (content: Value) => T): T | undefined {
  const [, content] = caseOf(value, [0, 1], "Option");
  return content && read(content);
}

export function listOf(value: Value, elementKind: KindName): Value[] {
  if (value.kind !== "Array" || value.elementKind !== elementKind) unexpected(`Array of ${elementKind}`, value);
  return value.elements;
}

export function leafOf<T>(value: Value, kind: Value["kind"]): T {
  return value.kind === kind && "value" in value ? (value.value as T) : unexpected(kind, value);
}

export function stringOf(value: Value): string {
  return leafOf(value, "String");
}

export function mapOf<Key extends string | number, T>(
  value: Value,
  keyKind: KindName,
  valueKind: KindName,
  read: (content: Value, key: Key) => T,
): Map<Key, T> {
  if (value.kind !== "Map" || value.keyKind !== keyKind || value.valueKind !== valueKind) {
    unexpected(`Map of ${valueKind}`, value);
  }
  const map = new Map<Key, T>();
  for (const entry of value.entries) {
    const key = leafOf<Key>(entry.key, keyKind);
    if (map.has(key)) invalid("a Map has a key twice");
    map.set(key, read(entry.value, key));
  }
  return map;
}
