import { type BytesLike, toBytes } from "./bytes/hex.js";
import { Reader } from "./bytes/reader.js";
import { SborError, within } from "./error.js";
import type { Kind } from "./kinds.js";
import { checkDepth, exceeded, type LimitOptions, resolveLimits } from "./limits.js";
import { readLeaf } from "./scalars/leaf.js";
import type { Payload, Value } from "./value.js";

/**
 * Reads a payload of any dialect into a value tree.
 *
 * @example
 * ```ts
 * decode("5c0c026869"); // { dialect: "scrypto", value: { kind: "String", value: "hi" } }
 * ```
 */
export function decode(source: BytesLike, options?: LimitOptions): Payload {
  const limits = resolveLimits(options?.limits);
  const reader = new Reader(toBytes(source, limits), limits);
  const payload = readPayload(reader);
  reader.expectEnd();
  return payload;
}

/**
 * Reads the payload at the front of a buffer, and tells how many bytes it took. The size limit
 * applies to that payload, not to the buffer.
 *
 * @example
 * ```ts
 * const { payload, length } = decodeFirst(buffer);
 * const rest = buffer.subarray(length);
 * ```
 */
export function decodeFirst(source: BytesLike, options?: LimitOptions): { payload: Payload; length: number } {
  const limits = resolveLimits(options?.limits);
  const buffer = toBytes(source, { ...limits, maxPayloadBytes: Infinity });
  const reader = new Reader(buffer.subarray(0, limits.maxPayloadBytes), limits);
  try {
    return { payload: readPayload(reader), length: reader.offset };
  } catch (error) {
    const cutByLimit =
      buffer.length > limits.maxPayloadBytes && error instanceof SborError && error.code === "UNEXPECTED_END";
    throw cutByLimit ? exceeded("maxPayloadBytes", limits) : error;
  }
}

function readPayload(reader: Reader): Payload {
  try {
    return { dialect: reader.dialect.name, value: readValue(reader, reader.readKind(), 1) };
  } catch (error) {
    throw within(error);
  }
}

function readCount(reader: Reader, depth: number): number {
  const count = reader.readSize();
  checkDepth(depth, count, reader.maxDepth, reader.offset);
  return count;
}

/** Reads the body of a value whose kind is known. */
export function readValue(reader: Reader, kind: Kind, depth: number): Value {
  switch (kind.family) {
    case "tuple":
      return { kind: "Tuple", fields: readList(reader, undefined, depth) };
    case "enum":
      return { kind: "Enum", variantId: reader.readByte(), fields: readList(reader, undefined, depth) };
    case "array": {
      const element = reader.readKind();
      if (element.name === "U8") return { kind: "Bytes", value: reader.readBytes(readCount(reader, depth)) };
      return { kind: "Array", elementKind: element.name, elements: readList(reader, element, depth) };
    }
    case "map":
      return readMap(reader, depth);
    default:
      return { kind: kind.name, value: readLeaf(reader, kind) } as Value;
  }
}

/** Reads elements of the declared kind, or else fields, which each state their own. */
function readList(reader: Reader, declared: Kind | undefined, depth: number): Value[] {
  const count = readCount(reader, depth);
  const values = new Array<Value>(reader.hold(count));
  let i = 0;
  try {
    for (; i < count; i++) values[i] = readValue(reader, declared ?? reader.readKind(), depth + 1);
  } catch (error) {
    throw within(error, declared ? i : `${i}`);
  }
  return values;
}

function readMap(reader: Reader, depth: number): Value {
  const keyKind = reader.readKind();
  const valueKind = reader.readKind();
  const count = readCount(reader, depth);
  const entries = new Array<{ key: Value; value: Value }>(reader.hold(count * 2) >> 1);
  for (let i = 0; i < count; i++) {
    let key: Value | undefined;
    try {
      key = readValue(reader, keyKind, depth + 1);
      entries[i] = { key, value: readValue(reader, valueKind, depth + 1) };
    } catch (error) {
      throw within(error, i, key ? "value" : "key");
    }
  }
  return { kind: "Map", keyKind: keyKind.name, valueKind: valueKind.name, entries };
}
