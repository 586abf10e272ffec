import { hexOf } from "../../../src/bytes/hex.js";
import type { Reader } from "../../../src/bytes/reader.js";
import type { Kind } from "../../../src/kinds.js";
import { addressAt } from "../../../src/scalars/address.js";
import { readLeaf } from "../../../src/scalars/leaf.js";
import { numberTextAt } from "../../../src/scalars/print-number.js";

export function isWideNumber({ family, size }: Kind): boolean {
  return family === "decimal" || (family === "integer" && size > 4);
}

/** Reads a leaf's body as the text that JSON shows for it. */
export function readLeafText(reader: Reader, kind: Kind, network: number | undefined, isPlain = false): string {
  if (kind.family === "node") return addressAt(reader.bytes, reader.take(kind.size), network);
  if (isWideNumber(kind)) return numberTextAt(reader.bytes, reader.take(kind.size), kind);
  const value = readLeaf(reader, kind);
  if (typeof value !== "object") return `${value}`;
  return kind.family === "address" && (isPlain || network !== undefined)
    ? addressAt(value, 0, network)
    : hexOf(value, 0, value.length);
}
