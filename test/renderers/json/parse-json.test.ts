import { inspect } from "node:util";
import { isProxy } from "node:util/types";
import fc from "fast-check";
import { expect, it } from "vitest";
import { entriesOf, isObject, LongFraction } from "../../../renderers/json/objects.js";
import { parseJson } from "../../../renderers/json/parse-json.js";
import { parseLong } from "../../../renderers/json/text/parse-long.js";
import { weighJson } from "../../../renderers/json/text/weigh-json.js";
import { resolveLimits } from "../../../src/limits.js";
import { refusal, unlessRefused } from "../../support/refusal.js";

// A document is a scalar, a list, or `{ entries }`, which can hold what an object cannot.
const texts = fc.constantFrom("", "a", "b", "0", "1", "10", "-1", "1a", "__proto__", "constructor", '":', "\\", "é");
const scalars = fc.oneof(texts, texts, fc.constantFrom(true, false, null, 0, -7, 1000, 1.5, 2n ** 53n + 1n));
const { document } = fc.letrec((tie) => ({
  document: fc.oneof(
    { maxDepth: 3 },
    scalars,
    fc.array(tie("document"), { maxLength: 3 }),
    fc.record({ entries: fc.array(fc.tuple(texts, tie("document")), { maxLength: 3 }) }, { noNullPrototype: true }),
  ),
}));

const spellings = [
  { gap: "", quote: JSON.stringify },
  { gap: " ", quote: JSON.stringify },
  { gap: "", quote: (text) => JSON.stringify(text).replace(/[\da]/g, (c) => `\\u00${c.charCodeAt(0).toString(16)}`) },
];

function write(value, spelling) {
  const { gap, quote } = spelling;
  if (Array.isArray(value)) return `[${value.map((item) => write(item, spelling)).join(`,${gap}`)}]`;
  if (isObject(value)) return `{${value.entries.map(([key, item]) => `${quote(key)}${gap}:${write(item, spelling)}`)}}`;
  return typeof value === "string" ? quote(value) : `${value}`;
}

function documentOf(json) {
  if (Array.isArray(json)) return json.map(documentOf);
  return isObject(json) ? { entries: entriesOf(json).map(([key, item]) => [key, documentOf(item)]) } : json;
}

function hasRepeat(value) {
  if (Array.isArray(value)) return value.some(hasRepeat);
  return isObject(value) && (new Map(value.entries).size < value.entries.length || hasRepeat(value.entries));
}

it("loses no digit, order or repeat, whichever parser the text needs", () => {
  fc.assert(
    fc.property(document, fc.constantFrom(...spellings), (value, spelling) => {
      const text = write(value, spelling);
      expect(documentOf(parseJson(text, undefined, { keepRepeats: true }))).toEqual(value);
      if (hasRepeat(value)) expect(refusal(() => parseJson(text)).code).toBe("DUPLICATE_KEY");
      else expect(documentOf(parseJson(text))).toEqual(value);
    }),
    { numRuns: 5000 },
  );
});

it.each([
  ["1e3", 1000],
  ["1e23", 10n ** 23n],
  ["-1.5E+20", -15n * 10n ** 19n],
  ["9007199254740991", 2 ** 53 - 1],
  ["-9007199254740992", -(2n ** 53n)],
  ["12.00000000000000000", 12],
  ["1200000000000000000e-17", 12],
  ["1e-7", 1e-7],
  ["0.10000000000000001", new LongFraction("0.10000000000000001")],
  ["-1.2345678901234567e-3", new LongFraction("-0.0012345678901234567")],
  ["0.00123456789012345670e4", new LongFraction("12.345678901234567")],
  ["9007199254740990.5", new LongFraction("9007199254740990.5")],
])("reads the number %s exactly", (text, number) => {
  expect(parseJson(`[${text}]`)).toStrictEqual([number]);
});

it.each(['{"a":":","a":1}', '{"a" :1,"a"\n:2}', '{"a":"\\":","b":{"c":1,"c":1}}'])(
  "finds the repeated key in %j",
  (text) => {
    expect(refusal(() => parseJson(text)).code).toBe("DUPLICATE_KEY");
  },
);

it.each(["9007199254740993", '{"a": -9007199254740993}', '{"a":[1,\n9007199254740993]}'])(
  "keeps the digits of %j",
  (text) => {
    expect(inspect(parseJson(text))).toContain("9007199254740993n");
  },
);

it("finds a repeated key whose room an exponent has made up for", () => {
  expect(refusal(() => parseJson('{"a":1,"a":1e8}')).code).toBe("DUPLICATE_KEY");
});

