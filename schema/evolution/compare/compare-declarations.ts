// Compares what two builds of a blueprint declare besides their types.

import { FUNCTION, PUBLIC, reaches } from "../../files/package/declarations.js";
import type { Blueprint } from "../../files/package/package.js";
import { type Finding, finding, type PolicyChange } from "./comparison.js";
import { rootPath } from "./root-path.js";

export type Part = keyof Blueprint;

export const parts: readonly Part[] = [
  "receivers",
  "collections",
  "generics",
  "authorization",
  "royalties",
  "dependencies",
  "features",
];

interface DeclarationChange {
  readonly path: string;
  readonly was: string | undefined;
  readonly now: string | undefined;
}

/** One blueprint in two builds. */
export interface Builds {
  readonly name: string;
  readonly before: Blueprint | undefined;
  readonly after: Blueprint | undefined;
}

function* differences({ name, before, after }: Builds, part: Part): Generator<DeclarationChange> {
  const [old, changed] = [before?.[part], after?.[part]];
  if (!old || !changed) return;
  for (const inner of new Set([...old.keys(), ...changed.keys()])) {
    const [was, now] = [old.get(inner), changed.get(inner)];
    if (was !== now) yield { path: rootPath(`${name}.${inner}`), was, now };
  }
}

function describe({ was, now }: DeclarationChange): string {
  if (was === undefined) return `added: ${now}`;
  if (now === undefined) return `removed: ${was}`;
  return `${now === PUBLIC ? "has become" : "is now"} ${now}; it was ${was}`;
}

/** A caller cannot tell `&self` from `&mut self`, but can tell a method from a function, and the ways to reach it. */
function keepsCalls(was: string, now: string): boolean {
  const reachOf = (receiver: string) => (receiver.endsWith(reaches[3]) ? 3 : receiver.endsWith(reaches[2]) ? 2 : 1);
  return was !== FUNCTION && now !== FUNCTION && (reachOf(was) & ~reachOf(now)) === 0;
}

/** The changes that bear on old calls and old data. A member that comes or goes is reported with the types. */
export function* compareShapes(builds: Builds): Generator<Finding> {
  for (const change of differences(builds, "receivers")) {
    const { path, was, now } = change;
    if (was && now)
      yield finding(path, keepsCalls(was, now) ? "extended" : "breaking", "kind-changed", describe(change));
  }
  for (const change of differences(builds, "collections")) {
    const { path, was, now } = change;
    if (was && now)
      yield finding(path, now.startsWith(was) ? "extended" : "breaking", "kind-changed", describe(change));
  }
  for (const change of differences(builds, "generics")) {
    const { path, was, now } = change;
    if (was && now) yield finding(path, "breaking", "kind-changed", describe(change));
    // Whoever instantiates a blueprint gives a type for each parameter, so one more breaks as one less does.
    else if (path.includes(".generics.")) yield finding(path, "breaking", was ? "removed" : "added", describe(change));
  }
}

const policyKinds = [
  ["authorization", "authorization"],
  ["royalties", "royalty"],
  ["dependencies", "dependency"],
  ["features", "feature"],
] as const;

export function* comparePolicies(builds: Builds): Generator<PolicyChange> {
  for (const [part, kind] of policyKinds) {
    for (const change of differences(builds, part)) {
      const { path, was, now } = change;
      // A function that comes or goes is reported with the types, and has no earlier policy to differ from.
      if ((was && now) || !path.includes(".functions.")) yield { path, kind, message: describe(change) };
    }
  }
}
