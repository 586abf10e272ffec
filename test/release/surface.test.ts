// What programs and scripts are written against. A line may be added to these snapshots (`npx vitest run -u`);
// one that changes or goes breaks a user.

import ts from "typescript";
import { expect, it } from "vitest";
import { shortNames } from "../../internal-names.js";
import { createProgram } from "../../tools/cli/program.js";
import { entryPoints, root } from "../support/program.js";

/** A program of the declarations that the entry points compile to. */
function declarationProgram() {
  const { config } = ts.readConfigFile(`${root}/tsconfig.json`, ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const emitting = { ...options, noEmit: false, declaration: true, emitDeclarationOnly: true };
  const emitted = new Map();
  ts.createProgram(Object.values(entryPoints), emitting).emit(undefined, (path, text) => emitted.set(path, text));

  const host = ts.createCompilerHost(options);
  host.fileExists = (path) => emitted.has(path);
  host.readFile = (path) => emitted.get(path) ?? ts.sys.readFile(path);
  return ts.createProgram([...emitted.keys()], options, host);
}

it("the exports have the released signatures", async () => {
  const program = declarationProgram();
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const print = (node) =>
    printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/^export (declare )?|^ *#?private.*\n/gm, "");
  const targetOf = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const entries = Object.entries(entryPoints).map(([name, path]) => {
    const file = program
      .getSourceFiles()
      .find(({ fileName }) => fileName === ts.sys.resolvePath(path).replaceAll("\\", "/").replace(/ts$/, "d.ts"));
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(file));
    const sorted = symbols.toSorted((a, b) => (a.name < b.name ? -1 : 1));
    return { name, sorted, declarations: sorted.flatMap((symbol) => targetOf(symbol).declarations.map(print)) };
  });
  const whole = entries.flatMap(({ declarations }) => declarations).join();
  const shortened = Object.keys(shortNames).filter((name) => new RegExp(`\\b${name}\\??[:(<]`).test(whole));
  expect(shortened, "public names that the build would shorten").toEqual([]);

  // The types of the native blueprints take 8,000 lines, and test/ledger/native holds them to the ledger's schemas.
  const sections = entries.flatMap(({ name, sorted, declarations }) => [
    `// ${name}`,
    ...(name === "sbor-ts/native" ? [sorted.map((symbol) => symbol.name).join("\n")] : declarations),
  ]);
  await expect(`${sections.join("\n\n")}\n`).toMatchFileSnapshot("stored/api.txt");
});

it("the command has the released arguments and flags", async () => {
  const describeOption = ({ flags, argChoices, defaultValue }) =>
    `  ${flags}${argChoices ? ` (${argChoices.join(" | ")})` : ""}${defaultValue === undefined ? "" : ` = ${defaultValue}`}`;
  const program = createProgram();
  const lines = [program, ...program.commands].flatMap((command) => [
    `${command.name()} ${command.usage()}`,
    ...command.options.map(describeOption),
  ]);
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot("stored/flags.txt");
});
