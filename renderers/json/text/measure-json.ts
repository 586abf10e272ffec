// Measures of a parsed value that, held against its text, show whether parsing has lost anything.

import type { JsonObject } from "../objects.js";

export function countKeys(json: unknown): number {
  if (typeof json !== "object" || json === null) return 0;
  let count = 0;
  if (Array.isArray(json)) for (let i = 0; i < json.length; i++) count += countKeys(json[i]);
  else for (const key in json) count += 1 + countKeys((json as JsonObject)[key]);
  return count;
}

/**
 * The length of the shortest text that a value could come from; a text of just that length has no room for
 * a repeated key. It is `NaN` where a length proves nothing: at a number, at a key that may have been moved
 * to the front, and below `depth`.
 */
export function compactLength(json: unknown, depth: number): number {
  if (typeof json === "string") return json.length + 2;
  if (typeof json === "boolean" || json === null) return json === false ? 5 : 4;
  if (typeof json !== "object" || depth === 0) return Number.NaN;
  let length = 1;
  if (Array.isArray(json)) {
    for (let i = 0; i < json.length && length > 0; i++) length += compactLength(json[i], depth - 1) + 1;
  } else {
    for (const key in json) {
      if (key.charCodeAt(0) <= 0x39) return Number.NaN;
      length += key.length + compactLength((json as JsonObject)[key], depth - 1) + 4;
    }
  }
  return length === 1 ? 2 : length;
}
