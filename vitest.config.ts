import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { sourcesByImport } from "./entries.js";

export default defineConfig({
  resolve: {
    // Examples and generated code import the package by name.
    alias: Object.entries(sourcesByImport).map(([name, path]) => ({
      find: new RegExp(`^${name}$`),
      replacement: fileURLToPath(new URL(path, import.meta.url)),
    })),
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
