import fc from "fast-check";
import { expect, test } from "vitest";
import { diff, encode, formatDiff, s, toHex } from "../../../index.js";
import { differingPairs } from "../../../renderers/debug/align.js";
import { Random, randomType, randomValue } from "../../support/generate.js";
import { refusal } from "../../support/refusal.js";
import { withoutColor } from "./damage.js";

const linesOf = (codec, before, after) =>
  formatDiff(diff(codec.encode(before), codec.encode(after), { type: codec.type })).split("\n");
const mapOf = (object) => new Map(Object.entries(object));
const Scores = s.map(s.string, s.u8);

test("names each change by its path, and gives the nodes", () => {
  const Order = s.struct("Order", { id: s.u8, price: s.option(s.decimal), note: s.option(s.string) });
  const [before, after] = [
    { id: 1, price: "1.5", note: null },
    { id: 1, price: "2", note: "hi" },
  ];
  expect(linesOf(Order, before, after)).toEqual([
    '~ Order.price.Some.0: Decimal("1.5") -> Decimal("2")',
    '~ Order.note: None -> Some("hi")',
  ]);
  expect(diff("5c21010701", "5c21010702")).toMatchObject([
    { kind: "changed", path: "$.0", before: { value: "1", start: 3 }, after: { value: "2" } },
  ]);
});

test("matches map entries by key", () => {
  expect(linesOf(Scores, mapOf({ a: 1, b: 2, c: 3 }), mapOf({ z: 9, b: 2, c: 4 }))).toEqual([
    '- $["a"]: 1u8',
    '~ $["c"]: 3u8 -> 4u8',
    '+ $["z"]: 9u8',
  ]);
  const ByPair = s.map(s.tuple([s.u8, s.bool]), s.u8);
  expect(linesOf(ByPair, new Map([[[1, true], 1]]), new Map([[[1, true], 2]]))).toEqual([
    "~ $[(1u8, true)]: 1u8 -> 2u8",
  ]);
});

test("reports another order of the same entries once, and matches a repeated key in turn", () => {
  expect(linesOf(Scores, mapOf({ a: 1, b: 2 }), mapOf({ b: 2, a: 1 }))).toEqual([
    "~ $: the order of the entries changed",
  ]);
  expect(formatDiff(diff("5c2307070201050106", "5c230707010105"))).toBe("- $[1]: 6u8");
});

test("an insertion or a removal in a list is one difference", () => {
  const List = s.array(s.u16);
  const numbers = Array.from({ length: 5000 }, (_, i) => i);
  expect(linesOf(List, numbers, [7777, ...numbers.toSpliced(4000, 1).with(4500, 8888)])).toEqual([
    "+ $[0]: 7777u16",
    "- $[4000]: 4000u16",
    "~ $[4501]: 4501u16 -> 8888u16",
  ]);
  expect(linesOf(List, [1, 2, 3], [3, 2, 1])).toEqual(["~ $[0]: 1u16 -> 3u16", "~ $[2]: 3u16 -> 1u16"]);
});

test("the items that no pair mentions are the same on both sides", () => {
  const list = fc.array(fc.nat(5), { maxLength: 12 });
  fc.assert(
    fc.property(list, list, (before, after) => {
      const pairs = differingPairs(before, after);
      const rest = (items, side) => items.filter((_, i) => !pairs.some((pair) => pair[side] === i));
      expect(rest(before, 0)).toEqual(rest(after, 1));
      expect(pairs.length).toBeLessThanOrEqual(Math.max(before.length, after.length));
    }),
    { numRuns: 2000 },
  );
});

test.each([
  ["5c0701", "5b0701", "~ dialect: scrypto -> basic"],
  ["5c0701", "5c080100", "~ $: 1u8 -> 1u16"],
  ["5c200100", "5c200c00", "~ $: [] as Array<Bool> -> [] as Array<String>"],
  ["5c21010701", "5c210207010100", "+ $.1: false"],
  ["5c220000", "5c220100", "~ $: Enum::<0> -> Enum::<1>"],
])("sees how %s differs from %s", (before, after, line) => {
  expect(formatDiff(diff(before, after))).toBe(line);
});

test("finds a difference exactly when the bytes differ", () => {
  for (let seed = 0; seed < 400; seed++) {
    const random = new Random(seed);
    const type = randomType(random);
    const [a, b] = [0, 1].map(() => encode({ dialect: "scrypto", value: randomValue(random, type, "scrypto") }));
    expect(diff(a, a, { type })).toEqual([]);
    const differences = diff(a, b, { type });
    expect(differences.length > 0, `seed ${seed}`).toBe(toHex(a) !== toHex(b));
    expect(withoutColor(formatDiff(differences, { color: true }))).toBe(formatDiff(differences));
  }
});

test("shows long values from where they part", () => {
  const [line] = linesOf(s.string, `${"a".repeat(5000)}X${"b".repeat(5000)}`, `${"a".repeat(5000)}Y`);
  expect(line).toMatch(/^~ \$: "…a{16}Xb+…" -> "…a{16}Y"$/);
});

test("escapes keys and values", () => {
  const Notes = s.map(s.string, s.string);
  expect(linesOf(Notes, new Map(), mapOf({ "\x1b\u202e": "\r\x9b" }))).toEqual(['+ $["\\u001b\\u202e"]: "\\r\\u009b"']);
});

test("refuses a bad payload on either side, and what is not a list of differences", () => {
  expect(refusal(() => diff("5c07", "5c0701")).code).toBe("UNEXPECTED_END");
  expect(refusal(() => diff("5c0701", "5c0101", { type: s.u8.type })).code).toBe("TYPE_MISMATCH");
  for (const bad of [null, "5c", [null], [{ path: "$", kind: "added" }], [{ path: "$", kind: "moved" }]]) {
    expect(refusal(() => formatDiff(bad)).code).toBe("INVALID_INPUT");
  }
});
