// Reading bytes against a type. A walker calls `open` at each value; that checks the value's header
// against its type and gives a Shape, which carries whatever the walker has prepared for such values.
// Shapes are made on first sight and then cached, so names are resolved and kinds compared only once.

import type { Reader } from "../src/bytes/reader.js";
import { type PathStep, rooted, within } from "../src/error.js";
import type { Kind } from "../src/kinds.js";
import { checkDepth } from "../src/limits.js";
import { entityByByte } from "../src/scalars/entity.js";
import { readLeaf } from "../src/scalars/leaf.js";
import {
  checkByteRules,
  checkFieldCount,
  checkKind,
  checkMemberKinds,
  checkRule,
  hasRule,
  variantOf,
} from "./match.js";
import { checkLeafRule } from "./measure.js";
import { anyType, asType, type Fields, type Type, type Variant } from "./type.js";

/** A place where a value of some type stands. */
export interface Slot<Form> {
  readonly plan: Plan<Form>;
  readonly type: Type;
  readonly fieldName: string | undefined;
  /** Directly inside an array or map, which declares the value's kind for it. */
  readonly isMember: boolean;
  readonly shapes: Map<number, Shape<Form>>;
  latest: Shape<Form> | undefined;
}

/** All that is known of a value from its place and its header, the size aside. */
export interface Header {
  readonly type: Type;
  readonly fieldName: string | undefined;
  readonly isMember: boolean;
  readonly kind: Kind;
  /** An enum's variant id; for a Manifest Address, 0 if static and 1 if named. */
  readonly choice: number;
  readonly variant: Variant | undefined;
  /** What the type says of a tuple's or a variant's fields. Under Any it says nothing. */
  readonly declared: Fields | undefined;
  /** The kinds that an array (one) or a map (two) declares, and the types that they fit. */
  readonly memberKinds: readonly Kind[];
  readonly memberTypes: readonly Type[];
  /** An Array of U8, whose content is read whole. */
  readonly isBytes: boolean;
}

export interface Shape<Form> {
  readonly key: number;
  readonly header: Header;
  readonly kind: Kind;
  readonly form: Form;
  /** One for each declared field or member kind. Use `fieldSlot` for fields. */
  readonly slots: readonly Slot<Form>[];
  readonly hasRule: boolean;
  /** The entity byte that passed the rule last. */
  passedByte: number;
}

/** One walker's cache of slots and shapes. It holds types weakly. */
export class Plan<Form> {
  readonly prepare: (header: Header) => Form;
  private readonly slots = new WeakMap<Type, Map<string | boolean, Slot<Form>>>();

  constructor(prepare: (header: Header) => Form) {
    this.prepare = prepare;
  }

  /** With only a type, the slot of a payload's root. */
  slot(type: Type, fieldName?: string, isMember = false): Slot<Form> {
    const known = this.slots.get(type) ?? new Map<string | boolean, Slot<Form>>();
    let slot = known.get(fieldName ?? isMember);
    if (slot) return slot;
    slot = { plan: this, type: asType(type), fieldName, isMember, shapes: new Map(), latest: undefined };
    // Sharing keeps a recursive type's cache finite. A well-known type is never collected, so it must
    // not gather the field names of every schema that has used it.
    if (!fieldName || !type.wellKnownId) this.slots.set(type, known.set(fieldName ?? isMember, slot));
    return slot;
  }
}

/** Checks the kinds and the variant of a header against the slot's type. */
function makeShape<Form>(
  slot: Slot<Form>,
  key: number,
  kind: Kind,
  choice: number,
  memberKinds: Kind[],
  start: number | undefined,
): Shape<Form> {
  const { plan, type, fieldName, isMember } = slot;
  const variant = type.kind === "Enum" ? variantOf(type, choice, start) : undefined;
  const declared = type.kind === "Tuple" ? type : variant;
  const memberTypes = checkMemberKinds(type, memberKinds, start);
  const isBytes = kind.family === "array" && memberKinds[0].name === "U8";
  const header = { type, fieldName, isMember, kind, choice, variant, declared, memberKinds, memberTypes, isBytes };

  let slots = memberTypes.map((member) => plan.slot(member, undefined, true));
  if (kind.family === "tuple" || kind.family === "enum") {
    slots = (declared?.fields ?? [anyType]).map((field, i) => plan.slot(field, declared?.fieldNames?.[i]));
  }
  const ruled = hasRule(type, kind) || (isBytes && memberTypes[0].rule !== undefined);
  const shape = { key, header, kind, form: plan.prepare(header), slots, hasRule: ruled, passedByte: -1 };
  slot.shapes.set(key, shape);
  return shape;
}

