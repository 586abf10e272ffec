import { readFileSync } from "node:fs";
import Ajv2020 from "ajv/dist/2020.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  encode,
  loadPackage,
  loadSchema,
  s,
  schemaOf,
  toJson,
  toJsonSchema,
  toJsonString,
  toOpenApiComponents,
} from "../../../index.js";
import { reachableTypes } from "../../../schema/type.js";
import { chain, diamonds, ring } from "../../schema/evolution/shapes.js";
import { dataPath, hasData, readFiles, readLines, vectorType } from "../../support/data.js";
import { payloadsOf, Random } from "../../support/generate.js";
import { refusal, unlessRefused } from "../../support/refusal.js";

const ajv = new Ajv2020({ strict: true, code: { optimize: false } });
const validator = (source, options) => ajv.compile(toJsonSchema(source, options));
const holdsAny = (type) => reachableTypes([type]).some(({ kind }) => kind === "Any");

/** Copies of some JSON, each with one value of the wrong sort, or one key too many. */
function* altered(json) {
  yield null;
  if (typeof json !== "object") return yield typeof json === "string" ? 1.5 : "x y";
  yield Array.isArray(json) ? [...json, null] : { ...json, extra: null };
  for (const [key, value] of Object.entries(json)) {
    for (const other of altered(value)) yield Array.isArray(json) ? json.with(key, other) : { ...json, [key]: other };
  }
}

function expectOnly(validate, json, alterations = 30) {
  expect(validate(json), ajv.errorsText(validate.errors)).toBe(true);
  if (alterations === 0) return;
  const copies = [...altered(json)];
  const random = new Random(copies.length);
  for (const copy of random.sample(copies, Math.min(alterations, copies.length))) expect(validate(copy)).toBe(false);
}

