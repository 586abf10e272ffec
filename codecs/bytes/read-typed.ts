// From bytes to typed values. Each type is compiled to a closure once; its children are compiled
// when a value first reaches them, so long chains and cycles of types need no recursion.

import { anyType, asType, type EnumType, type Type, type Variant } from "../../schema/type.js";
import { fromChild, open, Plan, type Shape } from "../../schema/walk.js";
import { KeySet, repeatedKey } from "../../src/bytes/key-set.js";
import { Reader } from "../../src/bytes/reader.js";
import { readValue } from "../../src/decode.js";
import type { Kind } from "../../src/kinds.js";
import { BYTE_ARRAY_WEIGHT, type ResolvedLimits, TABLE_WEIGHT } from "../../src/limits.js";
import { addressAt } from "../../src/scalars/address.js";
import { NODE_ID_SIZE } from "../../src/scalars/entity.js";
import { readLeaf } from "../../src/scalars/leaf.js";
import { numberTextAt } from "../../src/scalars/print-number.js";
import { bareSome, contentType, mapped, notesOf, styleOf, wrapsSome } from "../define/style.js";
import { checkVersion, isTagged, peekVersion, type ReadState, type Versioning } from "../define/version.js";
import { elementWeight, fieldsWeight } from "../define/weight.js";
import { noteKinds } from "./members.js";
import { checkUpgradedKeys } from "./upgraded-keys.js";

export class TypedReader extends Reader implements ReadState {
  readonly network: number | undefined;
  upgrade: boolean;
  readonly context: unknown;
  defaultNetwork: number | undefined = undefined;
  upgraded = 0;

  constructor(
    bytes: Uint8Array,
    limits: ResolvedLimits,
    network: number | undefined,
    upgrade: boolean,
    context: unknown,
  ) {
    super(bytes, limits);
    this.network = network;
    this.upgrade = upgrade;
    this.context = context;
  }
}

/** Reads a value, and its kind first unless its container has declared one. */
type Read = (reader: TypedReader, declared: Kind | undefined, depth: number) => unknown;

interface Form {
  /** The type and the reader of each field or member. */
  readonly types: readonly Type[];
  readonly reads: readonly Read[];
  /** What all the fields count towards `maxValues`, or else each element of a list. */
  readonly weight: number;
  /** While an object with a struct's keys lives, V8 keeps others like it compact; else a wide one is a hash table. */
  readonly sample: object | undefined;
}

/** Stands in a container's type for a member that may be untagged, whose declared kind is then not Enum. */
type StandIn = Type & { readonly member?: Type };

function lenient(member: Type): StandIn {
  return (styleOf(asType(member)) as Versioning | undefined)?.untagged ? { kind: "Any", member } : member;
}

const plan = /* @__PURE__ */ new Plan<Form>(({ declared, memberTypes }) => {
  const types = declared?.fields ?? memberTypes.map((type: StandIn) => type.member ?? type);
  return {
    types,
    reads: types.map(readerOfType),
    weight: declared ? fieldsWeight(declared) : elementWeight(types[0] ?? anyType),
    sample: declared?.fieldNames && Object.fromEntries(declared.fieldNames.map((name) => [name, null])),
  };
});

const compiled = /* @__PURE__ */ new WeakMap<Type, Read>();

export function readerOfType(type: Type): Read {
  let read = compiled.get(type);
  if (!read) {
    const { mapping } = notesOf(asType(type));
    const readUsual = compile(type);
    read = mapping
      ? (reader, declared, depth) => mapped(mapping, "decode", readUsual(reader, declared, depth))
      : readUsual;
    compiled.set(type, read);
  }
  return read;
}

function compile(type: Type): Read {
  const slot = plan.slot(
    type.kind === "Array"
      ? { ...type, element: lenient(type.element) }
      : type.kind === "Map"
        ? { ...type, key: lenient(type.key), value: lenient(type.value) }
        : type,
  );
  const style = styleOf(type);
  switch (type.kind) {
    case "Any":
      return (reader, declared, depth) => readValue(reader, declared ?? reader.readKind(), depth);
    case "String":
      return (reader, declared, depth) => {
        open(reader, slot, declared, depth);
        return reader.readText(reader.readSize());
      };
    case "Decimal":
    case "PreciseDecimal":
      return (reader, declared, depth) => {
        const { kind } = open(reader, slot, declared, depth);
        return numberTextAt(reader.bytes, reader.take(kind.size), kind);
      };
    case "Tuple":
      return (reader, declared, depth) => readFields(reader, open(reader, slot, declared, depth), depth);
    case "Map":
      return (reader, declared, depth) => readKeyed(reader, open(reader, slot, declared, depth), depth);
    case "Array":
      return (reader, declared, depth) => {
        const shape = open(reader, slot, declared, depth);
        if (!shape.kind.isContainer) return readTypedLeaf(reader, shape.kind);
        if (style === "bytes") return reader.readBytes(reader.count);
        return (style === "set" ? readKeyed : readList)(reader, shape, depth);
      };
    case "Enum": {
      if (typeof style === "object") return compileVersioned(type, style);
      const isOption = style === "option";
      const isBare = isOption && !wrapsSome(type);
      return (reader, declared, depth) => {
        const shape = open(reader, slot, declared, depth);
        const variant = shape.header.variant as Variant;
        if (reader.count === 0 && !variant.fieldNames) return isOption ? null : { variant: variant.name };
        const value = readContent(reader, shape, depth);
        return isBare ? bareSome(value) : { variant: variant.name, value };
      };
    }
    case "Reference":
    case "Own":
      return (reader, declared, depth) => readTypedLeaf(reader, open(reader, slot, declared, depth).kind);
    default:
      return (reader, declared, depth) => readLeaf(reader, open(reader, slot, declared, depth).kind);
  }
}

