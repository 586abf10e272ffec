// npm run check:package [-- --git]: packs the last build, lints it, then installs it outside the checkout and uses it
// there. With --git it also installs from a git URL, which builds the package anew.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { buildSync, transformSync } from "esbuild";
import { asserting } from "../docs/asserting.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

/** It is compiled and run both as an ES module and as CommonJS. */
const program = `
import { defineVersioned, fingerprint, fromJsonString, s, SborError, toHex, toJsonString } from "sbor-ts";
import { add } from "sbor-ts/decimal";
import { jsonEnvelope } from "sbor-ts/envelopes";
import { toManifestText } from "sbor-ts/ledger";
import * as m from "sbor-ts/mini";
import { Account } from "sbor-ts/native";
import { SborView } from "sbor-ts/react";
import { sample } from "sbor-ts/testing";
import { defineSborView } from "sbor-ts/view";

export const Foo = s.struct("Foo", { bar: s.u8 });
export const Saved = defineVersioned("Saved", { versions: { 1: Foo }, latest: 1 });
export const Small = m.struct("Small", { tags: m.set(m.string), memo: m.optional(m.string) });
const bar: number = Foo.decode("5c2101072a").bar;
let refusal: unknown;
try {
  Saved.withEnvelope(jsonEnvelope).decode("{}");
} catch (error) {
  refusal = error;
}
defineSborView();
console.log(
  toHex(Saved.encodeLatest({ bar })),
  toJsonString(fromJsonString('{"kind":"U64","value":9007199254740993}'), { mode: "natural" }),
  fingerprint(Foo.type),
  refusal instanceof SborError,
  toManifestText("4d072a"),
  SborView !== undefined,
  m.validate(Small, sample(Small)).ok,
  add("0.1", "0.2"),
  Account.name,
);`;
const wanted =
  '5c2200012101072a "9007199254740993" sbor1-a4fe131f038e8603e2df168622dd61bc true 42u8 true true 0.3 Account\n';

/** Without `strict` too, a step's argument is typed and its result keeps its literals. */
const looseProgram = `
import { defineVersioned, s } from "sbor-ts";

defineVersioned("Door", {
  versions: { 1: s.u8, 2: s.struct({ code: s.string, state: s.enum("State", { Open: [], Shut: [] }) }) },
  latest: 2,
  upgrades: { 1: { to: 2, upgrade: (code) => ({ code: code.toFixed(), state: { variant: "Open" } }) } },
});`;

/** A library that imports only the small entry must be able to emit its declarations. */
const miniLibrary = `
import * as m from "sbor-ts/mini";

export const Order = m.struct("Order", { id: m.bounded(m.u64, { max: 9 }), rule: m.accessRule, memo: m.optional(m.string) });
export const Save = m.defineVersioned("Save", { versions: { 1: Order }, latest: 1 });
export const read = (hex: string) => m.tryDecode(Save, hex);`;

/** A program whose dependencies load both builds. */
const bothBuilds = `
import { createRequire } from "node:module";
import * as esm from "sbor-ts";

const cjs = createRequire(import.meta.url)("sbor-ts");
const Saved = esm.defineVersioned("Saved", { versions: { 1: cjs.s.struct({ bar: esm.s.u8 }) }, latest: 1 });
const Both = cjs.s.struct("Both", { tags: esm.s.set(cjs.s.u8), saved: Saved });
const Lists = esm.s.struct({ a: esm.s.set(esm.s.u8), b: esm.s.array(esm.s.u8) });
const bytes = Both.encode({ tags: new Set([7]), saved: Saved.ofLatest({ bar: 2 }) });
console.log(
  esm.toHex(bytes),
  Both.decode(bytes).saved.upgradeInPlace().bar,
  Both.tryDecode("5c").error instanceof esm.SborError,
  Saved.tryDecode("5c").error instanceof cjs.SborError,
  new Set([esm, cjs].map((copy) => copy.schemaHash(copy.schemaOf(Lists.type, { canonical: true })))).size,
  esm.toHex(cjs.s.array(cjs.s.any).encode(esm.s.array(esm.s.any).decode("5c200c00"))),
);`;

