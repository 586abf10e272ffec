// The way back from Programmatic and Model JSON, in which values state their kinds.

import { check } from "../../schema/annotate.js";
import { checkKind } from "../../schema/match.js";
import type { Type } from "../../schema/type.js";
import { equalBytes, toBytes } from "../../src/bytes/hex.js";
import { decode } from "../../src/decode.js";
import { encode } from "../../src/encode.js";
import { expected, fail } from "../../src/error.js";
import { dialectNamed, type Kind, kindNamed, kindOfValue } from "../../src/kinds.js";
import type { Payload, Value } from "../../src/value.js";
import { isObject, type JsonObject } from "./objects.js";
import { inferMemberKinds } from "./read/infer-kind.js";
import { checkName, variantFromJson, variantIdFromJson } from "./read/names.js";
import { readJsonLeaf } from "./read/read-leaf.js";
import {
  asList,
  type FromJsonOptions,
  flattenEntries,
  Reading,
  type ReadValue,
  readArray,
  readByteArray,
  readFields,
  readMap,
} from "./read/reading.js";

export function readTagged(json: unknown, options?: FromJsonOptions): Payload {
  return readTaggedPayload(taggedReading(options), json);
}

export function taggedReading(options: FromJsonOptions | undefined): Reading {
  return new Reading(readTaggedValue, options);
}

export function readTaggedPayload(reading: Reading, json: unknown): Payload {
  return isApiValue(json) ? readApiValue(reading, json) : reading.readPayload(json);
}

/** The Gateway and the Core API give a value as `{ raw_hex or hex, programmatic_json }`, and may leave either out. */
export function isApiValue(json: unknown): json is JsonObject {
  return isObject(json) && json.kind === undefined && ("programmatic_json" in json || "raw_hex" in json);
}

function readApiValue(reading: Reading, json: JsonObject): Payload {
  const { limits, type } = reading;
  const hex = json.raw_hex ?? json.hex;
  if (hex == null) return reading.readPayload(json.programmatic_json);
  const bytes = toBytes(hex as string, limits);
  if (json.programmatic_json == null) {
    check(bytes, type, { limits });
    return decode(bytes, { limits });
  }
  if (bytes[0] === dialectNamed("manifest").prefix && reading.dialect.name !== "manifest") {
    fail("UNKNOWN_PREFIX", 'the hex is a Manifest payload; pass the dialect "manifest"');
  }
  const payload = reading.readPayload(json.programmatic_json);
  if (!equalBytes(encode(payload, { limits }), bytes)) {
    fail("INVALID_JSON", "programmatic_json and the hex beside it are different values");
  }
  return payload;
}

const readTaggedValue: ReadValue = (reading, json, type, memberKind, fieldName, depth) => {
  const mayBeBare = memberKind !== undefined && reading.mode === "model";
  if (!isObject(json)) {
    if (mayBeBare) return readBare(reading, json, type, memberKind, depth);
    return expected("INVALID_JSON", "a value with a kind, { kind, … }", json);
  }
  const kind = mayBeBare && json.kind == null ? memberKind : kindOfValue(reading.dialect, json.kind, memberKind);
  checkKind(type, kind);
  checkName("type_name", json.type_name, type.name);
  checkName("field_name", json.field_name, fieldName);
  switch (kind.family) {
    case "tuple":
      return readTuple(reading, json.fields, type, kind, depth);
    case "enum": {
      const variant = type.kind === "Enum" ? variantFromJson(json, type) : undefined;
      const variantId = variant ? variant.id : variantIdFromJson(json);
      return {
        kind: "Enum",
        variantId,
        fields: readFields(reading, asList(json.fields, "fields"), kind, variant, depth),
      };
    }
    case "array": {
      const element = kindNamed(reading.dialect, json.element_kind);
      if (type.kind === "Array")
        checkName("element_name", json.element_name ?? json.element_type_name, type.element.name);
      if (json.kind === "Array" || (json.kind == null && json.hex == null)) {
        return readArray(reading, asList(json.elements, "elements"), type, kind, element, depth);
      }
      if (element.name !== "U8") expected("INVALID_JSON", "Bytes to have the element_kind U8", element.name);
      return readByteArray(reading, json.hex, type, kind, depth);
    }
    case "map": {
      const kinds = [kindNamed(reading.dialect, json.key_kind), kindNamed(reading.dialect, json.value_kind)];
      if (type.kind === "Map") {
        checkName("key_type_name", json.key_type_name, type.key.name);
        checkName("value_type_name", json.value_type_name, type.value.name);
      }
      return readMap(reading, flattenEntries(reading, json.entries), type, kind, kinds, depth);
    }
    default:
      return readJsonLeaf(reading, json.value, type, kind);
  }
};

function readTuple(reading: Reading, fields: unknown, type: Type, kind: Kind, depth: number): Value {
  const declared = type.kind === "Tuple" ? type : undefined;
  return { kind: "Tuple", fields: readFields(reading, asList(fields, "fields"), kind, declared, depth) };
}

/** In Model, a child of an array or map is its content alone. */
function readBare(reading: Reading, json: unknown, type: Type, kind: Kind, depth: number): Value {
  switch (kind.family) {
    case "tuple":
      return readTuple(reading, json, type, kind, depth);
    case "enum":
      return expected("INVALID_JSON", "an enum, { variant_id, fields }", json);
    case "array": {
      const list = asList(json, "elements");
      return readArray(reading, list, type, kind, inferMemberKinds(reading, type, list)[0], depth);
    }
    case "map": {
      const list = flattenEntries(reading, json);
      return readMap(reading, list, type, kind, inferMemberKinds(reading, type, list), depth);
    }
    default:
      return readJsonLeaf(reading, json, type, kind);
  }
}
