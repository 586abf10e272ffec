// Programmatic and Model JSON, in which values state their kinds.

import { checkKind } from "../../../../schema/match.js";
import { shapeOf } from "../../../../schema/walk.js";
import { expected } from "../../../../src/error.js";
import { kindNamed, kindOfValue } from "../../../../src/kinds.js";
import { isObject } from "../../objects.js";
import type { ReadValue } from "../reading.js";
import { asHex, listed, paired } from "./children.js";
import { readUndeclared } from "./infer-kind.js";
import { checkName, variantFromJson, variantIdFromJson } from "./names.js";

export const readTagged: ReadValue = (reading, json, slot, memberKind, depth) => {
  const mayBeBare = memberKind !== undefined && reading.mode === "model";
  if (!isObject(json)) {
    if (mayBeBare) return readBare(reading, json, slot, memberKind, depth);
    return expected("INVALID_JSON", "a value with a kind, { kind, … }", json);
  }
  const { type, latest } = slot;
  const { dialect } = reading;
  const name = json.kind;
  let kind = latest?.kind;
  // Most values are of the kind that their slot saw last, which is known to fit.
  if (!kind || kind.name !== name || (memberKind ? kind !== memberKind : kind.dialect !== dialect.name)) {
    kind = mayBeBare && name == null ? memberKind : kindOfValue(dialect, name, memberKind);
    checkKind(type, kind);
  }
  checkName("type_name", json.type_name, type.name);
  checkName("field_name", json.field_name, slot.fieldName);
  switch (kind.family) {
    case "tuple":
    case "enum": {
      let id = 0;
      if (kind.family === "enum") {
        id = type.kind === "Enum" ? variantFromJson(reading, json, type).id : variantIdFromJson(json);
      }
      return reading.build(listed(json.fields, "fields", readTagged, "fields"), shapeOf(slot, kind, id), depth);
    }
    case "array": {
      const element = kindNamed(dialect, json.element_kind);
      if (type.kind === "Array") {
        checkName("element_name", json.element_name ?? json.element_type_name, type.element.name);
      }
      const isList = name === "Array" || (name == null && json.hex == null);
      if (!isList && element.name !== "U8") expected("INVALID_JSON", "Bytes to have the element_kind U8", element.name);
      const content = isList ? listed(json.elements, "elements", readTagged, "elements") : asHex(json.hex);
      return reading.build(content, shapeOf(slot, kind, 0, element), depth);
    }
    case "map": {
      const key = kindNamed(dialect, json.key_kind);
      const value = kindNamed(dialect, json.value_kind);
      if (type.kind === "Map") {
        checkName("key_type_name", json.key_type_name, type.key.name);
        checkName("value_type_name", json.value_type_name, type.value.name);
      }
      return reading.build(
        paired(json.entries, readTagged, undefined, "entries"),
        shapeOf(slot, kind, 0, key, value),
        depth,
      );
    }
    default:
      return reading.build(json.value, shapeOf(slot, kind, 0), depth);
  }
};

/** In Model, a member of an array or map is its content alone. */
export const readBare: ReadValue = (reading, json, slot, memberKind, depth) => {
  const kind = memberKind as NonNullable<typeof memberKind>;
  if (kind.family === "enum") expected("INVALID_JSON", "an enum, { variant_id, fields }", json);
  if (kind.family === "array") return readUndeclared(reading, listed(json, "elements", readTagged), slot, kind, depth);
  if (kind.family === "map") return readUndeclared(reading, paired(json, readTagged), slot, kind, depth);
  return reading.build(kind.isContainer ? listed(json, "fields", readTagged) : json, shapeOf(slot, kind, 0), depth);
};
