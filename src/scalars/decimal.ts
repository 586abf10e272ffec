import { expected } from "../error.js";
import type { Kind } from "../kinds.js";
import { integerAt } from "./integer.js";

/** The exact text of a count of 10^-scale: no exponent, no trailing zeros. */
export function formatDecimal(units: bigint, { scale }: Kind): string {
  const digits = `${units < 0n ? -units : units}`.padStart(scale + 1, "0");
  return `${units < 0n ? "-" : ""}${digits.slice(0, -scale)}${`.${digits.slice(-scale)}`.replace(/\.?0*$/, "")}`;
}

/** The magnitude, 32 bits at a time and the lowest first. There is room for the 135 digits that are let in. */
const limbs = /* @__PURE__ */ new Uint32Array(15);

/**
 * The inverse of `formatDecimal`, as bytes. A `+` and leading zeros are allowed; an exponent is not.
 * It makes no bigint, and is exact: a limb times a group of six digits stays below 2^53.
 */
export function writeDecimal(text: unknown, kind: Kind, view: DataView, at: number): void {
  if (typeof text !== "string" || !/^[+-]?\d{1,99}(?:\.\d+)?$/.test(text)) refuse(text, kind, 'as text such as "-1.5"');
  const { length } = text;
  const point = text.includes(".") ? text.indexOf(".") : length;
  const end = point + 1 + kind.scale;
  if (length > end) refuse(text, kind, `of at most ${kind.scale} decimal places`);

  const first = text.charCodeAt(0);
  let used = 0;
  for (let i = first < 0x30 ? 1 : 0; i < end; ) {
    let carry = 0;
    let factor = 1;
    for (; i < end && factor < 1e6; i++) {
      if (i === point) continue;
      carry = carry * 10 + (i < length ? text.charCodeAt(i) & 15 : 0);
      factor *= 10;
    }
    for (let limb = 0; limb < used; limb++) {
      const sum = limbs[limb] * factor + carry;
      limbs[limb] = sum;
      carry = (sum / 0x1_0000_0000) | 0;
    }
    if (carry) limbs[used++] = carry;
  }

  // Two's complement: a negative number is the flipped bits of its magnitude, plus one.
  const flip = first === 0x2d && used ? -1 : 0;
  let word = 0;
  for (let limb = 0, carry = flip & 1; limb * 4 < kind.size; limb++) {
    word = (((limb < used ? limbs[limb] : 0) ^ flip) + carry) | 0;
    if (word) carry = 0;
    view.setInt32(at + limb * 4, word, true);
  }
  if (used * 4 > kind.size || word >> 31 !== flip) refuse(text, kind, "within its range");
}

function refuse(text: unknown, kind: Kind, wanted: string): never {
  return expected("INVALID_DECIMAL", `${kind.name} ${wanted}`, text);
}

/** Checks a decimal's text, and gives the one spelling that decoding would. */
export function canonicalDecimal(text: unknown, kind: Kind): string {
  // Too short to pass the range or the places of either kind, and already canonical.
  if (typeof text === "string" && /^(-?[1-9]\d{0,30}|0|-0(?=\.))(\.\d{0,17}[1-9])?$/.test(text)) return text;
  const bytes = new Uint8Array(kind.size);
  writeDecimal(text, kind, new DataView(bytes.buffer), 0);
  return formatDecimal(integerAt(bytes, 0, kind) as bigint, kind);
}
