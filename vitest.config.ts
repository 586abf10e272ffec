import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    // Examples and generated code import the package by name.
    alias: [
      { find: /^sbor-ts$/, replacement: source("./index.ts") },
      { find: "sbor-ts/decimal", replacement: source("./ledger/decimal/index.ts") },
      { find: "sbor-ts/envelopes", replacement: source("./versioning/envelopes/index.ts") },
      { find: "sbor-ts/ledger", replacement: source("./ledger/index.ts") },
      { find: "sbor-ts/react", replacement: source("./tools/react/index.ts") },
      { find: "sbor-ts/view", replacement: source("./tools/view/index.ts") },
    ],
  },
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/setup.ts"],
    typecheck: { enabled: true, include: ["test/**/*.test-d.ts"], tsconfig: "test/tsconfig.json" },
    // By default one core is left idle, which on two cores doubles the time.
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
