import { Option } from "commander";
import { outcomeOf } from "../../../codecs/outcome.js";
import { isManifestText } from "../../../ledger/manifest/detect.js";
import { fromManifestText, parseManifest } from "../../../ledger/manifest/index.js";
import { peekTransaction, transactionType } from "../../../ledger/transactions/index.js";
import { fromJson } from "../../../renderers/json/from-json.js";
import { fromJsonString } from "../../../renderers/json/from-json-string.js";
import { check } from "../../../schema/annotate.js";
import type { Type } from "../../../schema/type.js";
import { encode } from "../../../src/encode.js";
import type { SborError } from "../../../src/error.js";
import type { Dialect } from "../../../src/kinds.js";
import { type LimitOptions, resolveLimits } from "../../../src/limits.js";
import { type Network, networkId } from "../../../src/scalars/network.js";
import { quotedManifestAdvice, readJsonText, readWholeText } from "../../input/read-input.js";
import { schemaOffers } from "../../input/type-choices.js";
import { convertLines, HINT_LENGTH, linesHint } from "../bulk.js";
import {
  addBulkFlags,
  addLimitFlags,
  addTypeFlags,
  type BulkFlags,
  DEFAULT_NETWORK,
  dialectOption,
  jsonModes,
  limitsOf,
  networkOption,
  outOption,
  type TypeFlags,
} from "../flags.js";
import { openSource, readWhole, type Source } from "../io/source.js";
import { concerning, refusalProblem, usageProblem } from "../problem.js";
import { makeLineParser } from "../read/line-parser.js";
import { onlyFit, readGivenTypes, typeNeeded } from "../read/type-files.js";
import { excerptOf } from "../show/excerpt.js";
import type { Warn } from "../show/render.js";
import { addExamples, type Subcommand } from "./subcommand.js";

const modes = [...jsonModes, "manifest"] as const;

interface Flags extends TypeFlags, BulkFlags {
  mode: (typeof modes)[number];
  network?: Network | "none";
  dialect?: Dialect;
  binary?: boolean;
}

interface Options extends LimitOptions {
  mode: Flags["mode"];
  type: Type | undefined;
  dialect: Dialect | undefined;
  network: Network | undefined;
  /** No flag named the network, so it is only the likeliest. */
  isAssumed: boolean;
  /** A faster parser, for many lines of JSON that states its kinds. */
  parseLine: ((line: string) => unknown) | undefined;
}

export const encodeCommand: Subcommand<Flags> = {
  name: "encode",

  define(command) {
    command
      .summary("turn JSON or manifest text into a payload")
      .description("Turn JSON or manifest text into a payload, and print its hex. Natural and plain JSON need a type.")
      .argument("[input]", "the text: as a literal, a file, or - for standard input (the default)")
      .addOption(new Option("-m, --mode <mode>", "the form of the text").choices(modes).default("programmatic"));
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
      "Plain JSON, with its type": "sbor encode order.json -m plain -s order.schema",
      "A manifest's instructions": "sbor encode transfer.rtm -m manifest -n stokenet",
      "A function's arguments, as a file of bytes":
        "sbor encode args.json -m natural -s dex.rpd -t swap.input --dialect manifest --binary -o args.bin",
      "One value a line": "sbor encode events.jsonl --lines -o events.txt",
    });
  },

  async run(session, [argument], flags) {
    const { mode, dialect } = flags;
    if (flags.binary && session.stdout.isTerminal) {
      throw usageProblem("raw bytes would garble the terminal", "give --out a file, or leave out --binary");
    }
    if (mode === "manifest" && dialect && dialect !== mode)
      throw usageProblem("manifest text is of the manifest dialect");
    const types = await readGivenTypes(session, flags);
    const { network = types.network ?? DEFAULT_NETWORK } = flags;
    const hasKinds = mode === "programmatic" || mode === "model";
    const options: Options = {
      mode,
      type: types.type,
      dialect: dialect ?? (types.type === transactionType ? "manifest" : undefined),
      network: network === "none" ? undefined : network,
      isAssumed: flags.network === undefined,
      parseLine: flags.lines && hasKinds ? makeLineParser(resolveLimits(limitsOf(flags))) : undefined,
      limits: limitsOf(flags),
    };
    const lacksType = !types.type && types.files.length > 0;
    const convertLine = (line: string, warn: Warn) => toHex(convert(textOf(line, options), options, warn));

    const source = openSource(session, argument, mode === "manifest" ? "manifest text" : "JSON");
    const text = flags.lines ? undefined : await readText(source, options);
    // Each type that is tried reads the text again.
    if (lacksType && (text === undefined || text.length > HINT_LENGTH)) {
      throw typeNeeded(types.files, "the schema has no root, so --type must name a type");
    }
    if (text === undefined) return convertLines(session, source, flags, convertLine);
    if (lacksType) {
      const fits = ({ type }: { type: Type }) => type.kind !== "Any" && reads(text, { ...options, type });
      options.type = await onlyFit(session, schemaOffers(types.files).filter(fits), types, source.name);
    }

    const warnings: string[] = [];
    const { value: bytes, error } = outcomeOf(() => convert(text, options, (message) => warnings.push(message)));
    if (error) {
      // The first line of a manifest may well be one by itself.
      const ofLines = isManifestText(text) ? undefined : linesHint(text, convertLine);
      const problem = refusalProblem(error, source.name, ofLines ?? modeHint(text, options, error));
      if (error.line && error.column) problem.excerpt = excerptOf(text, error.line, error.column);
      throw problem;
    }
    for (const warning of warnings) await session.warn(warning);
    await session.stdout.write(flags.binary ? bytes : `${toHex(bytes)}\n`);
  },
};

