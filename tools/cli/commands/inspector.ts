import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { systemProblem } from "../problem.js";
import { addExamples, type Subcommand } from "./subcommand.js";

const DEFAULT_FILE = "sbor-inspector.html";

export const inspectorCommand: Subcommand<{ out?: string }> = {
  name: "inspector",

  define(command) {
    command
      .summary("write out the inspector, a page that works offline")
      .description("Write out the inspector: one HTML file that shows any payload beside its bytes, and works offline.")
      .option("-o, --out <file>", `where to write it (default: standard output; on a terminal, ${DEFAULT_FILE})`);
    addExamples(command, { "Write it, then open the address that is printed": "sbor inspector --out inspector.html" });
  },

  async run(session, _, { out = session.stdout.isTerminal ? DEFAULT_FILE : "-" }) {
    const page = await readFile(session.host.inspectorPage).catch((error) => {
      throw systemProblem("read the inspector.html that is built beside the command", error);
    });
    if (out === "-") return session.stdout.write(page);
    await session.writingTo(out, () => session.stdout.write(page).then(() => true));
    await session.stdout.write(`${pathToFileURL(resolve(out))}\n`);
  },
};
