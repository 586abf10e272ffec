import { describe, expect, it } from "vitest";
import { optionalField, pickFields, pickMap, pickOption, pickVariants, s } from "../../../index.js";
import { refusal } from "../../support/refusal.js";

const XRD = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";
const TXRD = "resource_tdx_2_1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxtfd2jc";

const Loan = s.struct("Loan", { token: s.resourceAddress, amount: s.decimal });
const loan = { token: XRD, amount: "1.5" };
const amount = pickFields({ amount: s.decimal });

describe("optionalField", () => {
  const ticket = { kind: "Tuple", type_name: "Ticket", fields: [{ kind: "U8", field_name: "row", value: "3" }] };
  const view = pickFields({ row: optionalField(s.u8), name: optionalField(s.option(s.string)) });

  it("is undefined when the field is absent, and else its value", () => {
    expect(view.fromJson(ticket)).toStrictEqual({ row: 3, name: undefined });
    const named = s.struct({ name: s.option(s.string) }).toJson({ name: null });
    expect(view.fromJson(named)).toStrictEqual({ row: undefined, name: null });
    expect(view.fromJson({ kind: "Tuple", fields: [] })).toStrictEqual({ row: undefined, name: undefined });
  });

  it("takes a view or a list of views", () => {
    const json = s.struct({ loans: s.array(Loan) }).toJson({ loans: [loan] });
    const both = pickFields({ loans: optionalField([amount]), first: optionalField(amount) });
    expect(both.fromJson(json)).toStrictEqual({ loans: [{ amount: "1.5" }], first: undefined });
  });

  it("still refuses a field that is wrong or there twice, and fields without names", () => {
    expect(pickFields({ row: optionalField(s.string) }).tryFromJson(ticket).error.path).toBe("Ticket.row");
    const twice = { ...ticket, fields: [...ticket.fields, ...ticket.fields] };
    expect(view.tryFromJson(twice).error.code).toBe("NAME_MISMATCH");
    expect(view.tryFromJson(s.tuple([s.u8]).toJson([3])).error.message).toContain("no names");
  });
});

describe("pickOption", () => {
  const Maybe = s.option(Loan);

  it("gives null or the content, by id or by name", () => {
    expect(pickOption(amount).fromJson(Maybe.toJson(null))).toBe(null);
    for (const key of ["variant_id", "variant_name"]) {
      expect(pickOption(amount).fromJson({ ...Maybe.toJson(loan), [key]: undefined })).toEqual({ amount: "1.5" });
    }
  });

  it("tells Some(None) from None", () => {
    const json = s.option(Maybe).toJson({ variant: "Some", value: null });
    expect(pickOption(pickOption(amount)).fromJson(json)).toEqual({ variant: "Some", value: null });
    expect(pickOption(Maybe).fromJson(json)).toEqual({ variant: "Some", value: null });
  });

  it.each([
    [{ variant_id: "1", variant_name: "Err" }, "NAME_MISMATCH"],
    [{ variant_id: "2", variant_name: null }, "TYPE_MISMATCH"],
    [{ fields: [] }, "TYPE_MISMATCH"],
    [{ kind: "Tuple" }, "TYPE_MISMATCH"],
  ])("refuses %j", (change, code) => {
    expect(pickOption(amount).tryFromJson({ ...Maybe.toJson(loan), ...change }).error.code).toBe(code);
  });
});

describe("pickMap", () => {
  const json = s.map(s.reference, Loan).toJson([[XRD, loan]]);
  const view = pickMap(s.reference, pickFields({ token: s.reference }));

  it("reads keys with a codec and values with a view", () => {
    expect(view.fromJson(json)).toEqual(new Map([[XRD, { token: XRD }]]));
  });

  it("keeps to one network", () => {
    const mixed = { ...json, entries: [{ ...json.entries[0], key: s.reference.toJson(TXRD) }] };
    expect(view.tryFromJson(mixed).error).toMatchObject({ code: "WRONG_NETWORK", path: "$[0].value.token" });
  });

  it.each([
    [s.u8, 1],
    [s.tuple([s.u8]), [1]],
  ])("refuses a repeated key", (key, value) => {
    const once = s.map(key, Loan).toJson([[value, loan]]);
    const { error } = pickMap(key, amount).tryFromJson({ ...once, entries: [...once.entries, ...once.entries] });
    expect(error).toMatchObject({ code: "DUPLICATE_KEY", path: "$[1].key" });
  });
});

describe("pickVariants", () => {
  const Status = s.enum("Status", {
    Open: [Loan],
    Late: { days: s.u8, amount: s.decimal },
    Pair: [s.u8, s.u8],
    Paid: [s.u8],
    Lost: [],
  });
  const view = pickVariants({ Open: amount, Late: amount, Pair: s.tuple([s.u8, s.u8]), Paid: [] });

  it.each([
    [
      { variant: "Open", value: loan },
      { variant: "Open", value: { amount: "1.5" } },
    ],
    [
      { variant: "Late", value: { days: 1, amount: "2" } },
      { variant: "Late", value: { amount: "2" } },
    ],
    [
      { variant: "Pair", value: [1, 2] },
      { variant: "Pair", value: [1, 2] },
    ],
    [{ variant: "Paid", value: 1 }, { variant: "Paid" }],
  ])("reads %j", (value, picked) => {
    expect(view.fromJson(Status.toJson(value))).toStrictEqual(picked);
  });

  it("refuses a variant that it does not list, and gives paths as a codec does", () => {
    expect(view.tryFromJson(Status.toJson({ variant: "Lost" })).error.code).toBe("NAME_MISMATCH");
    const wrong = pickVariants({ Open: pickFields({ amount: s.u8 }) });
    expect(wrong.tryFromJson(Status.toJson({ variant: "Open", value: loan })).error.path).toBe("Status.Open.0.amount");
  });
});

describe("a view", () => {
  it.each([{ hex: "5c2100" }, { raw_hex: "5c2100", programmatic_json: null }])("says that %j has no names", (json) => {
    expect(refusal(() => amount.fromJson(json))).toMatchObject({
      code: "INVALID_JSON",
      reason: expect.stringContaining("names"),
    });
  });

  it("refuses another mode, and ignores a key that is no option", () => {
    expect(refusal(() => amount.fromJson(Loan.toJson(loan), { mode: "plain" })).code).toBe("INVALID_OPTION");
    expect(amount.fromJson(Loan.toJson(loan), { gatewayUrl: "" })).toEqual({ amount: "1.5" });
  });

  it("takes a reader of the user's own", () => {
    const own = { fromJson: (json) => Number(s.decimal.fromJson(json)) };
    expect(pickFields({ amount: own }).fromJson(Loan.toJson(loan))).toEqual({ amount: 1.5 });
  });
});

it("reads Bytes as a list, given a codec in brackets", () => {
  const json = s.struct({ levels: s.bytes }).toJson({ levels: new Uint8Array([1, 255]) });
  expect(pickFields({ levels: [s.u8] }).fromJson(json)).toEqual({ levels: [1, 255] });
  expect(pickFields({ levels: [s.string] }).tryFromJson(json).error.code).toBe("TYPE_MISMATCH");
});