/** Node's own is several times as fast as the library's. */
const toHex = (bytes: Uint8Array) => Buffer.from(bytes).toString("hex");

const textOf = (content: Parameters<typeof readJsonText>[0], options: Options) =>
  options.mode === "manifest" ? readWholeText(content, "manifest text", options) : readJsonText(content, options);

/** A function of its own, so that the file's bytes are freed before its text is parsed. */
async function readText(source: Source, options: Options): Promise<string> {
  const content = await readWhole(source, options);
  return concerning(source.name, () => textOf(content, options));
}

function convert(text: string, options: Options, warn: Warn): Uint8Array {
  const { mode, type, dialect, network, limits } = options;
  if (mode === "manifest") {
    const bytes = encode(readManifest(text, options, warn), { limits });
    if (type) check(bytes, type, { limits });
    return bytes;
  }
  const read = (from: Network | undefined) => {
    const settings = { mode, type, dialect, network: from, limits };
    return options.parseLine ? fromJson(options.parseLine(text), settings) : fromJsonString(text, settings);
  };
  const { value: payload, error } = outcomeOf(() => read(network));
  if (!error) return encode(payload, { limits });
  if (error.code !== "WRONG_NETWORK" || !options.isAssumed) throw error;
  // A package that is deployed on a test network also describes the payloads of mainnet.
  if (error.setting?.value === networkId(DEFAULT_NETWORK)) {
    return encode(read(DEFAULT_NETWORK), { limits });
  }
  if (dialect !== "manifest") throw error;
  // `decode` gives a transaction the addresses of its header's network, and they must come back without a flag.
  const bytes = encode(read(undefined), { limits });
  const stated = peekTransaction(bytes, { limits })?.network;
  if (stated === undefined) throw error;
  read(stated);
  return bytes;
}

function readManifest(text: string, { network, limits }: Options, warn: Warn) {
  if (!isManifestText(text)) {
    const payload = fromManifestText(text, { network, limits });
    const advice = payload.value.kind === "String" && quotedManifestAdvice(text);
    if (advice) warn(`these bytes are one String, and no instructions; ${advice}`);
    return payload;
  }
  const { instructions, children, preallocatedAddresses } = parseManifest(text, { network, limits });
  const apart = children.length > 0 ? "USE_CHILD" : preallocatedAddresses.length > 0 && "USE_PREALLOCATED_ADDRESS";
  if (apart) warn(`${apart} is not in these bytes: a transaction holds it apart from the instructions`);
  return instructions;
}

const reads = (text: string, options: Options) => outcomeOf(() => convert(text, options, () => {})).ok;

/** The commonest slip is text of another mode than the one given. */
function modeHint(text: string, options: Options, { code, setting }: SborError): string | undefined {
  if (code === "LIMIT_EXCEEDED") return undefined;
  if (options.mode !== "manifest" && code === "INVALID_JSON" && isManifestText(text)) {
    return "--mode manifest reads manifest text";
  }
  const advice = options.mode === "manifest" && quotedManifestAdvice(text);
  if (advice) return advice;
  const fitting =
    text.length <= HINT_LENGTH && modes.find((mode) => mode !== options.mode && reads(text, { ...options, mode }));
  if (fitting) return `--mode ${fitting} reads this ${fitting === "manifest" ? "text" : "JSON"}`;
  if (code === "UNDETERMINED" && !options.type) return "--schema and --type give the type";
  if (setting?.name !== "mode") return undefined;
  return "JSON without kinds takes --mode natural or plain, and a type; for an API response, see `sbor decode --help`";
}
