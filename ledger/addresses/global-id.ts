import type { NonFungibleGlobalId } from "../../codecs/values.js";
import { expected } from "../../src/error.js";
import { parseAddress } from "../../src/scalars/address.js";
import { canonicalLocalId } from "../../src/scalars/local-id.js";
import type { Network } from "../../src/scalars/network.js";

function checkResource(address: string, network: Network | undefined): string {
  parseAddress(address, network);
  const text = address.toLowerCase();
  return text.startsWith("resource_") ? text : expected("INVALID_ADDRESS", "a resource's address", address);
}

/**
 * Checks a non-fungible's global id, and gives its parts as `s.nonFungibleGlobalId` takes them.
 * Given a network, it refuses a resource of any other.
 *
 * @example
 * ```ts
 * splitGlobalId(`${TICKET}:#1#`); // { resource_address: TICKET, local_id: "#1#" }
 * ```
 */
export function splitGlobalId(globalId: string, network?: Network): NonFungibleGlobalId {
  const parts = typeof globalId === "string" ? globalId.split(":", 3) : [];
  if (parts.length !== 2) expected("INVALID_INPUT", "a resource's address, a colon and a local id", globalId);
  return { resource_address: checkResource(parts[0], network), local_id: canonicalLocalId(parts[1]) };
}

/** The inverse of `splitGlobalId`, with the same checks. */
export function joinGlobalId(parts: NonFungibleGlobalId, network?: Network): string {
  return `${checkResource(parts?.resource_address, network)}:${canonicalLocalId(parts.local_id)}`;
}
