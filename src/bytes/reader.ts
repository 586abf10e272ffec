import { fail, plural } from "../error.js";
import { type DialectInfo, dialectWithPrefix, type Kind } from "../kinds.js";
import { BYTE_ARRAY_WEIGHT, exceeded, type ResolvedLimits } from "../limits.js";
import { hexOf } from "./hex.js";
import { decodeUtf8 } from "./text.js";

/** A cursor over one payload. Making one reads the prefix byte. */
export class Reader {
  readonly bytes: Uint8Array;
  readonly limits: ResolvedLimits;
  readonly dialect: DialectInfo;
  readonly maxDepth: number;
  offset = 1;
  /** The size of the container that was opened last. */
  count = 0;
  private valuesHeld = 0;

  constructor(bytes: Uint8Array, limits: ResolvedLimits) {
    if (bytes.length === 0) fail("UNEXPECTED_END", "the payload is empty", 0);
    this.bytes = bytes;
    this.limits = limits;
    this.dialect =
      dialectWithPrefix(bytes[0]) ??
      fail("UNKNOWN_PREFIX", `expected the prefix 5c, 4d or 5b, found ${hexOf(bytes, 0, 1)}`, 0);
    this.maxDepth = limits.maxDepth ?? this.dialect.maxDepth;
  }

  /** Steps over `length` bytes, and returns where they start. */
  take(length: number): number {
    const start = this.offset;
    if (length > this.bytes.length - start) this.endedEarly(length);
    this.offset = start + length;
    return start;
  }

  private endedEarly(length: number): never {
    const left = this.bytes.length - this.offset;
    const reason = `the payload ends early: expected ${plural(length, "more byte")}, found ${left}`;
    return fail("UNEXPECTED_END", reason, this.offset);
  }

  readByte(): number {
    return this.bytes[this.take(1)];
  }

  /** A byte that selects one of `count` forms. */
  readChoice(count: number, subject: string): number {
    const byte = this.readByte();
    if (byte >= count) {
      const found = hexOf(this.bytes, this.offset - 1, this.offset);
      fail("INVALID_VALUE", `expected ${subject}, 00 to 0${count - 1}, found ${found}`, this.offset - 1);
    }
    return byte;
  }

  readKind(): Kind {
    return this.dialect.byByte[this.readByte()] ?? this.unknownKind();
  }

  private unknownKind(): never {
    const found = hexOf(this.bytes, this.offset - 1, this.offset);
    return fail("UNKNOWN_KIND", `expected a kind of the ${this.dialect.name} dialect, found ${found}`, this.offset - 1);
  }

  readSize(): number {
    const byte = this.readByte();
    return byte < 0x80 ? byte : this.readLongSize(byte);
  }

  private readLongSize(first: number): number {
    const start = this.offset - 1;
    let size = first & 0x7f;
    for (let shift = 7; shift < 28; shift += 7) {
      const byte = this.readByte();
      if (byte === 0) fail("INVALID_SIZE", "a size is not in its shortest form", start);
      size |= (byte & 0x7f) << shift;
      if (byte < 0x80) return size;
    }
    return fail("INVALID_SIZE", "a size is longer than 4 bytes", start);
  }

  /** Always a copy, so that the caller may reuse its input. A `Buffer`'s `slice` would not be one. */
  readBytes(length: number): Uint8Array {
    this.hold(BYTE_ARRAY_WEIGHT);
    return new Uint8Array(this.bytes.subarray(this.take(length), this.offset));
  }

  readText(length: number): string {
    const start = this.take(length);
    return decodeUtf8(this.bytes, start, this.offset) ?? fail("INVALID_STRING", "a string is not valid UTF-8", start);
  }

  /**
   * Counts `count` values against the limit, and returns how many to make room for. Every value takes
   * a byte at least, so a claimed size is believed only as far as there are bytes left.
   */
  hold(count: number): number {
    const possible = Math.min(count, this.bytes.length - this.offset);
    this.valuesHeld += possible;
    if (this.valuesHeld > this.limits.maxValues) exceeded("maxValues", this.limits, this.offset);
    return possible;
  }

  expectEnd(): void {
    const left = this.bytes.length - this.offset;
    if (left > 0)
      fail("TRAILING_BYTES", `expected the end of the payload, found ${plural(left, "more byte")}`, this.offset);
  }
}
