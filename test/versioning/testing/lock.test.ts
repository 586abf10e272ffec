import { describe, expect, it } from "vitest";
import * as sbor from "../../../index.js";
import * as m from "../../../mini.js";
import { headerEnvelope, jsonEnvelope } from "../../../versioning/envelopes/index.js";
import { assertLock, lockOf } from "../../../versioning/testing/index.js";
import { randomCodec } from "../../support/codecs.js";
import { Random } from "../../support/random.js";
import { refusal } from "../../support/refusal.js";
import { twoVersions } from "../two-versions.js";

const { s, defineVersioned } = sbor;
const only = (content, more = {}) => defineVersioned("Save", { versions: { 1: content }, latest: 1, ...more });
const same = (content) => content;

function problemsOf(codec, lock, options) {
  const { code, message } = refusal(() => assertLock(codec, lock, options));
  expect(code).toBe("FINGERPRINT_CHANGED");
  return message
    .split("\n")
    .slice(1, -1)
    .map((line) => line.trim());
}

it("holds a type to its own lock, and not to that of a type with another fingerprint", () => {
  const codecs = Array.from({ length: 40 }, (_, seed) => randomCodec(sbor, new Random(seed)));
  for (const [i, { codec, label }] of codecs.entries()) {
    const lock = lockOf(only(codec));
    expect(() => assertLock(only(randomCodec(sbor, new Random(i)).codec), lock), label).not.toThrow();
    const other = codecs.at(i - 1).codec;
    if (sbor.fingerprint(other.type) !== sbor.fingerprint(codec.type))
      expect(problemsOf(only(other), lock)).not.toEqual([]);
  }
});

it("only gains lines when a version is added, and is the same for both sorts of codec", () => {
  const lock = lockOf(m.defineVersioned("Two", { versions: { 1: m.struct({ a: m.u8 }) }, latest: 1 }));
  const Next = twoVersions(s.struct({ a: s.u8 }), s.u8, ({ a }) => a);
  assertLock(Next, lock);
  expect(lockOf(Next).startsWith(`${lock}\nversion 2: U8\nsample 5c22010107`)).toBe(true);
});

const side = (variants) => s.struct({ side: s.enum("Side", variants) });
const pets = (fields) => s.struct({ pets: s.array(s.struct(fields)) });
const Nested = s.array(s.lazy(() => Nested));

it.each([
  [pets({ age: s.u8 }), pets({ age: s.u16 }), ["pets[].age was U8, and is now U16"]],
  [pets({ a: s.u8 }), pets({ a: s.u8, b: s.option(s.u8) }), ["pets[].b was added, as Option of U8"]],
  [pets({ a: s.u8, b: s.u8 }), pets({ b: s.u8 }), ["pets[].a was removed"]],
  [pets({ a: s.u8 }), pets({ b: s.i8 }), ["pets[].a was renamed to b", "pets[].a was U8, and is now I8"]],
  [
    pets({ a: s.u8, b: s.u8 }),
    pets({ b: s.u8, a: s.u8 }),
    ["pets[] had its fields in the order a, b, and now has b, a"],
  ],
  [
    pets({ a: s.u8.bounded({ max: 5 }) }),
    pets({ a: s.u8.bounded({ max: 9 }) }),
    ["pets[].a was U8[0,5], and is now U8[0,9]"],
  ],
  [s.tuple([s.array(s.u8)]), s.tuple([s.set(s.u8)]), ["0 was Array of U8, and is now Set of U8"]],
  [
    pets({ a: s.string }),
    pets({ a: s.constrain(s.string, { pattern: /^a of /, maxLength: 9 }) }),
    ["pets[].a was String, and is now String{maxLength=9,pattern=/^a\\x20of\\x20/}"],
  ],
  [s.map(s.u8, s.u8), s.map(s.u8, s.own), ["value was U8, and is now Own"]],
  [side({ Buy: [] }), side({ Buy: [], Sell: [] }), ["side.Sell was added, as Variant 1"]],
  [
    side({ Buy: [], Sell: [] }),
    side({ Sell: [], Buy: [] }),
    ["side.Buy was Variant 0, and is now Variant 1", "side.Sell was Variant 1, and is now Variant 0"],
  ],
  [side({ Buy: [] }), side({ Buy: {} }), ["side.Buy was Variant 0, and is now Variant 0{}"]],
  [Nested, s.array(s.array(s.u8)), ["[][] was Array of Array of Array, and is now U8"]],
  [s.tuple([twoVersions(s.u8, s.u8, same)]), s.tuple([only(s.i8)]), ["0.V1 was U8, and is now I8", "0.V2 was removed"]],
])("names the field and the change: %#", (before, after, changes) => {
  expect(problemsOf(only(after), lockOf(only(before)))).toEqual(changes.map((change) => `version 1: ${change}`));
});

