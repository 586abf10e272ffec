// The part of MessagePack that serde's data needs. General libraries read a map into an object, which
// loses its order, its repeats and its keys' types, and do not write 64-bit integers in their shortest
// form. Tests hold this to two of them where they can agree.

import { repeatedKey } from "../../../codecs/bytes/members.js";
import { type Bytes, hexOf, isBytes } from "../../../src/bytes/hex.js";
import { decodeUtf8, utf8Length } from "../../../src/bytes/text.js";
import { Writer } from "../../../src/bytes/writer.js";
import { fail, mismatch, plural } from "../../../src/error.js";
import { checkDepth, type ResolvedLimits } from "../../../src/limits.js";
import { type Serde, valueCounter, weightOf } from "./serde.js";

/** A small number is added to `fixed`. A larger one follows a marker, in as many bytes as that says. */
interface Family {
  readonly fixed: number;
  readonly fixedCount: number;
  readonly markers: readonly (readonly [marker: number, size: number])[];
}

const NIL = 0xc0;
const FALSE = 0xc2;
const TRUE = 0xc3;

// biome-ignore format: a table
const families = {
  unsigned: { fixed: 0x00, fixedCount: 128, markers: [[0xcc, 1], [0xcd, 2], [0xce, 4], [0xcf, 8]] },
  signed: { fixed: 0x100, fixedCount: 0, markers: [[0xd0, 1], [0xd1, 2], [0xd2, 4], [0xd3, 8]] },
  string: { fixed: 0xa0, fixedCount: 32, markers: [[0xd9, 1], [0xda, 2], [0xdb, 4]] },
  binary: { fixed: 0x00, fixedCount: 0, markers: [[0xc4, 1], [0xc5, 2], [0xc6, 4]] },
  array: { fixed: 0x90, fixedCount: 16, markers: [[0xdc, 2], [0xdd, 4]] },
  map: { fixed: 0x80, fixedCount: 16, markers: [[0xde, 2], [0xdf, 4]] },
} as const satisfies Record<string, Family>;

type FamilyName = keyof typeof families;

const familyNames = /* @__PURE__ */ Object.keys(families) as FamilyName[];

/** The markers from here up are the integers -32 to -1. */
const FIRST_NEGATIVE = 0xe0;

/** Writes a number, or a length, in the shortest form of its family. */
function writeHead(writer: Writer, name: FamilyName, number: number | bigint): void {
  const { fixed, fixedCount, markers }: Family = families[name];
  if (number >= FIRST_NEGATIVE - 0x100 && number < fixedCount) {
    writer.writeByte(fixed + Number(number));
    return;
  }
  const big = BigInt(number);
  const wrap = name === "signed" ? BigInt.asIntN : BigInt.asUintN;
  const [marker, size] = markers.find(([, size]) => wrap(size * 8, big) === big) as Family["markers"][number];
  writer.writeByte(marker);
  for (let i = size - 1; i >= 0; i--) writer.writeByte(Number((big >> BigInt(8 * i)) & 0xffn));
}

function write(writer: Writer, data: Serde): void {
  if (data === null || typeof data === "boolean") {
    writer.writeByte(data === null ? NIL : data ? TRUE : FALSE);
  } else if (typeof data === "string") {
    writeHead(writer, "string", utf8Length(data));
    writer.writeText(data);
  } else if (typeof data !== "object") {
    writeHead(writer, data < 0 ? "signed" : "unsigned", data);
  } else if (isBytes(data)) {
    writeHead(writer, "binary", data.length);
    writer.writeBytes(data);
  } else if (Array.isArray(data)) {
    writeHead(writer, "array", data.length);
    for (const item of data) write(writer, item);
  } else {
    writeHead(writer, "map", data.size);
    for (const pair of data) for (const item of pair) write(writer, item);
  }
}

export function encodeMessagePack(data: Serde, limits: ResolvedLimits): Bytes {
  const writer = new Writer(limits);
  write(writer, data);
  return writer.finish();
}

/** Reads exactly one value. Floats and extensions are refused, as no codec has them. */
export function decodeMessagePack(bytes: Uint8Array, limits: ResolvedLimits, maxDepth: number): Serde {
  let offset = 0;
  const hold = valueCounter(limits);

  const take = (length: number): number => {
    if (length > bytes.length - offset) fail("UNEXPECTED_END", "the MessagePack ends early", offset);
    offset += length;
    return offset - length;
  };

  const readHead = (marker: number): [FamilyName, number | bigint] => {
    if (marker >= FIRST_NEGATIVE) return ["signed", marker - 0x100];
    for (const name of familyNames) {
      const { fixed, fixedCount, markers }: Family = families[name];
      if (marker >= fixed && marker < fixed + fixedCount) return [name, marker - fixed];
      const size = markers.find(([known]) => known === marker)?.[1];
      if (!size) continue;
      const bits = BigInt(`0x${hexOf(bytes, take(size), offset)}`);
      const number = name === "signed" ? BigInt.asIntN(size * 8, bits) : bits;
      return [name, Number.isSafeInteger(Number(number)) ? Number(number) : number];
    }
    const found = hexOf(bytes, offset - 1, offset);
    return mismatch("INVALID_ENVELOPE", "MessagePack without floats or extensions", found, offset - 1);
  };

  const read = (depth: number): Serde => {
    const start = offset;
    const data = readData(depth);
    hold(weightOf(data), start);
    return data;
  };

  const readData = (depth: number): Serde => {
    const start = take(1);
    if (bytes[start] === NIL) return null;
    if (bytes[start] === FALSE || bytes[start] === TRUE) return bytes[start] === TRUE;
    const [family, number] = readHead(bytes[start]);
    if (family === "signed" || family === "unsigned") return number;
    const length = number as number;
    if (family === "binary") return bytes.subarray(take(length), offset);
    if (family === "string") {
      return decodeUtf8(bytes, take(length), offset) ?? fail("INVALID_STRING", "a string is not valid UTF-8", start);
    }
    checkDepth(depth, length, maxDepth, start);
    if (family === "array") {
      const list: Serde[] = [];
      while (list.length < length) list.push(read(depth + 1));
      return list;
    }
    const map = new Map<Serde, Serde>();
    for (let i = 0; i < length; i++) {
      const keyStart = offset;
      if (map.set(read(depth + 1), read(depth + 1)).size === i) repeatedKey(keyStart);
    }
    return map;
  };

  const data = read(1);
  const left = bytes.length - offset;
  return left ? fail("TRAILING_BYTES", `the MessagePack is followed by ${plural(left, "more byte")}`, offset) : data;
}
