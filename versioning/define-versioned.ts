import type { Codec } from "../codecs/codec.js";
import { accept, coderOf } from "../codecs/core/coder.js";
import { definitionOf } from "../codecs/core/definition.js";
import { named as rename } from "../codecs/kinds/rules.js";
import { withMethods } from "../codecs/with-methods.js";
import { readerOf, type Source } from "../schema/annotate.js";
import { type CallOptions, callsOf, checked, downgraded } from "./calls.js";
import { checkHistory, type UncheckedDefinition } from "./check-history.js";
import type { Envelope } from "./envelope.js";
import type { Defined, DefinitionOfVersions, WrittenDefinition } from "./types/definition.js";
import type { NameOrMistake } from "./types/mistakes.js";
import type { AnyVersions } from "./types/versioned.js";
import { peekVersion, versionedCodec } from "./versioned-kind.js";
import { enveloped } from "./with-envelope.js";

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
  V extends AnyVersions,
  L extends keyof V & number,
  Keys extends keyof DefinitionOfVersions<V, L> = keyof DefinitionOfVersions<V, L>,
  Up = unknown,
  Down = unknown,
>(
  name: NameOrMistake<V, L, Keys, Up, Down>,
  definition: WrittenDefinition<V, L, Keys, Up, Down>,
): Defined<V, L, Up, Down>;
export function defineVersioned(name: string, definition: UncheckedDefinition): unknown {
  const history = checkHistory(name, definition);
  const { latest, untagged, versions } = history;
  const codecs = [false, true].map((isBare) => versionedCodec(history, isBare));
  const named = (name: string): Codec<unknown> => {
    const [codec, upgrading] = codecs.map((each) => withMethods(rename(each, name)));
    const of = (version: number, content: unknown, options?: CallOptions) =>
      checked(codec, { version, content }, options);
    const calls = callsOf<Source>(codec, {
      encode: codec.encode,
      decode: codec.decode,
      decodeLatest: upgrading.decode,
      versionOf(source, options) {
        const reader = readerOf(source, options);
        const kind = reader.readKind();
        accept(coderOf(definitionOf(codec)), kind, 1);
        return (peekVersion(reader, kind, !!untagged) ?? untagged) as number;
      },
    });
    return Object.assign(codec, calls, {
      name,
      versions,
      latestVersion: latest,
      latest: versions[latest],
      upgrading,
      named,
      of,
      ofLatest: (content: unknown, options?: CallOptions) => of(latest, content, options),
      downgraded: (version: number, content: unknown, options?: CallOptions) =>
        downgraded(codec, version, content, options),
      withEnvelope: (envelope: Envelope<unknown>) => enveloped(codec, envelope),
    });
  };
  return named(name);
}
