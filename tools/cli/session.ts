import type { Readable } from "node:stream";
import { escapeLines, Output, type OutputStream } from "./io/output.js";
import { Problem, usageProblem } from "./problem.js";

/** All that the command knows of its process, so that tests can stand in for one. */
export interface Host {
  readonly stdin: Readable & { isTTY?: boolean };
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** The built inspector, which lies beside the built command. */
  readonly inspectorPage: URL | string;
}

/** One run of the command. */
export class Session {
  readonly host: Host;
  readonly stdout: Output;
  readonly stderr: Output;
  /** Set before a verdict is printed, so that it stands even if nobody reads the output to its end. */
  exitCode = 0;
  private hasReadStdin = false;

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

  warn(message: string): Promise<void> {
    return this.tell(new Problem(`warning: ${message}`).format());
  }

  report(problem: Problem): Promise<void> {
    this.exitCode = problem.exitCode;
    return this.tell(problem.format());
  }
}
