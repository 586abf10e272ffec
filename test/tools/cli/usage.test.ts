import { readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { expect, test } from "vitest";
import { createProgram } from "../../../tools/cli/program.js";
import { schemaBytes, struct } from "../input/sample-types.js";
import { failingWith, sbor, scratch, terminal } from "./harness.js";

const file = scratch();
const { commands } = createProgram();

test.each([
  [[], /Usage: sbor/],
  [["decod"], /Did you mean decode/],
  [["decode", "--colour\x1b"], /unknown option '--colour\\u001b'/],
  [["explain", "a", "b"], /too many arguments/],
  [["decode", "--mode", "pretty"], /programmatic, model, natural, plain, text, manifest/],
  [["encode", "--mode", "text"], /programmatic, model, natural, plain, manifest\./],
  [["decode", "--network", "256"], /id from 0 to 255/],
  [["decode", "--max-depth", "257"], /from 1 to 256/],
  [["decode", "--max-values", "1e3"], /whole number/],
  [["decode", "--keep-going"], /needs --lines/],
  [["decode", "--lines", "--input", "binary"], /no lines/],
  [["decode", "--wide-integers", "number"], /needs --mode natural/],
  [["decode", "5c0101", "-s", file("rootless", schemaBytes(struct("A", {}), "versioned"))], /--type .* such as A/],
  [["encode", "--lines", "--binary"], /cannot be used with/],
  [["generate", "--dialect", "manifest"], /needs --json-schema/],
  [["generate", "--mode", "plain"], /needs --json-schema/],
  [["generate", "a.schema", "--out", "./a.schema"], /overwrite the schema/],
  [["decode", "--path", "items[0]"], /a path needs JSON/],
  [["diff", "5c0101"], /missing required argument/],
  [["diff", "-", "-"], /only once/],
])("%j is wrong usage", async (args, message) => {
  expect(await sbor(args, { stdin: "5c0101" })).toEqual({ code: 2, out: "", err: expect.stringMatching(message) });
});

test.each([
  [["decode"], "a payload"],
  [["decode", "--lines"], "a payload"],
  [["encode"], "JSON"],
  [["types"], "a schema"],
])("%j asks for its input rather than wait for a terminal", async (args, wanted) => {
  const stdin = Object.assign(new Readable({ read() {} }), { isTTY: true });
  expect(await sbor(args, { stdin })).toMatchObject({ code: 2, err: expect.stringContaining(`expected ${wanted}`) });
});

test("raw bytes are not written to a terminal", async () => {
  const result = await sbor(["encode", '{"kind":"Bool","value":true}', "--binary"], { stdout: terminal() });
  expect(result).toMatchObject({ code: 2, out: "" });
});

test("a closed pipe is no failure, but a full disk is", async () => {
  expect(await sbor(["--help"], { stdout: failingWith("EPIPE") })).toMatchObject({ code: 0, err: "" });
  const err = expect.stringMatching(/^sbor: cannot write the output/);
  expect(await sbor(["decode", "5c0101"], { stdout: failingWith("ENOSPC") })).toMatchObject({ code: 1, err });
});

test("--version is the package's", async () => {
  expect((await sbor(["--version"])).out).toBe(`${JSON.parse(readFileSync("package.json", "utf8")).version}\n`);
});

test.each(commands.map((command) => command.name()))("%s --help has examples with real flags", async (name) => {
  const { code, out } = await sbor([name, "--help"]);
  const [flags, examples] = out.split("Examples:");
  expect([code, examples]).toEqual([0, expect.stringContaining(`$ sbor ${name}`)]);
  for (const flag of examples.match(/(?<= )--?[a-z][a-z-]*/g)) expect(flags).toMatch(new RegExp(` ${flag}[ ,]`));
  if (flags.includes("--network")) expect(flags).toMatch(/default:\s+(mainnet|that of the first address)/);
});

test("the manual has every command and flag", () => {
  const manual = readFileSync("docs/command.md", "utf8");
  for (const command of commands) {
    expect(manual).toContain(`sbor ${command.name()}`);
    for (const { long } of command.options) expect(manual).toContain(long);
  }
});
