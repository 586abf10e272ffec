import { expected, quote } from "../../src/error.js";
import type { LimitOptions } from "../../src/limits.js";
import { OTHER_BLUEPRINTS, type Package } from "../files/package/package.js";
import { makeSchema, type Schema } from "../files/schema.js";
import type { Type } from "../type.js";
import { type Builds, comparePolicies, compareShapes, parts } from "./compare/compare-declarations.js";
import type { Item } from "./compare/compare-level.js";
import { type Comparison, finding } from "./compare/comparison.js";
import { listChanges } from "./compare/list-changes.js";
import { comparableGraph, pairTypes } from "./compare/pair-types.js";
import { rootPath } from "./compare/root-path.js";
import { compareSchemas } from "./compare-schemas.js";
import { groupBy } from "./graph/merge-equal.js";
import { isPackage } from "./graph/type-graph.js";
import { schemaHash } from "./schema-hash.js";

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

/** One of the two packages. */
interface PackageSide {
  readonly names: ReadonlySet<string>;
  readonly members: ReadonlyMap<string, Type | "generic" | "missing">;
  /** It has no other blueprints than these. */
  readonly isWhole: boolean;
}

function sideOf({ types, schemas, blueprints, missing }: Package): PackageSide {
  const members = new Map<string, Type | "generic" | "missing">(types);
  for (const [name, { generics }] of blueprints ?? []) {
    for (const path of generics?.keys() ?? [])
      if (!path.startsWith("generics.")) members.set(`${name}.${path}`, "generic");
  }
  for (const path of missing?.keys() ?? []) if (path !== OTHER_BLUEPRINTS) members.set(path, "missing");
  return { names: new Set((blueprints ?? schemas).keys()), members, isWhole: !missing?.has(OTHER_BLUEPRINTS) };
}

function* compareMember(paths: readonly string[], before: PackageSide, after: PackageSide): Generator<Item> {
  const { blueprint, noun, member } = locate(paths[0]);
  if (before.names.has(blueprint) !== after.names.has(blueprint)) return;
  const isIn = ({ members }: PackageSide) => paths.some((path) => members.has(path));
  if (!isIn(before)) return yield finding(rootPath(member), "extended", "added", `${noun} added`);
  if (!isIn(after)) return yield finding(rootPath(member), "breaking", "removed", `${noun} removed`);
  for (const path of paths) {
    const step = rootPath(path);
    const [was, now] = [before, after].map(({ members }) => members.get(path) ?? "generic");
    if (typeof was === "object" && typeof now === "object") yield { step, before: was, after: now };
    else if ((was === "generic") !== (now === "generic")) {
      yield finding(step, "breaking", "kind-changed", `type is ${now === "generic" ? "now" : "no longer"} generic`);
    }
  }
}

function* compareInterfaces(before: PackageSide, after: PackageSide, builds: readonly Builds[]): Generator<Item> {
  for (const name of after.isWhole ? before.names : []) {
    if (!after.names.has(name)) yield finding(rootPath(name), "breaking", "removed", "blueprint removed");
  }
  const paths = new Set([...before.members.keys(), ...after.members.keys()]);
  for (const member of groupBy(paths, (path) => locate(path).member).values()) {
    yield* compareMember(member, before, after);
  }
  for (const blueprint of builds) yield* compareShapes(blueprint);
  for (const name of before.isWhole ? after.names : []) {
    if (!before.names.has(name)) yield finding(rootPath(name), "extended", "added", "blueprint added");
  }
}

function* unseenParts(packages: readonly Package[], builds: readonly Builds[]): Generator<string> {
  yield* parts.filter((part) => builds.some(({ before, after }) => !before?.[part] || !after?.[part]));
  for (const { missing } of packages) {
    for (const [path, remedy] of missing ?? []) {
      yield `${path === OTHER_BLUEPRINTS ? "some blueprints" : `types of ${quote(locate(path).blueprint)}`} (${remedy})`;
    }
  }
  // A file has no code. A deployed package has, and whoever compares one may think that it counts.
  if (packages.some(({ address }) => address !== undefined)) yield "code";
}

/** The order of a list of schemas means nothing. Those that both lists have are set aside, and the rest are pooled. */
function compareSchemaLists(packages: readonly Package[], options: LimitOptions | undefined): Comparison {
  const [before, after] = packages.map(
    ({ schemasByHash, schemas }): ReadonlyMap<string, Schema> =>
      schemasByHash ?? new Map(Array.from(schemas.values(), (schema) => [schemaHash(schema, options), schema])),
  );
  const pool = (own: typeof before, other: typeof before) => {
    const hashes = [...own.keys()].filter((hash) => !other.has(hash)).sort();
    const types = hashes.flatMap((hash) => (own.get(hash) as Schema).types);
    return makeSchema("versioned", { dialect: "scrypto", types });
  };
  const comparison = compareSchemas(pool(before, after), pool(after, before), options);
  return packages.some(({ blueprints }) => blueprints)
    ? { ...comparison, notCompared: ["blueprints", ...parts] }
    : comparison;
}

/**
 * Compares two builds of a package, from files or from the ledger: each blueprint's state, collections, events,
 * registered types, generics and functions. What is added extends the package, and what is removed breaks it.
 * Changes to who may call a function, and to what a call costs, are listed in `policy`.
 *
 * @example
 * ```ts
 * console.log(formatComparison(comparePackages(loadPackage(released), loadPackage(built))));
 * ```
 */
export function comparePackages(oldPackage: Package, newPackage: Package, options?: LimitOptions): Comparison {
  const packages = [oldPackage, newPackage];
  const types = packages.flatMap((source): Type[] =>
    isPackage(source) ? [...source.types.values()] : expected("INVALID_INPUT", "a package, from loadPackage", source),
  );
  if (packages.some(({ blueprints, schemasByHash }) => schemasByHash && !blueprints)) {
    return compareSchemaLists(packages, options);
  }
  const [before, after] = packages.map(sideOf);
  const builds = [...before.names]
    .filter((name) => after.names.has(name))
    .map((name) => ({ name, before: oldPackage.blueprints?.get(name), after: newPackage.blueprints?.get(name) }));
  const comparison = listChanges(pairTypes(compareInterfaces(before, after, builds), comparableGraph(types, options)));
  const policy = builds.flatMap((blueprint) => [...comparePolicies(blueprint)]);
  const notCompared = [...new Set(unseenParts(packages, builds))];
  return { ...comparison, ...(policy.length > 0 && { policy }), ...(notCompared.length > 0 && { notCompared }) };
}
