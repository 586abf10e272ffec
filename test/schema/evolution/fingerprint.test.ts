import { blake2b } from "@noble/hashes/blake2";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compareTypes, encodeSchema, fingerprint, loadSchema, s, schemaHash, schemaOf, toHex } from "../../../index.js";
import { Random, randomType } from "../../support/generate.js";
import { refusal } from "../../support/refusal.js";
import { chain, diamonds, mutate, reshare, ring } from "./shapes.js";

const ofText = (text) => `sbor1-${toHex(blake2b(text, { dkLen: 16 }))}`;

const FooV1 = s.struct("FooV1", { bar: s.u8 });
const FooV2 = s.struct("FooV2", { bar: s.u8, baz: s.option(s.u8) });
const Tree = s.struct("Tree", { label: s.string.bounded({ max: 64 }), children: s.array(s.lazy(() => Tree)) });
const [fooV1, fooV2] = ["sbor1-a4fe131f038e8603e2df168622dd61bc", "sbor1-77f5d3a933b8a2e6a0fa27b41774850a"];

// Users commit these strings, so none may ever change. Each text follows from docs/testing.md, and
// each fingerprint is what `b2sum -l 128` gives for it.
describe("pinned fingerprints", () => {
  const Status = s.enum("Status", {
    Pair: s.variant(200, [s.map(s.decimal, s.any).bounded({ min: 1 }), s.struct({})]),
    Moved: s.variant(10, { to: s.componentAddress, by: s.i8.bounded({ max: 5 }) }),
    Idle: s.variant(2, []),
  });
  const Nodes = s.tuple([s.fungibleVault, s.reference.withRule({ kind: "IsGlobalTyped", blueprint: "Poolé" })]);
  test.each([
    ["U8\n", "sbor1-82d3cd4a86f9a5fcf778498e3bc30582", s.u8, {}],
    ["Tuple{bar} 1\nU8\n", fooV1, FooV1, {}],
    ["Tuple{bar,baz} 1 2\nU8\nEnum<0:None(0)|1:Some(1)> 1\n", fooV2, FooV2, {}],
    ["Tuple{label,children} 1 2\nString[0,64]\nArray 0\n", "sbor1-c4e5f5100dace5fc58ee20f9ccb59518", Tree, {}],
    [
      "Tuple{children,label} 1 2\nArray 0\nString[0,64]\n",
      "sbor1-c5b5f9faeb9658e4ad22fef43c04a9da",
      Tree,
      { ignoreFieldOrder: true },
    ],
    [
      "Tuple{label,children} 1 2\nFrozen\nArray 0\n",
      "sbor1-f563871906f3e6680766e4ea87873991",
      Tree,
      { assumeFrozen: ["Tree.label"] },
    ],
    [
      "Enum<2:Idle(0)|10:Moved{to,by}|200:Pair(2)> 1 2 3 4\nReference[IsGlobalComponent]\nI8[-128,5]\n" +
        "Map[1,4294967295] 5 6\nTuple{}\nDecimal\nAny\n",
      "sbor1-54c4c03ab990ad5fa66e612c8df363bb",
      Status,
      {},
    ],
    [
      "Tuple(2) 1 2\nOwn[IsTypedObject,0d906318c6318c61e603c64c6318c6318cf7be913d63aafbc6318c6318c6," +
        "46756e6769626c655661756c74]\nReference[IsGlobalTyped,,506f6f6cc3a9]\n",
      "sbor1-d199a2535180cbd188b4c46b1f990bcc",
      Nodes,
      {},
    ],
  ])("%j", (text, pinned, codec, options) => {
    expect(ofText(text)).toBe(pinned);
    expect(fingerprint(codec.type, options)).toBe(pinned);
  });
});

