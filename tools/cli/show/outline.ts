import type { Fields, Type } from "../../../schema/type.js";

/** Characters of fields or variants in an outline. */
const OUTLINE_BUDGET = 70;

/** One level of a type, much as Rust would declare it. */
export function outline(type: Type, depth = 0): string {
  if (depth > 0 && type.name && !isOption(type)) return type.name;
  if (depth > 2) return type.name ?? type.kind;
  const child = (inner: Type) => outline(inner, depth + 1);
  switch (type.kind) {
    case "Array":
      return `Array<${child(type.element)}>`;
    case "Map":
      return `Map<${child(type.key)}, ${child(type.value)}>`;
    case "Tuple":
      return fieldsOutline(type, child);
    case "Enum": {
      if (depth > 0) return `Option<${child(type.variants.get(1)?.fields[0] as Type)}>`;
      const variants = listWithin([...type.variants.values()], " | ", (variant) =>
        variant.fields.length
          ? `${variant.name}${variant.fieldNames ? " " : ""}${fieldsOutline(variant, child)}`
          : variant.name,
      );
      return `= ${variants}`;
    }
    default:
      return type.kind;
  }
}

function isOption(type: Type): boolean {
  return type.kind === "Enum" && type.name === "Option" && type.variants.get(1)?.fields.length === 1;
}

function fieldsOutline({ fields, fieldNames }: Fields, child: (type: Type) => string): string {
  const list = listWithin(fields, ", ", (field, i) => (fieldNames ? `${fieldNames[i]}: ` : "") + child(field));
  return fieldNames?.length ? `{ ${list} }` : `(${list})`;
}

/** Stops at the budget, so that a wide or heavily shared type costs no more than a small one. */
function listWithin<Item>(items: readonly Item[], separator: string, show: (item: Item, i: number) => string): string {
  let list = "";
  for (const [i, item] of items.entries()) {
    const longer = `${list}${i > 0 ? separator : ""}${show(item, i)}`;
    if (i > 0 && longer.length > OUTLINE_BUDGET) return `${list}${separator}…`;
    list = longer;
  }
  return list;
}
