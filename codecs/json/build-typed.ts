// Builds typed values straight from JSON. A property test holds them equal to those that `decode` gives.

import { newKey, readBytes, treeBuilder, treePlan } from "../../renderers/json/read/build-tree.js";
import { readBare } from "../../renderers/json/read/modes/tagged.js";
import { readScalar } from "../../renderers/json/read/read-leaf.js";
import type { Build, Children, Reading } from "../../renderers/json/read/reading.js";
import type { EnumType } from "../../schema/type.js";
import { type Header, Plan } from "../../schema/walk.js";
import { fromHex } from "../../src/bytes/hex.js";
import { repeatedKey } from "../../src/bytes/key-set.js";
import { TextIds } from "../../src/bytes/text-ids.js";
import { BYTE_ARRAY_WEIGHT, TABLE_WEIGHT, uncounted } from "../../src/limits.js";
import { addressAt } from "../../src/scalars/address.js";
import { NODE_ID_SIZE } from "../../src/scalars/entity.js";
import type { Value } from "../../src/value.js";
import { noteKinds } from "../bytes/members.js";
import { checkUpgradedKeys } from "../bytes/upgraded-keys.js";
import { bareSome, mapped, notesOf, styleOf, wrapsSome } from "../define/style.js";
import { elementWeight, fieldsWeight } from "../define/weight.js";
import type { TypedReading } from "./typed-reading.js";

export const typedPlan = /* @__PURE__ */ new Plan<Build>((header) => {
  const { mapping } = notesOf(header.type);
  const build = usualBuilder(header);
  return mapping ? (...place) => mapped(mapping, "decode", build(...place)) : build;
});

function usualBuilder(header: Header): Build {
  const { type, kind, variant } = header;
  const style = styleOf(type);
  if (type.kind === "Any") return treeBuilder(header);
  if (!kind.isContainer) return buildLeaf;
  if (!header.declared) return style === "bytes" ? readBytes : style === "list" ? buildList : buildKeyed;
  const content = fieldsBuilder(header);
  if (!variant) return content;
  if (typeof style === "object") {
    return (reading, children, shape, depth) => {
      (reading as TypedReading).findNetwork();
      const readContent = () => content(reading, children, shape, depth);
      return style.read(variant.id + 1, reading as TypedReading, depth, readContent);
    };
  }
  const isEmpty = !variant.fieldNames && variant.fields.length === 0;
  const isOption = style === "option";
  const isBare = isOption && !wrapsSome(type as EnumType);
  return (reading, children, shape, depth) => {
    const value = content(reading, children, shape, depth);
    if (isEmpty) return isOption ? null : { variant: variant.name };
    return isBare ? bareSome(value) : { variant: variant.name, value };
  };
}

/** Serves every address in turn, as none is kept as bytes. */
const nodeId = /* @__PURE__ */ new Uint8Array(NODE_ID_SIZE);

const buildLeaf: Build = (reading, json, shape) => {
  const { kind } = shape;
  const value = readScalar(reading, json, shape, nodeId);
  if (typeof value === "object") {
    if (kind.family !== "blob") {
      // Only Bech32m in lower case, which is the spelling to give, is this long and starts so.
      const isSpelt = (json as string).length > 60 && (json as string).charCodeAt(0) > 0x60;
      return isSpelt
        ? json
        : addressAt(value, 0, (reading as TypedReading).findNetwork() ?? (reading as TypedReading).defaultNetwork);
    }
    reading.weigh(BYTE_ARRAY_WEIGHT);
  }
  return kind.dialect !== "manifest" || kind.name === shape.header.type.kind ? value : { kind: kind.name, value };
};

/** A variant's single field is not wrapped, unless it has a name. */
function fieldsBuilder({ declared, variant }: Header): Build {
  const { fields, fieldNames } = declared as NonNullable<typeof declared>;
  const weight = fieldsWeight({ fields, fieldNames });
  // An object that gains many keys one by one becomes a hash table, which takes far more memory than a copy.
  const template = fields.length > 16 && fieldNames && Object.fromEntries(fieldNames.map((name) => [name, 0]));
  return (reading, children, shape, depth) => {
    if (!fieldNames) {
      const list = reading.list(children as Children, shape, weight, depth);
      return variant && list.length === 1 ? list[0] : list;
    }
    const struct: Record<string, unknown> = template ? { ...template } : {};
    reading.enter(shape, (children as Children).count, weight, depth);
    // A valid field name starts with a letter, so it is never `__proto__`.
    reading.each(children as Children, shape, depth, (value, i) => {
      struct[fieldNames[i]] = value;
    });
    return struct;
  };
}

/** A list or a set of U8 is read from hex as it would be from numbers. */
function membersOf(reading: Reading, content: unknown): Children {
  if (typeof content !== "string") return content as Children;
  reading.holdBytes(content.length >> 1);
  const bytes = fromHex(content);
  reading.framing -= bytes.length;
  return { count: bytes.length, at: (i) => bytes[i], read: readBare, key: undefined, step: () => undefined };
}

const buildList: Build = (reading, content, shape, depth) => {
  const members = membersOf(reading, content);
  const list = reading.list(members, shape, members.count * elementWeight(shape.header.memberTypes[0]), depth);
  return members.count ? list : noteKinds(reading, list, shape.header);
};

/** Builds a Map, or a Set, whose members are keys without values. */
const buildKeyed: Build = (reading, content, shape, depth) => {
  const members = membersOf(reading, content);
  const { memberKinds, memberTypes } = shape.header;
  const map = memberKinds.length === 2 ? new Map() : undefined;
  const keyed = map ?? new Set();
  let objectKeys: TextIds | undefined;
  let aside: Reading | undefined;
  let key: unknown;
  const state = reading as TypedReading;
  let { upgraded } = state;
  let isChanged = false;
  reading.enter(shape, members.count, members.count + TABLE_WEIGHT, depth);
  reading.each(members, shape, depth, (value, i, json) => {
    const isKey = !map || i % 2 === 0;
    isChanged ||= isKey && state.upgraded !== upgraded;
    upgraded = state.upgraded;
    if (!isKey) return map.set(key, value);
    key = value;
    // Keys that are not objects are equal exactly when their bytes are.
    if (keyed.has(key) && !isChanged) repeatedKey();
    if (typeof key === "object" || isChanged) {
      aside ??= reading.aside(uncounted(reading.limits));
      objectKeys ??= new TextIds();
      const tree = members.read(aside, json, treePlan.slot(memberTypes[0]), memberKinds[0], depth) as Value;
      newKey(aside, objectKeys, tree);
    }
    return map ?? (keyed as Set<unknown>).add(key);
  });
  if (isChanged) checkUpgradedKeys(state, memberTypes[0], keyed.keys(), members.count / memberKinds.length);
  return members.count ? keyed : noteKinds(reading, keyed, shape.header);
};
