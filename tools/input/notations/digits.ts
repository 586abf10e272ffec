// Hex and base64 as people paste them: quoted, prefixed, spaced or wrapped.

import { type ErrorCode, fail, quote } from "../../../src/error.js";
import { exceeded, type ResolvedLimits } from "../../../src/limits.js";
import { placeIn } from "../text.js";
import { CutShort } from "./cut-short.js";

/** The two ways in which bytes are spelled as text. */
export type Spelling = "hex" | "base64";

interface Notation {
  readonly bits: number;
  readonly code: ErrorCode;
  /** Each ASCII character's value, or -1. */
  readonly values: Int8Array;
  /** What means nothing between two bytes. Inside a byte only white space may stand. */
  readonly betweenBytes: RegExp;
}

function valuesOf(...alphabets: string[]): Int8Array {
  const values = new Int8Array(128).fill(-1);
  for (const alphabet of alphabets) for (let i = 0; i < alphabet.length; i++) values[alphabet.charCodeAt(i)] = i;
  return values;
}

/** What a log puts where it has left the rest out, maybe after a closing quote. */
const ELLIPSIS = /["'`]?\s?[[(<]?(?:\.{2}|…|truncated)/iy;
const WHITE_SPACE = /\s+/y;
const BASE62 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

const notations: Record<Spelling, Notation> = {
  hex: {
    bits: 4,
    code: "INVALID_HEX",
    values: /* @__PURE__ */ valuesOf("0123456789abcdef", "0123456789ABCDEF"),
    // PostgreSQL's COPY, like JSON, doubles the backslash of `\x`.
    betweenBytes: /\s+|[,:-]|(?:0|\\\\?)x/iy,
  },
  base64: {
    bits: 6,
    code: "INVALID_INPUT",
    values: /* @__PURE__ */ (() => valuesOf(`${BASE62}+/`, `${BASE62}-_`))(),
    betweenBytes: WHITE_SPACE,
  },
};

const closingQuotes: Record<string, string> = { '"': '"', "'": "'", "`": "`", "“": "”", "‘": "’" };

/**
 * The span of a text without the white space and the one pair of quotes around it. A line that was copied from
 * JSON or from code may also have a key before the quotes, and a comma or semicolon after them.
 */
export function unquotedSpan(text: string): [start: number, end: number, isUnclosed?: boolean] {
  const end = text.trimEnd().length;
  const start = Math.min(end, text.length - text.trimStart().length);
  // The first lookahead spares bare digits the trial of each of their lengths as a key.
  const open = start + (/^(?!\w{80})"?\w+"? ?[:=] *(?=["'`])/.exec(text.slice(start, start + 80))?.[0].length ?? 0);
  const close = end - (text[end - 1] === "," || text[end - 1] === ";" ? 2 : 1);
  const closing = closingQuotes[text[open]];
  if (!closing) return [start, end];
  return close > open && closing === text[close] ? [open + 1, close] : [open + 1, end, true];
}

/**
 * Tells the spellings apart by how they begin, so that a fault further on is reported in the right
 * terms. They cannot be confused: the three prefix bytes are `T`, `W` and `X` in base64.
 */
export function spellingOf(text: string): Spelling | undefined {
  const [start, end] = unquotedSpan(text);
  const head = text.slice(start, Math.min(end, start + 64)).trimStart();
  if (/^(?:(?:0|\\\\?)x|5[bc]|4d|[\da-f\s]+$)/i.test(head)) return "hex";
  return /^(?:T[Q-Za-f]|W[w-z\d+/_-]|X[A-P])[\w+/=\s-]{2}/.test(head) ? "base64" : undefined;
}

/** Base64 may end in one or two `=`. */
function endBeforePadding(text: string, end: number): number {
  const unpad = (padded: string) => (padded.endsWith("=") ? padded.slice(0, -1).trimEnd() : padded);
  return unpad(unpad(text.slice(0, end).trimEnd())).length;
}

/** Reads in one pass, and never holds more than the payload limit. */
export function readDigits(text: string, spelling: Spelling, limits: ResolvedLimits): Uint8Array {
  const { bits, code, values, betweenBytes } = notations[spelling];
  const [start, paddedEnd, isUnclosed] = unquotedSpan(text);
  const end = spelling === "base64" ? endBeforePadding(text, paddedEnd) : paddedEnd;
  const bytes = new Uint8Array(Math.min(Math.floor(((end - start) * bits) / 8), limits.maxPayloadBytes));
  let length = 0;
  let pending = 0;
  let pendingBits = 0;
  const refuseCut = (cause: string) => {
    throw new CutShort(code, `the ${spelling} ${cause}`, bytes.slice(0, length));
  };
  for (let i = start; i < end; ) {
    const unit = text.charCodeAt(i);
    const startsPrefix = unit === 0x30 && bits === 4 && pendingBits === 0 && (text.charCodeAt(i + 1) | 32) === 0x78;
    const value = unit < 128 && !startsPrefix ? values[unit] : -1;
    if (value < 0) {
      const filler = pendingBits === 0 ? betweenBytes : WHITE_SPACE;
      filler.lastIndex = i;
      if (!filler.test(text)) {
        ELLIPSIS.lastIndex = i;
        if (ELLIPSIS.test(text)) refuseCut(`is cut short at ${placeIn(text, i)}`);
        const found = quote(String.fromCodePoint(text.codePointAt(i) as number));
        fail(code, `expected a ${spelling} digit at ${placeIn(text, i)}, found ${found}`);
      }
      i = filler.lastIndex;
      continue;
    }
    i++;
    pending = (pending << bits) | value;
    pendingBits += bits;
    if (pendingBits < 8) continue;
    if (length === bytes.length) exceeded("maxPayloadBytes", limits);
    pendingBits -= 8;
    bytes[length++] = pending >> pendingBits;
    pending &= (1 << pendingBits) - 1;
  }
  if (pendingBits === bits || pending !== 0) {
    const cause = spelling === "hex" ? `has an odd number of digits, ${length * 2 + 1}` : "stops inside a byte";
    refuseCut(`${cause}; is it cut short?`);
  }
  if (isUnclosed) refuseCut("has no closing quote; is it cut short?");
  return length === bytes.length ? bytes : bytes.slice(0, length);
}
