import { describe, expect, it } from "vitest";
import { jsonCodec, s } from "../../../index.js";

const Form = s.struct("Form", {
  name: s.string.bounded({ min: 1 }),
  amount: s.decimal,
  limit: s.option(s.tuple([s.u64])),
});
const { validate, version, vendor } = Form["~standard"];

describe("Standard Schema", () => {
  it("gives the value as decoding would", () => {
    expect([version, vendor]).toEqual([1, "sbor-ts"]);
    expect(validate({ name: "a", amount: "1.50", limit: [7] })).toEqual({
      value: { name: "a", amount: "1.5", limit: [7n] },
    });
  });

  it("gives an issue for each bad field, with the way to it in the value", () => {
    const { issues } = validate({ name: "", amount: "1", limit: [-1], extra: 1 });
    expect(issues.map(({ path }) => path)).toEqual([["extra"], ["name"], ["limit", 0]]);
    expect(issues[1].message).toBe("expected a length of at least 1, found 0");
  });

  it("gives one for each bad field at any depth, as jsonCodec does", () => {
    const Row = s.struct({ a: s.u8, b: s.optional(s.bool) });
    const Side = s.enum("Side", { One: [Row], Two: [s.u8, s.u8], Named: { x: s.u8, y: s.u8 } });
    const Table = s.struct({ rows: s.array(Row), maybe: s.option(Row), sides: s.array(Side), by: s.map(s.u8, Row) });
    const row = { a: -1, b: 1 };
    const sides = [
      { variant: "One", value: row },
      { variant: "Two", value: [-1, -1] },
      { variant: "Named", value: { x: -1, y: -1 } },
      { variant: "None" },
    ];
    const pathsOf = (schema, by) =>
      schema["~standard"].validate({ rows: [row, row], maybe: row, sides, by }).issues.map(({ path }) => path);
    const paths = pathsOf(Table, [[256, row]]);
    expect(paths).toHaveLength(16);
    expect(paths).toEqual(pathsOf(jsonCodec(Table), [{ key: 256, value: row }]));
  });

  const Move = s.enum("Move", { To: { x: s.u8, y: s.u8 }, By: [s.u8, s.u8] });
  it.each([
    [Move, { variant: "To" }, ["value"], "expected an object, { x, y }, found nothing"],
    [Move, { variant: "By", value: 5 }, ["value"], "expected a list of 2, found 5"],
    [s.map(s.u8, s.string), [1, [2, "b"]], [0, "key"], "expected a pair, [key, value], found 1"],
  ])("blames no part of what has the wrong shape: %#", (codec, value, path, message) => {
    expect(codec["~standard"].validate(value).issues).toEqual([{ message, path }]);
  });

  it("stops at 100 issues, and at a value that holds itself", () => {
    expect(s.array(s.u8)["~standard"].validate(Array(500).fill(-1)).issues).toHaveLength(100);
    const Lists = s.array(s.lazy(() => Lists));
    const cycle = [];
    cycle.push(cycle, cycle);
    expect(Lists["~standard"].validate(cycle).issues).toHaveLength(1);
  });

  it("gives one issue for what is no struct", () => {
    expect(validate(null).issues).toEqual([
      { message: "expected an object, { name, amount, limit }, found null", path: [] },
    ]);
  });
});

describe("outcomes", () => {
  it("hold the value or the refusal", () => {
    expect(s.u8.tryDecode("5c0701")).toEqual({ ok: true, value: 1 });
    expect(s.u8.tryEncode(1)).toEqual({ ok: true, value: Uint8Array.of(0x5c, 7, 1) });
    expect(s.u8.tryDecode("5c07")).toMatchObject({ ok: false, error: { code: "UNEXPECTED_END" } });
    expect(s.u8.validate(256)).toMatchObject({ ok: false, error: { code: "INVALID_INTEGER" } });
  });

  it("do not hide the caller's own errors", () => {
    const value = {
      get name() {
        throw new RangeError("mine");
      },
    };
    expect(() => Form.tryEncode(value)).toThrow(RangeError);
  });
});
