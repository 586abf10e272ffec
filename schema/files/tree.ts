// Schema and package files are SBOR themselves. These take their value trees apart, and refuse any other shape.

import { fail } from "../../src/error.js";
import type { KindName } from "../../src/kinds.js";
import type { Value } from "../../src/value.js";

export function invalid(reason: string): never {
  return fail("INVALID_SCHEMA", reason);
}

function unexpected(wanted: string, found: Value): never {
  const size = "fields" in found ? ` with ${found.fields.length} fields` : "";
  return invalid(
    `expected ${wanted}, found ${found.kind}${found.kind === "Enum" ? ` variant ${found.variantId}` : ""}${size}`,
  );
}

export function tupleOf(value: Value, count: number, subject: string): Value[] {
  return value.kind === "Tuple" && value.fields.length === count ? value.fields : unexpected(subject, value);
}

/** `counts` has the number of fields of each variant. */
export function caseOf(value: Value, counts: readonly number[], subject: string): [id: number, fields: Value[]] {
  if (value.kind !== "Enum" || counts[value.variantId] !== value.fields.length) unexpected(subject, value);
  return [value.variantId, value.fields];
}

export function optionOf<T>(value: Value, read: (content: Value) => T): T | undefined {
  const [id, fields] = caseOf(value, [0, 1], "an Option");
  return id === 1 ? read(fields[0]) : undefined;
}

export function listOf(value: Value, elementKind: KindName, subject: string): Value[] {
  return value.kind === "Array" && value.elementKind === elementKind ? value.elements : unexpected(subject, value);
}

export function leafOf<T>(value: Value, kind: KindName): T {
  return value.kind === kind && "value" in value ? (value.value as T) : unexpected(kind, value);
}

export function stringOf(value: Value): string {
  return leafOf(value, "String");
}

export function mapOf<Key extends string | number, T>(
  value: Value,
  [keyKind, valueKind]: [KindName, KindName],
  subject: string,
  read: (content: Value, key: Key) => T,
): Map<Key, T> {
  if (value.kind !== "Map" || value.keyKind !== keyKind || value.valueKind !== valueKind) unexpected(subject, value);
  const map = new Map<Key, T>();
  for (const entry of value.entries) {
    const key = leafOf<Key>(entry.key, keyKind);
    map.set(key, read(entry.value, key));
  }
  return map.size === value.entries.length ? map : invalid(`${subject} has a key twice`);
}
