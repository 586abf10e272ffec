import { writeFile } from "node:fs/promises";
import { defineConfig } from "tsup";
import { buildInspector } from "./tools/inspector/build.js";

const publicEntries = {
  index: "index.ts",
  envelopes: "renderers/codecs/envelopes.ts",
  view: "tools/view/index.ts",
};

export default defineConfig([
  {
    entry: {
      ...publicEntries,
      // Not public: being an entry keeps it out of the shared chunks.
      "json-bigint": "renderers/json/text/json-bigint.ts",
    },
    format: ["esm", "cjs"],
    dts: { entry: publicEntries },
    // The entries share chunks, and so one SborError and one set of caches.
    splitting: true,
    platform: "neutral",
  },
  {
    entry: { sbor: "tools/cli/sbor.ts" },
    format: "esm",
  },
  {
    entry: { "sbor-view": "tools/view/register.ts" },
    format: "iife",
    platform: "browser",
    minify: true,
    outExtension: () => ({ js: ".js" }),
    onSuccess: async () => writeFile("dist/inspector.html", await buildInspector()),
  },
]);
