import type { Fields, Type } from "../../type.js";

const MAX_FIELDS_SPELLED = 6;
const LONGEST_LIST = 120;

function listOf(parts: readonly string[]): string {
  const list = parts.join(", ");
  return list.length > LONGEST_LIST ? `${list.slice(0, LONGEST_LIST)}…` : list;
}

/** A tuple's or a variant's fields, as Rust would declare them. */
export function spellFields({ fields, fieldNames }: Fields, depth = 2): string {
  const shown = fields
    .slice(0, depth > 0 ? MAX_FIELDS_SPELLED : 0)
    .map((field, i) => (fieldNames ? `${fieldNames[i]}: ` : "") + spellType(field, depth - 1));
  const list = listOf(shown.length < fields.length ? [...shown, "…"] : shown);
  if (!fieldNames) return `(${list})`;
  return list ? `{ ${list} }` : "{}";
}

/** A type in a few words, such as `Map<String, Option<Decimal>>`. Below `depth` it is cut short. */
export function spellType(type: Type, depth = 3): string {
  const generic = (name: string, parts: readonly Type[]) =>
    `${name}<${depth > 0 ? listOf(parts.map((part) => spellType(part, depth - 1))) : "…"}>`;
  if (type.kind === "Enum" && (type.name === "Option" || type.name === "Result")) {
    const parts = [0, 1].flatMap((id) => type.variants.get(id)?.fields[0] ?? []);
    return generic(type.name, parts);
  }
  if (type.name) return type.name;
  if (type.kind === "Array") return generic("Array", [type.element]);
  if (type.kind === "Map") return generic("Map", [type.key, type.value]);
  return type.kind === "Tuple" ? spellFields(type, depth) : type.kind;
}
