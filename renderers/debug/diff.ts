import type { Source } from "../../schema/annotate.js";
import { hexOf } from "../../src/bytes/hex.js";
import { TextIds } from "../../src/bytes/text-ids.js";
import { formatStep } from "../../src/error.js";
import type { Dialect } from "../../src/kinds.js";
import { optionsOf } from "../../src/limits.js";
import { differingPairs, type IndexPair, pairByKey, pairByPosition } from "./align.js";
import { type InspectedNode, type InspectOptions, inspectWhole, MAX_NODES, nodeLimits } from "./inspect.js";
import { inlineStart, isAddressKind, kindLabel } from "./notation.js";

/**
 * One way in which two payloads differ. `path` is as in errors, but names a map's entry by its key:
 * `Ledger.balances["alice"]`. An element has its index in the second payload, unless it was removed.
 */
export type Difference =
  | { kind: "added"; path: string; after: InspectedNode }
  | { kind: "removed"; path: string; before: InspectedNode }
  /** Another value, kind or variant stands here. */
  | { kind: "changed"; path: string; before: InspectedNode; after: InspectedNode }
  /** The entries that both maps have are in another order, which is part of the bytes. */
  | { kind: "reordered"; path: string; before: InspectedNode; after: InspectedNode }
  /** The payloads are of two dialects. */
  | { kind: "dialect"; path: string; before: Dialect; after: Dialect };

/** A path stays short whatever a key holds; the longest local id still fits. */
const LONGEST_KEY = 160;

interface DiffWalk {
  readonly bytes: readonly [before: Uint8Array, after: Uint8Array];
  readonly found: Difference[];
}

/** Numbers the nodes of both sides so that the same bytes have the same number. */
function identify({ bytes }: DiffWalk, ...sides: (readonly InspectedNode[])[]): number[][] {
  const ids = new TextIds();
  return sides.map((nodes, side) => nodes.map(({ start, end }) => ids.idOf(hexOf(bytes[side], start, end))));
}

function keyStep(key: InspectedNode): string {
  const { kind, value } = key;
  if (value === undefined || kind === "Bytes") return `[${inlineStart(key, LONGEST_KEY)}]`;
  const isQuoted = kind === "String" || kind === "NonFungibleLocalId" || isAddressKind(kind);
  return `[${isQuoted ? inlineStart({ ...key, kind: "String", typeName: undefined }, LONGEST_KEY) : value}]`;
}

function childStep({ kind, variantName, children }: InspectedNode, index: number): string {
  if (kind === "Array") return formatStep(index);
  return (
    (variantName === undefined ? "" : formatStep(variantName)) + formatStep(children[index].fieldName ?? `${index}`)
  );
}

function comparePair(walk: DiffWalk, path: string, before?: InspectedNode, after?: InspectedNode): void {
  if (before && after) compare(walk, path, before, after);
  else if (before) walk.found.push({ kind: "removed", path, before });
  else if (after) walk.found.push({ kind: "added", path, after });
}

function compareMaps(walk: DiffWalk, path: string, before: InspectedNode, after: InspectedNode): void {
  const keys = [before, after].map(({ children }) => children.filter((_, i) => i % 2 === 0));
  const [beforeIds, afterIds] = identify(walk, ...keys);
  const pairs = pairByKey(beforeIds, afterIds);
  const kept = pairs.filter(([i, j]) => i >= 0 && j >= 0);
  if (kept.some(([, j], index) => index > 0 && j < kept[index - 1][1])) {
    walk.found.push({ kind: "reordered", path, before, after });
  }
  for (const [i, j] of pairs) {
    const [old, now] = [before.children[2 * i + 1], after.children[2 * j + 1]];
    if (old && now && haveSameBytes(walk, old, now)) continue;
    comparePair(walk, path + keyStep(keys[1][j] ?? keys[0][i]), old, now);
  }
}

function haveSameBytes({ bytes }: DiffWalk, before: InspectedNode, after: InspectedNode): boolean {
  const length = before.end - before.start;
  if (length !== after.end - after.start) return false;
  for (let i = 0; i < length; i++) if (bytes[0][before.start + i] !== bytes[1][after.start + i]) return false;
  return true;
}

function pairChildren(walk: DiffWalk, before: InspectedNode, after: InspectedNode): IndexPair[] {
  if (before.kind !== "Array") return pairByPosition([0, 0], [before.children.length, after.children.length]);
  const [beforeIds, afterIds] = identify(walk, before.children, after.children);
  return differingPairs(beforeIds, afterIds);
}

function compare(walk: DiffWalk, path: string, before: InspectedNode, after: InspectedNode): void {
  const isSameForm = kindLabel(before) === kindLabel(after) && before.variantId === after.variantId;
  if (isSameForm && haveSameBytes(walk, before, after)) return;
  if (!isSameForm || before.value !== after.value) {
    walk.found.push({ kind: "changed", path, before, after });
  } else if (before.kind === "Map") {
    compareMaps(walk, path, before, after);
  } else {
    for (const [i, j] of pairChildren(walk, before, after)) {
      const step = j >= 0 ? childStep(after, j) : childStep(before, i);
      comparePair(walk, path + step, before.children[i], after.children[j]);
    }
  }
}

/**
 * Lists what changed from one payload to another. Fields are matched by position, map entries by key,
 * and elements by content, so that an insertion is one difference. The list is empty exactly when the
 * bytes are equal. The default of `limits.maxValues` is 600,000 for each payload.
 *
 * @example
 * ```ts
 * const differences = diff(oldState, newState, { type, network: "mainnet" });
 * console.log(formatDiff(differences));
 * ```
 */
export function diff(before: Source, after: Source, options?: InspectOptions): Difference[] {
  const limits = nodeLimits(optionsOf(options).limits, MAX_NODES / 2);
  const [old, now] = [before, after].map((source) => inspectWhole(source, { ...options, limits }));
  const { path } = now.root;
  const found: Difference[] = [];
  if (old.dialect !== now.dialect) found.push({ kind: "dialect", path, before: old.dialect, after: now.dialect });
  compare({ bytes: [old.bytes, now.bytes], found }, path, old.root, now.root);
  return found;
}
