import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compareTypes, decode, encode, formatComparison, s, toJsonString } from "../../../index.js";
import { Random, randomType, randomValue } from "../../support/generate.js";
import { refusal } from "../../support/refusal.js";
import { chain, diamonds, mutate, reshare, ring, tuple } from "./shapes.js";

const lines = (before, after) =>
  compareTypes(before.type, after.type).changes.map(({ verdict, path, message }) => `${verdict} ${path}: ${message}`);

describe("verdicts", () => {
  const typed = (kind, blueprint) => s.reference.withRule({ kind, blueprint });
  const ab = s.enum("E", { A: [], B: [s.u8] });
  test.each([
    ["another kind", s.u8, s.u16, "breaking", "breaking"],
    ["a variant more", ab, s.enum("E", { A: [], B: [s.u8], C: [] }), "extended", "breaking"],
    [
      "variants declared in another order",
      ab,
      s.enum("E", { B: s.variant(1, [s.u8]), A: s.variant(0, []) }),
      "identical",
      "identical",
    ],
    ["a variant's name", ab, s.enum("E", { A: [], Z: [s.u8] }), "renamed", "renamed"],
    ["a variant's fields", ab, s.enum("E", { A: [], B: [s.u8, s.u8] }), "breaking", "breaking"],
    ["a type's name", ab, ab.named("F"), "renamed", "renamed"],
    ["an optional field more", s.struct({ a: s.u8 }), s.struct({ a: s.u8, b: s.option(s.u8) }), "breaking", "breaking"],
    ["names for fields", s.tuple([s.u8]), s.struct({ a: s.u8 }), "renamed", "renamed"],
    ["{} for []", s.tuple([]), s.struct({}), "renamed", "renamed"],
    ["wider bounds", s.u8.bounded({ min: 2, max: 5 }), s.u8.bounded({ max: 6 }), "extended", "breaking"],
    ["shifted bounds", s.i64.bounded({ min: -1, max: 5 }), s.i64.bounded({ min: 0, max: 6 }), "breaking", "breaking"],
    ["a bound that was implied", s.u8.bounded({ max: 5 }), s.u8.bounded({ min: 0, max: 5 }), "identical", "identical"],
    ["a rule that refuses nothing", s.u8, s.u8.bounded({ max: 255 }), "extended", "extended"],
    ["no length rule", s.string.bounded({ max: 5 }), s.string, "extended", "breaking"],
    ["any global", typed("IsGlobalTyped", "Pool"), typed("IsGlobal"), "extended", "breaking"],
    ["any internal", typed("IsInternalTyped", "Pool"), typed("IsInternal"), "extended", "breaking"],
    ["global for internal", typed("IsInternal"), typed("IsGlobal"), "breaking", "breaking"],
    ["another blueprint", typed("IsGlobalTyped", "A"), typed("IsGlobalTyped", "B"), "breaking", "breaking"],
    ["Any for what has no names", s.map(s.u8, s.tuple([s.bytes])), s.any, "extended", "breaking"],
    ["Any for what has names deep down", s.array(s.tuple([s.instant])), s.any, "renamed", "breaking"],
    ["Any of the same name", s.u8.named("N"), s.any.named("N"), "extended", "breaking"],
    ["Any, whose name an array hides", s.bytes.named("N"), s.any.named("N"), "renamed", "breaking"],
    ["a set for a list", s.array(s.u16), s.set(s.u16), "identical", "identical"],
    ["a copy of a well-known type", s.instant, s.i64.named("Instant"), "identical", "identical"],
  ])("%s", (_, before, after, forwards, backwards) => {
    expect(compareTypes(before.type, after.type).verdict).toBe(forwards);
    expect(compareTypes(after.type, before.type).verdict).toBe(backwards);
  });
});

