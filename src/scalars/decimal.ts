import { fromUnits, unitList } from "../bytes/text.js";
import { describe, expected, fail } from "../error.js";
import type { Kind } from "../kinds.js";
import { int32At } from "./integer.js";

// Conversions between binary and decimal run on doubles, several times faster than on BigInt.
// They are exact: a 32-bit limb times a group of six digits stays below 2^53.
const LIMB = 0x1_0000_0000;
const GROUP = 1_000_000;

/** A little-endian number of `size` bytes, counted in units of 10^-scale. */
export type FixedLayout = Pick<Kind, "size" | "signed" | "scale"> & { readonly name: string };

const groups = /* @__PURE__ */ new Int32Array(14);
const digits = /* @__PURE__ */ new Uint8Array(90);
const limbs = /* @__PURE__ */ new Uint32Array(8);

/** Fills `groups` with the magnitude, lowest group first, and returns how many it took. */
function toGroups(bytes: Uint8Array, at: number, size: number, negative: boolean): number {
  const flip = negative ? -1 : 0;
  let count = 0;
  for (let position = at + size - 4; position >= at; position -= 4) {
    let carry = (int32At(bytes, position) ^ flip) >>> 0;
    // Two's complement: the magnitude is the flipped bits plus one.
    if (negative && position === at) carry++;
    for (let i = 0; i < count; i++) {
      const sum = groups[i] * LIMB + carry;
      carry = Math.floor(sum / GROUP);
      groups[i] = sum - carry * GROUP;
    }
    while (carry > 0) {
      const next = Math.floor(carry / GROUP);
      groups[count++] = carry - next * GROUP;
      carry = next;
    }
  }
  return count;
}

/** The exact text of a decimal or a wide integer: no exponent, no trailing zeros. */
export function formatFixed(bytes: Uint8Array, at: number, { size, signed, scale }: FixedLayout): string {
  const negative = signed && bytes[at + size - 1] >= 0x80;
  const count = toGroups(bytes, at, size, negative);

  // digits[i] stands for 10^i units.
  let high = 0;
  for (let i = 0; i < count; i++) {
    let group = groups[i];
    for (let j = 0; j < 6; j++) {
      const next = (group / 10) | 0;
      digits[high++] = group - next * 10;
      group = next;
    }
  }
  while (high <= scale) digits[high++] = 0;
  while (high > scale + 1 && digits[high - 1] === 0) high--;
  let low = 0;
  while (low < scale && digits[low] === 0) low++;

  const units = unitList(high - low + (negative ? 1 : 0) + (low < scale ? 1 : 0));
  let length = 0;
  if (negative) units[length++] = 45;
  for (let i = high - 1; i >= low; i--) {
    if (i === scale - 1) units[length++] = 46;
    units[length++] = 48 + digits[i];
  }
  return fromUnits(units);
}

function outOfRange(layout: FixedLayout, text: string): never {
  return fail("INVALID_DECIMAL", `${describe(text)} is outside the range of ${layout.name}`);
}

/** Sets `limbs` to `limbs * factor + addend`, and returns how many are then in use. */
function multiplyAdd(used: number, factor: number, addend: number): number {
  let carry = addend;
  for (let i = 0; i < used; i++) {
    const sum = limbs[i] * factor + carry;
    carry = Math.floor(sum / LIMB);
    limbs[i] = sum - carry * LIMB;
  }
  if (carry === 0) return used;
  limbs[used] = carry;
  return used + 1;
}

/** Writes a decimal's text as `size` bytes. A `+` and leading zeros are allowed; an exponent is not. */
export function parseDecimal(text: unknown, layout: FixedLayout, target: Uint8Array, at: number): void {
  const { name, size, scale } = layout;
  if (typeof text !== "string" || !/^[+-]?\d+(\.\d+)?$/.test(text)) {
    expected("INVALID_DECIMAL", `${name} as text such as "-1.5"`, text);
  }
  const point = text.indexOf(".");
  const places = point < 0 ? 0 : text.length - point - 1;
  if (places > scale)
    fail("INVALID_DECIMAL", `${name} has ${scale} decimal places, but ${describe(text)} has ${places}`);

  let used = 0;
  let group = 0;
  let factor = 1;
  const end = text.length + scale - places;
  for (let i = 0; i < end; i++) {
    const digit = i < text.length ? text.charCodeAt(i) - 48 : 0;
    if (digit < 0) continue;
    group = group * 10 + digit;
    factor *= 10;
    if (factor < GROUP && i < end - 1) continue;
    used = multiplyAdd(used, factor, group);
    if (used * 4 > size) outOfRange(layout, text);
    group = 0;
    factor = 1;
  }

  const negative = used > 0 && text[0] === "-";
  let carry = negative ? 1 : 0;
  for (let i = 0; i < size; i++) {
    const byte = i >> 2 < used ? (limbs[i >> 2] >>> (8 * (i & 3))) & 0xff : 0;
    const sum = (negative ? byte ^ 0xff : byte) + carry;
    target[at + i] = sum;
    carry = sum >> 8;
  }
  if (target[at + size - 1] >= 0x80 !== negative) outOfRange(layout, text);
}

const scratch = /* @__PURE__ */ new Uint8Array(32);

/** Checks a decimal's text, and gives the one spelling that decoding would. */
export function canonicalDecimal(text: unknown, layout: FixedLayout): string {
  // Too short to pass the range or the places of either kind, and already canonical.
  if (typeof text === "string" && /^(-?[1-9]\d{0,30}|0|-0(?=\.))(\.\d{0,17}[1-9])?$/.test(text)) return text;
  parseDecimal(text, layout, scratch, 0);
  return formatFixed(scratch, 0, layout);
}
