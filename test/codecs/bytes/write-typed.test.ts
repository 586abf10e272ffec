import { runInNewContext } from "node:vm";
import { describe, expect, it } from "vitest";
import { s, toHex, v } from "../../../index.js";
import { referenceText } from "../../support/reference.js";
import { refusal } from "../../support/refusal.js";

const XRD = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";
const TEST_XRD = "resource_tdx_2_1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxtfd2jc";
const XRD_HEX = "5da66318c6318c61f5a61b4c6318c6318cf794aa8d295f14e6318c6318c6";

const Status = s.enum("Status", { Idle: [], Moved: { to: s.string } });
const Pair = s.struct("Pair", { a: s.u8, b: s.option(s.u8) });

describe("a wrong value", () => {
  it.each([
    ["INVALID_INTEGER", "$", s.u8, "1"],
    ["INVALID_INTEGER", "$", s.u8, 1.5],
    ["INVALID_INTEGER", "$", s.u64, 2 ** 53],
    ["INVALID_DECIMAL", "$", s.decimal, 1.5],
    ["INVALID_STRING", "$", s.string, "\ud800"],
    ["INVALID_VALUE", "$", s.bool, 1],
    ["INVALID_VALUE", "$", s.bytes, [1]],
    ["INVALID_VALUE", "$", s.array(s.u8), "ab"],
    ["INVALID_VALUE", "$", s.array(s.u8), new Set([1])],
    ["INVALID_VALUE", "$", s.map(s.string, s.u8), { a: 1 }],
    ["INVALID_VALUE", "$[0].key", s.map(s.u8, s.u8), [[1, 2, 3]]],
    ["INVALID_INTEGER", "$[0].value", s.map(s.u8, s.u8), [[1, null]]],
    ["INVALID_VALUE", "$", s.tuple([s.u8]), [1, 2]],
    ["INVALID_VALUE", "$", s.struct({}), new Map()],
    ["INVALID_VALUE", "Pair", Pair, [1, null]],
    ["INVALID_VALUE", "Pair.c", Pair, { a: 1, b: null, c: 1 }],
    ["INVALID_INTEGER", "Pair.b", Pair, { a: 1 }],
    [
      "INVALID_INTEGER",
      "$[1].a",
      s.array(Pair),
      [
        { a: 1, b: 1 },
        { a: 256, b: 1 },
      ],
    ],
    ["INVALID_INTEGER", "$.constructor", s.struct({ constructor: s.u8 }), {}],
    ["INVALID_VALUE", "Status", Status, "Idle"],
    ["TYPE_MISMATCH", "Status", Status, { variant: "toString" }],
    ["INVALID_VALUE", "Status.value", Status, { variant: "Idle", value: 1 }],
    ["INVALID_STRING", "Status.value.to", Status, { variant: "Moved", value: { to: 1 } }],
    ["INVALID_VALUE", "Option", s.option(s.option(s.u8)), 1],
    ["INVALID_VALUE", "$[1]", s.array(s.any), [v.u8(1), v.bool(true)]],
    ["RULE_VIOLATION", "$", s.u64.bounded({ min: 2 }), 1],
    ["RULE_VIOLATION", "$", s.string.bounded({ max: 1 }), "é"],
    ["RULE_VIOLATION", "$", s.set(s.u8).bounded({ min: 1 }), []],
    ["RULE_VIOLATION", "$[1]", s.bytesOf(s.u8.bounded({ max: 9 })), Uint8Array.of(9, 10)],
    ["RULE_VIOLATION", "Ed25519PublicKey", s.ed25519PublicKey, new Uint8Array(31)],
    ["RULE_VIOLATION", "Vault", s.vault, XRD],
    ["WRONG_NETWORK", "$[1]", s.array(s.reference), [XRD, TEST_XRD]],
    ["DUPLICATE_KEY", "$[1]", s.set(s.u64), new Set([1, 1n])],
    ["DUPLICATE_KEY", "$[1]", s.set(s.decimal), new Set(["1", "1.0"])],
    [
      "DUPLICATE_KEY",
      "$[1].key",
      s.map(s.bytes, s.u8),
      new Map([
        [Uint8Array.of(1), 1],
        [Uint8Array.of(1), 2],
      ]),
    ],
    ["UNKNOWN_KIND", "Bucket", s.bucket, { kind: "Bucket", value: 0 }],
  ])("is refused as %s at %s", (code, path, codec, value) => {
    expect(refusal(() => codec.encode(value))).toMatchObject({ code, path });
  });

  it("never gets past any codec as a TypeError", () => {
    const codecs = [
      ...Object.values(s).filter((member) => member.encode),
      Status,
      Pair,
      s.set(s.any),
      s.map(s.own, s.unit),
    ];
    const values = [
      undefined,
      Symbol(),
      () => 1,
      Number.NaN,
      Object.create(null),
      { kind: null },
      [[undefined]],
      new Date(0),
    ];
    for (const codec of codecs) {
      for (const value of values) {
        for (const dialect of ["scrypto", "manifest"]) expect(codec.tryEncode(value, { dialect }).ok).toBe(false);
      }
    }
  });
});

