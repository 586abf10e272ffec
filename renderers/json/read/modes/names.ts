// Names in JSON are optional, and never decide the bytes. One that contradicts the type shows that it is the wrong type.

import type { EnumType, Type, Variant } from "../../../../schema/type.js";
import { describe, fail } from "../../../../src/error.js";
import { byteLayout } from "../../../../src/scalars/integer.js";
import type { JsonObject } from "../../objects.js";
import { integerFromJson } from "../read-leaf.js";
import type { Reading } from "../reading.js";

/** The ledger's name for the type, and the alias that ours has. */
const isMetadata = (name: unknown) => name === "GenericMetadataValue" || name === "MetadataValue";

export function checkName(key: string, found: unknown, wanted: string | undefined): void {
  if (found != null && wanted !== undefined && found !== wanted) {
    fail("NAME_MISMATCH", `expected the ${key} ${wanted}, found ${describe(found)}`);
  }
}

/** One address has many type names, such as `ComponentAddress` and `GlobalPool`, so there the type's rule decides. */
export function checkTypeName(key: string, found: unknown, type: Type): void {
  if (found == null || found === type.name || type.kind === "Reference" || type.kind === "Own") return;
  if (!isMetadata(found) || !isMetadata(type.name)) checkName(key, found, type.name);
}

export function variantIdFromJson({ variant_id }: JsonObject): number {
  return variant_id == null
    ? fail("INVALID_JSON", "expected an enum with a variant_id")
    : (integerFromJson(variant_id, byteLayout) as number);
}

/** Given a type, a variant's name can stand in for its id. */
export function variantFromJson(reading: Reading, json: JsonObject, type: EnumType): Variant {
  const name = json.variant_name;
  if (json.variant_id == null && name != null) return variantCalled(reading, type, name);
  const id = variantIdFromJson(json);
  const variant = type.variants.get(id) ?? reading.unknownVariant(type, `variant ${id}`, id);
  checkName("variant_name", name, variant.name);
  return variant;
}

export function variantCalled(reading: Reading, type: EnumType, name: unknown): Variant {
  for (const variant of type.variants.values()) if (variant.name === name) return variant;
  return reading.unknownVariant(type, describe(name));
}
