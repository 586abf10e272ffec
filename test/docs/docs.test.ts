// The code in the manual is tested. docs/architecture.md has the conventions.

import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";
import ts from "typescript";
import { beforeAll, describe, expect, it } from "vitest";
import { bundle, entryPoints, root, scratchFolder } from "../support/program.js";
import { slow } from "../support/slow.js";
import { asserting } from "./asserting.js";

const scratch = scratchFolder();
// A page imports the examples as if its code stood beside it.
symlinkSync(join(root, "docs/examples"), join(scratch, "examples"), "junction");
const filesIn = (folder, extension) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith(extension))
    .map((name) => `${folder}/${name}`);
const pages = ["README.md", ...filesIn("docs", ".md")];
const examples = [".ts", ".tsx"].flatMap((extension) => filesIn("docs/examples", extension));
const read = (path) => readFileSync(join(root, path), "utf8");

/** A page's TypeScript has JSX in it if any of its blocks is marked `tsx`. */
const extensionOf = (page) => (/^```tsx/m.test(read(page)) ? "tsx" : "ts");

function blocksOf(page, info) {
  return [...read(page).matchAll(/^```(.*)\n([\s\S]*?)^```$/gm)]
    .filter((match) => match[1].replace(/^tsx/, "ts") === info)
    .map((match) => match[2]);
}

function scratchFile(name, text) {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

function runProgram(path) {
  const program = bundle(path, join(scratch, `${basename(path)}.mjs`));
  return execFileSync(process.execPath, [program], { cwd: root, encoding: "utf8", stdio: "pipe" });
}

it.runIf(slow)("all TypeScript in the manual and the examples compiles under strict", () => {
  const modules = pages.flatMap((page) =>
    [blocksOf(page, "ts").join("\n"), ...blocksOf(page, "ts compile-only")].map((code, i) =>
      scratchFile(`${basename(page)}.${i}.${extensionOf(page)}`, `${code}\nexport {};`),
    ),
  );
  const program = ts.createProgram([...modules, ...examples.map((path) => join(root, path))], {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    jsx: ts.JsxEmit.ReactJSX,
    types: ["node"],
    paths: Object.fromEntries(Object.entries(entryPoints).map(([name, path]) => [name, [path]])),
  });
  const ours = program.getRootFileNames().map((name) => program.getSourceFile(name));
  const problems = ours.flatMap((file) => [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]);
  expect(ts.formatDiagnostics(problems, ts.createCompilerHost({}))).toBe("");
});

it.runIf(slow).each(examples)("%s runs", (path) => {
  expect(runProgram(join(root, path))).not.toBe("");
});

it.runIf(slow).each(pages.filter((page) => blocksOf(page, "ts").length > 0))(
  "the code of %s gives what it says",
  (page) => {
    const code = asserting(blocksOf(page, "ts").join("\n"));
    const path = scratchFile(`${basename(page)}.run.${extensionOf(page)}`, code);
    expect(() => runProgram(path)).not.toThrow();
  },
);

describe.runIf(slow && process.platform !== "win32")("the commands", () => {
  beforeAll(() => {
    const command = bundle(join(root, "tools/cli/sbor.ts"), join(scratch, "sbor.mjs"));
    writeFileSync(join(scratch, "sbor"), `#!/bin/sh\nexec "${process.execPath}" "${command}" "$@"\n`, { mode: 0o755 });
  });

  const sessions = pages.flatMap((page) =>
    blocksOf(page, "console").flatMap((block) =>
      block
        .split(/^\$ /m)
        .slice(1)
        .map((text) => [page, text]),
    ),
  );
  it.each(sessions.map(([page, text]) => [page, ...text.replaceAll("\\\n", "").split(/\n(.*)/s)]))(
    "of %s print what they show: %s",
    (_, line, shown) => {
      const env = { ...process.env, PATH: scratch + delimiter + process.env.PATH };
      const { stdout } = spawnSync("sh", ["-c", `exec 2>&1; ${line}`], { cwd: root, env, encoding: "utf8" });
      const lines = shown.trimEnd().split("\n");
      const pattern = lines
        .map((text) => (text.trim() === "…" ? "[\\s\\S]*" : text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")))
        .join("\n");
      expect(stdout.trimEnd()).toMatch(new RegExp(`^${pattern}$`));
    },
  );
});

it.each(pages)("the links of %s lead somewhere", (page) => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .trim()
      .replaceAll(" ", "-");
  const prose = read(page).replace(/^```[\s\S]*?^```$|`[^`\n]*`/gm, "");
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return (
      !existsSync(join(root, target)) ||
      (anchor &&
        !read(target)
          .match(/^#+ .*/gm)
          .map(anchorOf)
          .includes(anchor))
    );
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
