import { execFile } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { buildSync } from "esbuild";

/** Builds the heavy cases into a folder. The result runs one in a process with a 512 MB heap, and gives its outcome. */
export function cappedHeap(folder) {
  const outfile = join(folder, "heavy-case.mjs");
  const contents = 'import { outcomeOf } from "./heavy-cases.ts"; console.log(outcomeOf(process.argv[2]));';
  const stdin = { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) };
  buildSync({ stdin, outfile, bundle: true, platform: "node", format: "esm", logLevel: "error" });
  return async (name) =>
    (await promisify(execFile)(process.execPath, ["--max-old-space-size=512", outfile, name])).stdout.trim();
}