describe("fingerprint", () => {
  const seeds = fc.noShrink(fc.noBias(fc.integer()));

  test("does not depend on numbering, sharing or unrolling", () => {
    const property = fc.property(seeds, (seed) => {
      const random = new Random(seed);
      const type = randomType(random);
      const reloaded = loadSchema(encodeSchema(schemaOf(reshare(random, type)))).root;
      expect(fingerprint(reloaded)).toBe(fingerprint(type));
    });
    fc.assert(property, { numRuns: 200 });
  });

  test("moves with every change but that of a type's name", () => {
    const property = fc.property(seeds, (seed) => {
      const random = new Random(seed);
      const before = randomType(random);
      const after = mutate(random, before);
      const isSame = compareTypes(before, after).changes.every(
        ({ kind }) => kind === "type-renamed" || kind === "shared",
      );
      expect(fingerprint(before) === fingerprint(after)).toBe(isSame);
    });
    fc.assert(property, { numRuns: 500 });
  });

  test("agrees with the slow way of telling types apart, on dense graphs of few labels", () => {
    const property = fc.property(seeds, (seed) => {
      const random = new Random(seed);
      const types = random.list(random.between(2, 12), () => ({ kind: "Tuple" }));
      for (const type of types) type.fields = random.list(random.pick([1, 2, 2, 2]), () => random.pick(types));
      // Types that unfold alike to a depth of their number unfold alike for ever.
      let classes = types.map(() => 0);
      for (const _ of types) {
        const keys = types.map(({ fields }) => `${fields.map((field) => classes[types.indexOf(field)])}`);
        classes = keys.map((key) => keys.indexOf(key));
      }
      const prints = types.map((type) => fingerprint(type));
      expect(prints.map((print) => prints.indexOf(print))).toEqual(classes);
    });
    fc.assert(property, { numRuns: 500 });
  });

  test("ignoreFieldOrder leaves out the order of named fields only", () => {
    const print = (codec) => fingerprint(codec.type, { ignoreFieldOrder: true });
    const [ab, ba] = [
      { a: s.u8, b: s.bool },
      { b: s.bool, a: s.u8 },
    ].map((fields) => s.enum("E", { V: fields, W: [s.struct(fields)] }));
    expect(fingerprint(ab.type)).not.toBe(fingerprint(ba.type));
    expect(print(ab)).toBe(print(ba));
    expect(print(s.struct({ a: s.u8, b: s.bool }))).not.toBe(print(s.struct({ a: s.bool, b: s.u8 })));
    expect(print(s.tuple([s.u8, s.bool]))).not.toBe(print(s.tuple([s.bool, s.u8])));
  });

  test("a whole variant is assumed frozen, but for its id and its name", () => {
    const options = { assumeFrozen: ["Status.Moved"] };
    for (const Moved of [[], [s.u8, s.u8], { to: s.string }]) {
      const { type } = s.enum("Status", { Paid: [s.u8], Moved });
      expect(fingerprint(type, options)).toBe(ofText("Enum<0:Paid(1)|1:Moved(1)> 1 2\nU8\nFrozen\n"));
    }
  });

  test("a mark that fits a field and a variant means the field", () => {
    const { type } = s.struct("A", { B: s.u8, c: s.enum("A", { B: [] }) });
    expect(fingerprint(type, { assumeFrozen: ["A.B"] })).toBe(ofText("Tuple{B,c} 1 2\nFrozen\nEnum<0:B(0)>\n"));
  });

  test("a part is assumed frozen by its type, by the type's name, or as a field", () => {
    const config = (fee) => s.struct("Config", { fee });
    const pool = (fee) => s.enum("Pool", { Open: [s.u8, config(fee)] });
    const expected = ofText("Enum<0:Open(2)> 1 2\nU8\nFrozen\n");
    for (const fee of [s.u8, s.decimal]) {
      for (const mark of [config(fee).type, "Config", "Pool.Open.1"]) {
        expect(fingerprint(pool(fee).type, { assumeFrozen: [mark] })).toBe(expected);
      }
    }
  });

  test("refuses a mark that matches nothing, and other bad options", () => {
    const refused = (options) => refusal(() => fingerprint(Tree.type, options));
    expect(refused({ assumeFrozen: ["Tree.lable"] }).message).toContain('the nearest are "Tree.label"');
    expect(refused({ assumeFrozen: [FooV1.type] }).code).toBe("UNKNOWN_TYPE");
    for (const options of [{ assumeFrozen: "Tree" }, { assumeFrozen: [5] }, { ignoreFieldOrder: "yes" }, true]) {
      expect(refused(options).code).toBe("INVALID_OPTION");
    }
  });

  test("long chains, large rings and heavy sharing have the text that they should", () => {
    const lines = (count, line) => Array.from({ length: count }, (_, i) => `${line(i + 1)}\n`).join("");
    expect(fingerprint(chain(50_000, s.u8.type))).toBe(ofText(`${lines(50_000, (n) => `Tuple(1) ${n}`)}U8\n`));
    expect(fingerprint(diamonds(200, s.u8.type))).toBe(ofText(`${lines(200, (n) => `Tuple(2) ${n} ${n}`)}U8\n`));
    expect(fingerprint(ring(20_000))).toBe(ofText("Array 0\n"));
    const marked = ring(50_000, (i) => (i % 25_000 === 24_999 ? { rule: { kind: "Length", max: 1 } } : {}));
    expect(fingerprint(marked)).toBe(ofText(`${lines(24_999, (n) => `Array ${n}`)}Array[0,1] 0\n`));
  });
});

describe("schemaHash", () => {
  test("is the BLAKE2b-256 of the Versioned payload, whatever form and dialect were loaded", () => {
    // One nameless U8. The hash is Python's hashlib.blake2b of these bytes.
    const schema = loadSchema("5c22000121032022010700202101022200002200002022010000");
    for (const options of [{}, { form: "bare" }, { dialect: "manifest" }, { form: "collection", dialect: "basic" }]) {
      expect(schemaHash(loadSchema(encodeSchema(schema, options)))).toBe(
        "dc1d5bc6be1e6d2f1b343b2f5c173bbeab2eb854530b984d877078a0a8c8f7d4",
      );
    }
  });
});
