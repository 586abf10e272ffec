// Bundles a program as a front end's build does, against the package's source.

import { build as esbuild } from "esbuild";
import { build as vite } from "vite";
import { entryPoints } from "./program.js";

/** Each gives the minified code for an entry file. */
export const bundlers = {
  async esbuild(entry) {
    const options = { bundle: true, minify: true, format: "esm", write: false, logLevel: "error" };
    return (await esbuild({ ...options, entryPoints: [entry], alias: entryPoints })).outputFiles[0].text;
  },
  async Vite(entry) {
    const alias = Object.entries(entryPoints).map(([name, path]) => ({
      find: new RegExp(`^${name}$`),
      replacement: path,
    }));
    const build = { write: false, modulePreload: false, rolldownOptions: { input: entry } };
    return (await vite({ configFile: false, logLevel: "error", resolve: { alias }, build })).output[0].code;
  },
};
