import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { validateJson } from "../../../codecs/json/read-json.js";
import { defineVersioned, encode, formatAddress, fromJson, s, toHex, toJson, toJsonString } from "../../../index.js";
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

describe("content that was stored before it had versions", () => {
  const Old = s.struct("Old", { n: s.u8 });
  const Count = defineVersioned("Count", {
    versions: { 1: Old, 2: s.string },
    latest: 2,
    upgrades: { 1: { to: 2, upgrade: ({ n }) => `${n % 10}` } },
    untagged: 1,
  });

  it.each([
    [Old, Count, { n: 1 }],
    [s.array(Old), s.array(Count.upgrading), [{ n: 1 }]],
    [s.map(Old, Old), s.map(Count, Count), [[{ n: 1 }, { n: 2 }]]],
  ])("is read as decode reads it", (before, now, value) => {
    const bytes = before.encode(value);
    expect(now.fromJson(before.toJson(value))).toEqual(now.decode(bytes));
    expect(now.fromJson({ hex: toHex(bytes), programmatic_json: before.toJson(value) })).toEqual(now.decode(bytes));
  });

  it("is refused if an upgrade makes two keys equal", () => {
    const json = s.set(Old).toJson([{ n: 1 }, { n: 11 }]);
    expect(s.set(Count.upgrading).tryFromJson(json).error.code).toBe("UPGRADE_FAILED");
  });
});

describe("the faults of JSON", () => {
  const Order = s.struct("Order", {
    id: s.u8,
    side: s.enum("Side", { Limit: { price: s.decimal } }),
    tags: s.map(s.string, s.option(s.u8)),
    pairs: s.map(s.u8, s.bool),
  });
  const placesOf = (json, mode, { type } = Order) =>
    validateJson(type, json, { mode }).errors.map(({ steps }) => steps.join("/"));

  it("are each named, with the way to them through plain JSON", () => {
    const side = { variant: "Limit", value: { price: "x", extra: 1 } };
    const pairs = [
      { key: 1, value: 0, note: "" },
      { key: 2, value: true },
      { key: "2", value: true },
    ];
    const json = { side, tags: { a: 1, b: 256 }, pairs, more: 1 };
    const places = ["more", "id", "side/value/extra", "side/value/price", "tags/b", "pairs/0/note", "pairs/0/value"];
    expect(placesOf(json, "plain")).toEqual([...places, "pairs/2/key"]);
    expect(Order.tryFromJson({ id: 1, side }, { mode: "plain" }).error.path).toBe("Order.side.value.extra");
  });

  it.each([
    ["programmatic", ["fields/0", "fields/1/fields/0", "fields/3/entries/0/key"]],
    ["model", ["fields/0", "fields/1/fields/0", "fields/3/entries/0/key"]],
    ["natural", ["id", "side/fields/price", "pairs/0/key"]],
  ])("are each named in the mode %s", (mode, places) => {
    const order = { id: 77, side: { variant: "Limit", value: { price: "77" } }, tags: [], pairs: [[77, true]] };
    const text = JSON.stringify(Order.toJson(order, { mode })).replace(/"?77"?/g, '"x"');
    expect(placesOf(JSON.parse(text), mode)).toEqual(places);
  });

  it("are a hundred at most, and end at a limit", () => {
    expect(placesOf(Array(5000).fill([0, 0, 0]), "plain", s.array(s.array(s.bool)))).toHaveLength(100);
    const { errors } = validateJson(s.array(s.string).type, ["abc", "abc"], {
      mode: "plain",
      limits: { maxPayloadBytes: 2 },
    });
    expect(errors.map(({ code }) => code)).toEqual(["LIMIT_EXCEEDED"]);
  });

  it("never reach a custom codec", () => {
    const seen = [];
    const Spy = s.custom(s.tuple([s.u8, s.u8]), { decode: (pair) => seen.push(pair), encode: () => [0, 0] });
    expect(
      placesOf(
        [
          [1, -1],
          [2, 3],
        ],
        "plain",
        s.array(Spy),
      ),
    ).toEqual(["0/1"]);
    expect(seen).toEqual([[2, 3]]);
  });

  it("include two spellings of one key, also on the way to a payload", () => {
    const { type } = s.map(s.reference, s.u8);
    const error = refusal(() => fromJson({ [XRD]: 1, [XRD_ID]: 2 }, { mode: "plain", type }));
    expect(error).toMatchObject({ code: "DUPLICATE_KEY", steps: [XRD_ID] });
  });
});
