import { childTypes, type Type } from "../../schema/type.js";
import { BYTE_ARRAY_WEIGHT, exceeded, type ResolvedLimits } from "../../src/limits.js";
import type { Value } from "../../src/value.js";

function weigh(value: Value): number {
  const sum = (values: readonly Value[]) => values.reduce((total, child) => total + weigh(child), 1);
  if ("fields" in value) return sum(value.fields);
  if ("elements" in value) return sum(value.elements);
  if ("entries" in value)
    return value.entries.reduce((total, entry) => total + weigh(entry.key) + weigh(entry.value), 1);
  return typeof value.value === "object" ? 1 + BYTE_ARRAY_WEIGHT : 1;
}

/** One count of `maxValues` for all that is kept from a response. Each part alone could otherwise fill the heap. */
export class Allowance {
  private readonly limits: ResolvedLimits;
  private readonly seen = new WeakSet<Type>();
  private held = 0;

  constructor(limits: ResolvedLimits) {
    this.limits = limits;
  }

  hold(count: number): void {
    this.held += count;
    if (this.held > this.limits.maxValues) exceeded("maxValues", this.limits);
  }

  holdValue(value: Value): void {
    this.hold(weigh(value));
  }

  /** Each type counts once, as much as it would in a schema file at the least. */
  holdTypes(roots: readonly Type[]): void {
    const waiting = [...roots];
    for (let type = waiting.pop(); type; type = waiting.pop()) {
      if (type.wellKnownId !== undefined || this.seen.has(type)) continue;
      this.seen.add(type);
      const children = childTypes(type);
      this.hold(5 + children.length);
      for (const child of children) waiting.push(child);
    }
  }
}
