import { decodeUtf8 } from "../../src/bytes/text.js";
import type { ResolvedLimits } from "../../src/limits.js";
import type { GatewayFetch } from "./options.js";

/** No UTF-16 unit takes more in UTF-8. */
const MOST_BYTES_PER_UNIT = 3;

function charactersIn(utf8: Uint8Array): number {
  let count = 0;
  for (let i = 0; i < utf8.length; i++) if (utf8[i] >> 6 !== 0b10) count++;
  return count;
}

/**
 * An answer's text, or `undefined` as soon as it is sure to be longer than `maxJsonLength`. Bytes that are not UTF-8
 * give no text. React Native's `fetch` has no streams, so there the whole is read first.
 */
export async function readBody(
  response: Awaited<ReturnType<GatewayFetch>>,
  { maxJsonLength }: ResolvedLimits,
): Promise<string | undefined> {
  const reader = (response.body as Partial<ReadableStream<Uint8Array>> | null | undefined)?.getReader?.();
  if (!reader) return response.text();
  const chunks: Uint8Array[] = [];
  let size = 0;
  let characters = 0;
  let counted = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    size += next.value.length;
    // There are never more characters than bytes, so a usual answer need not be counted.
    while (size > maxJsonLength && counted < chunks.length) characters += charactersIn(chunks[counted++]);
    if (characters > maxJsonLength || size > MOST_BYTES_PER_UNIT * maxJsonLength) {
      await reader.cancel();
      return undefined;
    }
  }
  const bytes = new Uint8Array(size);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return decodeUtf8(bytes, 0, size)?.replace(/^\ufeff/, "") ?? "";
}
