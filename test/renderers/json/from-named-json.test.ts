import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fromNamedJson, s, toJson } from "../../../index.js";
import { inferType } from "../../../renderers/json/read/named/infer-type.js";
import { resolveLimits } from "../../../src/limits.js";
import { Random, randomValue, types } from "../../support/generate.js";
import { refusal } from "../../support/refusal.js";

const byte = (names) => ({ kind: "U8", value: "1", ...names });
const struct = (type_name, ...fields) => ({ kind: "Tuple", type_name, fields });

describe("the type of named JSON", () => {
  it("does not depend on what was read before", () => {
    fc.assert(
      fc.property(types, fc.integer(), (type, seed) => {
        const random = new Random(seed);
        for (let i = 0; i < 4; i++) {
          const json = toJson({ dialect: "scrypto", value: randomValue(random, type) }, { type });
          expect(fromNamedJson(json).type).toEqual(inferType(json, resolveLimits(undefined)));
        }
      }),
      { numRuns: 150 },
    );
  });

  it("is reused for values of one shape, and in time forgotten", () => {
    const typeOf = (name, value) => fromNamedJson(struct(name, byte({ field_name: "a", value }))).type;
    // The second reading is kept, even if the first was the one that filled the store.
    const [, first] = [typeOf("Kept", "1"), typeOf("Kept", "1")];
    expect(typeOf("Kept", "2")).toBe(first);
    for (let i = 0; i < 2500; i++) typeOf(`Other${i}`, "1");
    expect(typeOf("Kept", "1")).not.toBe(first);
  });

  it("gives the plain JSON that the real type gives", () => {
    const Side = s.enum("Side", { Bid: [] });
    const Item = s.struct("Item", {
      bytes: s.bytes,
      none: s.option(s.u8),
      some: s.option(s.u8),
      lists: s.tuple([s.decimal, Side, s.bytes, s.tuple([s.u8]), s.map(s.u8, s.u8)].map((element) => s.array(element))),
      map: s.map(s.string, Side),
    });
    const json = Item.toJson({ bytes: Uint8Array.of(192), none: null, some: 7, lists: [[], [], [], [], []], map: [] });
    const plain = { bytes: "c0", none: null, some: 7, lists: [[], [], [], [], []], map: {} };
    expect(toJson(fromNamedJson(json), { mode: "plain" })).toEqual(plain);
    expect(toJson(fromNamedJson(json))).toEqual(json);
  });
});

describe("names that no type could give", () => {
  const inList = (...elements) =>
    struct("Book", { kind: "Array", field_name: "orders", element_kind: "Tuple", elements });

  it.each([
    ["NAME_MISMATCH", "Book.orders[1]", inList(struct("A"), struct("B"))],
    ["NAME_MISMATCH", "Book.orders[1].b", inList(...["a", "b"].map((field_name) => struct("A", byte({ field_name }))))],
    ["NAME_MISMATCH", "Book.orders[0]", inList(struct("A", byte({ field_name: "a" }), byte()))],
    ["NAME_MISMATCH", "Book.orders[1]", inList(struct("A"), struct("A", byte({ field_name: "a" })))],
    ["INVALID_JSON", "Book.orders[0].0", inList(struct("A", byte({ type_name: "no name" })))],
  ])("are a %s at %s", (code, path, json) => {
    expect(refusal(() => fromNamedJson(json))).toMatchObject({ code, path });
  });
});
