// The rules of plain JSON that its writers, its reader and its JSON Schema share. Optional keys aside, they look at a
// type alone and not at a codec's notes, so a codec and its schema file give the same JSON.

import { handleFits, kindFits } from "../../schema/match.js";
import { notesOf } from "../../schema/notes.js";
import { isOption } from "../../schema/option.js";
import { childTypes, type EnumType, type RangeRule, type Type, type Variant } from "../../schema/type.js";
import { type DialectInfo, type Kind, kindNamed } from "../../src/kinds.js";

/** Whether an integer type's values are numbers, and not text: every one of them is safe in a double. */
export function isPlainNumber({ kind, rule }: Type): boolean {
  const { min = kind[0] === "U" ? 0 : -Infinity, max = Infinity } = (rule ?? {}) as RangeRule;
  return !/64|128/.test(kind) || (min > -(2 ** 53) && max < 2 ** 53);
}

/**
 * Whether a map with keys of this type is an object, and not a list of `{ key, value }`. A placeholder cannot be
 * an object's key, so in a Manifest a map of Owns is a list, and so is a map with a named address among its keys.
 */
export function isPlainKey({ kind }: Type, dialect: string): boolean {
  return /String|Reference|LocalId/.test(kind) || (kind === "Own" && dialect !== "manifest");
}

/** Whether an enum is `null` or its content. An Option around another spells `Some` out, as any other variant. */
export function isBareOption(type: EnumType): boolean {
  return isOption(type) && !isOption((type.variants.get(1) as Variant).fields[0]);
}

/** Whether a field is an Option that is its content alone, and whose key is left out for `None`. */
export function isOptionalKey({ type, fieldName }: { type: Type; fieldName: string | undefined }): unknown {
  return fieldName && notesOf(type).definition?.isOptional;
}

/** The kind that an empty array or map is taken to declare for its members of a type. */
export function usualKind(dialect: DialectInfo, type: Type): Kind {
  let name: string = type.kind === "Any" ? "Tuple" : type.kind;
  if (dialect.name === "manifest" && name === "Reference") name = "Address";
  if (dialect.name === "manifest" && name === "Own") {
    const handles = type.name?.endsWith("Proof") ? ["Proof", "Bucket"] : ["Bucket", "Proof"];
    name = handles.find((handle) => handleFits(type, handle)) ?? "AddressReservation";
  }
  return kindNamed(dialect, name);
}

export function kindsFitting(dialect: DialectInfo, type: Type): Kind[] {
  return [...dialect.byName.values()].filter((kind) => kindFits(type, kind));
}

/**
 * Whether an array or a map could declare other kinds than the usual ones. An empty one that does has no member
 * to show them, so it is written as Programmatic JSON. No member of such a map is the text `"Map"`, so that is no clash.
 */
export function leavesKindsOpen(dialect: DialectInfo, type: Type): boolean {
  return childTypes(type).some((member) => kindsFitting(dialect, member).length > 1);
}
