import { fail, quote } from "../../../src/error.js";
import { exceeded, type ResolvedLimits } from "../../../src/limits.js";
import { KeyLayouts } from "./key-layouts.js";

/** What a JSON text needs of its parser. */
export interface Survey {
  /** How many keys all its objects have. */
  keys: number;
  /** About how many bytes `JSON.parse` takes for it. */
  weight: number;
  /** It has a number that a double might round, or a key that an object would move to the front. */
  needsCare: boolean;
}

/** The longest that any number of any kind can sensibly be written. */
const LONGEST_NUMBER = 200;
/** About how many bytes each part takes once it is parsed, besides the characters of strings. */
const weights = { slot: 8, object: 32, array: 56, string: 24, number: 16, longNumber: 80, unsharedKey: 240 };
/** The bytes allowed for each of `maxValues`. The exact parser takes several times what `JSON.parse` does. */
const allowances = { native: 100, exact: 20 };
/** A lower limit is left to the reader, which counts values exactly. */
const FEWEST_VALUES = 100_000;

/** Refuses a text that would take more memory than `maxValues` stands for. */
export function checkWeight(weight: number, parser: keyof typeof allowances, limits: ResolvedLimits): void {
  if (weight > allowances[parser] * Math.max(limits.maxValues, FEWEST_VALUES)) exceeded("maxValues", limits);
}

/** A map takes three levels of JSON, and a response wraps a payload in a few more. */
export function deepestJson({ maxDepth = 64 }: ResolvedLimits): number {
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

function numberEnd(text: string, start: number): number {
  let end = start + 1;
  let exponent = -1;
  for (; ; end++) {
    const code = text.charCodeAt(end);
    if ((code | 0x20) === 0x65) exponent = end;
    else if (!(code >= 0x2d && code <= 0x39) && code !== 0x2b) break;
  }
  if (end - start > LONGEST_NUMBER || (exponent > 0 && Math.abs(Number(text.slice(exponent + 1, end))) > 99)) {
    fail("INVALID_JSON", `no kind can hold the number ${quote(text.slice(start, end))}`);
  }
  return end;
}

/**
 * Holds a text to the limits before any parser allocates for it. It does not check the syntax.
 * `onKey` gets the index of each key's opening quote, and the key's place in its object.
 */
export function scanJson(text: string, limits: ResolvedLimits, onKey?: (at: number, place: number) => void): Survey {
  const deepest = deepestJson(limits);
  // A short text cannot have enough keys to matter.
  const layouts = text.length > limits.maxValues ? new KeyLayouts() : undefined;
  const places: number[] = [];
  let [keys, weight, depth, lastString] = [0, 0, 0, -1];
  let needsCare = false;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === 0x22) {
      lastString = i;
      i = stringEnd(text, i);
      weight += weights.string;
    } else if (code === 0x3a && lastString >= 0) {
      keys++;
      weight += (layouts?.add(depth, text.slice(lastString, i)) ?? 0) * weights.unsharedKey - weights.string;
      const first = text.charCodeAt(lastString + 1);
      if ((first >= 0x30 && first <= 0x39) || first === 0x5c)
        needsCare ||= /^[\d\\u]+"/.test(text.slice(lastString + 1, i));
      onKey?.(lastString, places[depth]++);
      lastString = -1;
    } else if (code === 0x2c) {
      weight += weights.slot;
    } else if (code === 0x7b || code === 0x5b) {
      weight += code === 0x7b ? weights.object : weights.array;
      if (++depth > deepest) fail("DEPTH_EXCEEDED", `the JSON is nested more than ${deepest} deep`);
      if (onKey) places[depth] = 0;
    } else if (code === 0x7d || code === 0x5d) {
      if (layouts && code === 0x7d) {
        weight += layouts.close(depth) * weights.unsharedKey;
        checkWeight(weight, "native", limits);
      }
      depth--;
    } else if (code >= 0x30 && code <= 0x39) {
      const end = numberEnd(text, i);
      // Without an exponent, 15 characters are within what a double keeps.
      const isLong = end - i > 15 || (end - i > 2 && /e/i.test(text.slice(i, end)));
      needsCare ||= isLong;
      weight += isLong ? weights.longNumber : weights.number;
      i = end - 1;
    }
  }
  checkWeight(weight, needsCare ? "exact" : "native", limits);
  return { keys, weight, needsCare };
}
