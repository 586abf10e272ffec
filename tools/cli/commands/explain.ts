import { explainLines } from "../../../renderers/debug/explain.js";
import { addLimitFlags, addPayloadFlags, type PayloadFlags } from "../flags.js";
import { REFUSED, refusalProblem } from "../problem.js";
import { PayloadReader } from "../read/payload-reader.js";
import { addExamples, PAYLOAD_ARGUMENT, type Subcommand } from "./subcommand.js";

export const explainCommand: Subcommand<PayloadFlags> = {
  name: "explain",

  define(command) {
    command
      .summary("show what each byte of a payload means")
      .description(
        "Show offsets, bytes and their meaning side by side. A fault is marked at its byte, with exit code 1.",
      )
      .argument("[input]", `${PAYLOAD_ARGUMENT} (the default)`);
    addPayloadFlags(command);
    addLimitFlags(command);
    addExamples(command, {
      "Where a broken payload goes wrong": "sbor explain 5c2102072a0c0568",
      "Why a payload does not fit its type": "sbor explain event.hex -s dex.rpd -t SwapEvent",
      "One value of a Gateway response": "sbor explain response.json --path 'entries[0].value'",
    });
  },

  async run(session, [argument], flags) {
    const reader = await PayloadReader.create(session, { ...flags, allowsCut: true });
    const opened = await reader.open(argument);
    const { bytes, name, ...options } = await reader.readOne(opened);
    const { lines, error } = explainLines(bytes, { ...options, color: session.color });
    // The bytes before a cut may happen to be a whole payload.
    const isCut = opened.found.format !== "json" && opened.found.warning;
    if (error || isCut) session.exitCode = REFUSED;
    await session.stdout.writeLines(lines);
    // A terminal has just shown the fault in its place.
    if (error && !session.stdout.isTerminal) await session.report(refusalProblem(error, name));
  },
};
