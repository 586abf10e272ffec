// The way back from Natural JSON, in which the type says what each value is.

import { checkKind } from "../../../schema/match.js";
import type { EnumType, Fields, Type } from "../../../schema/type.js";
import { expected, fail, quote, within } from "../../../src/error.js";
import { type Kind, kindOfValue } from "../../../src/kinds.js";
import type { Payload, Value } from "../../../src/value.js";
import { entriesOf, isObject, type JsonObject, textEntries } from "../objects.js";
import { inferKind, inferMemberKinds } from "./infer-kind.js";
import { checkName, variantFromJson } from "./names.js";
import { readJsonLeaf } from "./read-leaf.js";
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
} from "./reading.js";

export function readNatural(json: unknown, options?: FromJsonOptions): Payload {
  return new Reading(readNaturalValue, options).readPayload(json);
}

const readNaturalValue: ReadValue = (reading, json, type, memberKind, _fieldName, depth) => {
  const kind = memberKind ?? inferKind(reading, type, json ?? null);
  checkKind(type, kind);
  switch (kind.family) {
    case "tuple":
      return {
        kind: "Tuple",
        fields: readFields(reading, fieldList(json, type as Fields), kind, type as Fields, depth),
      };
    case "enum":
      return readEnum(reading, json, type as EnumType, kind, depth);
    case "array": {
      if (isObject(json) && "hex" in json)
        return readByteArray(reading, withKeys(json, ["hex"]).hex, type, kind, depth);
      const isBytes = type.kind === "Array" && type.element.kind === "U8";
      const list = asList(json, isBytes ? "bytes, or { hex }" : "elements");
      return readArray(reading, list, type, kind, inferMemberKinds(reading, type, list)[0], depth);
    }
    case "map": {
      const list = mapChildren(reading, json, type);
      return readMap(reading, list, type, kind, inferMemberKinds(reading, type, list), depth);
    }
    default:
      if (!isObject(json) || kind.byte < 0x80) return readJsonLeaf(reading, json, type, kind);
      withKeys(json, ["kind", "type_name", "value"]);
      if (json.kind != null) kindOfValue(reading.dialect, json.kind, kind);
      checkName("type_name", json.type_name, type.name);
      return readJsonLeaf(reading, json.value, type, kind);
  }
};

/** Refuses a key that would be dropped: an unknown one, or one that the text had twice. */
function withKeys(json: JsonObject, known: readonly string[]): JsonObject {
  const keys = Object.keys(json);
  for (let i = 0; i < keys.length; i++) {
    if (keys[i] === known[i] || known.includes(keys[i]) || json[keys[i]] === undefined) continue;
    fail("TYPE_MISMATCH", `expected ${known.length ? `only ${known.join(", ")}` : "no keys"}, found ${quote(keys[i])}`);
  }
  const repeated = textEntries
    .get(json)
    ?.find(([key], i, entries) => entries.findIndex(([other]) => other === key) < i);
  return repeated ? fail("DUPLICATE_KEY", `the key ${quote(repeated[0])} is given twice`) : json;
}

function fieldList(json: unknown, { fieldNames }: Fields): unknown[] {
  if (!fieldNames) return asList(json, "fields");
  if (!isObject(json)) expected("INVALID_JSON", `an object with the fields ${fieldNames.join(", ")}`, json);
  withKeys(json, fieldNames);
  return fieldNames.map((name) =>
    Object.hasOwn(json, name) ? json[name] : fail("TYPE_MISMATCH", `the field ${name} is missing`),
  );
}

function readEnum(reading: Reading, json: unknown, type: EnumType, kind: Kind, depth: number): Value {
  if (!isObject(json)) expected("INVALID_JSON", "an enum, { variant_id or variant_name, fields }", json);
  const variant = variantFromJson(withKeys(json, ["variant_id", "variant_name", "fields"]), type);
  let list: unknown[];
  try {
    list = json.fields == null && variant.fields.length === 0 ? [] : fieldList(json.fields, variant);
  } catch (error) {
    throw within(error, variant.name);
  }
  return { kind: "Enum", variantId: variant.id, fields: readFields(reading, list, kind, variant, depth) };
}

function mapChildren(reading: Reading, json: unknown, type: Type): unknown[] {
  if (type.kind === "Map" && type.key.kind === "String" && !Array.isArray(json)) {
    // A Map or a Date has no keys of its own, and would pass for an empty map.
    if (Object.prototype.toString.call(json) === "[object Object]" && isObject(json)) return entriesOf(json).flat();
    expected("INVALID_JSON", "a map, as a plain object", json);
  }
  const children = flattenEntries(reading, json);
  for (const entry of json as JsonObject[]) withKeys(entry, ["key", "value"]);
  return children;
}
