import { type Bytes, isBytes } from "./bytes/hex.js";
import { Writer } from "./bytes/writer.js";
import { expected, within } from "./error.js";
import { type DialectInfo, dialectNamed, type Kind, kindNamed, kindOfValue } from "./kinds.js";
import { BYTE_ARRAY_WEIGHT, checkDepth, type LimitOptions, type ResolvedLimits, resolveLimits } from "./limits.js";
import { byteLayout, writeInteger } from "./scalars/integer.js";
import { writeLeaf } from "./scalars/leaf.js";
import type { Payload } from "./value.js";

/** A writer of one payload. Making one writes the prefix byte. */
export class PayloadWriter extends Writer {
  readonly dialect: DialectInfo;
  private readonly maxDepth: number;

  constructor(dialect: DialectInfo, limits: ResolvedLimits) {
    super(limits);
    this.dialect = dialect;
    this.maxDepth = limits.maxDepth ?? dialect.maxDepth;
    this.writeByte(dialect.prefix);
  }

  /** Writes the size of a container that is at `depth`, whose children count for `weight` together. */
  writeCount(count: number, depth: number, weight = count): void {
    checkDepth(depth, count, this.maxDepth);
    this.weigh(weight);
    this.writeSize(count);
  }

  writeKind(name: unknown): Kind {
    const kind = kindNamed(this.dialect, name);
    this.writeByte(kind.byte);
    return kind;
  }
}

/**
 * Writes a payload as bytes. The tree is checked as it is written, so it may be built by hand.
 *
 * @example
 * ```ts
 * encode({ dialect: "scrypto", value: v.tuple([v.u8(42)]) }); // 5c 21 01 07 2a
 * ```
 */
export function encode(payload: Payload, options?: LimitOptions): Bytes {
  if (!payload?.dialect) expected("INVALID_INPUT", "a payload, { dialect, value }", payload);
  return writePayload(payload, resolveLimits(options?.limits));
}

export function writePayload(payload: Payload, limits: ResolvedLimits): Bytes {
  const writer = new PayloadWriter(dialectNamed(payload.dialect), limits);
  try {
    writeValue(writer, payload.value, undefined, 1);
  } catch (error) {
    throw within(error);
  }
  return writer.finish();
}

export function asObject(value: unknown, wanted: string): Record<string, unknown> {
  return value && typeof value === "object"
    ? (value as Record<string, unknown>)
    : expected("INVALID_VALUE", wanted, value);
}

function asList(value: unknown, name: string): unknown[] {
  return Array.isArray(value) ? value : expected("INVALID_VALUE", `a list of ${name}`, value);
}

/** Writes a value, and its kind before it unless its container has declared one. */
export function writeValue(writer: PayloadWriter, tree: unknown, declared: Kind | undefined, depth: number): void {
  const value = asObject(tree, "a value with a kind");
  const name = value.kind;
  const kind = kindOfValue(writer.dialect, name, declared);
  if (!declared) writer.writeByte(kind.byte);
  switch (kind.family) {
    case "enum":
    case "tuple":
      if (name === "Enum") writeInteger(writer, value.variantId, byteLayout);
      writeList(writer, asList(value.fields, "fields"), undefined, depth);
      break;
    case "array":
      if (name === "Bytes") writeByteArray(writer, value.value, depth);
      else writeList(writer, asList(value.elements, "elements"), writer.writeKind(value.elementKind), depth);
      break;
    case "map":
      writeMap(writer, value, depth);
      break;
    default:
      writeLeaf(writer, kind, value.value);
      if (typeof value.value === "object") writer.weigh(BYTE_ARRAY_WEIGHT);
  }
}

export function writeByteArray(writer: PayloadWriter, bytes: unknown, depth: number): void {
  if (!isBytes(bytes)) expected("INVALID_VALUE", "a Uint8Array", bytes);
  writer.writeKind("U8");
  writer.writeCount(bytes.length, depth, BYTE_ARRAY_WEIGHT);
  writer.writeBytes(bytes);
}

function writeList(writer: PayloadWriter, values: unknown[], declared: Kind | undefined, depth: number): void {
  const count = values.length;
  // An Array of U8 is read as Bytes.
  writer.writeCount(count, depth, declared?.name === "U8" ? BYTE_ARRAY_WEIGHT : count);
  let i = 0;
  try {
    for (; i < count; i++) writeValue(writer, values[i], declared, depth + 1);
  } catch (error) {
    throw within(error, declared ? i : `${i}`);
  }
}

function writeMap(writer: PayloadWriter, map: Record<string, unknown>, depth: number): void {
  const keyKind = writer.writeKind(map.keyKind);
  const valueKind = writer.writeKind(map.valueKind);
  const entries = asList(map.entries, "entries");
  writer.writeCount(entries.length, depth, entries.length * 2);
  for (let i = 0; i < entries.length; i++) {
    let side = "key";
    try {
      const entry = asObject(entries[i], "an entry, { key, value }");
      writeValue(writer, entry.key, keyKind, depth + 1);
      side = "value";
      writeValue(writer, entry.value, valueKind, depth + 1);
    } catch (error) {
      throw within(error, i, side);
    }
  }
}
