import { expected, fail, quote } from "../error.js";
import { exceeded, type ResolvedLimits } from "../limits.js";
import { decodeUtf8 } from "./text.js";

/** Bytes, or their hex in either case, with or without `0x`. */
export type BytesLike = Uint8Array | ArrayBuffer | string;

const smallDigits = /* @__PURE__ */ new Uint8Array(256);

export function printHex(bytes: Uint8Array, start: number, end: number, target: Uint8Array, at: number): void {
  for (let i = start, to = at; i < end; i++) {
    const high = bytes[i] >> 4;
    const low = bytes[i] & 15;
    target[to++] = high + (high < 10 ? 48 : 87);
    target[to++] = low + (low < 10 ? 48 : 87);
  }
}

export function hexOf(bytes: Uint8Array, start: number, end: number): string {
  const length = (end - start) * 2;
  const digits = length <= smallDigits.length ? smallDigits : new Uint8Array(length);
  printHex(bytes, start, end, digits, 0);
  return decodeUtf8(digits, 0, length) as string;
}

/** Writes bytes as lower-case hex. */
export function toHex(bytes: Uint8Array): string {
  if (!isBytes(bytes)) expected("INVALID_INPUT", "a Uint8Array", bytes);
  return hexOf(bytes, 0, bytes.length);
}

function digitAt(hex: string, index: number): number {
  const code = hex.charCodeAt(index);
  if (code >= 48 && code <= 57) return code - 48;
  const lower = code | 32;
  if (lower >= 97 && lower <= 102) return lower - 87;
  return fail("INVALID_HEX", `expected a hex digit at index ${index}, found ${quote(hex[index])}`);
}

/** Reads hex in either case, with no prefix. */
export function fromHex(hex: string): Uint8Array {
  if (typeof hex !== "string") expected("INVALID_HEX", "a string of hex", hex);
  const bytes = new Uint8Array(hex.length >> 1);
  for (let i = 0; i < bytes.length; i++) bytes[i] = (digitAt(hex, 2 * i) << 4) | digitAt(hex, 2 * i + 1);
  if (hex.length % 2) {
    digitAt(hex, hex.length - 1);
    fail("INVALID_HEX", `expected an even number of hex digits, found ${hex.length}`);
  }
  return bytes;
}

/** Also true of an array from another realm, such as an iframe, for which `instanceof` is false. */
export function isBytes(value: unknown): value is Uint8Array {
  return (
    value instanceof Uint8Array ||
    (ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array")
  );
}

/** The caller's own bytes where it gave some: copy whatever must outlive the call. */
export function toBytes(source: BytesLike, limits: ResolvedLimits): Uint8Array {
  let bytes: Uint8Array;
  if (isBytes(source)) {
    bytes = source;
  } else if (typeof source === "string") {
    const hex = /^0x/i.test(source) ? source.slice(2) : source;
    if (hex.length > limits.maxPayloadBytes * 2) exceeded("maxPayloadBytes", limits);
    bytes = fromHex(hex);
  } else {
    bytes = source instanceof ArrayBuffer ? new Uint8Array(source) : expected("INVALID_INPUT", "bytes or hex", source);
  }
  if (bytes.length > limits.maxPayloadBytes) exceeded("maxPayloadBytes", limits);
  return bytes;
}
