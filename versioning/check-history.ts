import { definitionOf } from "../codecs/core/definition.js";
import type { ReadOptions } from "../codecs/options.js";
import { fail } from "../src/error.js";
import { networkId } from "../src/scalars/network.js";
import { byVersion, checkSteps, type History, oneOf } from "./steps.js";

/** The argument of `defineVersioned` as an untyped caller may give it. */
export type UncheckedDefinition = Partial<
  Record<"versions" | "latest" | "upgrades" | "downgrades" | "untagged", unknown>
> &
  ReadOptions;

export function checkHistory(name: string, definition: UncheckedDefinition): History {
  const entries = byVersion(definition?.versions, "an object of versions");
  const numbers = entries.map(([version]) => version);
  const latest = oneOf(numbers, "latest to be", definition.latest);
  const contents = new Map(
    entries.map(([version, codec]) => [version, definitionOf(codec, `a codec for version ${version}`)]),
  );
  const untagged =
    definition.untagged === undefined ? undefined : oneOf(numbers, "untagged to be", definition.untagged);
  const bare = contents.get(untagged as number);
  // What is behind a `lazy` may not be defined yet, so it could be anything.
  if (
    bare &&
    (bare.target ||
      bare.type.kind === "Any" ||
      (bare.type.kind === "Enum" && [...bare.type.variants.values()].some(({ fields }) => fields.length === 1)))
  ) {
    fail("INVALID_DEFINITION", "untagged data could pass for a version: it may be an enum of one field");
  }
  return {
    name,
    latest,
    untagged,
    contents,
    versions: Object.freeze(Object.fromEntries(entries)) as History["versions"],
    network: networkId(definition.network),
    upgrade: definition.upgrades === "none" ? new Map() : checkSteps(numbers, "upgrade", definition.upgrades, latest),
    downgrade: checkSteps(numbers, "downgrade", definition.downgrades),
  };
}
