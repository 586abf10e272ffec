import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { queryCodec, s } from "../../../index.js";
import * as m from "../../../mini.js";
import { refusal } from "../../support/refusal.js";

const XRD = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";
const Side = s.enum("Side", { Buy: [], Sell: [] });
const Filter = s.struct("Filter", {
  limit: s.withDefault(s.constrain(s.u32, { max: 100 }), 20),
  open: s.bool,
  tag: s.array(s.string),
  memo: s.option(s.string),
  side: s.describe(s.optional(Side), { examples: [{ variant: "Sell" }] }),
  stars: s.withDefault(s.set(s.u8), [5]),
  hash: s.optional(s.bytes),
});
const query = queryCodec(Filter);
const least = { limit: 20, open: true, tag: [], memo: null, stars: new Set([5]) };
const pathsOf = (given) => query["~standard"].validate(given).issues.map(({ path }) => path.join("."));

describe("queryCodec", () => {
  const text = "limit=10&open=false&tag=a+b&tag=%C3%A9%26&memo=&side=Buy&stars=4&stars=16&hash=c0ff";
  const value = {
    limit: 10,
    open: false,
    tag: ["a b", "é&"],
    memo: "",
    side: { variant: "Buy" },
    stars: new Set([4, 16]),
    hash: Uint8Array.of(0xc0, 0xff),
  };
  const form = new FormData();
  for (const pair of new URLSearchParams(text)) form.append(...pair);
  const object = {
    limit: "10",
    open: "false",
    tag: ["a b", "é&"],
    memo: "",
    side: "Buy",
    stars: ["4", "16"],
    hash: "c0ff",
  };

  test.each([
    ["text", text],
    ["text after a question mark", `?${text}&&`],
    ["URLSearchParams", new URLSearchParams(text)],
    ["FormData", form],
    ["a framework's object", Object.assign(Object.create(null), object)],
    ["an object that a framework has coerced", { ...object, limit: 10, open: false, stars: [4, 16] }],
  ])("reads %s", (_, given) => {
    expect(query.parse(given)).toStrictEqual(value);
  });

  test("reads what is left out, or left blank in a form", () => {
    expect(query.parse("open=true")).toStrictEqual(least);
    expect(query.parse("open=true&limit=&side=&stars=")).toStrictEqual(least);
    expect(query.parse({ open: "true", tag: "one", memo: undefined }).tag).toEqual(["one"]);
  });

  test("keeps every digit, and the network", () => {
    const Key = m.struct({ id: m.u64, price: m.decimal, token: m.resourceAddress, nft: m.localId });
    const given = `id=9007199254740993&price=0.000000000000000001&token=${XRD}&nft=%231%23`;
    expect(queryCodec(Key).parse(given)).toEqual({
      id: 2n ** 53n + 1n,
      price: "0.000000000000000001",
      token: XRD,
      nft: "#1#",
    });
    expect(queryCodec(Key).stringify(queryCodec(Key).parse(given))).toBe(given);
    expect(queryCodec(Key, { network: "stokenet" }).tryParse(given).error.code).toBe("WRONG_NETWORK");
  });

  test("writes what URLSearchParams reads, and reads it back", () => {
    const texts = fc.string({ unit: "grapheme" });
    const values = fc.record({ tag: fc.array(texts), memo: fc.option(texts), limit: fc.nat(100) });
    const property = fc.property(values, (some) => {
      const written = query.stringify({ ...value, ...some });
      expect(new URLSearchParams(written).getAll("tag")).toEqual(some.tag);
      expect(query.parse(written)).toStrictEqual({ ...value, ...some });
    });
    fc.assert(property, { seed: 1 });
  });

  test("names each bad field", () => {
    expect(pathsOf("limit=101&open=yes&side=Hold&memo=a&memo=b&stars=256&typo=1&__proto__=1").sort()).toEqual(
      "__proto__ limit memo open side stars typo".split(" "),
    );
    expect(pathsOf("")).toEqual(["open"]);
    expect(query.tryParse("open=true&open=true").error).toMatchObject({ code: "DUPLICATE_KEY", path: "Filter.open" });
    expect(queryCodec(Filter, { unknownKeys: "ignore" }).parse("open=true&utm=1")).toStrictEqual(least);
  });

  test.each([
    ["open=true&memo=100%", "INVALID_STRING"],
    ["open=true&memo=%ff", "INVALID_STRING"],
    [{ open: "true", memo: new Blob([]) }, "INVALID_STRING"],
    [undefined, "INVALID_INPUT"],
    ["tag&".repeat(99), "LIMIT_EXCEEDED"],
  ])("refuses %s", (given, code) => {
    expect(queryCodec(Filter, { limits: { maxValues: 50 } }).tryParse(given).error.code).toBe(code);
  });

  test.each([
    [s.withDefault(s.array(s.bool), [true]), []],
    [s.optional(s.array(s.bool)), []],
    [s.withDefault(s.option(s.u8), 1), null],
  ])("refuses to write what would be read as something else (%#)", (field, empty) => {
    expect(refusal(() => queryCodec(s.struct({ field })).stringify({ field: empty })).steps).toEqual(["field"]);
  });

  test.each([
    s.struct({ a: s.u8 }),
    s.map(s.string, s.u8),
    s.array(s.array(s.bool)),
    s.array(s.option(s.bool)),
    s.option(s.option(s.bool)),
    s.result(s.u8, s.u8),
    s.unit,
    s.any,
  ])("refuses a field with no flat form when it is defined (%#)", (deep) => {
    const error = refusal(() => queryCodec(s.struct({ deep })));
    expect([error.code, error.message]).toEqual(["INVALID_DEFINITION", expect.stringContaining("field deep")]);
  });

  test("refuses what is no struct, and options that are not its own", () => {
    expect(refusal(() => queryCodec(s.tuple([s.u8]))).code).toBe("INVALID_DEFINITION");
    expect(refusal(() => queryCodec(Filter, { mode: "natural" })).code).toBe("INVALID_OPTION");
  });

  test("describes its parameters", () => {
    const schema = query["~standard"].jsonSchema.input({ target: "draft-2020-12" });
    expect(new Ajv2020().validateSchema(schema)).toBe(true);
    expect(schema.required).toEqual(["open"]);
    expect(schema.properties).toMatchObject({
      limit: { type: "integer", maximum: 100, default: 20 },
      memo: { type: "string" },
      side: { type: "string", enum: ["Buy", "Sell"], examples: ["Sell"] },
      stars: { type: "array", items: { type: "integer" }, default: [5] },
      hash: { type: "string" },
    });
  });
});
