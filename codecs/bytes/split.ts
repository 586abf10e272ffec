// Taking a typed struct or enum apart, for whatever writes it.

import { unknownVariant } from "../../schema/match.js";
import type { EnumType, Variant } from "../../schema/type.js";
import { describe, expected, SborError } from "../../src/error.js";
import { isRecord } from "../define/build-type.js";
import { styleOf, wrapsSome } from "../define/style.js";
import { checkVersion } from "../define/version.js";

/** Gives an object that has no keys but `names`. */
export function recordWith(names: readonly string[], value: unknown): Record<string, unknown> {
  if (!isRecord(value)) return expected("INVALID_VALUE", `an object, { ${names.slice(0, 8).join(", ")} }`, value);
  let i = 0;
  for (const key in value) {
    if (key !== names[i++] && !names.includes(key) && Object.hasOwn(value, key)) {
      throw new SborError("INVALID_VALUE", "the type has no such field", { steps: [key] });
    }
  }
  return value;
}

export function variantNamed(type: EnumType, name: unknown): Variant {
  for (const variant of type.variants.values()) if (variant.name === name) return variant;
  return unknownVariant(type, describe(name));
}

const variantKeys = ["variant", "value"];

/** The variant that a value of an enum, an Option or a versioned type stands for, and the way to its content. */
export function splitEnum(
  type: EnumType,
  value: unknown,
  style = styleOf(type),
): [variant: Variant, content: unknown, ...steps: string[]] {
  if (typeof style === "object") {
    const [version, ...rest] = style.split(value);
    return [type.variants.get(checkVersion(type, version) - 1) as Variant, ...rest];
  }
  if (style === "option" && value === null) return [variantNamed(type, "None"), undefined];
  if (style === "option" && !wrapsSome(type)) return [variantNamed(type, "Some"), value];
  const tagged = recordWith(variantKeys, value);
  return [variantNamed(type, tagged.variant), tagged.value, "value"];
}
