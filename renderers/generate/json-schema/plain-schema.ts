// The shape of plain JSON, as JSON Schema. renderers/json/write/plain-form.ts states the same for the writers.
//
// Fastify's validator changes what it checks: it coerces a value to a `type`, and removes additional properties.
// It does so in the branches of a union that do not match, too. So no branch here can alter another's valid value.

import { isOption } from "../../../schema/option.js";
import {
  type ArrayType,
  childTypes,
  type EnumType,
  type Fields,
  type MapType,
  type Type,
  type Variant,
} from "../../../schema/type.js";
import { dialectNamed, type Kind } from "../../../src/kinds.js";
import { isBareOption, isPlainKey, leavesKindsOpen } from "../../json/plain.js";
import { entriesSchema, fieldsSchema, hexSchema, keyedSchema, listSchema, tupleSchema } from "./containers.js";
import { annotationsOf, dataNotesOf, defaultOf, mayBeLeftOut } from "./data-notes.js";
import { exactObject, type Flavour, type JsonSchema, oneOf, type SchemaUse } from "./json-schema.js";
import { leafContent, leafKinds } from "./leaf-schema.js";
import { anyTaggedSchema, emptyTaggedForms } from "./tagged-schema.js";

/**
 * An object with a key too many is refused before that key could be removed: by its count, or where keys may be
 * absent, by their names. `mayLack` says which those are.
 */
export function objectOf(properties: Record<string, JsonSchema>, mayLack: boolean[] = [], target?: string): JsonSchema {
  const names = Object.keys(properties);
  const required = names.filter((_, i) => !mayLack[i]);
  const guard =
    required.length === names.length
      ? { maxProperties: names.length }
      : target === "draft-07" && { propertyNames: { enum: names } };
  return { ...exactObject(properties), required, ...guard };
}

/** As a key's value, an optional field is its content alone. */
function contentAlone(option: Type, json: unknown): unknown {
  return json === null ? undefined : isBareOption(option as EnumType) ? json : (json as { value: unknown }).value;
}

function structSchema(struct: Fields, use: SchemaUse, flavour: Flavour): JsonSchema {
  if (!struct.fieldNames) return tupleSchema(struct.fields, use);
  const useField = (field: Type) =>
    dataNotesOf(field).isOptional
      ? { ...use(childTypes(field)[0]), ...annotationsOf(field, flavour, contentAlone) }
      : { ...use(field), ...defaultOf(field, flavour) };
  const mayLack = struct.fields.map((field) => mayBeLeftOut(field, flavour));
  return fieldsSchema(struct, useField, (properties) => objectOf(properties, mayLack, flavour.target));
}

/** With a `type`, the empty string, 0 and false would be coerced to it. */
const none = (): JsonSchema => ({ enum: [null] });

function variantSchema(variant: Variant, use: SchemaUse, flavour: Flavour): JsonSchema {
  const { name, fields, fieldNames } = variant;
  const properties: Record<string, JsonSchema> = { variant: { type: "string", const: name } };
  if (fieldNames || fields.length > 1) properties.value = structSchema(variant, use, flavour);
  else if (fields.length === 1) properties.value = use(fields[0]);
  return { title: name, ...objectOf(properties) };
}

function enumSchema(type: EnumType, use: SchemaUse, flavour: Flavour): JsonSchema {
  const { variants } = type;
  if (!isOption(type)) return oneOf([...variants.values()].map((variant) => variantSchema(variant, use, flavour)));
  const some = variants.get(1) as Variant;
  return { anyOf: [none(), isBareOption(type) ? use(some.fields[0]) : variantSchema(some, use, flavour)] };
}

function leafForms(type: Type, kind: Kind, flavour: Flavour): JsonSchema[] {
  const placeholder = (value: JsonSchema) => objectOf({ kind: { type: "string", const: kind.name }, value });
  const number = { type: "integer", minimum: 0, maximum: 0xffff_ffff };
  if (kind.family === "handle") return [placeholder(number)];
  const content = leafContent(type, kind, flavour);
  if (kind.family === "address") return [content, placeholder(number)];
  return [kind.family === "expression" || kind.family === "blob" ? placeholder(content) : content];
}

function mapForms(type: MapType, use: SchemaUse, flavour: Flavour): JsonSchema[] {
  const { key } = type;
  if (!isPlainKey(key, flavour.dialect)) return [entriesSchema(type, use, objectOf)];
  const [kind] = leafKinds(key, flavour);
  const isAnyText = key.kind === "String" && !key.rule && !dataNotesOf(key).constraints;
  const object = keyedSchema(type, use, kind && !isAnyText ? leafContent(key, kind, flavour) : undefined);
  return kind?.family === "address" ? [object, entriesSchema(type, use, objectOf)] : [object];
}

export function plainSchema(type: Type, use: SchemaUse, flavour: Flavour): JsonSchema {
  const leaves = () => leafKinds(type, flavour).flatMap((kind) => leafForms(type, kind, flavour));
  const empties = (container: ArrayType | MapType) =>
    leavesKindsOpen(dialectNamed(flavour.dialect), container) ? emptyTaggedForms(container, flavour) : [];
  switch (type.kind) {
    case "Any":
      return anyTaggedSchema(flavour);
    case "Tuple":
      return structSchema(type, use, flavour);
    case "Enum":
      return enumSchema(type, use, flavour);
    case "Array":
      return oneOf([
        type.element.kind === "U8" ? hexSchema(type) : listSchema(type, use),
        ...leaves(),
        ...empties(type),
      ]);
    case "Map":
      return oneOf([...mapForms(type, use, flavour), ...empties(type)]);
    default:
      return oneOf(leaves());
  }
}
