import { describe, expect, it } from "vitest";
import * as sbor from "../../../index.js";
import * as m from "../../../mini.js";
import { sample } from "../../../versioning/testing/index.js";
import { everyPair } from "../../support/codecs.js";
import { Random } from "../../support/random.js";
import { refusal } from "../../support/refusal.js";
import { twoVersions } from "../two-versions.js";

const { s } = sbor;
const samples = (codec, options = {}, count = 200) =>
  Array.from({ length: count }, (_, seed) => sample(codec, { ...options, seed }));
const seen = (codec, measure = (value) => value, options = {}) => [...new Set(samples(codec, options).map(measure))];

it("gives a value that its codec writes and reads back, for every builder inside every other", () => {
  for (const [seed, { codec, label }] of everyPair(sbor, new Random(24)).entries()) {
    const options = { seed, network: "stokenet" };
    const value = sample(codec, options);
    expect(codec.decode(codec.encode(value, options), options), label).toEqual(value);
  }
});

it("gives the same for the same seed, in either sort of codec, and another for another seed", () => {
  const rowOf = (b) => b.struct({ id: b.u64, name: b.string, owner: b.componentAddress });
  expect(samples(rowOf(m))).toEqual(samples(rowOf(s)));
  const seeds = [0, 1, -1, 2 ** 32, 2 ** 32 + 1, Number.MAX_SAFE_INTEGER];
  expect(new Set(seeds.map((seed) => sample(s.componentAddress, { seed }))).size).toBe(seeds.length);
  expect(sample(rowOf(s))).toEqual(sample(rowOf(s), { seed: 1 }));
});

describe("over seeds it reaches", () => {
  it.each([
    [s.i8, [-128, 0, 127]],
    [s.u128, [0n, 2n ** 128n - 1n]],
    [s.i64.bounded({ min: -9000, max: -7 }), [-9000n, -7n]],
    [s.bool, [false, true]],
    [s.option(s.u8), [null, 255]],
    [
      s.decimal,
      [
        "-3138550867693340381917894711603833208051.177722232017256448",
        "0",
        "3138550867693340381917894711603833208051.177722232017256447",
      ],
    ],
  ])("the ends of a range: %#", (codec, ends) => {
    expect(seen(codec)).toEqual(expect.arrayContaining(ends));
  });

  it.each([
    [s.string.bounded({ min: 3, max: 280 }), (text) => Buffer.byteLength(text), [3, 280]],
    [s.string, (text) => text.length, [0]],
    [s.bytes.bounded({ max: 64 }), (bytes) => bytes.length, [0, 64]],
    [s.array(s.any).bounded({ min: 1, max: 30 }), (list) => list.length, [1, 30]],
    [s.map(s.string, s.u8).bounded({ max: 30 }), (map) => map.size, [0, 30]],
    [s.set(s.bool).bounded({ max: 30 }), (set) => set.size, [0, 2]],
  ])("the shortest and the longest: %#", (codec, measure, ends) => {
    expect(seen(codec, measure)).toEqual(expect.arrayContaining(ends));
  });

  it("every variant, version and form of a local id", () => {
    expect(new Set(samples(s.metadataValue, {}, 400).map(({ variant }) => variant)).size).toBe(32);
    expect(
      seen(
        twoVersions(s.u8, s.u8, (n) => n),
        ({ version }) => version,
      ).sort(),
    ).toEqual([1, 2]);
    expect(seen(s.localId, (id) => id[0]).sort()).toEqual(["#", "<", "[", "{"]);
  });

  it("the last field of a wide struct", () => {
    const Wide = s.tuple(Array.from({ length: 100 }, () => s.array(s.bool)));
    expect(samples(Wide, {}, 10).some((lists) => lists[99].length > 0)).toBe(true);
  });
});

it("runs no step for the latest content", () => {
  let steps = 0;
  samples(s.array(twoVersions(s.u8, s.u8, () => steps++).upgrading));
  expect(steps).toBe(0);
});

it("ends a recursive type, however fast it branches and however little depth there is", () => {
  const next = s.lazy(() => Tree);
  const Tree = s.enum("Tree", { Node: Array(6).fill(next), List: [s.array(next).bounded({ min: 2 })], Leaf: [s.u8] });
  expect(Math.max(...samples(Tree, {}, 12).map((tree) => Tree.encode(tree).length))).toBeLessThan(50_000);
  expect(seen(Tree, ({ variant }) => variant, { limits: { maxDepth: 2 } })).toEqual(["Leaf"]);
});

it("fills a set that needs every value there is, and avoids what has no value", () => {
  expect(sample(s.set(s.u8).bounded({ min: 256 })).size).toBe(256);
  const Never = s.enum("Never", {});
  expect(seen(s.tuple([s.result(s.u8, Never), s.array(Never)]), ([{ variant }, list]) => variant + list)).toEqual([
    "Ok",
  ]);
});

it("satisfies a custom codec that refuses most values", () => {
  const even = (n) => (n % 2 ? expect.unreachable() : n);
  const Evens = s.array(s.custom(s.u32, { decode: (n) => n, encode: even })).bounded({ min: 50 });
  expect(sample(Evens).filter((n) => n % 2)).toEqual([]);
});

