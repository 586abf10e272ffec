import { Option } from "commander";
import { plural, SborError } from "../../../src/error.js";
import { attempt } from "../../input/attempt.js";
import { convertLines, linesHint } from "../bulk.js";
import { Decoder, modes, type OutputFlags } from "../decoder.js";
import {
  addBulkFlags,
  addLimitFlags,
  addPayloadFlags,
  type BulkFlags,
  outOption,
  type PayloadFlags,
  wideIntegersOption,
} from "../flags.js";
import { openSource, readWhole } from "../io/source.js";
import { PayloadReader } from "../load.js";
import { refusalProblem, usageProblem } from "../problem.js";
import { addExamples, PAYLOAD_ARGUMENT, type Subcommand } from "./subcommand.js";

type Flags = PayloadFlags & BulkFlags & OutputFlags;

export const decodeCommand: Subcommand<Flags> = {
  name: "decode",

  define(command) {
    command
      .summary("show a payload as JSON or text")
      .description("Show a payload as JSON or as Rust-like text. Given a whole API response, show each value in it.")
      .argument("[input]", `${PAYLOAD_ARGUMENT} (the default)`)
      .addOption(new Option("-m, --mode <mode>", "the form of the output").choices(modes).default("programmatic"))
      .option("-c, --compact", "print one line, with no indentation")
      .addOption(wideIntegersOption())
      .addOption(outOption());
    addPayloadFlags(command);
    addBulkFlags(command);
    addLimitFlags(command);
    addExamples(command, {
      "Any payload, with no schema": "sbor decode 5c2102072a0c026869",
      "An event, with the names from its package": "sbor decode event.hex -s dex.rpd -t SwapEvent -m natural",
      "An entity's metadata": "sbor decode 5c2200010c03585244 -t MetadataValue -m text",
      "Every value in a Gateway response": "sbor decode response.json -m natural",
      "Millions of events, one a line": "sbor decode events.txt --lines -s dex.rpd -t SwapEvent > events.jsonl",
    });
  },

  async run(session, [argument], flags) {
    if (flags.wideIntegers && flags.mode !== "natural") throw usageProblem("--wide-integers needs --mode natural");
    if (flags.lines && flags.input === "binary") throw usageProblem("raw bytes have no lines; give hex or base64");
    const reader = await PayloadReader.create(session, flags);
    const source = openSource(session, argument, "a payload", flags.input);
    const decoder = new Decoder(session, reader, { ...flags, compact: flags.compact || flags.lines });
    if (flags.lines) return convertLines(session, source, flags, (line, warn) => decoder.decodeLine(line, warn));
    const content = await readWhole(source, reader.options);
    const result = attempt(() => decoder.decode(content));
    if (result instanceof SborError) {
      const hint = linesHint(content, (line, warn) => decoder.decodeLine(line, warn));
      throw refusalProblem(result, source.name, hint);
    }
    const { text, warnings, refusals, untold } = result;
    for (const warning of warnings) await session.warn(warning);
    for (const refusal of refusals) {
      const isLastMisfit = refusal === refusals.at(-1) && refusal.code === "TYPE_MISMATCH";
      await session.report(refusalProblem(refusal, source.name, isLastMisfit ? "--path chooses values" : undefined));
    }
    if (untold > 0) await session.warn(`${plural(untold, "more message")} left out`);
    if (text !== undefined) await session.stdout.write(`${text}\n`);
  },
};
