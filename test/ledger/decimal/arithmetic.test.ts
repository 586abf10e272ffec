import * as decimal from "sbor-ts/decimal";
import { describe, expect, it } from "vitest";
import { hasData, readLines } from "../../support/data.js";
import { Random } from "../../support/random.js";
import { refusal } from "../../support/refusal.js";

const { precise } = decimal;
const GREATEST = "3138550867693340381917894711603833208051.177722232017256447";
const LEAST = "-3138550867693340381917894711603833208051.177722232017256448";
const PRECISE_GREATEST = "57896044618658097711785492504343953926634.992332820282019728792003956564819967";
const SUBUNIT = "0.000000000000000001";

it.skipIf(!hasData)("gives the result or the refusal of every vector", () => {
  const reasons = { overflow: /overflows|within its range/, "places out of range": "expected places" };
  const lines = readLines("vectors/decimal-arithmetic.jsonl");
  for (const { type, op, args, result, error } of lines) {
    const [a, b, mode] = args;
    const call = () => {
      if (op === "toPrecise") return precise.add(a, "0");
      if (op === "toDecimal") return precise.toDecimal(a, b);
      const second = op === "powi" ? BigInt(b) : op === "nthRoot" ? Number(b) : b;
      return (type === "Decimal" ? decimal : precise)[op](a, second, mode);
    };
    if (error) expect(refusal(call).message, `${op} ${args}`).toMatch(reasons[error] ?? error);
    else expect(call(), `${op} ${args}`).toBe(result);
  }
  expect(lines).toHaveLength(314);
});

it.each([
  ["ToPositiveInfinity", "3", "-2", "4", "3"],
  ["ToNegativeInfinity", "2", "-3", "3", "2"],
  ["ToZero", "2", "-2", "3", "2"],
  ["AwayFromZero", "3", "-3", "4", "3"],
  ["ToNearestMidpointTowardZero", "2", "-2", "3", "3"],
  ["ToNearestMidpointAwayFromZero", "3", "-3", "4", "3"],
  ["ToNearestMidpointToEven", "2", "-2", "4", "3"],
])("rounds %s as the engine does", (mode, ...rounded) => {
  for (const { round } of [decimal, precise]) {
    expect(["2.5", "-2.5", "3.5", "2.6", "-7"].map((a) => round(a, 0, mode))).toEqual([...rounded, "-7"]);
  }
});

it("cuts toward zero, at each step of a power", () => {
  expect(decimal.div("-2", "3")).toBe(`-0.${"6".repeat(18)}`);
  expect(precise.div("-2", "3")).toBe(`-0.${"6".repeat(36)}`);
  expect(decimal.mul(`-${SUBUNIT}`, "0.9")).toBe("0");
  expect(decimal.powi("0.3", -2)).toBe("11.111111111111111108");
  expect([decimal.powi("0", 0), decimal.powi("-1", 2n ** 63n - 1n)]).toEqual(["1", "-1"]);
  expect([decimal.sqrt("2"), decimal.sqrt("0"), decimal.cbrt("-27")]).toEqual(["1.414213562373095048", "0", "-3"]);
  expect([decimal.floor("-0.5"), decimal.ceiling("-0.5"), decimal.abs("-0.5")]).toEqual(["-1", "0", "0.5"]);
  expect(precise.toDecimal(precise.div("2", "3"), "AwayFromZero")).toBe(`0.${"6".repeat(17)}7`);
});

it("a root is the greatest number whose power is not past the value", () => {
  const random = new Random(1);
  const subunits = (text) => BigInt(text.replace(/\.(\d*)$|$/, (_, fraction = "") => fraction.padEnd(18, "0")));
  for (const degree of [...random.list(300, () => random.between(1, 9)), 1000]) {
    const digits = `${random.bigint(0n, 2n ** 191n - 1n)}`.padStart(19, "0");
    const text = `${digits.slice(0, -18)}.${digits.slice(-18)}`;
    const [root, n] = [subunits(decimal.nthRoot(text, degree)), BigInt(degree)];
    const target = subunits(text) * 10n ** (18n * (n - 1n));
    expect(root ** n <= target && (root + 1n) ** n > target, `${text}, ${degree}`).toBe(true);
  }
});

it("compares by value, however a number is spelled", () => {
  const sorted = [LEAST, "-1", `-${SUBUNIT}`, "0", "9", "10", GREATEST];
  expect(sorted.toReversed().sort(decimal.compare)).toEqual(sorted);
  expect([decimal.compare("+01.50", "1.5"), decimal.compare("-0", "0"), precise.compare("1", "2")]).toEqual([0, 0, -1]);
});

describe("refuses", () => {
  it.each([
    () => decimal.add(GREATEST, SUBUNIT),
    () => decimal.sub(LEAST, SUBUNIT),
    () => decimal.neg(LEAST),
    () => decimal.ceiling(GREATEST),
    () => decimal.powi("10", 40),
    () => decimal.powi("1", -(2n ** 63n)),
    () => precise.mul(PRECISE_GREATEST, "1.1"),
    // A sum can be the least value, but these cannot.
    () => decimal.mul(decimal.sub(`-${GREATEST}`, SUBUNIT), "1"),
    () => decimal.div(LEAST, "1"),
    () => precise.toDecimal(LEAST, "ToZero"),
  ])("the overflow of %s", (call) => {
    expect(refusal(call)).toMatchObject({ code: "INVALID_DECIMAL", message: expect.stringContaining("overflows") });
  });

  it.each([
    ["INVALID_DECIMAL", () => decimal.div("1", "0")],
    ["INVALID_DECIMAL", () => decimal.powi("0", -1)],
    ["INVALID_DECIMAL", () => decimal.sqrt("-1")],
    ["INVALID_DECIMAL", () => decimal.add(0.1, "1")],
    ["INVALID_DECIMAL", () => decimal.add("1e3", "1")],
    ["INVALID_DECIMAL", () => decimal.add(`${SUBUNIT}1`, "1")],
    ["INVALID_DECIMAL", () => decimal.compare(PRECISE_GREATEST, "1")],
    ["INVALID_INTEGER", () => decimal.powi("2", 0.5)],
    ["INVALID_INPUT", () => decimal.round("1", 19, "ToZero")],
    ["INVALID_INPUT", () => decimal.round("1", "2", "ToZero")],
    ["INVALID_INPUT", () => decimal.nthRoot("2", 1001)],
    ["INVALID_OPTION", () => decimal.round("1", 0)],
    ["INVALID_OPTION", () => decimal.round("1", 0, "toString")],
  ])("with %s: %s", (code, call) => expect(refusal(call).code).toBe(code));
});
