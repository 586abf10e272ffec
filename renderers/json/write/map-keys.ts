// What plain JSON must know of a map's keys: whether one is repeated, and whether one cannot be text.

import type { Header } from "../../../schema/walk.js";
import { Reader } from "../../../src/bytes/reader.js";
import { readValue } from "../../../src/decode.js";
import { fail, SborError } from "../../../src/error.js";

/** The keys of one map, as places in its payload. No text is made of them, as that would cost more than the rest. */
export class KeySet {
  private readonly starts = new Map<number, number>();
  /** Unknown to whoever made the payload, who could else choose keys that collide. */
  private readonly seed = (Math.random() * 2 ** 30) | 0;

  /** Adds the key that the reader has just passed, or refuses it. */
  add({ bytes, offset }: Reader, start: number): void {
    let hash = this.seed;
    for (let i = start; i < offset; i++) {
      hash = Math.imul(hash ^ bytes[i], 0x5bd1e995);
      hash ^= hash >>> 15;
    }
    for (hash >>>= 3; ; hash++) {
      const other = this.starts.get(hash);
      if (other === undefined) break;
      // A value's bytes say where it ends, so a key that starts with another is the same key.
      let i = start;
      while (i < offset && bytes[i] === bytes[i - start + other]) i++;
      if (i === offset) fail("DUPLICATE_KEY", "the same key occurs twice", start);
    }
    this.starts.set(hash, start);
  }
}

/** Looks ahead through a Manifest's map of addresses, which the reader has just opened. */
export function hasNamedKey({ bytes, limits, offset, count }: Reader, { memberKinds }: Header, depth: number): boolean {
  const ahead = new Reader(bytes, limits);
  ahead.offset = offset;
  try {
    for (let i = 0; i < count; i++) {
      if (bytes[ahead.offset] === 1) return true;
      for (const kind of memberKinds) readValue(ahead, kind, depth + 1);
    }
  } catch (error) {
    // The walk itself meets the same fault, and knows its path.
    if (!(error instanceof SborError)) throw error;
  }
  return false;
}
