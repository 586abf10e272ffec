import { isBytes } from "../bytes/hex.js";
import type { Reader } from "../bytes/reader.js";
import { utf8Length } from "../bytes/text.js";
import { type Writer, writeText } from "../bytes/writer.js";
import { expected } from "../error.js";
import { expressions, type Kind } from "../kinds.js";
import type { Scalar } from "../value.js";
import { formatDecimal, writeDecimal } from "./decimal.js";
import { entityIndex, NODE_ID_SIZE } from "./entity.js";
import { handleLayout, integerAt, writeInteger } from "./integer.js";
import { readLocalId, writeLocalId } from "./local-id.js";

/** A Manifest's static Address, unlike a Reference, must be of a known entity. */
export function checkEntity(nodeId: Uint8Array, offset?: number): Uint8Array {
  if (entityIndex(nodeId[0]) < 0) expected("INVALID_ADDRESS", "a known entity byte", nodeId[0], offset);
  return nodeId;
}

/** Reads the body of any kind but the four containers, in the form that the value tree holds. */
export function readLeaf(reader: Reader, kind: Kind): Scalar {
  switch (kind.family) {
    case "string":
      return reader.readText(reader.readSize());
    case "integer":
    case "handle":
      return integerAt(reader.bytes, reader.take(kind.size), kind);
    case "decimal":
      return formatDecimal(integerAt(reader.bytes, reader.take(kind.size), kind) as bigint, kind);
    case "bool":
      return reader.readChoice(2, "a Bool") > 0;
    case "localId":
      return readLocalId(reader);
    case "expression":
      return expressions[reader.readChoice(2, "an Expression")];
    case "address":
      if (reader.readChoice(2, "the form of an Address")) return integerAt(reader.bytes, reader.take(4), handleLayout);
      return checkEntity(reader.readBytes(NODE_ID_SIZE), reader.offset - NODE_ID_SIZE);
    default:
      return reader.readBytes(kind.size);
  }
}

export function sizedBytes(value: unknown, size: number, kind: Kind): Uint8Array {
  if (isBytes(value) && value.length === size) return value;
  return expected("INVALID_VALUE", `${kind.name} as a Uint8Array of ${size}`, isBytes(value) ? value.length : value);
}

export function toBoolean(value: unknown): boolean {
  return typeof value === "boolean" ? value : expected("INVALID_VALUE", "true or false", value);
}

export function expressionIndex(value: unknown): number {
  const index = (expressions as readonly unknown[]).indexOf(value);
  return index >= 0 ? index : expected("INVALID_VALUE", expressions.join(" or "), value);
}

/** The inverse of `readLeaf`. It trusts nothing about `value`. */
export function writeLeaf(writer: Writer, kind: Kind, value: unknown): void {
  switch (kind.family) {
    case "string": {
      const length = utf8Length(value);
      writer.writeSize(length);
      writeText(writer, value as string, length);
      break;
    }
    case "integer":
    case "handle":
      writeInteger(writer, value, kind);
      break;
    case "decimal": {
      const at = writer.reserve(kind.size);
      writeDecimal(value, kind, writer.view, at);
      break;
    }
    case "bool":
      writer.writeByte(+toBoolean(value));
      break;
    case "localId":
      writeLocalId(writer, value);
      break;
    case "expression":
      writer.writeByte(expressionIndex(value));
      break;
    case "address":
      writer.writeByte(+(typeof value === "number"));
      if (typeof value === "number") writeInteger(writer, value, handleLayout);
      else writer.writeBytes(checkEntity(sizedBytes(value, NODE_ID_SIZE, kind)));
      break;
    default:
      writer.writeBytes(sizedBytes(value, kind.size, kind));
  }
}
