import { describe, expect, it } from "vitest";
import { definitionFor } from "../../codecs/kinds/from.js";
import * as sbor from "../../index.js";
import * as m from "../../mini.js";
import { headerEnvelope, jsonEnvelope, messagePackEnvelope } from "../../versioning/envelopes/index.js";
import { refusal } from "../support/refusal.js";

const { s, defineVersioned, jsonCodec, toHex } = sbor;
const XRD = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";
const modes = ["programmatic", "model", "natural", "plain"];
const plain = { mode: "plain" };
const boxed = { decode: (it) => ({ it }), encode: ({ it }) => it };

describe.each([
  ["s", s],
  ["mini", m],
])("in %s", (_, b) => {
  const Listing = b.struct("Listing", {
    memo: b.optional(b.string),
    price: b.describe(b.constrain(b.decimal, { min: "0.01" }), { description: "In XRD.", examples: ["12.5"] }),
    lots: b.withDefault(
      b.refine(b.u64, (lots) => lots !== 13n, "unlucky"),
      1,
    ),
  });
  const Bare = s.struct("Listing", { memo: s.option(s.string), price: s.decimal, lots: s.u64 });

  it("the bytes, the type and the fingerprint stay as they are", () => {
    expect(m.encode(Listing, { price: "2" })).toEqual(Bare.encode({ memo: null, price: "2", lots: 1 }));
    const marks = (type) => [
      sbor.fingerprint(type),
      toHex(sbor.encodeSchema(sbor.schemaOf(type, { canonical: true }))),
    ];
    expect(marks(m.typeOf(Listing))).toEqual(marks(Bare.type));
    const twice = (first) => s.tuple([first, Bare]).type;
    expect(marks(twice(b.describe(Bare, { description: "The same." })))).toEqual(marks(twice(Bare)));
  });

  it.each(modes)("%s JSON inverts", (mode) => {
    for (const value of [
      { price: "2", lots: 1n },
      { memo: "", price: "2", lots: 7n },
    ]) {
      const api = jsonCodec(Listing, { mode });
      expect(api.stringify(value)).toBe(JSON.stringify(api.toJson(value)));
      expect(api.fromJson(api.toJson(value))).toStrictEqual(value);
      const typed = { mode, type: m.typeOf(Listing) };
      expect(sbor.encode(sbor.fromJson(api.toJson(value), typed))).toEqual(m.encode(Listing, value));
    }
  });

  it("a struct is extended and cut down, and its fields keep their meaning", () => {
    const More = b.extend(Listing, "More", { tags: b.array(b.string), price: b.u8 });
    expect(m.typeOf(More)).toMatchObject({ name: "More", fieldNames: ["memo", "price", "lots", "tags"] });
    expect(m.validate(More, { price: 0, tags: [] }).value).toStrictEqual({ price: 0, lots: 1n, tags: [] });
    expect(m.typeOf(b.pick(More, "Card", ["tags", "memo"])).fieldNames).toEqual(["memo", "tags"]);
    expect(m.validate(b.omit(Listing, "Draft", ["memo"]), { price: "0" }).error.path).toBe("Draft.price");
  });
});

