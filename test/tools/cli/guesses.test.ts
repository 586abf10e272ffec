import { describe, expect, test } from "vitest";
import { ALICE, PACKAGE, XRD } from "../../ledger/transactions/samples.js";
import { packageBytes } from "../../support/package.js";
import { enumOf, schemaBytes, struct } from "../input/sample-types.js";
import { order, sbor, scratch } from "./harness.js";

const file = scratch();
const pool = (name, fee) =>
  file(
    name,
    packageBytes({
      Pool: {
        state: struct("Pool", { fee, side: enumOf("Side", "Buy", "Sell") }),
        events: [struct("Swap", { size: "U8" }), struct("Open", { at: "U16" }), struct("Close", { at: "U16" })],
      },
    }),
  );
const dex = pool("dex.rpd", "U8");
const transaction = "docs/examples/transaction.hex";

test.each([
  [order, ["decode", ...order]],
  [["5c0701"], ["decode", "5c0701"]],
  [["-"], ["decode", "5c0701"]],
  [["missing.hex"], ["decode", "missing.hex"]],
  [
    ["-m", "text", "5c0701"],
    ["decode", "-m", "text", "5c0701"],
  ],
  [
    ["inspect", "5c0701"],
    ["explain", "5c0701"],
  ],
  [
    ["5c0701", "--json"],
    ["decode", "5c0701"],
  ],
  [
    ["5c0701", "--format", "text"],
    ["decode", "5c0701", "-m", "text"],
  ],
  [
    ["decode", "AQID", "--format=base64"],
    ["decode", "AQID", "--input", "base64"],
  ],
  [
    ["encode", "1", "-t", "U8", "--format", "natural"],
    ["encode", "1", "-t", "U8", "-m", "natural"],
  ],
  [
    ["types", dex, "--format", "JSON"],
    ["types", dex, "--json"],
  ],
  [
    ["generate", dex, "--json"],
    ["generate", dex, "--json-schema"],
  ],
  [
    ["5c", "07", "2a"],
    ["decode", "5c072a"],
  ],
  [
    ["decode", "[92,", "7,", "42]"],
    ["decode", "5c072a"],
  ],
  [
    ["types", "-s", dex],
    ["types", dex],
  ],
  [
    ["generate", "--schema", dex, "-t", "Swap"],
    ["generate", dex, "-t", "Swap"],
  ],
  [
    ["explain", "5c0701", "-m", "text"],
    ["explain", "5c0701"],
  ],
  [
    ["tx", transaction, "--mode", "text"],
    ["transaction", transaction],
  ],
])("%j is %j", async (guess, meant) => {
  const result = await sbor(guess, { stdin: "5c0701" });
  expect(result).toEqual(await sbor(meant));
  expect(result.code).not.toBe(2);
});

test.each([
  [["inspect"], /sbor explain FILE.*sbor inspector/],
  [["explain", "5c0701", "--json"], /hint: `sbor decode` prints JSON/],
  [["decode", "5c0701", "--format", "yaml"], /programmatic, model, natural/],
  [["decode", "5c0701", "--format"], /--format/],
  [["decode", "5c0701", "--json", "-m", "text"], /--mode text is not JSON/],
  [["transaction", transaction, "-m", "manifest"], /hint: `sbor decode --mode manifest`/],
])("%j leads on", async (args, message) => {
  expect(await sbor(args)).toEqual({ code: 2, out: "", err: expect.stringMatching(message) });
});

test("a package leads to types, and two lead to compare", async () => {
  expect(await sbor([dex])).toMatchObject({
    code: 0,
    err: `hint: this holds types: \`sbor types ${dex}\` lists them, and --schema ${dex} applies them\n`,
  });
  expect((await sbor([order[2]])).err).toContain("sbor types");
  const changed = await sbor(["diff", dex, pool("later.rpd", "U16")]);
  expect(changed).toMatchObject({
    code: 1,
    out: expect.stringContaining("~"),
    err: expect.stringContaining("sbor compare"),
  });
});

