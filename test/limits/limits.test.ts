import { describe, expect, it } from "vitest";
import {
  check,
  decode,
  encode,
  fromJson,
  fromJsonString,
  toJson,
  toJsonString,
  v,
  wellKnownType,
} from "../../index.js";
import { refusal } from "../support/refusal.js";

const any = wellKnownType("Any");
const readers = [decode, toJson, toJsonString, (source, options) => check(source, any, options)];

describe.each([
  ["scrypto", "5c", 64],
  ["manifest", "4d", 24],
  ["basic", "5b", 64],
])("the depth of %s", (dialect, prefix, limit) => {
  const nested = (depth, innermost) => `${prefix}${"2101".repeat(depth - 1)}${innermost}`;
  const wrapped = (depth, innermost) =>
    depth === 1 ? innermost : { kind: "Tuple", fields: [wrapped(depth - 1, innermost)] };

  it("lets an empty container sit at the limit, but not a filled one", () => {
    for (const read of readers) {
      for (const fits of ["0100", "2100", "200700"]) expect(() => read(nested(limit, fits))).not.toThrow();
      for (const deeper of ["21010100", "20070101"])
        expect(refusal(() => read(nested(limit, deeper))).code).toBe("DEPTH_EXCEEDED");
    }
  });

  it("holds for trees and for JSON", () => {
    const bytes = (hex) => ({ kind: "Bytes", element_kind: "U8", hex });
    expect(fromJson(wrapped(limit, bytes("")), { dialect })).toEqual(decode(nested(limit, "200700")));
    expect(refusal(() => fromJson(wrapped(limit, bytes("01")), { dialect })).code).toBe("DEPTH_EXCEEDED");
    expect(refusal(() => encode({ dialect, value: wrapped(limit, v.bytes("01")) })).code).toBe("DEPTH_EXCEEDED");
  });

  it("can be raised", () => {
    const limits = { maxDepth: 256 };
    const text = toJsonString(nested(256, "0100"), { limits });
    expect(fromJsonString(text, { dialect, limits })).toEqual(decode(nested(256, "0100"), { limits }));
  });
});

it("ends the walk of a cyclic object", () => {
  const tuple = { kind: "Tuple", fields: [] };
  tuple.fields.push(tuple);
  const list = [];
  list.push(list);
  const type = { kind: "Array" };
  type.element = type;
  expect(refusal(() => encode({ dialect: "scrypto", value: tuple })).code).toBe("DEPTH_EXCEEDED");
  expect(refusal(() => fromJson(tuple)).code).toBe("DEPTH_EXCEEDED");
  expect(refusal(() => fromJson(list, { mode: "natural", type })).code).toBe("DEPTH_EXCEEDED");
});

it("allocates nothing from a claimed size", () => {
  for (const read of readers) {
    for (const header of ["0c", "21", "2007", "2021", "230101"]) {
      expect(refusal(() => read(`5c${header}ffffff7f`)).code).toBe("UNEXPECTED_END");
    }
  }
});

it("holds each size limit exactly", () => {
  const hex = "5c200103000100";
  const text = toJsonString(hex);
  const cases = [
    ["maxPayloadBytes", 7, (options) => decode(hex, options)],
    ["maxPayloadBytes", 7, (options) => encode(decode(hex), options)],
    ["maxValues", 3, (options) => decode(hex, options)],
    ["maxValues", 3, (options) => toJson(hex, options)],
    ["maxValues", 3, (options) => fromJsonString(text, options)],
    ["maxJsonLength", text.length, (options) => toJsonString(hex, options)],
    ["maxJsonLength", text.length, (options) => fromJsonString(text, options)],
  ];
  for (const [name, needed, run] of cases) {
    expect(run({ limits: { [name]: needed } })).toBeDefined();
    expect(refusal(() => run({ limits: { [name]: needed - 1 } }))).toMatchObject({
      code: "LIMIT_EXCEEDED",
      message: expect.stringContaining(name),
    });
  }
});
