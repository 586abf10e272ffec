import { unknownVersion } from "../../codecs/version.js";
import { type Bytes, type BytesLike, toBytes } from "../../src/bytes/hex.js";
import { Writer } from "../../src/bytes/writer.js";
import { expected, fail } from "../../src/error.js";
import { dialectWithPrefix } from "../../src/kinds.js";
import { resolveLimits } from "../../src/limits.js";
import type { Envelope } from "../envelope.js";
import { byVersion } from "../steps.js";

/** The two bytes before the content. */
export type VersionHeader = readonly [major: number, minor: number];

function checkHeader(header: unknown): VersionHeader {
  const isByte = (part: unknown) => typeof part === "number" && (part & 0xff) === part;
  if (Array.isArray(header) && header.length === 2 && isByte(header[0]) && isByte(header[1]))
    return [header[0], header[1]];
  return expected("INVALID_DEFINITION", "[major, minor], each from 0 to 255", header);
}

function checkHeaders(given: unknown): VersionHeader[] {
  return Array.isArray(given) && Array.isArray(given[0]) ? Array.from(given, checkHeader) : [checkHeader(given)];
}

/** A payload starts with a dialect's prefix and a kind, and no kind is 0. */
function startsPayload(bytes: ArrayLike<number>): boolean {
  return dialectWithPrefix(bytes[0]) !== undefined && bytes[1] !== 0;
}

/**
 * A major and a minor byte, and then the content as an SBOR payload: the framing of `midnight-serialize`,
 * though not its body. `headers` gives each version its two numbers; without it, version N is `N.0`.
 * A version that has a list of headers is read from any of them, and written with the first.
 *
 * @example
 * ```ts
 * const stored = VersionedFoo.withEnvelope(headerEnvelope({ 1: [1, 0], 2: [[1, 1], [1, 2]] }));
 * stored.encode(foo); // 01 00 5c 21 01 07 2a
 * ```
 */
export function headerEnvelope(headers?: {
  readonly [version: number]: VersionHeader | readonly VersionHeader[];
}): Envelope<Bytes, BytesLike> {
  const entries =
    headers === undefined
      ? Array.from({ length: 255 }, (_, i): [number, unknown] => [i + 1, [i + 1, 0]])
      : byVersion(headers, "an object of headers");
  const headersOf = new Map(entries.map(([version, given]) => [version, checkHeaders(given)]));
  const spelt = (version: number) => headersOf.get(version)?.map((header) => header.join(".")) ?? [];
  const pairs = entries.flatMap(([version]) => spelt(version).map((header) => [header, version] as const));
  const versionOf = new Map(pairs);
  if (versionOf.size < pairs.length) fail("INVALID_DEFINITION", "two headers have the same major and minor numbers");

  return {
    write(version, content, codec, options) {
      const [header] =
        headersOf.get(version) ?? fail("INVALID_DEFINITION", `the envelope has no header for version ${version}`);
      const body = codec.encode(content, options);
      const writer = new Writer(resolveLimits(options.limits));
      writer.writeBytes(Uint8Array.from(header));
      writer.writeBytes(body);
      return writer.finish();
    },
    open(source, options, untagged) {
      const bytes = toBytes(source, resolveLimits(options.limits));
      if (bytes.length < 2) fail("UNEXPECTED_END", "expected a header of 2 bytes", bytes.length);
      if (untagged && startsPayload(bytes)) return { version: untagged, read: (codec) => codec.decode(bytes, options) };
      const found = `${bytes[0]}.${bytes[1]}`;
      return {
        version:
          versionOf.get(found) ?? unknownVersion(found, headers ? [...versionOf.keys()] : ["of the form N.0"], 0),
        read: (codec) => codec.decode(bytes.subarray(2), options),
      };
    },
    check(_, untagged) {
      const header = untagged && [...headersOf.values()].flat().find(startsPayload);
      if (header) fail("INVALID_DEFINITION", `the header ${header.join(".")} could be the start of untagged data`);
    },
    formOf: (part) => (typeof part === "number" ? spelt(part).sort().join() : undefined),
  };
}
