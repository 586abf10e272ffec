import { unknownVersion } from "../../codecs/define/version.js";
import { type Bytes, type BytesLike, toBytes } from "../../src/bytes/hex.js";
import { Writer } from "../../src/bytes/writer.js";
import { expected, fail } from "../../src/error.js";
import { resolveLimits } from "../../src/limits.js";
import type { Envelope } from "../envelope.js";
import { byVersion } from "../steps.js";

type Header = readonly [major: number, minor: number];

function checkHeader(header: unknown): Header {
  const isByte = (part: unknown) => typeof part === "number" && (part & 0xff) === part;
  if (Array.isArray(header) && header.length === 2 && isByte(header[0]) && isByte(header[1]))
    return [header[0], header[1]];
  return expected("INVALID_DEFINITION", "[major, minor], each from 0 to 255", header);
}

/**
 * A major and a minor byte, and then the content as an SBOR payload: the framing of `midnight-serialize`,
 * though not its body. `headers` gives each version its two numbers; without it, version N is `N.0`.
 *
 * @example
 * ```ts
 * const stored = VersionedFoo.withEnvelope(headerEnvelope({ 1: [1, 0], 2: [1, 1] }));
 * stored.encode(foo); // 01 00 5c 21 01 07 2a
 * ```
 */
export function headerEnvelope(headers?: {
  readonly [version: number]: readonly [major: number, minor: number];
}): Envelope<Bytes, BytesLike> {
  const entries =
    headers === undefined
      ? Array.from({ length: 255 }, (_, i): [number, unknown] => [i + 1, [i + 1, 0]])
      : byVersion(headers, "an object of headers");
  const headerOf = new Map(entries.map(([version, header]) => [version, checkHeader(header)]));
  const versionOf = new Map([...headerOf].map(([version, header]) => [header.join("."), version]));
  if (versionOf.size < headerOf.size) fail("INVALID_DEFINITION", "two versions have the same major and minor numbers");

  return {
    write(version, content, codec, options) {
      const header =
        headerOf.get(version) ?? fail("INVALID_DEFINITION", `the envelope has no header for version ${version}`);
      const body = codec.encode(content, options);
      const writer = new Writer(resolveLimits(options.limits));
      writer.writeBytes(Uint8Array.from(header));
      writer.writeBytes(body);
      return writer.finish();
    },
    open(source, options) {
      const bytes = toBytes(source, resolveLimits(options.limits));
      if (bytes.length < 2) fail("UNEXPECTED_END", "expected a header of 2 bytes", bytes.length);
      const found = `${bytes[0]}.${bytes[1]}`;
      return {
        version:
          versionOf.get(found) ?? unknownVersion(found, headers ? [...versionOf.keys()] : ["of the form N.0"], 0),
        read: (codec) => codec.decode(bytes.subarray(2), options),
      };
    },
  };
}