describe("optional", () => {
  const Three = s.struct({ a: s.optional(s.u8), b: s.optional(s.option(s.u8)), c: s.optional(s.unit) });

  it.each([
    [{}, "220000220000220000"],
    [{ a: 0 }, "2201010700220000220000"],
    [{ b: null }, "220000220101220000220000"],
    [{ b: 2, c: [] }, "22000022010122010107022201012100"],
    [{ a: 1, c: [] }, "22010107012200002201012100"],
  ])("tells what is absent from null in %j", (value, hex) => {
    expect(toHex(Three.encode(value))).toBe(`5c2103${hex}`);
    expect(Three.decode(`5c2103${hex}`)).toStrictEqual(value);
    expect(Three.toJson(value, plain)).toStrictEqual(value);
    expect(jsonCodec(Three, { indent: 1 }).stringify(value)).toBe(JSON.stringify(value, null, 1));
    expect(Three.fromJson(value, plain)).toStrictEqual(value);
  });

  it("takes undefined for absent, and not null", () => {
    expect(Three.validate({ a: undefined }).value).toStrictEqual({});
    expect(Three.validate({ a: null }).error.steps).toEqual(["a"]);
    expect(Three.tryFromJson({ a: null }, plain).error.steps).toEqual(["a"]);
  });

  it.each([Promise.resolve({ a: 1 }), new Map([["a", 1]]), new URLSearchParams("a=1"), new Date(0)])(
    "does not take %o for JSON that leaves every key out",
    (json) => {
      for (const codec of [Three, s.struct({ a: s.withDefault(s.u8, 0) })]) {
        expect(codec.tryFromJson(json, plain).error.code).toBe("INVALID_JSON");
        expect(jsonCodec(s.array(codec))["~standard"].validate([json]).issues).toMatchObject([{ path: [0] }]);
      }
    },
  );

  it("has the JSON of any Option where it has no key", () => {
    const List = s.array(s.optional(s.option(s.u8)));
    const json = [null, { variant: "Some", value: null }, { variant: "Some", value: 1 }];
    expect(List.toJson([undefined, null, 1], plain)).toEqual(json);
    expect(List.fromJson(json, plain)).toStrictEqual([undefined, null, 1]);
    expect(s.tuple([s.optional(s.u8)]).decode("5c2101220000")).toStrictEqual([undefined]);
  });

  it("works in a variant, behind lazy, and under a name that every object has", () => {
    const Event = s.enum("Event", { Made: { by: s.lazy(() => s.optional(s.u8)), valueOf: s.optional(s.u8) } });
    const read = Event.fromJson({ variant: "Made", value: {} }, plain);
    expect("by" in read.value).toBe(false);
    expect(jsonCodec(Event).stringify(read)).toBe('{"variant":"Made","value":{}}');
  });

  it("refuses a Some that would read as None", () => {
    expect(s.optional(s.optional(s.u8)).tryDecode("5c220101220000").error.code).toBe("INVALID_VALUE");
  });
});

describe("withDefault", () => {
  it("gives each read a copy of its own, and counts it", () => {
    const Rows = s.array(s.struct({ tags: s.withDefault(s.array(s.string), ["a", "b", "c"]) }));
    const [first, second] = Rows.fromJson([{}, {}], plain);
    expect(first).toEqual({ tags: ["a", "b", "c"] });
    expect(first.tags).not.toBe(second.tags);
    expect(Rows.tryFromJson([{}, {}], { ...plain, limits: { maxValues: 9 } }).error.code).toBe("LIMIT_EXCEEDED");
  });

  it("keeps null apart from absent", () => {
    const Tip = s.struct({ tip: s.withDefault(s.option(s.u8), 5) });
    expect([{}, { tip: null }].map((json) => Tip.fromJson(json, plain).tip)).toEqual([5, null]);
  });

  it("is held to the network, and to the other keys of a set", () => {
    const Pay = s.struct({ token: s.withDefault(s.resourceAddress, XRD) });
    expect(Pay.fromJson({}, plain)).toEqual({ token: XRD });
    expect(Pay.tryFromJson({}, { ...plain, network: "stokenet" }).error.code).toBe("WRONG_NETWORK");
    expect(s.set(Pay).tryFromJson([{}, { token: XRD }], plain).error.code).toBe("DUPLICATE_KEY");
  });

  it("may hold the type that is being defined", () => {
    const Tree = s.struct("Tree", { children: s.withDefault(s.array(s.lazy(() => Tree)), []) });
    expect(Tree.fromJson({ children: [{}] }, plain)).toEqual({ children: [{ children: [] }] });
  });

  it("looks once at a part that a type holds many times", () => {
    let Wide = s.u8;
    for (let i = 0; i < 50; i++) Wide = s.enum("Wide", { None: [], Two: [Wide, Wide] });
    expect(toHex(s.withDefault(Wide, { variant: "None" }).encode(undefined))).toBe("5c220000");
  });

  it("refuses to read a value that it would write back as the default", () => {
    const Loose = s.custom(s.option(s.u8), { decode: (n) => n ?? undefined, encode: (n) => n ?? null });
    expect(s.withDefault(Loose, 5).tryDecode("5c220000").error.code).toBe("INVALID_VALUE");
  });

  it("stands over or under a custom codec", () => {
    const Both = s.struct({
      over: s.withDefault(s.custom(s.u8, boxed), { it: 1 }),
      under: s.custom(s.withDefault(s.u8, 2), boxed),
    });
    expect(Both.fromJson({}, plain)).toEqual({ over: { it: 1 }, under: { it: 2 } });
  });
});

