// The part of MessagePack that serde's data needs. General libraries read a map into an object, which
// loses its order, its repeats and its keys' types, and do not write 64-bit integers in their shortest
// form. Tests hold this to two of them where they can agree.

import { settingsOf } from "../../../codecs/core/payload.js";
import type { Type } from "../../../schema/type.js";
import { type Bytes, hexOf, isBytes } from "../../../src/bytes/hex.js";
import { decodeUtf8, utf8Length } from "../../../src/bytes/text.js";
import { Writer, writeText } from "../../../src/bytes/writer.js";
import { fail, mismatch, plural } from "../../../src/error.js";
import type { ResolvedLimits } from "../../../src/limits.js";
import { fromSerde } from "./from-serde.js";
import { Group, type SerdeOptions, type SerdeScalar, type Sink, type WriteChild } from "./serde.js";
import { toSerde } from "./to-serde.js";

/** A small number is added to `fixed`. A larger one follows a marker, in as many bytes as that says. */
interface MarkerFamily {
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
  // No codec has these, but they may stand in a field that is passed over. The first are floats and short extensions.
  opaque: { fixed: 0x00, fixedCount: 0, markers: [[0xca, 4], [0xcb, 8], [0xd4, 2], [0xd5, 3], [0xd6, 5], [0xd7, 9], [0xd8, 17]] },
  extension: { fixed: 0x00, fixedCount: 0, markers: [[0xc7, 1], [0xc8, 2], [0xc9, 4]] },
} as const satisfies Record<string, MarkerFamily>;

type FamilyName = keyof typeof families;

const familyNames = /* @__PURE__ */ Object.keys(families) as FamilyName[];

/** The markers from here up are the integers -32 to -1. */
const FIRST_NEGATIVE = 0xe0;

/** Writes a number, or a length, in the shortest form of its family. */
function writeHead(writer: Writer, name: FamilyName, number: number | bigint): void {
  const { fixed, fixedCount, markers }: MarkerFamily = families[name];
  if (number >= FIRST_NEGATIVE - 0x100 && number < fixedCount) {
    writer.writeByte(fixed + Number(number));
    return;
  }
  const big = BigInt(number);
  const wrap = name === "signed" ? BigInt.asIntN : BigInt.asUintN;
  const [marker, size] = markers.find(([, size]) => wrap(size * 8, big) === big) as MarkerFamily["markers"][number];
  writer.writeByte(marker);
  for (let i = size - 1; i >= 0; i--) writer.writeByte(Number((big >> BigInt(8 * i)) & 0xffn));
}

export class MessagePackSink extends Writer implements Sink {
  readonly format = "msgpack";

  scalar(data: SerdeScalar): void {
    if (data === null || typeof data === "boolean") {
      this.writeByte(data === null ? NIL : data ? TRUE : FALSE);
    } else if (typeof data === "string") {
      writeHead(this, "string", utf8Length(data));
      writeText(this, data);
    } else if (isBytes(data)) {
      writeHead(this, "binary", data.length);
      this.writeBytes(data);
    } else {
      writeHead(this, data < 0 ? "signed" : "unsigned", data);
    }
  }

  group(isMap: boolean, length: number, writeChild: WriteChild): void {
    writeHead(this, isMap ? "map" : "array", length);
    for (let i = 0; i < (isMap ? 2 * length : length); i++) writeChild(i);
  }
}

class Cursor {
  readonly bytes: Uint8Array;
  offset: number;
  /** The number or the length of the head that was read last. An integer is a `number` while that is safe. */
  number: number | bigint = 0;

  constructor(bytes: Uint8Array, offset: number) {
    this.bytes = bytes;
    this.offset = offset;
  }

  take(length: number): number {
    if (length > this.bytes.length - this.offset) fail("UNEXPECTED_END", "the MessagePack ends early", this.offset);
    this.offset += length;
    return this.offset - length;
  }

  /** Gives no family for nil and the Bools. */
  readHead(): FamilyName | undefined {
    const start = this.take(1);
    const marker = this.bytes[start];
    if (marker === NIL || marker === FALSE || marker === TRUE) return undefined;
    this.number = marker - 0x100;
    if (marker >= FIRST_NEGATIVE) return "signed";
    for (const name of familyNames) {
      const { fixed, fixedCount, markers }: MarkerFamily = families[name];
      this.number = marker - fixed;
      if (marker >= fixed && marker < fixed + fixedCount) return name;
      const size = marker > TRUE && markers.find(([known]) => known === marker)?.[1];
      if (!size) continue;
      const bits = BigInt(`0x${hexOf(this.bytes, this.take(size), this.offset)}`);
      const number = name === "signed" ? BigInt.asIntN(size * 8, bits) : bits;
      this.number = Number.isSafeInteger(Number(number)) ? Number(number) : number;
      return name;
    }
    return this.refuse(start);
  }

