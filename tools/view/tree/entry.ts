// How nodes become rows. A row is not always one node: `Some(x)` shares the row of x, and so does a map's key.

import type { InspectedNode } from "../../../renderers/debug/inspect.js";
import { childIndexAt } from "../../../renderers/debug/locate.js";
import { hexOf } from "../../../src/bytes/hex.js";

/** A row of the view. */
export interface ViewSelection {
  /** The row's value. */
  node: InspectedNode;
  /** The offset of the row's first byte. For a map's entry, that is the key's. */
  start: number;
  /** The offset after the row's last byte. */
  end: number;
}

/** A value, seen through the enums and newtypes that only wrap it. */
export interface Unwrapped {
  readonly wrappers: readonly InspectedNode[];
  readonly inner: InspectedNode;
}

export interface Entry extends ViewSelection, Unwrapped {
  /** A field's name, a position, or a map's key. The root has none. */
  readonly label: string | number | Unwrapped | undefined;
}

function isWrapper({ kind, typeName, size, children }: InspectedNode): boolean {
  const holdsOne = size === 1 && children.length === 1 && children[0].fieldName === undefined;
  return holdsOne && (kind === "Enum" || (kind === "Tuple" && typeName !== undefined));
}

function unwrap(node: InspectedNode): Unwrapped {
  const wrappers: InspectedNode[] = [];
  let inner = node;
  for (; isWrapper(inner); inner = inner.children[0]) wrappers.push(inner);
  return { wrappers, inner };
}

/** Any schema may use a well-known name, so the fields have to match as well. */
function isStruct({ typeName, children, incomplete }: InspectedNode, name: string, kinds: string): boolean {
  return typeName === name && !incomplete && children.map(({ kind }) => kind).join() === kinds;
}

export const isGlobalId = (node: InspectedNode) =>
  isStruct(node, "NonFungibleGlobalId", "Reference,NonFungibleLocalId");
export const isDateTime = (node: InspectedNode) => isStruct(node, "UtcDateTime", "U32,U8,U8,U8,U8,U8");

export function hasRows(node: InspectedNode): boolean {
  return node.incomplete === true || (node.children.length > 0 && !isGlobalId(node) && !isDateTime(node));
}

/** A leaf, bytes, or a struct that reads as one value. */
export const isSingleValue = (node: InspectedNode) => node.value !== undefined || (node.size !== 0 && !hasRows(node));

const perRow = ({ kind }: InspectedNode) => (kind === "Map" ? 2 : 1);

export const rowCount = (node: InspectedNode) => Math.ceil(node.children.length / perRow(node));

/** The row that holds `offset`, or -1. */
export const rowIndexAt = (node: InspectedNode, offset: number) =>
  Math.floor(childIndexAt(node, offset) / perRow(node));

/** What tells a row from its siblings in any payload and under any type: its position, or in a map its key's bytes. */
export function keyAt({ kind, children }: InspectedNode, index: number, bytes: Uint8Array): string {
  return kind === "Map" ? hexOf(bytes, children[2 * index].start, children[2 * index].end) : `${index}`;
}

export function entryOf(node: InspectedNode, label?: Entry["label"], start = node.start): Entry {
  const { wrappers, inner } = unwrap(node);
  return { node, start, end: node.end, label, wrappers, inner };
}

export function entryAt({ kind, path, children }: InspectedNode, index: number): Entry {
  if (kind !== "Map") return entryOf(children[index], children[index].fieldName ?? index);
  const key = children[2 * index];
  const value = children[2 * index + 1];
  const label = unwrap(key);
  if (value && !hasRows(label.inner)) return entryOf(value, label, key.start);

  // A key too large for a label gets a row of its own, as if the entry were a struct.
  const pair: InspectedNode = {
    kind: "Tuple",
    typeName: "entry",
    path: `${path}[${index}]`,
    start: key.start,
    contentStart: key.start,
    end: (value ?? key).end,
    size: 2,
    children: [{ ...key, fieldName: "key" }, ...(value ? [{ ...value, fieldName: "value" }] : [])],
  };
  if (!value || value.incomplete) pair.incomplete = true;
  return entryOf(pair, index);
}
