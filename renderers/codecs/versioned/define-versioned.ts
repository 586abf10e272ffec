import { readerOf } from "../../../schema/annotate.js";
import { buildEnum } from "../../../schema/codecs/build-type.js";
import type { ReadOptions, WriteOptions } from "../../../schema/codecs/options.js";
import { contextOf, encodeTyped, readBack } from "../../../schema/codecs/typed.js";
import type { EnumType } from "../../../schema/type.js";
import { byVersion, checkSteps, type History } from "../../../schema/versioning/upgrades.js";
import { checkVersion, peekVersion } from "../../../schema/versioning/version.js";
import { type VersionedValue, versioningOf } from "../../../schema/versioning/versioned-value.js";
import { expected } from "../../../src/error.js";
import { optionsOf } from "../../../src/limits.js";
import type { Codec } from "../codec.js";
import { makeCodec } from "../make-codec.js";
import type { Envelope } from "./envelope.js";
import type { VersionedCodec, VersionedDefinition, Versions } from "./versioned.js";

/**
 * Defines a type with several versions, as Rust's `define_versioned!` does and with the same bytes.
 * A cycle, a dead end or a number outside 1 to 256 is refused at once.
 *
 * @example
 * ```ts
 * const VersionedFoo = defineVersioned("VersionedFoo", {
 *   versions: { 1: FooV1, 2: FooV2 },
 *   latest: 2,
 *   upgrades: { 1: { to: 2, upgrade: (v1) => ({ bar: v1.bar, baz: null }) } },
 * });
 * VersionedFoo.decodeLatest("5c2200012101072a"); // { bar: 42, baz: null }
 * ```
 */
export function defineVersioned<V extends Versions, L extends keyof V & number>(
  name: string,
  definition: VersionedDefinition<V, L>,
): VersionedCodec<V, L> {
  const entries = byVersion(definition?.versions, "an object of versions");
  const versions = Object.freeze(Object.fromEntries(entries)) as Versions;
  const { latest } = definition;
  const steps = checkSteps(
    entries.map(([version]) => version),
    latest,
    definition.upgrades ?? {},
  );
  const type = () => codec.type as EnumType;
  const history: History = {
    name,
    latest,
    steps,
    contentType: (version) => versions[checkVersion(type(), version)].type,
  };

  const cases = Object.fromEntries(
    entries.map(([version, content]) => [`V${version}`, { id: version - 1, fields: [content] }]),
  );
  const codec: Codec<VersionedValue, unknown> = makeCodec({
    build: (child) => buildEnum(name, cases, child, versioningOf(history)),
  });

  const check = (value: unknown, options: (ReadOptions & WriteOptions) | undefined) => {
    return readBack(type(), encodeTyped(type(), value, contextOf(options)), options?.upgrade) as VersionedValue;
  };
  const withLatest = <Wire, Stored>(format: Format<Wire, Stored>) => ({
    encodeLatest: (content: unknown, options?: WriteOptions) => format.encode({ version: latest, content }, options),
    decodeLatest: (stored: Stored, options?: ReadOptions) =>
      format.decode(stored, { ...optionsOf(options), upgrade: true }).content,
  });

  const members: Omit<VersionedCodec<Versions, number>, keyof Codec<unknown> | "of" | "ofLatest" | "withEnvelope"> &
    Record<string, unknown> = {
    name,
    versions,
    latestVersion: latest,
    latest: versions[latest],
    of: (version: number, content: unknown, options?: WriteOptions) => check({ version, content }, options),
    ofLatest: (content: unknown, options?: WriteOptions) => check({ version: latest, content }, options),
    ...withLatest(codec),
    versionOf: (source, options) => peekVersion(readerOf(source, options), type()),
    withEnvelope(envelope: Envelope<unknown>) {
      const format = enveloped(envelope, (version) => versions[checkVersion(type(), version)], check);
      return { ...format, ...withLatest(format) };
    },
  };
  return Object.assign(codec, members) as unknown as VersionedCodec<V, L>;
}

interface Format<Wire, Stored> {
  encode(value: unknown, options?: WriteOptions): Wire;
  decode(stored: Stored, options?: ReadOptions & WriteOptions): VersionedValue;
}

function enveloped(
  envelope: Envelope<unknown>,
  codecOf: (version: number) => Codec<unknown>,
  check: Format<never, unknown>["decode"],
) {
  if (typeof envelope?.write !== "function" || typeof envelope.open !== "function") {
    expected("INVALID_DEFINITION", "an envelope, { write, open }", envelope);
  }
  // Upgrading is left out, so that it happens once, and to the outermost value first.
  const own = (options: (ReadOptions & WriteOptions) | undefined) => ({ ...optionsOf(options), upgrade: false });
  return {
    encode(value: unknown, options?: WriteOptions) {
      const { version, content } = check(value, own(options));
      return envelope.write(version, content, codecOf(version), own(options));
    },
    decode(stored: unknown, options?: ReadOptions & WriteOptions) {
      const opened = envelope.open(stored, own(options));
      return check({ version: opened.version, content: opened.read(codecOf(opened.version)) }, options);
    },
    versionOf: (stored: unknown, options?: WriteOptions) => envelope.open(stored, own(options)).version,
  };
}
