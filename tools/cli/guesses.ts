// What people try before they read the help, turned into what they meant.

import { existsSync } from "node:fs";
import { identify } from "../input/identify.js";
import { inputFormats } from "../input/read-input.js";
import { namesInput } from "./io/source.js";
import { usageProblem } from "./problem.js";

/** The flags that stand for a form of output, or `undefined` if the command has no such form. */
type Translation = (form: string) => string[] | undefined;

const asInput: Translation = (form) =>
  form !== "json" && inputFormats.some((format) => format === form) ? ["--input", form] : undefined;
const asReport: Translation = (form) => (form === "json" ? ["--json"] : form === "text" ? [] : undefined);
const asText: Translation = (form) => (form === "text" ? [] : asInput(form));
const generated = new Map([
  ["ts", []],
  ["typescript", []],
  ["json", ["--json-schema"]],
  ["json-schema", ["--json-schema"]],
  ["openapi", ["--openapi"]],
]);

const translations = new Map<string, Translation>([
  ["decode", (form) => (form === "json" ? [] : (asInput(form) ?? ["--mode", form]))],
  ["encode", (form) => (form === "json" || form === "hex" ? [] : form === "binary" ? ["--binary"] : ["--mode", form])],
  ["explain", asText],
  ["diff", asText],
  ["transaction", (form) => asReport(form) ?? asInput(form)],
  ["types", asReport],
  ["compare", asReport],
  ["generate", (form) => generated.get(form)],
]);

/** The arguments with a command in front, and with `--json` and `--format` in that command's own terms. */
export function asMeant(args: readonly string[], commands: readonly string[]): string[] {
  const [name, ...rest] = withCommand(args, commands);
  const translate = translations.get(name);
  if (!translate) return name === undefined ? [] : [name, ...rest];
  const notJson = /(?:^| )(?:--mode[ =]|-[a-z]*m ?)(text|manifest)(?: |$)/.exec(rest.join(" "))?.[1];
  if (notJson && rest.includes("--json")) throw usageProblem(`--mode ${notJson} is not JSON, so --json contradicts it`);
  const meant = [name];
  const takesSchema = name === "types" || name === "generate";
  for (let i = 0; i < rest.length; i++) {
    if (rest[i] === "--") return [...meant, ...rest.slice(i)];
    // Here the schema is the argument, where other commands have a flag for it.
    if (takesSchema && /^(?:-s|--schema)$/.test(rest[i]) && i + 1 < rest.length) continue;
    const isForm = rest[i] === "--format" || (/^(?:-m|--mode)$/.test(rest[i]) && isModeless(name, rest[i + 1]));
    const form = rest[i] === "--json" ? "json" : isForm ? rest[++i] : /^--format=(.*)/.exec(rest[i])?.[1];
    if (form === undefined) meant.push(rest[i] ?? "--format");
    else meant.push(...(translate(form.toLowerCase()) ?? refuseForm(name, form)));
  }
  return meant;
}

/** Whether `--mode` names a form of text that `decode` has, to a command that prints only its own. */
const isModeless = (command: string, form: string) =>
  ["explain", "diff", "transaction"].includes(command) && (form === "text" || form === "manifest");

function refuseForm(command: string, form: string): never {
  const refusal = `${command} does not print ${form}`;
  if (form === "manifest") throw usageProblem(`${refusal} text alone`, "`sbor decode --mode manifest` does");
  const isText = translations.get(command) === asText;
  throw usageProblem(refusal, isText ? "`sbor decode` prints JSON, and --mode chooses its form" : undefined);
}

function withCommand(args: readonly string[], commands: readonly string[]): readonly string[] {
  const [first, ...rest] = args;
  if (first === undefined || first === "help" || commands.includes(first)) return args;
  if (first === "tx" && !existsSync(first)) return ["transaction", ...rest];
  if (first === "inspect") {
    if (rest.length > 0) return [/^(?:-o|--out)/.test(rest[0]) ? "inspector" : "explain", ...rest];
    throw usageProblem(
      "there is no command 'inspect'",
      "`sbor explain FILE` shows what each byte means, and `sbor inspector` writes a page that does",
    );
  }
  const isFlag = /^-./.test(first);
  const isDecode = isFlag
    ? !args.some((arg) => commands.includes(arg) || ["-h", "--help", "-V", "--version"].includes(arg))
    : identify(first) !== undefined || namesInput(first);
  return isDecode ? ["decode", ...args] : args;
}
