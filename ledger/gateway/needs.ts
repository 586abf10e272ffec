import { SborError } from "../../src/error.js";
import type { ResolvedLimits } from "../../src/limits.js";
import { formatAddress, parseAddress } from "../../src/scalars/address.js";
import { attempt } from "../responses/attempt.js";
import { ownerOf } from "../responses/name-calls.js";
import { openResponse } from "../responses/open-response.js";

/** What must be fetched to name all that is in a response. */
export interface Needs {
  /** The hashes of schemas, by the entity that they are stored under. */
  readonly schemas: Map<string, Set<string>>;
  /** The packages whose functions are called, or whose components' state is given with no reference to its type. */
  readonly packages: Set<string>;
  /** The components whose methods are called. */
  readonly components: Set<string>;
}

/** The packages behind `SET_METADATA`, `SET_ROLE` and the like. Their node ids are the same on every network. */
const modulePackages: Record<string, string | undefined> = {
  Metadata: "package_rdx1pkgxxxxxxxxxmtdataxxxxxxxxx005246577269xxxxxxxxxmtdata",
  RoleAssignment: "package_rdx1pkgxxxxxxxxxarulesxxxxxxxxx002304462983xxxxxxxxxarules",
  Royalty: "package_rdx1pkgxxxxxxxxxryaltyxxxxxxxxx003849573396xxxxxxxxxryalty",
};

export function needsOf(response: object, limits: ResolvedLimits): Needs {
  const needs: Needs = { schemas: new Map(), packages: new Set(), components: new Set() };
  for (const value of openResponse(response, { limits }).walk()) {
    const { role, reference, package: owner } = value.surroundings;
    const { hash, entity } = reference?.schema ?? {};
    // Metadata has a type of its own, whatever its reference says.
    if (hash && entity && role !== "metadata")
      needs.schemas.set(entity, (needs.schemas.get(entity) ?? new Set()).add(hash));
    if (role === "state" && !reference && owner) needs.packages.add(owner);
    // `readResponse` reports a bad transaction, in its place among the other values.
    const calls = role === "transaction" ? attempt(() => value.calls()) : [];
    for (const call of calls instanceof SborError ? [] : calls) {
      const called = ownerOf(call);
      const attached = modulePackages[call.module];
      if (attached) needs.packages.add(formatAddress(parseAddress(attached).nodeId, call.payload.network));
      else if (called.package) needs.packages.add(called.package);
      else if (called.entity && !called.entity.startsWith("NodeId")) needs.components.add(called.entity);
    }
  }
  return needs;
}
