// Real frameworks, with their default settings. Requests are handed to them directly, so no port is opened.

import swagger from "@fastify/swagger";
import { sValidator } from "@hono/standard-validator";
import { Validator } from "@seriousme/openapi-schema-validator";
import { initTRPC } from "@trpc/server";
import { Ajv } from "ajv";
import Fastify from "fastify";
import { Hono } from "hono";
import { describeRoute, generateSpecs, resolver, validator } from "hono-openapi";
import { describe, expect, test } from "vitest";
import { jsonCodec, queryCodec, s, toJson, toJsonSchema } from "../../../index.js";
import { Random } from "../../support/generate.js";
import { plainCase } from "../../support/plain-cases.js";
import { unlessRefused } from "../../support/refusal.js";

const XRD = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";
const network = "mainnet";

const Side = s.enum("Side", { Market: [], Limit: { price: s.decimal }, Stop: { at: s.u32 }, Pair: [s.u8, s.string] });
const Order = s.struct("Order", {
  id: s.u64,
  lots: s.u64.bounded({ max: 1000 }),
  sides: s.array(Side),
  memos: s.array(s.option(s.string)),
  counts: s.array(s.option(s.u8)),
  change: s.option(s.option(s.bool)),
  fees: s.map(s.resourceAddress, s.decimal),
  ranks: s.map(s.u8, s.bytes),
  when: s.custom(s.instant, { decode: (n) => new Date(Number(n) * 1000), encode: (date) => +date / 1000 }),
  extra: s.any,
});
const api = jsonCodec(Order, { network });

const order = {
  id: "9007199254740993",
  lots: 3,
  sides: [
    { variant: "Market" },
    { variant: "Limit", value: { price: "1.5" } },
    { variant: "Stop", value: { at: 0 } },
    { variant: "Pair", value: [1, "1"] },
  ],
  memos: ["", null, "null"],
  counts: [0, null],
  change: { variant: "Some", value: false },
  fees: { [XRD]: "0.1" },
  ranks: [{ key: 1, value: "c0ffee" }],
  when: "1800000000",
  extra: { kind: "Tuple", fields: [{ kind: "U8", value: "1" }] },
};
const bad = { ...order, id: "-1", sides: [{ variant: "Limit", value: { price: "x" } }], memos: undefined, typo: 1 };
const badFields = ["id", "memos", "sides.0.value.price", "typo"];
const pathsOf = (issues) => issues.map(({ path }) => path.join(".")).sort();

/** Stands in for storage, and makes sure that a handler was given the typed value. */
function throughSbor(value) {
  expect(value).toMatchObject({ id: 9007199254740993n, fees: new Map([[XRD, "0.1"]]), when: new Date(18e11) });
  return Order.decode(Order.encode(value), { network });
}

