// biome-ignore-all lint/correctness/noNodejsModules: this runs at build time, and is no part of any page.

import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

async function licenceIn(folder: string): Promise<string> {
  const { name } = JSON.parse(await readFile(join(folder, "package.json"), "utf8"));
  const file = (await readdir(folder)).find((file) => /^licen[cs]e/i.test(file));
  if (!file) throw new Error(`${name} is bundled, but has no licence file`);
  return `${name}\n\n${(await readFile(join(folder, file), "utf8")).trim()}`;
}

/**
 * A script or a style sheet, minified and fit to stand inside a page. People pass these files on without
 * the package, so a script starts with our licence and that of each library whose code it holds.
 */
export async function bundleForBrowser(entry: URL): Promise<string> {
  const root = fileURLToPath(new URL("../..", import.meta.url));
  const { outputFiles, metafile } = await build({
    entryPoints: [fileURLToPath(entry)],
    absWorkingDir: root,
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    format: "iife",
    legalComments: "none",
    supported: { "inline-script": true, "inline-style": true },
    target: "es2022",
  });
  const code = outputFiles[0].text.trim();
  if (entry.pathname.endsWith(".css")) return code;
  const folders = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([path]) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? ".");
  const licences = await Promise.all([...new Set([".", ...folders])].map((folder) => licenceIn(join(root, folder))));
  // A page's policy hashes its script after the parser has made every line end a line feed.
  return `/*! ${licences.join("\n\n\n").replace(/\r\n?/g, "\n")} */\n${code}`;
}

/** The file `sbor-view.js`, which registers the element from a `<script>` tag. */
export const buildViewScript = () => bundleForBrowser(new URL("register.ts", import.meta.url));
