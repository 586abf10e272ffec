import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { check, decode, encode, formatAddress, fromHex, loadSchema, s, toHex, v } from "../../../index.js";
import { hasData, readFiles, readLines, vectorType } from "../../support/data.js";
import { payloadsOf } from "../../support/generate.js";
import { refusal, unlessRefused } from "../../support/refusal.js";

/** The typed value of a tree, stated apart from the reader. */
function typedValue(type, value) {
  const fieldsOf = ({ fields, fieldNames }) => {
    const list = fields.map((field, i) => typedValue(field, value.fields[i]));
    return fieldNames ? Object.fromEntries(fieldNames.map((name, i) => [name, list[i]])) : list;
  };
  if (type.kind === "Any") return value;
  switch (value.kind) {
    case "Tuple":
      return fieldsOf(type);
    case "Enum": {
      const variant = type.variants.get(value.variantId);
      const content = fieldsOf(variant);
      if (content.length === 0 && !variant.fieldNames) return { variant: variant.name };
      return { variant: variant.name, value: content.length === 1 && !variant.fieldNames ? content[0] : content };
    }
    case "Bytes":
      return type.element.kind === "Any" ? Array.from(value.value, v.u8) : value.value;
    case "Array":
      return value.elements.map((element) => typedValue(type.element, element));
    case "Map":
      return new Map(
        value.entries.map((entry) => [typedValue(type.key, entry.key), typedValue(type.value, entry.value)]),
      );
    case "Reference":
    case "Own":
    case "Address":
      return typeof value.value === "number" ? value : formatAddress(value.value, 2);
    default:
      return /Bucket|Proof|Reservation|Expression|Blob/.test(value.kind) ? value : value.value;
  }
}

function repeatsKey(type, value) {
  if (type.kind === "Any") return false;
  if (value.fields) {
    const { fields } = type.variants?.get(value.variantId) ?? type;
    return fields.some((field, i) => repeatsKey(field, value.fields[i]));
  }
  if (value.elements) return value.elements.some((element) => repeatsKey(type.element, element));
  if (!value.entries) return false;
  const keys = new Set(
    value.entries.map(({ key }) => JSON.stringify(key, (_, part) => (typeof part === "bigint" ? `${part}` : part))),
  );
  return (
    keys.size < value.entries.length ||
    value.entries.some((entry) => repeatsKey(type.key, entry.key) || repeatsKey(type.value, entry.value))
  );
}

const fits = (bytes, type) => unlessRefused(() => check(bytes, type) ?? true) ?? false;

describe.each(["scrypto", "manifest"])("a codec from a random type, in %s", (dialect) => {
  it("agrees with the value tree, and writes the same bytes back", () => {
    const property = fc.property(payloadsOf({ dialect }), ({ type, payload }) => {
      const bytes = unlessRefused(() => encode(payload));
      fc.pre(bytes !== undefined && fits(bytes, type));
      const { value } = decode(bytes);
      const codec = s.from(type);
      const outcome = codec.tryDecode(bytes, { network: 2 });
      if (repeatsKey(type, value)) {
        expect(outcome.error.code).toBe("DUPLICATE_KEY");
      } else {
        expect(outcome.value).toEqual(typedValue(type, value));
        expect(codec.encode(outcome.value, { dialect })).toEqual(bytes);
        expect(codec.encode(codec.decode(bytes), { dialect })).toEqual(bytes);
        expect(codec.fromJson(codec.toJson(outcome.value, { dialect }), { dialect })).toEqual(outcome.value);
      }
    });
    fc.assert(property, { numRuns: 1200 });
  });

  it("refuses a damaged payload just as check does", () => {
    const property = fc.property(payloadsOf({ dialect }), fc.nat(), fc.nat(255), ({ type, payload }, at, byte) => {
      const bytes = unlessRefused(() => encode(payload));
      fc.pre(bytes !== undefined);
      bytes[at % bytes.length] = byte;
      const { error } = s.from(type).tryDecode(bytes);
      fc.pre(error?.code !== "DUPLICATE_KEY");
      if (fits(bytes, type)) expect(error).toBeUndefined();
      else expect(error.message).toBe(refusal(() => check(bytes, type)).message);
    });
    fc.assert(property, { numRuns: 1200 });
  });
});

