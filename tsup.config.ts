import { readFile, writeFile } from "node:fs/promises";
import { defineConfig } from "tsup";
import { entries } from "./entries.js";
import { shortNames } from "./internal-names.js";
import { buildInspector } from "./tools/inspector/build.js";
import { buildViewScript } from "./tools/view/bundle.js";

async function writeExtras(): Promise<void> {
  await writeFile("dist/sbor-view.js", await buildViewScript());
  await writeFile("dist/inspector.html", await buildInspector());
}

/** The conversion to CommonJS puts its own lines in front, and a directive counts only at the top. */
async function markClient(): Promise<void> {
  await writeFile("dist/react.cjs", `"use client";${await readFile("dist/react.cjs", "utf8")}`);
}

export default defineConfig([
  {
    entry: entries,
    format: ["esm", "cjs"],
    // The other entries' typings name types that only the main one exports. A user's declarations can refer to those
    // only if the compiler has loaded it.
    dts: { banner: 'import "sbor-ts";' },
    // The entries share chunks, and so one SborError and one set of caches.
    splitting: true,
    platform: "neutral",
    esbuildOptions(options) {
      options.mangleProps = new RegExp(`^(${Object.keys(shortNames).join("|")})$`);
      options.mangleCache = shortNames;
    },
    onSuccess: markClient,
  },
  {
    entry: { sbor: "tools/cli/sbor.ts" },
    format: "esm",
    onSuccess: writeExtras,
  },
]);
