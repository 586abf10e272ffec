import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { defineVersioned, encode, formatAddress, s, toHex, toJson, toJsonString } from "../../../index.js";
import { parseJson } from "../../../renderers/json/parse-json.js";
import { payloadsOf, Random } from "../../support/generate.js";
import { refusal, unlessRefused } from "../../support/refusal.js";

const XRD = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";
const XRD_ID = "5da66318c6318c61f5a61b4c6318c6318cf794aa8d295f14e6318c6318c6";

/** A codec of the type, in which arrays are now and then lists or sets, and values are now and then mapped. */
function styled(random, type, depth = 0) {
  const child = (member) => styled(random, member, depth + 1);
  let codec = s.from(type);
  if (depth < 4 && !type.rule) {
    if (type.kind === "Array" && random.chance(0.7)) codec = random.pick([s.array, s.set])(child(type.element));
    if (type.kind === "Map") codec = s.map(child(type.key), child(type.value));
    if (type.kind === "Tuple") codec = s.tuple(type.fields.map(child));
  }
  return random.chance(0.1) ? s.custom(codec, { decode: (it) => ({ it }), encode: ({ it }) => it }) : codec;
}

/** The value and the bytes that it gives, which show the kinds of empty lists; or else the refusal. */
function outcome(codec, dialect, read) {
  try {
    const value = read();
    return { value, bytes: unlessRefused(() => toHex(codec.encode(value, { dialect }))) };
  } catch (error) {
    return { code: error.code ?? error };
  }
}

const smallest = (passes) => {
  let [low, high] = [1, 1 << 16];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
};

describe.each(["scrypto", "manifest"])("a typed value from %s JSON", (dialect) => {
  const cases = (check, numRuns) =>
    fc.assert(
      fc.property(payloadsOf({ dialect }), fc.integer(), ({ type, payload }, seed) => {
        const codec = styled(new Random(seed), type);
        const bytes = encode(payload);
        const options = { type: codec.type, dialect, network: seed & 1 ? "stokenet" : undefined };
        fc.pre(unlessRefused(() => toJson(bytes, options)) !== undefined);
        check(codec, bytes, options);
      }),
      { numRuns },
    );

  it.each(["programmatic", "model", "natural", "plain"])("in the mode %s is what decode gives", (mode) => {
    cases((codec, bytes, options) => {
      const text = unlessRefused(() => toJsonString(bytes, { ...options, mode }));
      const read = outcome(codec, dialect, () => codec.fromJson(parseJson(text), { ...options, mode }));
      // Plain JSON is not written with a repeated key, and Model and Natural do not determine every payload.
      fc.pre(text !== undefined && !(read.code === "UNDETERMINED" && /model|natural/.test(mode)));
      expect(read).toEqual(outcome(codec, dialect, () => codec.decode(bytes, options)));
    }, 250);
  });

  it.each(["maxValues", "maxPayloadBytes"])("needs the %s that decode needs", (name) => {
    cases((codec, bytes, options) => {
      fc.pre(codec.tryDecode(bytes).ok);
      const json = toJson(bytes, options);
      const limit = smallest((value) => codec.tryDecode(bytes, { limits: { [name]: value } }).ok);
      const under = (value) => codec.tryFromJson(json, { dialect, limits: { [name]: value } });
      expect(under(limit).error).toBeUndefined();
      if (limit > 1) expect(under(limit - 1).error?.code).toBe("LIMIT_EXCEEDED");
    }, 60);
  });
});

describe("spellings", () => {
  const leaf = (kind) => (value) => ({ kind, value });
  const arrayOf = (kind, values) => ({ kind: "Array", element_kind: kind, elements: values.map(leaf(kind)) });

  it("come out as decode's", () => {
    expect(s.array(s.decimal).fromJson(arrayOf("Decimal", ["+01.50", "-0", 2]))).toEqual(["1.5", "0", "2"]);
    expect(s.localId.fromJson({ kind: "NonFungibleLocalId", value: "[C0FFEE]" })).toBe("[c0ffee]");
    expect(s.reference.fromJson({ kind: "Reference", value: XRD_ID })).toBe(`NodeId(${XRD_ID})`);
  });

  it("of a node id take the network of any address, even a later one", () => {
    const json = arrayOf("Reference", [`NodeId(${XRD_ID})`, XRD_ID, XRD.toUpperCase()]);
    expect(s.array(s.reference).fromJson(json)).toEqual([XRD, XRD, XRD]);
  });

  it("do not hide a repeated key", () => {
    const pairs = ["1", "1.0"].map((value) => ({ kind: "Tuple", fields: [{ kind: "Decimal", value }] }));
    const tuples = { kind: "Array", element_kind: "Tuple", elements: pairs };
    const repeated = { code: "DUPLICATE_KEY", path: "$[1]" };
    expect(refusal(() => s.set(s.tuple([s.decimal])).fromJson(tuples))).toMatchObject(repeated);
    expect(refusal(() => s.set(s.reference).fromJson(arrayOf("Reference", [XRD_ID, XRD])))).toMatchObject(repeated);
  });
});

describe("versioned values", () => {
  const Token = defineVersioned("Token", {
    versions: { 1: s.u8, 2: s.string },
    latest: 2,
    upgrades: { 1: { to: 2, upgrade: (n) => formatAddress(new Uint8Array(30).fill(n), "stokenet") } },
  });
  const Pair = s.tuple([Token, s.reference]);
  const json = Pair.toJson([{ version: 1, content: 0x5d }, XRD]);

  it.each([false, true])("are decode's with upgrade %s", (upgrade) => {
    const bytes = Pair.encode([{ version: 1, content: 0x5d }, XRD]);
    expect(Pair.fromJson(json, { upgrade })).toEqual(Pair.decode(bytes, { upgrade, network: "mainnet" }));
  });

  it("are refused as of an unknown version", () => {
    const newer = { ...json, fields: [{ kind: "Enum", variant_id: "2", fields: [] }, json.fields[1]] };
    expect(refusal(() => Pair.fromJson(newer))).toMatchObject({ code: "UNKNOWN_VERSION", path: "$.0" });
  });
});
