import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { Pool_swap_Input } from "../../../docs/examples/generated/dex.js";
import { compareTypes, encode, formatAddress, parseAddress, s, toHex, v } from "../../../index.js";
import { formatArguments, formatManifest, parseManifest, readPackage } from "../../../ledger/index.js";
import { typeOf } from "../../../mini.js";
import { Random, randomType, randomValue } from "../../support/generate.js";
import { refusal } from "../../support/refusal.js";
import { ALICE, XRD } from "../transactions/samples.js";
import { toolkitCompile } from "./toolkit.js";

const callWith = (args) => `CALL_METHOD\n    Address("${ALICE}")\n    "m"\n    ${args}\n;\n`;
const bytesOfCall = (tuple) => {
  const call = v.enum(0x41, [v.address(ALICE), v.string("m"), tuple]);
  return toHex(encode({ dialect: "manifest", value: v.array("Enum", [call]) }));
};
const oneLine = (text) => text.replace(/\s+/g, " ");

it("the toolkit compiles the text of a generated value to that value, and a manifest would print it the same", () => {
  const random = new Random(7);
  let tried = 0;
  for (let i = 0; i < 300; i++) {
    const type = randomType(random);
    const codec = s.tuple([s.from(type), s.u8]);
    const tuple = v.tuple([randomValue(random, type, "manifest"), v.u8(1)]);
    const { ok, value } = codec.tryDecode({ dialect: "manifest", value: tuple }, { network: 2 });
    // The toolkit would want objects to have been made.
    if (!ok || /Bucket|Proof|Reservation|NamedAddress/.test(formatManifest(bytesOfCall(tuple)))) continue;
    const text = callWith(formatArguments(codec, value, { network: 2 }));
    expect(toolkitCompile(text, 2)).toBe(bytesOfCall(tuple));
    expect(formatManifest(bytesOfCall(tuple), { network: 2 })).toBe(text);
    tried++;
  }
  expect(tried).toBeGreaterThan(150);
});

it("takes objects by name or by number, wherever they stand", () => {
  const Input = s.struct({
    payment: s.fungibleBucket,
    badge: s.option(s.proof),
    more: s.set(s.bucket),
    rest: s.array(s.bucket),
    reservation: s.globalAddressReservation,
    target: s.componentAddress,
    any: s.own,
  });
  const text = formatArguments(Input, {
    payment: "xrd",
    badge: { kind: "Proof", value: "xrd" },
    more: ["a", "b", { kind: "Bucket", value: 3 }],
    rest: { kind: "Expression", value: "ENTIRE_WORKTOP" },
    reservation: "r",
    target: { kind: "Address", value: "new" },
    any: { kind: "Bucket", value: "c" },
  });
  expect(oneLine(text)).toBe(
    'Bucket("xrd") Enum<1u8>( Proof("xrd") ) Array<Bucket>( Bucket("a"), Bucket("b"), Bucket(3u32) ) ' +
      'Expression("ENTIRE_WORKTOP") AddressReservation("r") NamedAddress("new") Bucket("c")',
  );
});

it("finds names behind a custom codec", () => {
  const Wrapped = s.custom(s.bucket, { decode: (name) => ({ name }), encode: ({ name }) => name });
  expect(formatArguments(s.tuple([Wrapped]), [{ name: "xrd" }])).toBe('Bucket("xrd")');
});

it("no string and no name breaks out of its quotes", () => {
  const Input = s.tuple([s.string, s.bucket]);
  for (const text of ['");DROP_ALL_PROOFS;#', "\\", '\\"', "\n;\nDROP_ALL_PROOFS", "\r#", "\u2028\u202e\0", "$&", ""]) {
    const manifest = `TAKE_ALL_FROM_WORKTOP Address("${XRD}") Bucket(${JSON.stringify(text)});
      ${callWith(formatArguments(Input, [text, text]))}`;
    const bytes = toolkitCompile(manifest, 2);
    expect(bytes).toBe(toHex(encode(parseManifest(manifest).instructions)));
    expect(bytes).toMatch(new RegExp(`^4d202202.*${bytesOfCall(v.tuple([v.string(text), v.bucket(0)])).slice(8)}$`));
    expect(formatArguments(Input, [text, text]).split("\n")).toHaveLength(2);
  }
});

it.each([
  ["INVALID_DECIMAL", s.decimal, '1") Decimal("2'],
  ["INVALID_LOCAL_ID", s.localId, '<a>")'],
  ["INVALID_ADDRESS", s.resourceAddress, `${XRD}")`],
  ["INVALID_ADDRESS", s.resourceAddress, formatAddress(parseAddress(XRD).nodeId)],
  ["INVALID_STRING", s.bucket, "\ud800"],
  ["RULE_VIOLATION", s.resourceAddress, ALICE],
  ["RULE_VIOLATION", s.bucket, { kind: "Proof", value: "p" }],
  ["DUPLICATE_KEY", s.set(s.bucket), ["a", "a"]],
  ["INVALID_VALUE", s.bucket, XRD],
  ["INVALID_VALUE", s.own, "which kind?"],
  ["INVALID_VALUE", s.fungibleVault, "no bucket"],
  ["INVALID_VALUE", s.componentAddress, { kind: "Address", value: ALICE }],
  ["INVALID_MANIFEST", s.tuple([s.any, s.bucket]), [v.bucket(2 ** 31), "b"]],
])("refuses with %s, case %#", (code, field, value) => {
  expect(refusal(() => formatArguments(s.struct({ field }), { field: value })).code).toBe(code);
});

it("names the field at fault, keeps to the network, and wants a struct or tuple", () => {
  const Input = s.struct("Input", { token: s.resourceAddress });
  const error = refusal(() => formatArguments(Input, { token: XRD }, { network: "mainnet" }));
  expect(error).toMatchObject({ code: "WRONG_NETWORK", path: "Input.token" });
  expect(formatArguments(Input, { token: XRD })).toBe(`Address("${XRD}")`);
  expect(formatArguments(s.struct({}), {})).toBe("");
  expect(refusal(() => formatArguments(s.string, "a")).code).toBe("INVALID_DEFINITION");
  expect(refusal(() => formatArguments(Input.type as never, {} as never)).code).toBe("INVALID_DEFINITION");
});

it("the generated codec of the manual's example is that of its package", () => {
  const dex = readPackage(readFileSync(new URL("../../../docs/examples/dex-details.json", import.meta.url), "utf8"));
  expect(compareTypes(dex.types.get("Pool.functions.swap.input"), typeOf(Pool_swap_Input)).verdict).toBe("identical");
});
