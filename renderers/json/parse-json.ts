import { escapeInvisible, expected, fail } from "../../src/error.js";
import { exceeded, type ResolvedLimits, resolveLimits } from "../../src/limits.js";
import type { JsonObject } from "./objects.js";
import { parseExactly } from "./text/parse-exactly.js";
import { scanJson } from "./text/scan-json.js";

function parseNatively(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    return fail("INVALID_JSON", `the text is not JSON: ${escapeInvisible((error as Error).message)}`);
  }
}

function countKeys(json: unknown): number {
  if (typeof json !== "object" || json === null) return 0;
  let count = 0;
  if (Array.isArray(json)) for (let i = 0; i < json.length; i++) count += countKeys(json[i]);
  else for (const key in json) count += 1 + countKeys((json as JsonObject)[key]);
  return count;
}

/** `JSON.parse`'s result, where it has lost nothing. A repeated key shows as a key that is missing. */
function parseIfPlain(text: string, keys: number, needsCare: boolean): unknown {
  const json = parseNatively(text);
  return !needsCare && countKeys(json) === keys ? json : undefined;
}

/**
 * Parses JSON within the limits, and loses nothing. A long integer becomes a `bigint` where it is not safe,
 * and a long fraction a `LongFraction`; `entriesOf` gives an object's keys in the order of the text.
 * A repeated key is refused, unless the caller will look for repeats with `entriesOf`.
 */
export function parseJson(
  text: string,
  limits: ResolvedLimits = resolveLimits(undefined),
  { keepRepeats = false } = {},
): unknown {
  if (typeof text !== "string") expected("INVALID_INPUT", "JSON text", text);
  const { keys, weight, needsCare } = scanJson(text, limits);
  const plain = parseIfPlain(text, keys, needsCare);
  if (plain !== undefined) return plain;
  // The exact parser takes several times the memory.
  if (weight > limits.maxValues + 16) exceeded("maxValues", limits);
  return parseExactly(text, limits, keepRepeats);
}
