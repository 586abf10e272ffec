// How shallow a value can be. That is what lets a sample of a recursive type come to an end.

import { type Definition, settled } from "../../../codecs/core/definition.js";
import { finishedType } from "../../../codecs/core/type-of.js";
import { closure } from "../../../schema/evolution/graph/type-graph.js";
import type { VersioningOfHistory } from "../../steps.js";
import { lengthsOf } from "./ranges.js";

export const partsOf = ({ parts = [] }: Definition): Definition[] => parts.map(settled);

/** The variants of an enum that its codec can write, each with its parts. */
export function variantsOf(definition: Definition): { id: number; parts: Definition[] }[] {
  const { type } = definition;
  const rest = partsOf(definition);
  const versioning = definition.versioning as VersioningOfHistory | undefined;
  // To `upgrading`, no value is old: it writes only the latest version.
  const isWritten = (version: number) =>
    !versioning?.history.upgrade.has(version) || versioning.isOld({ version, content: undefined });
  return [...(type.kind === "Enum" ? type.variants.values() : [])]
    .map(({ id, fields }) => ({ id, parts: rest.splice(0, fields.length) }))
    .filter(({ id }) => isWritten(id + 1));
}

const depths = /* @__PURE__ */ new WeakMap<Definition, number>();

/** The least depth of a value that holds one of each of these, or `Infinity` if there is no such value. */
export function depthAround(parts: readonly Definition[]): number {
  return 1 + Math.max(0, ...parts.map((part) => depths.get(part) ?? Infinity));
}

function depthSoFar(definition: Definition): number {
  const { type } = definition;
  if (type.kind === "Enum") return Math.min(...variantsOf(definition).map(({ parts }) => depthAround(parts)));
  return type.kind === "Tuple" || (definition.parts?.length && lengthsOf(definition)[0] > 0)
    ? depthAround(partsOf(definition))
    : 1;
}

/** Call this for a root before `depthAround` for any of its parts. */
export function leastDepth(root: Definition): number {
  if (!depths.has(root)) {
    // This refuses a `lazy` that makes new codecs without end.
    finishedType(root);
    const open = [...closure([root], partsOf)].reverse();
    for (let isChanging = true; isChanging; ) {
      isChanging = false;
      for (const definition of open) {
        const depth = depthSoFar(definition);
        isChanging ||= depth !== depths.get(definition);
        depths.set(definition, depth);
      }
    }
  }
  return depths.get(root) as number;
}