describe("Hono", () => {
  const post = (app, body) =>
    app.request("/", { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) });
  const echo = (c) => c.json(api.toJson(throughSbor(c.req.valid("json"))));

  test.each([
    ["@hono/standard-validator", sValidator],
    ["hono-openapi", validator],
  ])("with %s gives back the same JSON, and names each bad field", async (_, validate) => {
    const app = new Hono().post("/", validate("json", api), echo);
    expect(await (await post(app, order)).json()).toEqual(order);
    const refused = await post(app, bad);
    expect(refused.status).toBe(400);
    expect(pathsOf((await refused.json()).error)).toEqual(badFields);
  });

  test("makes a valid OpenAPI document, with a recursive type too", async () => {
    const content = { "application/json": { schema: resolver(jsonCodec(s.tuple([Order, s.ownerRole]), { network })) } };
    const route = describeRoute({ responses: { 200: { description: "The order and its owner.", content } } });
    const document = await generateSpecs(new Hono().post("/", route, validator("json", api), echo));
    expect(await new Validator().validate(JSON.parse(JSON.stringify(document)))).toEqual({ valid: true });
    expect(document.paths["/"].post.requestBody.content["application/json"].schema).toEqual({
      $ref: "#/components/schemas/Order",
    });
    expect(document.components.schemas.Order.required).toEqual(Object.keys(order));
  });

  test("keeps apart the bounds and Options of different routes", async () => {
    const app = new Hono();
    for (const max of [5, 9]) {
      const body = s.struct({ lots: s.u64.bounded({ max }), tip: s.option(s.u8.bounded({ max })) });
      app.post(`/${max}`, validator("json", jsonCodec(body)), echo);
    }
    const { paths, components } = await generateSpecs(app);
    const takes = (path, body) => {
      const { schema } = paths[path].post.requestBody.content["application/json"];
      return new Ajv({ strict: false }).validate({ ...schema, components }, body);
    };
    for (const body of [
      { lots: 7, tip: null },
      { lots: 0, tip: 7 },
    ]) {
      expect([takes("/5", body), takes("/9", body)]).toEqual([false, true]);
    }
  });

  test("keeps apart two types of one name, and what holds them", async () => {
    const app = new Hono();
    const tips = { "/bool": [s.bool, true], "/text": [s.string, "a"], "/same": [s.bool, true] };
    for (const [path, [tip]] of Object.entries(tips)) {
      app.post(path, validator("json", jsonCodec(s.struct("Bill", { tip: s.struct("Tip", { tip }) }))), echo);
    }
    const { paths, components } = await generateSpecs(app);
    const takes = (path, tip) => {
      const { schema } = paths[path].post.requestBody.content["application/json"];
      return new Ajv({ strict: false }).validate({ ...schema, components }, { tip: { tip } });
    };
    expect(Object.keys(tips).flatMap((path) => [takes(path, true), takes(path, "a")])).toEqual([
      true,
      false,
      false,
      true,
      true,
      false,
    ]);
    expect(Object.keys(components.schemas)).toHaveLength(4);
  });

  test("has one short pattern for all the decimals of a document", async () => {
    const app = new Hono();
    for (const name of ["a", "b"]) {
      app.post(
        `/${name}`,
        validator("json", jsonCodec(s.struct({ [name]: s.decimal, all: s.array(s.decimal) }))),
        echo,
      );
    }
    const patterns = JSON.stringify(await generateSpecs(app)).match(/"pattern":".*?"/g);
    expect(patterns.map(({ length }) => length < 80)).toEqual([true]);
  });

  test("reads a form", async () => {
    const Bid = queryCodec(s.struct({ lots: s.u8, tip: s.optional(s.decimal), tag: s.array(s.string) }));
    const app = new Hono().post("/", sValidator("form", Bid), (c) => c.json(c.req.valid("form")));
    const response = await app.request("/", { method: "POST", body: new URLSearchParams("lots=2&tip=&tag=a&tag=b") });
    expect(await response.json()).toEqual({ lots: 2, tag: ["a", "b"] });
  });
});

describe("tRPC", () => {
  const t = initTRPC.create();
  const call = (codec, input) =>
    t
      .router({ echo: t.procedure.input(jsonCodec(codec)).query(({ input }) => input) })
      .createCaller({})
      .echo(input);

  test("takes an object, and names each bad field", async () => {
    throughSbor(await call(Order, order));
    const error = await call(Order, bad).catch((error) => error);
    expect([error.code, pathsOf(error.cause.issues)]).toEqual(["BAD_REQUEST", badFields]);
  });

  test.each([
    [s.string, "a", "a"],
    [s.string, '"a"', '"a"'],
    [s.lazy(() => s.string), "[]", "[]"],
    [s.option(s.string), "null", "null"],
    [s.option(s.string), null, null],
    [s.bytes, "10", Uint8Array.of(16)],
    [s.u8, 7, 7],
    [s.array(s.u64), ["7"], [7n]],
  ])("never takes a string for JSON text (%#)", async (codec, input, value) => {
    expect(await call(codec, input)).toEqual(value);
  });

  test("leaves parse reading JSON text", () => {
    expect(jsonCodec(s.string).parse('"a"')).toBe("a");
    expect(jsonCodec(s.string).tryParse("a").error.code).toBe("INVALID_JSON");
    expect(api.tryParse(Buffer.from("{}")).error.code).toBe("INVALID_INPUT");
  });
});

