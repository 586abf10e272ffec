// What the typed reader and writer must agree on about the members of arrays, sets and maps.

import type { Header } from "../../schema/walk.js";
import type { Reader } from "../../src/bytes/reader.js";
import type { Kind } from "../../src/kinds.js";
import { TABLE_WEIGHT } from "../../src/limits.js";

/**
 * An empty list of Any, or of Buckets, still declares its members' kind, and has no member to show it.
 * The reader notes the kinds here, so that such a value is written back to the same bytes.
 */
export const kindsOfEmpty = /* @__PURE__ */ new WeakMap<object, readonly Kind[]>();

/** Gives an empty list, set or map back, with its kinds noted if its type does not settle them. */
export function noteKinds(scale: Pick<Reader, "weigh">, empty: object, { memberKinds, memberTypes }: Header): object {
  if (memberKinds.every((kind, i) => kind.name === memberTypes[i].kind)) return empty;
  scale.weigh(TABLE_WEIGHT);
  kindsOfEmpty.set(empty, memberKinds);
  return empty;
}
