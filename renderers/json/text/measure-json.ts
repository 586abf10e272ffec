// Two counts of keys, of a text and of its parsed value. If they are equal, `JSON.parse` has lost nothing.

import { type JsonObject, mayMove } from "../objects.js";
import { isLongNumber, numberEnd } from "./scan-json.js";

/**
 * It is `NaN` for a value with a key that an object may have moved to the front, or that is deeper than `depth`.
 * Unless all the text's numbers are known to be short, it is also `NaN` at a number that follows no key.
 */
export function countKeys(json: unknown, depth: number, areNumbersShort: boolean): number {
  if (typeof json !== "object" || json === null) return typeof json === "number" && !areNumbersShort ? Number.NaN : 0;
  if (depth === 0) return Number.NaN;
  let count = 0;
  if (Array.isArray(json)) {
    for (let i = 0; i < json.length && count >= 0; i++) count += countKeys(json[i], depth - 1, areNumbersShort);
  } else {
    for (const key in json) {
      // A key that was moved comes first.
      if (count === 0 && mayMove(key)) return Number.NaN;
      const value = (json as JsonObject)[key];
      count += typeof value === "object" ? 1 + countKeys(value, depth - 1, areNumbersShort) : 1;
    }
  }
  return count;
}

/**
 * Counts the colons that may follow a key, which is several times as fast as telling the strings apart. The rare string
 * that has such a colon makes the count too high, never too low. It is `NaN` if a long number follows one.
 */
export function countColons(text: string): number {
  let count = 0;
  for (let at = text.indexOf(":"); at >= 0; at = text.indexOf(":", at)) {
    // Only a quote or white space comes before a key's colon.
    if (text.charCodeAt(at++ - 1) > 0x22) continue;
    count++;
    let code = text.charCodeAt(at);
    while (code <= 0x20 || code === 0x2d) code = text.charCodeAt(++at);
    if (code >= 0x30 && code <= 0x39 && isLongNumber(text, at, numberEnd(text, at))) return Number.NaN;
  }
  return count;
}
