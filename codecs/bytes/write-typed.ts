// From typed values to bytes. Nothing about a value is trusted. An error's path is the way into the
// JavaScript value, such as `Order.side.value.price`, so that a form can show it beside its field.

import { usualKind } from "../../renderers/json/plain.js";
import { checkByteRules, checkRule, kindFits } from "../../schema/match.js";
import { checkLeafRule } from "../../schema/measure.js";
import { asType, childTypes, type EnumType, type Fields, type Type } from "../../schema/type.js";
import { KeySet } from "../../src/bytes/key-set.js";
import { PayloadWriter, writeByteArray, writeValue } from "../../src/encode.js";
import { expected, type PathStep, within } from "../../src/error.js";
import { dialectNamed, type Kind } from "../../src/kinds.js";
import { BYTE_ARRAY_WEIGHT, TABLE_WEIGHT } from "../../src/limits.js";
import { readAddress } from "../../src/scalars/address.js";
import { NODE_ID_SIZE } from "../../src/scalars/entity.js";
import { writeLeaf } from "../../src/scalars/leaf.js";
import type { Scalar } from "../../src/value.js";
import { type Mapping, mapped, notesOf, type Style, styleOf } from "../define/style.js";
import { elementWeight, fieldsWeight } from "../define/weight.js";
import type { Context } from "../options.js";
import { isPlaceholder, kindFor } from "./choose-kind.js";
import { kindsOfEmpty } from "./members.js";
import { recordWith, splitEnum } from "./split.js";

export class TypedWriter extends PayloadWriter {
  /** The network that was given, or else that of the first address. */
  network: number | undefined;
  readonly resolve: Context["resolve"];

  constructor({ dialect, network, limits, resolve }: Context) {
    super(dialectNamed(dialect), limits);
    this.network = network;
    this.resolve = resolve;
  }
}

/** What is looked up once for a type. Types come in many layouts and these in one, which engines read faster. */
interface Target {
  readonly type: Type;
  readonly style: Style | undefined;
  readonly mapping: Mapping | undefined;
  readonly hasRule: boolean;
  /** The kind that was written last, if it is the type's own. */
  kind: Kind | undefined;
  /** By variant id, and else at 0. They are found when a value first reaches them, so types may have cycles. */
  readonly children: Children[];
}

interface Children {
  readonly targets: readonly Target[];
  /** What all the fields count towards `maxValues`, or else each member. */
  readonly weight: number;
}

const known = /* @__PURE__ */ new WeakMap<Type, Target>();

export function targetOf(type: Type): Target {
  let target = known.get(type);
  if (!target) {
    const { mapping } = notesOf(asType(type));
    target = { type, style: styleOf(type), mapping, hasRule: !!type.rule, kind: undefined, children: [] };
    known.set(type, target);
  }
  return target;
}

function childrenOf({ type, style, children }: Target, fields?: Fields, id = 0): Children {
  if (!children[id]) {
    const types = fields?.fields ?? childTypes(type);
    const targets = types.map(targetOf);
    const weight = fields ? fieldsWeight(fields) : style === "list" ? elementWeight(types[0]) : types.length;
    children[id] = { targets, weight };
  }
  return children[id];
}

/**
 * Writes a value, and gives its kind. A member of an array or map is written without its kind: the first member
 * settles it, and it is `declared` for the others.
 */
export function writeTyped(
  writer: TypedWriter,
  target: Target,
  given: unknown,
  depth: number,
  isMember?: boolean,
  declared?: Kind,
): Kind {
  const { type, mapping } = target;
  let value = mapping ? mapped(mapping, "encode", given) : given;
  let { kind } = target;
  if (
    kind?.dialect !== writer.dialect.name ||
    (typeof value === "object" && isPlaceholder(type, value)) ||
    (declared && declared !== kind)
  ) {
    if (writer.resolve) value = writer.resolve(type, value);
    kind = kindFor(writer.dialect, type, value, declared);
    if (kind.name === type.kind) target.kind = kind;
    if (type.kind === "Any") {
      writeValue(writer, value, isMember ? kind : undefined, depth);
      return kind;
    }
  }
  if (!isMember) writer.writeByte(kind.byte);
  if (!kind.isContainer) writeTypedLeaf(writer, target, kind, value);
  else if (kind.family === "tuple")
    writeFields(writer, type as Fields, childrenOf(target, type as Fields), value, depth);
  else if (kind.family === "enum") writeEnum(writer, target, value, depth);
  else writeMembers(writer, target, kind, value, depth);
  return kind;
}

/** Serves every address in turn, as each is copied to the payload at once. */
const nodeId = /* @__PURE__ */ new Uint8Array(NODE_ID_SIZE);

