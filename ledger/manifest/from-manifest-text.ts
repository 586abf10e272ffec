import { optionsOf, resolveLimits } from "../../src/limits.js";
import { networkId } from "../../src/scalars/network.js";
import type { Payload } from "../../src/value.js";
import { deepestValue } from "./depth.js";
import type { ManifestOptions } from "./options.js";
import { parsedPayload } from "./parse/parsed-payload.js";
import { Scanner } from "./parse/scanner.js";
import { ValueParser } from "./parse/value-parser.js";

/**
 * Reads one value from manifest text. The payload remembers the network of its addresses, for codecs and renderers.
 * A refusal has the `line` and `column` of the fault.
 *
 * @example
 * ```ts
 * encode(fromManifestText("Some(5u8)")); // 4d 22 01 01 07 05
 * ```
 */
export function fromManifestText(text: string, options?: ManifestOptions): Payload {
  const given = optionsOf(options);
  const limits = resolveLimits(given.limits);
  const scanner = new Scanner(text, limits);
  const parser = new ValueParser(scanner, limits, networkId(given.network), deepestValue(limits));
  scanner.locating(() => {
    parser.parseValue(1);
    if (scanner.peek()) scanner.refuse("the end of the text");
  });
  return parsedPayload(parser.writer.finish(), parser.network, given);
}
