// Programmatic and Model JSON, in which values state their kinds.

import { checkKind } from "../../../../schema/match.js";
import type { Type } from "../../../../schema/type.js";
import { shapeOf } from "../../../../schema/walk.js";
import { describe, type ErrorCode, expected, fail } from "../../../../src/error.js";
import { type Kind, kindNamed, kindOfValue } from "../../../../src/kinds.js";
import { isObject, type JsonObject } from "../../objects.js";
import type { Reading, ReadValue } from "../reading.js";
import { alone, asHex, listed, paired } from "./children.js";
import { readUndeclared } from "./infer-kind.js";
import { checkName, checkTypeName, variantFromJson, variantIdFromJson } from "./names.js";

/** The JSON may be of another mode. Plain JSON comes here only for want of a type. */
function lacksKind({ mode }: Reading, code: ErrorCode, found: string): never {
  const setting = { name: mode === "plain" ? "type" : "mode" };
  return fail(code, `expected a value with a kind, { kind, … }, found ${found}`, undefined, setting);
}

/** Members that may have been stored without a version are read as the enums that they stand for. */
function declaredKind(reading: Reading, name: unknown, member: Type | false): Kind {
  const kind = kindNamed(reading.dialect, name);
  return member && reading.untaggedVersion(member) ? kindNamed(reading.dialect, "Enum") : kind;
}

export const readTagged: ReadValue = (reading, json, slot, memberKind, depth) => {
  const { latest } = slot;
  const leaf = json as JsonObject | null | undefined;
  // Most values are leaves of the kind that their slot saw last, which is known to fit.
  if (latest === undefined || latest.kind.isContainer || leaf?.kind !== latest.kind.name) {
    return readAnyKind(reading, json, slot, memberKind, depth);
  }
  const { kind } = latest;
  if (memberKind ? memberKind !== kind : kind.dialect !== reading.dialect.name) {
    return readAnyKind(reading, json, slot, memberKind, depth);
  }
  if (kind.family !== "node") checkTypeName("type_name", leaf.type_name, slot.type);
  checkName("field_name", leaf.field_name, slot.fieldName);
  return reading.build(leaf.value, latest, depth);
};

const readAnyKind: ReadValue = (reading, json, slot, memberKind, depth) => {
  const mayBeBare = memberKind !== undefined && reading.mode === "model";
  if (!isObject(json)) {
    if (mayBeBare) return readBare(reading, json, slot, memberKind, depth);
    return lacksKind(reading, "INVALID_JSON", describe(json));
  }
  const { type } = slot;
  const { dialect } = reading;
  const name = json.kind;
  const isBare = type.kind === "Enum" && (name !== "Enum" || (json.fields as unknown[] | undefined)?.length !== 1);
  const version = isBare && reading.untaggedVersion(type);
  if (version) {
    return reading.build(alone(json, 1, readTagged), shapeOf(slot, kindNamed(dialect, "Enum"), version - 1), depth);
  }
  if (name == null && !mayBeBare) lacksKind(reading, "UNKNOWN_KIND", "an object without one");
  const kind = mayBeBare && name == null ? memberKind : kindOfValue(dialect, name, memberKind);
  checkKind(type, kind);
  checkTypeName("type_name", json.type_name, type);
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
      const element = declaredKind(reading, json.element_kind, type.kind === "Array" && type.element);
      if (type.kind === "Array") {
        checkTypeName("element_name", json.element_name ?? json.element_type_name, type.element);
      }
      const isList = name === "Array" || (name == null && json.hex == null);
      if (!isList && element.name !== "U8") expected("INVALID_JSON", "Bytes to have the element_kind U8", element.name);
      const content = isList ? listed(json.elements, "elements", readTagged, "elements") : asHex(json.hex);
      return reading.build(content, shapeOf(slot, kind, 0, element), depth);
    }
    case "map": {
      const key = declaredKind(reading, json.key_kind, type.kind === "Map" && type.key);
      const value = declaredKind(reading, json.value_kind, type.kind === "Map" && type.value);
      if (type.kind === "Map") {
        checkTypeName("key_type_name", json.key_type_name, type.key);
        checkTypeName("value_type_name", json.value_type_name, type.value);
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
  const kind = memberKind as Kind;
  if (kind.family === "enum") expected("INVALID_JSON", "an enum, { variant_id, fields }", json);
  if (kind.family === "array") return readUndeclared(reading, listed(json, "elements", readTagged), slot, kind, depth);
  if (kind.family === "map") return readUndeclared(reading, paired(json, readTagged), slot, kind, depth);
  return reading.build(kind.isContainer ? listed(json, "fields", readTagged) : json, shapeOf(slot, kind, 0), depth);
};
