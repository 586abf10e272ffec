import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import Draft07 from "ajv";
import Ajv from "ajv/dist/2020.js";
import { describe, expect, test } from "vitest";
import { packageBytes } from "../../support/package.js";
import { enumOf, schemaBytes, struct } from "../input/sample-types.js";
import { failingWith, order, sbor, scratch } from "./harness.js";

const file = scratch();
const schemaFile = (name, type) => file(name, schemaBytes(type));
const packageFile = (name, fields) =>
  file(
    name,
    packageBytes({ Pool: { state: struct("Pool", fields), events: [struct("Swap", { amount: "Decimal" })] } }),
  );

describe("explain", () => {
  test("names the fields", async () => {
    const { code, out } = await sbor(["explain", ...order]);
    expect([code, out]).toEqual([0, expect.stringMatching(/^002a +a0 .*price: Decimal\("0.0425"\)$/m)]);
  });

  test("shows what was read before a fault, and exits with 1", async () => {
    const { code, out, err } = await sbor(["explain", "5c2102072a0c0568"]);
    expect([code, out, err]).toEqual([
      1,
      expect.stringMatching(/42.*ends early/s),
      expect.stringMatching(/ends early/),
    ]);
  });

  test("takes one value of a response", async () => {
    const response = JSON.stringify([{ raw_hex: "5c0701" }, { raw_hex: "5c072a" }]);
    expect(await sbor(["explain", response])).toMatchObject({ code: 2, err: expect.stringContaining("--path '$[0]'") });
    expect((await sbor(["explain", response, "--path", "[1]"])).out).toContain("42");
  });
});

describe("diff", () => {
  test("is silent about the same bytes, however they are spelled", async () => {
    expect(await sbor(["diff", "5c0101", "-"], { stdin: "XAEB" })).toEqual({ code: 0, out: "", err: "" });
  });

  test("gives the path of a change, and exits with 1", async () => {
    const changed = readFileSync(order[0], "utf8").replace("12040000", "13040000");
    const { code, out } = await sbor(["diff", order[0], changed, ...order.slice(1)]);
    expect([code, out]).toEqual([1, expect.stringMatching(/Order\.id.*1042.*1043/)]);
  });

  test("uses the names that each side's JSON has", async () => {
    const state = (variant_id, variant_name) =>
      JSON.stringify({
        kind: "Tuple",
        fields: [{ kind: "Enum", field_name: "side", variant_id, variant_name, fields: [] }],
      });
    expect((await sbor(["diff", state("0", "Buy"), state("1", "Sell")])).out).toMatch(/side.*Buy.*Sell/);
  });

  test("says which side is bad", async () => {
    expect((await sbor(["diff", "5c0101", "5c01"])).err).toMatch(/^sbor: the second payload: /);
  });
});

