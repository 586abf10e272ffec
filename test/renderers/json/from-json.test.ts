import { describe, expect, it } from "vitest";
import {
  encode,
  formatAddress,
  fromJson,
  fromJsonString,
  fromNamedJson,
  toHex,
  toJson,
  v,
  wellKnownType,
} from "../../../index.js";
import { refusal } from "../../support/refusal.js";

const u8 = wellKnownType("U8");
const struct = (name, fields) => ({
  kind: "Tuple",
  name,
  fields: Object.values(fields),
  fieldNames: Object.keys(fields),
});
const listOf = (element) => ({ kind: "Array", element });
const hexOf = (payload) => toHex(encode(payload));
const codeOf = (json, options) => refusal(() => fromJson(json, options)).code;
const bare = (kind, number) => fromJsonString(`{"kind":"${kind}","value":${number}}`).value.value;

describe("the spellings of the APIs", () => {
  it.each([
    [{ fields: [], variant_id: 3, kind: "Enum" }, "5c220300"],
    [
      { kind: "Enum", variant_id: "3", variant_name: null, type_name: undefined, field_name: null, fields: [] },
      "5c220300",
    ],
    [{ kind: "Bytes", element_kind: "U8", element_type_name: null, hex: "C0" }, "5c200701c0"],
    [{ kind: "Array", element_kind: "U8", elements: [{ kind: "U8", value: "192" }] }, "5c200701c0"],
    [{ raw_hex: "5c072a", programmatic_json: null }, "5c072a"],
    [{ raw_hex: "5c072a" }, "5c072a"],
    [{ hex: "5c072a", programmatic_json: { kind: "U8", value: "42" } }, "5c072a"],
  ])("%j", (json, hex) => {
    expect(hexOf(fromJson(json))).toBe(hex);
  });

  it("must not contradict each other", () => {
    expect(codeOf({ hex: "5c072a", programmatic_json: { kind: "U8", value: "41" } })).toBe("INVALID_JSON");
    expect(codeOf({ hex: "4d072a", programmatic_json: { kind: "U8", value: "42" } })).toBe("UNKNOWN_PREFIX");
  });
});

describe("numbers", () => {
  it("are read exactly from text", () => {
    expect(bare("U64", "9007199254740993")).toBe(2n ** 53n + 1n);
    expect(bare("U128", "1e23")).toBe(10n ** 23n);
    expect(bare("I64", "-1.25E+16")).toBe(-125n * 10n ** 14n);
    expect(bare("Decimal", "1e20")).toBe("100000000000000000000");
    expect(bare("I128", `-${2n ** 127n}`)).toBe(-(2n ** 127n));
    expect(bare("Decimal", "123456789012345678.123456789012345678")).toBe("123456789012345678.123456789012345678");
    expect(bare("Decimal", "1.0000000000000000000e3")).toBe("1000");
    expect(bare("Decimal", "-1.5e-7")).toBe("-0.00000015");
    expect(bare("Decimal", "-0.1234567890123")).toBe("-0.1234567890123");
  });

  it.each([
    ["U8", "1.0000000000000000001"],
    ["U8", "1e-400"],
    ["U8", "01"],
    ["U8", "1."],
    ["U64", "18446744073709551616"],
    ["Decimal", "0.0000000000000000001"],
    ["String", "12345678901234567890"],
  ])("are refused, not rounded, for %s %s", (kind, number) => {
    expect(refusal(() => bare(kind, number)).code).toMatch(/^INVALID_/);
  });

  it.each([
    ["U64", 2 ** 53],
    ["Decimal", 0.1 + 0.2],
    ["Decimal", 1e21],
  ])("that may have lost digits are refused: %s %d", (kind, value) => {
    expect(refusal(() => fromJson({ kind, value })).message).toContain("may have lost digits");
  });

  it.each(["", "0x10", "1e2", " 5", "5.0", "-0", "1_0", "٥", null, true, [5], Number.NaN])(
    "refuses %j as a U8",
    (value) => {
      expect(codeOf({ kind: "U8", value })).toBe("INVALID_INTEGER");
    },
  );

  it.each([Number.NaN, Infinity, null, "1.-5", "1,5"])("refuses %j as a Decimal", (value) => {
    expect(codeOf({ kind: "Decimal", value })).toBe("INVALID_DECIMAL");
  });
});

describe("text", () => {
  const type = { kind: "Map", key: wellKnownType("String"), value: u8 };

  it("keeps the order and the repeats of a Natural map, whatever its keys", () => {
    const keys = ["b", "2", "1", "__proto__", "constructor", "b", '0:"\\'];
    const text = `{${keys.map((key, i) => `${JSON.stringify(key)} : ${i}`)}}`;
    expect(fromJsonString(text, { mode: "natural", type }).value).toEqual(
      v.map(
        "String",
        "U8",
        keys.map((key, i) => [v.string(key), v.u8(i)]),
      ),
    );
    expect(hexOf(fromJsonString('{"a":1,"\\u0031":2}', { mode: "natural", type }))).toBe("5c230c0702016101013102");
  });

  it("refuses a repeated key anywhere else", () => {
    expect(refusal(() => fromJsonString('{"kind":"U8","value":"1","value":"2"}')).code).toBe("DUPLICATE_KEY");
    expect(refusal(() => fromJsonString('{"a":1,"a":2}', { mode: "natural", type: struct("A", { a: u8 }) })).code).toBe(
      "DUPLICATE_KEY",
    );
  });

  it.each(["", "{", '{"kind":"U8","value":12345678901234567890,}', '{"kind":"String","value":"\\ud800"}'])(
    "refuses %j",
    (text) => {
      expect(refusal(() => fromJsonString(text)).code).toMatch(/^INVALID_(JSON|STRING)$/);
    },
  );
});

