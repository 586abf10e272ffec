// Natural JSON, in which the type says what each value is.

import { checkKind } from "../../../../schema/match.js";
import type { EnumType, Fields } from "../../../../schema/type.js";
import { shapeOf } from "../../../../schema/walk.js";
import { expected } from "../../../../src/error.js";
import { kindNamed, kindOfValue } from "../../../../src/kinds.js";
import { isObject } from "../../objects.js";
import type { ReadValue } from "../reading.js";
import { asHex, byField, byVariant, keyed, listed, paired, withKeys } from "./children.js";
import { inferKind, readUndeclared } from "./infer-kind.js";
import { checkTypeName, variantFromJson } from "./names.js";

export const readNatural: ReadValue = (reading, json, slot, memberKind, depth) => {
  const { type } = slot;
  const kind = memberKind ?? inferKind(reading, type, json ?? null);
  checkKind(type, kind);
  let content = json;
  let id = 0;
  if (kind.family === "array") {
    if (isObject(json) && "hex" in json) {
      const hex = asHex(withKeys(reading, json, ["hex"]).hex);
      return reading.build(hex, shapeOf(slot, kind, 0, kindNamed(reading.dialect, "U8")), depth);
    }
    const isBytes = type.kind === "Array" && type.element.kind === "U8";
    const elements = listed(json, isBytes ? "bytes, or { hex }" : "elements", readNatural);
    return readUndeclared(reading, elements, slot, kind, depth);
  }
  if (kind.family === "map") {
    const isKeyed = type.kind === "Map" && type.key.kind === "String" && !Array.isArray(json);
    return readUndeclared(reading, (isKeyed ? keyed : paired)(json, readNatural, reading), slot, kind, depth);
  }
  if (kind.family === "tuple") {
    content = byField(reading, json, type as Fields, readNatural);
  } else if (kind.family === "enum") {
    if (!isObject(json)) expected("INVALID_JSON", "an enum, { variant_id or variant_name, fields }", json);
    withKeys(reading, json, ["variant_id", "variant_name", "fields"]);
    const variant = variantFromJson(reading, json, type as EnumType);
    const none = variant.fields.length ? json.fields : variant.fieldNames ? {} : [];
    id = variant.id;
    content = byVariant(reading, json.fields ?? none, variant, readNatural, "fields");
  } else if (isObject(json) && kind.byte >= 0x80) {
    content = withKeys(reading, json, ["kind", "type_name", "value"]).value;
    if (json.kind != null) kindOfValue(reading.dialect, json.kind, kind);
    checkTypeName("type_name", json.type_name, type);
  }
  return reading.build(content, shapeOf(slot, kind, id), depth);
};
