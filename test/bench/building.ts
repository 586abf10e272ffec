// A swap's manifest, built and checked: against the toolkit's builder, and as the size of a page.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import * as toolkit from "@radixdlt/radix-engine-toolkit";
import { buildSync } from "esbuild";
import { encode, generateTypeScript, loadPackage } from "sbor-ts";
import { checkManifest, newManifest, parseManifest, readPackage } from "sbor-ts/ledger";
import { Account } from "sbor-ts/native";
import { blueprints } from "../../docs/examples/generated/dex.js";
import { addressOf, POOL, XRD } from "../ledger/sample-ledger.js";
import { dataPath, hasData } from "../support/data.js";
import { duration, printTable, ratio } from "./report.js";
import { median } from "./timing.js";

const network = 2;
const { Instructions } = toolkit.RadixEngineToolkit;
const swaps = Array.from({ length: 50 }, (_, i) => ({ user: addressOf(0x51, i), amount: `${i + 1}.25` }));

function ourText({ user, amount }) {
  const manifest = newManifest({ network });
  const account = manifest.at(Account, user);
  account.withdraw({ resource_address: XRD, amount });
  manifest.at(blueprints.Pool, POOL).swap({ payment: manifest.takeAllFromWorktop(XRD), least: "0.5" });
  account.deposit_batch({ buckets: manifest.entireWorktop });
  return manifest.toString();
}

function theirInstructions({ user, amount }) {
  const { address, bucket, decimal, expression } = toolkit;
  return new toolkit.ManifestBuilder()
    .callMethod(user, "withdraw", [address(XRD), decimal(amount)])
    .takeAllFromWorktop(XRD, (builder, id) => builder.callMethod(POOL, "swap", [bucket(id), decimal("0.5")]))
    .callMethod(user, "deposit_batch", [expression("EntireWorktop")])
    .build().instructions;
}

const ourCheck = (text) => assert.equal(checkManifest(text, { blueprints: { [POOL]: blueprints.Pool } }).length, 0);
const theirCheck = async (instructions) =>
  assert.equal((await Instructions.staticallyValidate(instructions, network)).kind, "Valid");

/** As `race`, for contenders that may give a Promise, which the toolkit's do. */
async function raceAsync(inputs, contenders) {
  const times = contenders.map(() => []);
  for (let round = -20; round < 15; round++) {
    for (const [i, run] of contenders.entries()) {
      const start = performance.now();
      for (const input of inputs) await run(input);
      if (round >= 0) times[i].push(performance.now() - start);
    }
  }
  return times.map((list) => (median(list) * 1000) / inputs.length);
}

/** A page's code after the module that `sbor generate --mini` writes, bundled with the built package. */
function pageSize(source, page) {
  const contents = generateTypeScript(source, { mini: true }).replace(/^export /gm, "") + page;
  const options = { bundle: true, minify: true, format: "esm", write: false, logLevel: "error" };
  const stdin = { contents, loader: "ts", resolveDir: process.cwd() };
  const [{ contents: code }] = buildSync({ ...options, stdin }).outputFiles;
  return `${(gzipSync(code).length / 1000).toFixed(2)} kB`;
}

function printPageSizes() {
  const [name, source] = hasData
    ? ["Ociswap's", loadPackage(readFileSync(dataPath("corpus/packages/ociswap_v2_pool.rpd")))]
    : ["the manual's", readPackage(readFileSync("docs/examples/dex-details.json", "utf8"))];
  const swap = `import { newManifest } from "sbor-ts/ledger"; import { Account } from "sbor-ts/native";
    export const swap = ${ourText};`;
  const pages = {
    "encodes and decodes one event": "export const copy = (bytes) => m.encode(SwapEvent, m.decode(SwapEvent, bytes));",
    "builds a swap": swap,
    "also has `checkManifest`": `${swap} export { checkManifest } from "sbor-ts/ledger";`,
  };
  const rows = Object.entries(pages).map(([job, page]) => [job, pageSize(source, page)]);
  printTable(`A page with ${name} module`, ["what it does", "minified and gzipped"], rows);
}

export async function printBuilding() {
  const theirBytes = await Instructions.compile(theirInstructions(swaps[0]), network);
  assert.deepEqual(encode(parseManifest(ourText(swaps[0])).instructions), new Uint8Array(theirBytes));
  const jobs = {
    "build a swap and check its rules": [swaps, ourText, (swap) => theirCheck(theirInstructions(swap))],
    "the same, and `checkManifest` of our text": [
      swaps,
      (swap) => ourCheck(ourText(swap)),
      (swap) => theirCheck(theirInstructions(swap)),
    ],
    "check a swap's text": [swaps.map(ourText), ourCheck, (value) => theirCheck({ kind: "String", value })],
  };
  const rows = [];
  for (const [job, [inputs, ...contenders]] of Object.entries(jobs)) {
    const [ours, theirs] = await raceAsync(inputs, contenders);
    rows.push([job, duration(ours), `${duration(theirs)} (${ratio(theirs, ours)})`]);
  }
  printTable("Building and checking manifests", ["job", "sbor-ts", "the toolkit (our lead)"], rows);
  printPageSizes();
}