describe("what the JSON cannot determine", () => {
  it("is the kinds inside Model's nested arrays, until a type gives them", () => {
    const json = { kind: "Array", element_kind: "Array", elements: [[5]] };
    expect(refusal(() => fromJson(json, { mode: "model" }))).toMatchObject({ code: "UNDETERMINED", path: "$[0]" });
    expect(hexOf(fromJson(json, { mode: "model", type: listOf(listOf(wellKnownType("U16"))) }))).toBe(
      "5c20200108010500",
    );
  });

  it("is Natural without a type, or under Any", () => {
    expect(codeOf(5, { mode: "natural" })).toBe("UNDETERMINED");
    const type = struct("A", { extra: wellKnownType("Any") });
    expect(refusal(() => fromJson({ extra: 5 }, { mode: "natural", type }))).toMatchObject({
      code: "UNDETERMINED",
      path: "A.extra",
    });
  });

  it("is what an empty Manifest list held", () => {
    const options = { mode: "natural", dialect: "manifest", type: listOf(wellKnownType("Own")) };
    expect(refusal(() => fromJson([], options)).message).toContain("Bucket or Proof");
    expect(hexOf(fromJson([{ kind: "Proof", value: "1" }], options))).toBe("4d20820101000000");
    expect(hexOf(fromJson([], { ...options, type: listOf(wellKnownType("ResourceAddress")) }))).toBe("4d208000");
  });
});

describe("Natural", () => {
  const type = struct("Vote", { constructor: u8, role: wellKnownType("OwnerRole") });
  const options = { mode: "natural", type };

  it("takes a variant by its name alone", () => {
    expect(hexOf(fromJson({ role: { variant_name: "None" }, constructor: 1 }, options))).toBe("5c21020701220000");
  });

  it.each([
    [{ role: { variant_id: 0 } }, "the field constructor is missing"],
    [{ constructor: 1, role: { variant_id: 0 }, note: "" }, 'found "note"'],
    [{ constructor: 1, role: { variant_id: 0, variant_name: "Fixed" } }, "Vote.role: expected the variant_name None"],
    [
      { constructor: 1, role: { variant_name: "Fixed", fields: [{ variant_id: 9 }] } },
      "Vote.role.Fixed.0: expected a variant of AccessRule",
    ],
  ])("refuses %j", (json, message) => {
    expect(refusal(() => fromJson(json, options)).message).toContain(message);
  });

  it("does not take a Map for an empty object", () => {
    expect(
      codeOf(new Map([["a", 1]]), { mode: "natural", type: { kind: "Map", key: wellKnownType("String"), value: u8 } }),
    ).toBe("INVALID_JSON");
  });
});

describe("addresses", () => {
  const on = (network) => ({ kind: "Reference", value: formatAddress(new Uint8Array(30).fill(0x5d), network) });

  it("must be of the network given, and of one network", () => {
    expect(codeOf(on("mainnet"), { network: "stokenet" })).toBe("WRONG_NETWORK");
    expect(codeOf({ kind: "Tuple", fields: [on("mainnet"), on("stokenet")] })).toBe("WRONG_NETWORK");
  });

  it("keep their network from named JSON to Natural", () => {
    const json = { kind: "Tuple", fields: [{ ...on("stokenet"), field_name: "token" }] };
    expect(toJson(fromNamedJson(json), { mode: "natural" })).toEqual({ token: on("stokenet") });
  });
});

describe("names", () => {
  const field = (field_name) => ({ kind: "U8", field_name, value: "1" });

  it("must not contradict the type", () => {
    const type = struct("A", { a: u8 });
    expect(codeOf({ kind: "Tuple", fields: [field("b")] }, { type })).toBe("NAME_MISMATCH");
    expect(codeOf({ kind: "Tuple", type_name: "B", fields: [field("a")] }, { type })).toBe("NAME_MISMATCH");
  });

  it.each([[["a", "a"]], [["a", null]], [["__proto__"]]])("must be ones that a schema could give: %j", (names) => {
    expect(refusal(() => fromNamedJson({ kind: "Tuple", fields: names.map(field) })).code).toMatch(
      /NAME_MISMATCH|INVALID_JSON/,
    );
  });
});

describe("a refusal names the option that would help", () => {
  it.each([
    [{ price: "1.5" }, {}, { name: "mode" }],
    [{ kind: "Array", element_kind: "U32", elements: [7] }, {}, { name: "mode" }],
    [{ kind: "Bucket", value: "1" }, {}, { name: "dialect", value: "manifest" }],
    [{ hex: "4d072a", programmatic_json: { kind: "U8", value: "42" } }, {}, { name: "dialect", value: "manifest" }],
    [5, { mode: "natural" }, { name: "type" }],
    [5, { mode: "plain" }, { name: "type" }],
  ])("for %j with %j", (json, options, setting) => {
    expect(refusal(() => fromJson(json, options)).setting).toEqual(setting);
  });
});
