// The vectors and the corpus are not part of the project. Tests that need them are skipped without SBOR_TEST_DATA.

import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { loadSchema, wellKnownType } from "../../index.js";

export const hasData = Boolean(process.env.SBOR_TEST_DATA);

export const dataPath = (path) => resolve(process.env.SBOR_TEST_DATA ?? "", path);

export function readLines(path) {
  if (!hasData) return [];
  return readFileSync(dataPath(path), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** Every file below a folder, as `{ name, bytes }`, but for those of one case a line, which `readLines` reads. */
export function readFiles(folder) {
  if (!hasData) return [];
  return readdirSync(dataPath(folder), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.endsWith(".jsonl"))
    .map((entry) => ({ name: entry.name, bytes: new Uint8Array(readFileSync(join(entry.parentPath, entry.name))) }));
}

/** The type of one line of a vector file, if it has one. */
export function vectorType({ schema, type }) {
  if (!type) return undefined;
  return "wellKnown" in type ? wellKnownType(type.wellKnown) : loadSchema(schema).type(type.local);
}
