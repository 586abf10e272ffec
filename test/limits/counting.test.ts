import { describe, expect, it } from "vitest";
import { defineVersioned, fromJson, jsonCodec, pickMap, s, toJson, toJsonString, toText, v } from "../../index.js";
import { jsonEnvelope, messagePackEnvelope } from "../../versioning/envelopes/index.js";
import { refusal } from "../support/refusal.js";

const XRD = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";
const structOf = (count, item) => Object.fromEntries(Array.from({ length: count }, (_, i) => [`f${i}`, item]));

// The counts are worked out from the table in docs/errors-and-limits.md.
it.each([
  ["a Bool", s.bool, true, 1 / 8],
  ["an I32", s.i32, -1, 1 / 8],
  ["a U64", s.u64, 1n, 1],
  ["an address", s.resourceAddress, XRD, 1],
  ["bytes", s.bytes, new Uint8Array(100), 3],
  ["Some number", s.option(s.u8), 1, 1 + 1 / 8],
  ["a set", s.set(s.u8), new Set([1, 2]), 3 + 2],
  ["a map", s.map(s.string, s.u8), new Map([["a", 1]]), 3 + 2],
  ["a struct of 127 numbers", s.struct(structOf(127, s.u8)), structOf(127, 1), 1 + 127 / 8],
  ["a struct of 128 numbers", s.struct(structOf(128, s.u8)), structOf(128, 1), 1 + 128],
  ["a tree", s.any, v.tuple([v.u8(1), v.bytes("00")]), 1 + 1 + 3],
])("%s counts the same in every form, written or read", (_, item, element, count) => {
  const codec = s.array(item);
  const value = Array(16).fill(element);
  const Stored = defineVersioned("Stored", { versions: { 1: codec }, latest: 1 });
  const forms = [
    [codec.encode, codec.decode, 0],
    ...["programmatic", "model", "plain"].map((mode) => [
      (value, options) => jsonCodec(codec, { ...options, mode }).stringify(value),
      (text, options) => jsonCodec(codec, { ...options, mode }).parse(text),
      0,
    ]),
    // The list is the one field of its version.
    ...[Stored, ...[jsonEnvelope, messagePackEnvelope].map(Stored.withEnvelope)].map((store) => [
      store.encodeLatest,
      store.decodeLatest,
      1,
    ]),
  ];
  for (const [write, read, more] of forms) {
    const under = (maxValues) => ({ network: 1, limits: { maxValues } });
    const needed = 16 * count + more;
    const written = write(value, under(needed));
    expect(read(written, under(needed))).toEqual(value);
    expect(refusal(() => write(value, under(16 * count - 1))).setting).toEqual({ name: "maxValues" });
    expect(refusal(() => read(written, under(16 * count - 1))).setting).toEqual({ name: "maxValues" });
  }
});

it("the renderers count an address as one value, and their text counts none", () => {
  const bytes = s.array(s.reference).encode(Array(400).fill(XRD));
  const options = { network: 1, limits: { maxValues: 400 } };
  expect(fromJson(toJson(bytes, options), options).value.elements).toHaveLength(400);
  expect(toText(bytes, options).split(XRD)).toHaveLength(401);
  for (const mode of ["programmatic", "model", "natural"]) {
    const text = toJsonString(bytes, { mode, type: s.array(s.reference).type, network: 1, limits: { maxValues: 1 } });
    expect(text.split(XRD)).toHaveLength(401);
  }
});

describe("keys that share their low 64 bits", () => {
  const keys = Array.from({ length: 10_500 }, (_, i) => BigInt(i + 1) << 64n);
  const Keys = s.set(s.u128);
  const entries = keys.map((key) => [-key, true]);
  const Entries = s.map(s.i128, s.bool);
  const raised = { limits: { maxValues: 3e6 } };

  it.each([
    ["written", () => Keys.encode(keys)],
    ["read from bytes", () => Keys.decode(s.array(s.u128).encode(keys))],
    ["read from JSON", () => Entries.fromJson(Entries.toJson(entries, raised))],
    ["read by a view", () => pickMap(s.i128, s.bool).fromJson(Entries.toJson(entries, raised))],
  ])("are refused past about 10,000 when %s", (_, call) => {
    expect(refusal(call)).toMatchObject({ code: "LIMIT_EXCEEDED", setting: { name: "maxValues" } });
  });

  it("pass with a higher maxValues, and other keys are not counted", () => {
    expect(Keys.decode(Keys.encode(keys, raised), raised).size).toBe(keys.length);
    expect(Keys.decode(Keys.encode(keys.map((key, i) => key + BigInt(i)))).size).toBe(keys.length);
  });
});
