import fc from "fast-check";
import { expect, it } from "vitest";
import { fromJson, toJsonString } from "../../../index.js";
import { parseJson } from "../../../renderers/json/parse-json.js";
import { readVerbatim } from "../../../renderers/json/read-verbatim.js";
import { mutateJson } from "../../fuzz/mutate.js";
import { payloadsOf } from "../../support/generate.js";
import { Random } from "../../support/random.js";
import { unlessRefused } from "../../support/refusal.js";

it.each(["scrypto", "manifest"])("reads our own %s text, and never disagrees with the general reader", (dialect) => {
  const random = new Random(1);
  const limits = fc.option(
    fc.record({ maxDepth: fc.integer({ min: 1, max: 4 }), maxValues: fc.integer({ min: 20, max: 40 }) }),
  );
  let mutantsRead = 0;
  fc.assert(
    fc.property(payloadsOf({ dialect }), fc.boolean(), limits, ({ type, payload }, isTyped, limits) => {
      const options = { type: isTyped ? type : undefined, dialect, network: 1 };
      const text = unlessRefused(() => toJsonString(payload, options));
      fc.pre(text !== undefined);
      expect(readVerbatim(text, options)).toEqual(payload);

      for (const mutant of [text, ...random.list(20, () => mutateJson(random, text))]) {
        const fast = readVerbatim(mutant, { ...options, limits });
        if (fast) expect(fromJson(parseJson(mutant), { ...options, limits })).toEqual(fast);
        if (fast && mutant !== text) mutantsRead++;
      }
    }),
    { numRuns: 1000 },
  );
  expect(mutantsRead).toBeGreaterThan(100);
});
