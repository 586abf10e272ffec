// Measures of a parsed value that, held against its text, show whether `JSON.parse` has lost anything. Both are
// `NaN` for a value with a key that an object may have moved to the front.

import { type JsonObject, mayMove } from "../objects.js";

export function countKeys(json: unknown): number {
  if (typeof json !== "object" || json === null) return 0;
  let count = 0;
  if (Array.isArray(json)) for (let i = 0; i < json.length; i++) count += countKeys(json[i]);
  else for (const key in json) count += mayMove(key) ? Number.NaN : 1 + countKeys((json as JsonObject)[key]);
  return count;
}

/**
 * The length of the shortest text that a value could come from; a text of just that length has no room for
 * a repeated key or a lost digit. It is also `NaN` at a number that an exponent may shorten, and below `depth`.
 */
export function compactLength(json: unknown, depth: number): number {
  if (typeof json === "string") return json.length + 2;
  if (typeof json === "boolean" || json === null) return json === false ? 5 : 4;
  if (typeof json === "number")
    return Number.isSafeInteger(json) && (json % 1000 || !json) ? `${json}`.length : Number.NaN;
  if (depth === 0) return Number.NaN;
  let length = 1;
  if (Array.isArray(json)) {
    for (let i = 0; i < json.length && length > 0; i++) length += compactLength(json[i], depth - 1) + 1;
  } else {
    for (const key in json as JsonObject) {
      // A key that was moved comes first.
      if (length === 1 && mayMove(key)) return Number.NaN;
      const value = (json as JsonObject)[key];
      length += key.length + 4 + (typeof value === "string" ? value.length + 2 : compactLength(value, depth - 1));
    }
  }
  return length === 1 ? 2 : length;
}