test.each([
  [XRD, /address of a fungible resource on stokenet \(node id 5da66318/],
  [`${XRD}:#1#`, /global id of a non-fungible/],
  [ALICE, /address of an account on stokenet.*\nhint: add --gateway URL/],
  [PACKAGE, /address of a package.*\nhint: add --gateway URL/],
  [PACKAGE.replace(/.$/, "q"), /wrong checksum/],
  [
    "txid_rdx1arc8vukn4j5lg0vfrjdjxl3rf0e7uh8vc22t4wjhqq3s0pz6xnvqq6f88p",
    /id of a transaction on mainnet.*\n.*--gateway/,
  ],
])("%s is told for what it is", async (id, message) => {
  for (const args of [[id], ["generate", id], ["transaction", id]]) {
    expect(await sbor(args)).toEqual({ code: 1, out: "", err: expect.stringMatching(message) });
  }
  expect((await sbor(["decode"], { stdin: `"${id}"\n` })).err).toBe((await sbor([id])).err.replace(/hint.*\n/, ""));
});

describe("a schema with no type", () => {
  test("gives the one type that fits, and says which", async () => {
    const err = expect.stringContaining("read as Pool.events.Swap");
    expect(await sbor(["5c21010709", "-s", dex, "-cm", "plain"])).toEqual({ code: 0, out: '{"size":9}\n', err });
    expect(await sbor(["encode", '{"size":9}', "-s", dex, "-m", "plain"])).toEqual({
      code: 0,
      out: "5c21010709\n",
      err,
    });
    expect((await sbor(["explain", "5c21010709", "-s", dex])).out).toContain("size: 9u8");
  });

  test("lists those that fit, unless the JSON's name tells them apart", async () => {
    const err = expect.stringContaining("fits 2 types: Pool.events.Open, Pool.events.Close");
    expect(await sbor(["5c2101080100", "-s", dex])).toEqual({ code: 2, out: "", err });
    const close = '{"kind":"Tuple","type_name":"Close","fields":[{"kind":"U16","value":"1"}]}';
    expect((await sbor([close, "-s", dex, "-cm", "plain"])).out).toBe('{"at":1}\n');
  });

  test("reports broken bytes as such, and is not guessed line by line", async () => {
    expect(await sbor(["5c210107", "-s", dex])).toMatchObject({ code: 1, err: expect.stringContaining("ends early") });
    expect(await sbor(["decode", "-l", "-s", dex], { stdin: "5c21010709" })).toMatchObject({ code: 2, out: "" });
  });
});

describe("several schemas", () => {
  const other = file("other.schema", schemaBytes(struct("Swap", { rate: "U8" })));

  test("are searched together, as files or as a folder", async () => {
    expect((await sbor([order[0], "-s", dex, "-s", order[2], "-m", "text"])).out).toMatch(/^Order/);
    expect((await sbor([order[0], "-s", dex, "-s", order[2], "-t", "Order", "-m", "text"])).out).toMatch(/^Order/);
    expect((await sbor(["5c2101080100", "-s", file(""), "-t", "Open", "-m", "text"])).out).toBe("Open { at: 1u16 }\n");
  });

  test("must agree on what a name means", async () => {
    expect((await sbor(["5c21010709", "-s", dex, "-s", other, "-t", "Swap"])).err).toMatch(/names different types/);
    expect((await sbor(["5c21010709", "-s", dex, "-s", other, "-t", "Swop"])).err).toMatch(/nearest are .*Swap/);
  });
});

describe("several inputs", () => {
  const [a, b] = [file("a.txt", "5c21010701"), file("b.txt", '{"x":{"raw_hex":"5c0702"}}')];

  test.each([[[]], [["-c"]]])("come as one object, by name %j", async (flags) => {
    const { out } = await sbor([a, b, "-m", "natural", ...flags]);
    expect(out).toBe(`${JSON.stringify({ [a]: [1], [b]: { "$.x": 2 } }, null, flags.length ? 0 : 2)}\n`);
  });

  test("come under comments as text", async () => {
    expect((await sbor([a, b, "-m", "text"])).out).toBe(`// ${a}\n(1u8,)\n\n// ${b}\n$.x: 2u8\n`);
  });

  test("go on past one that is refused", async () => {
    const { code, out, err } = await sbor(["decode", "a", a, "5c07", "-cm", "natural"]);
    expect([code, JSON.parse(out)]).toEqual([1, { [a]: [1] }]);
    expect(err).toMatch(/^sbor: cannot read a: .*\nsbor: input 3: the payload ends early/);
  });

  test("follow one another with --lines", async () => {
    expect((await sbor([a, b, "-lm", "natural"])).out).toBe('[1]\n{"$.x":2}\n');
  });
});
