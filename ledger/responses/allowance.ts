import { childTypes, type Type } from "../../schema/type.js";
import { BYTE_ARRAY_WEIGHT, exceeded, type ResolvedLimits } from "../../src/limits.js";
import type { Value } from "../../src/value.js";

/** What a value or a call of a response takes besides its tree: its record, its path and its payload. */
const ENTRY_WEIGHT = 6;

function weigh(value: Value): number {
  let weight = 1;
  if (value.kind === "Tuple" || value.kind === "Enum") for (const field of value.fields) weight += weigh(field);
  else if (value.kind === "Array") for (const element of value.elements) weight += weigh(element);
  else if (value.kind === "Map") for (const entry of value.entries) weight += weigh(entry.key) + weigh(entry.value);
  else if (typeof value.value === "object") weight += BYTE_ARRAY_WEIGHT;
  return weight;
}

/** One count of `maxValues` for all that is kept from a response. Each part alone could otherwise fill the heap. */
export class Allowance {
  private readonly limits: ResolvedLimits;
  private readonly seen = new Set<Type>();
  private held = 0;

  constructor(limits: ResolvedLimits) {
    this.limits = limits;
  }

  hold(count: number): void {
    this.held += count;
    if (this.held > this.limits.maxValues) exceeded("maxValues", this.limits);
  }

  holdValue(value: Value): void {
    this.hold(ENTRY_WEIGHT + weigh(value));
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
