// Programmatic and Model JSON, in which values state their kinds.

import { checkKind } from "../../../../schema/match.js";
import { type ArrayType, anyType, type MapType } from "../../../../schema/type.js";
import { shapeOf } from "../../../../schema/walk.js";
import { fromHex } from "../../../../src/bytes/hex.js";
import { describe, expected, fail } from "../../../../src/error.js";
import { type Kind, kindNamed, kindOfValue } from "../../../../src/kinds.js";
import { isObject, type JsonObject } from "../../objects.js";
import type { Children, Reading, ReadValue } from "../reading.js";
import { alone, asHex, listed, paired } from "./children.js";
import { readUndeclared } from "./infer-kind.js";
import { checkName, checkTypeName, variantFromJson, variantIdFromJson } from "./names.js";

/** The JSON may be of another mode. Plain JSON comes here only for want of a type. */
function lacksKind({ mode }: Reading, json: unknown): never {
  const code = isObject(json) ? "UNKNOWN_KIND" : "INVALID_JSON";
  const setting = { name: mode === "plain" ? "type" : "mode" };
  return fail(code, `expected a value with a kind, { kind, … }, found ${describe(json)}`, undefined, setting);
}

/** The kind that an array or a map declares for its members of a type, whose name it may give too. */
function declaredKind(reading: Reading, name: unknown, key: string, typeName: unknown, member = anyType): Kind {
  const kind = kindNamed(reading.dialect, name);
  // Members that may have been stored without a version are read as the enums that they stand for.
  if (reading.untaggedVersion(member)) return kindNamed(reading.dialect, "Enum");
  checkTypeName(key, typeName, member);
  return kind;
}

/** The members of Bytes, for a reader that takes each of them as a value. */
export function bytesAsValues(hex: unknown): Children {
  const bytes = fromHex(asHex(hex));
  return { ...alone(hex, bytes.length, readTagged, "hex"), at: (i) => ({ kind: "U8", value: bytes[i] }) };
}

export const readTagged: ReadValue = (reading, given, slot, memberKind, depth) => {
  const { latest } = slot;
  const json = given as JsonObject;
  const kind = latest?.kind;
  // Most values are leaves of the kind that their slot saw last, which is known to fit.
  if (
    !kind ||
    kind.isContainer ||
    json?.kind !== kind.name ||
    (memberKind ? memberKind !== kind : kind.dialect !== reading.dialect.name)
  ) {
    return readAnyKind(reading, json, slot, memberKind, depth);
  }
  if (kind.family !== "node") checkTypeName("type_name", json.type_name, slot.type);
  checkName("field_name", json.field_name, slot.fieldName);
  return reading.build(json.value, latest, depth);
};

const readAnyKind: ReadValue = (reading, given, slot, memberKind, depth) => {
  const { type, latest } = slot;
  const { dialect } = reading;
  const json = given as JsonObject;
  const name = json?.kind;
  let kind = memberKind as Kind;
  checkName("field_name", json?.field_name, slot.fieldName);
  if (name == null) {
    if (!memberKind || reading.mode !== "model") lacksKind(reading, json);
    if (!isObject(json)) return readBare(reading, json, slot, memberKind, depth);
  } else if (latest?.header.declared !== type || name !== "Tuple" || latest.kind.dialect !== dialect.name) {
    const isBare = type.kind === "Enum" && (name !== "Enum" || (json.fields as unknown[] | undefined)?.length !== 1);
    const version = isBare && reading.untaggedVersion(type);
    if (version) {
      return reading.build(alone(json, 1, readTagged), shapeOf(slot, kindNamed(dialect, "Enum"), version - 1), depth);
    }
    kind = kindOfValue(dialect, name, memberKind);
    checkKind(type, kind);
  } else {
    kind = latest.kind;
  }
  checkTypeName("type_name", json.type_name, type);
  let content: unknown;
  let id = 0;
  let first: Kind | undefined;
  let second: Kind | undefined;
  if (!kind.isContainer) {
    content = json.value;
  } else if (kind.family === "array") {
    const elementName = json.element_name ?? json.element_type_name;
    first = declaredKind(reading, json.element_kind, "element_name", elementName, (type as ArrayType).element);
    const isList = name === "Array" || (name == null && json.hex == null);
    if (isList) content = listed(json.elements, "elements", readTagged, "elements");
    else if (json.element_kind !== "U8")
      expected("INVALID_JSON", "Bytes to have the element_kind U8", json.element_kind);
    else content = first.name === "U8" ? asHex(json.hex) : bytesAsValues(json.hex);
  } else if (kind.family === "map") {
    first = declaredKind(reading, json.key_kind, "key_type_name", json.key_type_name, (type as MapType).key);
    second = declaredKind(reading, json.value_kind, "value_type_name", json.value_type_name, (type as MapType).value);
    content = paired(json.entries, readTagged, undefined, "entries");
  } else {
    if (kind.family === "enum")
      id = type.kind === "Enum" ? variantFromJson(reading, json, type).id : variantIdFromJson(json);
    content = listed(json.fields, "fields", readTagged, "fields");
  }
  return reading.build(content, shapeOf(slot, kind, id, first, second), depth);
};

/** In Model, a member of an array or map is its content alone. */
export const readBare: ReadValue = (reading, json, slot, memberKind, depth) => {
  const kind = memberKind as Kind;
  if (kind.family === "enum") expected("INVALID_JSON", "an enum, { variant_id, fields }", json);
  if (kind.family === "array") return readUndeclared(reading, listed(json, "elements", readTagged), slot, kind, depth);
  if (kind.family === "map") return readUndeclared(reading, paired(json, readTagged), slot, kind, depth);
  return reading.build(kind.isContainer ? listed(json, "fields", readTagged) : json, shapeOf(slot, kind, 0), depth);
};
