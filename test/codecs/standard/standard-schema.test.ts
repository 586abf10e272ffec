import { describe, expect, it } from "vitest";
import { s } from "../../../index.js";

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
