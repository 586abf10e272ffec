// npm run bench [PART [JOB]]

import { cpus } from "node:os";
import { printBuilding } from "./building.js";
import { printFollowing } from "./following.js";
import { printManifests } from "./manifests.js";
import { printPlain } from "./plain.js";
import { printReading } from "./reading.js";
import { printResponses } from "./responses.js";
import { printScaling } from "./scaling.js";
import { printSpeed } from "./speed.js";
import { printStartup } from "./startup.js";
import { printText } from "./text.js";
import { printView } from "./view.js";

const parts = {
  speed: printSpeed,
  reading: printReading,
  responses: printResponses,
  text: printText,
  plain: printPlain,
  manifests: printManifests,
  building: printBuilding,
  following: printFollowing,
  view: printView,
  startup: printStartup,
  scaling: printScaling,
};
const [only, filter] = process.argv.slice(2);
if (only && !(only in parts)) throw new Error(`expected one of ${Object.keys(parts).join(", ")}`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const [name, print] of Object.entries(parts)) if (!only || only === name) await print(filter);
