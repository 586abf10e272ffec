import { Validator } from "@seriousme/openapi-schema-validator";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { s, schemaOf, toJson, toJsonSchema, toOpenApiComponents } from "../../../index.js";
import { diamonds } from "../../schema/evolution/shapes.js";
import { Random } from "../../support/generate.js";
import { plainCase, plainCases } from "../../support/plain-cases.js";
import { refusal, unlessRefused } from "../../support/refusal.js";

const quick = { strict: true, validateSchema: false, code: { optimize: false } };
const validators = {
  "draft-2020-12": new Ajv2020(quick),
  "draft-07": new Ajv(quick),
  "openapi-3.0": new Ajv(quick),
};
const modes = ["programmatic", "model", "natural", "plain"];

describe("JSON Schema", () => {
  const Pet = s.struct("Pet", { age: s.u64.bounded({ max: 40 }), pair: s.option(s.tuple([s.bool, s.string])) });
  const pet = (pair) => ({
    type: "object",
    properties: { age: { type: "integer", minimum: 0, maximum: 40 }, pair },
    required: ["age", "pair"],
    additionalProperties: false,
    maxProperties: 2,
  });
  const fields = [{ type: "boolean" }, { type: "string" }];
  const two = { type: "array", minItems: 2, maxItems: 2 };

  test("of plain JSON is spelled for each target", () => {
    expect(toJsonSchema(Pet.type, { mode: "plain" })).toEqual({
      $schema: "https://json-schema.org/draft/2020-12/schema",
      $ref: "#/$defs/Pet",
      $defs: expect.objectContaining({ Pet: expect.objectContaining({ required: ["age", "pair"] }) }),
    });
    expect(toJsonSchema(Pet.type, { mode: "plain", target: "draft-07" })).toEqual({
      $schema: "http://json-schema.org/draft-07/schema#",
      ...pet({ anyOf: [{ enum: [null] }, { ...two, items: fields }] }),
    });
    expect(toJsonSchema(Pet.type, { mode: "plain", target: "openapi-3.0" })).toEqual(
      pet({ ...two, items: { anyOf: fields }, nullable: true }),
    );
  });

  const cases = modes.flatMap((mode) => Object.keys(validators).map((target) => [mode, target]));
  test.each(cases)("of %s JSON for %s takes what random types write", (mode, target) => {
    let held = 0;
    const property = fc.property(plainCases, ({ type, payload, dialect, network }) => {
      const options = { mode, dialect, network };
      const json = unlessRefused(() => toJson(payload, { ...options, type }));
      // Natural drops a repeated key, and may then hold too few.
      if (json === undefined || (mode === "natural" && unlessRefused(() => s.from(type).decode(payload)) === undefined))
        return;
      held++;
      const validate = validators[target].compile(toJsonSchema(type, { ...options, target }));
      expect(validate(json), JSON.stringify([json, validate.errors])).toBe(true);
      expect(validate(1.5) && (mode !== "natural" || type.kind !== "Any")).toBe(false);
    });
    fc.assert(property, {
      numRuns: mode === "plain" ? 70 : 25,
      seed: cases.findIndex((c) => `${c}` === `${[mode, target]}`),
    });
    expect(held).toBeGreaterThan(12);
  });

  test.each([
    [s.u64, 1],
    [s.u64.bounded({ max: 5 }), "1"],
    [s.bytes, "0"],
    [s.option(s.u8), { variant: "Some", value: 1 }],
    [s.option(s.option(s.u8)), 1],
    [s.ownerRole, { variant: "None", value: 1 }],
    [s.ownerRole, { variant: "Fixed" }],
    [s.map(s.localId, s.u8), { a: 1 }],
    [s.map(s.u8, s.u8), {}],
    [s.struct({ a: s.option(s.u8) }), {}],
    [s.array(s.any), [1]],
    [s.array(s.any), { kind: "Array", element_kind: "Bool", elements: [{ kind: "Bool", value: true }] }],
  ])("of plain JSON refuses what is never written (%#)", ({ type }, json) => {
    expect(validators["draft-07"].validate(toJsonSchema(type, { mode: "plain", target: "draft-07" }), json)).toBe(
      false,
    );
  });

  test.each([
    ["openapi-3.0", "3.0.3"],
    ["draft-2020-12", "3.1.0"],
  ])("for %s makes valid components of OpenAPI %s", async (target, openapi) => {
    const random = new Random(5);
    const source = schemaOf(new Map(random.list(12, (i) => [`T${i}`, plainCase(random, "scrypto").type])));
    const validator = new Validator();
    for (const [i, mode] of modes.entries()) {
      const components = toOpenApiComponents(source, { mode, target, dialect: i % 2 ? "manifest" : "scrypto" });
      const document = { openapi, info: { title: "t", version: "1" }, paths: {}, components };
      expect(await validator.validate(JSON.parse(JSON.stringify(document)))).toEqual({ valid: true });
    }
  });

  test("stays of linear size where types are written in place", () => {
    const schema = toJsonSchema(diamonds(200, s.u8.type), { mode: "model", target: "draft-07" });
    expect(JSON.stringify(schema).length).toBeLessThan(5_000_000);
  });

  test.each([{ mode: "text" }, { target: "draft-04" }, { mode: "plain", wideIntegers: "number" }])(
    "refuses %o",
    (options) => {
      expect(refusal(() => toJsonSchema(Pet.type, options)).code).toBe("INVALID_OPTION");
    },
  );
});
