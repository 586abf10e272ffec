import { Validator } from "@seriousme/openapi-schema-validator";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { jsonCodec, queryCodec, s, toJsonSchema, toOpenApiComponents } from "../../../index.js";

const plain = { mode: "plain" };
const inPlace = (codec) => toJsonSchema(codec.type, { ...plain, target: "draft-07" });
const isValid = (schemas, openapi) =>
  new Validator().validate(
    JSON.parse(JSON.stringify({ openapi, info: { title: "t", version: "1" }, paths: {}, components: { schemas } })),
  );

const Place = s.struct("Place", { city: s.string });
const Listing = s.describe(
  s.struct("Listing", {
    title: s.constrain(s.string, { minLength: 1, maxLength: 80, pattern: /^\S/ }),
    id: s.describe(s.u64, { description: "Its number.", examples: [7] }),
    memo: s.describe(s.optional(s.option(s.string)), { examples: ["a", null, undefined] }),
    lots: s.withDefault(s.u64, 1).bounded({ max: 9 }),
    from: s.describe(Place, { description: "Where it is." }),
    to: s.withDefault(s.describe(Place, { description: "Where it goes." }), { city: "Oslo" }),
  }),
  { description: "An offer." },
);

describe("JSON Schema of application data", () => {
  test("has descriptions, examples, defaults and constraints, each where it applies", () => {
    const { Listing: listing, ...others } = toJsonSchema(Listing.type, plain).$defs;
    expect(listing).toMatchObject({ description: "An offer.", required: ["title", "id", "lots", "from", "to"] });
    expect(listing.properties).toMatchObject({
      title: { type: "string", minLength: 1, maxLength: 80, pattern: "^\\S" },
      id: { $ref: "#/$defs/U64", description: "Its number.", examples: ["7"] },
      memo: { examples: ["a", null] },
      lots: { default: 1 },
      from: { $ref: "#/$defs/Place", description: "Where it is." },
      to: { $ref: "#/$defs/Place", description: "Where it goes.", default: { city: "Oslo" } },
    });
    expect(others.Place.description).toBeUndefined();
  });

  test.each(["draft-2020-12", "draft-07", "openapi-3.0"])("tells input from output in %s", (target) => {
    const api = jsonCodec(s.array(Listing));
    const [takes, gives] = ["input", "output"].map((side) =>
      new (target === "draft-07" ? Ajv : Ajv2020)({ keywords: ["example"] }).compile(
        api["~standard"].jsonSchema[side]({ target }),
      ),
    );
    const least = [{ title: "a", id: "1", from: { city: "" } }];
    expect([takes(least), gives(least), gives(api.toJson(api.fromJson(least)))]).toEqual([true, false, true]);
    expect([{ memo: null }, { memo: 1 }, { typo: 1 }].map((more) => takes([{ ...least[0], ...more }]))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test.each([
    ["openapi-3.0", "3.0.3"],
    ["draft-2020-12", "3.1.0"],
  ])("makes valid components for %s, in every mode", async (target, openapi) => {
    for (const mode of ["programmatic", "model", "natural", "plain"]) {
      const { schemas } = toOpenApiComponents(Listing.type, { mode, target });
      expect(schemas.Listing.description).toBe("An offer.");
      expect(await isValid(schemas, openapi)).toEqual({ valid: true });
    }
  });

  test("has no default where the codec would not use it, since validators fill one in", () => {
    const Lots = s.withDefault(s.u8, 1);
    const fill = (schema, json) => new Ajv({ useDefaults: true }).validate(schema, json) && json;
    const Change = s.struct({ kept: s.optional(Lots), filled: Lots });
    for (const api of [jsonCodec(Change), queryCodec(Change)]) {
      expect(fill(api["~standard"].jsonSchema.input({ target: "draft-07" }), {})).toEqual({ filled: 1 });
    }
    expect(JSON.stringify(inPlace(s.withDefault(s.tuple([Lots, s.array(Lots)]), [0, []])))).not.toContain("default");
  });

  test("requires a query's list that may not be empty", () => {
    const Filter = s.struct({ any: s.array(s.bool), some: s.constrain(s.array(s.bool), { minLength: 1 }) });
    expect(queryCodec(Filter)["~standard"].jsonSchema.input({ target: "draft-07" }).required).toEqual(["some"]);
  });

  test("keeps apart types that differ only in what is said of them", () => {
    const pair = [{ max: 5 }, { max: 9 }].map((limit) => s.struct("Row", { n: s.constrain(s.u8, limit) }));
    const takes = new Ajv2020().compile(toJsonSchema(s.tuple(pair).type, plain));
    expect([takes([{ n: 5 }, { n: 9 }]), takes([{ n: 9 }, { n: 5 }])]).toEqual([true, false]);
  });

  test.each([
    [s.constrain(s.u64, { min: 3, max: 12 }), ["3", "12"], ["2", "13"]],
    [s.constrain(s.constrain(s.i8.bounded({ max: 9 }), { min: 1, max: 20 }), { min: -5 }), [1, 9], [0, 10]],
    [s.constrain(s.string.bounded({ min: 2 }), { pattern: /^a/, maxLength: 2 }), ["ab", "a😀"], ["a", "ba", "abc"]],
    [s.constrain(s.string, { pattern: /^a/i }), ["A"], [1]],
    [s.constrain(s.string, { pattern: /-/ }), ["-"], [1]],
    [s.constrain(s.bytes, { maxLength: 1 }), ["ff"], ["ffff"]],
    [s.array(s.constrain(s.u8, { min: 16 })), ["10"], ["0f"]],
    [s.constrain(s.set(s.bool), { minLength: 1 }), [[true]], [[]]],
    [s.map(s.constrain(s.string, { minLength: 1 }), s.bool), [{ a: true }], [{ "": true }]],
  ])("takes what the constraint takes, as far as it can say that (%#)", (codec, good, bad) => {
    const takes = new Ajv().compile(inPlace(codec));
    for (const json of [...good, ...bad]) {
      expect([takes(json), codec.tryFromJson(json, plain).ok]).toEqual([good.includes(json), good.includes(json)]);
    }
  });

  test("has a pattern that takes exactly a decimal's range", () => {
    const units = fc.tuple(fc.bigInt(-1200n, 1200n), fc.nat(30)).map(([n, zeros]) => n * 10n ** BigInt(zeros));
    const textOf = (n) => `${n < 0n ? "-" : ""}${`${n < 0n ? -n : n}`.padStart(19, "0").replace(/\d{18}$/, ".$&")}`;
    const property = fc.property(units, units, fc.boolean(), fc.array(units), (a, other, isEven, more) => {
      const b = isEven ? -a : other;
      const [min, max] = a < b ? [a, b] : [b, a];
      const pattern = new RegExp(inPlace(s.constrain(s.decimal, { min: textOf(min), max: textOf(max) })).pattern, "u");
      for (const n of [...more, ...[min, max, 0n, (min + max) / 2n].flatMap((n) => [n - 1n, n, n + 1n, n * 10n, -n])]) {
        const spellings = [textOf(n), textOf(n).replace(/\.?0*$/, "")];
        expect(spellings.map((text) => pattern.test(text))).toEqual(spellings.map(() => n >= min && n <= max));
      }
    });
    fc.assert(property, { numRuns: 200, seed: 1 });
  });

  test("of a recursive type points into its own definitions in draft-07, as every tool can follow that", () => {
    const Tree = s.struct("Tree", { children: s.array(s.lazy(() => Tree)) });
    const { properties, definitions } = inPlace(Tree);
    expect(properties.children).toEqual({ $ref: "#/definitions/ArrayTree" });
    expect(definitions.ArrayTree).toEqual({ type: "array", items: { $ref: "#/definitions/Tree" } });
  });

  test("of a recursive type is valid OpenAPI 3.0", async () => {
    const schema = toJsonSchema(s.accessRule.type, { ...plain, target: "openapi-3.0" });
    expect(await isValid({ Rule: schema }, "3.0.3")).toEqual({ valid: true });
    const rule = (variant) => ({ variant: "Protected", value: { variant, value: [{ variant: "AllOf", value: [] }] } });
    expect(["AnyOf", "NoneOf"].map((variant) => new Ajv().validate(schema, rule(variant)))).toEqual([true, false]);
  });
});
