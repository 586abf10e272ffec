import { contextOf, encodeTyped, readBack } from "../codecs/bytes/typed.js";
import { checkOptions } from "../codecs/check-options.js";
import type { Codec } from "../codecs/codec.js";
import { buildEnum } from "../codecs/define/build-type.js";
import { type Recipe, recipeOf, refined } from "../codecs/define/recipe.js";
import { checkVersion, isTagged, peekVersion } from "../codecs/define/version.js";
import { makeCodec } from "../codecs/make-codec.js";
import type { ReadOptions, WriteOptions } from "../codecs/options.js";
import { outcomeOf } from "../codecs/outcome.js";
import { readerOf, type Source } from "../schema/annotate.js";
import { anyType, type EnumType } from "../schema/type.js";
import { expected, fail, rooted, SborError, within } from "../src/error.js";
import { networkId } from "../src/scalars/network.js";
import type { Envelope } from "./envelope.js";
import { byVersion, checkSteps, failure, type History, oneOf, synchronous } from "./steps.js";
import type { Defined, DefinitionOfVersions, WrittenDefinition } from "./types/definition.js";
import type { NameOrMistake } from "./types/mistakes.js";
import type { Versions } from "./types/versioned.js";
import { downgrade, type VersionedValue, versioningOf } from "./versioned-value.js";

type Options = ReadOptions & WriteOptions;

/** Checks a value of any version, and gives a copy of it or, with `isBare`, its latest content. */
type Check = (value: unknown, options?: Options, isBare?: boolean) => VersionedValue;

/** One way to store versioned values: SBOR itself, or an envelope. */
interface Format<Stored> {
  encode(value: unknown, options?: Options): unknown;
  decode(stored: Stored, options?: Options): unknown;
  decodeLatest(stored: Stored, options?: Options): unknown;
  versionOf(stored: Stored, options?: Options): number;
}

/** A definition as an untyped caller may give it. */
type Given = Partial<Record<"versions" | "latest" | "upgrades" | "downgrades" | "untagged", unknown>> & ReadOptions;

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
export function defineVersioned<
  V extends Versions,
  L extends keyof V & number,
  Keys extends keyof DefinitionOfVersions<V, L> = keyof DefinitionOfVersions<V, L>,
  Up = unknown,
  Down = unknown,
>(
  name: NameOrMistake<V, L, Keys, Up, Down>,
  definition: WrittenDefinition<V, L, Keys, Up, Down>,
): Defined<V, L, Up, Down>;
export function defineVersioned(name: string, definition: Given): unknown {
  const contents = byVersion(definition?.versions, "an object of versions");
  const versions = Object.freeze(Object.fromEntries(contents)) as Versions;
  const numbers = contents.map(([version]) => version);
  const latest = oneOf(numbers, "latest to be", definition.latest);
  const untagged =
    definition.untagged === undefined ? undefined : oneOf(numbers, "untagged to be", definition.untagged);
  if (untagged) checkUntagged(recipeOf(versions[untagged]));

  const codecOf = (version: number) => versions[checkVersion(first.type as EnumType, version)];
  const history: History = {
    name,
    latest,
    untagged,
    network: networkId(definition.network),
    upgrade: definition.upgrades === "none" ? new Map() : checkSteps(numbers, "upgrade", definition.upgrades, latest),
    downgrade: checkSteps(numbers, "downgrade", definition.downgrades),
    contentType: (version) => codecOf(version).type,
  };
  const styles = [versioningOf(history), versioningOf(history, latest)];
  const variants = contents.map(([version, content]) => [`V${version}`, { id: version - 1, fields: [content] }]);

  const named = (name: string): Codec<VersionedValue, unknown> => {
    const [codec, upgrading] = styles.map((style) =>
      makeCodec<VersionedValue, unknown>({
        build: (child) => buildEnum(name, Object.fromEntries(variants), child, style),
      }),
    );
    const check: Check = (value, options, isBare) => {
      const written = encodeTyped(codec.type, value, contextOf(checkOptions(options)));
      const { type } = isBare ? upgrading : codec;
      return readBack(type, written, options?.upgrade, 1, options?.context) as VersionedValue;
    };
    const of = (version: number, content: unknown, options?: Options) => check({ version, content }, options);
    const downgraded = (version: number, content: unknown, options?: Options) =>
      downgrade(of(latest, content, options), codecOf(version) && version);

    const callsOf = <Stored>(format: Format<Stored>) =>
      withTryForms({
        ...format,
        encodeLatest: (content: unknown, options?: Options) => format.encode({ version: latest, content }, options),
        encodeAs: (version: number, content: unknown, options?: Options) =>
          format.encode(downgraded(version, content, options), options),
      });
    const sbor: Format<Source> = {
      encode: codec.encode,
      decode: codec.decode,
      decodeLatest: upgrading.decode,
      versionOf(source, options) {
        const reader = readerOf(source, options);
        return untagged && !isTagged(reader) ? untagged : peekVersion(reader, codec.type as EnumType);
      },
    };
    return Object.assign(codec, callsOf(sbor), {
      name,
      versions,
      latestVersion: latest,
      latest: versions[latest],
      upgrading,
      named,
      of,
      ofLatest: (content: unknown, options?: Options) => of(latest, content, options),
      downgraded,
      withEnvelope(envelope: Envelope<unknown>) {
        if (typeof envelope?.write !== "function" || typeof envelope.open !== "function") {
          expected("INVALID_DEFINITION", "an envelope, { write, open }", envelope);
        }
        guarded(() => envelope.check?.(codec, untagged ? versions[untagged] : undefined));
        return callsOf(formatOf(envelope, history, codecOf, check));
      },
    });
  };
  const first = named(name);
  return first;
}

