import { existsSync } from "node:fs";
import { Option } from "commander";
import { identify } from "../../input/identify.js";
import { convertLines } from "../bulk.js";
import { addBulkFlags, addLimitFlags, addPayloadFlags, collect, outOption, wideIntegersOption } from "../flags.js";
import { openSource } from "../io/source.js";
import { Problem, usageProblem } from "../problem.js";
import { PayloadReader } from "../read/payload-reader.js";
import type { Session } from "../session.js";
import { type DecodeFlags, Decoder } from "../show/decoder.js";
import { modes } from "../show/render.js";
import { ResultList } from "../show/result-list.js";
import { type Arguments, addExamples, PAYLOAD_ARGUMENT, type Subcommand } from "./subcommand.js";

export const decodeCommand: Subcommand<DecodeFlags> = {
  name: "decode",

  define(command) {
    command
      .summary("show a payload, or each value of a response, as JSON or text")
      .description(
        "Show a payload as JSON, Rust-like text or manifest text. Given a whole API response, show each value in it.",
      )
      .argument("[input...]", `${PAYLOAD_ARGUMENT} (the default)`)
      .addOption(new Option("-m, --mode <mode>", "the form of the output").choices(modes).default("programmatic"))
      .option("-c, --compact", "print one line, with no indentation")
      .addOption(wideIntegersOption())
      .addOption(outOption());
    addPayloadFlags(command);
    command
      .option("--events", "list only a response's events, with their names and emitters")
      .option("--event <name>", "the same, for the events of this name; may be repeated", collect);
    addBulkFlags(command);
    addLimitFlags(command);
    addExamples(command, {
      "Any payload, with no schema": "sbor decode 5c2102072a0c026869",
      "An event, with the names from its package": "sbor decode event.hex -s dex.rpd -t SwapEvent -m plain",
      "An entity's metadata": "sbor decode 5c2200010c03585244 -t MetadataValue -m text",
      "Every value in a Gateway response": "sbor decode response.json -m text",
      "The swaps in a page of transactions": "sbor decode page.json -s dex.rpd --event SwapEvent -m plain",
      "A transaction's manifest": "sbor decode transaction.bin -m manifest",
      "Millions of events, one a line": "sbor decode events.txt --lines -s dex.rpd -t SwapEvent -o events.jsonl",
    });
  },

  async run(session, given, flags) {
    const args = rejoined(given);
    if (flags.wideIntegers && flags.mode !== "natural") throw usageProblem("--wide-integers needs --mode natural");
    if (flags.lines && flags.input === "binary") throw usageProblem("raw bytes have no lines; give hex or base64");
    const reader = await PayloadReader.create(session, flags);
    const decoder = new Decoder(session, reader, { ...flags, compact: flags.compact || flags.lines });
    if (flags.lines) {
      for (const argument of args.length > 0 ? args : ["-"]) {
        if (flags.gateway && argument && identify(argument))
          throw usageProblem("--lines fetches only what --schema names");
        const source = openSource(session, argument, "a payload", flags.input);
        await convertLines(session, source, flags, (line, warn) => decoder.decodeLine(line, warn));
        if (session.exitCode !== 0 && !flags.keepGoing) break;
      }
    } else if (args.length > 1) {
      await decodeEach(session, decoder, args, flags);
    } else {
      const text = await decoder.decode(args[0]);
      if (text?.some(Boolean)) await session.stdout.writeAll([...text, "\n"]);
    }
  },
};

/** Bytes that were pasted without quotes, as in `5c 07 2a` or `[92, 7, 42]`, come as an argument each. */
function rejoined(args: Arguments): Arguments {
  const isByte = (word = "") => /^\[?(?:0x)?[\da-f]{0,3}[,\]]?$/i.test(word) && word !== "" && !existsSync(word);
  return args.length > 1 && args.every(isByte) ? [args.join(" ")] : args;
}

/** Each input under its name. One that is refused does not stop the others. */
async function decodeEach(session: Session, decoder: Decoder, args: Arguments, flags: DecodeFlags) {
  const results = new ResultList(flags, "{}");
  let hasText = false;
  for (const argument of new Set(args)) {
    const text = await decoder.decode(argument).catch(async (error) => {
      if (!(error instanceof Problem)) throw error;
      // A message names a file, but not content that stood in its place.
      if (!error.message.includes(`${argument}: `) && !existsSync(`${argument}`)) {
        error.message = `input ${args.indexOf(argument) + 1}: ${error.message}`;
      }
      await session.report(error);
    });
    if (!text) continue;
    hasText = true;
    await session.stdout.writeAll(results.add(results.isJson ? { label: argument, text } : { note: argument, text }));
  }
  if (hasText) await session.stdout.write(`${results.end()}\n`);
}