function compileVersioned(type: EnumType, versioning: Versioning): Read {
  const slot = plan.slot(type);
  return (reader, declared, depth) => {
    const { untagged } = versioning;
    if (untagged && !isTagged(reader, declared)) {
      return versioning.read(untagged, reader, depth, () =>
        readerOfType(contentType(type, untagged))(reader, declared, depth),
      );
    }
    const version = checkVersion(type, peekVersion(reader, type, declared), reader.offset);
    return versioning.read(version, reader, depth, () =>
      readContent(reader, open(reader, slot, declared, depth), depth),
    );
  };
}

function readTypedLeaf(reader: TypedReader, kind: Kind): unknown {
  const network = reader.network ?? reader.defaultNetwork;
  if (kind.family === "node") return addressAt(reader.bytes, reader.take(NODE_ID_SIZE), network);
  // A static Address is kept as text, so its bytes do not count.
  if (kind.family === "address" && reader.bytes[reader.offset] === 0) reader.weigh(-BYTE_ARRAY_WEIGHT);
  const value = readLeaf(reader, kind);
  switch (kind.family) {
    case "address":
      return typeof value === "object" ? addressAt(value, 0, network) : { kind: kind.name, value };
    case "handle":
    case "expression":
    case "blob":
      return { kind: kind.name, value };
    default:
      return value;
  }
}

function readFields(reader: TypedReader, { header, form }: Shape<Form>, depth: number): unknown {
  const { reads } = form;
  const names = header.declared?.fieldNames;
  reader.weigh(form.weight);
  const fields = (names ? {} : new Array(reads.length)) as Record<string, unknown>;
  let i = 0;
  try {
    // A valid field name starts with a letter, so it is never `__proto__`.
    for (; i < reads.length; i++) fields[names ? names[i] : i] = reads[i](reader, undefined, depth + 1);
  } catch (error) {
    throw fromChild(error, header, i);
  }
  return fields;
}

/** A variant's fields, of which a single one without a name is not wrapped. */
function readContent(reader: TypedReader, shape: Shape<Form>, depth: number): unknown {
  const { reads, weight } = shape.form;
  if (shape.header.declared?.fieldNames || reads.length !== 1) return readFields(reader, shape, depth);
  reader.weigh(weight);
  try {
    return reads[0](reader, undefined, depth + 1);
  } catch (error) {
    throw fromChild(error, shape.header, 0);
  }
}

function readList(reader: TypedReader, { header, form }: Shape<Form>, depth: number): unknown {
  const { count } = reader;
  const list = new Array(reader.hold(count, form.weight));
  const read = form.reads[0];
  const kind = header.memberKinds[0];
  let i = 0;
  try {
    for (; i < count; i++) list[i] = read(reader, kind, depth + 1);
  } catch (error) {
    throw fromChild(error, header, i);
  }
  return count ? list : noteKinds(reader, list, { ...header, memberTypes: form.types });
}

/** Reads a Map, or a Set, whose members are keys without values. */
function readKeyed(reader: TypedReader, { header, form: { types, reads } }: Shape<Form>, depth: number): unknown {
  const { count } = reader;
  const kinds = header.memberKinds;
  reader.hold(count, kinds.length);
  reader.weigh(TABLE_WEIGHT);
  const map = kinds.length === 2 ? new Map() : undefined;
  const keyed = map ?? new Set();
  let objectKeys: KeySet | undefined;
  let isChanged = false;
  let child = 0;
  try {
    for (let i = 0; i < count; i++) {
      const { offset: start, upgraded } = reader;
      child = i * kinds.length;
      const key = reads[0](reader, kinds[0], depth + 1);
      isChanged ||= reader.upgraded !== upgraded;
      if (typeof key === "object" || isChanged) {
        objectKeys ??= new KeySet();
        objectKeys.add(reader.bytes, start, reader.offset, start);
      }
      if (map) {
        child++;
        map.set(key, reads[1](reader, kinds[1], depth + 1));
        child--;
      } else {
        (keyed as Set<unknown>).add(key);
      }
      // Keys that are not objects are equal exactly when their bytes are.
      if (keyed.size === i && !isChanged) repeatedKey(start);
    }
  } catch (error) {
    throw fromChild(error, header, child);
  }
  if (isChanged) checkUpgradedKeys(reader, types[0], keyed.keys(), count);
  return count ? keyed : noteKinds(reader, keyed, { ...header, memberTypes: types });
}
