import { expected } from "../../../src/error.js";

export function checkSeed(seed: unknown): number {
  return Number.isSafeInteger(seed) ? (seed as number) : expected("INVALID_OPTION", "seed: a whole number", seed);
}

/** Seeded chance, by SplitMix32, in which neighbouring seeds give unrelated throws. */
export class Dice {
  private state: number;

  constructor(seed: number) {
    this.state = checkSeed(seed) | 0;
    this.state = this.below(2 ** 32) ^ Math.floor(seed / 2 ** 32);
  }

  /** `count` is at most 2^32. */
  below(count: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return Math.floor((((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32) * count);
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  bytes(count: number): Uint8Array {
    return Uint8Array.from({ length: count }, () => this.below(256));
  }

  /** Any integer from `min` to `max`. */
  between(min: bigint, max: bigint): bigint {
    let bits = 0n;
    for (let rest = max - min; rest > 0n; rest >>= 16n) bits = (bits << 32n) | BigInt(this.below(2 ** 32));
    return min + (bits % (max - min + 1n));
  }
}
