import { type ErrorCode, fail, mismatch, plural } from "../error.js";
import { type DialectInfo, dialectWithPrefix, type Kind } from "../kinds.js";
import { BYTE_ARRAY_WEIGHT, exceeded, type ResolvedLimits } from "../limits.js";
import { decodeUtf8 } from "./text.js";

/** A cursor over one payload. Making one reads the prefix byte. */
export class Reader {
  readonly bytes: Uint8Array;
  readonly limits: ResolvedLimits;
  readonly dialect: DialectInfo;
  readonly maxDepth: number;
  offset = 0;
  /** The size of the container that was opened last. */
  count = 0;
  private values = 0;

  constructor(bytes: Uint8Array, limits: ResolvedLimits) {
    this.bytes = bytes;
    this.limits = limits;
    this.dialect = dialectWithPrefix(this.readByte()) ?? this.refuse("UNKNOWN_PREFIX", "the prefix 5c, 4d or 5b");
    this.maxDepth = limits.maxDepth ?? this.dialect.maxDepth;
  }

  /** Steps over `length` bytes, and returns where they start. */
  take(length: number): number {
    const start = this.offset;
    const left = this.bytes.length - start;
    if (length > left)
      fail("UNEXPECTED_END", `the payload ends early: expected ${plural(length, "more byte")}, found ${left}`, start);
    this.offset = start + length;
    return start;
  }

  /** Refuses the byte that was read last. */
  private refuse(code: ErrorCode, wanted: string): never {
    return mismatch(code, wanted, (256 + this.bytes[this.offset - 1]).toString(16).slice(1), this.offset - 1);
  }

  readByte(): number {
    return this.bytes[this.take(1)];
  }

  /** A byte that selects one of `count` forms. */
  readChoice(count: number, subject: string): number {
    const byte = this.readByte();
    return byte < count ? byte : this.refuse("INVALID_VALUE", `${subject}, 00 to 0${count - 1}`);
  }

  readKind(): Kind {
    return (
      this.dialect.byByte[this.readByte()] ?? this.refuse("UNKNOWN_KIND", `a kind of the ${this.dialect.name} dialect`)
    );
  }

  readSize(): number {
    let byte = this.readByte();
    let size = byte & 0x7f;
    for (let shift = 7; byte >= 0x80; shift += 7) {
      byte = this.readByte();
      if (byte === 0 || (shift === 21 && byte >= 0x80))
        this.refuse("INVALID_SIZE", "a size in its shortest form, of up to 4 bytes");
      size |= (byte & 0x7f) << shift;
    }
    return size;
  }

  /** Always a copy, so that the caller may reuse its input. A `Buffer`'s `slice` would not be one. */
  readBytes(length: number): Uint8Array {
    this.weigh(BYTE_ARRAY_WEIGHT);
    return new Uint8Array(this.bytes.subarray(this.take(length), this.offset));
  }

  readText(length: number): string {
    const start = this.take(length);
    return decodeUtf8(this.bytes, start, this.offset) ?? fail("INVALID_STRING", "a string is not valid UTF-8", start);
  }

  /** Counts towards `maxValues`. */
  weigh(weight: number): void {
    this.values += weight;
    if (this.values > this.limits.maxValues) exceeded("maxValues", this.limits, this.offset);
  }

  /**
   * Counts `count` values of one weight, and returns how many to make room for. Every value takes
   * a byte at least, so a claimed size is believed only as far as there are bytes left.
   */
  hold(count: number, weight = 1): number {
    const possible = Math.min(count, this.bytes.length - this.offset);
    this.weigh(possible * weight);
    return possible;
  }

  expectEnd(): void {
    const left = this.bytes.length - this.offset;
    if (left > 0) mismatch("TRAILING_BYTES", "the end of the payload", plural(left, "more byte"), this.offset);
  }
}
