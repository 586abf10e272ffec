// The guide's first example, as someone who has only the packed package and a Gateway's URL meets it.

import { execFile, spawn } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { s } from "../../../index.js";
import { bundlers } from "../../support/front-end.js";
import { root, scratchFolder } from "../../support/program.js";
import { slow } from "../../support/slow.js";
import { sbor, scratch } from "../../tools/cli/harness.js";
import { STORE, storeItem } from "../sample-ledger.js";
import * as sample from "./sample-lender.js";
import { serve } from "./serve.js";

const { LENDER, LoanEvent, PACKAGE, TICKET, eventItem, returning, transactionOf } = sample;
const modules = Object.entries({ "examples/generated/lender.ts": PACKAGE, "examples/generated/ticket.ts": TICKET });
const inManual = (path) => readFileSync(join(root, "docs", path), "utf8");
const [, example] = /^```ts compile-only\n(.*?)^```$/ms.exec(inManual("client.md"));
const inProject = scratch();
const page = join(scratchFolder(), "page.ts");

test.each(modules)("the manual's %s is what `sbor generate` writes", async (path, address) => {
  const { url } = await serve();
  expect(await sbor(["generate", address, "--mini", "--gateway", url])).toEqual({
    code: 0,
    out: inManual(path),
    err: "",
  });
});

test("`sbor generate` writes all the schemas under a store, and says where else to look if there are none", async () => {
  const { url } = await serve({ entities: [...sample.entities, storeItem] });
  const generate = (address) => sbor(["generate", address, "--gateway", url]);
  expect((await generate(STORE)).out).toMatch(/export const Unused\b.*export const Volume\b/s);
  expect(await generate(sample.LOANS)).toMatchObject({
    code: 1,
    err: expect.stringContaining("a blueprint registers"),
  });
  expect(await generate(sample.XRD)).toMatchObject({ code: 1, err: expect.stringContaining("no entity") });
});

test.each(Object.entries(bundlers))(
  "under %s, the example loads neither `s` nor the native blueprints",
  async (_, bundle) => {
    const markers = async (code) => {
      writeFileSync(page, code.replaceAll("./examples", join(root, "docs/examples")));
      const bundled = await bundle(page);
      return ["~standard", "ClaimXrdEvent"].filter((marker) => bundled.includes(marker));
    };
    expect(await markers(example)).toEqual([]);
    const control =
      'import { s } from "sbor-ts"; import { Validator } from "sbor-ts/native"; console.log(s, Validator);';
    expect(await markers(control)).toHaveLength(2);
  },
);

test.runIf(slow)("a new project shows a state, an entry, an NFT, a price and live events, with no cast", async () => {
  const folder = inProject(".");
  const run = (command, args, cwd = folder) => promisify(execFile)(command, args, { cwd });
  const packed = await run("npm", ["pack", "--ignore-scripts", "--silent", "--pack-destination", folder], root);
  for (const path of ["node_modules/sbor-ts", "examples/generated"]) mkdirSync(inProject(path), { recursive: true });
  await run("tar", ["xzf", packed.stdout.trim(), "--strip-components=1", "-C", "node_modules/sbor-ts"]);
  for (const name of ["commander", "@types"]) {
    symlinkSync(join(root, "node_modules", name), inProject(`node_modules/${name}`), "junction");
  }
  inProject("package.json", '{ "type": "module" }');

  let amount = 0;
  const lend = () => commit(transactionOf(eventItem(LoanEvent, { id: "#2#", amount: `${amount++}` })));
  const onRequest = (path) => path === "/stream/transactions" && lend();
  const { url, commit } = await serve({ execute: () => returning(s.decimal, "0.25"), onRequest });
  lend();
  for (const [path, address] of modules) {
    const command = ["generate", address, "--gateway", url, "--mini", "--out", path];
    await run(process.execPath, ["node_modules/sbor-ts/dist/sbor.js", ...command]);
  }

  expect(example.trim().split("\n").length).toBeLessThanOrEqual(20);
  expect(example.replace(/^import .*/gm, "")).not.toMatch(/\b(?:as|any)\b|[\w)]!/);
  const compiler = [join(root, "node_modules/typescript/bin/tsc"), "--module", "nodenext", "--target", "es2022"];
  const checks = ["--strict", "--declaration", "--skipLibCheck", "--types", "node"];
  await run(process.execPath, [...compiler, ...checks, inProject("main.ts", example)]);

  const program = spawn(process.execPath, ["main.js", url, LENDER], {
    cwd: folder,
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void program.kill());
  const lines = [];
  for await (const line of createInterface(program.stdout)) if (lines.push(line) === 5) break;
  expect(lines).toEqual(["rate 0.05", "holder 1 owes 1.5", "price 0.25", "lent 1", "lent 2"]);
});
