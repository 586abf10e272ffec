import { afterEach, describe, expect, it, vi } from "vitest";
import { encode, parseAddress, s, toHex, v } from "../../../index.js";
import { fromManifestText, toManifestText } from "../../../ledger/index.js";
import { refusal } from "../../support/refusal.js";
import { ALICE, XRD } from "../transactions/samples.js";

const payload = (value) => ({ dialect: "manifest" as const, value });
const textOf = (value, options = undefined) => toManifestText(payload(value), options);
const read = (text, options = undefined) => fromManifestText(text, options).value;
const nested = (depth, inner) => "Tuple(".repeat(depth - 1) + inner + ")".repeat(depth - 1);

describe("writing a value", () => {
  afterEach(() => vi.unstubAllGlobals());

  it.each([
    ['\\"\n\r\t\b\f/', String.raw`"\\\"\n\r\t\b\f/"`],
    ["\0\x7f\u00a0\u00ad\u2028\u202e\ufeff\ue000", String.raw`"\u0000\u007f\u00a0\u00ad\u2028\u202e\ufeff\ue000"`],
    ["e\u0301 é 漢 😀", '"e\\u0301 é 漢 😀"'],
    ["\u{e0041}\u{10ffff}", String.raw`"\udb40\udc41\udbff\udfff"`],
  ])("escapes %j as Rust does", (string, text) => {
    expect(textOf(v.string(string))).toBe(text);
    expect(read(text)).toEqual(v.string(string));
  });

  it("escapes all but ASCII on an engine that knows no Unicode properties", async () => {
    vi.resetModules();
    const fresh = await import("../../../ledger/manifest/to-manifest-text.js");
    const bytes = encode(payload(v.string('"é\u202e😀 ~')));
    vi.stubGlobal("RegExp", undefined);
    const text = fresh.toManifestText(bytes);
    vi.unstubAllGlobals();
    expect(text).toBe(['"\\"', "00e9", "202e", "d83d", 'de00 ~"'].join("\\u"));
  });

  it("takes the network from the options or the payload, and without one writes hex", () => {
    const address = payload(v.address(XRD));
    expect(toManifestText({ ...address, network: 2 })).toBe(`Address("${XRD}")`);
    expect(toManifestText(address)).toBe(`Address("${toHex(parseAddress(XRD).nodeId)}")`);
    expect(refusal(() => toManifestText({ ...address, network: 2 }, { network: 1 })).code).toBe("WRONG_NETWORK");
  });

  it("refuses other dialects, and damaged bytes with their path", () => {
    expect(refusal(() => toManifestText("5c0701")).message).toMatch(/manifest payload.*scrypto/);
    expect(refusal(() => toManifestText("4d210207010102"))).toMatchObject({ path: "$.1", offset: 6 });
    expect(refusal(() => toManifestText("4d070100")).code).toBe("TRAILING_BYTES");
    expect(refusal(() => toManifestText(`4d8000${"00".repeat(30)}`)).code).toBe("INVALID_ADDRESS");
  });
});

