import type { Value } from "../../../src/value.js";

/** This bounds the time that shrinking takes. */
const MAX_ATTEMPTS = 5000;

/** A list without all of its items, then without each half, each quarter and so on. */
function* shorter<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let size = items.length; size > 0; size >>= 1) {
    for (let at = 0; at < items.length; at += size) yield [...items.slice(0, at), ...items.slice(at + size)];
  }
}

/** Zero, and then numbers ever closer to this one. */
function* nearerZero(number: bigint): Generator<bigint> {
  for (let distance = number; distance; distance /= 2n) yield number - distance;
}

function* eachSimpler<Item>(items: readonly Item[], simplerItems: (item: Item) => Iterable<Item>): Generator<Item[]> {
  for (const [at, item] of items.entries()) {
    for (const other of simplerItems(item)) yield items.map((kept, i) => (i === at ? other : kept));
  }
}

/** Trees that are simpler than this one, the boldest first. They need not fit its type. */
function* simpler(tree: Value): Generator<Value> {
  if (tree.kind === "Enum" && (tree.variantId || tree.fields.length)) yield { kind: "Enum", variantId: 0, fields: [] };
  if ("fields" in tree) {
    // In a recursive type, a part can stand for the whole.
    yield* tree.fields.flatMap((field) => (field.kind === "Array" ? field.elements : field));
    for (const fields of eachSimpler(tree.fields, simpler)) yield { ...tree, fields };
  } else if (tree.kind === "Array") {
    for (const elements of shorter(tree.elements)) yield { ...tree, elements };
    for (const elements of eachSimpler(tree.elements, simpler)) yield { ...tree, elements };
  } else if (tree.kind === "Map") {
    for (const entries of shorter(tree.entries)) yield { ...tree, entries };
    for (const pairs of eachSimpler(tree.entries.map(Object.values), (pair) => eachSimpler(pair, simpler))) {
      yield { ...tree, entries: pairs.map(([key, value]) => ({ key, value })) };
    }
  } else if (tree.kind === "String") {
    for (const characters of shorter([...tree.value])) yield { ...tree, value: characters.join("") };
  } else if (tree.kind === "Decimal" || tree.kind === "PreciseDecimal") {
    const [whole, fraction] = tree.value.split(".");
    for (const value of nearerZero(BigInt(whole))) yield { ...tree, value: `${value}` };
    if (fraction) yield { ...tree, value: whole };
  } else if (/^[IU]\d/.test(tree.kind)) {
    for (const value of nearerZero(BigInt(tree.value as bigint))) yield { ...tree, value } as Value;
  } else if (tree.value === true) {
    yield { kind: "Bool", value: false };
  }
}

/** Makes a tree simpler for as long as it still fails. */
export function shrink(tree: Value, fails: (tree: Value) => boolean): Value {
  let smallest = tree;
  let candidates = simpler(tree);
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const { done, value } = candidates.next();
    if (done) break;
    if (fails(value)) [smallest, candidates] = [value, simpler(value)];
  }
  return smallest;
}
