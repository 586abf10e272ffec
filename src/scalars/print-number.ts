// The fast way from a number's bytes to its digits, for renderers. It makes no bigint and no string, and is exact:
// a 32-bit limb times a group of six digits stays below 2^53. Tests hold it to `integerAt` and `formatDecimal`.

import { decodeUtf8 } from "../bytes/text.js";
import type { Kind } from "../kinds.js";
import { int32At } from "./integer.js";

/** The characters of the longest number, a negative PreciseDecimal. */
const LONGEST_NUMBER = 79;

const groupBuffer = /* @__PURE__ */ new Int32Array(14);

/** Fills `groups` with the magnitude, six digits at a time and the lowest first. Returns how many it took. */
function toGroups(bytes: Uint8Array, at: number, size: number, flip: number, groups: Int32Array): number {
  let count = 0;
  for (let position = at + size - 4; position >= at; position -= 4) {
    // Two's complement: the magnitude of a negative number is its flipped bits plus one.
    let carry = ((int32At(bytes, position) ^ flip) >>> 0) - (position === at ? flip : 0);
    for (let i = 0; i < count || carry > 0; i++) {
      if (i === count) groups[count++] = 0;
      const sum = groups[i] * 0x1_0000_0000 + carry;
      carry = Math.floor(sum / 1_000_000);
      groups[i] = sum - carry * 1_000_000;
    }
  }
  return count;
}

/** Prints a decimal or an integer of 32 bits or more as ASCII, and returns where it ends. */
export function printNumber(bytes: Uint8Array, at: number, kind: Kind, target: Uint8Array, start: number): number {
  const groups = groupBuffer;
  const flip = kind.signed && bytes[at + kind.size - 1] >= 0x80 ? -1 : 0;
  const fraction = (kind.scale / 6) | 0;
  let count = toGroups(bytes, at, kind.size, flip, groups);
  while (count <= fraction) groups[count++] = 0;

  let end = start;
  if (flip) target[end++] = 0x2d;
  let width = 1;
  for (let power = 10; power <= groups[count - 1]; power *= 10) width++;
  for (let i = count - 1; i >= 0; i--, width = 6) {
    if (i === fraction - 1) target[end++] = 0x2e;
    for (let place = end + width - 1, rest = groups[i]; place >= end; place--) {
      const next = (rest / 10) | 0;
      target[place] = 0x30 + rest - next * 10;
      rest = next;
    }
    end += width;
  }
  if (fraction === 0) return end;
  while (target[end - 1] === 0x30) end--;
  return target[end - 1] === 0x2e ? end - 1 : end;
}

const digits = /* @__PURE__ */ new Uint8Array(LONGEST_NUMBER);

export function numberTextAt(bytes: Uint8Array, at: number, kind: Kind): string {
  return decodeUtf8(digits, 0, printNumber(bytes, at, kind, digits, 0)) as string;
}
