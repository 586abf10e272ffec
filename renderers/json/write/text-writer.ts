import type { Reader } from "../../../src/bytes/reader.js";
import { decodeUtf8, encodeUtf8, utf8Length } from "../../../src/bytes/text.js";
import { Writer } from "../../../src/bytes/writer.js";
import type { ResolvedLimits } from "../../../src/limits.js";
import { int32At } from "../../../src/scalars/integer.js";

/** Constant text as UTF-8, packed into 32-bit words so that it is copied four bytes at a time. */
export interface Fragment {
  readonly length: number;
  readonly words: readonly number[];
}

export function fragment(text: string): Fragment {
  const length = utf8Length(text);
  const bytes = new Uint8Array(length + 3);
  encodeUtf8(text, length, bytes, 0);
  const words: number[] = [];
  for (let at = 0; at < length; at += 4) words.push(int32At(bytes, at));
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
    for (let i = 0; i < words.length; i++) view.setInt32(at + 4 * i, words[i], true);
  }

  writeAscii(text: string): void {
    const at = this.reserve(text.length);
    const { bytes } = this;
    for (let i = 0; i < text.length; i++) bytes[at + i] = text.charCodeAt(i);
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
