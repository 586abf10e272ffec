import type { Header } from "../../../schema/walk.js";
import { Reader } from "../../../src/bytes/reader.js";
import { readValue } from "../../../src/decode.js";
import { SborError } from "../../../src/error.js";

/** Whether a Manifest's map of addresses, just opened, has a named one. Text must know before its first bracket. */
export function hasNamedKey({ bytes, limits, offset, count }: Reader, { memberKinds }: Header, depth: number): boolean {
  const ahead = new Reader(bytes, limits);
  ahead.offset = offset;
  try {
    for (let i = 0; i < count; i++) {
      if (bytes[ahead.offset] === 1) return true;
      for (const kind of memberKinds) readValue(ahead, kind, depth + 1);
    }
  } catch (error) {
    // The walk itself meets the same fault, and knows its path.
    if (!(error instanceof SborError)) throw error;
  }
  return false;
}
