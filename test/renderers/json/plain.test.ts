import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  check,
  decode,
  encode,
  fromJson,
  fromJsonString,
  fromNamedJson,
  s,
  toHex,
  toJson,
  toJsonString,
} from "../../../index.js";
import { hasData, readLines, vectorType } from "../../support/data.js";
import { plainCases } from "../../support/plain-cases.js";
import { refusal, unlessRefused } from "../../support/refusal.js";

const XRD = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";
const SAFE = Number.MAX_SAFE_INTEGER;
const mode = "plain";
const bucket = { kind: "Bucket", value: 7 };
const named = { kind: "Address", value: 2 };

function expectPlain(bytes, type, json, dialect = "scrypto") {
  const options = { mode, type, dialect, network: "mainnet" };
  expect(toJson(bytes, options)).toStrictEqual(json);
  expect(toJsonString(bytes, options)).toBe(JSON.stringify(json));
  expect(toJsonString(bytes, { ...options, indent: 2 })).toBe(JSON.stringify(json, null, 2));
  expect(toHex(encode(fromJson(json, options)))).toBe(typeof bytes === "string" ? bytes : toHex(bytes));
}

describe("plain JSON", () => {
  const Status = s.enum("Status", { Idle: [], Paid: [s.u32], Pair: [s.u8, s.bool], Moved: { to: s.string }, No: {} });
  const statuses = [
    { variant: "Idle" },
    { variant: "Paid", value: 5 },
    { variant: "Pair", value: [1, true] },
    { variant: "Moved", value: { to: "b" } },
    { variant: "No", value: {} },
  ];
  const twice = [null, { variant: "Some", value: null }, { variant: "Some", value: 1 }];

  test.each([
    ["small leaves", s.tuple([s.bool, s.string, s.i32, s.unit]), [true, "é\n", -1, []], [true, "é\n", -1, []]],
    ["a wide integer", s.u64, 1, "1"],
    ["one with safe bounds", s.u128.bounded({ max: SAFE }), SAFE, SAFE],
    ["one with a bound past them", s.u64.bounded({ max: 2n ** 53n }), 1, "1"],
    ["a signed one with safe bounds", s.i64.bounded({ min: -SAFE, max: 0 }), -SAFE, -SAFE],
    ["a signed one with only a maximum", s.i64.bounded({ max: 9 }), 1, "1"],
    ["a signed one with a minimum past them", s.i64.bounded({ min: -(2n ** 53n), max: 9 }), 1, "1"],
    ["text", s.tuple([s.decimal, s.resourceAddress, s.localId]), ["1.50", XRD, "#1#"], ["1.5", XRD, "#1#"]],
    [
      "bytes of any builder",
      s.tuple([s.bytes, s.array(s.u8), s.set(s.u8)]),
      [Uint8Array.of(1), [2], [3]],
      ["01", "02", "03"],
    ],
    ["a set", s.set(s.u16), new Set([2, 1]), [2, 1]],
    ["an Option", s.array(s.option(s.string)), [null, ""], [null, ""]],
    ["an Option of an Option", s.array(s.option(s.option(s.u8))), twice, twice],
    ["an enum", s.array(Status), statuses, statuses],
    ["a map of addresses", s.map(s.resourceAddress, s.u8), [[XRD, 1]], { [XRD]: 1 }],
    ["a map of local ids", s.map(s.localId, s.u8), [["<a>", 1]], { "<a>": 1 }],
    ["a map of decimals", s.map(s.decimal, s.u8), [["1", 1]], [{ key: "1", value: 1 }]],
    ["the key __proto__", s.map(s.string, s.u8), [["__proto__", 1]], JSON.parse('{"__proto__":1}')],
    [
      "a value under Any",
      s.struct({ a: s.any.named("A") }),
      { a: { kind: "U8", value: 1 } },
      { a: { kind: "U8", value: "1" } },
    ],
    ["bytes in a list of Any", s.array(s.any), [{ kind: "U8", value: 1 }], [{ kind: "U8", value: "1" }]],
    ["empty lists and maps of Any", s.tuple([s.array(s.any), s.map(s.string, s.any)]), [[], []], [[], {}]],
  ])("of %s", (_, codec, value, json) => expectPlain(codec.encode(value), codec.type, json));

  test.each([
    ["handles", s.tuple([s.bucket, s.reference]), [bucket, named], [bucket, named]],
    ["text", s.tuple([s.decimal, s.reference]), ["1", XRD], ["1", XRD]],
    ["a Blob", s.bytes, { kind: "Blob", value: new Uint8Array(32) }, { kind: "Blob", value: "00".repeat(32) }],
    ["a map of addresses", s.map(s.reference, s.u8), [[XRD, 1]], { [XRD]: 1 }],
    [
      "one with a named address",
      s.map(s.reference, s.u8),
      [
        [XRD, 1],
        [named, 2],
      ],
      [
        { key: XRD, value: 1 },
        { key: named, value: 2 },
      ],
    ],
    ["a map of buckets", s.map(s.bucket, s.u8), [[bucket, 1]], [{ key: bucket, value: 1 }]],
  ])("of a Manifest's %s", (_, codec, value, json) => {
    expectPlain(codec.encode(value, { dialect: "manifest" }), codec.type, json, "manifest");
  });

  test("is Programmatic with no type, and for an empty list whose kind the type leaves open", () => {
    expectPlain("5c2101072a", undefined, { kind: "Tuple", fields: [{ kind: "U8", value: "42" }] });
    expectPlain("5c200c00", s.array(s.any).type, { kind: "Array", element_kind: "String", elements: [] });
  });

  test("takes its names from the Gateway's JSON", () => {
    const Nft = s.struct("Nft", {
      a: s.option(s.string),
      b: s.option(s.u8),
      c: s.bytes,
      d: s.array(s.string),
      e: s.map(s.string, s.u8),
    });
    const gateway = Nft.toJson({ a: "x", b: null, c: Uint8Array.of(1), d: [], e: [] });
    expect(toJson(fromNamedJson(gateway), { mode })).toEqual({ a: "x", b: null, c: "01", d: [], e: {} });
  });

  test("keeps the order of integer-like keys as text", () => {
    const { type, encode: write } = s.map(s.string, s.u8);
    const bytes = write([
      ["2", 1],
      ["1", 2],
    ]);
    expect(toJsonString(bytes, { mode, type })).toBe('{"2":1,"1":2}');
    expect(encode(fromJsonString('{"2":1,"1":2}', { mode, type }))).toEqual(bytes);
  });

  test.each([
    [s.map(s.string, s.u8), "5c230c0703016101016202016103"],
    [s.map(s.u8, s.u8), "5c23070703010102020103"],
  ])("refuses a repeated key (%#)", ({ type }, hex) => {
    for (const write of [toJson, toJsonString]) {
      expect(refusal(() => write(hex, { mode, type }))).toMatchObject({ code: "DUPLICATE_KEY", path: "$[2].key" });
    }
  });

  test("tells many different keys apart", () => {
    const { type, encode: write } = s.map(s.u32, s.bool);
    // Among this many, some share a hash.
    const entries = Array.from({ length: 120_000 }, (_, i) => [i, true]);
    expect(toJson(write(entries), { mode, type })).toHaveLength(entries.length);
  });

  test.skipIf(!hasData)("of the typed vectors comes back as the same bytes, unless a key is repeated", () => {
    const lines = ["typed", "well-known"].flatMap((file) => readLines(`vectors/${file}.jsonl`));
    for (const line of lines.filter(({ refused }) => !refused)) {
      const { dialect, value } = decode(line.hex);
      const options = { mode, type: vectorType(line), network: line.network, dialect };
      const text = unlessRefused(() => toJsonString(line.hex, options));
      if (text === undefined) expect(repeatsKey(value), line.hex).toBe(true);
      else expect(toHex(encode(fromJsonString(text, options)))).toBe(line.hex);
    }
  });

  const repeatsKey = (value) => {
    const keys =
      value.entries?.map(({ key }) => JSON.stringify(key, (_, v) => (typeof v === "bigint" ? `${v}` : v))) ?? [];
    const children = value.fields ?? value.elements ?? value.entries?.flatMap(Object.values) ?? [];
    return new Set(keys).size < keys.length || children.some(repeatsKey);
  };

  test("of random types survives JSON, inverts, and is what their codecs read and write", () => {
    let held = 0;
    const property = fc.property(plainCases, ({ type, payload, dialect, network }) => {
      if (!unlessRefused(() => check(payload, type) ?? true)) return;
      const options = { mode, type, dialect, network };
      const text = unlessRefused(() => toJsonString(payload, options));
      if (text === undefined) return void expect(repeatsKey(payload.value)).toBe(true);
      held++;
      const json = toJson(payload, options);
      expect(JSON.stringify(JSON.parse(text))).toBe(JSON.stringify(json));
      expect(encode(fromJsonString(text, options))).toEqual(encode(payload));
      const again = encode(fromJson(json, options));
      if (/"\d+":/.test(text)) expect(JSON.stringify(toJson(again, options))).toBe(JSON.stringify(json));
      else expect(again).toEqual(encode(payload));
      const codec = s.from(type);
      expect(JSON.stringify(codec.toJson(codec.fromJson(json, options), options))).toBe(JSON.stringify(json));
    });
    fc.assert(property, { numRuns: 500 });
    expect(held).toBeGreaterThan(350);
  });

  test("of random types is read under any limits that it was written under", () => {
    const seen = { written: 0, refused: 0 };
    const limitsList = fc.record({
      maxValues: fc.integer({ min: 1, max: 14 }),
      maxDepth: fc.integer({ min: 2, max: 6 }),
    });
    const property = fc.property(plainCases, limitsList, ({ type, payload, dialect, network }, limits) => {
      const options = { mode, type, dialect, network, limits };
      const text = unlessRefused(() => toJsonString(encode(payload), options));
      expect(unlessRefused(() => toJson(encode(payload), options)) === undefined).toBe(text === undefined);
      seen[text === undefined ? "refused" : "written"]++;
      if (text !== undefined) expect(encode(fromJsonString(text, options))).toEqual(encode(payload));
    });
    fc.assert(property, { numRuns: 600 });
    expect(Math.min(seen.written, seen.refused)).toBeGreaterThan(80);
  });
});
