// A Map, or a Set, which is a table of keys without values.

import { KeySet, repeatedKey } from "../../src/bytes/key-set.js";
import { exceeded, maxCollisions, TABLE_WEIGHT } from "../../src/limits.js";
import type { AnyCodec, MiniCodec } from "../codec.js";
import type { Coder } from "../core/definition.js";
import { codecOf, type Definition, definitionOf, type Operations } from "../core/definition.js";
import type { ReadState } from "../core/state.js";
import type { Form, JsonForm } from "../types/json-form.js";
import { arrayOf } from "./array.js";
import { compileCollection, type Gatherer, orPlaceholder } from "./collection.js";

/**
 * V8 hashes a `bigint` by its low 64 bits, so a table compares a new key with every other that shares them. This
 * counts those comparisons for the keys of one table, which would else take quadratic time.
 */
export function collisionCounter(state: Pick<ReadState, "collisions" | "limits">): (key: unknown) => void {
  let counts: Map<bigint, number> | undefined;
  return (key) => {
    if (typeof key !== "bigint" || (key < 2n ** 64n && key > -(2n ** 64n))) return;
    const low = BigInt.asUintN(64, key < 0n ? -key : key);
    counts ??= new Map();
    const others = counts.get(low) ?? 0;
    counts.set(low, others + 1);
    state.collisions += others;
    if (state.collisions > maxCollisions(state.limits)) exceeded("maxValues", state.limits);
  };
}

/**
 * Keys that are no objects are equal exactly when they were stored alike, unless they have been upgraded. For all
 * others, `addStored` must refuse a key that was stored before.
 */
export function gatherer<Origin>(
  state: ReadState,
  parts: readonly Coder[],
  addStored: (origin: Origin) => void,
  refuse: (origin: Origin) => never,
): Gatherer<Origin> {
  const isMap = parts.length - 1;
  const table = isMap ? new Map() : new Set();
  const countCollisions = collisionCounter(state);
  let { upgraded } = state;
  let isUpgraded = false;
  let count = 0;
  let key: unknown;
  state.weigh(TABLE_WEIGHT);
  return {
    take(member, index, origin) {
      if (index & isMap) {
        (table as Map<unknown, unknown>).set(key, member);
      } else {
        key = member;
        count++;
        isUpgraded ||= state.upgraded !== upgraded;
        countCollisions(key);
        if (typeof key === "object" || isUpgraded) addStored(origin);
        if (!isUpgraded && table.has(key)) refuse(origin);
        if (!isMap) (table as Set<unknown>).add(key);
      }
      upgraded = state.upgraded;
    },
    finish() {
      if (isUpgraded) state.checkUpgradedKeys?.(state, parts[0].definition, table.keys(), count);
      return table;
    },
  };
}

export function compileMap(definition: Definition, parts: readonly Coder[]): Operations {
  const hasPlainText = parts[0].kindName === "String" && !parts[0].definition.mapping;
  return compileCollection(definition, parts, {
    name: parts[1] ? "Map" : "Set",
    gather(reader) {
      let stored: KeySet | undefined;
      const addStored = (start: number) => {
        stored ??= new KeySet();
        stored.add(reader.bytes, start, reader.offset, start);
      };
      return gatherer(reader, parts, addStored, repeatedKey);
    },
    watch(writer, table) {
      // The strings of a Set or a Map differ already, and so do their bytes.
      if (hasPlainText && !Array.isArray(table)) return undefined;
      const written = new KeySet();
      const countCollisions = collisionCounter(writer);
      return (key, start) => {
        written.add(writer.bytes, start, writer.length);
        countCollisions(key);
      };
    },
  });
}

export const compileSet: Definition["compile"] = (definition, parts) =>
  orPlaceholder(definition, parts, compileMap(definition, parts));

/** A `Set`, written as an Array. A repeated element is refused. */
export function set<T, I, J = unknown>(
  element: AnyCodec<T, I, J>,
): MiniCodec<Set<T>, ReadonlySet<I> | readonly I[], JsonForm<"array", Form<T, J>>> {
  return codecOf(arrayOf(element, compileSet, "set"));
}

/** A `Map`, in the order of the bytes. A repeated key is refused. */
export function map<K, KI, V, VI, KJ = unknown, VJ = unknown>(
  key: AnyCodec<K, KI, KJ>,
  value: AnyCodec<V, VI, VJ>,
): MiniCodec<
  Map<K, V>,
  ReadonlyMap<KI, VI> | readonly (readonly [KI, VI])[],
  JsonForm<"map", [Form<K, KJ>, Form<V, VJ>]>
> {
  const parts = [definitionOf(key), definitionOf(value)];
  return codecOf({ type: { kind: "Map", key: parts[0].type, value: parts[1].type }, parts, compile: compileMap });
}
