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

/** Reads hex in either case, with no prefix. */
export function fromHex(hex: string): Bytes {
  if (typeof hex !== "string") expected("INVALID_HEX", "hex", hex);
  const bytes = new Uint8Array(hex.length >> 1);
  // An odd length runs one place past the end, where there is no digit.
  for (let i = 0; i < hex.length || i % 2; i++) {
    const code = hex.charCodeAt(i);
    const digit = code >= 48 && code <= 57 ? code - 48 : (code | 32) >= 97 && (code | 32) <= 102 ? (code & 7) + 9 : -1;
    if (digit < 0) expected("INVALID_HEX", `a hex digit at index ${i}`, hex[i]);
    bytes[i >> 1] = (bytes[i >> 1] << 4) | digit;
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
  const content =
    typeof source === "string"
      ? source.replace(/^0x/i, "")
      : source instanceof ArrayBuffer
        ? new Uint8Array(source)
        : source;
  const isHex = typeof content === "string";
  if (!isHex && !isBytes(content)) expected("INVALID_INPUT", "bytes or hex", source);
  if (content.length > limits.maxPayloadBytes * (isHex ? 2 : 1)) exceeded("maxPayloadBytes", limits);
  return isHex ? fromHex(content) : content;
}
