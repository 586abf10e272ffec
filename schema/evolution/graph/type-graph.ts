import { expected } from "../../../src/error.js";
import { customKinds, typeKinds } from "../../files/layout.js";
import type { Package } from "../../files/load-package.js";
import type { Schema } from "../../files/schema.js";
import { asType, childTypes, type Type } from "../../type.js";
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

/** A decoded value has a `kind` too, so `asType` alone would let one through. */
function checkShape(type: Type): void {
  const kinds: readonly string[] = [...typeKinds, ...customKinds];
  const isWhole =
    kinds.includes(asType(type).kind) &&
    (type.kind !== "Tuple" || Array.isArray(type.fields)) &&
    (type.kind !== "Enum" || type.variants instanceof Map) &&
    (type.kind === "Map" || !("value" in type));
  if (!isWhole) expected("INVALID_OPTION", "a type, from a schema, a package or a codec", type);
}

/** Everything that can be reached from the starts, breadth first, the starts included. */
export function closure<Node>(starts: Iterable<Node>, next: (node: Node) => Iterable<Node>): Set<Node> {
  const found = new Set(starts);
  for (const node of found) for (const other of next(node)) found.add(other);
  return found;
}

/** `reachableTypes` for roots that a caller gave, which may be anything. */
export function checkedTypes(roots: Iterable<Type>): Type[] {
  const types = closure(roots, (type) => {
    checkShape(type);
    return childTypes(type);
  });
  return [...types];
}

export function typeGraph(roots: Iterable<Type>): TypeGraph {
  const types = checkedTypes(roots);
  const canonical = mergeEqual(types, (type) => {
    const { label, children } = outlineOf(type);
    return { label: `${type.name ?? ""} ${label}`, children };
  });
  return { types, canonical };
}
