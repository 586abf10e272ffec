// The flags that several commands share, each defined once, and what they turn into.

import { type Command, InvalidArgumentError, Option } from "commander";
import { outcomeOf } from "../../codecs/outcome.js";
import { connectGateway } from "../../ledger/responses/index.js";
import type { Dialect } from "../../src/kinds.js";
import { type Limits, resolveLimits } from "../../src/limits.js";
import { type Network, networkId } from "../../src/scalars/network.js";
import { type InputFormat, inputFormats } from "../input/read-input.js";
import { usageProblem } from "./problem.js";

export interface SourceFlags extends Limits {
  gateway?: string;
}

export interface TypeFlags extends SourceFlags {
  schema?: string[];
  type?: string;
}

export interface PayloadFlags extends TypeFlags {
  network?: Network | "none";
  input?: InputFormat;
  path?: string;
  dialect?: Dialect;
  /** No user's flag: `explain` sets it. */
  allowsCut?: boolean;
}

export interface BulkFlags {
  lines?: boolean;
  keepGoing?: boolean;
  header?: boolean;
}

export interface OutFlags extends BulkFlags {
  out?: string;
}

export const jsonModes = ["programmatic", "model", "natural", "plain"] as const;

export const DEFAULT_NETWORK = "mainnet";

/** A value that the library refuses is wrong usage here. */
function orWrongUsage(action: () => unknown): void {
  const { error } = outcomeOf(action);
  if (error) throw new InvalidArgumentError(error.message.replace(/^e/, "E"));
}

function parseNetwork(text: string): Network | "none" {
  const network = /^(?:\d+|0x[\da-f]+)$/i.test(text) ? Number(text) : (text.toLowerCase() as Network | "none");
  if (network !== "none") orWrongUsage(() => networkId(network));
  return network;
}

export function typeOption(
  description = "the type, by name, path or index; by default the schema's root, or the one that fits",
) {
  return new Option("-t, --type <name>", description);
}

export function dialectOption(description: string): Option {
  return new Option("--dialect <name>", description).choices(["scrypto", "manifest", "basic"]);
}

export function outOption(): Option {
  return new Option("-o, --out <file>", "write to a file in place of standard output");
}

export function wideIntegersOption(): Option {
  const description = "how Natural writes 64- and 128-bit integers; a string by default";
  return new Option("--wide-integers <as>", description).choices(["string", "number"]);
}

/** For a flag that may be given several times. */
export const collect = (value: string, earlier: string[] = []) => [...earlier, value];

export function schemaOption(): Option {
  const description = "a schema, an .rpd package, an API's response with either, or a folder of them; may be repeated";
  return new Option("-s, --schema <file>", description).argParser(collect);
}

export function gatewayOption(): Option {
  const description = "fetch from this Gateway what an address or a transaction id names, and a response's schemas";
  return new Option("--gateway <url>", description).argParser((url) => {
    orWrongUsage(() => connectGateway(url));
    return url;
  });
}

export function addTypeFlags(command: Command): void {
  command.addOption(schemaOption()).addOption(typeOption()).addOption(gatewayOption());
}

export function networkOption(fallback: string): Option {
  const description = `mainnet, stokenet, localnet, simulator, an id, or none (default: ${fallback})`;
  return new Option("-n, --network <name>", description).argParser(parseNetwork);
}

/** For the commands that read payloads. */
export function addPayloadFlags(command: Command): void {
  addTypeFlags(command);
  addInputFlags(command);
  command.addOption(dialectOption("refuse payloads of any other dialect; read JSON as this one"));
}

export function addInputFlags(command: Command): void {
  command
    .addOption(networkOption(`${DEFAULT_NETWORK}, unless the input names its own`))
    .optionsGroup("Input:")
    .addOption(new Option("--input <format>", "the input's form, if it cannot be told").choices(inputFormats))
    .option("--path <path>", "read only this part of a JSON response, such as items[0] or entries[*].key");
}

export function addBulkFlags(command: Command): void {
  command
    .optionsGroup("Bulk:")
    .option("-l, --lines", "stream one value a line, in constant memory")
    .option("-k, --keep-going", "with --lines, put an error record in place of a bad line and go on")
    .option("--header", "with --lines, skip the first line, which names the column")
    .hook("preAction", () => {
      const { lines, keepGoing, header } = command.opts<BulkFlags>();
      if ((keepGoing || header) && !lines) throw usageProblem(`--${header ? "header" : "keep-going"} needs --lines`);
    });
}

const { maxPayloadBytes, maxJsonLength, maxValues } = resolveLimits(undefined);

const limitFlags: Record<keyof Limits, [flag: string, description: string]> = {
  maxPayloadBytes: ["--max-payload-bytes <n>", `bytes in a payload (default: ${maxPayloadBytes / 2 ** 20}MiB)`],
  maxJsonLength: ["--max-json-length <n>", `characters in a text (default: ${maxJsonLength / 2 ** 20}MiB)`],
  maxValues: ["--max-values <n>", `values held in memory (default: ${maxValues}; fewer for text, explain and diff)`],
  maxDepth: ["--max-depth <n>", "deepest nesting (default: 64, and 24 for Manifest)"],
};

const multipliers: Record<string, number> = { "": 1, kb: 1e3, mb: 1e6, kib: 2 ** 10, mib: 2 ** 20 };

function parseLimit(name: string, text: string): number {
  const [, digits, unit] = /^(\d+)(|[km]i?b)$/.exec(text.toLowerCase()) ?? [];
  if (!digits) throw new InvalidArgumentError("Expected a whole number, maybe with kB, MB, KiB or MiB");
  const limit = Number(digits) * multipliers[unit];
  orWrongUsage(() => resolveLimits({ [name]: limit }));
  return limit;
}

export function addLimitFlags(command: Command): void {
  command.optionsGroup("Limits:");
  for (const [name, [flag, description]] of Object.entries(limitFlags)) {
    command.option(flag, description, (text) => parseLimit(name, text));
  }
}

/** `undefined` where no limit was changed, which spares the library from merging them on each line. */
export function limitsOf(flags: Limits): Limits | undefined {
  const changed = Object.entries(flags).filter(([name]) => Object.hasOwn(limitFlags, name));
  return changed.length > 0 ? Object.fromEntries(changed) : undefined;
}
