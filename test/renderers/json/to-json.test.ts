import { describe, expect, it } from "vitest";
import { toJson, toJsonString, v } from "../../../index.js";
import { refusal } from "../../support/refusal.js";

const scrypto = (value) => ({ dialect: "scrypto", value });
const keyed = (...keys) =>
  scrypto(
    v.map(
      "String",
      "U8",
      keys.map((key, i) => [v.string(key), v.u8(i)]),
    ),
  );

describe("Natural maps", () => {
  it("hold __proto__ as data", () => {
    const json = toJson(keyed("__proto__", "constructor"), { mode: "natural" });
    expect(Object.entries(json)).toEqual([
      ["__proto__", 0],
      ["constructor", 1],
    ]);
    expect(Object.getPrototypeOf(json)).toBe(Object.prototype);
  });

  it("hold integer-like keys of any size, and nothing else", () => {
    const json = toJson(keyed("1023", "1000000000", "7", "4294967295"), { mode: "natural" });
    expect(JSON.stringify(json)).toBe('{"7":2,"1023":0,"1000000000":1,"4294967295":3}');
    expect(Object.keys(toJson(keyed("1023"), { mode: "natural" }))).toEqual(["1023"]);
  });

  it("keep order and repeats in text, indented or not", () => {
    expect(toJsonString(keyed("b", "1", "b"), { mode: "natural" })).toBe('{"b":0,"1":1,"b":2}');
    expect(toJsonString(keyed("b", '[1,"', "b"), { mode: "natural", indent: "\t" })).toBe(
      '{\n\t"b": 0,\n\t"[1,\\"": 1,\n\t"b": 2\n}',
    );
  });
});

describe("wide integers as numbers", () => {
  const payload = scrypto(v.tuple([v.u64(2n ** 53n - 1n), v.u64(2n ** 53n), v.i128(-(2n ** 127n)), v.decimal("5")]));
  const options = { mode: "natural", wideIntegers: "number" };

  it("are a number while safe, and a bigint beyond", () => {
    expect(toJson(payload, options)).toEqual([2 ** 53 - 1, 2n ** 53n, -(2n ** 127n), "5"]);
  });

  it("have exact digits in text", () => {
    expect(toJsonString(payload, options)).toBe(`[9007199254740991,9007199254740992,-${2n ** 127n},"5"]`);
  });
});

it("writes node ids when it has no network", () => {
  const hex = "5d".repeat(30);
  expect(toJson(`5c80${hex}`)).toEqual({ kind: "Reference", value: `NodeId(${hex})` });
  expect(toJson(`4d8000${hex}`, { mode: "natural" })).toEqual({ kind: "Address", value: hex });
});

it.each([
  [{ mode: "Natural" }, "INVALID_OPTION"],
  ["natural", "INVALID_OPTION"],
  [{ network: "moonnet" }, "INVALID_OPTION"],
  [{ wideIntegers: "number" }, "INVALID_OPTION"],
  [{ indent: 11 }, "INVALID_OPTION"],
  [{ indent: "//" }, "INVALID_OPTION"],
  [{ limits: { maxBytes: 1 } }, "INVALID_OPTION"],
  [{ dialect: "manifest" }, "UNKNOWN_PREFIX"],
])("refuses the options %j", (options, code) => {
  expect(refusal(() => toJsonString("5c0100", options)).code).toBe(code);
});
