import { optionsOf, type ResolvedLimits, resolveLimits } from "../../src/limits.js";
import { networkId } from "../../src/scalars/network.js";
import type { Payload } from "../../src/value.js";
import { deepestArgument } from "./depth.js";
import type { ManifestOptions, PreallocatedAddress } from "./options.js";
import { ManifestParser } from "./parse/manifest-parser.js";
import { parsedPayload } from "./parse/parsed-payload.js";
import { Scanner } from "./parse/scanner.js";

/** A manifest that has been read from its text. It also serves as the options of `formatManifest`. */
export interface ParsedManifest {
  /** The array of instructions. It remembers its network, and `encode` gives its bytes. */
  instructions: Payload;
  /** The ids in its `USE_CHILD` lines. */
  children: string[];
  /** Its `USE_PREALLOCATED_ADDRESS` lines. */
  preallocatedAddresses: PreallocatedAddress[];
  /** The first version of transactions that can hold it. */
  version: 1 | 2;
  /** The network that was given, or else that of its addresses, if it has any. */
  network: number | undefined;
}

/**
 * Reads a manifest's text, V1 or V2, as Rust's compiler does. A refusal has the `line` and `column` of the fault.
 *
 * @example
 * ```ts
 * const { instructions } = parseManifest("DROP_ALL_PROOFS;", { network: "mainnet" });
 * encode(instructions); // 4d 20 22 01 50 00
 * ```
 */
export function parseManifest(text: string, options?: ManifestOptions): ParsedManifest {
  const given = optionsOf(options);
  const limits = resolveLimits(given.limits);
  const { bytes, ...rest } = compile(text, limits, networkId(given.network));
  return { instructions: parsedPayload(bytes, rest.network, given), ...rest };
}

/** A function of its own, so that the parser and its names can be collected before the tree is built. */
function compile(text: string, limits: ResolvedLimits, given: number | undefined) {
  const scanner = new Scanner(text, limits);
  const parser = new ManifestParser(scanner, limits, given, deepestArgument(limits));
  scanner.locating(() => parser.parseManifest());
  const { writer, children, preallocatedAddresses, version, network } = parser;
  return { bytes: writer.finish(), children, preallocatedAddresses, version, network };
}
