// Runs programs that import the package by name against its source, so that no test depends on a build.

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { afterAll } from "vitest";
import { sourcesByImport } from "../../entries.js";

export const root = fileURLToPath(new URL("../..", import.meta.url));

export const entryPoints = Object.fromEntries(
  Object.entries(sourcesByImport).map(([name, path]) => [name, join(root, path)]),
);

/** A folder from which the project's dependencies resolve. It goes when the test file ends. */
export function scratchFolder() {
  const parent = join(root, "node_modules/.cache");
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, "sbor-"));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function bundle(entry, outfile) {
  buildSync({
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: "node",
    format: "esm",
    jsx: "automatic",
    packages: "external",
    alias: entryPoints,
    logLevel: "error",
  });
  return outfile;
}
