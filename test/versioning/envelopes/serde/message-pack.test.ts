import { encode } from "@msgpack/msgpack";
import fc from "fast-check";
import { Unpackr } from "msgpackr";
import { describe, expect, it } from "vitest";
import { fromHex, toHex } from "../../../../index.js";
import { resolveLimits } from "../../../../src/limits.js";
import { decodeMessagePack, encodeMessagePack } from "../../../../versioning/envelopes/serde/message-pack.js";
import { refusal } from "../../../support/refusal.js";

const limits = resolveLimits(undefined);
const pack = (data) => encodeMessagePack(data, limits);
const unpack = (bytes) => decodeMessagePack(bytes, limits, 64);

describe("MessagePack", () => {
  it("is spelt as @msgpack/msgpack spells it, at each edge of each form", () => {
    const edges = [0, 4, 5, 7, 8, 15, 16].flatMap((bits) => [2 ** bits - 1, 2 ** bits]);
    const integers = [...edges, 2 ** 31, 2 ** 32 - 1, 2 ** 32, 2 ** 53 - 2].flatMap((edge) => [
      edge,
      0 - edge,
      -1 - edge,
    ]);
    const sized = edges.flatMap((size) => ["a".repeat(size), new Uint8Array(size), new Array(size).fill(null)]);
    for (const data of [true, false, "é😀", ...integers, ...sized]) {
      expect(toHex(pack(data))).toBe(toHex(encode(data)));
      expect(toHex(pack(unpack(encode(data))))).toBe(toHex(encode(data)));
    }
    for (const size of edges) {
      const entries = Array.from({ length: size }, (_, i) => [`k${i}`, i]);
      expect(toHex(pack(new Map(entries)))).toBe(toHex(encode(Object.fromEntries(entries))));
    }
  });

  it("keeps wide integers and keys of any kind, as msgpackr reads them", () => {
    const other = new Unpackr({ mapsAsObjects: false, useRecords: false });
    const wide = fc.oneof(fc.bigInt(2n ** 53n, 2n ** 64n - 1n), fc.bigInt(-(2n ** 63n), -(2n ** 53n)));
    const key = fc.oneof(wide, fc.integer(), fc.string(), fc.array(fc.boolean()));
    const property = fc.property(fc.array(fc.tuple(key, wide)), (pairs) => {
      const bytes = pack(new Map(pairs));
      expect([...other.unpack(bytes)]).toEqual([...new Map(pairs)]);
      expect([...unpack(bytes)]).toEqual([...new Map(pairs)]);
    });
    fc.assert(property);
  });

  it.each([
    ["UNEXPECTED_END", ""],
    ["UNEXPECTED_END", "ddffffffff00"],
    ["UNEXPECTED_END", "c6ffffffff00"],
    ["TRAILING_BYTES", "0000"],
    ["INVALID_STRING", "a1ff"],
    ["INVALID_ENVELOPE", "ca3f800000"],
    ["INVALID_ENVELOPE", "d40000"],
    ["INVALID_ENVELOPE", "c1"],
    ["DUPLICATE_KEY", "820100cc0100"],
    ["DEPTH_EXCEEDED", `${"91".repeat(64)}00`],
  ])("refuses with %s (%#)", (code, hex) => {
    expect(refusal(() => unpack(fromHex(hex))).code).toBe(code);
  });
});
