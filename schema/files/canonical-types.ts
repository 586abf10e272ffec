// The types of a schema as Rust's derive lists them, so that the schema has the hash that the ledger gives it.

import { mergeEqual } from "../evolution/graph/merge-equal.js";
import { outlineOf } from "../evolution/graph/outline.js";
import { noted, notesOf } from "../notes.js";
import { childTypes, reachableTypes, type Type, withChildren } from "../type.js";
import { wellKnownTypes } from "../well-known.js";

function wellKnownTwin(type: Type): Type | undefined {
  if (type.wellKnownId !== undefined) return wellKnownTypes().get(type.wellKnownId);
  if (type.name !== undefined || type.rule || notesOf(type).isSet) return undefined;
  if (type.kind === "Array" && type.element.wellKnownId === 0x07) return wellKnownTypes().get(0x41);
  return type.kind === "Tuple" && type.fields.length === 0 && !type.fieldNames ? wellKnownTypes().get(0x42) : undefined;
}

/**
 * Two codecs that are built alike stand for one Rust type. Two entries of a file do not, however alike: Rust tells
 * a `Vec` from an `IndexSet`, and their entries are the same.
 */
function representatives(roots: readonly Type[]): (type: Type) => Type {
  const resolve = (type: Type) => wellKnownTwin(type) ?? type;
  const types = [...new Set(reachableTypes(roots).map(resolve))];
  let count = 0;
  const merged = mergeEqual(types, (type) => {
    if (type.wellKnownId !== undefined) return { label: `${count++}`, children: [] };
    const { label, children } = outlineOf(type);
    const { isListed, isSet = false } = notesOf(type);
    const identity = isListed ? count++ : isSet;
    return { label: `${identity} ${type.name ?? ""} ${label}`, children: children.map(resolve) };
  });
  return (type) => merged(resolve(type));
}

/** Copies of the distinct types, depth first in preorder, and the copy that stands for any of the originals. */
export function canonicalTypes(roots: readonly Type[]): { types: Type[]; copyOf: (type: Type) => Type } {
  const representative = representatives(roots);
  const copies = new Map<Type, Type>();
  const waiting = [...roots].reverse();
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const type = representative(next);
    if (type.wellKnownId !== undefined || copies.has(type)) continue;
    copies.set(type, {} as Type);
    const children = childTypes(type);
    for (let i = children.length - 1; i >= 0; i--) waiting.push(children[i]);
  }
  const copyOf = (type: Type) => copies.get(representative(type)) ?? representative(type);
  for (const [type, copy] of copies) {
    const { isSet, variantNameOrder } = notesOf(type);
    noted(Object.assign(copy, withChildren(type, copyOf)), { isListed: true, isSet, variantNameOrder });
  }
  return { types: [...copies.values()], copyOf };
}
