import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decode, decodeFirst, encode, fromHex, toHex, toJson, v } from "../../index.js";
import { untypedPayloads } from "../support/generate.js";
import { refusal } from "../support/refusal.js";

const hexOf = (value, dialect = "scrypto") => toHex(encode({ dialect, value }));

describe("the bytes of each kind", () => {
  it.each([
    ["scrypto", v.bool(true), "5c0101"],
    ["scrypto", v.i8(-128), "5c0280"],
    ["scrypto", v.i16(-2), "5c03feff"],
    ["scrypto", v.u32(0xfffffffe), "5c09feffffff"],
    ["scrypto", v.u64(2n ** 53n + 1n), "5c0a0100000000002000"],
    ["scrypto", v.i128(-1), `5c06${"ff".repeat(16)}`],
    ["scrypto", v.string("\ufeffé"), "5c0c05efbbbfc3a9"],
    ["scrypto", v.bytes("00".repeat(128)), `5c20078001${"00".repeat(128)}`],
    ["scrypto", v.array("Tuple", [v.tuple([v.u8(1)])]), "5c202101010701"],
    ["scrypto", v.some(v.none()), "5c220101220000"],
    [
      "scrypto",
      v.map("U8", "Bool", [
        [v.u8(2), v.bool(false)],
        [v.u8(2), v.bool(true)],
      ]),
      "5c2307010202000201",
    ],
    ["scrypto", v.decimal("1"), `5ca0000064a7b3b6e00d${"00".repeat(16)}`],
    ["scrypto", v.localId("#258#"), "5cc0010000000000000102"],
    ["scrypto", v.localId("<a_1>"), "5cc00003615f31"],
    ["scrypto", v.localId("[C0FFEE]"), "5cc00203c0ffee"],
    ["manifest", v.decimal("-0.000000000000000001"), `4d85${"ff".repeat(24)}`],
    ["manifest", v.address(5), "4d800105000000"],
    ["manifest", v.bucket(1), "4d8101000000"],
    ["manifest", v.proof(2), "4d8202000000"],
    ["manifest", v.addressReservation(3), "4d8803000000"],
    ["manifest", v.expression("ENTIRE_AUTH_ZONE"), "4d8301"],
    ["manifest", v.blob("ab".repeat(32)), `4d84${"ab".repeat(32)}`],
    ["basic", v.tuple(), "5b2100"],
  ])("%s %o", (dialect, value, hex) => {
    expect(hexOf(value, dialect)).toBe(hex);
    expect(decode(hex)).toEqual({ dialect, value });
  });

  it.each(["scrypto", "manifest", "basic"])("round-trip for any %s value", (dialect) => {
    fc.assert(
      fc.property(untypedPayloads(dialect), (payload) => {
        expect(decode(encode(payload))).toEqual(payload);
      }),
      { numRuns: 1000 },
    );
  });
});

describe("decode", () => {
  it.each([
    ["", "UNEXPECTED_END", 0],
    ["5d0100", "UNKNOWN_PREFIX", 0],
    ["5c0d", "UNKNOWN_KIND", 1],
    ["5ba0", "UNKNOWN_KIND", 1],
    ["5c20ff00", "UNKNOWN_KIND", 2],
    ["5c0102", "INVALID_VALUE", 2],
    ["5c010000", "TRAILING_BYTES", 3],
    ["5c0c8000", "INVALID_SIZE", 3],
    ["5c0c8080808001", "INVALID_SIZE", 5],
    ["5c0c02c080", "INVALID_STRING", 3],
    ["5c0c03eda080", "INVALID_STRING", 3],
    ["5c0c0261", "UNEXPECTED_END", 3],
    ["5cc00000", "INVALID_LOCAL_ID", 2],
    ["5cc000012d", "INVALID_LOCAL_ID", 2],
    [`4d8000${"00".repeat(30)}`, "INVALID_ADDRESS", 3],
    ["5c0", "INVALID_HEX", undefined],
    ["5c0g", "INVALID_HEX", undefined],
  ])("refuses %j with %s", (hex, code, offset) => {
    expect(refusal(() => decode(hex))).toMatchObject({ code, offset });
    expect(refusal(() => toJson(hex))).toMatchObject({ code, offset });
  });

  it.each([undefined, null, 5, [0x5c], {}])("refuses the input %j", (input) => {
    expect(refusal(() => decode(input)).code).toBe("INVALID_INPUT");
  });

  it("says where a fault is", () => {
    expect(refusal(() => decode("5c210207012001020105")).message).toBe(
      "$.1[1]: expected a Bool, 00 to 01, found 05 (byte 0x9)",
    );
  });

  it("reads a view into a larger buffer, and keeps nothing of it", () => {
    const buffer = Buffer.from(`ffff5c2102200702010280${"5d".repeat(30)}ffff`, "hex");
    const { value } = decode(buffer.subarray(2, -2));
    buffer.fill(0);
    expect(value).toEqual(v.tuple([v.bytes("0102"), v.reference(fromHex("5d".repeat(30)))]));
  });

  it("reads payloads one after another from the front of a buffer", () => {
    const buffer = fromHex("5c072a4d0c026869ff");
    expect(decodeFirst(buffer)).toEqual({ payload: { dialect: "scrypto", value: v.u8(42) }, length: 3 });
    expect(decodeFirst(buffer.subarray(3))).toEqual({
      payload: { dialect: "manifest", value: v.string("hi") },
      length: 5,
    });
    expect(refusal(() => decodeFirst(buffer.subarray(3), { limits: { maxPayloadBytes: 4 } })).code).toBe(
      "LIMIT_EXCEEDED",
    );
  });
});

describe("encode", () => {
  it.each([[undefined], [[{ key: v.u8(1), value: v.u8(2) }]], [[[v.u8(1)]]]])(
    "takes only pairs for a map: %j",
    (pairs) => {
      expect(refusal(() => v.map("U8", "U8", pairs)).code).toBe("INVALID_VALUE");
    },
  );

  it.each([
    [{ kind: "U8", value: 256 }, "INVALID_INTEGER"],
    [{ kind: "I32", value: 1.5 }, "INVALID_INTEGER"],
    [{ kind: "U64", value: 2 ** 53 }, "INVALID_INTEGER"],
    [{ kind: "U64", value: -1n }, "INVALID_INTEGER"],
    [{ kind: "Bool", value: 1 }, "INVALID_VALUE"],
    [{ kind: "String", value: "\ud800" }, "INVALID_STRING"],
    [{ kind: "Reference", value: new Uint8Array(29) }, "INVALID_VALUE"],
    [{ kind: "Bucket", value: 1 }, "UNKNOWN_KIND"],
    [{ kind: "Enum", variantId: 256, fields: [] }, "INVALID_INTEGER"],
    [{ kind: "Array", elementKind: "U16", elements: [v.u8(1)] }, "INVALID_VALUE"],
    [{ kind: "Tuple", fields: [null] }, "INVALID_VALUE"],
  ])("refuses %o", (value, code) => {
    expect(refusal(() => hexOf(value)).code).toBe(code);
  });

  it("gives results that later calls, failed or not, do not touch", () => {
    const first = encode({ dialect: "scrypto", value: v.u8(1) });
    refusal(() => hexOf(v.tuple([v.u8(9), { kind: "U8", value: -1 }])));
    expect(hexOf(v.u8(2))).toBe("5c0702");
    expect(toHex(first)).toBe("5c0701");
  });
});
