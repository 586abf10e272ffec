// The service in docs/examples/service, on real ports of this machine, with clients that know only what it publishes.

import { once } from "node:events";
import { readdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { Validator } from "@seriousme/openapi-schema-validator";
import { createTRPCClient, httpLink } from "@trpc/client";
import { createHTTPServer } from "@trpc/server/adapters/standalone";
import { Hono } from "hono";
import { generateSpecs, validator } from "hono-openapi";
import openapiTS, { astToString } from "openapi-typescript";
import ts from "typescript";
import { afterAll, describe, expect, test } from "vitest";
import { app as fastify } from "../../docs/examples/service/fastify.js";
import { app as hono } from "../../docs/examples/service/hono.js";
import { router } from "../../docs/examples/service/trpc.js";
import { jsonCodec } from "../../index.js";
import { entryPoints, root, scratchFolder } from "../support/program.js";
import { slow } from "../support/slow.js";
import { trade } from "./service/client.js";
import { Everything } from "./service/everything.js";

async function urlOf(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  afterAll(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

const honoServer = createServer(async (request, response) => {
  const { method, headers, url } = request;
  const answer = await hono.request(url, { method, headers, body: method === "GET" ? null : request, duplex: "half" });
  response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(await answer.text());
});
await fastify.ready();
const urls = { hono: await urlOf(honoServer), fastify: await urlOf(fastify.server) };
const trpc = createTRPCClient({ links: [httpLink({ url: await urlOf(createHTTPServer({ router })) })] });

const documentOf = async (name) => (await fetch(`${urls[name]}/openapi.json`)).json();

const lamp = { id: "1", title: "Lamp", price: "12.5", lots: 1, tags: [] };
const desk = { id: "2", title: "Desk", price: "80", lots: 2, tags: ["oak", "used"] };

describe.each(Object.keys(urls))("under %s", (name) => {
  test("the OpenAPI document is valid", async () => {
    expect(await new Validator().validate(await documentOf(name))).toEqual({ valid: true });
  });

  test("a client creates, changes and lists", async () => {
    const { refusals, ...results } = await trade(urls[name]);
    expect(results).toEqual({
      created: [lamp, { ...desk, memo: "scratched" }],
      repriced: { ...desk, memo: "scratched", price: "75" },
      filtered: [{ ...desk, memo: "scratched", price: "75" }],
      cleared: { ...desk, price: "75" },
      first: [lamp],
    });
    expect(refusals).toEqual([
      [400, expect.stringMatching(/title.*too cheap|too cheap.*title/)],
      [400, expect.stringContaining("expected U64")],
      [400, expect.stringContaining("at most 100")],
      [404, expect.anything()],
    ]);
  });
});

test("under tRPC a client creates, changes and lists", async () => {
  expect(await trpc.create.mutate({ title: "Lamp", price: "12.50", memo: "dim" })).toEqual({ ...lamp, memo: "dim" });
  expect(await trpc.list.query({ hasMemo: false })).toEqual([]);
  expect(await trpc.update.mutate({ id: "1", change: { memo: null } })).toEqual(lamp);
  expect(await trpc.list.query({ hasMemo: false })).toEqual([lamp]);
  await expect(trpc.create.mutate({ title: "Pin", price: "0.001" })).rejects.toThrow("Draft.price: too cheap");
});

test.runIf(slow)(
  "the service compiles, and so does the client against the types generated from each document",
  async () => {
    const scratch = scratchFolder();
    const generate = async (name, document) => {
      writeFileSync(join(scratch, `${name}.ts`), astToString(await openapiTS(document)));
      return join(scratch, `${name}.ts`);
    };
    const everything = new Hono().post("/", validator("json", jsonCodec(Everything)));
    const generated = {
      "hono-api": await generate("hono", await documentOf("hono")),
      "fastify-api": await generate("fastify", await documentOf("fastify")),
      "everything-api": await generate("everything", JSON.parse(JSON.stringify(await generateSpecs(everything)))),
    };
    const files = ["docs/examples/service", "test/docs/service"].flatMap((folder) =>
      readdirSync(join(root, folder)).map((name) => join(root, folder, name)),
    );
    const program = ts.createProgram(files, {
      strict: true,
      skipLibCheck: true,
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.NodeNext,
      types: ["node"],
      paths: Object.fromEntries(Object.entries({ ...entryPoints, ...generated }).map(([name, path]) => [name, [path]])),
    });
    const problems = files.flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)));
    expect(ts.formatDiagnostics(problems, ts.createCompilerHost({}))).toBe("");
  },
);
