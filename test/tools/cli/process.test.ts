// What only a real process shows: pipes, exit codes, and the files beside the bundle.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { build } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { scratch } from "./harness.js";

const file = scratch();
const command = file("sbor.mjs");
const sbor = (args, input) =>
  spawnSync(process.execPath, [command, ...args], { input, encoding: "utf8", maxBuffer: 1e8 });

beforeAll(() =>
  build({
    entryPoints: ["tools/cli/sbor.ts"],
    outfile: command,
    bundle: true,
    platform: "node",
    format: "esm",
    // Some dependencies are CommonJS, and require Node's own modules.
    banner: { js: 'const require = (await import("node:module")).createRequire(import.meta.url);' },
  }),
);

test("results, refusals and wrong usage have their streams and exit codes", () => {
  const natural = ["decode", "-m", "natural"];
  expect(sbor(natural, Buffer.from("5c072a", "hex"))).toMatchObject({ status: 0, stdout: "42\n", stderr: "" });
  expect(sbor(natural, "5c07")).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(/^sbor: .*\n$/) });
  expect(sbor(["decode", "--nope"])).toMatchObject({ status: 2, stdout: "" });
});

test("a result larger than a pipe's buffer arrives whole", () => {
  const { stdout } = sbor(["decode", "-m", "natural"], `5c0c808040${"61".repeat(1 << 20)}`);
  expect(stdout.length).toBe((1 << 20) + 3);
});

test("a closed pipe ends the process quietly, though its input stays open", async () => {
  const child = spawn(process.execPath, [command, "decode", "--lines"]);
  const errors = child.stderr.toArray();
  child.stdin.on("error", () => {}).write("5c0101\n".repeat(200_000));
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await once(child, "exit")).toEqual([0, null]);
  expect(await errors).toEqual([]);
});

test.skipIf(process.platform === "win32")("--out leaves the file whole when the disk fills", () => {
  const out = file("good.txt", "old");
  const line = `ulimit -f 2; exec "$0" "$1" decode 5c0c8040${"61".repeat(8192)} -o "$2"`;
  const { status, stderr } = spawnSync("sh", ["-c", line, process.execPath, command, out], { encoding: "utf8" });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/cannot write .*good\.txt: file too large/)]);
  expect(readFileSync(out, "utf8")).toBe("old");
});

test.skipIf(process.platform === "win32")("--out leaves nothing behind when the run is interrupted", async () => {
  const drafts = () => readdirSync(dirname(command)).filter((name) => /\.tmp$|^stopped/.test(name));
  const child = spawn(process.execPath, [command, "decode", "-lk", "--out", file("stopped.txt")]);
  child.stdin.write("5c0101\n5c01\n");
  await once(child.stderr, "data");
  expect(drafts()).toHaveLength(1);
  child.kill("SIGINT");
  expect([await once(child, "exit"), drafts()]).toEqual([[null, "SIGINT"], []]);
});

test("the inspector is taken from beside the command", () => {
  file("inspector.html", "<!doctype html>");
  expect(sbor(["inspector"]).stdout).toBe("<!doctype html>");
});
