import { groupBy } from "../../../schema/evolution/graph/merge-equal.js";
import { FUNCTION } from "../../../schema/files/package/declarations.js";
import type { Package } from "../../../schema/files/package/package.js";
import { anyType, type Type } from "../../../schema/type.js";

/** A blueprint in the shape of its value, with a type for each codec and a Map for each object. */
export type BlueprintTree = Map<string, string | Type | BlueprintTree>;

/**
 * A package's blueprints by name, but for any of which it does not say what is a method. A type that is generic, or
 * whose schema was not given, is Any: the function or the event is there all the same.
 */
export function blueprintTrees({ blueprints, types, missing, address }: Package): Map<string, BlueprintTree> {
  const pathsByBlueprint = groupBy([...types.keys(), ...(missing?.keys() ?? [])], (path) => path.split(".")[0]);
  const trees = new Map<string, BlueprintTree>();
  for (const [name, { receivers, generics }] of blueprints ?? []) {
    if (!receivers) continue;
    const typeAt = (path: string) => types.get(`${name}.${path}`) ?? anyType;
    const typed = (pathsByBlueprint.get(name) ?? []).map((path) => path.slice(name.length + 1));
    const paths = [...typed, ...(generics?.keys() ?? [])];
    const [events, functions, methods]: BlueprintTree[] = [new Map(), new Map(), new Map()];
    for (const path of paths) if (path.startsWith("events.")) events.set(path.slice("events.".length), typeAt(path));
    for (const [path, receiver] of receivers) {
      const signature = new Map(["input", "output"].map((side) => [side, typeAt(`${path}.${side}`)]));
      (receiver === FUNCTION ? functions : methods).set(path.slice("functions.".length), signature);
    }
    const tree: BlueprintTree = new Map([["name", name]]);
    if (address !== undefined) tree.set("package", address);
    if (paths.includes("state")) tree.set("state", typeAt("state"));
    trees.set(name, tree.set("events", events).set("functions", functions).set("methods", methods));
  }
  return trees;
}
