import { bech32, bech32m } from "@scure/base";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decode, encode, formatAddress, fromHex, parseAddress, v } from "../../index.js";
import { refusal } from "../support/refusal.js";

describe.each([
  ["decimal", 0xa0, 192, 18],
  ["preciseDecimal", 0xb0, 256, 36],
])("%s", (name, kindByte, bits, scale) => {
  const limit = 1n << BigInt(bits - 1);
  const textOf = (units) => {
    const magnitude = units < 0n ? -units : units;
    const fraction = `${magnitude % 10n ** BigInt(scale)}`.padStart(scale, "0").replace(/0+$/, "");
    return `${units < 0n ? "-" : ""}${magnitude / 10n ** BigInt(scale)}${fraction && `.${fraction}`}`;
  };

  it("agrees with bigint arithmetic in both directions", () => {
    const units = fc.tuple(fc.bigInt(-limit, limit - 1n), fc.nat(bits)).map(([value, shift]) => value >> BigInt(shift));
    const examples = [0n, -1n, -limit, limit - 1n, 2n ** 32n, -(2n ** 32n), -(2n ** 64n), 10n ** 36n].map((value) => [
      value,
    ]);
    fc.assert(
      fc.property(units, (value) => {
        const body = fromHex(
          BigInt.asUintN(bits, value)
            .toString(16)
            .padStart(bits / 4, "0"),
        ).reverse();
        const bytes = Uint8Array.of(0x5c, kindByte, ...body);
        expect(decode(bytes).value.value).toBe(textOf(value));
        expect(encode({ dialect: "scrypto", value: v[name](textOf(value)) })).toEqual(bytes);
      }),
      { numRuns: 3000, examples },
    );
  });

  const malformed = [
    "",
    "1.-5",
    "1.+5",
    "1,5",
    "1.",
    ".5",
    "1e2",
    " 1",
    "1\n",
    "--1",
    "0x10",
    "١",
    "1_000",
    "NaN",
    1.5,
  ];
  const outside = [textOf(limit), textOf(-limit - 1n), `0.${"0".repeat(scale)}1`, `1.${"0".repeat(scale + 1)}`];
  it.each([...malformed, ...outside])("refuses %j", (text) => {
    expect(refusal(() => v[name](text)).code).toBe("INVALID_DECIMAL");
  });

  it.each([
    ["+5", "5"],
    ["007.50", "7.5"],
    ["-0", "0"],
    ["-0.0", "0"],
  ])("spells %s as %s", (text, canonical) => {
    expect(v[name](text).value).toBe(canonical);
  });
});

describe("local ids", () => {
  const refused = [
    "",
    "<>",
    "<a-b>",
    "<é>",
    `<${"a".repeat(65)}>`,
    "#01#",
    "#+1#",
    "##",
    "#18446744073709551616#",
    "[]",
    "[abc]",
    "{00}",
    "<a>\n",
  ];
  it.each(refused)("refuses %j", (text) => {
    expect(refusal(() => v.localId(text)).code).toBe("INVALID_LOCAL_ID");
  });
});

describe("addresses", () => {
  const entities = {
    resource: 0x5d,
    package: 0x0d,
    account: 0x51,
    pool: 0xc6,
    locker: 0x68,
    internal_keyvaluestore: 0xb0,
  };
  const suffix = (id) => ({ 1: "rdx", 240: "loc", 241: "test", 242: "sim" })[id] ?? `tdx_${id.toString(16)}_`;
  const written = (prefix, nodeId, coder = bech32m) => coder.encode(prefix, coder.toWords(nodeId), false);
  const xrd = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";
  const { nodeId } = parseAddress(xrd);

  it("agree with @scure/base on every network", () => {
    const cases = [
      fc.constantFrom(...Object.keys(entities)),
      fc.uint8Array({ minLength: 29, maxLength: 29 }),
      fc.nat(255),
    ];
    fc.assert(
      fc.property(...cases, (entity, rest, network) => {
        const id = Uint8Array.of(entities[entity], ...rest);
        const address = written(`${entity}_${suffix(network)}`, id);
        expect(formatAddress(id, network)).toBe(address);
        expect(parseAddress(address)).toEqual({ nodeId: id, network });
        expect(parseAddress(address.toUpperCase(), network).nodeId).toEqual(id);
      }),
      { numRuns: 2000 },
    );
  });

  it("are node ids without a network or a known entity", () => {
    expect(formatAddress(nodeId)).toBe(`NodeId(${Buffer.from(nodeId).toString("hex")})`);
    expect(formatAddress(new Uint8Array(30), "mainnet")).toBe(`NodeId(${"00".repeat(30)})`);
    expect(parseAddress(formatAddress(nodeId))).toEqual({ nodeId, network: undefined });
  });

  it.each([
    [`${xrd.slice(0, -1)}q`, /wrong checksum/],
    [written("resource_rdx", nodeId, bech32), /Bech32 checksum in place of Bech32m/],
    [written("account_rdx", nodeId), /prefix account, but its entity byte says resource/],
    [written("resource_tdx_1_", nodeId), /no known entity and network/],
    [written("resource_rdx", nodeId.subarray(1)), /does not end in/],
    [xrd.replace("tkn", "tKn"), /mixes cases/],
    [xrd.toUpperCase().replace("K", "\u212a"), /./],
  ])("refuse %s", (address, message) => {
    expect(refusal(() => parseAddress(address))).toMatchObject({
      code: "INVALID_ADDRESS",
      message: expect.stringMatching(message),
    });
  });

  it("refuse another network than the one given, and a network that does not exist", () => {
    expect(refusal(() => parseAddress(xrd, "stokenet")).code).toBe("WRONG_NETWORK");
    for (const network of ["main", 256, -1, 1.5])
      expect(refusal(() => formatAddress(nodeId, network)).code).toBe("INVALID_OPTION");
  });
});
