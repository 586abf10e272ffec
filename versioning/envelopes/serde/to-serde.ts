// From a typed value, by way of its bytes, to what Rust's `Serialize` would give for it.

import { encodeTyped, settingsOf } from "../../../codecs/core/payload.js";
import { definitionFor } from "../../../codecs/kinds/from.js";
import type { Fields, TupleType, Type, Variant } from "../../../schema/type.js";
import { open, Plan, type Shape, type Slot, walkPayload } from "../../../schema/walk.js";
import { toHex } from "../../../src/bytes/hex.js";
import { Reader } from "../../../src/bytes/reader.js";
import { readValue } from "../../../src/decode.js";
import { encode } from "../../../src/encode.js";
import { fail, type PathStep, within } from "../../../src/error.js";
import type { Kind } from "../../../src/kinds.js";
import { uncounted } from "../../../src/limits.js";
import { addressAt } from "../../../src/scalars/address.js";
import { readLeaf } from "../../../src/scalars/leaf.js";
import {
  type EnumRole,
  isNewtype,
  roleOf,
  type SerdeOptions,
  type SerdeScalar,
  type Sink,
  type WriteChild,
} from "./serde.js";

type Emitted = SerdeScalar | undefined;

const plan = /* @__PURE__ */ new Plan(({ type }) => roleOf(type));

export function toSerde(type: Type, content: unknown, options: SerdeOptions | undefined, sink: Sink): Emitted {
  const { bytes, limits, network } = encodeTyped(definitionFor(type), content, settingsOf(options));
  const reader = new Reader(bytes, uncounted(limits));

  const scalar = (data: SerdeScalar): Emitted => {
    sink.scalar(data);
    return data;
  };
  const group = (isMap: boolean, length: number, writeChild: WriteChild) => void sink.group(isMap, length, writeChild);

  const child = (slot: Slot<EnumRole>, declared: Kind | undefined, ...steps: PathStep[]): Emitted => {
    try {
      return value(slot, declared);
    } catch (error) {
      throw within(error, ...steps);
    }
  };

  // The typed writer has held the depth, so every value is opened as if it were the root.
  const value = (slot: Slot<EnumRole>, declared: Kind | undefined): Emitted => {
    if (slot.type.kind === "Any") {
      const tree = readValue(reader, declared ?? reader.readKind(), 0);
      return scalar(toHex(encode({ dialect: reader.dialect.name, value: tree }, { limits: reader.limits })));
    }
    const shape = open(reader, slot, declared, 0);
    const { slots, header } = shape;
    const [first, second] = header.memberKinds;
    switch (shape.kind.family) {
      case "array":
        return group(false, reader.count, (i) =>
          slots[0].type.kind === "U8" ? scalar(reader.readByte()) : child(slots[0], first, i),
        );
      case "map":
        return group(true, reader.count, (i) =>
          child(slots[i & 1], i & 1 ? second : first, i >> 1, i & 1 ? "value" : "key"),
        );
      case "tuple": {
        const tuple = slot.type as TupleType;
        const isUnit = slots.length === 0 && !tuple.fieldNames;
        if (isUnit && (sink.format === "json" || tuple.name === undefined)) return scalar(null);
        return isNewtype(tuple) ? child(slots[0], undefined, 0) : fields(shape);
      }
      case "enum":
        return variant(shape);
      default:
        return scalar(leaf(shape));
    }
  };

  const leaf = ({ kind, header }: Shape<EnumRole>): SerdeScalar => {
    const data = readLeaf(reader, kind);
    if (kind.family === "node" || (kind.family === "address" && !header.choice)) {
      return addressAt(data as Uint8Array, 0, network);
    }
    if (kind.name !== header.type.kind) fail("INVALID_ENVELOPE", `serde has no form for a Manifest's ${kind.name}`);
    const isBinary = sink.format === "msgpack" && kind.family === "integer" && kind.size === 16;
    return isBinary ? bytes.slice(reader.offset - 16, reader.offset).reverse() : data;
  };

  const fields = ({ slots, header }: Shape<EnumRole>, ...steps: string[]): Emitted => {
    const { fieldNames } = header.declared as Fields;
    const field = (i: number) => child(slots[i], undefined, ...steps, fieldNames?.[i] ?? i);
    if (!fieldNames || sink.format === "msgpack") return group(false, slots.length, field);
    return group(true, slots.length, (i) => (i & 1 ? field(i >> 1) : scalar(fieldNames[i >> 1])));
  };

  const variant = (shape: Shape<EnumRole>): Emitted => {
    const { slots, form: role } = shape;
    const { name, fieldNames } = shape.header.variant as Variant;
    if (slots.length === 0 && !fieldNames) return scalar(role === "option" ? null : name);
    if (role === "option") {
      const content = value(slots[0], undefined);
      if (content === null) fail("INVALID_ENVELOPE", "serde would write this Some as null, and read it back as None");
      return content;
    }
    const step = typeof role === "object" ? "content" : "value";
    const content = () => (slots.length === 1 && !fieldNames ? child(slots[0], undefined, step) : fields(shape, step));
    return group(true, 1, (i) => (i ? content() : scalar(name)));
  };

  return walkPayload(reader, type, () => value(plan.slot(type), undefined));
}
