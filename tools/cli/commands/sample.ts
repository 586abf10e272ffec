import { InvalidArgumentError, Option } from "commander";
import { settingsOf } from "../../../codecs/core/payload.js";
import { definitionFor } from "../../../codecs/kinds/from.js";
import { toHex } from "../../../src/bytes/hex.js";
import type { Dialect } from "../../../src/kinds.js";
import type { Network } from "../../../src/scalars/network.js";
import { bytesOfTree, sampleTree } from "../../../versioning/testing/samples/sampler.js";
import {
  addLimitFlags,
  DEFAULT_NETWORK,
  dialectOption,
  gatewayOption,
  limitsOf,
  networkOption,
  outOption,
  type TypeFlags,
  typeOption,
  wideIntegersOption,
} from "../flags.js";
import { usageProblem } from "../problem.js";
import { readGivenTypes, typeNeeded } from "../read/type-files.js";
import { modes, type OutputFlags, render } from "../show/render.js";
import { addExamples, SCHEMA_ARGUMENT, type Subcommand } from "./subcommand.js";

interface Flags extends TypeFlags, Omit<OutputFlags, "mode"> {
  mode: OutputFlags["mode"] | "hex";
  network?: Network | "none";
  dialect?: Dialect;
  seed: number;
  count?: number;
}

function parseWholeNumber(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Expected a whole number of up to 15 digits");
}

export const sampleCommand: Subcommand<Flags> = {
  name: "sample",

  define(command) {
    command
      .summary("make up a valid value of a type")
      .description("Make up a valid value of a type, for a mock or to try a call. The same seed gives the same value.")
      .argument("[schema]", `${SCHEMA_ARGUMENT}; a well-known --type needs none`)
      .addOption(typeOption("the type, by name, path or index; by default the schema's root"))
      .addOption(
        new Option("-m, --mode <mode>", "the form of the output").choices([...modes, "hex"]).default("programmatic"),
      )
      .option("--seed <n>", "which value to make", parseWholeNumber, 1)
      .option("--count <n>", "print this many values, one a line, from the seeds that follow", parseWholeNumber)
      .option("-c, --compact", "print one line, with no indentation")
      .addOption(wideIntegersOption())
      .addOption(networkOption(`${DEFAULT_NETWORK}, unless the package names its own`))
      .addOption(dialectOption("the dialect of the value (default: scrypto, and manifest for that mode)"))
      .addOption(outOption())
      .addOption(gatewayOption());
    addLimitFlags(command);
    addExamples(command, {
      "An event, as plain JSON": "sbor sample dex.rpd -t SwapEvent -m plain",
      "A function's arguments, to edit and pass to `sbor encode`": "sbor sample dex.rpd -t swap.input -m manifest",
      "A hundred payloads, one a line": "sbor sample order.schema -m hex --count 100",
      "A well-known type": "sbor sample -t AccessRule -m text --seed 7",
    });
  },

  async run(session, [argument], flags) {
    const { mode, seed, count, dialect = mode === "manifest" ? mode : "scrypto" } = flags;
    if (flags.wideIntegers && mode !== "natural") throw usageProblem("--wide-integers needs --mode natural");
    if (mode === "manifest" && dialect !== mode) throw usageProblem("manifest text is of the manifest dialect");
    const schema = argument === undefined && flags.type !== undefined ? [] : [argument ?? "-"];
    const given = await readGivenTypes(session, { ...flags, schema });
    const { type } = given;
    if (!type) throw typeNeeded(given.files, "the schema has no root, so --type must name a type");
    const named = flags.network ?? given.network ?? DEFAULT_NETWORK;
    const options = { network: named === "none" ? undefined : named, limits: limitsOf(flags) };
    const settings = settingsOf({ ...options, dialect });
    const compact = flags.compact || count !== undefined;

    for (let i = 0; i < (count ?? 1); i++) {
      const bytes = bytesOfTree(sampleTree(definitionFor(type), seed + i, settings), settings);
      const text =
        mode === "hex"
          ? toHex(bytes)
          : render(session, { bytes, type, ...options }, { ...flags, mode, compact }, () => {});
      await session.stdout.write(`${text}\n`);
    }
  },
};
