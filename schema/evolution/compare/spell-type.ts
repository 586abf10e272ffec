// Types in a few words, much as Rust would declare them, for messages and for listings.

import type { Fields, Type, Variant } from "../../type.js";

/** A list ends with "…" once it is longer than this. */
const LONGEST_LIST = 70;

/** Stops at the budget, so that a wide or heavily shared type costs no more than a small one. */
function listWithin<Item>(items: readonly Item[], separator: string, show: (item: Item, i: number) => string): string {
  let list = "";
  for (let i = 0; i < items.length; i++) {
    const longer = `${list}${i > 0 ? separator : ""}${show(items[i], i)}`;
    if (i > 0 && longer.length > LONGEST_LIST) return `${list}${separator}…`;
    list = longer;
  }
  return list;
}

/** A tuple's or a variant's fields. */
export function spellFields({ fields, fieldNames }: Fields, depth = 2): string {
  const show = (field: Type, i: number) => (fieldNames ? `${fieldNames[i]}: ` : "") + spellType(field, depth - 1);
  const list = depth > 0 || fields.length === 0 ? listWithin(fields, ", ", show) : "…";
  if (!fieldNames) return `(${list})`;
  return list ? `{ ${list} }` : "{}";
}

function spellGeneric(name: string, parts: readonly Type[], depth: number): string {
  return `${name}<${depth > 0 ? parts.map((part) => spellType(part, depth - 1)).join(", ") : "…"}>`;
}

function spellVariant(variant: Variant, depth: number): string {
  if (variant.fields.length === 0) return variant.name;
  return `${variant.name}${variant.fieldNames ? " " : ""}${spellFields(variant, depth)}`;
}

/** What a type is made of, whatever its name, such as `{ price: Decimal }` or `= Buy | Sell`. */
export function outlineType(type: Type, depth = 3): string {
  switch (type.kind) {
    case "Array":
      return spellGeneric("Array", [type.element], depth);
    case "Map":
      return spellGeneric("Map", [type.key, type.value], depth);
    case "Tuple":
      return spellFields(type, depth);
    case "Enum":
      return `= ${listWithin([...type.variants.values()], " | ", (variant) => spellVariant(variant, depth))}`;
    default:
      return type.kind;
  }
}

/** A type as another would refer to it, such as `Map<String, Option<Decimal>>`. Below `depth` it is cut short. */
export function spellType(type: Type, depth = 3): string {
  if (type.kind !== "Enum") return type.name ?? outlineType(type, depth);
  if (type.name !== "Option" && type.name !== "Result") return type.name ?? type.kind;
  const parts = [0, 1].flatMap((id) => type.variants.get(id)?.fields[0] ?? []);
  return spellGeneric(type.name, parts, depth);
}
