// What goes wrong, in the form in which a user is told: one line, and maybe a hint.

import { getSystemErrorMap } from "node:util";
import { type ErrorCode, escapeInvisible, SborError, type Setting } from "../../src/error.js";
import { networkName } from "../../src/scalars/network.js";
import { CutShort } from "../input/notations/cut-short.js";

export const REFUSED = 1;
export const WRONG_USAGE = 2;

export class Problem extends Error {
  readonly hint: string | undefined;
  readonly exitCode: number;
  /** Lines of the input to show under the message, safe to print. */
  excerpt = "";

  constructor(message: string, hint?: string, exitCode = REFUSED) {
    super(message);
    this.hint = hint;
    this.exitCode = exitCode;
  }

  format(): string {
    return `sbor: ${escapeInvisible(this.message)}\n${this.excerpt}${this.hint ? `hint: ${escapeInvisible(this.hint)}\n` : ""}`;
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
const hintsBySetting: Record<string, (value: Setting["value"]) => string> = {
  dialect: (value) => (value ? `--dialect ${value} reads this` : "--dialect chooses the dialect"),
  format: () => "give --input binary or --input json",
  mode: (value) =>
    value === "manifest"
      ? "`sbor encode --mode manifest` reads it"
      : "`sbor encode --mode` reads Model, Natural and plain JSON",
  network: (value) =>
    typeof value === "number"
      ? `--network ${networkName(value).replace("network ", "")} reads this`
      : "--network chooses the network",
  type: () => "--schema and --type give the type",
};

const hintsByCode: Partial<Record<ErrorCode, string>> = {
  WRONG_NETWORK: "--network is not needed where the input names its own",
  MISSING_SCHEMA: "with --gateway URL, the address of a package or component fetches all of its types",
  UNKNOWN_TYPE: "`sbor types SCHEMA` lists what can be named",
};

function hintFor(error: SborError): string | undefined {
  if (error instanceof CutShort) return "`sbor explain` shows the fields up to the cut";
  const { code, setting } = error;
  if (!setting) return hintsByCode[code];
  const { name, value } = setting;
  if (name.startsWith("max")) return `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()} raises the limit`;
  return hintsBySetting[name]?.(value) ?? hintsByCode[code];
}

/** `subject` is the file, line or JSON path that was refused. */
export function refusalProblem(error: SborError, subject?: string, hint = hintFor(error)): Problem {
  const exitCode = error.code === "INVALID_OPTION" ? WRONG_USAGE : REFUSED;
  return new Problem(subject ? `${subject}: ${error.message}` : error.message, hint, exitCode);
}

/** Throws an error on, and if it is a refusal names what was being worked on. */
export function blaming(subject: string | undefined): (error: unknown) => never {
  return (error) => {
    throw error instanceof SborError ? refusalProblem(error, subject) : error;
  };
}

export function concerning<Result>(subject: string | undefined, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    return blaming(subject)(error);
  }
}
