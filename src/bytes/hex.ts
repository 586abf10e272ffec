import { expected } from "../error.js";
import { exceeded, type ResolvedLimits } from "../limits.js";
import { decodeUtf8 } from "./text.js";

/** Bytes, or their hex in either case, with or without `0x`. */
export type BytesLike = Uint8Array | ArrayBuffer | string;

/** A `Uint8Array` with an `ArrayBuffer` of its own, which `Blob`, `Response` and `crypto.subtle` ask for. */
export type Bytes = ReturnType<typeof Uint8Array.of>;

const DIGITS = "0123456789abcdef";
const smallDigits = /* @__PURE__ */ new Uint8Array(256);

export function printHex(bytes: Uint8Array, start: number, end: number, target: Uint8Array, at: number): void {
  for (let i = start, to = at; i < end; i++) {
    target[to++] = DIGITS.charCodeAt(bytes[i] >> 4);
    target[to++] = DIGITS.charCodeAt(bytes[i] & 15);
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

/** By character code: a digit's value plus one, and 0 for any other character. */
const digitValues = /* @__PURE__ */ Uint8Array.from(
  { length: 128 },
  (_, code) => Number.parseInt(String.fromCharCode(code), 16) + 1,
);

/** Reads hex in either case, with no prefix. */
export function fromHex(hex: string): Bytes {
  if (typeof hex !== "string") expected("INVALID_HEX", "a string", hex);
  const bytes = new Uint8Array(hex.length >> 1);
  // An odd length runs one place past the end, where there is no digit.
  for (let i = 0; i < hex.length; i += 2) {
    const high = digitValues[hex.charCodeAt(i)];
    const low = digitValues[hex.charCodeAt(i + 1)];
    if (!high || !low) expected("INVALID_HEX", `a hex digit at index ${high ? ++i : i}`, hex[i]);
    bytes[i >> 1] = high * 16 + low - 17;
  }
  return bytes;
}

/** Also true of an array from another realm, such as an iframe, for which `instanceof` is false. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}

export function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, i) => byte === b[i]);
}

/** The caller's own bytes where it gave some: copy whatever must outlive the call. */
export function toBytes(source: BytesLike, limits: ResolvedLimits): Uint8Array {
  const isHex = typeof source === "string";
  // The tag, unlike `instanceof`, also knows a buffer of another realm.
  if (!isHex && !isBytes(source) && source?.[Symbol.toStringTag] !== "ArrayBuffer") {
    expected("INVALID_INPUT", "bytes or hex", source);
  }
  const hex = isHex ? source.replace(/^0x/i, "") : "";
  const length = isHex ? hex.length / 2 : source.byteLength;
  if (length > limits.maxPayloadBytes) exceeded("maxPayloadBytes", limits);
  // A detached buffer is empty, and can have no view.
  return isHex || !length ? fromHex(hex) : isBytes(source) ? source : new Uint8Array(source);
}
