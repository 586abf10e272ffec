// Builders for the ledger's own types. `s` would make the same ones, but would bring every codec's JSON methods into
// the bundle of a program that only reads transactions. Nothing is checked here: a test holds the results to the schema.

import type { Fields, Type, Variant } from "../schema/type.js";
import { wellKnownTypes } from "../schema/well-known.js";

/** A list of types, or an object where the fields have names. */
export type FieldTypes = readonly Type[] | Readonly<Record<string, Type>>;

/** A well-known type, by its name or else its kind. */
export const known = (name: string) =>
  [...wellKnownTypes().values()].find((type) => (type.name ?? type.kind) === name) as Type;
export const named = (name: string, type: Type): Type => ({ ...type, name, wellKnownId: undefined });
export const array = (element: Type): Type => ({ kind: "Array", element });
export const map = (key: Type, value: Type): Type => ({ kind: "Map", key, value });

/** Bytes of any size, or of exactly one. */
export function bytes(size?: number): Type {
  if (!size) return wellKnownTypes().get(0x41) as Type;
  return { ...array(known("U8")), rule: { kind: "Length", min: size, max: size } };
}

function fieldsOf(types: FieldTypes): Fields {
  return Array.isArray(types) ? { fields: types } : { fields: Object.values(types), fieldNames: Object.keys(types) };
}

export function tuple(name: string | undefined, types: FieldTypes): Type {
  return { kind: "Tuple", name, ...fieldsOf(types) };
}

export function variant(id: number, name: string, types: FieldTypes): Variant {
  return { id, name, ...fieldsOf(types) };
}

export function enumOf(name: string, variants: readonly Variant[]): Type {
  return { kind: "Enum", name, variants: new Map(variants.map((each) => [each.id, each])) };
}

/** An enum whose ids count from 0. */
export function choice(name: string, cases: Record<string, FieldTypes>): Type {
  return enumOf(
    name,
    Object.keys(cases).map((key, id) => variant(id, key, cases[key])),
  );
}