describe("input", () => {
  it("may be wider than output", () => {
    const codec = s.tuple([s.u64, s.set(s.u8), s.map(s.u8, s.bool)]);
    expect(codec.validate([1, [2], [[3, true]]]).value).toEqual([1n, new Set([2]), new Map([[3, true]])]);
  });

  it("may come from another realm", () => {
    expect(toHex(s.map(s.u8, s.bytes).encode(runInNewContext("new Map([[1, Uint8Array.of(2)]])")))).toBe(
      "5c2307200101070102",
    );
  });
});

describe("the Manifest dialect", () => {
  const manifest = { dialect: "manifest", network: "mainnet" };

  it.each([
    [s.resourceAddress, XRD, `8000${XRD_HEX}`],
    [s.componentAddress, { kind: "Address", value: 2 }, "800102000000"],
    [s.decimal, "0", `85${"00".repeat(24)}`],
    [s.localId, "<a>", "87000161"],
    [s.fungibleBucket, { kind: "Bucket", value: 1 }, "8101000000"],
    [s.globalAddressReservation, { kind: "AddressReservation", value: 0 }, "8800000000"],
    [s.array(s.bucket), { kind: "Expression", value: "ENTIRE_WORKTOP" }, "8300"],
    [s.array(s.own), [{ kind: "Proof", value: 1 }], "20820101000000"],
    [s.array(s.bucket), [], "208100"],
    [s.array(s.proof), [], "208200"],
    [s.array(s.nonFungibleProof), [], "208200"],
    [s.array(s.resourceAddress), [], "208000"],
    [s.bytes, { kind: "Blob", value: new Uint8Array(32) }, `84${"00".repeat(32)}`],
  ])("writes call arguments (%#)", (codec, value, hex) => {
    const bytes = codec.encode(value, manifest);
    expect(toHex(bytes)).toBe(`4d${hex}`);
    expect(codec.decode(bytes, manifest)).toEqual(value);
    expect(JSON.stringify(codec.toJson(value, manifest))).toBe(referenceText(bytes, { type: codec.type }));
  });

  it("refuses a placeholder that does not fit", () => {
    expect(refusal(() => s.bucket.encode({ kind: "Proof", value: 0 }, manifest)).code).toBe("RULE_VIOLATION");
    expect(refusal(() => s.bytes.encode({ kind: "Bucket", value: 0 }, manifest)).code).toBe("TYPE_MISMATCH");
    expect(refusal(() => s.own.encode(XRD, manifest)).message).toContain('{ kind: "Bucket", value: 0 }');
  });
});

describe("limits", () => {
  const Tree = s.struct("Tree", { children: s.array(s.lazy(() => Tree)) });

  it("end a cyclic value", () => {
    const tree = { children: [] };
    tree.children.push(tree, tree);
    expect(refusal(() => Tree.encode(tree, { limits: { maxDepth: 256 } })).code).toBe("DEPTH_EXCEEDED");
    const Endless = s.option(s.lazy(() => s.tuple([Endless])));
    const list = [];
    list.push(list);
    expect(refusal(() => Endless.encode(list)).code).toBe("DEPTH_EXCEEDED");
  });

  it("end a value that is shared many times over, or claims a huge length", () => {
    let tree = { children: [] };
    for (let i = 0; i < 30; i++) tree = { children: [tree, tree, tree] };
    expect(refusal(() => Tree.encode(tree, { limits: { maxPayloadBytes: 10_000 } })).code).toBe("LIMIT_EXCEEDED");
    expect(refusal(() => s.array(s.u8).encode(new Array(2 ** 32 - 1))).code).toBe("LIMIT_EXCEEDED");
  });
});
