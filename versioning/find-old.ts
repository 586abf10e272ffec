// Looking for old versions in a typed value, without writing it, and only where its type has room for them.

import { splitEnum } from "../codecs/bytes/split.js";
import { mapped, notesOf } from "../codecs/define/style.js";
import type { Versioning } from "../codecs/define/version.js";
import { childTypes, type Fields, reachableTypes, type Type } from "../schema/type.js";
import { checkDepth } from "../src/limits.js";
import type { Steps, Tagged } from "./steps.js";

export interface Upgradable extends Versioning {
  readonly upgrades: Steps;
}

const upgradesOf = (type: Type) => (notesOf(type).style as Upgradable | undefined)?.upgrades;

const canBeOld = /* @__PURE__ */ new WeakMap<Type, boolean>();

/** The children of a tuple, a variant or a collection. Those of a map are its keys and values in turn. */
function partsOf({ kind, fieldNames }: Partial<Fields> & { kind?: string }, value: unknown): unknown[] {
  if (fieldNames) return fieldNames.map((name) => (value as Record<string, unknown> | undefined)?.[name]);
  const parts = Array.from((value ?? []) as unknown[]);
  return kind === "Map" ? parts.flat() : parts;
}

/**
 * Gives each value in `pair[0]` that has a step to take, but none inside those, with what stands in its place in
 * `pair[1]`, which is the same value or an upgraded copy.
 */
export function findOld(type: Type, pair: unknown[], found: Tagged[][] = [], depth = 1): Tagged[][] {
  if (!canBeOld.has(type)) canBeOld.set(type, reachableTypes([type]).some(upgradesOf));
  if (!canBeOld.get(type)) return found;
  // No limit allows more, so the value holds itself.
  checkDepth(depth, 1, 257);
  const { mapping } = notesOf(type);
  let values = mapping ? pair.map((value) => mapped(mapping, "encode", value)) : pair;
  let owner: Type | Fields = type;
  if (type.kind === "Enum") {
    const split = values.map((value) => splitEnum(type, value));
    const [[variant]] = split;
    if (upgradesOf(type)?.has(variant.id + 1)) {
      found.push(values as Tagged[]);
      return found;
    }
    values = split.map(([, content]) => (variant.fieldNames || variant.fields.length > 1 ? content : [content]));
    owner = variant;
  }
  const types = (owner as Fields).fields ?? childTypes(type);
  const [parts, twins] = values.map((value) => partsOf(owner, value));
  for (let i = 0; types.length && i < parts.length; i++) {
    findOld(types[i % types.length], [parts[i], twins[i]], found, depth + 1);
  }
  return found;
}
