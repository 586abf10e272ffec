// Looking for old versions in a typed value, without writing it, and only where its codec has room for them.

import { operationsOf } from "../codecs/core/coder.js";
import type { Coder } from "../codecs/core/definition.js";
import { type Definition, type Operations, settled } from "../codecs/core/definition.js";
import { checkDepth } from "../src/limits.js";
import type { Tagged, VersioningOfHistory } from "./steps.js";

const cache = /* @__PURE__ */ new WeakMap<Definition, boolean>();

function canBeOld(root: Definition): boolean {
  if (!cache.has(root)) {
    const reached = new Set([root]);
    for (const { parts = [] } of reached) for (const part of parts) reached.add(settled(part));
    cache.set(
      root,
      [...reached].some(({ versioning }) => versioning),
    );
  }
  return cache.get(root) as boolean;
}

/**
 * Gives each value in `pair[0]` that has a step to take, but none inside those, with what stands in its place in
 * `pair[1]`, which is the same value or an upgraded copy.
 */
export function findOld(coder: Coder, pair: unknown[], found: Tagged[][] = [], depth = 1): Tagged[][] {
  const { definition } = coder;
  if (!canBeOld(definition)) return found;
  // No limit allows more, so the value holds itself.
  checkDepth(depth, 1, 257);
  const { mapping, versioning } = definition;
  const values = mapping ? pair.map(mapping.encode) : pair;
  const [[coders, parts], [, twins]] = values.map((operationsOf(coder) as Required<Operations>).split);
  if ((versioning as VersioningOfHistory | undefined)?.isOld(values[0] as Tagged)) found.push(values as Tagged[]);
  else for (const [i, part] of parts.entries()) findOld(coders[i % coders.length], [part, twins[i]], found, depth + 1);
  return found;
}
