// The shapes of Programmatic and Model JSON, as JSON Schema. Names are optional in both, as they are to the reader.

import type { ArrayType, MapType, Type } from "../../../schema/type.js";
import { dialectNamed } from "../../../src/kinds.js";
import { kindsFitting } from "../../json/plain.js";
import { entriesSchema, hexSchema, listSchema, tupleSchema } from "./containers.js";
import { lengthsOf } from "./data-notes.js";
import { exactObject, type Flavour, type JsonSchema, oneOf, type SchemaUse } from "./json-schema.js";
import { leafContent, leafKinds } from "./leaf-schema.js";

type Properties = Record<string, JsonSchema>;

function kindsOf(type: Type, { dialect }: Flavour): string[] {
  return kindsFitting(dialectNamed(dialect), type).map(({ name }) => name);
}

function oneKindOf(names: readonly string[]): JsonSchema {
  return names.length ? { enum: names } : { not: {} };
}

/** `names` may be left out. One that the type does not give may be any text. */
function objectWith(properties: Properties, names: Record<string, string | undefined>): JsonSchema {
  const optional = Object.entries(names).map(([key, name]) => [key, name ? { const: name } : { type: "string" }]);
  return { ...exactObject(properties), properties: { ...properties, ...Object.fromEntries(optional) } };
}

export function anyTaggedSchema(flavour: Flavour): JsonSchema {
  return {
    description: "Any value, with its kind.",
    type: "object",
    properties: { kind: { enum: [...kindsOf({ kind: "Any" }, flavour), "Bytes"] } },
    required: ["kind"],
    additionalProperties: true,
  };
}

/** `isBare` is for a member of an array or a map in Model, which has no head of its own. */
function formsOf(type: Type, use: SchemaUse, flavour: Flavour, isBare: boolean): JsonSchema[] {
  const object = (kind: string, properties: Properties, names = {}) =>
    isBare
      ? objectWith(properties, names)
      : objectWith({ kind: { const: kind }, ...properties }, { type_name: type.name, field_name: undefined, ...names });
  const headed = (kind: string, key: string, content: JsonSchema, head: Properties = {}, names = {}) =>
    isBare ? content : object(kind, { ...head, [key]: content }, names);

  const forms = leafKinds(type, flavour).map((kind) => headed(kind.name, "value", leafContent(type, kind, flavour)));
  if (type.kind === "Tuple") {
    forms.push(headed("Tuple", "fields", tupleSchema(type.fields, use)));
  } else if (type.kind === "Enum") {
    for (const { id, name, fields } of type.variants.values()) {
      const variant_id = { const: flavour.mode === "model" ? id : `${id}` };
      forms.push({
        title: name,
        ...object("Enum", { variant_id, fields: tupleSchema(fields, use) }, { variant_name: name }),
      });
    }
  } else if (type.kind === "Array") {
    const kinds = kindsOf(type.element, flavour);
    const names = { element_name: type.element.name };
    if (kinds.includes("U8"))
      forms.push(object("Bytes", { element_kind: { const: "U8" }, hex: hexSchema(type) }, names));
    if (type.element.kind !== "U8") {
      const element_kind = oneKindOf(kinds.filter((kind) => kind !== "U8"));
      forms.push(headed("Array", "elements", listSchema(type, use), { element_kind }, names));
    }
  } else if (type.kind === "Map") {
    const [key_kind, value_kind] = [type.key, type.value].map((member) => oneKindOf(kindsOf(member, flavour)));
    const names = { key_type_name: type.key.name, value_type_name: type.value.name };
    forms.push(headed("Map", "entries", entriesSchema(type, use, exactObject), { key_kind, value_kind }, names));
  }
  return forms;
}

export function taggedSchema(type: Type, use: SchemaUse, flavour: Flavour, isMember: boolean): JsonSchema {
  const isBare = isMember && flavour.mode === "model";
  if (type.kind === "Any")
    return isBare ? { description: "Any value.", not: { type: "null" } } : anyTaggedSchema(flavour);
  const forms = formsOf(type, use, flavour, isBare);
  // Without their kinds, a Bucket and a Proof look the same.
  return isBare && forms.length > 1 ? { anyOf: forms } : oneOf(forms);
}

/** The Programmatic JSON of an array or a map with nothing in it, if its bounds allow that. */
export function emptyTaggedForms(type: ArrayType | MapType, flavour: Flavour): JsonSchema[] {
  if (lengthsOf(type)[0]) return [];
  const empty = { ...type, name: undefined, rule: { kind: "Length", max: 0 } } as const;
  const forms = formsOf(empty, () => ({}), flavour, false);
  return forms.slice(leafKinds(type, flavour).length);
}
