// The parts that the modes' schemas of containers have in common.

import { boundsOf } from "../../../schema/evolution/graph/outline.js";
import { narrowed } from "../../../schema/notes.js";
import type { ArrayType, Fields, MapType, Type } from "../../../schema/type.js";
import { dataNotesOf, lengthsOf } from "./data-notes.js";
import { type JsonSchema, keywords, type SchemaUse, stringMatching } from "./json-schema.js";
import { bytePattern } from "./number-patterns.js";

/** Makes the schema of an object with exactly these properties. */
type ObjectOf = (properties: Record<string, JsonSchema>) => JsonSchema;

function sizeBounds(type: Type, of: "Items" | "Properties" | "Length", factor = 1): JsonSchema {
  const [min, max] = lengthsOf(type);
  return keywords({ [`min${of}`]: min && min * factor, [`max${of}`]: max && max * factor });
}

export function tupleSchema(fields: readonly Type[], use: SchemaUse): JsonSchema {
  if (fields.length === 0) return { type: "array", maxItems: 0 };
  const prefixItems = fields.map((field) => use(field));
  return { type: "array", prefixItems, minItems: fields.length, maxItems: fields.length };
}

export function fieldsSchema({ fields, fieldNames }: Fields, use: SchemaUse, objectOf: ObjectOf): JsonSchema {
  if (!fieldNames) return tupleSchema(fields, use);
  return objectOf(Object.fromEntries(fieldNames.map((name, i) => [name, use(fields[i])])));
}

export function listSchema(type: ArrayType, use: SchemaUse): JsonSchema {
  return { type: "array", items: use(type.element, true), ...sizeBounds(type, "Items") };
}

/** For an array of U8, or of Any that turns out to be one. */
export function hexSchema(type: ArrayType): JsonSchema {
  const { element } = type;
  const [min, max] = element.kind === "U8" ? narrowed(dataNotesOf(element), boundsOf(element)) : [0n, 255n];
  return { ...stringMatching(`(?:${bytePattern(min, max)})*`), ...sizeBounds(type, "Length", 2) };
}

export function entriesSchema(type: MapType, use: SchemaUse, objectOf: ObjectOf): JsonSchema {
  const items = objectOf({ key: use(type.key, true), value: use(type.value, true) });
  return { type: "array", items, ...sizeBounds(type, "Items") };
}

export function keyedSchema(type: MapType, use: SchemaUse, propertyNames: JsonSchema | undefined): JsonSchema {
  const additionalProperties = use(type.value, true);
  return keywords({ type: "object", propertyNames, additionalProperties, ...sizeBounds(type, "Properties") });
}