describe("reading", () => {
  it("says what was expected, what was found and where", () => {
    const Book = s.struct("Book", { orders: s.array(s.struct({ price: s.decimal })) });
    expect(refusal(() => Book.decode("5c2101202101010701")).message).toBe(
      "Book.orders[0].price: expected Decimal, found U8 (byte 0x7)",
    );
  });

  it.each([
    ["$[2]", 6, s.set(s.u8), "5c200703010201"],
    ["$[1].key", 8, s.map(s.string, s.u8), "5c230c0702016101016102"],
    ["$[1]", 7, s.set(s.bytes), "5c202002070101070101"],
    ["$[1]", 6, s.set(s.option(s.u8)), "5c20220200000000"],
  ])("refuses the repeated key at %s", (path, offset, codec, hex) => {
    expect(refusal(() => codec.decode(hex))).toMatchObject({ code: "DUPLICATE_KEY", path, offset });
  });

  it("reads a loaded Option as a nullable value", () => {
    const loaded = s.from({ ...s.option(s.u8).type });
    expect([loaded.decode("5c220000"), loaded.decode("5c2201010705")]).toEqual([null, 5]);
  });

  it("keeps the kinds that an empty list of Any declared", () => {
    expect(toHex(s.array(s.any).encode(s.array(s.any).decode("5c200c00")))).toBe("5c200c00");
  });

  it("takes a view into a buffer, and keeps nothing of it", () => {
    const buffer = Buffer.from("ff5c20070107ff", "hex");
    const bytes = s.bytes.decode(buffer.subarray(1, 6));
    buffer.fill(0);
    expect(bytes).toEqual(Uint8Array.of(7));
  });

  it("takes a value tree, and refuses what is no payload", () => {
    expect(s.u8.decode(decode("5c0701"))).toBe(1);
    expect([null, 7, {}, "5c070100"].map((source) => s.u8.tryDecode(source).error.code)).toEqual([
      "INVALID_INPUT",
      "INVALID_INPUT",
      "INVALID_INPUT",
      "TRAILING_BYTES",
    ]);
  });
});

describe("limits", () => {
  it("hold for values, bytes and claimed sizes", () => {
    const list = s.array(s.bool);
    expect(list.decode("5c200103010101", { limits: { maxValues: 3 } })).toHaveLength(3);
    const [eight, nine] = [8, 9].map((count) => `5c20010${count}${"01".repeat(count)}`);
    expect(list.decode(eight, { limits: { maxValues: 1 } })).toHaveLength(8);
    expect(refusal(() => list.decode(nine, { limits: { maxValues: 1 } })).code).toBe("LIMIT_EXCEEDED");
    expect(refusal(() => list.decode(fromHex("5c200103010101"), { limits: { maxPayloadBytes: 6 } })).code).toBe(
      "LIMIT_EXCEEDED",
    );
    expect(refusal(() => list.decode("5c2001ffffff7f01")).code).toBe("UNEXPECTED_END");
  });

  it("hold for a chain of 100,000 types and for a cycle", () => {
    let chain = { kind: "U8" };
    for (let i = 0; i < 100_000; i++) chain = { kind: "Array", element: chain };
    const cycle = { kind: "Array" };
    cycle.element = cycle;
    for (const codec of [s.from(chain), s.from(cycle)]) {
      const deepest = `5c20${"2001".repeat(63)}2000`;
      expect(toHex(codec.encode(codec.decode(deepest)))).toBe(deepest);
      expect(refusal(() => codec.decode(`5c20${"2001".repeat(64)}2000`)).code).toBe("DEPTH_EXCEEDED");
    }
  });
});

describe.skipIf(!hasData)("real and generated data", () => {
  it("every transaction is written back to the same bytes", () => {
    const file = readFiles("corpus/schemas").find(
      ({ name }) => name === "any_transaction_payload_schema_cuttlefish.bin",
    );
    const codec = s.from(loadSchema(file.bytes).root);
    const transactions = readFiles("corpus/transactions");
    expect(transactions.length).toBeGreaterThan(0);
    for (const { bytes } of transactions) {
      expect(toHex(codec.encode(codec.decode(bytes, { network: "simulator" }), { dialect: "manifest" }))).toBe(
        toHex(bytes),
      );
    }
  });

  it.each(["typed", "well-known", "damaged"])("the %s vectors are taken as the reference takes them", (name) => {
    for (const line of readLines(`vectors/${name}.jsonl`)) {
      const codec = s.from(vectorType(line) ?? s.any.type);
      const { ok, value, error } = codec.tryDecode(line.hex, { network: line.network });
      if (error?.code === "DUPLICATE_KEY" || line.hex.startsWith("5b")) continue;
      expect(ok).toBe(!line.refused);
      if (ok) expect(toHex(codec.encode(value, { dialect: decode(line.hex).dialect }))).toBe(line.hex);
    }
  });
});
