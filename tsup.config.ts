import { defineConfig } from "tsup";

const publicEntries = {
  index: "index.ts",
  envelopes: "renderers/codecs/envelopes.ts",
  view: "tools/view/index.ts",
};

export default defineConfig([
  {
    entry: {
      ...publicEntries,
      // A bundler drops json-bigint, which is CommonJS, only with the whole file that imports it.
      "parse-exactly": "renderers/json/text/parse-exactly.ts",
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
]);
