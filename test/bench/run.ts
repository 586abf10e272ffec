// npm run bench [speed [JOB] | startup | scaling]

import { cpus } from "node:os";
import { printScaling } from "./scaling.js";
import { printSpeed } from "./speed.js";
import { printStartup } from "./startup.js";

const parts = { speed: printSpeed, startup: printStartup, scaling: printScaling };
const [only, filter] = process.argv.slice(2);
if (only && !(only in parts)) throw new Error(`expected one of ${Object.keys(parts).join(", ")}`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const [name, print] of Object.entries(parts)) if (!only || only === name) await print(filter);
