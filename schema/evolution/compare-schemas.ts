import { expected } from "../../src/error.js";
import type { LimitOptions } from "../../src/limits.js";
import type { Schema } from "../files/schema.js";
import { childTypes, reachableTypes, type Type } from "../type.js";
import type { Item } from "./compare/compare-level.js";
import { type Comparison, finding } from "./compare/comparison.js";
import { listChanges } from "./compare/list-changes.js";
import { checkComparable, pairTypes } from "./compare/pair-types.js";
import { rootPath } from "./compare/root-path.js";
import { spellType } from "./compare/spell-type.js";
import { compareTypes } from "./compare-types.js";
import { groupBy } from "./graph/merge-equal.js";
import { closure, isSchema, type TypeGraph, typeGraph } from "./graph/type-graph.js";

const added = (path: string) => finding(path, "extended", "added", "type added");
const removed = (path: string) => finding(path, "breaking", "removed", "type removed");

function* matchNamedRoots(before: Schema, after: Schema): Generator<Item> {
  for (const [name, type] of before.roots) {
    const successor = after.roots.get(name);
    yield successor ? { step: rootPath(name), before: type, after: successor } : removed(rootPath(name));
  }
  for (const name of after.roots.keys()) if (!before.roots.has(name)) yield added(rootPath(name));
}

/** The roots that a file names; or else the types that no other contains, and one of each cycle that these miss. */
function outermostTypes({ types, root, roots }: Schema): Type[] {
  if (root || roots.size) return root ? [root] : [...roots.values()];
  const contained = new Set(types.flatMap(childTypes));
  const reached = new Set<Type>();
  const unreached = (type: Type) => !reached.has(type);
  const candidates = [...types.filter((type) => !contained.has(type)), ...types.filter((type) => type.name), ...types];
  return candidates.filter((candidate) => {
    if (reached.has(candidate)) return false;
    for (const type of closure([candidate], (inner) => childTypes(inner).filter(unreached))) reached.add(type);
    return true;
  });
}

/** The distinct types of a schema that the other does not have too: the outermost, and the namesakes of any. */
function changedTypes(schema: Schema, other: Schema, { canonical }: TypeGraph) {
  const unchanged = new Set(reachableTypes([...other.types, ...outermostTypes(other)]).map(canonical));
  const changed = (types: readonly Type[]) => new Set(types.map(canonical).filter((type) => !unchanged.has(type)));
  const outermost = changed(outermostTypes(schema));
  const candidates = changed([...outermost, ...schema.types.filter((type) => type.name)]);
  return { outermost, namesakes: groupBy(candidates, (type) => type.name ?? `(${type.kind})`) };
}

/** Without roots to go by, types are matched by name, and in order. Inner types are compared where they are used. */
function* matchOutermost(before: Schema, after: Schema, graph: TypeGraph): Generator<Item> {
  const [oldTypes, newTypes] = [changedTypes(before, after, graph), changedTypes(after, before, graph)];
  const pathOf = (type: Type) => spellType(type, 2);
  for (const [name, namesakes] of oldTypes.namesakes) {
    const successors = newTypes.namesakes.get(name) ?? [];
    for (const [i, type] of namesakes.slice(0, successors.length).entries()) {
      const wereOutermost = [oldTypes.outermost.delete(type), newTypes.outermost.delete(successors[i])];
      if (wereOutermost.includes(true)) yield { step: pathOf(type), before: type, after: successors[i] };
    }
  }
  const [gone, fresh] = [[...oldTypes.outermost], [...newTypes.outermost]];
  // One type in place of another is taken to be that type under a new name.
  if (gone.length === 1 && fresh.length === 1) return yield { step: pathOf(gone[0]), before: gone[0], after: fresh[0] };
  for (const type of gone) yield removed(pathOf(type));
  for (const type of fresh) yield added(pathOf(type));
}

/**
 * Compares two whole schemas: their roots where the files name them, and otherwise their outermost
 * types, matched by name. A type that is added extends the schema, and one that is removed breaks it.
 *
 * @example
 * ```ts
 * compareSchemas(loadSchema(released), schemaOf(State.type)).verdict; // "extended"
 * ```
 */
export function compareSchemas(oldSchema: Schema, newSchema: Schema, options?: LimitOptions): Comparison {
  const schemas = [oldSchema, newSchema];
  const listed = schemas.flatMap((schema) =>
    isSchema(schema) ? schema.types : expected("INVALID_INPUT", "a schema, from loadSchema or schemaOf", schema),
  );
  if (oldSchema.root && newSchema.root) return compareTypes(oldSchema.root, newSchema.root, options);
  checkComparable(listed, options);
  const graph = typeGraph(schemas.flatMap((schema) => [...schema.types, ...outermostTypes(schema)]));
  const areCollections = oldSchema.form === "collection" && newSchema.form === "collection";
  const roots = areCollections ? matchNamedRoots(oldSchema, newSchema) : matchOutermost(oldSchema, newSchema, graph);
  return listChanges(pairTypes(roots, graph));
}