describe("changes", () => {
  test("a change three levels down has its path", () => {
    const book = (price) => s.struct("Book", { orders: s.map(s.u8, s.array(s.option(s.struct("Order", { price })))) });
    expect(compareTypes(book(s.u64).type, book(s.decimal).type)).toEqual({
      verdict: "breaking",
      changes: [
        {
          path: "Book.orders[].value[].Some.0.price",
          verdict: "breaking",
          kind: "kind-changed",
          message: "type changed from U64 to Decimal",
        },
      ],
      omitted: 0,
    });
  });

  test("fields that come and go are matched by name, and the others are still compared", () => {
    const before = s.struct("S", { a: s.u8, b: s.string, c: s.u8 });
    const after = s.struct("S", { x: s.array(s.decimal), y: s.bool, c: s.u8.bounded({ min: 1 }), a: s.u8 });
    expect(lines(before, after)).toEqual([
      "breaking S: the fields are in another order",
      "breaking S.b: field removed (String)",
      "breaking S.c: now requires a value of at least 1",
      "breaking S.x: field added (Array<Decimal>)",
      "breaking S.y: field added (Bool)",
    ]);
  });

  test("names that trade places are called out", () => {
    expect(lines(s.struct({ a: s.u8, b: s.u8 }), s.struct({ b: s.u8, c: s.u8 }))).toEqual([
      "renamed $.a: field renamed to b",
      "renamed $.b: b is now field 0, so its old data would be read as c",
    ]);
    expect(lines(s.enum("E", { A: [], B: [] }), s.enum("E", { A: [], X: [], B: [] }))).toEqual([
      "renamed E.B: B is now variant 2, so its old data would be read as X",
      "extended E.B: variant 2 added",
    ]);
  });

  const struct = (names) => s.struct(Object.fromEntries([...names].map((name) => [name, s.u8])));
  const choice = (names) => s.enum("E", Object.fromEntries([...names].map((name) => [name, []])));

  test.each([
    ["renamed", ["$.a", "$.b"], struct("abc"), struct("bac")],
    ["renamed", ["$.a", "$.b"], struct("ab"), struct("bc")],
    ["renamed", [], struct("ab"), struct("xy")],
    ["renamed", ["E.A", "E.B"], choice("AB"), choice("BA")],
    ["renamed", ["E.B"], choice("AB"), choice("AXB")],
    ["breaking", ["E.A"], choice("AB"), choice("B")],
    ["extended", [], choice("AB"), choice("ABC")],
    ["renamed", ["$[].a", "$[].b"], s.array(struct("ab")), s.array(struct("ba"))],
    ["breaking", [], struct("ab"), struct("bac")],
    ["breaking", [], s.struct({ a: s.u8, b: s.bool }), s.struct({ b: s.bool, a: s.u8 })],
    ["breaking", [], s.enum("E", { A: [], B: [s.u8] }), s.enum("E", { B: [s.u8], A: [] })],
  ])("case %# is %s, and old data is misread at %j", (verdict, paths, before, after) => {
    const comparison = compareTypes(before.type, after.type);
    expect(comparison.verdict).toBe(verdict);
    expect(comparison.changes.filter(({ misread }) => misread).map(({ path }) => path)).toEqual(paths);
    expect(formatComparison(comparison).startsWith("Old data would be misread")).toBe(paths.length > 0);
  });

  test("what is misread is kept among more changes than are listed", () => {
    const wide = (prefix) => struct(Array.from({ length: 1000 }, (_, i) => prefix + i));
    const [before, after] = ["ab", "ba"].map((names) =>
      s.tuple([...Array.from("0123456789", (digit) => wide(`${names}${digit}_`)), struct(names)]),
    );
    const { changes, omitted } = compareTypes(before.type, after.type);
    expect([changes.filter(({ misread }) => misread).length, omitted]).toEqual([2, 2]);
  });

  test("every use of a changed type is listed, and its changes only once", () => {
    const pair = (n) => {
      const quote = s.struct("Quote", { price: n });
      return s.struct("Pair", { a: n, b: n, bid: quote, ask: quote });
    };
    expect(lines(pair(s.u8), pair(s.u16))).toEqual([
      "breaking Pair.a: type changed from U8 to U16",
      "breaking Pair.b: type changed from U8 to U16",
      "breaking Pair.bid.price: type changed from U8 to U16",
      "breaking Pair.ask: Quote changes as at Pair.bid",
    ]);
  });

  test("a recursive type does not list itself again", () => {
    const tree = (label) => {
      const codec = s.struct("Tree", { label, children: s.array(s.lazy(() => codec)) });
      return codec;
    };
    expect(lines(tree(s.string.bounded({ max: 3 })), tree(s.string))).toEqual([
      "extended Tree.label: no longer requires a length of at most 3",
    ]);
  });
});

