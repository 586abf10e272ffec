import type { Command } from "commander";
import type { OutFlags } from "../flags.js";
import type { Session } from "../session.js";

export type Arguments = readonly (string | undefined)[];

export interface Subcommand<Flags> {
  readonly name: string;
  /** Declares the description, the arguments, the flags and the examples. */
  define(command: Command): void;
  run(session: Session, args: Arguments, flags: Flags): Promise<void>;
}

/** Makes a command obey `--out`. A run that fails leaves the file as it was, unless it was told to keep going. */
export function withOut<Flags>({ name, define, run }: Subcommand<Flags>): Subcommand<Flags & OutFlags> {
  return {
    name,
    define,
    run(session, args, flags) {
      const { out = "-", keepGoing = false } = flags;
      if (out === "-") return run(session, args, flags);
      return session.writingTo(out, async () => {
        await run(session, args, flags);
        return session.exitCode === 0 || keepGoing;
      });
    },
  };
}

/** Ends a command's help with examples, each under a line that says what it does. */
export function addExamples(command: Command, examples: Record<string, string>): void {
  const entries = Object.entries(examples).map(([purpose, line]) => `  # ${purpose}\n  $ ${line}`);
  command.addHelpText("after", `\nExamples:\n${entries.join("\n\n")}`);
}

export const PAYLOAD_ARGUMENT =
  "hex, base64, raw bytes, a dump, Programmatic JSON or an API's response: as a literal, a file, an address or txid_ (with --gateway), or - for standard input";

export const SCHEMA_ARGUMENT =
  "a schema, an .rpd package or an API's response with either: as a file, hex, an address (with --gateway), or - for standard input";
