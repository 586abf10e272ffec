import { fail, quote } from "../../../src/error.js";
import { exceeded, type ResolvedLimits } from "../../../src/limits.js";

/** What a JSON text needs of its parser. */
export interface Survey {
  /** How many keys all its objects have. */
  keys: number;
  /** Its values, with an array or object counted twice and a long number four times, as they weigh in memory. */
  weight: number;
  /** It has a number that a double might round, or a key that an object would move to the front. */
  needsCare: boolean;
}

/** The longest that any number of any kind can sensibly be written. */
const LONGEST_NUMBER = 200;
/** A value of a payload takes up to this many in Programmatic JSON: an object, and its head. */
const WEIGHT_OF_A_VALUE = 5;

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
  const heaviest = WEIGHT_OF_A_VALUE * limits.maxValues + 16;
  const places: number[] = [];
  let [keys, weight, depth, lastString] = [0, 1, 0, 0];
  let needsCare = false;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === 0x22) {
      lastString = i;
      i = stringEnd(text, i);
    } else if (code === 0x3a) {
      keys++;
      const first = text.charCodeAt(lastString + 1);
      if ((first >= 0x30 && first <= 0x39) || first === 0x5c)
        needsCare ||= /^[\d\\u]+"/.test(text.slice(lastString + 1, i));
      onKey?.(lastString, places[depth]++);
    } else if (code === 0x2c) {
      weight++;
    } else if (code === 0x7b || code === 0x5b) {
      weight += 2;
      if (++depth > deepest) fail("DEPTH_EXCEEDED", `the JSON is nested more than ${deepest} deep`);
      if (onKey) places[depth] = 0;
    } else if (code === 0x7d || code === 0x5d) {
      depth--;
    } else if (code >= 0x30 && code <= 0x39) {
      const end = numberEnd(text, i);
      if (end - i > 15) {
        needsCare = true;
        weight += 3;
      }
      i = end - 1;
    }
  }
  if (weight > heaviest) exceeded("maxValues", limits);
  return { keys, weight, needsCare };
}
