import type { Readable } from "node:stream";
import { escapeInvisible } from "../../src/error.js";
import { isSameFile, replaceFile } from "./io/out-file.js";
import { escapeLines, Output, type OutputStream } from "./io/output.js";
import { Problem, usageProblem } from "./problem.js";

/** All that the command knows of its process, so that tests can stand in for one. */
export interface Host {
  readonly stdin: Readable & { isTTY?: boolean; fd?: number };
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** The built inspector, which lies beside the built command. */
  readonly inspectorPage: URL | string;
}

/** One run of the command. */
export class Session {
  readonly host: Host;
  /** Where results go: standard output, or the file of `--out`. */
  stdout: Output;
  readonly stderr: Output;
  /** Set before a verdict is printed, so that it stands even if nobody reads the output to its end. */
  exitCode = 0;
  private hasReadStdin = false;
  private outPath: string | undefined;

  constructor(host: Host) {
    this.host = host;
    this.stdout = new Output(host.stdout);
    this.stderr = new Output(host.stderr);
  }

  /** Whether results may be coloured. */
  get color(): boolean {
    const { NO_COLOR, TERM } = this.host.env;
    return this.stdout.isTerminal && !NO_COLOR && TERM !== "dumb";
  }

  /** `wanted` is what a user at a terminal is asked for, in place of a silent wait. */
  takeStdin(wanted: string): Readable {
    if (this.hasReadStdin) throw usageProblem("standard input can be read only once; give the rest as files");
    if (this.host.stdin.isTTY) throw usageProblem(`expected ${wanted}, as an argument, a file or piped input`);
    this.hasReadStdin = true;
    return this.host.stdin;
  }

  /** Sends an action's results to a file, which stays as it was unless the action gives true. */
  async writingTo(path: string, action: () => Promise<boolean>): Promise<void> {
    const { stdout } = this;
    this.outPath = path;
    const isWritten = await replaceFile(path, (output) => {
      this.stdout = output;
      return action();
    }).finally(() => {
      this.stdout = stdout;
    });
    if (!isWritten) await this.tell(new Problem(`nothing was written to ${path}`).format());
  }

  /** Every input passes here, by its path or its descriptor, before it is read. */
  protect(input: string | number | undefined, what: string): void {
    if (this.outPath === undefined || input === undefined || !isSameFile(this.outPath, input)) return;
    throw usageProblem(`--out would overwrite ${what}`, "give --out a file that is not read");
  }

  /** A pipe gets JSON exactly as it is. A terminal gets the same value with nothing that it would act on. */
  safeJson(json: string): string {
    return this.stdout.isTerminal ? escapeLines(json) : json;
  }

  /** A value as a whole document of indented JSON. */
  jsonDocument(value: unknown): string {
    return `${this.safeJson(JSON.stringify(value, null, 2))}\n`;
  }

  /** With standard error gone there is nobody left to tell, and the work can still go on. */
  async tell(text: string): Promise<void> {
    await this.stderr.write(text).catch(() => {});
  }

  warn(message: string, hint?: string): Promise<void> {
    return this.tell(new Problem(`warning: ${message}`, hint).format());
  }

  /** Points to something better, after a run that did what it was asked. */
  hint(text: string): Promise<void> {
    return this.tell(`hint: ${escapeInvisible(text)}\n`);
  }

  report(problem: Problem): Promise<void> {
    this.exitCode = Math.max(this.exitCode, problem.exitCode);
    return this.tell(problem.format());
  }
}
