import { CommanderError } from "commander";
import { SborError } from "../../src/error.js";
import { asMeant } from "./guesses.js";
import { ClosedPipe, escapeLines } from "./io/output.js";
import { Problem, refusalProblem, WRONG_USAGE } from "./problem.js";
import { createProgram } from "./program.js";
import { type Host, Session } from "./session.js";

/** Runs the command with the arguments after `sbor`, and gives its exit code. It never throws. */
export async function run(args: readonly string[], host: Host): Promise<number> {
  const session = new Session(host);
  try {
    await parse(args, session);
  } catch (error) {
    if (!(error instanceof ClosedPipe)) await session.report(asProblem(error));
  }
  return session.exitCode;
}

/** Commander writes its help and complaints as it goes; they are held, to be written with the same care as results. */
async function parse(args: readonly string[], session: Session): Promise<void> {
  let help = "";
  let complaint = "";
  const program = createProgram(session);
  for (const command of [program, ...program.commands]) {
    command.exitOverride().configureOutput({
      writeOut: (text) => (help += text),
      writeErr: (text) => (complaint += text),
      outputError: (text, write) => write(text.replace(/^error:/, "sbor:")),
    });
  }
  try {
    await program.parseAsync(
      asMeant(
        args,
        program.commands.map((command) => command.name()),
      ),
      { from: "user" },
    );
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return session.stdout.write(help);
    session.exitCode = WRONG_USAGE;
    await session.tell(escapeLines(complaint));
  }
}

function asProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  if (error instanceof SborError) return refusalProblem(error);
  return new Problem(`internal error: ${error}`, "this is a bug in sbor-ts; please report it with the input");
}
