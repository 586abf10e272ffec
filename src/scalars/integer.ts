import type { Writer } from "../bytes/writer.js";
import { expected } from "../error.js";
import type { Kind } from "../kinds.js";

/** What the integer functions need to know of a kind. A size above 4 is a multiple of 8. */
export type IntegerLayout = Pick<Kind, "size" | "signed"> & { readonly name: string };

export const byteLayout: IntegerLayout = { name: "U8", size: 1, signed: false };
export const handleLayout: IntegerLayout = { name: "U32", size: 4, signed: false };

const word = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Bytes past the end read as zero. */
export function int32At(bytes: Uint8Array, at: number): number {
  return bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
}

/** A view of eight bytes, good until the next call. Copying them costs less than making a view. */
export function wordAt(bytes: Uint8Array, at: number): DataView {
  word.setInt32(0, int32At(bytes, at), true);
  word.setInt32(4, int32At(bytes, at + 4), true);
  return word;
}

/** Keeps as many low bits as the layout has, and extends its sign. */
function narrow(value: number, { size, signed }: IntegerLayout): number {
  const unused = 32 - size * 8;
  return signed ? (value << unused) >> unused : (value << unused) >>> unused;
}

/** A `number` up to 32 bits, and a `bigint` beyond. */
export function integerAt(bytes: Uint8Array, at: number, layout: IntegerLayout): number | bigint {
  if (layout.size <= 4) return narrow(int32At(bytes, at), layout);
  let high = at + layout.size - 8;
  let { signed } = layout;
  // Each step with a bigint allocates, so leading zeros are skipped.
  for (; high > at && !(int32At(bytes, high) | int32At(bytes, high + 4)); high -= 8) signed = false;
  let value = signed ? wordAt(bytes, high).getBigInt64(0, true) : wordAt(bytes, high).getBigUint64(0, true);
  for (high -= 8; high >= at; high -= 8) value = (value << 64n) | wordAt(bytes, high).getBigUint64(0, true);
  return value;
}

export function integerRange({ size, signed }: IntegerLayout): [min: bigint, max: bigint] {
  const bound = 1n << BigInt(size * 8 - +signed);
  return [signed ? -bound : 0n, bound - 1n];
}

export function fits(value: bigint, { size, signed }: IntegerLayout): boolean {
  return (signed ? BigInt.asIntN(size * 8, value) : BigInt.asUintN(size * 8, value)) === value;
}

/** Takes a `bigint` or a safe `number` that is in range, and gives it in the kind's own JavaScript type. */
export function toInteger(value: unknown, layout: IntegerLayout): number | bigint {
  const isSmall = layout.size <= 4;
  if (isSmall && typeof value === "number" && narrow(value, layout) === value) return value + 0;
  if (typeof value === "bigint" || Number.isSafeInteger(value)) {
    const exact = BigInt(value as number);
    if (fits(exact, layout)) return isSmall ? Number(exact) : exact;
  } else if (Number.isInteger(value)) {
    expected("INVALID_INTEGER", `${layout.name} exactly; past 2^53 it may have lost digits`, value);
  }
  return expected("INVALID_INTEGER", `${layout.name} from ${integerRange(layout).join(" to ")}`, value);
}

/** Reads decimal digits as Rust does: a `+` and leading zeros are allowed, and `-` only where there is a sign. */
export function parseInteger(text: string, layout: IntegerLayout): number | bigint {
  // BigInt() takes quadratic time, so it never sees many more digits than the widest kind has.
  if (!/^[+-]?\d{1,99}$/.test(text) || (!layout.signed && text[0] === "-")) {
    expected("INVALID_INTEGER", `${layout.name} in decimal digits`, text);
  }
  // Fifteen characters are a safe number, and fit in 64 bits.
  if (text.length > 15) return toInteger(BigInt(text), layout);
  return layout.size > 4 ? BigInt(Number(text)) : toInteger(Number(text), layout);
}

export function writeInteger(writer: Writer, value: unknown, layout: IntegerLayout): void {
  let integer = toInteger(value, layout);
  const at = writer.reserve(layout.size);
  // What a small integer writes past its size lands in the writer's slack, and is overwritten.
  if (typeof integer === "number") writer.view.setInt32(at, integer, true);
  else for (let i = 0; i < layout.size; i += 8, integer >>= 64n) writer.view.setBigUint64(at + i, integer, true);
}
