import { networkOf, type Source } from "../../schema/annotate.js";
import { anyType } from "../../schema/type.js";
import { optionsOf } from "../../src/limits.js";
import type { ManifestOptions } from "./options.js";
import { manifestReader } from "./print/manifest-reader.js";
import { checking, plan, ValuePrinter } from "./print/value-printer.js";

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
  const reader = manifestReader(source, given);
  const printer = new ValuePrinter(reader, networkOf(source, given.network), true);
  checking(reader, anyType, () => printer.printValue(plan.slot(anyType), 1));
  return printer.finishText();
}