// Wide gaps make a small document long, so that it is cut at any of its commas and brackets.
const limits = resolveLimits(undefined);
const gaps = fc.infiniteStream(fc.constantFrom("", "", "", " ".repeat(9000), " ".repeat(17_000)));
const spread = (text, gaps) => text.replace(/"(?:[^"\\]|\\.)*"|[[\]{},]/g, (token) => token + gaps.next().value);

it("reads a long text as it reads a short one", () => {
  fc.assert(
    fc.property(document, gaps, (value, gaps) => {
      const text = spread(write(value, spellings[0]), gaps);
      expect(documentOf(parseLong(text, limits, true))).toEqual(value);
      if (hasRepeat(value)) expect(refusal(() => parseLong(text, limits, false)).code).toBe("DUPLICATE_KEY");
    }),
    { numRuns: 400 },
  );
});

it("takes a long text exactly when JSON.parse does", () => {
  const damage = fc.constantFrom("", ",", "[", "]", "{", "}", ":", "1", '"', "[]");
  fc.assert(
    fc.property(document, gaps, fc.nat(), fc.nat(1), damage, (value, gaps, place, cut, added) => {
      const good = write(value, spellings[0]);
      const at = place % (good.length + 1);
      const text = spread(good.slice(0, at) + added + good.slice(at + cut), gaps);
      const isJson = unlessRefused(() => parseJson(text, limits, { keepRepeats: true })) !== undefined;
      expect(unlessRefused(() => parseLong(text, limits, true)) !== undefined).toBe(isJson);
    }),
    { numRuns: 800 },
  );
});

it("gives views that read like lists and objects, in any order", () => {
  const rows = Array.from({ length: 60_000 }, (_, i) => ({ id: i, tags: ["é", `${i}`] }));
  const whole = { rows, byName: Object.fromEntries(rows.map((row) => [`k${row.id}`, row])) };
  const text = JSON.stringify(whole);
  const json = parseLong(text, limits, false);
  expect([json.rows[59_999], json.byName.k0, json.rows[0], json.rows[60_000]]).toEqual([
    rows[59_999],
    rows[0],
    rows[0],
    undefined,
  ]);
  expect([Array.isArray(json.rows), isObject(json.byName), "k7" in json.byName, "k" in json.byName]).toEqual([
    true,
    true,
    true,
    false,
  ]);
  expect([7, 60_000, "", "1.5"].map((key) => Object.hasOwn(json.rows, key))).toEqual([true, false, false, false]);
  expect(Object.keys(json.rows).length).toBe(60_000);
  expect(JSON.stringify(json) === text).toBe(true);
});

it("places a fault in a long text", () => {
  const list = `[${"1,\n".repeat(1e6)}1]`;
  for (const parse of [parseJson, parseLong]) {
    const { message } = refusal(() => parse(`{"a":[${list},${list} 2]}`, limits));
    expect(message).toMatch(/\(line 2000001 column 4\)$/);
  }
});

const listOf = (count, item) => `[${Array.from({ length: count }, (_, i) => item(i))}]`;

it("parses a long text whole if that fits the heap, and loses nothing", () => {
  const rows = (id) => listOf(60_000, (i) => `{"kind":"String","field_name":"note","value":"${i}","id":${id}}`);
  const [plain, exact] = ["1", "9007199254740993"].map((id) => parseJson(rows(id)));
  expect([isProxy(plain), isProxy(exact), exact[59_999].id]).toEqual([false, false, 9007199254740993n]);
  expect(refusal(() => parseJson(rows('1,"id":2'))).code).toBe("DUPLICATE_KEY");
  expect(isProxy(parseJson(listOf(2_200_000, () => "[]")))).toBe(true);
});

// What Node 20 was measured to take for each item, in bytes.
it.each([
  ["a key of its own", (i) => `{"k${i}":0}`, 180],
  ["an index", () => '{"30":0}', 320],
  ["an escaped index", () => '{"\\u0033\\u0030":0}', 320],
])("weighs an object with %s at no less than it takes", (_, item, bytes) => {
  expect(weighJson(listOf(8000, item), Infinity)).toBeGreaterThan(8000 * bytes);
});

it("weighs a key that is too long to be hashed as too much, and shared keys as nothing", () => {
  expect(weighJson(`{"${"k".repeat(20_000)}":0}`, 1e9)).toBe(Infinity);
  const weigh = (key) =>
    weighJson(
      listOf(1000, () => `{"${key}":true}`),
      1e9,
    );
  expect(weigh("k".repeat(100)) - weigh("k")).toBeLessThan(1000);
});
