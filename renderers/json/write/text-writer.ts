import type { Reader } from "../../../src/bytes/reader.js";
import { decodeUtf8, encodeUtf8, utf8Length } from "../../../src/bytes/text.js";
import { Writer } from "../../../src/bytes/writer.js";
import type { Kind } from "../../../src/kinds.js";
import type { ResolvedLimits } from "../../../src/limits.js";
import { wordAt } from "../../../src/scalars/integer.js";
import { printNumber } from "../../../src/scalars/print-number.js";

/** Constant text as UTF-8, packed into doubles so that it is copied eight bytes at a time. */
export interface Fragment {
  readonly length: number;
  /** None is a NaN, whose bits an engine may change: that would take a pair of bytes that UTF-8 never has. */
  readonly words: Float64Array;
}

export function fragment(text: string): Fragment {
  const length = utf8Length(text);
  const bytes = new Uint8Array(length + 7);
  encodeUtf8(text, length, bytes, 0);
  const words = new Float64Array(bytes.length >> 3).map((_, i) => wordAt(bytes, 8 * i).getFloat64(0, true));
  return { length, words };
}

const QUOTE = 0x22;
const BACKSLASH = 0x5c;

/** Gathers JSON text as UTF-8, which is cheaper than joining strings and makes one flat string at the end. */
export class TextWriter extends Writer {
  constructor(limits: ResolvedLimits) {
    super(limits, "maxJsonLength");
  }

  writeFragment({ length, words }: Fragment): void {
    const at = this.reserve(length);
    const { view } = this;
    for (let i = 0; i < words.length; i++) view.setFloat64(at + 8 * i, words[i], true);
  }

  writeAscii(text: string): void {
    const at = this.reserve(text.length);
    const { bytes } = this;
    for (let i = 0; i < text.length; i++) bytes[at + i] = text.charCodeAt(i);
  }

  writeNumber(reader: Reader, kind: Kind): void {
    this.reserve(printNumber(reader.bytes, reader.take(kind.size), kind, this.bytes, this.length) - this.length);
  }

  /** Copies a string's bytes from a payload, escaped as `JSON.stringify` would. */
  writeEscaped(reader: Reader, length: number): void {
    const source = reader.bytes;
    const start = reader.take(length);
    let at = this.reserve(length);
    let { bytes } = this;
    let seen = 0;
    for (let i = start; i < start + length; i++) {
      const byte = source[i];
      seen |= byte;
      if (byte >= 0x20 && byte !== QUOTE && byte !== BACKSLASH) {
        bytes[at++] = byte;
        continue;
      }
      const quoted = JSON.stringify(String.fromCharCode(byte));
      this.reserve(quoted.length - 3);
      bytes = this.bytes;
      for (let j = 1; j < quoted.length - 1; j++) bytes[at++] = quoted.charCodeAt(j);
    }
    if (seen < 0x80) return;
    // Only for its check of the UTF-8.
    reader.offset = start;
    reader.readText(length);
  }

  finishText(): string {
    this.release();
    return decodeUtf8(this.bytes, 0, this.length) as string;
  }
}
