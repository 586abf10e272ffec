import { isAscii, isUtf8, transcode } from "node:buffer";
import type { ResolvedLimits } from "../../../src/limits.js";
import { detectEncoding, looksLikeText } from "../../input/text.js";

/**
 * The text of UTF-8 that is too long to be a raw payload, or else `undefined`. One character beyond Latin-1 doubles
 * a string's size, and the longest JSON would then leave no room in the heap for its values. Node keeps a large string
 * outside the heap if it is made from Latin-1 or UTF-16, but not from UTF-8.
 */
export function largeText(bytes: Buffer, { maxPayloadBytes }: ResolvedLimits): string | undefined {
  if (bytes.length <= maxPayloadBytes || !isUtf8(bytes)) return undefined;
  if (detectEncoding(bytes) !== "utf-8" || !looksLikeText(bytes)) return undefined;
  return isAscii(bytes) ? bytes.toString("latin1") : transcode(bytes, "utf8", "utf16le").toString("utf16le");
}
