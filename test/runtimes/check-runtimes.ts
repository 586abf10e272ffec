// npm run check:runtimes [-- COMMAND…]: runs the built package under Hermes and jsdom, which must give what Node
// gives; the tests hold that to the reference. A command, such as `bun` or `deno run`, is tried as well.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { transformSync } from "@babel/core";
import { buildSync } from "esbuild";
import { JSDOM } from "jsdom";
import * as sbor from "sbor-ts";
import { readFiles, readLines } from "../support/data.js";
import { exercise } from "./exercise.js";

const require = createRequire(import.meta.url);
const root = fileURLToPath(new URL("../..", import.meta.url));
const read = (path) => readFileSync(join(root, path), "utf8");
const every = (step, list) => list.filter((_, i) => i % step === 0);

const stored = JSON.parse(read("test/release/stored/0.1.json"));
const badText = ["c0af", "eda080", "f4908080", "e282", "ff"].map((hex) => `5c0c0${hex.length / 2}${hex}`);
const input = {
  payloads: [
    { hex: stored.payloads.scrypto, schema: stored.schemas.versioned, type: { local: 0 }, network: 1 },
    ...[...Object.values(stored.payloads), ...badText, "5c0c03efbbbf"].map((hex) => ({ hex, network: 1 })),
    ...readLines("corpus/pairs.jsonl").map(({ hex, network }) => ({ hex, network })),
    ...["typed", "schemaless", "damaged"]
      .flatMap((name) => every(8, readLines(`vectors/${name}.jsonl`)))
      .map(({ hex, schema, type, network }) => ({ hex, schema, type, network })),
  ],
  transactions: [
    ...["transaction", "transaction-v2"].map((name) => read(`docs/examples/${name}.hex`).trim()),
    ...every(4, readFiles("corpus/transactions")).map(({ bytes }) => sbor.toHex(bytes)),
  ],
  responses: readFiles("corpus/responses").map(({ bytes }) => Buffer.from(bytes).toString()),
};

const [{ text: bundled }] = buildSync({
  stdin: {
    contents: `import { exercise } from "./test/runtimes/exercise.ts";
      const ascii = (unit) => "\\\\u" + unit.charCodeAt(0).toString(16).padStart(4, "0");
      globalThis.report = (input) => JSON.stringify(exercise(JSON.parse(input))).replace(/[^ -~]/g, ascii);`,
    resolveDir: root,
  },
  // The tests' own configuration would lead the package's name to the source.
  tsconfigRaw: {},
  bundle: true,
  write: false,
  logLevel: "error",
}).outputFiles;
const call = `report(${JSON.stringify(JSON.stringify(input))})`;

const scratch = mkdtempSync(join(tmpdir(), "sbor-runtimes-"));

function runFile([command, ...flags], program) {
  writeFileSync(join(scratch, "program.js"), program);
  return execFileSync(command, [...flags, join(scratch, "program.js")], { encoding: "utf8", maxBuffer: 1 << 28 });
}

function underHermes(profile) {
  const folder = { linux: "linux64-bin", darwin: "osx-bin", win32: "win64-bin" }[process.platform];
  const hermes = join(require.resolve("hermes-engine-cli/package.json"), "..", folder, "hermes");
  const preset = [
    require.resolve("@react-native/babel-preset"),
    { unstable_transformProfile: profile, enableBabelRuntime: false, dev: false },
  ];
  const { code } = transformSync(bundled, {
    filename: "package.js",
    presets: [preset],
    configFile: false,
    compact: true,
  });
  return runFile([hermes, "-w"], `${code}\nprint(${call});`);
}

function underJsdom() {
  const { window } = new JSDOM("", { runScripts: "outside-only" });
  window.eval(read("dist/sbor-view.js"));
  const view = window.document.body.appendChild(window.document.createElement("sbor-view"));
  view.bytes = stored.payloads.basic;
  return new Promise((resolve) => window.setTimeout(resolve)).then(() => {
    assert.match(view.shadowRoot.textContent, /Zürich/);
    return window.eval(`${bundled}\n${call}`);
  });
}

const runtimes = {
  "Hermes, with the default profile": () => underHermes("default"),
  "Hermes, with the hermes-stable profile": () => underHermes("hermes-stable"),
  jsdom: underJsdom,
};
const command = process.argv.slice(2);
if (command.length > 0) runtimes[command.join(" ")] = () => runFile(command, `${bundled}\nconsole.log(${call});`);

try {
  const wanted = exercise(input);
  assert.deepEqual(
    Object.values(wanted).filter((text) => text?.startsWith("FAULT")),
    [],
  );
  for (const [name, run] of Object.entries(runtimes)) {
    const found = JSON.parse(await run());
    const differing = Object.keys(wanted).filter((key) => found[key] !== wanted[key]);
    for (const key of differing.filter((_, i) => i % Math.ceil(differing.length / 8) === 0)) {
      console.log(`${key}\n  Node: ${wanted[key]?.slice(0, 400)}\n  here: ${found[key]?.slice(0, 400)}`);
    }
    console.log(`${name}: ${differing.length} of ${Object.keys(wanted).length} results differ from Node's`);
    if (differing.length > 0) process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
