// What a Manifest holds in place of an address, an Own, a list of Owns or bytes, as `{ kind, value }`.

import { checkKind, checkRule } from "../../schema/match.js";
import type { Type } from "../../schema/type.js";
import { expected } from "../../src/error.js";
import { type DialectInfo, expressions, type Kind, kindOfValue } from "../../src/kinds.js";
import { BYTE_ARRAY_WEIGHT } from "../../src/limits.js";
import { expressionIndex, sizedBytes } from "../../src/scalars/leaf.js";
import { type Definition, isRecord } from "../core/definition.js";

export function isPlaceholder(value: unknown): value is { kind: unknown; value: unknown } {
  return isRecord(value) && "kind" in value;
}

export function placeholderKind(dialect: DialectInfo, type: Type, name: unknown, declared: Kind | undefined): Kind {
  const kind = kindOfValue(dialect, name, declared);
  if (kind.name === type.kind) expected("INVALID_VALUE", "a Manifest placeholder", kind.name);
  checkKind(type, kind);
  return kind;
}

// The list reads and writes the `kind` of these two, and they have only the `value`.

export const blob: Definition["listPlaceholder"] = () => ({
  read: (reader, kind) => reader.readBytes(kind.size),
  write(writer, hash, _depth, kind) {
    const { size, byte } = kind as Kind;
    writer.writeBytes(sizedBytes(hash, size, kind as Kind));
    writer.weigh(BYTE_ARRAY_WEIGHT);
    return byte;
  },
});

export const expression: Definition["listPlaceholder"] = (list) => ({
  read(reader, kind, _depth, start) {
    const index = reader.readChoice(2, "an Expression");
    checkRule(list, kind, index, start);
    return expressions[index];
  },
  write(writer, name, _depth, kind) {
    const index = expressionIndex(name);
    writer.writeByte(index);
    checkRule(list, kind as Kind, index);
    return (kind as Kind).byte;
  },
});
