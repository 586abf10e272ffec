import { escapeInvisible, expected, fail } from "../../src/error.js";
import { exceeded, type ResolvedLimits, resolveLimits } from "../../src/limits.js";
import { compactLength, countKeys } from "./text/measure-json.js";
import { parseExactly } from "./text/parse-exactly.js";
import { checkWeight, deepestJson, scanJson } from "./text/scan-json.js";

class BadSyntax extends Error {}

function parseNatively(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    return new BadSyntax((error as Error).message);
  }
}

function refuseSyntax(text: string, { message }: Error): never {
  // Older engines give only the position, which is of little use in a text of many lines.
  const [, position] = /at position (\d+)$/.exec(message) ?? [];
  const before = position ? text.slice(0, Number(position)) : "";
  const breaks = before.length - before.replaceAll("\n", "").length;
  const place = breaks > 0 ? ` (line ${breaks + 1} column ${before.length - before.lastIndexOf("\n")})` : "";
  return fail("INVALID_JSON", `the text is not JSON: ${escapeInvisible(message)}${place}`);
}

/** `JSON.parse`'s result if that has lost nothing, and else `undefined`. */
function parseIfPlain(text: string, limits: ResolvedLimits): unknown {
  if (text.length > limits.maxJsonLength) exceeded("maxJsonLength", limits);
  // A text this short cannot hold too many values, so it may be parsed before it is scanned.
  let json = text.length <= limits.maxValues ? parseNatively(text) : undefined;
  if (!(json instanceof BadSyntax) && compactLength(json, deepestJson(limits)) === text.length) return json;

  const { keys, weight, needsCare } = scanJson(text, limits);
  json ??= parseNatively(text);
  if (json instanceof BadSyntax) refuseSyntax(text, json);
  // A repeated key shows as a key that is missing.
  if (!needsCare && countKeys(json) === keys) return json;
  checkWeight(weight, "exact", limits);
  return undefined;
}

/**
 * Parses JSON within the limits, and loses nothing. A long integer becomes a `bigint` where it is not safe,
 * and a long fraction a `LongFraction`; `entriesOf` gives an object's keys in the order of the text.
 * A repeated key is refused, unless the caller will look for repeats with `entriesOf`.
 */
export function parseJson(text: string, limits = resolveLimits(undefined), { keepRepeats = false } = {}): unknown {
  if (typeof text !== "string") expected("INVALID_INPUT", "JSON text", text);
  const plain = parseIfPlain(text, limits);
  return plain === undefined ? parseExactly(text, limits, keepRepeats) : plain;
}
