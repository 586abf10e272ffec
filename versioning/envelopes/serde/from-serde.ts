// From serde's data to the input of a codec. Only the shape is checked here; the codec checks the rest.

import { variantNamed } from "../../../codecs/bytes/write-typed.js";
import { styleOf, wrapsSome } from "../../../codecs/define/style.js";
import { checkVersion } from "../../../codecs/define/version.js";
import type { ArrayType, EnumType, Fields, MapType, Type } from "../../../schema/type.js";
import { isBytes, toHex } from "../../../src/bytes/hex.js";
import { decode } from "../../../src/decode.js";
import { describe, expected, fail, type PathStep, rooted, within } from "../../../src/error.js";
import { dialectNamed } from "../../../src/kinds.js";
import { checkDepth } from "../../../src/limits.js";
import { byteLayout, parseInteger, toInteger } from "../../../src/scalars/integer.js";
import { isNewtype, maxDepthOf, type Serde, type SerdeContext, valueCounter } from "./serde.js";

/** Where a value stands. JSON writes an integer or a Bool that is a map's key as a string. */
interface Place {
  readonly context: SerdeContext;
  readonly hold: (weight: number) => void;
  readonly depth: number;
  readonly isTextKey: boolean;
}

export function fromSerde(type: Type, data: Serde, context: SerdeContext): unknown {
  try {
    return readValue(type, data, { context, hold: valueCounter(context.limits), depth: 1, isTextKey: false });
  } catch (error) {
    throw rooted(error, type.name);
  }
}

/** An Option or a newtype takes up no data, so depth and values must be counted by the type. */
function readChild(type: Type, data: Serde, place: Place, ...steps: PathStep[]): unknown {
  const { context, hold, depth, isTextKey } = place;
  hold(1);
  checkDepth(depth, 1, maxDepthOf(context));
  try {
    return readValue(type, data, { context, hold, depth: depth + 1, isTextKey });
  } catch (error) {
    throw within(error, ...steps);
  }
}

function readValue(type: Type, data: Serde, place: Place): unknown {
  switch (type.kind) {
    case "Any":
      if (typeof data !== "string") expected("INVALID_ENVELOPE", "a payload's hex", data);
      // Each byte may become a value, and all the payloads of one envelope share its limit.
      place.hold(data.length >> 1);
      return decode(data, place.context).value;
    case "Array":
      return readArray(type, data, place);
    case "Map":
      return readMap(type, data, place);
    case "Tuple":
      if (isNewtype(type)) return [readChild(type.fields[0], data, place, 0)];
      return readFields(type, data === null && type.fields.length === 0 ? [] : data, place);
    case "Enum":
      return readVariant(type, data, place);
    default:
      return readScalar(type, data, place);
  }
}

function readScalar({ kind }: Type, data: Serde, { isTextKey }: Place): unknown {
  const layout = dialectNamed("basic").byName.get(kind);
  if (isTextKey && kind === "Bool" && (data === "true" || data === "false")) return data === "true";
  if (layout?.family !== "integer") return data;
  if (isTextKey) return parseInteger(data as string, layout);
  if (layout.size < 16 || !isBytes(data) || data.length !== 16) return data;
  const bits = BigInt(`0x${toHex(data)}`);
  return layout.signed ? BigInt.asIntN(128, bits) : bits;
}

function asList(data: Serde, length?: number): Serde[] {
  if (Array.isArray(data) && (length ?? data.length) === data.length) return data;
  return expected("INVALID_ENVELOPE", length === undefined ? "a list" : `a list of ${length}`, data);
}

function readArray(type: ArrayType, data: Serde, place: Place): unknown {
  const isByteArray = styleOf(type) === "bytes";
  // Rust writes `bin` for a field that is marked `serde_bytes`.
  if (isBytes(data) && type.element.kind === "U8") return isByteArray ? data : Array.from(data);
  if (isByteArray) return Uint8Array.from(asList(data), (byte) => toInteger(byte, byteLayout) as number);
  return asList(data).map((item, i) => readChild(type.element, item, place, i));
}

function readMap(type: MapType, data: Serde, place: Place): unknown {
  const isTextKey = data instanceof Map && place.context.format === "json";
  const pairs = data instanceof Map ? [...data] : asList(data).map((pair) => asList(pair, 2));
  return pairs.map(([key, value], i) => [
    readChild(type.key, key, { ...place, isTextKey }, i, "key"),
    readChild(type.value, value, place, i, "value"),
  ]);
}

/** Like serde, this takes a struct by name or by position, and a missing Option as None. */
function readFields({ fields, fieldNames }: Fields, data: Serde, place: Place): unknown {
  if (!fieldNames) return asList(data, fields.length).map((item, i) => readChild(fields[i], item, place, i));
  const named =
    data instanceof Map ? data : new Map(asList(data, fields.length).map((item, i) => [fieldNames[i], item]));
  for (const key of named.keys()) {
    if (!fieldNames.includes(key as string)) fail("INVALID_ENVELOPE", `the type has no field ${describe(key)}`);
  }
  const entries = fieldNames.map((name, i) => {
    if (!named.has(name) && styleOf(fields[i]) !== "option") fail("INVALID_ENVELOPE", `the field ${name} is missing`);
    return [name, readChild(fields[i], named.get(name) ?? null, place, name)];
  });
  return Object.fromEntries(entries);
}

function readVariant(type: EnumType, data: Serde, place: Place): unknown {
  const style = styleOf(type);
  if (style === "option") {
    if (data === null) return null;
    const value = readChild(variantNamed(type, "Some").fields[0], data, place);
    return wrapsSome(type) ? { variant: "Some", value } : value;
  }
  const [name, content] = data instanceof Map && data.size === 1 ? [...data][0] : [data, null];
  if (typeof name !== "string") expected("INVALID_ENVELOPE", 'a variant, "Name" or { "Name": … }', data);
  const isVersioned = typeof style === "object";
  if (isVersioned && /^V\d+$/.test(name)) checkVersion(type, Number(name.slice(1)));
  const variant = variantNamed(type, name);
  const { id, fields, fieldNames } = variant;
  const isUnit = fields.length === 0 && !fieldNames;
  if (isUnit ? content !== null : data === name) {
    fail("INVALID_ENVELOPE", `the variant ${name} ${isUnit ? "takes no" : "needs"} content`);
  }
  if (isUnit) return { variant: name };
  if (isVersioned) return { version: id + 1, content: readChild(fields[0], content, place, "content") };
  if (fields.length === 1 && !fieldNames)
    return { variant: name, value: readChild(fields[0], content, place, "value") };
  try {
    return { variant: name, value: readFields(variant, content, place) };
  } catch (error) {
    throw within(error, "value");
  }
}
