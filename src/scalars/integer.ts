import type { Writer } from "../bytes/writer.js";
import { describe, expected, fail } from "../error.js";
import type { Kind } from "../kinds.js";

/** What the integer functions need to know of a kind. */
export type IntegerLayout = Pick<Kind, "size" | "signed"> & { readonly name: string };

export const byteLayout: IntegerLayout = { name: "U8", size: 1, signed: false };
export const handleLayout: IntegerLayout = { name: "U32", size: 4, signed: false };

const word = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

export function int32At(bytes: Uint8Array, at: number): number {
  return bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
}

function int64At(bytes: Uint8Array, at: number, signed: boolean): bigint {
  word.setInt32(0, int32At(bytes, at), true);
  word.setInt32(4, int32At(bytes, at + 4), true);
  return signed ? word.getBigInt64(0, true) : word.getBigUint64(0, true);
}

/** A `number` up to 32 bits, and a `bigint` beyond. */
export function integerAt(bytes: Uint8Array, at: number, { size, signed }: IntegerLayout): number | bigint {
  if (size === 8) return int64At(bytes, at, signed);
  if (size === 16) return (int64At(bytes, at + 8, signed) << 64n) | int64At(bytes, at, false);
  const unused = 32 - size * 8;
  const bits = (size === 4 ? int32At(bytes, at) : size === 2 ? bytes[at] | (bytes[at + 1] << 8) : bytes[at]) << unused;
  return signed ? bits >> unused : bits >>> unused;
}

export function integerRange({ size, signed }: IntegerLayout): [min: bigint, max: bigint] {
  const span = 1n << BigInt(size * 8);
  return signed ? [-span / 2n, span / 2n - 1n] : [0n, span - 1n];
}

function outOfRange(layout: IntegerLayout, found: unknown): never {
  const [min, max] = integerRange(layout);
  return expected("INVALID_INTEGER", `${layout.name}, an integer from ${min} to ${max}`, found);
}

/** Takes a `bigint` or an exact `number` that is in range, and gives it in the kind's own JavaScript type. */
export function toInteger(value: unknown, layout: IntegerLayout): number | bigint {
  const bits = layout.size * 8;
  if (typeof value === "number" && Number.isInteger(value)) {
    if (bits <= 32) {
      const shifted = value << (32 - bits);
      const wrapped = layout.signed ? shifted >> (32 - bits) : shifted >>> (32 - bits);
      return wrapped === value ? wrapped : outOfRange(layout, value);
    }
    if (!Number.isSafeInteger(value)) {
      fail("INVALID_INTEGER", `the number ${value} is past 2^53 and may have lost digits; give ${layout.name} exactly`);
    }
  } else if (typeof value !== "bigint") {
    return outOfRange(layout, value);
  }
  const big = BigInt(value);
  if ((layout.signed ? BigInt.asIntN(bits, big) : BigInt.asUintN(bits, big)) !== big) outOfRange(layout, value);
  return bits <= 32 ? Number(big) : big;
}

/** Reads decimal digits as Rust does: a `+` and leading zeros are allowed, and `-` only where there is a sign. */
export function parseInteger(text: string, layout: IntegerLayout): number | bigint {
  if (!/^[+-]?\d+$/.test(text) || (!layout.signed && text[0] === "-")) {
    fail("INVALID_INTEGER", `expected ${layout.name} in decimal digits, found ${describe(text)}`);
  }
  if (text.length <= 15) return toInteger(Number(text), layout);
  // BigInt() takes quadratic time, so it never sees more digits than the widest kind has.
  const digits = text.replace(/^[+-]?0*/, "");
  if (digits.length > 39) outOfRange(layout, text);
  return toInteger(text[0] === "-" ? -BigInt(digits) : BigInt(digits), layout);
}

export function writeInteger(writer: Writer, value: unknown, layout: IntegerLayout): void {
  const integer = toInteger(value, layout);
  const at = writer.reserve(layout.size);
  if (typeof integer === "number") {
    for (let i = 0; i < layout.size; i++) writer.bytes[at + i] = integer >> (8 * i);
  } else {
    writer.view.setBigUint64(at, integer, true);
    if (layout.size === 16) writer.view.setBigUint64(at + 8, integer >> 64n, true);
  }
}
