// Each earlier release is built from this repository's history and given the same calls as the current code.
// A result, or a refusal's code, path and offset, may differ only as `corrections.ts` says.

import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { inspect, isDeepStrictEqual } from "node:util";
import { buildSync } from "esbuild";
import { describe, expect, it } from "vitest";
import { root, scratchFolder } from "../support/program.js";
import { slow } from "../support/slow.js";
import { callsOf } from "./calls.js";
import { corrections } from "./corrections.js";

const releases = [
  { version: "0.1.0", commit: "88983d4", envelopes: "renderers/codecs/envelopes.ts", isFirst: true },
  { version: "0.2.0", commit: "60f0c60", envelopes: "versioning/envelopes/index.ts" },
];
const SEEDS = Number(process.env.SBOR_RELEASE_SEEDS ?? (slow ? 1400 : 300));
const scratch = scratchFolder();

/** Builds the library and the command of the source in a folder, as a package in the scratch folder. */
function install(name, source, envelopes) {
  const folder = join(scratch, name);
  const common = { bundle: true, platform: "node", packages: "external", logLevel: "error" };
  const stdin = { contents: `export * from "./index.ts"; export * from "./${envelopes}";`, resolveDir: source };
  buildSync({ ...common, stdin, format: "cjs", outfile: join(folder, "index.cjs") });
  buildSync({
    ...common,
    entryPoints: [join(source, "tools/cli/sbor.ts")],
    format: "esm",
    outfile: join(folder, "sbor.mjs"),
  });
  return { library: createRequire(import.meta.url)(join(folder, "index.cjs")), command: join(folder, "sbor.mjs") };
}

function installRelease({ version, commit, envelopes }) {
  const source = join(scratch, commit);
  mkdirSync(source);
  writeFileSync(`${source}.tar`, execFileSync("git", ["archive", commit], { cwd: root, maxBuffer: 1e8 }));
  execFileSync("tar", ["-xf", `${source}.tar`, "-C", source]);
  return install(version, source, envelopes);
}

/** A clone leaves out prototypes, which belong to one copy of the library. Messages may be reworded. */
function outcomeOf(call, library) {
  try {
    return { value: structuredClone(call(library)) };
  } catch (error) {
    if (error?.name !== "SborError") throw error;
    const { code, path, offset, reason } = error;
    return Object.defineProperty({ code, path, offset }, "reason", { value: reason });
  }
}

const show = (outcome) => inspect(outcome, { showHidden: !!outcome.code, breakLength: Infinity, compact: true });
const isInHistory = ({ commit }) => spawnSync("git", ["cat-file", "-e", commit], { cwd: root }).status === 0;
const dist = (name) => join(root, "dist", name);
const require = createRequire(import.meta.url);

/** CI has just built the package, and so compares what users get. Elsewhere `dist` may be older than the source. */
const current =
  process.env.CI && slow
    ? { library: { ...require(dist("index.cjs")), ...require(dist("envelopes.cjs")) }, command: dist("sbor.js") }
    : install("current", root, releases.at(-1).envelopes);

// A shallow clone or a source archive has no earlier releases.
describe.runIf(releases.every(isInHistory)).each(releases)("beside $version", (release) => {
  let installed;
  const earlier = () => (installed ??= installRelease(release));

  it("the library differs only by the listed corrections, each of which occurs", () => {
    const { library } = earlier();
    const listed = corrections[release.version];
    const unused = new Set(Object.keys(listed));
    const differences = [];
    const run = (call) => ({ before: outcomeOf(call, library), now: outcomeOf(call, current.library) });
    for (let seed = 0; seed < SEEDS; seed++) {
      for (const [name, call] of Object.entries(callsOf(seed, { ...release, library }))) {
        const { before, now } = run(call);
        if (isDeepStrictEqual(before, now)) continue;
        const under = (change) => run(callsOf(seed, { ...release, library }, change)[name]);
        const reason = Object.keys(listed).find((reason) => listed[reason]({ name, before, now, under }));
        if (reason) unused.delete(reason);
        else differences.push(`${name}, seed ${seed}: ${show(before)} is now ${show(now)}`);
      }
    }
    expect(differences.slice(0, 20)).toEqual([]);
    if (slow) expect([...unused]).toEqual([]);
  });

  const order = "docs/examples/order.hex --schema docs/examples/order.schema";
  it
    .runIf(slow)
    .each([
      `decode ${order} --mode natural`,
      `decode ${order} --mode model --max-payload-bytes 9`,
      "decode 5c200903010000000200000003000000 --mode programmatic --max-values 2",
      'encode {"kind":"U8","value":"7"}',
      "compare docs/examples/order.schema docs/examples/order.schema --json",
    ])("`sbor %s` prints what it did, unless it failed and no longer does", (line) => {
    const [before, now] = [earlier(), current].map(({ command }) => {
      const { status, stdout } = spawnSync(process.execPath, [command, ...line.split(" ")], {
        cwd: root,
        encoding: "utf8",
      });
      return { status, stdout };
    });
    if (before.status === 0 || now.status !== 0) expect(now).toEqual(before);
  });
});
