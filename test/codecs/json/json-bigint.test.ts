import JSONbig from "json-bigint";
import { describe, expect, test } from "vitest";
import {
  anyInteger,
  defineVersioned,
  encode,
  fromJson,
  fromNamedJson,
  jsonCodec,
  pickFields,
  s,
  toJsonString,
} from "../../../index.js";
import { jsonEnvelope } from "../../../versioning/envelopes/index.js";

const Row = s.struct("Row", {
  small: s.u8,
  wide: s.array(s.i128),
  side: s.enum("Side", { Buy: [], Sell: [s.u64] }),
  keys: s.map(s.string, s.u32),
  price: s.decimal,
});
const row = {
  small: 0,
  wide: [-(2n ** 127n), 2n ** 53n + 1n, 10n ** 15n, 10n ** 30n, -5n],
  side: { variant: "Sell", value: 2n ** 64n - 1n },
  keys: new Map([
    ["_isBigNumber", 1],
    ["toFixed", 2],
  ]),
  price: "1.5",
};
const bytes = Row.encode(row);
const { type } = Row;

/** Some writers give every integer as a bare number. */
const bare = (text) => text.replace(/"(-?\d+)"/g, "$1");

describe.each([
  {},
  { alwaysParseAsBig: true },
  { storeAsString: true },
  { useNativeBigInt: true },
  { useNativeBigInt: true, alwaysParseAsBig: true },
])("what json-bigint parses with %o", (options) => {
  const { parse } = JSONbig(options);

  test.each(["programmatic", "model", "natural", "plain"])("is read exactly as %s JSON", (mode) => {
    const text = toJsonString(bytes, { mode, type });
    for (const json of [parse(text), parse(bare(text))]) {
      expect(encode(fromJson(json, { mode, type }))).toEqual(bytes);
      expect(jsonCodec(Row, { mode })["~standard"].validate(json)).toEqual({ value: row });
    }
  });

  test("is read by names and by views", () => {
    const json = parse(bare(toJsonString(bytes, { type })));
    expect(encode(fromNamedJson(json))).toEqual(bytes);
    expect(pickFields({ wide: [anyInteger] }).fromJson(json)).toEqual({ wide: row.wide });
  });

  test("is read from the JSON envelope", () => {
    const Saved = defineVersioned("Saved", { versions: { 1: Row }, latest: 1 });
    const stored = parse(Saved.withEnvelope(jsonEnvelope).encodeLatest(row));
    for (const envelope of [jsonEnvelope, jsonEnvelope.with({ parsed: true })]) {
      expect(Saved.withEnvelope(envelope).decodeLatest(stored)).toEqual(row);
    }
  });
});

test("a BigNumber keeps every place of a decimal, and is never rounded", () => {
  const { parse } = JSONbig({ alwaysParseAsBig: true });
  const read = (codec, text) => codec.tryFromJson(parse(text), { mode: "plain" });
  expect(read(s.array(s.decimal), "[123456789012345678901234.000000000000000001, 1e-18, -0.5]").value).toEqual([
    "123456789012345678901234.000000000000000001",
    "0.000000000000000001",
    "-0.5",
  ]);
  const errors = [read(s.decimal, "1e-19"), read(s.u64, "1.5"), read(s.string, "1"), read(s.struct({}), "1")];
  expect(errors.map(({ error }) => error.code)).toEqual([
    "INVALID_DECIMAL",
    "INVALID_INTEGER",
    "INVALID_STRING",
    "INVALID_JSON",
  ]);
});

test("json-bigint writes our bigints as we do", () => {
  const api = jsonCodec(Row, { mode: "natural", wideIntegers: "number" });
  const value = { ...row, keys: [] };
  expect(JSONbig.stringify(api.toJson(value))).toBe(api.stringify(value));
});
