import { readerOf, type Source } from "../../../schema/annotate.js";
import type { Reader } from "../../../src/bytes/reader.js";
import { mismatch } from "../../../src/error.js";
import type { LimitOptions } from "../../../src/limits.js";

/** A reader of a source, which must be of the Manifest dialect. */
export function manifestReader(source: Source, options: LimitOptions | undefined): Reader {
  const reader = readerOf(source, options);
  const { dialect } = reader;
  if (dialect.name !== "manifest") mismatch("UNKNOWN_PREFIX", "a manifest payload, 4d", `a ${dialect.name} one`, 0);
  return reader;
}
