import { Ajv } from "ajv";
import { describe, expect, test } from "vitest";
import { defineVersioned, jsonCodec, s, toJson, toJsonSchema } from "../../../index.js";
import { refusal } from "../../support/refusal.js";

const XRD = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";
const Row = s.struct("Row", { id: s.u64, token: s.option(s.resourceAddress), tags: s.map(s.string, s.u8) });
const row = { id: 2n ** 53n + 1n, token: XRD, tags: new Map([["a", 1]]) };

describe("a codec's JSON", () => {
  test.each(["programmatic", "model", "natural", "plain"])("may be %s", (mode) => {
    const json = toJson(Row.encode(row), { mode, type: Row.type, network: "mainnet" });
    expect(Row.toJson(row, { mode })).toEqual(json);
    expect(Row.fromJson(json, { mode })).toEqual(row);
    const api = jsonCodec(Row, { mode });
    expect(api.stringify(row)).toBe(JSON.stringify(json));
    expect(api.parse(api.stringify(row))).toEqual(row);
    expect(api["~standard"].validate(json)).toEqual({ value: row });
    expect(api["~standard"].jsonSchema.output({ target: "draft-07" })).toEqual(
      toJsonSchema(Row.type, { mode, target: "draft-07" }),
    );
  });

  test.each([
    { mode: "Plain" },
    { dialect: "rust" },
    { upgrade: "yes" },
    { wideIntegers: true },
    { network: "main" },
    { limits: { values: 1 } },
    "plain",
  ])("is refused with the options %o", (options) => {
    const calls = [
      () => Row.toJson(row, options),
      () => Row.fromJson(Row.toJson(row), options),
      () => jsonCodec(Row, options),
    ];
    for (const call of calls) expect(refusal(call).code).toBe("INVALID_OPTION");
  });

  test("ignores a key that is no option, which only jsonCodec refuses", () => {
    const options = { network: "mainnet", gatewayUrl: "https://gateway.example" };
    expect(Row.fromJson(Row.toJson(row, options), options)).toEqual(row);
    expect(refusal(() => jsonCodec(Row, options)).code).toBe("INVALID_OPTION");
  });

  test("takes options that a program shares with the library's other calls", () => {
    const options = {
      mode: "natural",
      wideIntegers: "number",
      type: Row.type,
      indent: 2,
      color: false,
      unset: undefined,
    };
    expect(Row.toJson(row, options).id).toBe(row.id);
    expect(Row.fromJson(Row.toJson(row, options), options)).toEqual(row);
  });
});

describe("jsonCodec", () => {
  const api = jsonCodec(Row);

  test("reads text exactly", () => {
    const read = api.parse('{"id":9007199254740993,"token":null,"tags":{"2":1,"1":2}}');
    expect([read.id, ...read.tags.keys()]).toEqual([row.id, "2", "1"]);
    expect(api.tryParse('{"id":"1","token":null,"tags":{"a":1,"a":2}}').error.code).toBe("DUPLICATE_KEY");
    expect(api.tryParse('{"id":"1","id":"2","token":null,"tags":{}}').error.code).toBe("DUPLICATE_KEY");
    expect(api.tryParse("{").error.code).toBe("INVALID_JSON");
  });

  test("holds every call to its options", () => {
    const strict = jsonCodec(Row, { network: "stokenet" });
    expect(refusal(() => strict.stringify(row)).code).toBe("WRONG_NETWORK");
    expect(strict["~standard"].validate(api.toJson(row)).issues[0].path).toEqual(["token"]);
    expect(jsonCodec(s.array(s.bool), { indent: 1 }).stringify([true])).toBe("[\n true\n]");
    expect(jsonCodec(s.string, { limits: { maxJsonLength: 3 } }).tryParse('"abc"').error.code).toBe("LIMIT_EXCEEDED");
  });

  test("reads old versions, and upgrades them when asked", () => {
    const upgrades = { 1: { to: 2, upgrade: (count) => `${count}` } };
    const Save = defineVersioned("Save", { versions: { 1: s.u8, 2: s.string }, latest: 2, upgrades });
    const upgrading = jsonCodec(Save, { upgrade: true });
    expect(upgrading.toJson(upgrading.fromJson({ variant: "V1", value: 7 }))).toEqual({ variant: "V2", value: "7" });
  });

  test("ignores unknown keys when it is told to, and says so in the schema of its input", () => {
    const Rows = s.set(s.struct({ id: s.u8, side: s.enum("Side", { Buy: [] }) }));
    const lenient = jsonCodec(Rows, { unknownKeys: "ignore" });
    const json = [{ id: 1, side: { variant: "Buy", at: 2 }, extra: 3 }];
    expect(lenient.toJson(lenient.fromJson(json))).toEqual([{ id: 1, side: { variant: "Buy" } }]);
    expect(jsonCodec(Rows)["~standard"].validate(json).issues).toHaveLength(2);
    const { input, output } = lenient["~standard"].jsonSchema;
    expect([input, output].map((side) => new Ajv().validate(side({ target: "draft-07" }), json))).toEqual([
      true,
      false,
    ]);
  });

  test("names a recursive type apart where it takes other keys", () => {
    const Tree = s.struct("Tree", { children: s.array(s.lazy(() => Tree)) });
    const refOf = (unknownKeys) => jsonCodec(Tree, { unknownKeys })["~standard"].jsonSchema.input({}).$ref;
    expect([refOf("refuse"), refOf("ignore")]).toEqual(["#/$defs/Tree", expect.stringMatching(/Tree_\w{8}$/)]);
  });

  test("refuses a mistake at once", () => {
    expect(refusal(() => jsonCodec(Row.type)).code).toBe("INVALID_DEFINITION");
    for (const options of [{ type: Row.type }, { indent: 11 }, { unknownKeys: "strip" }, { wideIntegers: "number" }]) {
      expect(refusal(() => jsonCodec(Row, options)).code).toBe("INVALID_OPTION");
    }
    expect(refusal(() => api["~standard"].jsonSchema.input({ target: "draft-04" })).code).toBe("INVALID_OPTION");
  });
});
