// The shape of Natural JSON, as JSON Schema. renderers/json/write/form.ts states the same for the writers.

import type { ArrayType, MapType, Type, Variant } from "../../../schema/type.js";
import type { Kind } from "../../../src/kinds.js";
import { entriesSchema, fieldsSchema, hexSchema, keyedSchema, listSchema } from "./containers.js";
import { dataNotesOf } from "./data-notes.js";
import { exactObject, type Flavour, type JsonSchema, oneOf, type SchemaUse, stringMatching } from "./json-schema.js";
import { leafContent, leafKinds, nodePatterns, u32Pattern } from "./leaf-schema.js";
import { either } from "./number-patterns.js";

function variantSchema(variant: Variant, use: SchemaUse): JsonSchema {
  const { id, name } = variant;
  const fields = fieldsSchema(variant, use, exactObject);
  return { title: name, ...exactObject({ variant_id: { const: id }, variant_name: { const: name }, fields }) };
}

/** Elements of Any may turn out to be bytes. */
function arrayForms(type: ArrayType, use: SchemaUse): JsonSchema[] {
  const bytes = () => exactObject({ hex: hexSchema(type) });
  if (type.element.kind === "Any") return [listSchema(type, use), bytes()];
  return [type.element.kind === "U8" ? bytes() : listSchema(type, use)];
}

/** Keys of Any may turn out to be strings. */
function mapForms(type: MapType, use: SchemaUse): JsonSchema[] {
  const { key } = type;
  const object = () => keyedSchema(type, use, key.rule || dataNotesOf(key).constraints ? use(key) : undefined);
  const entries = () => entriesSchema(type, use, exactObject);
  if (key.kind === "Any") return [object(), entries()];
  return [key.kind === "String" ? object() : entries()];
}

function leafForms(type: Type, kind: Kind, flavour: Flavour): JsonSchema[] {
  const wrapped = (value: JsonSchema) =>
    exactObject({ kind: { const: kind.name }, ...(type.name ? { type_name: { const: type.name } } : {}), value });
  if (kind.family === "address") {
    const { address, hex } = nodePatterns(type, kind, flavour);
    const other = flavour.network === undefined ? either([u32Pattern(), hex]) : u32Pattern();
    return [stringMatching(address), wrapped(stringMatching(other))];
  }
  const content = leafContent(type, kind, flavour);
  const statesKind = kind.family === "decimal" ? kind.dialect === "manifest" : kind.byte >= 0x80;
  return [statesKind ? wrapped(content) : content];
}

export function naturalSchema(type: Type, use: SchemaUse, flavour: Flavour): JsonSchema {
  const leaves = () => leafKinds(type, flavour).flatMap((kind) => leafForms(type, kind, flavour));
  switch (type.kind) {
    case "Any":
      return { description: "Any value.", not: { type: "null" } };
    case "Tuple":
      return fieldsSchema(type, use, exactObject);
    case "Enum":
      return oneOf([...type.variants.values()].map((variant) => variantSchema(variant, use)));
    case "Array":
      return oneOf([...arrayForms(type, use), ...leaves()]);
    case "Map":
      return oneOf(mapForms(type, use));
    default:
      return oneOf(leaves());
  }
}
