import { blake2b } from "@noble/hashes/blake2";
import { describe, expect, test } from "vitest";
import {
  assertFrozen,
  defineVersioned,
  encodeSchema,
  fingerprint,
  loadSchema,
  s,
  schemaOf,
  toHex,
} from "../../index.js";
import { headerEnvelope, jsonEnvelope, messagePackEnvelope } from "../../versioning/envelopes/index.js";
import { refusal } from "../support/refusal.js";

const ofText = (text) => `sbor1-${toHex(blake2b(text, { dkLen: 16 }))}`;

const FooV1 = s.struct("FooV1", { bar: s.u8 });
const FooV2 = s.struct("FooV2", { bar: s.u8, baz: s.option(s.u8) });
const [fooV1, fooV2] = ["sbor1-a4fe131f038e8603e2df168622dd61bc", "sbor1-77f5d3a933b8a2e6a0fa27b41774850a"];

describe("assertFrozen", () => {
  const versioned = (first) =>
    defineVersioned("VersionedFoo", {
      versions: { 1: first, 3: FooV2 },
      latest: 3,
      upgrades: { 1: { to: 3, upgrade: ({ bar }) => ({ bar, baz: null }) } },
    });

  test("passes while the released versions hold, for a definition or a loaded type", () => {
    const loaded = loadSchema(encodeSchema(schemaOf(versioned(FooV1).type))).root;
    expect(() => assertFrozen(versioned(FooV1), { 1: fooV1, 3: fooV2 })).not.toThrow();
    expect(() => assertFrozen(loaded, { 1: fooV1 })).not.toThrow();
  });

  test("names each version that has moved or gone, and no other", () => {
    const error = refusal(() => assertFrozen(versioned(FooV2), { 1: fooV1, 2: fooV1, 3: fooV2 }));
    expect(error.code).toBe("FINGERPRINT_CHANGED");
    expect(error.message).toContain(`version 1 has changed: expected "${fooV1}", found "${fooV2}"`);
    expect(error.message).toContain("version 2 was released, but is gone");
    expect(error.message).not.toContain("version 3");
  });

  test("takes a mark that only one version has", () => {
    const released = { 1: fooV1, 3: ofText("Tuple{bar,baz} 1 2\nU8\nFrozen\n") };
    expect(() => assertFrozen(versioned(FooV1), released, { assumeFrozen: ["FooV2.baz"] })).not.toThrow();
  });

  test("never passes on an empty list, but gives the fingerprints", () => {
    expect(refusal(() => assertFrozen(versioned(FooV1), {})).message).toContain(`{ 1: "${fooV1}", 3: "${fooV2}" }`);
  });

  test("refuses what is not versioned, or is no list of fingerprints", () => {
    expect(refusal(() => assertFrozen(s.option(s.u8), { 1: fooV1 })).code).toBe("INVALID_INPUT");
    for (const released of [null, [fooV1], new Map([[1, fooV1]]), { V1: fooV1 }, { 1: 5 }]) {
      expect(refusal(() => assertFrozen(versioned(FooV1), released)).code).toBe("INVALID_INPUT");
    }
  });

  test("can require that every version is listed, and gives the line to add", () => {
    const options = { requireAll: true };
    expect(() => assertFrozen(versioned(FooV1), { 1: fooV1, 3: fooV2 }, options)).not.toThrow();
    expect(refusal(() => assertFrozen(versioned(FooV1), { 1: fooV1 }, options))).toMatchObject({
      code: "FINGERPRINT_CHANGED",
      message: expect.stringContaining(`Add 3: "${fooV2}"`),
    });
  });

  test.each([{ requireAll: "yes" }, { envelope: "json" }, { envelope: null }])("refuses the option %j", (options) => {
    expect(refusal(() => assertFrozen(versioned(FooV1), { 1: fooV1 }, options)).code).toBe("INVALID_OPTION");
  });
});

describe("assertFrozen with an envelope", () => {
  const single = (codec) => defineVersioned("Single", { versions: { 1: s.struct({ a: codec }) }, latest: 1 });
  const Maybe = s.enum("Maybe", { None: [], Some: [s.u8] });

  test.each([
    ["JSON", "a tuple of one", jsonEnvelope, s.tuple([s.u32]), s.tuple("Id", [s.u32]), [5]],
    ["MessagePack", "a tuple of one", messagePackEnvelope, s.tuple([s.u32]), s.tuple("Id", [s.u32]), [5]],
    ["JSON", "an Option", jsonEnvelope, s.option(s.u8), Maybe, 5],
  ])("%s: a name for %s, which loses stored data, is caught", (_, __, envelope, before, after, a) => {
    const stored = single(before).withEnvelope(envelope).encodeLatest({ a });
    expect(single(after).withEnvelope(envelope).tryDecode(stored).ok).toBe(false);
    const released = { 1: fingerprint(single(before).latest.type) };
    assertFrozen(single(after), released);
    assertFrozen(single(before), released, { envelope });
    expect(refusal(() => assertFrozen(single(after), released, { envelope })).code).toBe("FINGERPRINT_CHANGED");
  });

  test("follows the algorithm, in which the name itself does not count", () => {
    const newtype = ofText("Tuple{a} 1\nTuple(1)/named 2\nU32\n");
    const check = (codec, pinned, envelope) => () => assertFrozen(single(codec), { 1: pinned }, { envelope });
    for (const name of ["Id", "Key"]) expect(check(s.tuple(name, [s.u32]), newtype, jsonEnvelope)).not.toThrow();
    const Marker = s.tuple("Marker", []);
    expect(check(Marker, ofText("Tuple{a} 1\nTuple(0)\n"), jsonEnvelope)).not.toThrow();
    expect(check(Marker, ofText("Tuple{a} 1\nTuple(0)/named\n"), messagePackEnvelope)).not.toThrow();
  });

  test("holds a version to its headers", () => {
    const released = { 1: ofText("Tuple{a} 1\nU8\n1.0\n") };
    assertFrozen(single(s.u8), released, { envelope: headerEnvelope() });
    const envelope = headerEnvelope({ 1: [1, 1] });
    expect(refusal(() => assertFrozen(single(s.u8), released, { envelope })).code).toBe("FINGERPRINT_CHANGED");
  });
});
