import { fail } from "../error.js";

export function repeatedKey(offset?: number): never {
  return fail("DUPLICATE_KEY", "the same key occurs twice", offset);
}

/** The keys of one map, as places in its payload. No text is made of them, as that would cost more than the rest. */
export class KeySet {
  private readonly starts = new Map<number, number>();
  /** Unknown to whoever made the payload, who could else choose keys that collide. */
  private readonly seed = (Math.random() * 2 ** 30) | 0;

  /** Adds a key, or refuses it at `offset`. */
  add(bytes: Uint8Array, start: number, end: number, offset?: number): void {
    let hash = this.seed;
    for (let i = start; i < end; i++) {
      hash = Math.imul(hash ^ bytes[i], 0x5bd1e995);
      hash ^= hash >>> 15;
    }
    for (hash >>>= 3; ; hash++) {
      const other = this.starts.get(hash);
      if (other === undefined) break;
      // A value's bytes say where it ends, so a key that starts with another is the same key.
      let i = start;
      while (i < end && bytes[i] === bytes[i - start + other]) i++;
      if (i === end) repeatedKey(offset);
    }
    this.starts.set(hash, start);
  }
}