function writeTypedLeaf(writer: TypedWriter, { type, hasRule }: Target, kind: Kind, value: unknown): void {
  let scalar = value;
  const isStandIn = typeof value === "object" && isPlaceholder(type, value);
  if (isStandIn) scalar = value.value;
  else if (kind.family === "node" || kind.family === "address") scalar = readAddress(value, writer, nodeId);
  writeLeaf(writer, kind, scalar);
  if (kind.family === "blob") writer.weigh(BYTE_ARRAY_WEIGHT);
  if (hasRule || isStandIn) checkLeafRule(type, kind, scalar as Scalar);
}

function writeFields(
  writer: TypedWriter,
  { fieldNames }: Fields,
  { targets: fields, weight }: Children,
  value: unknown,
  depth: number,
): void {
  if (fieldNames) recordWith(fieldNames, value);
  else if (!Array.isArray(value) || value.length !== fields.length) {
    expected("INVALID_VALUE", `a list of ${fields.length}`, value);
  }
  writer.writeCount(fields.length, depth, weight);
  let step: PathStep = 0;
  try {
    for (let i = 0; i < fields.length; i++) {
      step = fieldNames ? fieldNames[i] : i;
      writeTyped(writer, fields[i], (value as Record<PathStep, unknown>)[step], depth + 1);
    }
  } catch (error) {
    throw within(error, step);
  }
}

function writeEnum(writer: TypedWriter, target: Target, value: unknown, depth: number): void {
  const parts = splitEnum(target.type as EnumType, value, target.style);
  const [variant, content] = parts;
  const children = childrenOf(target, variant, variant.id);
  const fields = children.targets;
  writer.writeByte(variant.id);
  try {
    if (variant.fieldNames || fields.length > 1) {
      writeFields(writer, variant, children, content, depth);
    } else {
      writer.writeCount(fields.length, depth, children.weight);
      if (fields.length) writeTyped(writer, fields[0], content, depth + 1);
      else if (content !== undefined) expected("INVALID_VALUE", `no value for ${variant.name}`, content);
    }
  } catch (error) {
    throw within(error, ...(parts.slice(2) as string[]));
  }
}

/** The members of a list, a Set or a Map. Those of a Map are `[key, value]` pairs. */
function membersOf(value: unknown, collection: string | undefined): readonly unknown[] {
  if (Array.isArray(value)) return value;
  // The tag, unlike `instanceof`, also knows a Map from another realm.
  if (collection && (value as Set<unknown>)?.[Symbol.toStringTag] === collection)
    return Array.from(value as Set<unknown>);
  return expected("INVALID_VALUE", `a ${collection ?? "list"}`, value);
}

function writeMembers(writer: TypedWriter, target: Target, kind: Kind, value: unknown, depth: number): void {
  const { type, style } = target;
  const { targets: sides, weight } = childrenOf(target);
  const [first, second] = sides;
  if (style === "bytes") {
    writeByteArray(writer, value, depth);
    checkRule(type, kind, (value as Uint8Array).length);
    checkByteRules(first.type, usualKind(writer.dialect, first.type), value as Uint8Array);
    return;
  }
  const members = membersOf(value, second ? "Map" : style === "set" ? "Set" : undefined);
  checkRule(type, kind, members.length);
  const kindsAt = writer.reserve(sides.length);
  writer.writeCount(members.length, depth, members.length * weight + (style === "list" ? 0 : TABLE_WEIGHT));

  // The strings of a Set or a Map differ already, and so do their bytes.
  const areDistinct = members !== value && first.type.kind === "String" && !first.mapping;
  const keys = style === "list" || areDistinct ? undefined : new KeySet();
  const kinds: (Kind | undefined)[] = [undefined, undefined];
  let i = 0;
  let side = "key";
  try {
    for (; i < members.length; i++) {
      const member = members[i] as unknown[];
      side = "key";
      if (second && !(Array.isArray(member) && member.length === 2))
        expected("INVALID_VALUE", "a pair, [key, value]", member);
      const start = writer.length;
      kinds[0] = writeTyped(writer, first, second ? member[0] : member, depth + 1, true, kinds[0]);
      keys?.add(writer.bytes, start, writer.length);
      side = "value";
      if (second) kinds[1] = writeTyped(writer, second, member[1], depth + 1, true, kinds[1]);
    }
  } catch (error) {
    throw second ? within(error, i, side) : within(error, i);
  }
  const noted = i ? undefined : kindsOfEmpty.get(value as object);
  let needsNote = false;
  sides.forEach(({ type }, at) => {
    const former = noted?.[at];
    const isUsable = former?.dialect === kind.dialect && kindFits(type, former);
    const { byte, name } = kinds[at] ?? (isUsable ? former : usualKind(writer.dialect, type));
    writer.bytes[kindsAt + at] = byte;
    needsNote ||= !i && name !== type.kind;
  });
  if (needsNote) writer.weigh(TABLE_WEIGHT);
}
