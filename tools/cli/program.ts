import { Command } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { checkCommand } from "./commands/check.js";
import { compareCommand } from "./commands/compare.js";
import { decodeCommand } from "./commands/decode.js";
import { diffCommand } from "./commands/diff.js";
import { encodeCommand } from "./commands/encode.js";
import { explainCommand } from "./commands/explain.js";
import { generateCommand } from "./commands/generate.js";
import { inspectorCommand } from "./commands/inspector.js";
import { sampleCommand } from "./commands/sample.js";
import { withOut } from "./commands/subcommand.js";
import { transactionCommand } from "./commands/transaction.js";
import { typesCommand } from "./commands/types.js";
import type { Session } from "./session.js";

const footer = `
Examples:
  $ sbor 5c2102072a0c026869
  $ sbor decode event.hex --schema dex.rpd --mode plain
  $ sbor transaction details.json --schema dex.rpd
  $ sbor explain broken.bin
  $ sbor compare released.rpd build.rpd

With no command, the input is decoded. Run \`sbor <command> --help\` for a command's flags.
Exit codes: 0 success; 1 input refused, a difference, or a breaking change; 2 wrong usage.`;

/** Defines every command and flag. A program that is only looked at, and never run, needs no session. */
export function createProgram(session?: Session): Command {
  const program = new Command("sbor")
    .description("Read, write and compare SBOR, the Radix ledger's binary format.")
    .version(manifest.version, "-V, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .helpCommand("help [command]", "print a command's help")
    .showHelpAfterError("hint: add --help for examples")
    .addHelpText("after", footer);
  const commands = [
    withOut(decodeCommand),
    withOut(encodeCommand),
    withOut(transactionCommand),
    checkCommand,
    explainCommand,
    diffCommand,
    typesCommand,
    compareCommand,
    withOut(generateCommand),
    withOut(sampleCommand),
    inspectorCommand,
  ];
  for (const { name, define, run } of commands) {
    const command = program.command(name);
    define(command);
    if (session) command.action(() => run(session, command.args, command.opts()));
  }
  return program;
}
