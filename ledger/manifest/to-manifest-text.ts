import { networkOf, type Source } from "../../schema/annotate.js";
import { decode } from "../../src/decode.js";
import { optionsOf, resolveLimits } from "../../src/limits.js";
import { manifestBytes } from "./manifest-bytes.js";
import type { ManifestOptions } from "./options.js";
import { ValuePrinter } from "./print/value-printer.js";

/**
 * Writes one Manifest value as manifest text, on one line. This is the toolkit's `ManifestString`.
 *
 * @example
 * ```ts
 * toManifestText("4d210207018103000000"); // "Tuple( 1u8, Bucket(3u32) )"
 * ```
 */
export function toManifestText(source: Source, options?: ManifestOptions): string {
  const given = optionsOf(options);
  const limits = resolveLimits(given.limits);
  const { value } = decode(manifestBytes(source, limits), { limits });
  const printer = new ValuePrinter(limits, networkOf(source, given.network), true);
  printer.printValue(value, 1);
  return printer.finishText();
}