/** Every version, also one of a newer program, is an enum of one field. */
function checkUntagged(recipe: Recipe): void {
  // Only the outermost level is built, since what is below it may not be defined yet.
  const type = recipe.isLazy ? anyType : refined(recipe, () => ({})).build?.(() => anyType);
  const variants = type?.kind === "Enum" ? [...type.variants.values()] : [];
  if (type?.kind === "Any" || variants.some(({ fields }) => fields.length === 1)) {
    fail("INVALID_DEFINITION", "untagged data could pass for a version: it may be an enum of one field");
  }
}

/** Gives `tryDecode` for `decode`, and so on. */
function withTryForms(calls: Record<string, (...given: never[]) => unknown>): object {
  for (const [name, call] of Object.entries(calls)) {
    calls[`try${name[0].toUpperCase()}${name.slice(1)}`] = (...given) => outcomeOf(() => call(...given));
  }
  return calls;
}

/** Runs a part of an envelope, which may be the user's own code. */
function guarded<Result>(run: () => Result): Result {
  try {
    return run();
  } catch (cause) {
    throw cause instanceof SborError ? cause : failure("INVALID_ENVELOPE", "the envelope", cause);
  }
}

function formatOf(
  envelope: Envelope<unknown>,
  { name, untagged }: History,
  codecOf: (version: number) => Codec<unknown>,
  check: Check,
): Format<unknown> {
  // The envelope must not upgrade, because the outermost value takes its steps first.
  const asStored = (options?: Options) => ({ ...checkOptions(options), upgrade: false });
  const settled = <Result>(result: Result) => synchronous(result, "an envelope's reads", "INVALID_ENVELOPE");
  const open = (stored: unknown, options?: Options) => settled(envelope.open(stored, asStored(options), untagged));
  const decoder = (isBare: boolean) => (stored: unknown, options?: Options) =>
    guarded(() => {
      const opened = open(stored, options);
      const codec = codecOf(opened.version);
      const { value: content, error } = outcomeOf(() => settled(opened.read(codec)));
      if (!error) return check({ version: opened.version, content }, options, isBare);
      // A wrong value has the same path whether the envelope finds it or the check does.
      throw error.offset === undefined && error.code !== "INVALID_ENVELOPE"
        ? rooted(within(error, "content"), name)
        : error;
    });
  return {
    encode(value, options) {
      const { version, content } = check(value, asStored(options));
      return guarded(() => envelope.write(version, content, codecOf(version), asStored(options)));
    },
    decode: decoder(false),
    decodeLatest: decoder(true),
    versionOf: (stored, options) => guarded(() => open(stored, options).version),
  };
}
