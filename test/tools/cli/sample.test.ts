import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { encodeSchema, s, schemaOf } from "../../../index.js";
import { sbor, scratch } from "./harness.js";

const file = scratch();
const order = "docs/examples/order.schema";
const schemaFile = (name, codec, form) => file(name, encodeSchema(schemaOf(codec.type), { form }));
const swap = schemaFile("swap", s.struct("Swap", { payment: s.bucket, token: s.resourceAddress }));

test.each(["programmatic", "model", "natural", "plain"])(
  "%s samples encode to the same seeds' payloads",
  async (mode) => {
    const { out } = await sbor(["sample", order, "--mode", mode, "--count", "20"]);
    const hex = await sbor(["sample", order, "--mode", "hex", "--count", "20"]);
    expect(new Set(hex.out.trimEnd().split("\n")).size).toBe(20);
    expect(await sbor(["encode", "--lines", "--mode", mode, "--schema", order], { stdin: out })).toEqual(hex);
  },
);

test("--count goes on from --seed, and the schema may be piped", async () => {
  const [, second] = (await sbor(["sample", order, "-m", "text", "--seed", "6", "--count", "2"])).out.split("\n");
  const { out } = await sbor(["sample", "-m", "text", "--seed", "7", "-c"], { stdin: readFileSync(order) });
  expect([out, second]).toEqual([`${second}\n`, expect.stringMatching(/^Order \{ id: .*"resource_rdx1/)]);
});

test("manifest text has placeholders, and is read back", async () => {
  const { out } = await sbor(["sample", swap, "-m", "manifest", "-n", "stokenet"]);
  expect(out).toMatch(/Bucket\(0u32\),\s+Address\("resource_tdx_2_1/);
  expect(await sbor(["encode", out, "-m", "manifest", "-n", "stokenet", "-s", swap])).toMatchObject({ code: 0 });
});

test("a well-known type needs no schema", async () => {
  expect((await sbor(["sample", "-t", "PackageAddress", "-m", "plain", "-n", "none"])).out).toMatch(/^"NodeId\(0d/);
});

test.each([
  [[schemaFile("rootless", s.struct("A", {}), "versioned")], 2, /--type .* such as A/],
  [[order, "--seed", "1.5"], 2, /whole number/],
  [[order, "-m", "manifest", "--dialect", "scrypto"], 2, /manifest dialect/],
  [[order, "--wide-integers", "number"], 2, /needs --mode natural/],
  [[order, "-t", "Ordr"], 1, /Order/],
  [["-t", "Vault", "--dialect", "manifest"], 1, /no sample/],
])("%j is refused", async (args, code, message) => {
  expect(await sbor(["sample", ...args])).toEqual({ code, out: "", err: expect.stringMatching(message) });
});
