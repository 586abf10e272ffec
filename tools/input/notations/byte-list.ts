// Bytes as a program's log or source has them: `[92, 7, 42]`, `<Buffer 5c 07 2a>`, `{ 0x5c, 0x07, 0x2a }`.

import { fail, quote } from "../../../src/error.js";
import { exceeded, type ResolvedLimits } from "../../../src/limits.js";
import { placeIn } from "../text.js";
import { CutShort } from "./cut-short.js";

/** What may stand before the first byte: Node's three forms, a declaration or a type's name and a bracket, or nothing. */
const OPENING =
  /^\s*(?:<Buffer|\{\s*"type":\s*"Buffer",\s*"data":\s*\[|\{(?=\s*"0":)|(?:[\w &!.:;=()<>[\]]{0,120}?)[[{]|(?=\d\d,))/;
/** The first byte is a dialect's prefix, whose spelling gives the radix. */
const FIRST = /\s*(?:"0":\s*)?(?:(9[12]|77)|(?:0x)?(?:5[bc]|4d))(?:_?u8)?(?=[\s,\]}>])/iy;
const ITEM = /\s*(?:"(\d+)":\s*)?(-?)(0x)?([\da-f]{1,3})(?:_?u8)?(?!\w|\.(?!\.))\s*,?/iy;
/** `xxd -i` adds the length. */
const CLOSING = /[\s\]})>;,]*(?:unsigned int \w+ = \d+;\s*)?/y;
const ELLIPSIS = /\.{3}|…/y;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** Where the first byte stands, and the radix of those that have no `0x`. */
function startOf(text: string): { index: number; radix: number } | undefined {
  const head = text.slice(0, 400);
  // An empty pair, as in `[]byte{` or `data[] = {`, belongs to the type.
  const index = OPENING.exec(head.replace(/\[(?:u8; \d+|u8)?\]/g, (type) => "_".repeat(type.length)))?.[0].length;
  const first = index === undefined ? null : matchAt(FIRST, head, index);
  return first ? { index: first.index, radix: first[1] || /0x/i.test(first[0]) ? 10 : 16 } : undefined;
}

export function isByteList(text: string): boolean {
  return startOf(text) !== undefined;
}

export function readByteList(text: string, limits: ResolvedLimits): Uint8Array {
  let { index, radix } = startOf(text) ?? { index: 0, radix: 10 };
  const bytes = new Uint8Array(Math.min(text.length >> 1, limits.maxPayloadBytes));
  let length = 0;
  const refuse = (at: number) => {
    const start = at + text.slice(at, at + 400).search(/\S|$/);
    const found = /^\S?[^\s,\]}>]*/.exec(text.slice(start, start + 40))?.[0] ?? "";
    return fail("INVALID_INPUT", `expected a byte at ${placeIn(text, start)}, found ${quote(found)}`);
  };
  for (let item = matchAt(ITEM, text, index); item; item = matchAt(ITEM, text, index)) {
    const [written, key, sign, prefix, digits] = item;
    const size = Number(prefix || radix === 16 ? `0x${digits}` : /^\d+$/.test(digits) ? digits : Number.NaN);
    // Java's and Kotlin's bytes are signed.
    if (!(size <= (sign ? 128 : 255)) || (key && Number(key) !== length)) refuse(index);
    if (length === bytes.length) exceeded("maxPayloadBytes", limits);
    bytes[length++] = sign ? -size : size;
    index += written.length;
  }
  const closing = matchAt(CLOSING, text, index)?.[0] ?? "";
  index += closing.length;
  // A number that touches the cut may have lost a digit.
  const whole = /\w/.test(text[Math.min(index, text.trimEnd().length) - 1]) ? length - 1 : length;
  if (matchAt(ELLIPSIS, text, index)) {
    const reason = `the log shows only the first ${whole} bytes; print them all, as with toString("hex")`;
    throw new CutShort("INVALID_INPUT", reason, bytes.slice(0, whole));
  }
  if (index < text.length) refuse(index);
  if (!/^\s*\d/.test(text) && !/[\]}>]/.test(closing)) {
    throw new CutShort("INVALID_INPUT", "the list is not closed; is it cut short?", bytes.slice(0, whole));
  }
  return bytes.slice(0, length);
}
