// How much memory a JSON text takes once it is parsed. That is about two bytes a character for the ledger's JSON, and
// a hundred for objects whose keys all differ, since V8 makes a hidden class for every new sequence of keys.

import { stringEnd } from "./scan-json.js";

// The most bytes that each takes.
const CONTAINER_BYTES = 56;
const ITEM_BYTES = 32;
const CHARACTER_BYTES = 2;
const UNSHARED_KEY_BYTES = 400;

// V8 shares hidden classes only up to somewhat larger numbers.
const MOST_SEQUENCES = 1000;
const MOST_SHARED_KEYS = 100;

/** V8 hashes a longer key by its length alone, so that each takes time in proportion to the others. */
export const LONGEST_HASHED = 16_383;

/** Gives no fewer bytes than `JSON.parse` takes, but stops counting once past `most`. It does not check the syntax. */
export function weighJson(text: string, most: number): number {
  // A sequence of keys is known by its hash, whose seed keeps a text from being made to collide.
  const seed = (Math.random() * 2 ** 30) | 0;
  const sequences = new Set<number>();
  /** The next two, for each container further out. */
  const outer: number[] = [];
  let hash = seed;
  /** How many keys the innermost object has had, or -1 in a list. */
  let keys = -1;
  let isKeyNext = false;
  let bytes = 0;
  for (let i = 0; i < text.length && bytes <= most; i++) {
    const code = text.charCodeAt(i);
    if (code === 0x22) {
      const start = i + 1;
      i = stringEnd(text, i);
      if (!isKeyNext) {
        bytes += CHARACTER_BYTES * (i - start);
        continue;
      }
      isKeyNext = false;
      if (i - start > LONGEST_HASHED) return Infinity;
      for (let at = start; at <= i; at++) hash = Math.imul(hash ^ (hash >>> 15) ^ text.charCodeAt(at), 0x2c1b3c6d);
      // An object with a key that may be an index, even an escaped one, gets a table of its own.
      const first = text.charCodeAt(start);
      if (first === 0x5c || (first >= 0x30 && first <= 0x39)) keys = MOST_SHARED_KEYS;
      if (keys++ < MOST_SHARED_KEYS && sequences.has(hash >> 2)) continue;
      bytes += UNSHARED_KEY_BYTES + CHARACTER_BYTES * (i - start);
      if (sequences.size < MOST_SEQUENCES) sequences.add(hash >> 2);
    } else if (code === 0x2c) {
      bytes += ITEM_BYTES;
      isKeyNext = keys >= 0;
    } else if ((code | 0x20) === 0x7b) {
      bytes += CONTAINER_BYTES + ITEM_BYTES;
      outer.push(hash, keys);
      isKeyNext = code === 0x7b;
      hash = seed;
      keys = isKeyNext ? 0 : -1;
    } else if ((code | 0x20) === 0x7d) {
      keys = outer.pop() ?? -1;
      hash = outer.pop() ?? seed;
    } else if (code >= 0x30 && code <= 0x39) {
      // The exact parser keeps a long number's digits, with all the zeros that an exponent stands for.
      bytes += (text.charCodeAt(i + 1) | 0x20) === 0x65 ? ITEM_BYTES * 2 : CHARACTER_BYTES;
    }
  }
  return bytes;
}
