import { outcomeOf } from "../../codecs/outcome.js";
import type { ResolvedLimits } from "../../src/limits.js";
import { formatAddress, parseAddress } from "../../src/scalars/address.js";
import { nativeBlueprintOf } from "../native/native-names.js";
import { stateVersionAt } from "../responses/json/surroundings.js";
import { ownerOf } from "../responses/name-calls.js";
import { openResponse } from "../responses/open-response.js";

/** The hashes of schemas, each with the state version of a transaction that refers to it. */
export type WantedSchemas = Map<string, number | undefined>;

/** What must be fetched to name all that is in a response. */
export interface Needs {
  /** By the entity that they are stored under. */
  readonly schemas: Map<string, WantedSchemas>;
  /** The packages that are known to be called, or whose components' state is given with no reference to its type. */
  readonly packages: Set<string>;
  /** The components whose methods are called. Their details name their packages. */
  readonly components: Set<string>;
}

const RESOURCE_PACKAGE = "package_rdx1pkgxxxxxxxxxresrcexxxxxxxxx000538436477xxxxxxxxxresrce";

/** The packages of the blueprints that no entity's details name. Their node ids are the same on every network. */
const nativePackages: Record<string, string | undefined> = {
  Metadata: "package_rdx1pkgxxxxxxxxxmtdataxxxxxxxxx005246577269xxxxxxxxxmtdata",
  RoleAssignment: "package_rdx1pkgxxxxxxxxxarulesxxxxxxxxx002304462983xxxxxxxxxarules",
  ComponentRoyalty: "package_rdx1pkgxxxxxxxxxryaltyxxxxxxxxx003849573396xxxxxxxxxryalty",
  Package: "package_rdx1pkgxxxxxxxxxpackgexxxxxxxxx000726633226xxxxxxxxxpackge",
  FungibleResourceManager: RESOURCE_PACKAGE,
  NonFungibleResourceManager: RESOURCE_PACKAGE,
  FungibleVault: RESOURCE_PACKAGE,
  NonFungibleVault: RESOURCE_PACKAGE,
};

export function needsOf(response: object, limits: ResolvedLimits): Needs {
  const needs: Needs = { schemas: new Map(), packages: new Set(), components: new Set() };
  const opened = openResponse(response, { limits });
  for (const value of opened.walk()) {
    const around = value.surroundings;
    const { role, reference, package: owner } = around;
    const { hash, entity } = reference?.schema ?? {};
    // Metadata has a type of its own, whatever its reference says.
    if (hash && entity && role !== "metadata" && !opened.catalogFor(around).carries(hash)) {
      const wanted: WantedSchemas = needs.schemas.get(entity) ?? new Map();
      needs.schemas.set(entity, wanted.set(hash, wanted.get(hash) ?? stateVersionAt(value.place)));
    }
    if (role === "state" && !reference && owner) needs.packages.add(owner);
    // `readResponse` reports a bad transaction, in its place among the other values.
    const calls = role === "transaction" ? outcomeOf(() => value.calls()).value : undefined;
    for (const call of calls ?? []) {
      const called = ownerOf(call);
      const native = nativePackages[`${nativeBlueprintOf(called.entity, called.module)}`];
      if (native) needs.packages.add(formatAddress(parseAddress(native).nodeId, call.payload.network));
      else if (called.package) needs.packages.add(called.package);
      else if (called.entity && !called.entity.startsWith("NodeId")) needs.components.add(called.entity);
    }
  }
  return needs;
}
