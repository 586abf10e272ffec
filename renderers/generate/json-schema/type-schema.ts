// The shape of Natural JSON, as JSON Schema. renderers/json/write/form.ts states the same for the writers.

import { boundsOf } from "../../../schema/evolution/graph/outline.js";
import type { ArrayType, Fields, LengthRule, MapType, Type, Variant } from "../../../schema/type.js";
import { exactObject, type Flavour, type JsonSchema, keywords, oneOf, stringMatching } from "./json-schema.js";
import { leafForms, leafSchema } from "./leaf-schema.js";
import { bytePattern } from "./number-patterns.js";

/** Gives the schema of a child type: a reference, or its definition. */
export type SchemaUse = (type: Type) => JsonSchema;

function sizeBounds({ rule }: Type, of: "Items" | "Properties" | "Length", factor = 1): JsonSchema {
  const { min, max } = (rule ?? {}) as LengthRule;
  return keywords({ [`min${of}`]: min ? min * factor : undefined, [`max${of}`]: max && max * factor });
}

function fieldsSchema({ fields, fieldNames }: Fields, use: SchemaUse): JsonSchema {
  if (fieldNames) return exactObject(Object.fromEntries(fieldNames.map((name, i) => [name, use(fields[i])])));
  if (fields.length === 0) return { type: "array", maxItems: 0 };
  return { type: "array", prefixItems: fields.map(use), minItems: fields.length, maxItems: fields.length };
}

function variantSchema(variant: Variant, use: SchemaUse): JsonSchema {
  const { id, name } = variant;
  const properties = { variant_id: { const: id }, variant_name: { const: name }, fields: fieldsSchema(variant, use) };
  return { title: name, ...exactObject(properties) };
}

/** Elements of Any may turn out to be bytes. */
function arrayForms(type: ArrayType, use: SchemaUse): JsonSchema[] {
  const { element } = type;
  const list = () => ({ type: "array", items: use(element), ...sizeBounds(type, "Items") });
  const bytes = ([min, max]: [bigint, bigint]) =>
    exactObject({ hex: { ...stringMatching(`(?:${bytePattern(min, max)})*`), ...sizeBounds(type, "Length", 2) } });
  if (element.kind === "Any") return [list(), bytes([0n, 255n])];
  return [element.kind === "U8" ? bytes(boundsOf(element)) : list()];
}

/** Keys of Any may turn out to be strings. */
function mapForms(type: MapType, use: SchemaUse): JsonSchema[] {
  const { key, value } = type;
  const object = () =>
    keywords({
      type: "object",
      propertyNames: key.rule && use(key),
      additionalProperties: use(value),
      ...sizeBounds(type, "Properties"),
    });
  const entries = () => ({
    type: "array",
    items: exactObject({ key: use(key), value: use(value) }),
    ...sizeBounds(type, "Items"),
  });
  if (key.kind === "Any") return [object(), entries()];
  return [key.kind === "String" ? object() : entries()];
}

export function typeSchema(type: Type, use: SchemaUse, flavour: Flavour): JsonSchema {
  switch (type.kind) {
    case "Tuple":
      return fieldsSchema(type, use);
    case "Enum":
      return oneOf([...type.variants.values()].map((variant) => variantSchema(variant, use)));
    case "Array":
      return oneOf([...arrayForms(type, use), ...leafForms(type, flavour)]);
    case "Map":
      return oneOf(mapForms(type, use));
    default:
      return leafSchema(type, flavour);
  }
}
