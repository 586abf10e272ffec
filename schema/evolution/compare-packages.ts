import { expected } from "../../src/error.js";
import type { Package } from "../files/load-package.js";
import type { Type } from "../type.js";
import type { Item } from "./compare/compare-level.js";
import { type Comparison, finding } from "./compare/comparison.js";
import { listChanges } from "./compare/list-changes.js";
import { pairTypes } from "./compare/pair-types.js";
import { rootPath } from "./compare/root-path.js";
import { groupBy } from "./graph/merge-equal.js";
import { isPackage, typeGraph } from "./graph/type-graph.js";

const nouns: Record<string, string> = {
  state: "state",
  fields: "state field",
  collections: "collection",
  events: "event",
  types: "registered type",
  functions: "function",
};

/** Splits a path into its blueprint, and the member that it is part of: a function has two paths, a collection too. */
function locate(path: string): { blueprint: string; noun: string; member: string } {
  const [, blueprint, section] = /^(.*?)\.(state|fields|collections|events|types|functions)\b/s.exec(path) ?? [];
  const isPart = section === "functions" || section === "collections";
  return { blueprint, noun: nouns[section], member: isPart ? path.slice(0, path.lastIndexOf(".")) : path };
}

function* compareMember(paths: readonly string[], before: Package, after: Package): Generator<Item> {
  const { blueprint, noun, member } = locate(paths[0]);
  if (before.schemas.has(blueprint) !== after.schemas.has(blueprint)) return;
  const isIn = ({ types }: Package) => paths.some((path) => types.has(path));
  if (!isIn(before)) return yield finding(rootPath(member), "extended", "added", `${noun} added`);
  if (!isIn(after)) return yield finding(rootPath(member), "breaking", "removed", `${noun} removed`);
  for (const path of paths) {
    const step = rootPath(path);
    const [was, now] = [before.types.get(path), after.types.get(path)];
    if (was && now) yield { step, before: was, after: now };
    else yield finding(step, "breaking", "kind-changed", `type is ${was ? "now" : "no longer"} generic`);
  }
}

function* compareInterfaces(before: Package, after: Package): Generator<Item> {
  for (const name of before.schemas.keys()) {
    if (!after.schemas.has(name)) yield finding(rootPath(name), "breaking", "removed", "blueprint removed");
  }
  const paths = new Set([...before.types.keys(), ...after.types.keys()]);
  for (const member of groupBy(paths, (path) => locate(path).member).values()) {
    yield* compareMember(member, before, after);
  }
  for (const name of after.schemas.keys()) {
    if (!before.schemas.has(name)) yield finding(rootPath(name), "extended", "added", "blueprint added");
  }
}

/**
 * Compares two builds of a package: each blueprint's state, collections, events, registered types and
 * functions. What is added extends the package, and what is removed breaks it.
 *
 * @example
 * ```ts
 * console.log(formatComparison(comparePackages(loadPackage(released), loadPackage(built))));
 * ```
 */
export function comparePackages(oldPackage: Package, newPackage: Package): Comparison {
  const types = [oldPackage, newPackage].flatMap((source): Type[] =>
    isPackage(source) ? [...source.types.values()] : expected("INVALID_INPUT", "a package, from loadPackage", source),
  );
  return listChanges(pairTypes(compareInterfaces(oldPackage, newPackage), typeGraph(types)));
}