it("finds a change in the second use of a type, and names every version", () => {
  const Point = s.struct({ x: s.u8 });
  const lock = lockOf(twoVersions(s.tuple([Point, Point]), s.u8, () => 0));
  expect(problemsOf(only(s.tuple([Point, s.struct({ x: s.i8 })])), lock)).toEqual([
    "version 1: 1.x was U8, and is now I8",
    "version 2 was removed",
  ]);
});

it.each([
  [s.struct("A", { a: s.bytes }), s.struct("B", { a: s.array(s.u8) })],
  [s.option(s.u8), s.describe(s.optional(s.withDefault(s.u8, 1)), { description: "A byte." })],
  [s.constrain(s.string, { pattern: / of / }), s.constrain(s.string, { pattern: / of /, message: "no" })],
  [s.option(s.u8), s.option(s.u8).named("Maybe")],
  [side({ Buy: [], Sell: [] }), side({ Sell: s.variant(1, []), Buy: s.variant(0, []) })],
  [Nested, s.array(s.array(Nested))],
  [s.array(only(s.u8)), s.array(twoVersions(s.u8, s.string, String).upgrading)],
  [s.tuple([s.u8]), s.tuple([twoVersions(s.u8, s.string, String, { untagged: 1 })])],
])("passes what keeps the stored data: %#", (before, after) => {
  expect(() => assertLock(only(after), lockOf(only(before)))).not.toThrow();
});

describe("the samples", () => {
  const lock = lockOf(twoVersions(s.u16, s.u16, same, { untagged: 1 }));
  const picky = s.custom(s.u16, { decode: () => expect.unreachable(), encode: same });

  it.each([
    [
      twoVersions(s.u16, s.u16, () => -1, { untagged: 1 }),
      /^version 1: the sample 5c220001.* no longer opens: .*upgrade/,
    ],
    [twoVersions(picky, s.u16, same, { untagged: 1 }), /^version 1: .* could not decode/],
    [twoVersions(s.u16, s.u16, same), /^version 1: the sample 5c08.* no longer opens/],
    [twoVersions(s.u16, s.u16, same, { untagged: 2 }), /^version 1: the sample 5c08.* is now read as version 2/],
  ])("must still open: %#", (codec, problem) => {
    expect(problemsOf(codec, lock)).toEqual([expect.stringMatching(problem)]);
  });

  it("are those that the steps take, and need the steps' context", () => {
    const Priced = twoVersions(s.u16, s.u8, (price, { context }) => price * context.rate);
    const options = { context: { rate: 1 } };
    assertLock(Priced, lockOf(Priced, options), options);
    expect(refusal(() => lockOf(Priced)).code).toBe("UPGRADE_FAILED");
  });
});

it("guards an envelope's form", () => {
  const json = { envelope: jsonEnvelope };
  expect(problemsOf(only(s.tuple("Id", [s.u8])), lockOf(only(s.tuple([s.u8])), json), json)).toEqual([
    "version 1 was Tuple, and is now Tuple/named",
  ]);
  const lock = lockOf(only(s.u8), { envelope: headerEnvelope() });
  assertLock(only(s.u8), lock, { envelope: headerEnvelope({ 1: [1, 0] }) });
  expect(problemsOf(only(s.u8), lock, { envelope: headerEnvelope({ 1: [1, 1] }) })).toEqual([
    "version 1 was U8/1.0, and is now U8/1.1",
  ]);
});

describe("the text", () => {
  const Save = only(s.struct({ a: s.u8 }));
  const lock = "sbor-ts lock 1\nversion 1: Struct\n  a: U8\nsample 5c22000121010707\n";

  it("may have been through Git on Windows, or an editor", () => {
    expect(() => assertLock(Save, `\ufeff${lock.replaceAll("\n", " \r\n")}\r\n# a note`)).not.toThrow();
  });

  it.each([
    ["", /starts with "sbor-ts lock"/],
    [Buffer.from(lock), /the text of a lock, found bytes/],
    [lock.replace("lock 1", "lock 2"), /the only format that is known/],
    ["sbor-ts lock 1\n", /cut short/],
    [lock.split("sample")[0], /cut short/],
    [lock.slice(0, -2), /line 4/],
    [`${lock}<<<<<<< HEAD`, /line 5/],
    [`${lock}version 1: U8`, /line 5/],
    [lock.replace("  a", "    a"), /line 3/],
    [lock.replace("U8", "U8\n  a: U8"), /line 4/],
    [lock.replace("U8", "same as $.b"), /line 3/],
  ])("is refused if it is not a lock: %#", (text, message) => {
    expect(refusal(() => assertLock(Save, text)).message).toMatch(message);
  });
});
