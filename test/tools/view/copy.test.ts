import fc from "fast-check";
import { expect, test } from "vitest";
import { outcomeOf } from "../../../codecs/outcome.js";
import { inspect, toJsonString } from "../../../index.js";
import { reachableTypes } from "../../../schema/type.js";
import { plainJson } from "../../../tools/view/tree/copy.js";
import { plainCases } from "../../support/plain-cases.js";

/** Nodes do not tell that a wide integer's range is narrow, that no fields are named ones, or that a type is Any. */
const needsType = ({ kind, rule, fieldNames, variants }) =>
  kind === "Any" ||
  (/64|128/.test(kind) && rule) ||
  fieldNames?.length === 0 ||
  [...(variants?.values() ?? [])].some(needsType);

test("a container is copied as the library writes its plain JSON", () => {
  fc.assert(
    fc.property(plainCases, ({ type, payload }) => {
      const options = { type, network: "stokenet" };
      const { value: text } = outcomeOf(() => toJsonString(payload, { ...options, mode: "plain", indent: 2 }));
      // An empty container whose kinds its type leaves open is written as Programmatic JSON.
      fc.pre(typeof text === "string" && !/"(element|key)_kind"/.test(text) && !reachableTypes([type]).some(needsType));
      expect(plainJson(inspect(payload, options).root)).toBe(text);
    }),
    { numRuns: 1000 },
  );
});

test("without a type, fields are a list and a variant goes by its id", () => {
  expect(JSON.parse(plainJson(inspect("5c210207052203010101").root))).toEqual([5, { variant: 3, value: true }]);
});
