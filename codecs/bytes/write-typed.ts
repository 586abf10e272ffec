// From typed values to bytes. Nothing about a value is trusted. An error's path is the way into the
// JavaScript value, such as `Order.side.value.price`, so that a form can show it beside its field.

import { checkByteRules, checkRule, kindFits, unknownVariant } from "../../schema/match.js";
import { checkLeafRule } from "../../schema/measure.js";
import {
  type ArrayType,
  childTypes,
  type EnumType,
  type Fields,
  type MapType,
  type Type,
  type Variant,
} from "../../schema/type.js";
import { PayloadWriter, writeByteArray, writeValue } from "../../src/encode.js";
import { describe, expected, type PathStep, SborError, within } from "../../src/error.js";
import { dialectNamed, type Kind } from "../../src/kinds.js";
import { readAddress } from "../../src/scalars/address.js";
import { writeLeaf } from "../../src/scalars/leaf.js";
import type { Scalar } from "../../src/value.js";
import { isRecord } from "../define/build-type.js";
import { styleOf, wrapsSome } from "../define/style.js";
import { checkVersion } from "../define/version.js";
import type { Context } from "../options.js";
import { isPlaceholder, kindFor, usualKind } from "./choose-kind.js";
import { checkNewKey, kindsOfEmpty } from "./members.js";

export class TypedWriter extends PayloadWriter {
  /** The network that was given, or else that of the first address. */
  network: number | undefined;

  constructor({ dialect, network, limits }: Context) {
    super(dialectNamed(dialect), limits);
    this.network = network;
  }
}

/** Writes a value, and its kind before it unless its container has declared one. */
export function writeTyped(
  writer: TypedWriter,
  type: Type,
  value: unknown,
  declared: Kind | undefined,
  depth: number,
): void {
  if (type.kind === "Any") {
    writeValue(writer, value, declared, depth);
    return;
  }
  const kind = kindFor(writer.dialect, type, value, declared);
  if (!declared) writer.writeByte(kind.byte);
  if (!kind.isContainer) writeTypedLeaf(writer, type, kind, value);
  else if (type.kind === "Tuple") writeFields(writer, type, value, depth);
  else if (type.kind === "Enum") writeEnum(writer, type, value, depth);
  else writeMembers(writer, type as ArrayType | MapType, kind, value, depth);
}

function writeTypedLeaf(writer: TypedWriter, type: Type, kind: Kind, value: unknown): void {
  let scalar = value;
  if (isPlaceholder(type, value)) scalar = value.value;
  else if (kind.family === "node" || kind.family === "address") scalar = readAddress(value, writer);
  writeLeaf(writer, kind, scalar);
  checkLeafRule(type, kind, scalar as Scalar);
}

/** Gives an object that has no keys but `names`. */
export function recordWith(names: readonly string[], value: unknown): Record<string, unknown> {
  if (!isRecord(value)) return expected("INVALID_VALUE", `an object, { ${names.slice(0, 8).join(", ")} }`, value);
  const unknown = Object.keys(value).find((key, i) => key !== names[i] && !names.includes(key));
  if (unknown === undefined) return value;
  throw new SborError("INVALID_VALUE", "the type has no such field", { steps: [unknown] });
}

function writeFields(writer: TypedWriter, { fields, fieldNames }: Fields, value: unknown, depth: number): void {
  if (fieldNames) recordWith(fieldNames, value);
  else if (!Array.isArray(value) || value.length !== fields.length) {
    expected("INVALID_VALUE", `a list of ${fields.length}`, value);
  }
  writer.writeCount(fields.length, depth);
  let step: PathStep = 0;
  try {
    for (let i = 0; i < fields.length; i++) {
      step = fieldNames ? fieldNames[i] : i;
      writeTyped(writer, fields[i], (value as Record<PathStep, unknown>)[step], undefined, depth + 1);
    }
  } catch (error) {
    throw within(error, step);
  }
}

export function variantNamed(type: EnumType, name: unknown): Variant {
  for (const variant of type.variants.values()) if (variant.name === name) return variant;
  return unknownVariant(type, describe(name));
}

/** The variant that a value of an enum, an Option or a versioned type stands for, and the way to its content. */
export function splitEnum(type: EnumType, value: unknown): [variant: Variant, content: unknown, ...steps: string[]] {
  const style = styleOf(type);
  if (typeof style === "object") {
    const [version, ...rest] = style.split(value);
    return [type.variants.get(checkVersion(type, version) - 1) as Variant, ...rest];
  }
  if (style === "option" && value === null) return [variantNamed(type, "None"), undefined];
  if (style === "option" && !wrapsSome(type)) return [variantNamed(type, "Some"), value];
  const tagged = recordWith(["variant", "value"], value);
  return [variantNamed(type, tagged.variant), tagged.value, "value"];
}

function writeEnum(writer: TypedWriter, type: EnumType, value: unknown, depth: number): void {
  const [variant, content, ...steps] = splitEnum(type, value);
  const { id, name, fields, fieldNames } = variant;
  writer.writeByte(id);
  try {
    if (fieldNames || fields.length > 1) {
      writeFields(writer, variant, content, depth);
    } else {
      writer.writeCount(fields.length, depth);
      if (fields.length) writeTyped(writer, fields[0], content, undefined, depth + 1);
      else if (content !== undefined) expected("INVALID_VALUE", `no value for ${name}`, content);
    }
  } catch (error) {
    throw within(error, ...steps);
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

function writeMembers(writer: TypedWriter, type: ArrayType | MapType, kind: Kind, value: unknown, depth: number): void {
  const types = childTypes(type);
  const style = styleOf(type);
  if (style === "bytes") {
    writeByteArray(writer, value, depth);
    checkRule(type, kind, (value as Uint8Array).length);
    checkByteRules(types[0], usualKind(writer.dialect, types[0]), value as Uint8Array);
    return;
  }
  const isMap = type.kind === "Map";
  const members = membersOf(value, isMap ? "Map" : style === "set" ? "Set" : undefined);
  checkRule(type, kind, members.length);
  const kindsAt = writer.reserve(types.length);
  writer.writeCount(members.length, depth);

  const noted = members.length ? undefined : kindsOfEmpty.get(value as object);
  const kinds: Kind[] = [];
  const keys = style === "list" ? undefined : new Set<string>();
  let i = 0;
  let side = 0;
  try {
    for (; i < members.length; i++) {
      const parts = isMap ? members[i] : [members[i]];
      side = 0;
      if (!Array.isArray(parts) || parts.length !== types.length)
        expected("INVALID_VALUE", "a pair, [key, value]", parts);
      for (; side < types.length; side++) {
        const start = writer.length;
        // The first member settles the kind for all.
        kinds[side] ??= kindFor(writer.dialect, types[side], parts[side]);
        writeTyped(writer, types[side], parts[side], kinds[side], depth + 1);
        if (keys && side === 0) checkNewKey(keys, writer.bytes, start, writer.length);
      }
    }
  } catch (error) {
    throw isMap ? within(error, i, side ? "value" : "key") : within(error, i);
  }
  types.forEach((member, side) => {
    const former = noted?.[side];
    const isUsable = former?.dialect === kind.dialect && kindFits(member, former);
    writer.bytes[kindsAt + side] = (kinds[side] ?? (isUsable ? former : usualKind(writer.dialect, member))).byte;
  });
}
