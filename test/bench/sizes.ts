// What each import costs a front end: the built package, bundled by esbuild with its dependencies, minified and gzipped.
// Exits with 1 if one is past its budget. With --profile it also shows what the typed codecs are made of.

import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { printTable } from "./report.js";

const budgets = [
  ["decode, encode", "sbor-ts", 6500],
  // These two hold the sizes where they are. The aims are 15.5 and 23 kB, but `toJson` has four modes, and a codec
  // carries all four in both directions.
  ["toJson, loadSchema", "sbor-ts", 15_800],
  ["s, defineVersioned", "sbor-ts", 29_800],
  ["readTransaction", "sbor-ts/ledger", 32_000],
  ["fromJsonString, encode", "sbor-ts"],
  ["formatArguments, parseManifest", "sbor-ts/ledger"],
  ["readResponse, readNativeEvent", "sbor-ts/ledger"],
  ["defineSborView", "sbor-ts/view"],
];

async function bundle(names, from, external = []) {
  const stdin = { contents: `export { ${names} } from "${from}";`, resolveDir: process.cwd() };
  const { outputFiles, metafile } = await build({
    stdin,
    external,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
    logLevel: "error",
  });
  return { size: gzipSync(outputFiles[0].contents).length, inputs: Object.values(metafile.outputs)[0].inputs };
}

const kilobytes = (bytes) => (bytes ? `${(bytes / 1000).toFixed(2)} kB` : "");

const rows = [];
for (const [names, from, budget] of budgets) {
  const { size } = await bundle(names, from);
  if (size > budget) process.exitCode = 1;
  rows.push([`\`${names}\``, kilobytes(size), kilobytes(budget) + (size > budget ? " EXCEEDED" : "")]);
}
printTable("Sizes", ["import", "minified and gzipped", "budget"], rows);

if (process.argv.includes("--profile")) {
  const { inputs } = await bundle("s, defineVersioned", "./index.ts");
  const folders = {};
  for (const [path, { bytesInOutput }] of Object.entries(inputs)) {
    const folder = path.replace(/^(src|schema|codecs|versioning|renderers\/\w+)\/.*/, "$1");
    folders[folder] = (folders[folder] ?? 0) + bytesInOutput;
  }
  const parts = Object.entries(folders).filter(([, bytes]) => bytes > 0);
  printTable(
    "`s, defineVersioned` by folder",
    ["folder", "minified"],
    parts.map(([folder, bytes]) => [folder, kilobytes(bytes)]),
  );
  const without = await bundle("s, defineVersioned", "./index.ts", ["*/write-json.js", "*/read-json.js"]);
  console.log(`\nWithout the codecs' JSON methods: ${kilobytes(without.size)} gzipped`);
}
