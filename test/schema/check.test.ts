import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { annotate, check, encode, toJson, toJsonString, v, wellKnownType } from "../../index.js";
import { wellKnownTypes } from "../../schema/well-known.js";
import { payloadsOf, Random, randomValue } from "../support/generate.js";
import { referenceText } from "../support/reference.js";
import { refusal, unlessRefused } from "../support/refusal.js";

const fits = (payload, type) => unlessRefused(() => annotate(payload, type)) !== undefined;

function agrees(payload, type) {
  expect(fits(payload, type)).toBe(referenceText(encode(payload), { type }) !== undefined);
}

describe("annotate", () => {
  const order = { kind: "Tuple", name: "Order", fields: [wellKnownType("Decimal")], fieldNames: ["price"] };
  const book = {
    kind: "Tuple",
    name: "OrderBook",
    fields: [{ kind: "Array", element: order }],
    fieldNames: ["orders"],
  };
  const bookOf = (...prices) => ({
    dialect: "scrypto",
    value: v.tuple([
      v.array(
        "Tuple",
        prices.map((price) => v.tuple([price])),
      ),
    ]),
  });

  it("carries the type to the renderers", () => {
    expect(toJson(annotate(bookOf(v.decimal("1.5")), book), { mode: "natural" })).toEqual({
      orders: [{ price: "1.5" }],
    });
  });

  it("says what was expected, what was found and where", () => {
    expect(refusal(() => check(bookOf(v.decimal("1"), v.u64(2)), book))).toMatchObject({
      code: "TYPE_MISMATCH",
      path: "OrderBook.orders[1].price",
      steps: ["orders", 1, "price"],
      offset: 0x21,
      message: "OrderBook.orders[1].price: expected Decimal, found U64 (byte 0x21)",
    });
  });

  it("refuses a name in place of a type", () => {
    expect(refusal(() => annotate("5c0100", "Bool")).code).toBe("INVALID_OPTION");
  });
});

describe("rules, held to the reference", () => {
  const typed = (kind) => (kind.includes("Typed") ? { kind, blueprint: "A" } : { kind });
  const references =
    "IsGlobal IsGlobalPackage IsGlobalComponent IsGlobalResourceManager IsGlobalTyped IsInternal IsInternalTyped";
  const owns = "IsBucket IsProof IsVault IsKeyValueStore IsGlobalAddressReservation IsTypedObject";
  const nodeTypes = Object.entries({ Reference: references, Own: owns }).flatMap(([kind, rules]) => [
    { kind },
    ...rules.split(" ").map((rule) => ({ kind, rule: typed(rule) })),
  ]);

  it("on every first byte of a node id", () => {
    for (const type of nodeTypes) {
      for (let byte = 0; byte < 256; byte++)
        agrees({ dialect: "scrypto", value: { kind: type.kind, value: new Uint8Array(30).fill(byte) } }, type);
    }
  });

  it("on every Manifest kind that stands for another", () => {
    const values = [
      v.address(1),
      v.address(new Uint8Array(30).fill(0x5d)),
      v.bucket(1),
      v.proof(1),
      v.addressReservation(1),
    ];
    values.push(v.expression("ENTIRE_WORKTOP"), v.expression("ENTIRE_AUTH_ZONE"), v.blob("00".repeat(32)));
    const elements = [...nodeTypes, { kind: "Any" }, { kind: "U8" }, { kind: "U8", rule: { kind: "Range", min: 1n } }];
    const lists = elements.flatMap((element) =>
      [undefined, { kind: "Length", min: 1, max: 1 }].map((rule) => ({ kind: "Array", element, rule })),
    );
    for (const type of [...nodeTypes, ...lists]) {
      for (const value of values) {
        agrees({ dialect: "manifest", value }, type);
        agrees({ dialect: "manifest", value: v.array(value.kind, []) }, type);
      }
    }
  });

  it("on each side of a bound", () => {
    const length = { kind: "Length", min: 2, max: 3 };
    const byte = { kind: "U8", rule: { kind: "Range", min: 2n, max: 3n } };
    for (const n of [1, 2, 3, 4]) {
      const holds = (value, type) => {
        expect(fits({ dialect: "scrypto", value }, type)).toBe(n === 2 || n === 3);
        agrees({ dialect: "scrypto", value }, type);
      };
      holds(v.i128(-n), { kind: "I128", rule: { kind: "Range", min: -3n, max: -2n } });
      holds(v.string(["a", "é", "日", "😀"][n - 1]), { kind: "String", rule: length });
      holds(v.bytes(Uint8Array.of(2, n)), { kind: "Array", element: byte });
      holds(v.bytes(new Uint8Array(n)), { kind: "Array", element: { kind: "U8" }, rule: length });
      holds(v.map("U8", "U8", Array(n).fill([v.u8(2), v.u8(2)])), {
        kind: "Map",
        key: byte,
        value: byte,
        rule: length,
      });
    }
  });

  it("on random Manifest payloads", () => {
    fc.assert(
      fc.property(payloadsOf({ dialect: "manifest" }), ({ type, payload }) => agrees(payload, type)),
      { numRuns: 500 },
    );
  });
});

describe("well-known types", () => {
  it("have the reference's names and shapes", () => {
    const random = new Random(1);
    for (const type of wellKnownTypes().values()) {
      for (let i = 0; i < 20; i++) {
        const payload = { dialect: "scrypto", value: randomValue(random, type) };
        expect(toJsonString(payload, { type, network: 1 })).toBe(referenceText(encode(payload), { type }));
      }
    }
  });

  it("include MetadataValue", () => {
    const natural = (hex) => toJson(hex, { type: wellKnownType("MetadataValue"), mode: "natural" });
    expect(natural("5c220d010c0161")).toEqual({ variant_id: 13, variant_name: "Url", fields: ["a"] });
    expect(natural("5c228001200c010161")).toEqual({ variant_id: 128, variant_name: "StringArray", fields: [["a"]] });
    expect(natural("5c228201200701ff")).toEqual({ variant_id: 130, variant_name: "U8Array", fields: [{ hex: "ff" }] });
  });
});
