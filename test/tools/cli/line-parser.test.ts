import fc from "fast-check";
import { expect, test } from "vitest";
import { outcomeOf } from "../../../codecs/outcome.js";
import { parseJson } from "../../../renderers/json/parse-json.js";
import { resolveLimits } from "../../../src/limits.js";
import { makeLineParser } from "../../../tools/cli/read/line-parser.js";

const limits = resolveLimits({ maxJsonLength: 90 });

// Each `_` is filled in, often with what breaks the JSON or changes its shape.
const outlines = fc.constantFrom(
  '{"kind":"U8","value":"_"}',
  '{"fields":[{"value" : "_"},{"value":"_","name":"_"}],"value":{"value":"_"}}',
  '{"b":{"value":"_"},"1":{"value":"_"},"(.*)":[1e30]}',
  '["value","_",{"my value":"_"}]',
  '{"\\u0076alue":"_","a":{"value":"_"}}',
);
const fillings = fc.constantFrom("", "", "a", "a", "é", "value", ":", "\\n", "\\", "\t", '","value":"', "x".repeat(70));

test("gives for every line what parseJson does", () => {
  fc.assert(
    fc.property(fc.array(outlines, { minLength: 30 }), fc.infiniteStream(fillings), (lines, stream) => {
      const parse = makeLineParser(limits);
      for (const outline of lines) {
        const line = outline.replaceAll("_", () => stream.next().value);
        const [ours, plain] = [parse, parseJson].map((each) => outcomeOf(() => each(line, limits)));
        expect(ours.error?.message ?? ours.value).toEqual(plain.error?.message ?? plain.value);
      }
    }),
    { numRuns: 200 },
  );
});

test("parses only the first line of each outline", () => {
  const parse = makeLineParser(limits);
  const [first, , third] = ['{"value":"1"}', "[]", '{"value":"2"}'].map(parse);
  expect([third === first, third]).toEqual([true, { value: "2" }]);
});
