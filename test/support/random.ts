/** A small seeded generator (xorshift32), so that every failure can be replayed. */
export class Random {
  state;

  constructor(seed) {
    this.state = Math.imul(seed ^ 0x9e3779b9, 0x85ebca6b) || 1;
    for (let i = 0; i < 4; i++) this.below(2);
  }

  below(count) {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return Math.floor(((this.state >>> 0) / 2 ** 32) * count);
  }

  between(min, max) {
    return min + this.below(max - min + 1);
  }

  chance(probability) {
    return this.below(1_000_000) < probability * 1_000_000;
  }

  pick(list) {
    return list[this.below(list.length)];
  }

  list(count, make) {
    return Array.from({ length: count }, (_, i) => make(i));
  }

  /** `count` different items of a list, in any order. */
  sample(list, count) {
    const left = [...list];
    return this.list(count, () => left.splice(this.below(left.length), 1)[0]);
  }

  bytes(count) {
    return Uint8Array.from({ length: count }, () => this.below(256));
  }

  /** A bigint within the bounds: often one of them, and otherwise of any magnitude. */
  bigint(min, max) {
    if (this.chance(0.15)) return this.pick([min, max]);
    const bits = this.between(1, (max - min).toString(2).length);
    const magnitude = BigInt.asUintN(bits, BigInt(`0x${Buffer.from(this.bytes(33)).toString("hex")}`));
    const candidate = min < 0n && this.chance(0.5) ? -magnitude : magnitude;
    return candidate >= min && candidate <= max ? candidate : min + (magnitude % (max - min + 1n));
  }
}