  refuse(start: number): never {
    const found = hexOf(this.bytes, start, start + 1);
    return mismatch("INVALID_ENVELOPE", "MessagePack without floats or extensions", found, start);
  }

  /** Steps over whole values, and gives the offset after them. It counts, so nesting takes no stack. */
  skip(count: number): number {
    for (let left = count; left > 0; left--) {
      const family = this.readHead();
      const length = this.number as number;
      if (family === "array" || family === "map") left += family === "map" ? 2 * length : length;
      else if (family === "string" || family === "binary") this.take(length);
      else if (family === "extension") this.take(length + 1);
    }
    return this.offset;
  }

  read(): SerdeScalar | PackedGroup {
    const { bytes, offset: start } = this;
    const family = this.readHead();
    const length = this.number as number;
    if (!family) return bytes[start] === NIL ? null : bytes[start] === TRUE;
    if (family === "signed" || family === "unsigned") return this.number;
    if (family === "array" || family === "map") return new PackedGroup(family === "map", length, bytes, this.offset);
    if (family === "binary") return bytes.subarray(this.take(length), this.offset);
    if (family !== "string") this.refuse(start);
    const text = decodeUtf8(bytes, this.take(length), this.offset);
    return text ?? fail("INVALID_STRING", "a string is not valid UTF-8", start);
  }
}

/** Each group has a cursor of its own, so that a struct's fields can be found first and read in another order. */
class PackedGroup extends Group {
  readonly isMap: boolean;
  readonly length: number;
  private readonly cursor: Cursor;
  private left: number;
  /** The last child, if it is a group, which the cursor has not yet passed. */
  private inner: PackedGroup | undefined;

  constructor(isMap: boolean, length: number, bytes: Uint8Array, offset: number) {
    super();
    this.isMap = isMap;
    this.length = length;
    this.cursor = new Cursor(bytes, offset);
    this.left = isMap ? 2 * length : length;
  }

  private end(): number {
    return new Cursor(this.cursor.bytes, this.inner?.end() ?? this.cursor.offset).skip(this.left);
  }

  private toNextChild(): Cursor {
    if (this.inner) this.cursor.offset = this.inner.end();
    this.inner = undefined;
    this.left--;
    return this.cursor;
  }

  next(): unknown {
    const data = this.toNextChild().read();
    if (data instanceof PackedGroup) this.inner = data;
    return data;
  }

  peek(): unknown {
    return new Cursor(this.cursor.bytes, this.cursor.offset).read();
  }

  skip(): void {
    this.toNextChild().skip(1);
  }
}

/** Opens bytes that hold exactly one value. After this check, every length in them can be believed. */
export function openMessagePack(bytes: Uint8Array): SerdeScalar | Group {
  const end = new Cursor(bytes, 0).skip(1);
  const left = bytes.length - end;
  if (left) fail("TRAILING_BYTES", `the MessagePack is followed by ${plural(left, "more byte")}`, end);
  return new Cursor(bytes, 0).read();
}

export function toMessagePack(type: Type, content: unknown, options?: SerdeOptions): Bytes {
  const sink = new MessagePackSink(settingsOf(options).limits);
  toSerde(type, content, options, sink);
  return sink.finish();
}

export function fromMessagePack(type: Type, bytes: Uint8Array, options?: SerdeOptions, ignoreUnknown = false): unknown {
  return fromSerde(type, openMessagePack(bytes), options, "msgpack", ignoreUnknown);
}

export function packEnvelope(version: number, body: Uint8Array, limits: ResolvedLimits): Bytes {
  const sink = new MessagePackSink(limits);
  sink.group(false, 2, (i) => void sink.scalar(i ? body : version));
  return sink.finish();
}

/** Gives `undefined` for MessagePack that is not a list of something and a `bin`. */
export function unpackEnvelope(bytes: Uint8Array): [version: unknown, body: Uint8Array] | undefined {
  const envelope = openMessagePack(bytes);
  if (!(envelope instanceof Group) || envelope.isMap || envelope.length !== 2) return undefined;
  const [version, body] = [envelope.next(), envelope.next()];
  return isBytes(body) ? [version, body] : undefined;
}
