import { checkLeafRule } from "../../../schema/measure.js";
import type { Shape } from "../../../schema/walk.js";
import { type Bytes, fromHex } from "../../../src/bytes/hex.js";
import { expected, fail } from "../../../src/error.js";
import { expressions, type Kind } from "../../../src/kinds.js";
import { readAddress } from "../../../src/scalars/address.js";
import { canonicalDecimal } from "../../../src/scalars/decimal.js";
import { handleLayout, type IntegerLayout, parseInteger, toInteger } from "../../../src/scalars/integer.js";
import { checkEntity, expressionIndex, sizedBytes, toBoolean } from "../../../src/scalars/leaf.js";
import { canonicalLocalId } from "../../../src/scalars/local-id.js";
import type { Scalar } from "../../../src/value.js";
import { digitsOf } from "../objects.js";
import type { Reading } from "./reading.js";

/** Every mode takes an integer as a string or as a bare number. */
export function integerFromJson(json: unknown, layout: IntegerLayout): number | bigint {
  const text = typeof json === "string" ? json : digitsOf(json);
  return text === undefined ? toInteger(json, layout) : parseInteger(text, layout);
}

/** A double keeps any 15 significant digits, so a number that needs more may not be the one that was written. */
function exactText(number: number): string {
  if (!Number.isSafeInteger(number) && (Number.isInteger(number) || +number.toPrecision(15) !== number)) {
    fail("INVALID_DECIMAL", `the number ${number} may have lost digits; give the decimal as a string`);
  }
  return `${number}`.replace(
    /(\d)\.?(\d*)e-(\d+)/,
    (_, first, rest, places) => "0.".padEnd(+places + 1, "0") + first + rest,
  );
}

function decimalText(json: unknown): unknown {
  if (typeof json === "bigint" && BigInt.asIntN(256, json) === json) return `${json}`;
  return typeof json === "number" ? exactText(json) : (digitsOf(json) ?? json);
}

function scalarFromJson(reading: Reading, json: unknown, kind: Kind, nodeId?: Bytes): Scalar {
  switch (kind.family) {
    case "string":
      return reading.holdText(json);
    case "integer":
    case "handle":
      return integerFromJson(json, kind);
    case "decimal":
      return canonicalDecimal(decimalText(json), kind);
    case "bool":
      return toBoolean(json);
    case "localId": {
      const id = canonicalLocalId(json);
      reading.framing += id[0] === "#" ? 9 : id[0] === "{" ? 33 : id[0] === "<" ? id.length : id.length / 2 + 1;
      return id;
    }
    case "node":
      return readAddress(json, reading, nodeId);
    case "address":
      reading.framing += 5;
      if (typeof json !== "string" || /^\d{1,59}$/.test(json)) return integerFromJson(json, handleLayout);
      reading.framing += 26;
      return checkEntity(readAddress(json, reading, nodeId));
    case "expression":
      return expressions[expressionIndex(json)];
    default:
      if (typeof json !== "string") expected("INVALID_VALUE", `${kind.name} as hex`, json);
      return sizedBytes(fromHex(json), kind.size, kind);
  }
}

/** A leaf as the value tree holds it. An address is read into `nodeId`, if that is given. */
export function readScalar(reading: Reading, json: unknown, shape: Shape<unknown>, nodeId?: Bytes): Scalar {
  const { kind } = shape;
  const value = scalarFromJson(reading, json, kind, nodeId);
  reading.framing += kind.size;
  const entityByte = kind.family === "node" ? (value as Uint8Array)[0] : -2;
  if (shape.hasRule && entityByte !== shape.passedByte) {
    checkLeafRule(shape.header.type, kind, value);
    if (entityByte >= 0) shape.passedByte = entityByte;
  }
  return value;
}
