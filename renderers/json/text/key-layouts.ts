/** An engine keeps an object of more keys than this as a hash table, which no other object shares. */
const MOST_SHARED_KEYS = 127;

/**
 * Follows the objects of a text, to count the keys that cost memory of their own. Objects that have the same
 * keys in the same order share them; any other takes many times as much.
 */
export class KeyLayouts {
  private readonly seen = new Set<string>();
  private readonly open: string[][] = [];

  /** Gives how many keys are now known not to be shared, as `close` does. */
  add(depth: number, key: string): number {
    this.open[depth] ??= [];
    const keys = this.open[depth];
    if (keys.length > MOST_SHARED_KEYS) return 1;
    return keys.push(key) > MOST_SHARED_KEYS ? keys.length : 0;
  }

  close(depth: number): number {
    const keys = this.open[depth]?.splice(0) ?? [];
    if (keys.length > MOST_SHARED_KEYS) return 0;
    return this.seen.size < this.seen.add(keys.join("")).size ? keys.length : 0;
  }
}
