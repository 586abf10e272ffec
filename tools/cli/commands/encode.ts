import { Option } from "commander";
import { fromJsonString } from "../../../renderers/json/from-json-string.js";
import type { FromJsonOptions } from "../../../renderers/json/read/reading.js";
import { toHex } from "../../../src/bytes/hex.js";
import { encode } from "../../../src/encode.js";
import { SborError } from "../../../src/error.js";
import type { Dialect } from "../../../src/kinds.js";
import type { Network } from "../../../src/scalars/network.js";
import { attempt, succeeds } from "../../input/attempt.js";
import { type RawInput, readJsonText } from "../../input/read-input.js";
import { convertLines, HINT_LENGTH, linesHint } from "../bulk.js";
import {
  addBulkFlags,
  addLimitFlags,
  addTypeFlags,
  type BulkFlags,
  DEFAULT_NETWORK,
  dialectOption,
  limitsOf,
  networkOption,
  outOption,
  type TypeFlags,
} from "../flags.js";
import { openSource, readWhole } from "../io/source.js";
import { readType } from "../load.js";
import { refusalProblem, usageProblem } from "../problem.js";
import { addExamples, type Subcommand } from "./subcommand.js";

const modes = ["programmatic", "model", "natural"] as const;

interface Flags extends TypeFlags, BulkFlags {
  mode: (typeof modes)[number];
  network?: Network | "none";
  dialect?: Dialect;
  binary?: boolean;
}

export const encodeCommand: Subcommand<Flags> = {
  name: "encode",

  define(command) {
    command
      .summary("turn JSON back into a payload")
      .description("Turn JSON into a payload, and print its hex. Natural JSON needs a type.")
      .argument("[input]", "JSON: as a literal, a file, or - for standard input (the default)")
      .addOption(new Option("-m, --mode <mode>", "the form of the JSON").choices(modes).default("programmatic"));
    addTypeFlags(command);
    command
      .addOption(networkOption(`${DEFAULT_NETWORK}; addresses of any other are refused`))
      .addOption(dialectOption("the dialect to write (default: scrypto)"))
      .addOption(new Option("-b, --binary", "write raw bytes in place of hex").conflicts("lines"))
      .addOption(outOption())
      // So that one list of flags serves both directions.
      .addOption(new Option("-c, --compact", "no effect: hex is always one line").hideHelp());
    addBulkFlags(command);
    addLimitFlags(command);
    addExamples(command, {
      "Programmatic JSON, as the Gateway gives it": `sbor encode '{"kind":"U8","value":"42"}'`,
      "Natural JSON, with its type": "sbor encode order.json -m natural -s order.schema",
      "A function's arguments, as a file of bytes":
        "sbor encode args.json -m natural -s dex.rpd -t swap.input --dialect manifest --binary > args.bin",
      "One value a line": "sbor encode events.jsonl --lines > events.txt",
    });
  },

  async run(session, [argument], flags) {
    if (flags.binary && session.stdout.isTerminal) {
      throw usageProblem("raw bytes would garble the terminal", "redirect them to a file, or leave out --binary");
    }
    const { mode, dialect, network = DEFAULT_NETWORK } = flags;
    const type = await readType(session, flags);
    const options = { mode, type, dialect, network: network === "none" ? undefined : network, limits: limitsOf(flags) };
    const convert = (json: RawInput) => encode(fromJsonString(readJsonText(json, options), options), options);
    const convertLine = (line: string) => toHex(convert(line));

    const source = openSource(session, argument, "JSON");
    if (flags.lines) return convertLines(session, source, flags, convertLine);
    const content = await readWhole(source, options);
    const bytes = attempt(() => convert(content));
    if (bytes instanceof SborError) {
      throw refusalProblem(bytes, source.name, linesHint(content, convertLine) ?? modeHint(content, options, bytes));
    }
    await session.stdout.write(flags.binary ? bytes : `${toHex(bytes)}\n`);
  },
};

/** The commonest slip is JSON of another mode than the one given. */
function modeHint(content: RawInput, options: FromJsonOptions, { code, setting }: SborError): string | undefined {
  if (code === "LIMIT_EXCEEDED") return undefined;
  const reads = (mode: Flags["mode"]) =>
    succeeds(() => fromJsonString(readJsonText(content, options), { ...options, mode }));
  const fitting = content.length <= HINT_LENGTH && modes.find((mode) => mode !== options.mode && reads(mode));
  if (fitting) return `--mode ${fitting} reads this JSON`;
  if (code === "UNDETERMINED" && !options.type) return "--schema and --type give the type";
  if (setting?.name !== "mode") return undefined;
  return "JSON without kinds takes --mode natural and a type; for an API response, see `sbor decode --help`";
}
