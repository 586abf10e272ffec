// npm run fuzz -- [--cases N] [--seed N] [--only TARGET]

import { parseArgs } from "node:util";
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
const cases = Math.ceil(Number(values.cases) / chosen.length);
if (!(cases > 0 && chosen.length > 0))
  throw new Error(`expected a number of cases, and one of: ${Object.keys(targets).join(", ")}`);

for (const [name, target] of chosen) {
  console.log(`${name}: ${cases} cases, ${fuzz(target, cases, Number(values.seed))} accepted`);
}
