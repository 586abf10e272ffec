// What each program costs a front end: the built package, bundled by esbuild, minified and gzipped. Exits with 1 if
// one is past its budget. `npm run size -- WORD` also shows what the programs with that word are made of.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { generateTypeScript, loadPackage } from "sbor-ts";
import { sourcesByImport } from "../../entries.js";
import { dataPath, hasData } from "../support/data.js";
import { printTable } from "./report.js";

const imported = (names, from, budget) => [`\`${names}\``, `export { ${names} } from "${from}";`, budget];
const mini = (code) => `import * as m from "sbor-ts/mini";${code}`;
const bothWays = (codec) => `export const write = (v) => m.encode(${codec}, v), read = (b) => m.decode(${codec}, b);`;
const order = (more) =>
  mini(`const Order = m.struct("Order", { id: m.u64, lots: m.u32, memo: m.option(m.string), tags: m.array(m.string), ${more} });
    ${bothWays("Order")}`);
const save = mini(`const Save = m.defineVersioned("Save", {
    versions: { 1: m.struct({ score: m.u32 }), 2: m.struct({ scores: m.array(m.u32) }) },
    latest: 2,
    upgrades: { 1: { to: 2, upgrade: ({ score }) => ({ scores: [score] }) } },
  });
  export const write = (v) => Save.encodeLatest(v), read = (b) => Save.decodeLatest(b);`);

/** The whole module stands in the program, so this also shows that the rest of it is dropped. */
function ociswapEvent() {
  const rpd = readFileSync(dataPath("corpus/packages/ociswap_v2_pool.rpd"));
  return generateTypeScript(loadPackage(rpd), { mini: true }).replace(/^export /gm, "") + bothWays("SwapEvent");
}

// The budgets of the first two hold the sizes where they are. docs/performance.md has the aims, which are lower.
const programs = [
  ["mini: a struct of integers, text, options and lists", order(""), 8000],
  ["mini: the same with a decimal and an address", order("price: m.decimal, token: m.resourceAddress"), 11_450],
  ...(hasData ? [["mini: one event of the Ociswap module", ociswapEvent(), 9500]] : []),
  ["mini: `defineVersioned` of two versions", save, 11_000],
  imported("decode, encode", "sbor-ts", 6500),
  imported("toJson, loadSchema", "sbor-ts", 15_800),
  imported("s, defineVersioned", "sbor-ts", 32_000),
  imported("fromJsonString, encode", "sbor-ts", 18_600),
  imported("add, mul, div, round, precise", "sbor-ts/decimal", 3600),
  imported("readTransaction", "sbor-ts/ledger", 24_750),
  imported("formatArguments, parseManifest", "sbor-ts/ledger", 21_500),
  imported("newManifest", "sbor-ts/ledger"),
  imported("checkManifest", "sbor-ts/ledger"),
  imported("readResponse, readNativeEvent", "sbor-ts/ledger", 53_000),
  imported("defineSborView", "sbor-ts/view", 32_740),
];

async function bundle(contents, alias) {
  const stdin = { contents, loader: "ts", resolveDir: process.cwd() };
  const settings = { bundle: true, minify: true, format: "esm", write: false, metafile: true, logLevel: "error" };
  const { outputFiles, metafile } = await build({ stdin, alias, ...settings });
  return { size: gzipSync(outputFiles[0].contents).length, inputs: Object.values(metafile.outputs)[0].inputs };
}

const kilobytes = (bytes) => (bytes ? `${(bytes / 1000).toFixed(2)} kB` : "");

const rows = [];
for (const [title, code, budget] of programs) {
  const { size } = await bundle(code);
  if (size > budget) process.exitCode = 1;
  rows.push([title, kilobytes(size), kilobytes(budget) + (size > budget ? " EXCEEDED" : "")]);
}
printTable("Sizes", ["program", "minified and gzipped", "budget"], rows);

const sources = Object.fromEntries(Object.entries(sourcesByImport).map(([name, path]) => [name, `./${path}`]));
for (const [title, code] of programs.filter(([title]) => title.includes(process.argv[2]))) {
  const folders = {};
  for (const [path, { bytesInOutput }] of Object.entries((await bundle(code, sources)).inputs)) {
    const folder = path.replace(/\/[^/]*$/, "");
    if (bytesInOutput) folders[folder] = (folders[folder] ?? 0) + bytesInOutput;
  }
  const parts = Object.entries(folders).map(([folder, bytes]) => [folder, kilobytes(bytes)]);
  printTable(`${title}, by folder`, ["folder", "minified"], parts);
}