describe("types", () => {
  test("lists a package by path, with outlines", async () => {
    const { out } = await sbor(["types", packageFile("pool.rpd", { side: enumOf("Side", "Buy", "Sell") })]);
    expect(out.split("\n")).toEqual([
      "Pool.state        Pool { side: Side }",
      "Pool.events.Swap  { amount: Decimal }",
      "Pool.types.Side   = Buy | Sell",
      "",
    ]);
  });

  test("outlines an empty struct and a Result as release 0.1 does", async () => {
    const result = enumOf("Result", "Ok", "Err");
    const nothing = struct("Nothing", {});
    for (const variant of result.variants.values()) variant.fields.push(nothing);
    const { out } = await sbor(["types", schemaFile("outcome.schema", struct("Outcome", { result }))]);
    expect(out.split("\n")).toEqual([
      "Outcome  { result: Result }  (root)",
      "Result   = Ok(Nothing) | Err(Nothing)",
      "Nothing  ()",
      "",
    ]);
  });

  test("lists a schema as JSON", async () => {
    expect(JSON.parse((await sbor(["types", order[2], "--json"])).out)).toEqual([
      { selector: "Order", name: "Order", kind: "Tuple", root: true },
      { selector: "Side", name: "Side", kind: "Enum", root: false },
      { selector: "2", kind: "Array", root: false },
    ]);
  });

  test("lists the well-known types", async () => {
    expect((await sbor(["types", "--well-known"])).out).toMatch(/^MetadataValue .*^Instant +I64$/ms);
  });

  test("keeps the outline of a wide, cyclic type short", async () => {
    const type = { kind: "Tuple", fields: [] };
    type.fields.push(...Array(1024).fill(type));
    expect((await sbor(["types", schemaFile("cyclic.schema", type)])).out.length).toBeLessThan(200);
  });

  test("escapes a blueprint's name", async () => {
    const stdin = packageBytes({ "A\x1b[2J": { state: struct("A", {}), events: [] } });
    expect((await sbor(["types"], { stdin })).out).toMatch(/^A\\u001b\[2J\.state/);
  });
});

describe("compare", () => {
  const one = schemaFile("one.schema", enumOf("Side", "Buy"));
  const two = schemaFile("two.schema", enumOf("Side", "Buy", "Sell"));
  const renamed = schemaFile("renamed.schema", enumOf("Side", "Bid"));

  test.each([
    ["identical", one, one, 0],
    ["extended", one, two, 0],
    ["renamed", one, renamed, 0],
    ["breaking", two, one, 1],
  ])("%s", async (verdict, old, changed, code) => {
    expect(await sbor(["compare", old, changed])).toEqual({ code, out: expect.stringContaining(verdict), err: "" });
    const json = await sbor(["compare", old, changed, "--json"]);
    expect([json.code, JSON.parse(json.out).verdict]).toEqual([code, verdict]);
  });

  test("takes whole packages, or one type of each", async () => {
    const packages = [packageFile("old.rpd", { fee: "U8" }), packageFile("new.rpd", { fee: "U16" })];
    expect(await sbor(["compare", ...packages])).toMatchObject({
      code: 1,
      out: expect.stringContaining("Pool.state.fee"),
    });
    expect((await sbor(["compare", ...packages, "--type", "Swap"])).code).toBe(0);
    expect((await sbor(["compare", packages[0], one])).code).toBe(2);
    expect((await sbor(["compare", packages[0], one, "-t", "Swap"])).err).toMatch(/the new schema: there is no type/);
  });

  test("still fails on a break when nobody reads the report", async () => {
    expect(await sbor(["compare", two, one], { stdout: failingWith("EPIPE") })).toMatchObject({ code: 1, err: "" });
  });
});

describe("generate", () => {
  const schema = order[2];

  test("writes a module, to standard output or to a file", async () => {
    const { out } = await sbor(["generate", schema]);
    expect(out).toMatch(/from "sbor-ts".*s\.struct\("Order"/s);
    expect(await sbor(["generate", schema, "--out", file("order.ts")])).toEqual({ code: 0, out: "", err: "" });
    expect(readFileSync(file("order.ts"), "utf8")).toBe(out);
  });

  test("writes it for sbor-ts/mini, which has no bearing on JSON Schema", async () => {
    expect((await sbor(["generate", schema, "--mini"])).out).toMatch(/from "sbor-ts\/mini".*m\.struct\("Order"/s);
    expect((await sbor(["generate", schema, "--mini", "--openapi"])).code).toBe(2);
  });

  test("writes one type on request", async () => {
    const { out } = await sbor(["generate", schema, "--type", "Side"]);
    expect([out.includes('"Side"'), out.includes("Order")]).toEqual([true, false]);
  });

  test.each(["string", "number"])("writes the JSON Schema of what decode prints, wide integers as a %s", async (as) => {
    const natural = async (form) =>
      JSON.parse((await sbor(["decode", ...order, "-m", "natural", "--wide-integers", form])).out);
    const { out } = await sbor(["generate", schema, "--json-schema", "--wide-integers", as]);
    const accepts = new Ajv().compile(JSON.parse(out));
    expect(accepts(await natural(as))).toBe(true);
    expect(accepts(await natural(as === "string" ? "number" : "string"))).toBe(false);
  });

  test.each(["plain", "programmatic", "model"])("writes draft-07 for what decode prints as %s", async (mode) => {
    const printed = async (form) => JSON.parse((await sbor(["decode", ...order, "-m", form])).out);
    const { out } = await sbor(["generate", schema, "--json-schema", "-m", mode, "--target", "draft-07"]);
    const accepts = new Draft07().compile(JSON.parse(out));
    expect([accepts(await printed(mode)), accepts(await printed("natural"))]).toEqual([true, false]);
  });

  test("writes OpenAPI components", async () => {
    expect(JSON.parse((await sbor(["generate", schema, "--openapi"])).out).schemas).toHaveProperty("Order");
  });
});

describe("inspector", () => {
  const inspectorPage = file("inspector.html", "<!doctype html>é");

  test("goes to a pipe, or to a file whose address is printed", async () => {
    expect((await sbor(["inspector"], { inspectorPage })).out).toBe("<!doctype html>é");
    const out = file("my page.html");
    expect((await sbor(["inspector", "--out", out], { inspectorPage })).out).toBe(`${pathToFileURL(out)}\n`);
    expect(readFileSync(out, "utf8")).toBe("<!doctype html>é");
  });

  test("reports a place that cannot be written", async () => {
    const { code, err } = await sbor(["inspector", "-o", file("no/page.html")], { inspectorPage });
    expect([code, err]).toEqual([1, expect.stringMatching(/cannot write .*page\.html: no such file or directory\n$/)]);
  });
});

test("a command that takes one value says which one of a response it read", async () => {
  const { code, err } = await sbor(["explain", '{"note":1,"value":{"raw_hex":"5c0701"}}']);
  expect([code, err]).toEqual([0, expect.stringContaining("only the value at $.value is read")]);
});
