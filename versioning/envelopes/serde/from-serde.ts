// From serde's data to SBOR bytes, and from those to a typed value. An error's path is the way into that value.

import { decodeTyped, settingsOf } from "../../../codecs/core/payload.js";
import { TypedWriter } from "../../../codecs/core/state.js";
import { kindOfAddress } from "../../../codecs/kinds/address.js";
import { variantNamed } from "../../../codecs/kinds/enum.js";
import { definitionFor } from "../../../codecs/kinds/from.js";
import { checkVersion } from "../../../codecs/version.js";
import { usualKind } from "../../../renderers/json/plain.js";
import { checkRule } from "../../../schema/match.js";
import { checkLeafRule } from "../../../schema/measure.js";
import { childTypes, type EnumType, type Fields, type Type } from "../../../schema/type.js";
import { isBytes, toHex } from "../../../src/bytes/hex.js";
import { repeatedKey } from "../../../src/bytes/key-set.js";
import { decode } from "../../../src/decode.js";
import { writeValue } from "../../../src/encode.js";
import { describe, expected, fail, mismatch, type PathStep, rooted, SborError, within } from "../../../src/error.js";
import { type Kind, kindOfValue } from "../../../src/kinds.js";
import { uncounted } from "../../../src/limits.js";
import { readAddress } from "../../../src/scalars/address.js";
import { parseInteger } from "../../../src/scalars/integer.js";
import { writeLeaf } from "../../../src/scalars/leaf.js";
import type { Scalar, Value } from "../../../src/value.js";
import { type Format, Group, isNewtype, roleOf, type SerdeOptions } from "./serde.js";

/** Where a value stands. */
interface Position {
  readonly depth: number;
  /** JSON writes an integer or a Bool that is a map's key as a string. */
  readonly isTextKey?: boolean;
  /** For a member, where its container declares its kind. The first member fills that byte in. */
  readonly kindAt?: number;
}

const VERSION_NAME = /^V\d+$/;

function isList(data: unknown): data is Group {
  return data instanceof Group && !data.isMap;
}

function refuse(wanted: string, data: unknown): never {
  return mismatch("INVALID_ENVELOPE", wanted, isList(data) ? `a list of ${data.length}` : describe(data));
}

function asList(data: unknown, length?: number): Group {
  if (isList(data) && (length ?? data.length) === data.length) return data;
  return refuse(length === undefined ? "a list" : `a list of ${length}`, data);
}

function scalarOf(kind: Kind, data: unknown, isTextKey: boolean | undefined, format: Format): unknown {
  if (isTextKey && kind.family === "bool" && (data === "true" || data === "false")) return data === "true";
  if (kind.family !== "integer") return data;
  // With `storeAsString`, json-bigint gives a number of more than 15 characters as its text.
  const isLongText = format === "json" && typeof data === "string" && data.length > 15;
  if (isTextKey || isLongText) return parseInteger(data as string, kind);
  if (kind.size < 16 || !isBytes(data) || data.length !== 16) return data;
  const bits = BigInt(`0x${toHex(data)}`);
  return kind.signed ? BigInt.asIntN(128, bits) : bits;
}