/**
 * Reads and checks a value's header. `memberKind` is the kind that its array or map has declared.
 * After it the reader stands at a leaf's body, or at a container's content with the size in `count`.
 */
export function open<Form>(reader: Reader, slot: Slot<Form>, memberKind: Kind | undefined, depth: number): Shape<Form> {
  const start = reader.offset;
  const kind = memberKind ?? reader.readKind();
  const { latest } = slot;
  // Most values are leaves of the kind that their slot saw last.
  const shape = latest !== undefined && latest.key === kind.key ? latest : findShape(reader, slot, kind, start);
  if (kind.isContainer) {
    const count = reader.readSize();
    reader.count = count;
    const { declared } = shape.header;
    if (declared) checkFieldCount(declared, count, start);
    checkDepth(depth, count, reader.maxDepth, reader.offset);
  }
  if (shape.hasRule) checkRules(reader, shape, start);
  return shape;
}

/** Reads what follows a kind in a header, up to the size. */
export function findShape<Form>(reader: Reader, slot: Slot<Form>, kind: Kind, start: number): Shape<Form> {
  if (slot.latest?.kind !== kind) checkKind(slot.type, kind, start);
  const { family } = kind;
  let choice = 0;
  if (family === "enum") choice = reader.readByte();
  else if (family === "address" && reader.bytes[reader.offset] === 1) choice = 1;
  const first = family === "array" || family === "map" ? reader.readKind() : undefined;
  return shapeOf(slot, kind, choice, first, family === "map" ? reader.readKind() : undefined, start);
}

/** The shape for a header whose kind fits the slot. `first` and `second` are the kinds of the members. */
export function shapeOf<Form>(
  slot: Slot<Form>,
  kind: Kind,
  choice: number,
  first?: Kind,
  second?: Kind,
  start?: number,
): Shape<Form> {
  let detail = kind.family === "enum" || kind.family === "address" ? choice + 1 : 0;
  if (first) detail = first.byte | ((second?.byte ?? 0) << 8);
  const key = kind.key | (detail << 10);
  if (slot.latest?.key === key) return slot.latest;
  slot.latest =
    slot.shapes.get(key) ??
    makeShape(
      slot,
      key,
      kind,
      choice,
      [first, second].filter((member) => member !== undefined),
      start,
    );
  return slot.latest;
}

/** Looks ahead at what the rule concerns, and leaves the reader where it was. */
function checkRules(reader: Reader, shape: Shape<unknown>, start: number): void {
  const { type, kind, isBytes, memberKinds, memberTypes } = shape.header;
  const { offset, bytes, count } = reader;
  if (kind.isContainer) {
    checkRule(type, kind, count, start);
    if (isBytes && memberTypes[0].rule) {
      checkByteRules(memberTypes[0], memberKinds[0], bytes.subarray(reader.take(count), reader.offset), offset);
    }
  } else if (kind.family === "node") {
    const entityByte = bytes[reader.take(kind.size)];
    if (entityByte !== shape.passedByte) checkRule(type, kind, entityByte, start);
    shape.passedByte = entityByte;
  } else if (kind.family === "address") {
    // Whoever reads it next refuses one that is cut short or of no known entity.
    if (bytes[offset] === 0 && entityByByte[bytes[offset + 1]]) checkRule(type, kind, bytes[offset + 1], start);
  } else {
    checkLeafRule(type, kind, readLeaf(reader, kind), start);
  }
  reader.offset = offset;
}

/** Under Any, one slot serves every field. */
export function fieldSlot<Form>({ slots }: Shape<Form>, index: number): Slot<Form> {
  return slots[slots.length > 1 ? index : 0];
}

/** The path from a container to its child. A map's children are its keys and values in turn. */
export function stepsTo(
  { kind, declared, variant }: Pick<Header, "kind" | "declared" | "variant">,
  index: number,
): PathStep[] {
  if (kind.family === "array") return [index];
  if (kind.family === "map") return [index >> 1, index & 1 ? "value" : "key"];
  const field = declared?.fieldNames?.[index] ?? `${index}`;
  return variant ? [variant.name, field] : [field];
}

/** The same error, as seen from the container of the child that it came from. */
export function fromChild(
  error: unknown,
  header: Pick<Header, "kind" | "declared" | "variant">,
  index: number,
): unknown {
  return within(error, ...stepsTo(header, index));
}

/** Walks a whole payload: gives errors their root, and refuses bytes that are left over. */
export function walkPayload<Result>(reader: Reader, type: Type, walk: () => Result): Result {
  let result: Result;
  try {
    result = walk();
  } catch (error) {
    throw rooted(error, type.name);
  }
  reader.expectEnd();
  return result;
}
