// Builds the value tree.

import { checkByteRules } from "../../../schema/match.js";
import { type Header, Plan, type Shape, shapeOf } from "../../../schema/walk.js";
import { fromHex, toHex } from "../../../src/bytes/hex.js";
import { repeatedKey } from "../../../src/bytes/key-set.js";
import { TextIds } from "../../../src/bytes/text-ids.js";
import { encode } from "../../../src/encode.js";
import { BYTE_ARRAY_WEIGHT } from "../../../src/limits.js";
import type { Value } from "../../../src/value.js";
import { readScalar } from "./read-leaf.js";
import type { Build, Children, Reading } from "./reading.js";

export const treePlan: Plan<Build> = /* @__PURE__ */ new Plan(treeBuilder);

export function treeBuilder({ kind, isBytes }: Header): Build {
  return isBytes ? buildBytes : kind.family === "map" ? buildMap : kind.isContainer ? buildList : buildLeaf;
}

const buildLeaf: Build = (reading, json, shape) => {
  const value = readScalar(reading, json, shape);
  if (typeof value === "object" && reading.countsNodeIds()) reading.weigh(BYTE_ARRAY_WEIGHT);
  return { kind: shape.kind.name, value };
};

const buildBytes: Build = (...place) => ({ kind: "Bytes", value: readBytes(...place) });

const buildList: Build = (reading, children, shape, depth) => {
  const values = reading.list(children as Children, shape, (children as Children).count, depth);
  const kind = shape.kind.name;
  if (kind === "Array") return { kind, elementKind: shape.header.memberKinds[0].name, elements: values };
  return kind === "Enum" ? { kind, variantId: shape.header.choice, fields: values } : { kind, fields: values };
};

const buildMap: Build = (reading, children, shape, depth) => {
  const { count } = children as Children;
  const { memberKinds } = shape.header;
  reading.enter(shape, count, count, depth);
  const entries = new Array<{ key: unknown; value: unknown }>(count / 2);
  const seen = reading.mode === "plain" && shape.header.type.kind === "Map" && new TextIds();
  let key: unknown;
  reading.each(children as Children, shape, depth, (value, i) => {
    if (i & 1) entries[i >> 1] = { key, value };
    else key = seen ? newKey(reading, seen, value as Value) : value;
  });
  return { kind: "Map", keyKind: memberKinds[0].name, valueKind: memberKinds[1].name, entries };
};

/** Refuses a key that has the bytes of an earlier one. */
export function newKey({ dialect, limits }: Reading, seen: TextIds, key: Value): Value {
  const text = "value" in key ? `${key.value}` : toHex(encode({ dialect: dialect.name, value: key }, { limits }));
  return seen.size === seen.idOf(text) ? key : repeatedKey();
}

/** Reads an Array of U8, from hex or from its elements. */
export function readBytes(reading: Reading, content: unknown, shape: Shape<Build>, depth: number): Uint8Array {
  const { type, kind, memberKinds, memberTypes } = shape.header;
  const isHex = typeof content === "string";
  const count = isHex ? content.length >> 1 : (content as Children).count;
  reading.holdBytes(count);
  const bytes = isHex ? fromHex(content) : new Uint8Array(count);
  reading.enter(shape, count, BYTE_ARRAY_WEIGHT, depth);
  if (isHex) {
    checkByteRules(memberTypes[0], memberKinds[0], bytes);
  } else {
    reading.framing -= count;
    reading.each(content as Children, shapeOf(treePlan.slot(type), kind, 0, memberKinds[0]), depth, (byte, i) => {
      bytes[i] = (byte as { value: number }).value;
    });
  }
  return bytes;
}
