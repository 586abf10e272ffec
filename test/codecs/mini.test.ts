import { describe, expect, it } from "vitest";
import * as sbor from "../../index.js";
import * as m from "../../mini.js";
import { jsonEnvelope } from "../../versioning/envelopes/index.js";
import { refusal } from "../support/refusal.js";

const { s, toHex } = sbor;
const XRD = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";
const XRD_HEX = "5da66318c6318c61f5a61b4c6318c6318cf794aa8d295f14e6318c6318c6";

const Order = m.struct("Order", {
  id: m.u64,
  lots: m.bounded(m.u32, { max: 1000 }),
  token: m.resourceAddress,
  memo: m.option(m.string),
});
const order = { id: 1n, lots: 2, token: XRD, memo: null };
const hex = `5c21040a0100000000000000090200000080${XRD_HEX}220000`;

it("has every builder of s", () => {
  expect(Object.keys(s).filter((name) => !(name in m))).toEqual([]);
});

describe.each(Object.entries(m).filter(([name]) => s[name]?.type))("m.%s", (name, codec) => {
  it("has the type of its twin in s, and spells out no other", () => {
    expect(m.typeOf(codec)).toBe(s[name].type);
    // A new name makes a copy of what the codec itself says.
    expect(m.typeOf(m.named(codec, "Copy"))).toEqual(s[name].named("Copy").type);
    expect(m.tryDecode(codec, "5b").error.path).toBe(s[name].type.name ?? "$");
  });
});

it("writes and reads bytes and JSON", () => {
  expect(toHex(m.encode(Order, order))).toBe(hex);
  expect(m.decode(Order, hex, { network: "mainnet" })).toEqual(order);
  const json = m.toJson(Order, order, { mode: "plain" });
  expect(json).toEqual({ id: "1", lots: 2, token: XRD, memo: null });
  expect(m.fromJson(Order, json, { mode: "plain" })).toEqual(order);
  expect(m.validate(Order, { ...order, id: 1 }).value).toEqual(order);
  expect(m.decodePayload(Order, sbor.fromNamedJson(m.toJson(Order, order)))).toEqual(order);
});

it("refuses as s does", () => {
  expect(m.tryEncode(Order, { ...order, lots: 1001 }).error).toMatchObject({
    code: "RULE_VIOLATION",
    path: "Order.lots",
  });
  expect(m.tryDecode(Order, hex.slice(0, -2)).error).toMatchObject({ code: "UNEXPECTED_END", path: "Order.memo" });
  expect(m.tryDecode(Order, hex, { limits: { maxValues: 2 } }).error.code).toBe("LIMIT_EXCEEDED");
  expect(m.tryFromJson(Order, {}).error).toBeInstanceOf(m.SborError);
  expect(refusal(() => m.encode(s.u8.type, 1)).code).toBe("INVALID_DEFINITION");
  expect(refusal(() => m.struct({ 1: m.u8 })).code).toBe("INVALID_DEFINITION");
});

it("follows a lazy codec without ever making its type", () => {
  const Tree = m.struct("Tree", { children: m.array(m.lazy(() => Tree)) });
  expect(m.decode(Tree, "5c210120210101202100")).toEqual({ children: [{ children: [] }] });
  const Lists = m.array(m.array(m.lazy(() => m.bucket)));
  expect(m.decode(Lists, "4d20830100")).toEqual([{ kind: "Expression", value: "ENTIRE_WORKTOP" }]);
  expect(m.typeOf(Tree).fields[0].element).toBe(m.typeOf(Tree));
});

it("holds a codec of s, and is taken wherever one is", () => {
  const Mixed = s.tuple([m.set(s.u8), Order]);
  expect(toHex(m.encode(Mixed, [[7], order]))).toBe(`5c210220070107${hex.slice(2)}`);
  expect(sbor.jsonCodec(m.array(m.u64)).stringify([1])).toBe('["1"]');
  expect(sbor.pickFields({ lots: m.u32 }).fromJson(m.toJson(Order, order))).toEqual({ lots: 2 });
});

describe("m.defineVersioned", () => {
  const definition = {
    versions: { 1: m.u8, 2: m.array(m.u8) },
    latest: 2,
    upgrades: { 1: { to: 2, upgrade: (score) => [score] } },
  };
  const Save = m.defineVersioned("Save", definition);

  it("reads any version and writes the latest", () => {
    expect(Save.decodeLatest("5c2200010746")).toEqual([70]);
    expect(toHex(Save.encodeLatest([70]))).toBe("5c22010120070146");
    expect(m.decode(m.array(Save), "5c20220100010746")[0].upgradeInPlace()).toEqual([70]);
    expect(refusal(() => Save.decodeLatest("5c2202010746")).code).toBe("UNKNOWN_VERSION");
  });

  it("has the type, the envelopes and the fingerprints of its twin in sbor-ts", () => {
    const Twin = sbor.defineVersioned("Save", definition);
    expect(sbor.compareTypes(Twin.type, m.typeOf(Save)).verdict).toBe("identical");
    const stored = '{"data":70,"version_number":1}';
    for (const store of [m.withEnvelope(Save, jsonEnvelope), Twin.withEnvelope(jsonEnvelope)]) {
      expect(store.decodeLatest(stored)).toEqual([70]);
    }
    expect(() => sbor.assertFrozen(Save, { 1: sbor.fingerprint(s.u8.type) })).not.toThrow();
  });
});
