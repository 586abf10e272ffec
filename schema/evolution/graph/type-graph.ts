import type { Package } from "../../files/load-package.js";
import type { Schema } from "../../files/schema.js";
import { reachableTypes, type Type } from "../../type.js";
import { mergeEqual } from "./merge-equal.js";
import { outlineOf } from "./outline.js";

/** Some types with all that they refer to. */
export interface TypeGraph {
  /** Each type once, breadth first from the roots. */
  readonly types: readonly Type[];
  /** The first of the types that are identical to this one, names included. */
  canonical(type: Type): Type;
}

export function isSchema(source: unknown): source is Schema {
  return Array.isArray((source as Schema)?.types) && (source as Schema).roots instanceof Map;
}

export function isPackage(source: unknown): source is Package {
  return (source as Package)?.schemas instanceof Map && (source as Package).types instanceof Map;
}

/** Everything that can be reached from the starts, breadth first, the starts included. */
export function closure<Node>(starts: Iterable<Node>, next: (node: Node) => Iterable<Node>): Set<Node> {
  const found = new Set(starts);
  for (const node of found) for (const other of next(node)) found.add(other);
  return found;
}

/** Types to which `labelOf` gives different labels are not identical. */
export function typeGraph(roots: Iterable<Type>, labelOf = (_: Type) => ""): TypeGraph {
  const types = reachableTypes(roots);
  const canonical = mergeEqual(types, (type) => {
    const { label, children } = outlineOf(type);
    return { label: `${type.name ?? ""} ${label} ${labelOf(type)}`, children };
  });
  return { types, canonical };
}
