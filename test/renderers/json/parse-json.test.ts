import fc from "fast-check";
import { expect, it } from "vitest";
import { entriesOf, isObject } from "../../../renderers/json/objects.js";
import { parseJson } from "../../../renderers/json/parse-json.js";
import { refusal } from "../../support/refusal.js";

// A document is a scalar, a list, or `{ entries }`, which can hold what an object cannot.
const texts = fc.constantFrom("", "a", "b", "0", "1", "10", "-1", "1a", "__proto__", "constructor", '":', "\\", "é");
const scalars = fc.oneof(texts, texts, fc.constantFrom(true, false, null, 7, 1.5, 2n ** 53n + 1n));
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
