import { checkLeafRule } from "../../../schema/measure.js";
import type { Type } from "../../../schema/type.js";
import { fromHex } from "../../../src/bytes/hex.js";
import { utf8Length } from "../../../src/bytes/text.js";
import { expected, fail } from "../../../src/error.js";
import { expressions, type Kind } from "../../../src/kinds.js";
import { readAddress } from "../../../src/scalars/address.js";
import { canonicalDecimal } from "../../../src/scalars/decimal.js";
import { handleLayout, type IntegerLayout, parseInteger, toInteger } from "../../../src/scalars/integer.js";
import { checkEntity, expressionIndex, sizedBytes, toBoolean } from "../../../src/scalars/leaf.js";
import { canonicalLocalId } from "../../../src/scalars/local-id.js";
import type { Scalar, Value } from "../../../src/value.js";
import { LongFraction } from "../objects.js";
import type { Reading } from "./reading.js";

/** Every mode takes an integer as a string or as a bare number. */
export function integerFromJson(json: unknown, layout: IntegerLayout): number | bigint {
  if (json instanceof LongFraction) return parseInteger(json.text, layout);
  return typeof json === "string" ? parseInteger(json, layout) : toInteger(json, layout);
}

/** A double keeps any 15 significant digits, so a number that needs more may not be the one that was written. */
function exactText(number: number): string {
  const [mantissa, exponent] = Math.abs(number).toExponential().split("e");
  const digits = mantissa.replace(".", "");
  if (!Number.isSafeInteger(number) && (digits.length > 15 || Number.isInteger(number))) {
    fail("INVALID_DECIMAL", `the number ${number} may have lost digits; give the decimal as a string`);
  }
  return Number(exponent) < -6 ? `${number < 0 ? "-" : ""}0.${"0".repeat(-exponent - 1)}${digits}` : `${number}`;
}

export function decimalFromJson(json: unknown, kind: Kind): string {
  if (json instanceof LongFraction) return canonicalDecimal(json.text, kind);
  if (typeof json === "bigint" && BigInt.asIntN(256, json) === json) return canonicalDecimal(`${json}`, kind);
  return canonicalDecimal(typeof json === "number" ? exactText(json) : json, kind);
}

function scalarFromJson(reading: Reading, json: unknown, kind: Kind): Scalar {
  switch (kind.family) {
    case "string":
      reading.holdBytes(utf8Length(json));
      return json as string;
    case "integer":
    case "handle":
      return integerFromJson(json, kind);
    case "decimal":
      return decimalFromJson(json, kind);
    case "bool":
      return toBoolean(json);
    case "localId":
      return canonicalLocalId(json);
    case "node":
      return readAddress(json, reading);
    case "address":
      if (typeof json !== "string" || /^\d{1,59}$/.test(json)) return integerFromJson(json, handleLayout);
      return checkEntity(readAddress(json, reading));
    case "expression":
      return expressions[expressionIndex(json)];
    default:
      if (typeof json !== "string") expected("INVALID_VALUE", `${kind.name} as hex`, json);
      return sizedBytes(fromHex(json), kind.size, kind);
  }
}

export function readJsonLeaf(reading: Reading, json: unknown, type: Type, kind: Kind): Value {
  const value = scalarFromJson(reading, json, kind);
  checkLeafRule(type, kind, value);
  return { kind: kind.name, value } as Value;
}
