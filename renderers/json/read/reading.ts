// What the readers of the three modes share: the state of one call, and the containers. A mode says
// only how to find a value's kind and content.

import { checkByteRules, checkFieldCount, checkMemberKinds, checkRule } from "../../../schema/match.js";
import { anyType, asType, type Fields, type Type, type Variant } from "../../../schema/type.js";
import { fromChild } from "../../../schema/walk.js";
import { fromHex } from "../../../src/bytes/hex.js";
import { expected, rooted } from "../../../src/error.js";
import { type Dialect, type DialectInfo, dialectNamed, type Kind, kindNamed } from "../../../src/kinds.js";
import {
  BYTE_ARRAY_WEIGHT,
  checkDepth,
  exceeded,
  type LimitOptions,
  optionsOf,
  type ResolvedLimits,
  resolveLimits,
} from "../../../src/limits.js";
import type { NetworkScope } from "../../../src/scalars/address.js";
import { type Network, networkId } from "../../../src/scalars/network.js";
import type { Payload, Value } from "../../../src/value.js";
import type { Mode } from "../json-types.js";
import { isObject } from "../objects.js";
import { modeNamed } from "../write/form.js";

/** Options of `fromJson` and `fromJsonString`. */
export interface FromJsonOptions extends LimitOptions {
  /** Default: `"programmatic"`. */
  mode?: Mode | undefined;
  /** Checks the value, and supplies the kinds that Model and Natural leave out. */
  type?: Type | undefined;
  /** Default: `"scrypto"`. */
  dialect?: Dialect | undefined;
  /** Refuses an address of any other network. Without it, the addresses must agree with each other. */
  network?: Network | undefined;
}

/** Reads one value. `memberKind` is the kind that its array or map has declared. */
export type ReadValue = (
  reading: Reading,
  json: unknown,
  type: Type,
  memberKind: Kind | undefined,
  fieldName: string | undefined,
  depth: number,
) => Value;

export class Reading implements NetworkScope {
  readonly mode: Mode;
  readonly type: Type;
  readonly dialect: DialectInfo;
  readonly limits: ResolvedLimits;
  readonly readValue: ReadValue;
  network: number | undefined;
  private valuesHeld = 0;
  private bytesHeld = 0;

  constructor(readValue: ReadValue, given: FromJsonOptions | undefined) {
    const options = optionsOf(given);
    this.mode = modeNamed(options.mode);
    this.type = asType(options.type ?? anyType);
    this.dialect = dialectNamed(options.dialect ?? "scrypto");
    this.limits = resolveLimits(options.limits);
    this.readValue = readValue;
    this.network = networkId(options.network);
  }

  readPayload(json: unknown): Payload {
    try {
      return { dialect: this.dialect.name, value: this.readValue(this, json, this.type, undefined, undefined, 1) };
    } catch (error) {
      throw rooted(error, this.type.name);
    }
  }

  /** Counts a container's children against the limits, which also ends the walk of a cyclic object. */
  holdValues(count: number, depth: number, weight = count): void {
    checkDepth(depth, count, this.limits.maxDepth ?? this.dialect.maxDepth);
    this.valuesHeld += weight;
    if (this.valuesHeld > this.limits.maxValues) exceeded("maxValues", this.limits);
  }

  holdBytes(count: number): void {
    this.bytesHeld += count;
    if (this.bytesHeld > this.limits.maxPayloadBytes) exceeded("maxPayloadBytes", this.limits);
  }
}

export function asList(json: unknown, subject: string): unknown[] {
  return Array.isArray(json) ? json : expected("INVALID_JSON", `a list of ${subject}`, json);
}

/** `declared` is the tuple or variant that the fields must fit, if the type is not Any. */
export function readFields(
  reading: Reading,
  list: unknown[],
  kind: Kind,
  declared: Fields | Variant | undefined,
  depth: number,
): Value[] {
  if (declared) checkFieldCount(declared, list.length);
  reading.holdValues(list.length, depth);
  const fields = new Array<Value>(list.length);
  let i = 0;
  try {
    for (; i < fields.length; i++) {
      const type = declared ? declared.fields[i] : anyType;
      fields[i] = reading.readValue(reading, list[i], type, undefined, declared?.fieldNames?.[i], depth + 1);
    }
  } catch (error) {
    throw fromChild(error, { kind, declared, variant: declared && "id" in declared ? declared : undefined }, i);
  }
  return fields;
}

/** Reads the children of an array, or of a map, whose children are its keys and values in turn. */
function readMembers(reading: Reading, list: unknown[], type: Type, kind: Kind, kinds: Kind[], depth: number): Value[] {
  const types = checkMemberKinds(type, kinds);
  checkRule(type, kind, list.length / kinds.length);
  reading.holdValues(list.length, depth);
  const members = new Array<Value>(list.length);
  let i = 0;
  try {
    for (; i < members.length; i++) {
      const side = i & (kinds.length - 1);
      members[i] = reading.readValue(reading, list[i], types[side], kinds[side], undefined, depth + 1);
    }
  } catch (error) {
    throw fromChild(error, { kind, declared: undefined, variant: undefined }, i);
  }
  return members;
}

export function readArray(
  reading: Reading,
  list: unknown[],
  type: Type,
  kind: Kind,
  element: Kind,
  depth: number,
): Value {
  const elements = readMembers(reading, list, type, kind, [element], depth);
  if (element.name !== "U8") return { kind: "Array", elementKind: element.name, elements };
  reading.holdValues(0, depth, BYTE_ARRAY_WEIGHT);
  return { kind: "Bytes", value: Uint8Array.from(elements, (byte) => (byte as { value: number }).value) };
}

export function readByteArray(reading: Reading, hex: unknown, type: Type, kind: Kind, depth: number): Value {
  if (typeof hex !== "string") expected("INVALID_JSON", "hex to be a string", hex);
  const byteKind = kindNamed(reading.dialect, "U8");
  const [element] = checkMemberKinds(type, [byteKind]);
  reading.holdBytes(hex.length >> 1);
  const value = fromHex(hex);
  reading.holdValues(value.length, depth, BYTE_ARRAY_WEIGHT);
  checkRule(type, kind, value.length);
  checkByteRules(element, byteKind, value);
  return { kind: "Bytes", value };
}

/** Turns a list of `{ key, value }` into keys and values in turn. */
export function flattenEntries(reading: Reading, json: unknown): unknown[] {
  const entries = asList(json, "entries");
  if (entries.length > reading.limits.maxValues) exceeded("maxValues", reading.limits);
  const list: unknown[] = [];
  for (const entry of entries) {
    if (!isObject(entry)) expected("INVALID_JSON", `entry ${list.length / 2} to be { key, value }`, entry);
    list.push(entry.key, entry.value);
  }
  return list;
}

export function readMap(
  reading: Reading,
  list: unknown[],
  type: Type,
  kind: Kind,
  kinds: Kind[],
  depth: number,
): Value {
  const members = readMembers(reading, list, type, kind, kinds, depth);
  const entries = [];
  for (let i = 0; i < members.length; i += 2) entries.push({ key: members[i], value: members[i + 1] });
  return { kind: "Map", keyKind: kinds[0].name, valueKind: kinds[1].name, entries };
}