describe("properties", () => {
  const seeds = fc.noShrink(fc.noBias(fc.integer()));

  test("old values read under an extended or renamed type, and an extension keeps their JSON", () => {
    const seen = { identical: 0, extended: 0, renamed: 0, breaking: 0 };
    const property = fc.property(seeds, (seed) => {
      const random = new Random(seed);
      const before = randomType(random);
      const after = mutate(random, before);
      const { verdict } = compareTypes(before, after);
      seen[verdict]++;
      for (let i = 0; verdict !== "breaking" && i < 5; i++) {
        const bytes = encode({ dialect: "scrypto", value: randomValue(random, before) });
        const json = toJsonString(bytes, { type: after });
        if (verdict !== "renamed") expect(json).toBe(toJsonString(bytes, { type: before }));
      }
    });
    fc.assert(property, { numRuns: 2000 });
    for (const count of Object.values(seen)) expect(count).toBeGreaterThan(100);
  });

  test("the verdict does not depend on how types are shared or unrolled", () => {
    const property = fc.property(seeds, (seed) => {
      const random = new Random(seed);
      const before = randomType(random);
      const after = mutate(random, before);
      expect(compareTypes(before, reshare(random, before)).verdict).toBe("identical");
      expect(compareTypes(reshare(random, before), reshare(random, after))).toEqual(compareTypes(before, after));
    });
    fc.assert(property, { numRuns: 200 });
  });
});

describe("hostile types", () => {
  test("a long chain gives one change, with the end of its path", () => {
    const { changes } = compareTypes(chain(50_000, s.u8.type), chain(50_000, s.u16.type));
    expect(changes).toHaveLength(1);
    expect(changes[0].path).toMatch(/^…(\.0){1,100}$/);
  });

  test("2^200 paths give a short list", () => {
    const { verdict, changes } = compareTypes(diamonds(200, s.u8.type), diamonds(200, s.u16.type));
    expect([verdict, changes.length]).toEqual(["breaking", 201]);
  });

  test("rings of different lengths unfold into the same tree", () => {
    expect(compareTypes(ring(9973), ring(10_007)).verdict).toBe("identical");
  });

  test("rings that meet in every combination are refused", () => {
    const named = (i) => (i === 0 ? { name: "Start" } : {});
    expect(refusal(() => compareTypes(ring(9973, named), ring(10_007, named))).code).toBe("LIMIT_EXCEEDED");
  });

  test("past 10,000 changes, the gravest are kept", () => {
    const named = (prefix) => (next, i) => ({ ...tuple(next), name: `${prefix}${i}` });
    const comparison = compareTypes(chain(10_500, s.u8.type, named("A")), chain(10_500, s.u16.type, named("B")));
    expect([comparison.changes.length, comparison.omitted]).toEqual([10_000, 501]);
    expect(comparison.changes.at(-1).verdict).toBe("breaking");
    expect(formatComparison(comparison)).toContain("… and 501 more changes");
  });

  test.each([[null], ["Foo"], [s.u8], [{ kind: "Array" }], [decode("5c220000").value], [decode("5c0701").value]])(
    "what is no type is refused: %#",
    (junk) => expect(refusal(() => compareTypes(s.u8.type, junk)).code).toBe("INVALID_OPTION"),
  );
});

describe("formatComparison", () => {
  const comparison = compareTypes(
    s.enum("E", { A: [], Gone: [] }).type,
    s.enum("F", { A: [], New: s.variant(2, { to: s.string }) }).type,
  );

  test("puts the gravest first and the verdict last", () => {
    expect(formatComparison(comparison)).toBe(`Breaking (1)
  E.Gone  variant 1 removed

Renamed (1)
  E  type E renamed to F

Extended (1)
  E.New  variant 2 added, holding { to: String }

breaking: some old data or calls may no longer be read
`);
    expect(formatComparison(comparison, { color: true })).toContain("\x1b[1;31mBreaking (1)\x1b[0m");
  });

  test("keeps a blueprint's name from steering the terminal", () => {
    const hostile = s.own.withRule({ kind: "IsTypedObject", blueprint: "\x1b[2J\u202e\n" });
    expect(formatComparison(compareTypes(s.own.type, hostile.type))).toContain('"\\u001b[2J\\u202e\\n"');
  });

  test("refuses what is no comparison", () => {
    expect(refusal(() => formatComparison({ verdict: "toString", changes: [] })).code).toBe("INVALID_INPUT");
  });
});

test("a message spells a type without a name up to its sixth field", () => {
  const [{ message }] = compareTypes(s.u8.type, s.tuple(Array(7).fill(s.u8)).type).changes;
  expect(message).toBe("type changed from U8 to (U8, U8, U8, U8, U8, U8, …)");
});
