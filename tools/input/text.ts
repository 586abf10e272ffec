// From a file's bytes to its text, in the encodings that editors and shells write.

import { decodeUtf8 } from "../../src/bytes/text.js";
import { fail } from "../../src/error.js";

/** The encodings that a text's first bytes can reveal. */
export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/** Bytes that `detectEncoding` needs to see, if the text has that many. */
export const ENCODING_PREFIX = 4;

/** By the byte-order mark; without one, by the zero byte that UTF-16 pairs with each ASCII character. */
export function detectEncoding([a, b, c, d]: Uint8Array): Encoding {
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0 && c === 0xfe && d === 0xff)) {
    fail("INVALID_INPUT", "the text is in UTF-32; save it as UTF-8");
  }
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return "utf-16be";
  return "utf-8";
}

/** Whether bytes could be text in some encoding. Text has no control codes but tabs and line ends. */
export function looksLikeText(bytes: Uint8Array): boolean {
  if (detectEncoding(bytes) !== "utf-8") return true;
  for (let i = 0; i < bytes.length; i++) {
    const byte = bytes[i];
    if (byte < 0x20 && byte !== 0x09 && byte !== 0x0a && byte !== 0x0d) return false;
  }
  return true;
}

/** Strict: a wrong byte is refused, never replaced. A byte-order mark is kept, and counts as white space. */
export function decodeText(bytes: Uint8Array, encoding = detectEncoding(bytes)): string {
  if (encoding === "utf-8") return decodeUtf8(bytes, 0, bytes.length) ?? refuseUtf8(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    const cause = bytes.length % 2 ? "has an odd number of bytes" : "has a lone surrogate";
    return fail("INVALID_INPUT", `the text starts as UTF-16, but ${cause}; save it as UTF-8`);
  }
}

function refuseUtf8(bytes: Uint8Array): never {
  let line = 1;
  for (let start = 0, end = bytes.indexOf(0x0a); end >= 0; start = end + 1, end = bytes.indexOf(0x0a, start)) {
    if (decodeUtf8(bytes, start, end) === undefined) break;
    line++;
  }
  const place = line > 1 ? ` on line ${line}` : "";
  const advice = "if it is in a code page such as Windows-1252, save it as UTF-8";
  return fail("INVALID_INPUT", `the text is not valid UTF-8${place}; ${advice}`);
}

/** The lines of a text, whichever of LF, CRLF and CR ends them. They are cut only as they are asked for. */
export function* linesOf(text: string): Generator<string, void> {
  const lineEnd = /\r\n?|\n/g;
  let start = 0;
  for (let end = lineEnd.exec(text); end; end = lineEnd.exec(text)) {
    yield text.slice(start, end.index);
    start = lineEnd.lastIndex;
  }
  yield text.slice(start);
}

/** Where an index falls, as an editor counts. */
export function placeIn(text: string, index: number): string {
  let [line, column] = [0, 0];
  for (const { length } of linesOf(text.slice(text[0] === "\ufeff" ? 1 : 0, index)))
    [line, column] = [line + 1, length];
  return `${line > 1 ? `line ${line}, ` : ""}column ${column + 1}`;
}
