import { encode } from "@msgpack/msgpack";
import fc from "fast-check";
import { Unpackr } from "msgpackr";
import { describe, expect, it } from "vitest";
import { fromHex, s, toHex } from "../../../../index.js";
import { resolveLimits } from "../../../../src/limits.js";
import {
  fromMessagePack,
  MessagePackSink,
  openMessagePack,
} from "../../../../versioning/envelopes/serde/message-pack.js";
import { Group } from "../../../../versioning/envelopes/serde/serde.js";
import { refusal } from "../../../support/refusal.js";

function pack(root) {
  const sink = new MessagePackSink(resolveLimits(undefined));
  const write = (data) => {
    const children = data instanceof Map ? [...data].flat() : data;
    if (Array.isArray(children)) sink.group(data instanceof Map, data.size ?? data.length, (i) => write(children[i]));
    else sink.scalar(data);
  };
  write(root);
  return sink.finish();
}

function whole(data) {
  if (!(data instanceof Group)) return data;
  const next = () => whole(data.next());
  const items = Array.from({ length: data.length }, data.isMap ? () => [next(), next()] : next);
  return data.isMap ? new Map(items) : items;
}

const unpack = (bytes) => whole(openMessagePack(bytes));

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
  ])("refuses with %s (%#)", (code, hex) => {
    expect(refusal(() => unpack(fromHex(hex))).code).toBe(code);
  });

  const Nest = s.array(s.lazy(() => Nest));
  it.each([
    ["DUPLICATE_KEY", s.map(s.u8, s.u8), "820100cc0100"],
    ["DUPLICATE_KEY", s.struct({ a: s.u8 }), "82a16100a16100"],
    ["DEPTH_EXCEEDED", Nest, `${"91".repeat(100_000)}90`],
  ])("refuses as a typed value with %s (%#)", (code, { type }, hex) => {
    expect(refusal(() => fromMessagePack(type, fromHex(hex)))).toMatchObject({ code, offset: undefined });
  });

  it("finds a struct's fields in any order, and can pass over those that it does not know", () => {
    const { type } = s.struct({ a: s.array(s.struct({ x: s.u8 })), b: s.tuple([s.string, s.u8]) });
    const extra = [1.5, new Date(0), new Date(-1), { deep: [null, "x", new Uint8Array(300)] }];
    const bytes = encode({ extra, b: ["é", 2], more: 0.25, a: [{ y: extra, x: 1 }, { x: 3 }], last: [] });
    expect(fromMessagePack(type, bytes, {}, true)).toEqual({ a: [{ x: 1 }, { x: 3 }], b: ["é", 2] });
    expect(refusal(() => fromMessagePack(type, bytes)).reason).toBe('the type has no field "extra"');
  });
});
