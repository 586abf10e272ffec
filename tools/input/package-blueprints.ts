import { outcomeOf } from "../../codecs/outcome.js";
import type { BlueprintCodecs } from "../../ledger/blueprints/blueprint.js";
import { blueprintsOf } from "../../ledger/blueprints/blueprint-of.js";
import type { Package } from "../../schema/files/package/package.js";
import { parseAddress } from "../../src/scalars/address.js";

/** The `blueprints` of `checkManifest`. A package from the ledger knows its address, and maybe those of components. */
export function blueprintsByAddress(packages: readonly Package[]): Record<string, readonly BlueprintCodecs[]> {
  const entries = packages.flatMap((source) => {
    const blueprints = blueprintsOf(source);
    const components = Array.from(
      source.components ?? [],
      ([address, name]) => [address, [blueprints.get(name) ?? []].flat()] as const,
    );
    return [[source.address ?? "", [...blueprints.values()]] as const, ...components];
  });
  // A response's addresses have had no check.
  return Object.fromEntries(entries.filter(([address]) => outcomeOf(() => parseAddress(address)).ok));
}