describe("reading a value", () => {
  it.each([
    ["None", v.none()],
    ["Some(1u8,)", v.some(v.u8(1))],
    ["Ok(true)", v.enum(0, [v.bool(true)])],
    ["Err(-0i8)", v.enum(1, [v.i8(0)])],
    ["Enum<Metadata::UrlArray>()", v.enum(141)],
    ["Enum<UpperBound::Unbounded>()", v.enum(1)],
    ["Array<U8>(1u8, 2u8,)", v.bytes("0102")],
    ['Array<Bytes>(Bytes("AB"), Array<U8>())', v.array("Array", [v.bytes("ab"), v.bytes("")])],
    ["Array<NamedAddress>(NamedAddress(7u32))", v.array("Address", [v.address(7)])],
    ["Map<NonFungibleGlobalId, Bucket>()", v.map("Tuple", "Bucket", [])],
    ['\ufeff # a comment with ( and "\r\n\tDecimal ( "+01.50" ) # and another', v.decimal("1.5")],
    ['"a # b\nc\\/"', v.string("a # b\nc/")],
    [`Array<Bool>(${"true,".repeat(20_000)})`, v.array("Bool", Array(20_000).fill(v.bool(true)))],
    [`"${"x\\n".repeat(5000)}"`, v.string("x\n".repeat(5000))],
  ])("takes form %#", (text, value) => {
    expect(read(text)).toEqual(value);
  });

  it.each([
    ["", "INVALID_MANIFEST", 1, "a value, found the end"],
    ["5", "INVALID_MANIFEST", 1, "such as 5u32"],
    ["Tuple(\u00a0)", "INVALID_MANIFEST", 7, "U+00A0"],
    ["256u8", "INVALID_INTEGER", 1, "0 to 255"],
    ["1u8 2u8", "INVALID_MANIFEST", 5, "the end of the text"],
    ["Tuple(1u8 2u8)", "INVALID_MANIFEST", 11, '"," or ")"'],
    ['Tuple("😀😀", U8(1u8))', "INVALID_MANIFEST", 13, "a value"],
    ['Array<U8>(1u8, "x")', "INVALID_MANIFEST", 16, "declared U8, found String"],
    ["Array<Own>()", "INVALID_MANIFEST", 7, "name of a kind"],
    ["Enum<constructor>()", "INVALID_MANIFEST", 6, "a variant's id"],
    ['Bucket("xrd")', "INVALID_MANIFEST", 8, "no names"],
    ['Decimal("1e3")', "INVALID_DECIMAL", 9, "1e3"],
    ['Bytes("abc")', "INVALID_HEX", 7, "hex digit"],
    ['NonFungibleLocalId("1")', "INVALID_LOCAL_ID", 20, "local id"],
    [`NonFungibleGlobalId("${ALICE}:#1#")`, "INVALID_MANIFEST", 21, "a resource's address"],
    ['"ab\\q"', "INVALID_MANIFEST", 4, "an escape"],
    ['"\\ud800\\u0041"', "INVALID_STRING", 1, "lone surrogate"],
    ['Some("ab', "INVALID_MANIFEST", 6, "close this string"],
  ])("refuses %s", (text, code, column, words) => {
    const error = refusal(() => read(text));
    expect(error).toMatchObject({ code, line: 1, column });
    expect(error.message).toContain(words);
  });

  it("keeps to one network, and takes hex for an address only when given none", () => {
    const hex = `Address("${toHex(parseAddress(XRD).nodeId)}")`;
    const mainnet = textOf(v.address(XRD), { network: 1 });
    expect(read(hex)).toEqual(v.address(XRD));
    expect(refusal(() => read(hex, { network: 2 })).code).toBe("INVALID_ADDRESS");
    expect(refusal(() => read(mainnet, { network: 2 })).code).toBe("WRONG_NETWORK");
    expect(refusal(() => read(`Tuple(Address("${XRD}"),\n${mainnet})`))).toMatchObject({
      code: "WRONG_NETWORK",
      line: 2,
    });
  });

  it("remembers the network of what it read", () => {
    const read = fromManifestText(`Address("${XRD}")`);
    expect(read).toEqual(payload(v.address(XRD)));
    expect([toManifestText(read), s.resourceAddress.decode(read)]).toEqual([`Address("${XRD}")`, XRD]);
    expect(refusal(() => toManifestText(read, { network: "mainnet" })).code).toBe("WRONG_NETWORK");
  });

  it("nests 24 deep, as bytes do", () => {
    expect(toManifestText(fromManifestText(nested(24, 'Bytes("")')))).toContain('Bytes("")');
    for (const inner of ["Tuple(1u8)", "Some(1u8)", 'Bytes("00")', `NonFungibleGlobalId("${XRD}:#1#")`]) {
      expect(refusal(() => read(nested(24, inner)))).toMatchObject({ code: "DEPTH_EXCEEDED", line: 1 });
      expect(read(nested(24, inner), { limits: { maxDepth: 25 } }).kind).toBe("Tuple");
    }
    expect(refusal(() => read("Some(".repeat(100_000))).code).toBe("DEPTH_EXCEEDED");
  });

  it("refuses what is no text", () => {
    expect(refusal(() => read(new Uint8Array(1))).code).toBe("INVALID_INPUT");
  });
});