describe("a constraint", () => {
  const tiny = `0.${"0".repeat(35)}1`;
  it.each([
    [
      s.decimal,
      { min: "0.01", max: 1e3 },
      ["0.010", "+1000"],
      ["0.009999999999999999", "1000.000000000000000001", "-5"],
    ],
    [s.decimal, { min: "-1.5", max: "-0.5" }, ["-1.5", "-0.6"], ["-1.51", "-0.4", "0"]],
    [s.preciseDecimal, { min: tiny }, [tiny], ["0", `-${tiny}`]],
    [s.u64, { max: 2n ** 53n }, [2n ** 53n, 0], [2n ** 53n + 1n]],
    [s.i8, { min: 0 }, [0], [-1]],
    [s.string, { minLength: 2, maxLength: 2 }, ["ab", "😀😀", "e\u0301"], ["😀", "abc"]],
    [s.string, { pattern: /b/g }, ["ab", "ab", "b"], ["a"]],
    [s.bytes, { minLength: 1 }, [Uint8Array.of(0)], [Uint8Array.of()]],
    [s.set(s.u8), { maxLength: 1 }, [[1], new Set()], [new Set([1, 2])]],
    [s.map(s.u8, s.u8), { minLength: 1 }, [[[1, 1]]], [new Map()]],
  ])("takes exactly what it says (%#)", (base, constraint, good, bad) => {
    const codec = s.constrain(base, constraint);
    for (const value of good) expect(codec.decode(codec.encode(value))).toEqual(base.validate(value).value);
    for (const value of bad) {
      const errors = [codec.tryEncode(value).error, codec.tryDecode(base.encode(value)).error];
      expect(errors.map((error) => error?.code)).toEqual(["RULE_VIOLATION", "RULE_VIOLATION"]);
    }
  });

  it("says what was wanted, unless it has a message", () => {
    const Name = s.constrain(s.constrain(s.string, { minLength: 2 }), { pattern: /^a/, message: "no a" });
    const Price = s.constrain(s.decimal, { min: "0.10", max: "2" });
    expect([Name.validate("a"), Name.validate("bb"), Price.validate("3")].map(({ error }) => error.reason)).toEqual([
      "expected a length of at least 2, found 1",
      "no a",
      'expected a value from 0.1 to 2, found "3"',
    ]);
    expect(definitionFor(Price.type).constraints).toEqual([{ min: "0.1", max: "2" }]);
  });

  const checks = {
    constrain: (codec) => s.constrain(codec, { min: 5, message: "too few" }),
    refine: (codec) => s.refine(codec, (lots) => (lots.it ?? lots) >= 5, "too few"),
  };
  const ways = {
    alone: (check) => check(s.u8),
    named: (check) => check(s.u8).named("Lots"),
    bounded: (check) => check(s.u8).bounded({ max: 9 }),
    "behind lazy": (check) => s.lazy(() => check(s.u8)),
    "over lazy": (check) => check(s.lazy(() => s.u8)),
    "under custom": (check) => s.custom(check(s.u8), boxed),
    "over custom": (check) => check(s.custom(s.u8, boxed)),
    from: (check) => s.from(check(s.u8).type),
    described: (check) => s.describe(check(s.u8), { description: "Lots." }),
  };
  const cases = Object.keys(checks).flatMap((check) => Object.keys(ways).map((way) => [check, way]));
  it.each(cases)("of %s, %s, holds in every reader and writer", (check, way) => {
    const [Strict, Loose] = [checks[check], (codec) => codec].map((each) =>
      s.struct({ lots: s.array(ways[way](each)) }),
    );
    const [good, bad] = ["05", "04"].map((byte) => Loose.decode(`5c2101200701${byte}`));
    const store = (codec, envelope) =>
      defineVersioned("Save", { versions: { 1: codec }, latest: 1 }).withEnvelope(envelope);
    const upgrading = (value) =>
      defineVersioned("Save", {
        versions: { 1: s.unit, 2: Strict },
        latest: 2,
        upgrades: { 1: { to: 2, upgrade: () => value } },
      });
    const calls = [
      (value) => Strict.encode(value),
      (value) => Strict.decode(Loose.encode(value)),
      (value) => s.from(Strict.type).encode(value),
      (value) => sbor.pickFields({ lots: [ways[way](checks[check])] }).fromJson(Loose.toJson(value)),
      (value) => upgrading(value).decodeLatest("5c2200012100"),
      ...modes.flatMap((mode) => [
        (value) => Strict.toJson(value, { mode }),
        (value) => Strict.fromJson(Loose.toJson(value, { mode }), { mode }),
      ]),
      ...[jsonEnvelope, messagePackEnvelope, headerEnvelope()].flatMap((envelope) => [
        (value) => store(Strict, envelope).encodeLatest(value),
        (value) => store(Strict, envelope).decodeLatest(store(Loose, envelope).encodeLatest(value)),
      ]),
    ];
    for (const call of calls) {
      call(good);
      expect(refusal(() => call(bad)).message).toMatch(/lots(\[0])?: too few/);
    }
  });
});