/** The README's links and programs, as someone who has only installed the package meets them. */
function tryReadme(folder, readme) {
  for (const [, target] of readme.matchAll(/\]\((?!https?:)([^)#]+)/g)) {
    assert.ok(existsSync(join(folder, "node_modules/sbor-ts", target)), `${target} is not in the package`);
  }
  const code = [...readme.matchAll(/^```ts\n([\s\S]*?)^```$/gm)].map((match) => match[1]).join("\n");
  writeFileSync(join(folder, "readme.mjs"), transformSync(asserting(code), { loader: "ts" }).code);
  run(folder, process.execPath, "readme.mjs");
}

function tryInstalled(folder, specifier) {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--loglevel=error", specifier);
  assert.equal(existsSync(join(folder, "node_modules/react")), false, "React is an optional peer");
  // React 18 here, and 19 in the tests.
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--loglevel=error", "react@18", "@types/react@18");

  const compiler = [join(root, "node_modules/typescript/bin/tsc"), "--module", "nodenext", "--target", "es2022"];
  const tsc = (...args) => run(folder, process.execPath, ...compiler, ...args);
  for (const format of ["m", "c"]) writeFileSync(join(folder, `use.${format}ts`), program);
  // In one program, where the two sets of typings would clash if they could.
  tsc("--strict", "--declaration", "use.mts", "use.cts");
  for (const format of ["m", "c"]) assert.equal(run(folder, process.execPath, `use.${format}js`), wanted);

  writeFileSync(join(folder, "small.mts"), miniLibrary);
  tsc("--strict", "--declaration", "--skipLibCheck", "small.mts");

  writeFileSync(join(folder, "loose.mts"), looseProgram);
  tsc("--noEmit", "--skipLibCheck", "loose.mts");

  const installed = (path) => readFileSync(join(folder, "node_modules/sbor-ts", path), "utf8");
  for (const path of ["dist/react.js", "dist/react.cjs"]) assert.match(installed(path), /^"use client";/);
  const stdin = { contents: 'import "sbor-ts/sbor-view.js";', resolveDir: folder };
  assert.match(buildSync({ stdin, bundle: true, write: false }).outputFiles[0].text, /customElements/);

  writeFileSync(join(folder, "both.mjs"), bothBuilds);
  assert.equal(run(folder, process.execPath, "both.mjs"), "5c21022007010722000121010702 2 true true 1 5c200c00\n");

  const sbor = (...args) => run(folder, join(folder, "node_modules/.bin/sbor"), ...args);
  assert.equal(sbor("decode", "5c072a", "--compact"), '{"kind":"U8","value":"42"}\n');
  sbor("inspector", "--out", "page.html");
  assert.match(readFileSync(join(folder, "page.html"), "utf8"), /^<!doctype html>[\s\S]*<sbor-view/i);
  tryReadme(folder, installed("README.md"));
  console.log(`Installed and used ${specifier}`);
}

/** A repository of the files as they are now, committed or not. */
function gitUrlOfCopy(folder) {
  cpSync(root, folder, { recursive: true, filter: (path) => ![".git", "node_modules"].includes(basename(path)) });
  const author = ["-c", "user.name=check", "-c", "user.email=check@example.com", "-c", "commit.gpgsign=false"];
  run(folder, "git", "init", "--quiet");
  run(folder, "git", "add", "--all");
  run(folder, "git", ...author, "commit", "--quiet", "--message", "Check");
  return `git+${pathToFileURL(folder)}`;
}

const scratch = mkdtempSync(join(tmpdir(), "sbor-package-"));
try {
  const tarball = join(
    scratch,
    run(root, "npm", "pack", "--silent", "--ignore-scripts", "--pack-destination", scratch).trim(),
  );
  console.log(run(root, "npx", "publint", "run", tarball, "--strict"));
  // Those two are files to serve, and no modules.
  console.log(run(root, "npx", "attw", tarball, "--exclude-entrypoints", "sbor-view.js", "inspector.html"));
  tryInstalled(join(scratch, "packed"), tarball);
  if (process.argv.includes("--git")) tryInstalled(join(scratch, "cloned"), gitUrlOfCopy(join(scratch, "repository")));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
