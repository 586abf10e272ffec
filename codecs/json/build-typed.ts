// Hands what the JSON walk finds to each kind's codec. A property test holds the results equal to those of `decode`.

import { newKey, readBytes, treeBuilder, treePlan } from "../../renderers/json/read/build-tree.js";
import { alone } from "../../renderers/json/read/modes/children.js";
import { readBare } from "../../renderers/json/read/modes/tagged.js";
import { readScalar } from "../../renderers/json/read/read-leaf.js";
import type { Build, Children, Reading } from "../../renderers/json/read/reading.js";
import { type Header, Plan, type Shape } from "../../schema/walk.js";
import { fromHex } from "../../src/bytes/hex.js";
import { repeatedKey } from "../../src/bytes/key-set.js";
import { TextIds } from "../../src/bytes/text-ids.js";
import { BYTE_ARRAY_WEIGHT, uncounted } from "../../src/limits.js";
import { addressAt } from "../../src/scalars/address.js";
import { NODE_ID_SIZE } from "../../src/scalars/entity.js";
import type { Value } from "../../src/value.js";
import { coderOf, operationsOf } from "../core/coder.js";
import type { Coder, Definition, Operations } from "../core/definition.js";
import { withKinds } from "../kinds/collection.js";
import { definitionFor } from "../kinds/from.js";
import { fieldsWeight } from "../kinds/struct.js";
import { gatherer } from "../kinds/table.js";
import type { TypedReading } from "./typed-reading.js";

export const typedPlan = /* @__PURE__ */ new Plan<Build>((header) => {
  const definition = definitionFor(header.type);
  const { mapping } = definition;
  const build = builderOf(header, definition);
  return mapping ? (...given) => mapping.decode(build(...given)) : build;
});

function builderOf(header: Header, definition: Definition): Build {
  const { type, kind, declared, variant, memberTypes } = header;
  const { style, versioning } = definition;
  if (type.kind === "Any") return treeBuilder(header);
  if (!kind.isContainer) return buildLeaf;
  if (style === "bytes") return readBytes;
  const parts = (declared?.fields ?? memberTypes).map((part) => coderOf(definitionFor(part)));
  if (!declared) return collectionBuilder(parts, style === "set" || type.kind === "Map");

  const { join } = operationsOf(coderOf(definition)) as Required<Operations>;
  const weight = fieldsWeight(declared, parts);
  const build: Build = (reading, fields, shape, depth) =>
    join(reading.list(fields as Children, shape, weight, depth), variant);
  if (!versioning) return build;
  return (reading, fields, shape, depth) => {
    (reading as TypedReading).findNetwork();
    return versioning.read(header.choice + 1, reading as TypedReading, depth, () =>
      build(reading, fields, shape, depth),
    );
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
      const isCanonical = (json as string).length > 60 && (json as string).charCodeAt(0) > 0x60;
      return isCanonical
        ? json
        : addressAt(value, 0, (reading as TypedReading).findNetwork() ?? (reading as TypedReading).defaultNetwork);
    }
    reading.weigh(BYTE_ARRAY_WEIGHT);
  }
  return kind.dialect !== "manifest" || kind.name === shape.header.type.kind ? value : { kind: kind.name, value };
};

/** A list or a set of U8 is read from hex as it would be from numbers. */
function membersOf(reading: Reading, content: unknown): Children {
  if (typeof content !== "string") return content as Children;
  reading.holdBytes(content.length >> 1);
  const bytes = fromHex(content);
  reading.framing -= bytes.length;
  return { ...alone(content, bytes.length, readBare), at: (i) => bytes[i] };
}

function collectionBuilder(parts: Coder[], isTable: boolean): Build {
  const { weight = 1 } = parts[0].definition;
  return (reading, content, shape, depth) => {
    const members = membersOf(reading, content);
    const collection = isTable
      ? readTable(reading as TypedReading, members, shape, depth, parts)
      : reading.list(members, shape, members.count * weight, depth);
    return members.count ? collection : withKinds(reading, collection, shape.header.memberKinds, parts);
  };
}

function readTable(
  reading: TypedReading,
  members: Children,
  shape: Shape<Build>,
  depth: number,
  parts: Coder[],
): object {
  const { memberKinds, memberTypes } = shape.header;
  let stored: [again: Reading, keys: TextIds] | undefined;
  const addStored = (json: unknown) => {
    stored ??= [reading.fork(uncounted(reading.limits)), new TextIds()];
    newKey(...stored, members.read(stored[0], json, treePlan.slot(memberTypes[0]), memberKinds[0], depth) as Value);
  };
  reading.enter(shape, members.count, members.count, depth);
  const { take, finish } = gatherer(reading, parts, addStored, () => repeatedKey());
  reading.each(members, shape, depth, take);
  return finish();
}