it("gives addresses of the right entity and network, and numbers a Manifest's placeholders", () => {
  const prefixes = (codec, network) => seen(codec, (address) => address.replace(/1[^1]+$/, ""), { network });
  expect(prefixes(s.packageAddress, "stokenet")).toEqual(["package_tdx_2_"]);
  expect(prefixes(s.fungibleVault, "mainnet")).toEqual(["internal_vault_rdx"]);
  const Home = sbor.defineVersioned("Home", { versions: { 1: s.resourceAddress }, latest: 1, network: "mainnet" });
  expect(prefixes(Home.upgrading)).toEqual(["resource_rdx"]);
  expect(sample(s.tuple([s.bucket, s.proof, s.bucket]), { dialect: "manifest" })).toEqual([
    { kind: "Bucket", value: 0 },
    { kind: "Proof", value: 0 },
    { kind: "Bucket", value: 1 },
  ]);
});

describe("application data", () => {
  const text = (constraint) => s.constrain(s.string, constraint);
  const points = (value) => [...value].length;

  it.each([
    [s.constrain(s.decimal, { min: "-0.000000000000000003", max: "0.01" }), String, ["-0.000000000000000003", "0.01"]],
    [s.constrain(s.preciseDecimal, { min: "1000000.5", max: "1000000.6" }), String, ["1000000.5", "1000000.6"]],
    [
      m.constrain(m.constrain(m.bounded(m.u64, { max: 90_007 }), { min: 90_001 }), { min: 5 }),
      Number,
      [90_001, 90_007],
    ],
    [text({ minLength: 40, maxLength: 80, pattern: /^\S/ }), points, [40, 80]],
    [text({ minLength: 30, maxLength: 60, pattern: /^[A-Z]+-\d$/ }), points, [30, 60]],
    [s.constrain(s.set(s.u16), { minLength: 25, maxLength: 30 }), (set) => set.size, [25, 30]],
    [s.struct({ memo: s.optional(s.u8) }), (row) => "memo" in row, [false, true]],
    [s.withDefault(s.u64, 123_456_789), Number, [0, 123_456_789]],
  ])("reaches the ends of a constraint: %#", (codec, measure, ends) => {
    expect(seen(codec, measure)).toEqual(expect.arrayContaining(ends));
  });

  it("counts code points, and not bytes", () => {
    expect(samples(text({ minLength: 1, maxLength: 1 }))).toContain("🙂");
  });

  it.each([
    /^[\w.+-]+@[a-z\d-]+(\.[a-z]{2,6}){1,2}$/,
    /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i,
    /^(?<year>\d{4})-(0[1-9]|1[0-2])$/,
    /^\+\d{2} \(\d{3}\) [^\D0]+?$/g,
    /^(?=.*\d)(?=.*[A-Z])(?!.*\s).{8,}$/,
    /^\p{Script=Greek}{3}\u{1F642}é\x41\t$/u,
    /\b(cat|dog)s?\b/,
    /\.png$/,
  ])("matches %s", (pattern) => {
    for (const value of samples(text({ pattern }), {}, 10)) expect(value.search(pattern), value).not.toBe(-1);
  });

  it("meets a refine by trying, or with an example", () => {
    const Span = s.refine(s.tuple([s.u8, s.u8]), ([from, to]) => from < to, "backwards");
    expect(samples(Span, {}, 30).filter(([from, to]) => from >= to)).toEqual([]);
    const Code = s.refine(s.string, (code) => code === "RDX-7", "no code");
    expect(refusal(() => sample(s.struct("Row", { code: Code }))).message).toMatch(/^Row.code: no sample .*: no code/);
    expect(sample(s.describe(Code, { examples: ["RDX-7"] }))).toBe("RDX-7");
  });

  it("says that constraints exclude each other", () => {
    expect(refusal(() => sample(s.constrain(s.u8.bounded({ max: 4 }), { min: 5 }))).code).toBe("RULE_VIOLATION");
  });
});

const Endless = s.struct("Endless", { next: s.lazy(() => Endless) });

it.each([
  [
    s.struct("Row", { flags: s.set(s.bool).bounded({ min: 3 }) }),
    {},
    "RULE_VIOLATION",
    /^Row\.flags: no sample .* at least 3/,
  ],
  [s.tuple([s.vault]), { dialect: "manifest" }, "RULE_VIOLATION", /IsVault/],
  [Endless, {}, "INVALID_DEFINITION", /no value that ends/],
  [s.tuple([s.tuple([s.u8])]), { limits: { maxDepth: 2 } }, "DEPTH_EXCEEDED", /more than 2 deep/],
  [s.string.bounded({ min: 4e9 }), {}, "LIMIT_EXCEEDED", /4000000000/],
  [s.bytes.bounded({ min: 4e9 }), {}, "LIMIT_EXCEEDED", /4000000000/],
  [s.u8, { seed: 0.5 }, "INVALID_OPTION", /seed/],
  [s.u8, 7, "INVALID_OPTION", /an object/],
  [s.u8.type, {}, "INVALID_DEFINITION", /a codec/],
])("says why there is no sample: %#", (codec, options, code, message) => {
  expect(refusal(() => sample(codec, options))).toMatchObject({ code, message: expect.stringMatching(message) });
});
