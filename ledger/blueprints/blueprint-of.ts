import { from } from "../../codecs/kinds/from.js";
import { type BlueprintTree, blueprintTrees } from "../../renderers/generate/plan/blueprint-trees.js";
import { isPackage } from "../../schema/evolution/graph/type-graph.js";
import { OTHER_BLUEPRINTS, type Package } from "../../schema/files/package/package.js";
import { notFound } from "../../schema/nearest.js";
import { describe, expected, fail } from "../../src/error.js";
import type { BlueprintCodecs } from "./blueprint.js";

function withCodecs(tree: BlueprintTree): unknown {
  return Object.fromEntries(
    Array.from(tree, ([key, part]) => [
      key,
      typeof part === "string" ? part : part instanceof Map ? withCodecs(part) : from(part),
    ]),
  );
}

export function blueprintsOf(source: Package): Map<string, BlueprintCodecs> {
  return new Map(Array.from(blueprintTrees(source), ([name, tree]) => [name, withCodecs(tree) as BlueprintCodecs]));
}

/**
 * One of a package's blueprints, as `sbor generate` would write it, but with values that the compiler does not know.
 *
 * @example
 * ```ts
 * const Pool = blueprintOf(await gateway.package(POOL), "Pool");
 * ```
 */
export function blueprintOf(source: Package, name: string): BlueprintCodecs {
  if (!isPackage(source)) expected("INVALID_INPUT", "a package, from loadPackage or readPackage", source);
  const all = blueprintsOf(source);
  const found = all.get(name);
  if (found) return found;
  const remedy = source.blueprints?.has(name)
    ? "the package does not tell its functions from its methods"
    : source.missing?.get(OTHER_BLUEPRINTS);
  if (remedy) fail("MISSING_SCHEMA", `the blueprint ${describe(name)} is not at hand: ${remedy}`);
  return notFound("blueprint", name, all.keys());
}
