import { readFile, writeFile } from "node:fs/promises";
import { defineConfig } from "tsup";
import { buildInspector } from "./tools/inspector/build.js";
import { buildViewScript } from "./tools/view/bundle.js";

const publicEntries = {
  index: "index.ts",
  envelopes: "versioning/envelopes/index.ts",
  ledger: "ledger/index.ts",
  react: "tools/react/index.ts",
  view: "tools/view/index.ts",
};

/** The dependencies whose code stands in the built files, and their licences. */
const bundled = ["@noble/hashes/LICENSE"];

async function writeExtras(): Promise<void> {
  const notices = bundled.map(async (file) => `${file}\n\n${await readFile(`node_modules/${file}`, "utf8")}`);
  await writeFile("dist/THIRD-PARTY-LICENSES.txt", (await Promise.all(notices)).join("\n\n"));
  await writeFile("dist/sbor-view.js", await buildViewScript());
  await writeFile("dist/inspector.html", await buildInspector());
}

/** The conversion to CommonJS puts its own lines in front, and a directive counts only at the top. */
async function markClient(): Promise<void> {
  await writeFile("dist/react.cjs", `"use client";${await readFile("dist/react.cjs", "utf8")}`);
}

export default defineConfig([
  {
    entry: publicEntries,
    format: ["esm", "cjs"],
    dts: true,
    // The entries share chunks, and so one SborError and one set of caches.
    splitting: true,
    platform: "neutral",
    onSuccess: markClient,
    // Loading this as a package would nearly double the time to import ours, for every user.
    noExternal: ["@noble/hashes"],
    esbuildOptions(options) {
      // The licences ship in a file. As comments they would end up in every bundle, even one that hashes nothing.
      options.legalComments = "none";
    },
  },
  {
    entry: { sbor: "tools/cli/sbor.ts" },
    format: "esm",
    onSuccess: writeExtras,
  },
]);
