// Rows of an offset, hex and maybe text, as xxd, hexdump, od, Wireshark and Format-Hex print them.

import { fromHex } from "../../../src/bytes/hex.js";
import { fail, quote } from "../../../src/error.js";
import { dialectWithPrefix } from "../../../src/kinds.js";
import { exceeded, type ResolvedLimits } from "../../../src/limits.js";
import { linesOf } from "../text.js";

/** Format-Hex's heading. */
const HEADING = /^\s*(?:(?:Path|Label):.*|Offset +Bytes +Ascii|00 01 02 03 04 05 06 07 08 09 0A.*|-[ -]+)?\s*$/;
const ROW = /^\s*(?:0x)?([\da-f]{4,16}):?(?:\s+|$)(.*)/is;
/** More than any of these tools puts in a row. */
const LONGEST_ROW = 2000;

/** No payload starts with a zero byte, so a first offset cannot be taken for hex. */
export function isOffsetDump(text: string): boolean {
  for (const line of linesOf(text.slice(0, LONGEST_ROW))) {
    if (!HEADING.test(line)) return /^\s*(?:0x)?0{4,16}:?\s+[\da-f]{2}/i.test(line);
  }
  return false;
}

/** The offsets and the text column are held to the bytes, so a row that is lost or misread is noticed. */
export function readOffsetDump(text: string, limits: ResolvedLimits): Uint8Array {
  const bytes = new Uint8Array(limits.maxPayloadBytes + LONGEST_ROW);
  let length = 0;
  let lastRow: Uint8Array | undefined;
  let isSwapped = false;
  let repeats = false;
  let radixes = [16, 8, 10];
  let number = 0;
  const refuse = (reason: string) => fail("INVALID_HEX", `line ${number} of the dump ${reason}`);
  const append = (row: Uint8Array) => {
    if (length > limits.maxPayloadBytes) exceeded("maxPayloadBytes", limits);
    bytes.set(row, length);
    length += row.length;
  };

  for (const line of linesOf(text)) {
    number++;
    if (line.length > LONGEST_ROW) refuse("is too long");
    if (line.trim() === "" || (!lastRow && HEADING.test(line))) continue;
    if (line.trim() === "*") {
      repeats = true;
      continue;
    }
    const [, offset, rest] = ROW.exec(line) ?? refuse(`does not start with an offset: ${quote(line)}`);
    // A dump of little-endian words shows itself by the prefix byte, which then ends the first word.
    if (!lastRow) isSwapped = !isPrefix(rest.slice(0, 2)) && isPrefix(rest.split(/\s/, 1)[0].slice(-2));
    const row = readRow(rest, isSwapped) ?? refuse("is not hex followed by the text of the same bytes");
    const step = repeats ? (lastRow?.length ?? 0) : 0;
    const follows = (at: number) =>
      at === length ||
      (step > 0 && at > length && (at - length) % step === 0) ||
      // The last offset is the length, and leaves out the byte that fills the last word.
      (isSwapped && row.length === 0 && at === length - 1 && bytes[at] === 0);
    radixes = radixes.filter((radix) => follows(Number.parseInt(offset, radix)));
    if (radixes.length === 0) refuse(`has the offset ${offset}, but ${length} bytes come before it; is a row missing?`);
    if (repeats && radixes.length > 1) refuse("leaves it open how many rows * stands for; dump it with -v");
    const start = Number.parseInt(offset, radixes[0]);
    while (lastRow && length < start) append(lastRow);
    length = start;
    append(row);
    lastRow = row;
    repeats = false;
  }
  if (repeats) refuse("ends in *; is it cut short?");
  if (length > limits.maxPayloadBytes) exceeded("maxPayloadBytes", limits);
  return bytes.slice(0, length);
}

function isPrefix(hex: string): boolean {
  return dialectWithPrefix(Number.parseInt(hex, 16)) !== undefined;
}

/** The tools differ in what they print for a byte that has no character: a dot, a space or a letter beyond ASCII. */
const legible = (text: string) => text.replace(/[^!-~]|\./g, "");

/** The text column may look like hex, so it is told by being the text of the bytes before it. */
function readRow(row: string, isSwapped: boolean): Uint8Array | undefined {
  const group = /((?:[\da-f]{2})+)(\s+|$)/iy;
  const bytes: number[] = [];
  while (group.lastIndex < row.length) {
    const match = group.exec(row);
    if (!match) return undefined;
    const word = fromHex(match[1]);
    bytes.push(...(isSwapped ? word.reverse() : word));
    if (match[2] === " ") continue;
    const column = legible(row.slice(group.lastIndex));
    const text = legible(String.fromCharCode(...bytes));
    if (column === text || column === `|${text}|` || column === `>${text}<`) break;
  }
  return Uint8Array.from(bytes);
}
