// npm run fuzz -- [--cases N] [--seed N] [--only TARGET]
// The target "heap" is the heavy cases of test/limits, each under a 512 MB heap.

import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { cappedHeap } from "../limits/capped-heap.js";
import { heavyCases } from "../limits/heavy-cases.js";
import { fuzz } from "./fuzz.js";
import { targets } from "./targets.js";

const { values } = parseArgs({
  options: {
    cases: { type: "string", default: "1000000" },
    seed: { type: "string", default: "1" },
    only: { type: "string", default: "" },
  },
});
const chosen = Object.entries(targets).filter(([name]) => name.includes(values.only));
const withHeap = ["", "heap"].includes(values.only);
const cases = Math.ceil(Number(values.cases) / chosen.length);
if (!(cases > 0 && (chosen.length > 0 || withHeap)))
  throw new Error(`expected a number of cases, and one of: ${Object.keys(targets).join(", ")}, heap`);

for (const [name, target] of chosen) {
  console.log(`${name}: ${cases} cases, ${fuzz(target, cases, Number(values.seed))} accepted`);
}

if (withHeap) {
  const folder = mkdtempSync(join(tmpdir(), "sbor-heap-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  const run = cappedHeap(folder);
  for (const [name, [outcome]] of Object.entries(heavyCases)) {
    assert.equal(await run(name), outcome, name);
    console.log(`${name}: ${outcome}`);
  }
}