/** With `ignoreUnknown`, a field that the type lacks is passed over, as serde does unless told otherwise. */
export function fromSerde(
  root: Type,
  rootData: unknown,
  options: SerdeOptions | undefined,
  format: Format,
  ignoreUnknown: boolean,
): unknown {
  const settings = settingsOf(options);
  // The typed reader counts the values at the end; until then they are only bytes.
  const writer = new TypedWriter({ ...settings, limits: uncounted(settings.limits) });
  const { dialect } = writer;

  const child = (type: Type, data: unknown, place: Position, ...steps: PathStep[]) => {
    try {
      value(type, data, place);
    } catch (error) {
      throw within(error, ...steps);
    }
  };

  const treeOf = (data: unknown, { kindAt }: Position): Value => {
    // Release 0.2 stored a U8 in a list of Any as a bare number.
    if (kindAt && typeof data === "number") return { kind: "U8", value: data };
    if (typeof data !== "string") expected("INVALID_ENVELOPE", "a payload's hex", data);
    return decode(data, settings).value;
  };

  const value = (type: Type, data: unknown, place: Position): void => {
    const { depth, kindAt } = place;
    const tree = type.kind === "Any" ? treeOf(data, place) : undefined;
    const declared = kindAt ? dialect.byByte[writer.bytes[kindAt]] : undefined;
    const isAddress = type.kind === "Reference" || type.kind === "Own";
    const kind = isAddress
      ? kindOfAddress(dialect, type, data, declared)
      : kindOfValue(dialect, (tree ?? type).kind, declared);
    if (kindAt) writer.bytes[kindAt] = kind.byte;
    else writer.writeByte(kind.byte);

    if (tree) writeValue(writer, tree, kind, depth);
    else if (type.kind === "Enum") variant(type, data, place);
    else if (type.kind === "Tuple" && isNewtype(type)) soleField(type, data, place, 0);
    else if (type.kind === "Tuple") fields(type, data, depth, data === null);
    else if (kind.isContainer) members(type, kind, data, depth);
    else {
      const scalar = isAddress ? readAddress(data, writer) : scalarOf(kind, data, place.isTextKey, format);
      writeLeaf(writer, kind, scalar);
      checkLeafRule(type, kind, scalar as Scalar);
    }
  };

  /** The content of a newtype or of a variant, which takes no level of the data. */
  const soleField = ({ fields }: Fields, data: unknown, { depth, isTextKey }: Position, ...steps: PathStep[]) => {
    writer.writeCount(1, depth);
    child(fields[0], data, { depth: depth + 1, isTextKey: isTextKey === true }, ...steps);
  };

  /** Like serde, this takes a struct by name or by position, and a missing Option as None. */
  const fields = ({ fields, fieldNames }: Fields, data: unknown, depth: number, isUnit = false) => {
    writer.writeCount(fields.length, depth);
    if (isUnit && fields.length === 0) return;
    const named = fieldNames && data instanceof Group && data.isMap ? byName(fieldNames, data) : undefined;
    const list = named ? undefined : asList(data, fields.length);
    const place = { depth: depth + 1 };
    fields.forEach((field, i) => {
      const step = fieldNames?.[i] ?? i;
      const item = list ? list.next() : named?.get(step);
      if (item === undefined && roleOf(field) !== "option") fail("INVALID_ENVELOPE", `the field ${step} is missing`);
      child(field, item ?? null, place, step);
    });
  };

  const byName = (names: readonly unknown[], map: Group) => {
    const named = new Map<unknown, unknown>();
    for (let i = 0; i < map.length; i++) {
      const key = map.next();
      if (named.has(key)) repeatedKey();
      if (names.includes(key)) named.set(key, map.next());
      else if (ignoreUnknown) map.skip();
      else fail("INVALID_ENVELOPE", `the type has no field ${describe(key)}`);
    }
    return named;
  };

  const variant = (type: EnumType, data: unknown, place: Position) => {
    const role = roleOf(type);
    const isTagged = role !== "option" && data instanceof Group && data.isMap && data.length === 1;
    if (typeof role === "object" && role.untagged && !(isTagged && VERSION_NAME.test(String(data.peek())))) {
      writer.writeByte(role.untagged - 1);
      return soleField(variantNamed(type, `V${role.untagged}`), data, place, "content");
    }
    const name = role === "option" ? (data === null ? "None" : "Some") : isTagged ? data.next() : data;
    if (typeof name !== "string") refuse('a variant, "Name" or { "Name": … }', data);
    if (typeof role === "object" && VERSION_NAME.test(name)) checkVersion(type, Number(name.slice(1)));
    const chosen = variantNamed(type, name);
    writer.writeByte(chosen.id);
    const isUnit = chosen.fields.length === 0 && !chosen.fieldNames;
    if (role === "option") return isUnit ? writer.writeSize(0) : soleField(chosen, data, place);

    const content = isTagged ? data.next() : null;
    if (isUnit ? content !== null : !isTagged) {
      fail("INVALID_ENVELOPE", `the variant ${name} ${isUnit ? "takes no" : "needs"} content`);
    }
    try {
      if (chosen.fields.length === 1 && !chosen.fieldNames) soleField(chosen, content, place);
      else fields(chosen, content, place.depth, isUnit);
    } catch (error) {
      throw within(error, typeof role === "object" ? "content" : "value");
    }
  };

  const members = (type: Type, kind: Kind, data: unknown, depth: number) => {
    const types = childTypes(type);
    const isMap = kind.family === "map";
    // Rust writes `bin` for a field that is marked `serde_bytes`.
    const isBinary = isBytes(data) && !isMap && types[0].kind === "U8";
    const group = isBinary || (isMap && data instanceof Group) ? (data as Group) : asList(data);
    const kindAt = writer.length;
    for (const member of types) writer.writeByte(group.length ? 0 : usualKind(dialect, member).byte);
    checkRule(type, kind, group.length);
    writer.writeCount(group.length, depth);
    if (isBinary) {
      writer.bytes[kindAt] = usualKind(dialect, types[0]).byte;
      return writer.writeBytes(data);
    }
    const first = { depth: depth + 1, kindAt, isTextKey: group.isMap && format === "json" };
    const second = { depth: depth + 1, kindAt: kindAt + 1 };
    for (let i = 0; i < group.length; i++) {
      if (isMap) {
        const pair = group.isMap ? group : asList(group.next(), 2);
        child(types[0], pair.next(), first, i, "key");
        child(types[1], pair.next(), second, i, "value");
      } else {
        child(types[0], group.next(), first, i);
      }
    }
  };

  try {
    value(root, rootData, { depth: 1 });
  } catch (error) {
    throw rooted(error, root.name);
  }
  try {
    return decodeTyped(definitionFor(root), writer.finish(), { ...options, network: writer.network });
  } catch (error) {
    if (!(error instanceof SborError) || error.offset === undefined) throw error;
    // The offset is in bytes that the caller has never seen.
    const { code, reason, steps, setting } = error;
    throw new SborError(code, reason, { steps, root: root.name, setting });
  }
}
