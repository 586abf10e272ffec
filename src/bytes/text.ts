import { expected } from "../error.js";

/** Up to this many bytes, building a string by hand beats the fixed cost of calling `TextDecoder`. */
const SHORT = 32;

const unitLists: number[][] = [];
let decoder: Pick<TextDecoder, "decode"> | undefined;
let encoder: Partial<TextEncoder> | undefined;

/** A reusable list of exactly `length` code units, to fill and hand to `fromUnits`. */
function unitList(length: number): number[] {
  unitLists[length] ??= Array.from({ length }, () => 0);
  return unitLists[length];
}

export function fromUnits(units: ArrayLike<number>): string {
  return String.fromCharCode.apply(null, units as number[]);
}

/** Some runtimes have no `TextDecoder`, or one that cannot be strict. `decodeURIComponent` is strict everywhere. */
function strictDecoder(): Pick<TextDecoder, "decode"> {
  try {
    const native = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
    if (native.fatal && native.ignoreBOM) return native;
  } catch {}
  return {
    decode(bytes: Uint8Array) {
      let units = "";
      for (let at = 0; at < bytes.length; at += 4096) units += fromUnits(bytes.subarray(at, at + 4096));
      return decodeURIComponent(escape(units));
    },
  };
}

/** Strict UTF-8, in which a leading U+FEFF is data. Gives `undefined` for anything else. */
export function decodeUtf8(bytes: Uint8Array, start: number, end: number): string | undefined {
  if (end - start <= SHORT) {
    const units = unitList(end - start);
    let seen = 0;
    for (let i = 0; i < units.length; i++) {
      const byte = bytes[start + i];
      seen |= byte;
      units[i] = byte;
    }
    if (seen < 0x80) return fromUnits(units);
  }
  decoder ??= strictDecoder();
  try {
    return decoder.decode(bytes.subarray(start, end));
  } catch {
    return undefined;
  }
}

/** The length of a string in UTF-8. A lone surrogate has none, and is refused. */
export function utf8Length(text: unknown): number {
  if (typeof text !== "string") return expected("INVALID_STRING", "a string", text);
  let length = text.length;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit < 0x80) continue;
    length += unit < 0x800 ? 1 : 2;
    if (unit >> 11 === 0x1b && (text.codePointAt(i++) as number) <= 0xffff) {
      expected("INVALID_STRING", "a string with no lone surrogate", text);
    }
  }
  return length;
}

/** A string's UTF-8, also where there is no `TextEncoder`. */
export function utf8Of(text: string): Uint8Array {
  const bytes = new Uint8Array(utf8Length(text));
  encodeUtf8(text, bytes.length, bytes, 0);
  return bytes;
}

/** Writes a well-formed string whose `utf8Length` is `length`. */
export function encodeUtf8(text: string, length: number, target: Uint8Array, at: number): void {
  let units = text;
  if (length !== text.length || length > SHORT) {
    encoder ??= globalThis.TextEncoder && new TextEncoder();
    if (encoder?.encodeInto?.(text, target.subarray(at, at + length))) return;
    units = unescape(encodeURIComponent(text));
  }
  for (let i = 0; i < length; i++) target[at + i] = units.charCodeAt(i);
}
