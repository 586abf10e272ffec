import { fail, quote } from "../../../src/error.js";
import type { ResolvedLimits } from "../../../src/limits.js";

/** What a JSON text needs of its parser. */
export interface Survey {
  /** How many keys all its objects have. */
  keys: number;
  /** It has a number that a double might round. */
  hasLongNumber: boolean;
}

/** The longest that any number of any kind can sensibly be written. */
const LONGEST_NUMBER = 200;

/** A map takes three levels of JSON, and a response wraps a payload in a few more. */
export function deepestJson({ maxDepth = 64 }: Pick<ResolvedLimits, "maxDepth">): number {
  return 3 * maxDepth + 32;
}

/** The index of the quote that ends the string whose opening quote is at `start`. */
export function stringEnd(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(end - 1 - backslashes) === 0x5c) backslashes++;
    if (backslashes % 2 === 0) return end;
  }
  return text.length;
}

export function numberEnd(text: string, start: number): number {
  let end = start + 1;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (!(code >= 0x2d && code <= 0x39) && code !== 0x2b && (code | 0x20) !== 0x65) break;
  }
  return end;
}

/** Whether a double might round a number. Without an exponent, it keeps any 15 characters. */
export function isLongNumber(text: string, start: number, end: number): boolean {
  for (let i = start + 1; i < end; i++) if (text.charCodeAt(i) > 0x39) return true;
  return end - start > 15;
}

function refuseHugeNumber(number: string): void {
  if (number.length > LONGEST_NUMBER || Math.abs(Number(number.split(/e/i).slice(1).pop())) > 99) {
    fail("INVALID_JSON", `no kind can hold the number ${quote(number)}`);
  }
}

/** Refuses a text that is too deep, and tells `onMark` of each bracket and comma. It does not check the syntax. */
export function scanJson(text: string, deepest: number, onMark?: (code: number, at: number) => void): Survey {
  let [keys, depth] = [0, 0];
  let hasLongNumber = false;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code <= 0x20) continue;
    if (code === 0x22) {
      i = stringEnd(text, i);
    } else if (code === 0x3a) {
      keys++;
    } else if (code === 0x2c || (code | 0x20) === 0x7b || (code | 0x20) === 0x7d) {
      if (code !== 0x2c) depth += (code | 0x20) === 0x7b ? 1 : -1;
      if (depth > deepest) {
        fail("DEPTH_EXCEEDED", `the JSON is nested more than ${deepest} deep`, undefined, { name: "maxDepth" });
      }
      onMark?.(code, i);
    } else if (code >= 0x30 && code <= 0x39) {
      const end = numberEnd(text, i);
      if (isLongNumber(text, i, end)) {
        refuseHugeNumber(text.slice(i, end));
        hasLongNumber = true;
      }
      i = end - 1;
    }
  }
  return { keys, hasLongNumber };
}
