import { contextOf, encodeTyped, readBack } from "../codecs/bytes/typed.js";
import type { Codec } from "../codecs/codec.js";
import { buildEnum } from "../codecs/define/build-type.js";
import { checkVersion, peekVersion } from "../codecs/define/version.js";
import { makeCodec } from "../codecs/make-codec.js";
import type { ReadOptions, WriteOptions } from "../codecs/options.js";
import { readerOf, type Source } from "../schema/annotate.js";
import type { EnumType } from "../schema/type.js";
import { expected } from "../src/error.js";
import { optionsOf } from "../src/limits.js";
import type { Envelope } from "./envelope.js";
import { byVersion, checkSteps } from "./upgrades.js";
import type { LiteralSteps, VersionedCodec, VersionedDefinition, Versions } from "./versioned.js";
import { type VersionedValue, versioningOf } from "./versioned-value.js";

type Options = ReadOptions & WriteOptions;

/** One way to store versioned values: SBOR itself, or an envelope. */
interface Format<Stored> {
  encode(value: unknown, options?: Options): unknown;
  decode(stored: Stored, options?: Options): VersionedValue;
  versionOf(stored: Stored, options?: Options): number;
}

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
  definition: VersionedDefinition<V, L> & LiteralSteps,
): VersionedCodec<V, L> {
  const contents = new Map(byVersion(definition?.versions, "an object of versions"));
  const versions = Object.freeze(Object.fromEntries(contents)) as Versions;
  const { latest } = definition;
  const steps = checkSteps([...contents.keys()], latest, definition.upgrades ?? {});

  const type = () => codec.type as EnumType;
  const codecOf = (version: number) => versions[checkVersion(type(), version)];
  const versioning = versioningOf({ name, latest, steps, contentType: (version) => codecOf(version).type });
  const variants = [...contents].map(([version, content]) => [`V${version}`, { id: version - 1, fields: [content] }]);
  const codec: Codec<VersionedValue, unknown> = makeCodec({
    build: (child) => buildEnum(name, Object.fromEntries(variants), child, versioning),
  });

  const check = (value: unknown, options?: Options) => {
    return readBack(type(), encodeTyped(type(), value, contextOf(options)), options?.upgrade) as VersionedValue;
  };
  const sbor: Format<Source> = {
    encode: codec.encode,
    decode: codec.decode,
    versionOf: (source, options) => peekVersion(readerOf(source, options), type()),
  };
  return Object.assign(codec, withLatest(sbor, latest), {
    name,
    versions,
    latestVersion: latest,
    latest: versions[latest],
    of: (version: number, content: unknown, options?: Options) => check({ version, content }, options),
    ofLatest: (content: unknown, options?: Options) => check({ version: latest, content }, options),
    withEnvelope: (envelope: Envelope<unknown>) => withLatest(formatOf(envelope, codecOf, check), latest),
  }) as unknown as VersionedCodec<V, L>;
}

function withLatest<Stored>(format: Format<Stored>, version: number) {
  return {
    ...format,
    encodeLatest: (content: unknown, options?: Options) => format.encode({ version, content }, options),
    decodeLatest: (stored: Stored, options?: Options) =>
      format.decode(stored, { ...optionsOf(options), upgrade: true }).content,
  };
}

function formatOf(
  envelope: Envelope<unknown>,
  codecOf: (version: number) => Codec<unknown>,
  check: (value: unknown, options?: Options) => VersionedValue,
): Format<unknown> {
  if (typeof envelope?.write !== "function" || typeof envelope.open !== "function") {
    expected("INVALID_DEFINITION", "an envelope, { write, open }", envelope);
  }
  // The envelope must not upgrade, because the outermost value takes its steps first.
  const asStored = (options?: Options) => ({ ...optionsOf(options), upgrade: false });
  return {
    encode(value, options) {
      const { version, content } = check(value, asStored(options));
      return envelope.write(version, content, codecOf(version), asStored(options));
    },
    decode(stored, options) {
      const opened = envelope.open(stored, asStored(options));
      return check({ version: opened.version, content: opened.read(codecOf(opened.version)) }, options);
    },
    versionOf: (stored, options) => envelope.open(stored, asStored(options)).version,
  };
}
