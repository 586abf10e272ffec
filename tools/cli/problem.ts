// What goes wrong, in the form in which a user is told: one line, and maybe a hint.

import { getSystemErrorMap } from "node:util";
import { type ErrorCode, escapeInvisible, SborError } from "../../src/error.js";
import { dialectNamed } from "../../src/kinds.js";

export const REFUSED = 1;
export const WRONG_USAGE = 2;

export class Problem extends Error {
  readonly hint: string | undefined;
  readonly exitCode: number;

  constructor(message: string, hint?: string, exitCode = REFUSED) {
    super(message);
    this.hint = hint;
    this.exitCode = exitCode;
  }

  format(): string {
    return `sbor: ${escapeInvisible(this.message)}\n${this.hint ? `hint: ${this.hint}\n` : ""}`;
  }
}

export function usageProblem(message: string, hint = "add --help for examples"): Problem {
  return new Problem(message, hint, WRONG_USAGE);
}

/** A failure to read or write, without the code and the system call that Node puts around it. */
export function systemProblem(action: string, error: unknown): Problem {
  const { code, errno, message } = error as NodeJS.ErrnoException;
  const reason = code === "EISDIR" ? "it is a directory" : (getSystemErrorMap().get(errno ?? 0)?.[1] ?? message);
  return new Problem(`cannot ${action}: ${reason}`);
}

/** The library speaks of its options; these say the same in the command's terms. */
const hints: Partial<Record<ErrorCode, string>> = {
  WRONG_NETWORK: "--network chooses the network",
  DEPTH_EXCEEDED: "--max-depth raises the limit",
  UNKNOWN_TYPE: "`sbor types SCHEMA` lists what can be named",
};

function hintFor({ code, reason }: SborError): string | undefined {
  if (code === "UNKNOWN_KIND") {
    const name = /"(\w+)"/.exec(reason)?.[1];
    const home = ["scrypto", "manifest"].find((dialect) => dialectNamed(dialect).byName.has(name));
    return home && `--dialect ${home} has this kind`;
  }
  if (reason.includes("choose the input format")) return "give --input binary or --input json";
  if (/like Natural JSON|a value with a kind/.test(reason)) return "`sbor encode --mode` reads Model and Natural JSON";
  if (code !== "LIMIT_EXCEEDED") return hints[code];
  const flags = reason.match(/max[A-Z]\w+/g)?.map((name) => `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`);
  return flags && `${flags.join(" or ")} raises the limit`;
}

/** `subject` is the file, line or JSON path that was refused. */
export function refusalProblem(error: SborError, subject?: string, hint = hintFor(error)): Problem {
  const exitCode = error.code === "INVALID_OPTION" ? WRONG_USAGE : REFUSED;
  return new Problem(subject ? `${subject}: ${error.message}` : error.message, hint, exitCode);
}

/** Runs an action, and names what it was working on if it refuses. */
export function concerning<Result>(subject: string | undefined, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof SborError ? refusalProblem(error, subject) : error;
  }
}