describe("toJsonSchema", () => {
  test("describes a struct as one would by hand", () => {
    const Pet = s.struct("Pet", { age: s.u8.bounded({ max: 40 }), tags: s.map(s.string, s.tuple([s.bool])) });
    expect(toJsonSchema(Pet.type)).toEqual({
      $schema: "https://json-schema.org/draft/2020-12/schema",
      $ref: "#/$defs/Pet",
      $defs: {
        Pet: {
          type: "object",
          properties: {
            age: { type: "integer", minimum: 0, maximum: 40 },
            tags: {
              type: "object",
              additionalProperties: { type: "array", prefixItems: [{ type: "boolean" }], minItems: 1, maxItems: 1 },
            },
          },
          required: ["age", "tags"],
          additionalProperties: false,
        },
      },
    });
  });

  const xrd = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";
  const resource = (value, rest = {}) => ({ kind: "Reference", type_name: "ResourceAddress", value, ...rest });
  const variant = (variant_id, variant_name, fields) => ({ variant_id, variant_name, fields });
  const localId = (value) => ({ kind: "NonFungibleLocalId", value });
  const top = "3138550867693340381917894711603833208051";
  test.each([
    ["U64", s.u64, {}, ["0", "18446744073709551615"], [1, "18446744073709551616", "-1", "", "01", "1e3"]],
    ["U64 as a number", s.u64, { wideIntegers: "number" }, [0, 2 ** 60], ["1", -1, 1.5, 1e20]],
    [
      "Decimal",
      s.decimal,
      {},
      ["0", "-0.5", "1.50", `${top}.177722232017256447`, `-${top}.177722232017256448`, `${top}.1777`],
      [1, "1.", "1.-5", "1,5", `0.${"1".repeat(19)}`, `${top}.177722232017256448`, `-${top}.18`, `4${top.slice(1)}`],
    ],
    ["bounded text", s.string.bounded({ min: 3, max: 4 }), {}, ["abc", "😀", "éa"], ["ab", "abcde", ""]],
    [
      "bytes",
      s.bytes.bounded({ min: 1, max: 2 }),
      {},
      [{ hex: "c0ff" }],
      [{ hex: "" }, { hex: "c0f" }, { hex: "c0ffee" }, [1]],
    ],
    ["an empty struct", s.struct({}), {}, [{}], [[], { a: 1 }]],
    ["an empty enum", s.enum("Never", {}), {}, [], [variant(0, "A", [])]],
    [
      "an Option",
      s.option(s.u8),
      {},
      [variant(0, "None", []), variant(1, "Some", [5])],
      [variant(0, "Some", [5]), variant(1, "Some", []), variant(2, "Some", [5]), variant(1, "Some", [256])],
    ],
    [
      "an address of one network",
      s.resourceAddress,
      { network: "mainnet" },
      [resource(xrd)],
      [
        xrd,
        resource(xrd.replace("rdx", "sim")),
        resource(xrd.replace("resource", "account")),
        resource(xrd, { kind: "Own" }),
      ],
    ],
    [
      "a node id",
      s.resourceAddress,
      {},
      [resource(`NodeId(5d${"0".repeat(58)})`)],
      [resource(`NodeId(c0${"0".repeat(58)})`)],
    ],
    [
      "a local id",
      s.localId,
      {},
      ["#1#", "<a>", "[c0]"].map(localId),
      ["#01#", `#${2n ** 64n}#`, "<>", "[c]"].map(localId),
    ],
    [
      "buckets in a Manifest",
      s.array(s.bucket),
      { dialect: "manifest" },
      [[{ kind: "Bucket", type_name: "Bucket", value: "0" }], { kind: "Expression", value: "ENTIRE_WORKTOP" }],
      [[{ kind: "Proof", type_name: "Bucket", value: "0" }], { kind: "Expression", value: "ENTIRE_AUTH_ZONE" }],
    ],
  ])("%s", (_, codec, options, good, bad) => {
    const validate = validator(codec.type, options);
    expect(good.filter((json) => !validate(json))).toEqual([]);
    expect(bad.filter((json) => validate(json))).toEqual([]);
  });

  test("the pattern of a wide integer takes exactly its range", () => {
    const integers = fc.oneof(fc.bigInt(-1200n, 1200n), fc.bigInt(-(2n ** 127n), 2n ** 127n - 1n));
    const property = fc.property(integers, integers, fc.array(integers), (a, b, others) => {
      const [min, max] = a < b ? [a, b] : [b, a];
      const pattern = new RegExp(toJsonSchema(s.i128.bounded({ min, max }).type).$defs.BoundedI128.pattern, "u");
      const near = [min, max, 0n, 10n, -100n, (min + max) / 2n].flatMap((n) => [n - 10n, n - 1n, n, n + 1n, n * 10n]);
      for (const n of [...near, ...others]) expect(pattern.test(`${n}`)).toBe(n >= min && n <= max);
    });
    fc.assert(property, { numRuns: 300 });
  });

  test("the pattern of bounded bytes takes exactly their range", () => {
    const property = fc.property(fc.nat(255), fc.nat(255), (a, b) => {
      const [min, max] = [Math.min(a, b), Math.max(a, b)];
      const pattern = new RegExp(toJsonSchema(s.bytesOf(s.u8.bounded({ min, max })).type).properties.hex.pattern, "u");
      const passing = [...Array(256).keys()].filter((byte) => pattern.test(byte.toString(16).padStart(2, "0")));
      expect([passing[0], passing.at(-1), passing.length]).toEqual([min, max, max - min + 1]);
    });
    fc.assert(property);
  });

  test.each([
    { dialect: "scrypto", network: 2 },
    { dialect: "scrypto", wideIntegers: "number" },
    { dialect: "manifest", network: "mainnet" },
    { dialect: "manifest" },
  ])("takes the Natural JSON of random values, and no altered copy: %o", (options) => {
    const property = fc.property(payloadsOf({ dialect: options.dialect }), ({ type, payload }) => {
      const text = unlessRefused(() => toJsonString(encode(payload), { ...options, mode: "natural", type }));
      fc.pre(text !== undefined);
      expectOnly(validator(type, options), JSON.parse(text), holdsAny(type) ? 0 : 30);
    });
    fc.assert(property, { numRuns: 60 });
  });

  test("types that share a name get keys of their own, and identical ones share a key", () => {
    const [a, b] = [s.struct("Config", { a: s.u8 }), s.struct("Config", { b: s.u8 })];
    const fields = [a, b, s.struct("Config", { a: s.u8 }), s.u8.named("Config_2"), s.option(s.u8), s.option(s.bool)];
    expect(Object.keys(toJsonSchema(s.tuple(fields).type).$defs).sort()).toEqual([
      "Config",
      "Config_2",
      "Config_3",
      "OptionBool",
      "OptionU8",
    ]);
  });

  test.each([
    ["a long chain", chain(30_000, s.u8.type), 5_000_000],
    ["heavy sharing", diamonds(200, s.u8.type), 100_000],
    ["a ring without names", ring(20_000, (i) => ({ rule: { kind: "Length", max: i } })), 5_000_000],
  ])("%s gives a flat document of linear size", (_, type, most) => {
    expect(JSON.stringify(toJsonSchema(type)).length).toBeLessThan(most);
  });

  test("refuses bad arguments", () => {
    expect(refusal(() => toJsonSchema(s.u8)).code).toBe("INVALID_INPUT");
    for (const options of [{ dialect: "x" }, { wideIntegers: "bigint" }, { network: "moon" }, "manifest"]) {
      expect(refusal(() => toJsonSchema(s.u8.type, options)).code).toBe("INVALID_OPTION");
    }
  });
});