describe("Fastify", () => {
  const body = api["~standard"].jsonSchema.input({ target: "draft-07" });
  const schema = { body, response: { 200: body } };
  const post = (app, payload, url = "/") =>
    app.inject({
      method: "POST",
      url,
      headers: { "content-type": "application/json" },
      payload: JSON.stringify(payload),
    });

  test("with its own validator gives back the same JSON, and drops nothing", async () => {
    const app = Fastify().post("/", { schema }, (request) => api.toJson(throughSbor(api.fromJson(request.body))));
    expect((await post(app, order)).json()).toEqual(order);
    const refused = await post(app, { ...order, id: "-1" });
    expect(refused.json()).toMatchObject({ statusCode: 400, message: expect.stringContaining("body/id") });
    expect((await post(app, { ...order, typo: 1 })).statusCode).toBe(400);
  });

  test("with ours names each bad field", async () => {
    const validatorCompiler = () => (json) => {
      const { value, issues } = api["~standard"].validate(json);
      return issues ? { error: new Error(pathsOf(issues).join()) } : { value };
    };
    const app = Fastify().post("/", { schema, validatorCompiler }, (request) => api.toJson(throughSbor(request.body)));
    expect((await post(app, order)).json()).toEqual(order);
    expect((await post(app, bad)).json()).toMatchObject({ statusCode: 400, message: badFields.join() });
  });

  test("makes a valid OpenAPI 3.1 document", async () => {
    const app = Fastify();
    await app.register(swagger, { openapi: { openapi: "3.1.0", info: { title: "Orders", version: "1" } } });
    app.post("/", { schema }, (request) => request.body);
    expect((await post(app, order)).json()).toEqual(order);
    expect(await new Validator().validate(JSON.parse(JSON.stringify(app.swagger())))).toEqual({ valid: true });
  });

  test("with its own validator fills in defaults, and removes no unknown key", async () => {
    const Row = s.struct({ memo: s.optional(s.string), lots: s.withDefault(s.u8, 1) });
    const rows = jsonCodec(s.struct({ row: Row, maybe: s.option(Row) }));
    const body = rows["~standard"].jsonSchema.input({ target: "draft-07" });
    const app = Fastify().post("/", { schema: { body } }, (request) => rows.fromJson(request.body));
    expect((await post(app, { row: {}, maybe: {} })).json()).toEqual({ row: { lots: 1 }, maybe: { lots: 1 } });
    expect((await post(app, { row: { typo: 1 }, maybe: null })).statusCode).toBe(400);
  });

  test("takes recursive types, on several routes, and documents them", async () => {
    const app = Fastify();
    await app.register(swagger, { openapi: { openapi: "3.1.0", info: { title: "Rules", version: "1" } } });
    const treeOf = (leaf) => {
      const Tree = s.struct("Tree", { leaf, children: s.array(s.lazy(() => Tree)) });
      return Tree;
    };
    const rule = { variant: "Protected", value: { variant: "AnyOf", value: [{ variant: "AllOf", value: [] }] } };
    const routes = [
      [s.struct({ rule: s.accessRule }), { rule }, { rule: { ...rule, value: { variant: "AnyOf", value: [{}] } } }],
      [s.tuple([s.bool, s.accessRule]), [true, rule], [true, { ...rule, value: { variant: "AnyOf", value: [{}] } }]],
      ...[
        [s.bool, true],
        [s.unit, []],
      ].map(([leaf, json]) => [
        treeOf(leaf),
        { leaf: json, children: [{ leaf: json, children: [] }] },
        { leaf: json, children: [{ leaf: {}, children: [] }] },
      ]),
    ];
    routes.forEach(([codec], i) => {
      const body = jsonCodec(codec)["~standard"].jsonSchema.input({ target: "draft-07" });
      app.post(`/${i}`, { schema: { body, response: { 200: body } } }, (request) => request.body);
    });
    await app.ready();
    const { paths, components, ...rest } = JSON.parse(JSON.stringify(app.swagger()));
    expect(await new Validator().validate(structuredClone({ paths, components, ...rest }))).toEqual({ valid: true });
    for (const [i, [, good, wrong]] of routes.entries()) {
      expect((await post(app, good, `/${i}`)).json()).toEqual(good);
      expect((await post(app, wrong, `/${i}`)).statusCode).toBe(400);
      const { schema } = paths[`/${i}`].post.requestBody.content["application/json"];
      const takes = new Ajv({ strict: false }).compile({ ...schema, components });
      expect([takes(good), takes(wrong)]).toEqual([true, false]);
    }
  });

  test("changes no valid JSON of random types, as it validates or as it serializes", async () => {
    const random = new Random(3);
    const app = Fastify();
    const samples = random.list(60, (i) => {
      const dialect = i % 3 ? "scrypto" : "manifest";
      const { type: field, payload } = plainCase(random, dialect);
      const json = unlessRefused(() => toJson(payload, { mode: "plain", type: field, network }));
      // Fastify's serializer takes an object with a key of this name for no object, and its parser refuses the other.
      if (json === undefined || /"(constructor|__proto__)":/.test(JSON.stringify(json))) return [];
      const { type } = s.struct({ field: s.from(field) });
      const described = toJsonSchema(type, { mode: "plain", target: "draft-07", dialect, network });
      app.post(`/${i}`, { schema: { body: described, response: { 200: described } } }, (request) => request.body);
      return [[`/${i}`, { field: json }]];
    });
    expect(samples.flat().length).toBeGreaterThan(30);
    for (const [url, json] of samples.flat()) expect((await post(app, json, url)).body).toBe(JSON.stringify(json));
  });
});
