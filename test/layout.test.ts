// The floors of the source, and the direction of imports between them. docs/architecture.md describes both.

import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { root } from "./support/program.js";

const floors = ["src", "schema", "renderers", "codecs", "versioning", "ledger", "tools"];
const floorOf = (path) => floors.indexOf(path.split("/")[0]);

/** Each source file, with the source files that it imports, for their types too. */
const imports = new Map(
  floors
    .flatMap((floor) => readdirSync(join(root, floor), { recursive: true }).map((name) => `${floor}/${name}`))
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => path.endsWith(".ts"))
    .map((path) => [
      path,
      ts
        .preProcessFile(readFileSync(join(root, path), "utf8"))
        .importedFiles.filter(({ fileName }) => /^\..*\.js$/.test(fileName))
        .map(({ fileName }) => posix.join(posix.dirname(path), fileName).replace(/js$/, "ts")),
    ]),
);

it("a file imports only from its own floor and those below", () => {
  const upward = [...imports].flatMap(([path, targets]) =>
    targets.filter((to) => floorOf(to) < 0 || floorOf(to) > floorOf(path)).map((to) => `${path} → ${to}`),
  );
  expect(upward).toEqual([]);
});

it("no imports go in a circle", () => {
  const done = new Set();
  const circles = [];
  const visit = (path, way) => {
    if (way.includes(path)) circles.push([...way.slice(way.indexOf(path)), path].join(" → "));
    else if (!done.has(path)) for (const target of imports.get(path) ?? []) visit(target, [...way, path]);
    done.add(path);
  };
  for (const path of imports.keys()) visit(path, []);
  expect(circles).toEqual([]);
});
