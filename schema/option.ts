import type { EnumType, Type } from "./type.js";

/** Whether a type is Rust's `Option`: an enum of that name, with `None` and `Some(x)`. */
export function isOption(type: Type): type is EnumType {
  if (type.kind !== "Enum" || type.name !== "Option" || type.variants.size !== 2) return false;
  return ["None", "Some"].every((name, id) => {
    const variant = type.variants.get(id);
    return variant?.name === name && variant.fields.length === id && !variant.fieldNames;
  });
}
