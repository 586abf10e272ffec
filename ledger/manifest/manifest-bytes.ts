import { bytesOf, type Source } from "../../schema/annotate.js";
import { Reader } from "../../src/bytes/reader.js";
import { mismatch } from "../../src/error.js";
import type { ResolvedLimits } from "../../src/limits.js";

/** The bytes of a source, which must be of the Manifest dialect. */
export function manifestBytes(source: Source, limits: ResolvedLimits): Uint8Array {
  const bytes = bytesOf(source, { limits });
  const { name } = new Reader(bytes, limits).dialect;
  return name === "manifest" ? bytes : mismatch("UNKNOWN_PREFIX", "a manifest payload, 4d", `a ${name} one`, 0);
}
