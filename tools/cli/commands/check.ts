import { InvalidArgumentError, Option } from "commander";
import { type BlueprintCodecs, blueprintOf } from "../../../ledger/blueprints/index.js";
import { checkCalls } from "../../../ledger/manifest/check/check-manifest.js";
import type { ManifestKindOptions } from "../../../ledger/manifest/index.js";
import type { Package } from "../../../schema/files/package/package.js";
import { escapeInvisible, plural, quote } from "../../../src/error.js";
import type { Network } from "../../../src/scalars/network.js";
import { blueprintsByAddress } from "../../input/package-blueprints.js";
import { readWholeText } from "../../input/read-input.js";
import { isPackage } from "../../input/type-file.js";
import {
  addLimitFlags,
  collect,
  gatewayOption,
  limitsOf,
  networkOption,
  schemaOption,
  type TypeFlags,
} from "../flags.js";
import { openSource, readWhole } from "../io/source.js";
import { blaming, concerning, REFUSED, usageProblem } from "../problem.js";
import { gatewayOf } from "../read/gateway.js";
import { readGivenTypes } from "../read/type-files.js";
import { excerptOf } from "../show/excerpt.js";
import { addExamples, type Subcommand } from "./subcommand.js";

interface Flags extends TypeFlags, Pick<ManifestKindOptions, "kind"> {
  network?: Network | "none";
  at?: string[];
  json?: boolean;
}

function parsePlacement(text: string, earlier?: string[]): string[] {
  if (/^\w+=\w+$/.test(text)) return collect(text, earlier);
  throw new InvalidArgumentError("Expected an address, = and a blueprint's name");
}

export const checkCommand: Subcommand<Flags> = {
  name: "check",

  define(command) {
    command
      .summary("find the mistakes in a manifest")
      .description("Check a manifest by the engine's static rules, and each call against its blueprint.")
      .argument("[manifest]", "its text: as a literal, a file, or - for standard input (the default)")
      .addOption(networkOption("that of the first address"))
      .addOption(
        new Option("--kind <kind>", "what it must be fit for (default: whichever it needs)").choices([
          "v1",
          "v2",
          "subintent",
        ]),
      )
      .addOption(schemaOption())
      .option("--at <address=name>", "the blueprint of --schema that is at an address; may be repeated", parsePlacement)
      .addOption(gatewayOption())
      .option("--json", "print the problems as a list");
    addLimitFlags(command);
    addExamples(command, {
      "The rules, and the calls of native blueprints": "sbor check transfer.rtm",
      "A call of your own blueprint too": "sbor check swap.rtm -s dex.rpd --at component_rdx1…=Pool",
      "Every call, with blueprints from the ledger": "sbor check swap.rtm --gateway https://gateway.example",
    });
  },

  async run(session, [argument], flags) {
    const packages = (await readGivenTypes(session, flags)).files.map(({ content }) => content).filter(isPackage);
    const options = {
      network: flags.network === "none" ? undefined : flags.network,
      kind: flags.kind,
      limits: limitsOf(flags),
    };
    const source = openSource(session, argument, "manifest text");
    const content = await readWhole(source, options);
    const text = concerning(source.name, () => readWholeText(content, "manifest text", options));
    const placed = placedBlueprints(packages, flags.at ?? []);
    const check = () => checkCalls(text, { ...options, blueprints: { ...blueprintsByAddress(packages), ...placed } });

    let result = check();
    const gateway = gatewayOf(flags);
    if (gateway) {
      for (const address of result.unknownAddresses)
        packages.push(await gateway.package(address).catch(blaming(address)));
      result = check();
    }
    const { problems, unknownAddresses } = result;
    if (problems.length > 0) session.exitCode = REFUSED;
    const lines = problems.map(({ line, column, message }) => {
      const heading = `${source.name ? `${source.name}:` : ""}${line}:${column}: ${message}`;
      return `${escapeInvisible(heading)}\n${excerptOf(text, line, column)}`;
    });
    const verdict = problems.length > 0 ? plural(problems.length, "problem") : "No problem found";
    await session.stdout.write(flags.json ? session.jsonDocument(problems) : `${lines.join("")}${verdict}.\n`);
    for (const address of unknownAddresses) {
      const hint = address === unknownAddresses.at(-1) ? "--gateway, or --schema with --at, gives it" : undefined;
      await session.warn(`calls of ${address} are not checked, as its blueprint is not known`, hint);
    }
  },
};

/** What `--at` says, which a file cannot: where its blueprints are. */
function placedBlueprints(packages: readonly Package[], placements: readonly string[]) {
  const placed = new Map<string, BlueprintCodecs[]>();
  for (const [address, name] of placements.map((placement) => placement.split("="))) {
    if (packages.length === 0) throw usageProblem("--at needs a package, from --schema");
    const [source = packages[0], other] = packages.filter(({ blueprints }) => blueprints?.has(name));
    if (other) throw usageProblem(`several packages have a blueprint ${quote(name)}`, "give only one of them");
    placed.set(address, [...(placed.get(address) ?? []), blueprintOf(source, name)]);
  }
  return Object.fromEntries(placed);
}