describe("refine", () => {
  it("sees the value as decoding gives it, also when writing", () => {
    const seen = [];
    const Row = s.struct({ n: s.withDefault(s.u64, 1), price: s.decimal, ids: s.set(s.u8) });
    s.refine(Row, (row) => seen.push(row) > 0, "never").encode({ price: "1.50", ids: [7] });
    expect(seen).toEqual([{ n: 1n, price: "1.5", ids: new Set([7]) }]);
  });

  it("passes nothing but true, and reports what its function throws", () => {
    expect(s.refine(s.u8, async () => false, "no").validate(1).error.code).toBe("RULE_VIOLATION");
    const { error } = s.refine(s.u8, () => JSON.parse(""), "no").validate(1);
    expect([error.code, error.cause.name]).toEqual(["INVALID_VALUE", "SyntaxError"]);
  });
});

const Pair = s.struct({ a: s.u8, b: s.u8 });
it.each([
  () => s.constrain(s.string, { min: 1 }),
  () => s.constrain(s.u8, { maxLength: 1 }),
  () => s.constrain(s.u8, { max: 256 }),
  () => s.constrain(s.u8, { min: 2, max: 1 }),
  () => s.constrain(s.decimal, { min: "1e3" }),
  () => s.constrain(s.string, { pattern: "a" }),
  () => s.constrain(s.any, { minLength: 1 }),
  () => s.constrain(s.optional(s.string), { minLength: 1 }),
  () => s.bytesOf(s.constrain(s.u8, { min: 1 })),
  () => s.refine(s.u8, "odd"),
  () => s.refine(s.u8, Boolean),
  () => s.refine(s.u8, Boolean, { message: "zero" }),
  () => s.constrain(s.u8, { min: 1, message: () => "zero" }),
  () => s.describe(s.u8, { description: 8 }),
  () => s.withDefault(s.u8, 256),
  () => s.withDefault(s.bytes, "c0ffee"),
  () => s.withDefault(s.struct({ n: s.u8, rule: s.accessRule }), { n: -1, rule: { variant: "AllowAll" } }),
  () => s.withDefault(s.constrain(s.u8, { min: 1 }), 0),
  () => s.withDefault(s.optional(s.u8), 1),
  () => s.describe(s.u8, "A byte."),
  () => s.describe(s.u8, { example: 1 }),
  () => s.describe(s.u8, { examples: [-1] }),
  () => s.extend(s.u8, "More", {}),
  () => s.extend(Pair, "More", s.struct({ c: s.u8 })),
  () => s.extend(Pair, "More", [s.u8]),
  () => s.extend(Pair, { c: s.u8 }),
  () =>
    s.extend(
      s.refine(Pair, ({ a, b }) => a < b, "in order"),
      "More",
      {},
    ),
  () => s.pick(Pair, "Some", ["c"]),
  () => s.pick(Pair, "Some", [Symbol()]),
  () => s.pick(Pair, ["a"]),
  () => s.omit(Pair, "Some", "a"),
])("refuses a mistake where it is written: %s", (define) => {
  expect(refusal(define).code).toBe("INVALID_DEFINITION");
});