describe("toOpenApiComponents", () => {
  const componentValidator = (components, key) =>
    new Ajv2020({ keywords: ["components"] }).compile({ components, $ref: `#/components/schemas/${key}` });

  test("has a key that OpenAPI allows for each root, and refers within the components", () => {
    const Pet = s.struct("Pet", { age: s.u8 });
    const roots = [
      ["Pet", Pet],
      ["my pets/#", s.array(Pet)],
      ["__proto__", s.bool],
      ["U64", s.array(s.u64)],
    ];
    const components = toOpenApiComponents(schemaOf(new Map(roots.map(([name, codec]) => [name, codec.type]))));
    expect(Object.keys(components.schemas).sort()).toEqual(["-_proto__", "Pet", "U64", "U64_2", "my-pets--"]);
    expectOnly(componentValidator(components, "my-pets--"), [{ age: 3 }]);
  });

  test("calls a nameless root Root", () => {
    expectOnly(componentValidator(toOpenApiComponents(s.array(s.decimal).type), "Root"), ["1.5"]);
  });

  test.skipIf(!hasData)("has every path of each corpus package, in a valid schema", () => {
    for (const { bytes } of readFiles("corpus/packages")) {
      const loaded = loadPackage(bytes);
      expect(Object.keys(toOpenApiComponents(loaded).schemas)).toEqual(
        expect.arrayContaining([...loaded.types.keys()]),
      );
      expect(ajv.validateSchema(toJsonSchema(loaded))).toBe(true);
    }
  });
});

describe.skipIf(!hasData)("real data", () => {
  test.each(["typed", "well-known"])(
    "the reference's Natural text of the %s vectors passes, altered copies do not",
    (file) => {
      const vectors = readLines(`vectors/${file}.jsonl`).filter((vector) => vector.natural);
      expect(vectors.length).toBeGreaterThan(50);
      for (const vector of vectors) {
        const { hex, network, natural } = vector;
        const type = vectorType(vector);
        const validate = validator(type, { network, dialect: hex.startsWith("4d") ? "manifest" : "scrypto" });
        expect(toJsonString(hex, { mode: "natural", type, network })).toBe(natural);
        expectOnly(validate, JSON.parse(natural), holdsAny(type) ? 0 : 10);
      }
    },
  );

  test("each corpus transaction passes, altered copies do not", () => {
    const { root: type } = loadSchema(
      readFileSync(dataPath("corpus/schemas/any_transaction_payload_schema_cuttlefish.bin")),
    );
    const options = { dialect: "manifest", network: "simulator" };
    const validate = validator(type, options);
    for (const { bytes } of readFiles("corpus/transactions")) {
      const text = JSON.stringify(toJson(bytes, { ...options, mode: "natural", type }));
      expectOnly(validate, JSON.parse(text), 0);
      const alterations = [
        [/"network_id":242/, '"network_id":256'],
        [/"variant_id":\d+/, '"variant_id":99'],
        [/"hex":"../, '"hex":"0'],
        [/"start_epoch_inclusive"/, '"start"'],
      ];
      for (const [from, to] of alterations) expect(validate(JSON.parse(text.replace(from, to)))).toBe(false);
    }
  });
});
