import { expected } from "../../src/error.js";
import { parseAddress } from "../../src/scalars/address.js";
import type { Network } from "../../src/scalars/network.js";

/** What an address stands for, as the Gateway's `entity_type` spells it. */
export type EntityType = keyof typeof firstBytes;

const firstBytes = {
  GlobalPackage: 0x0d,
  GlobalFungibleResource: 0x5d,
  GlobalNonFungibleResource: 0x9a,
  GlobalConsensusManager: 0x86,
  GlobalValidator: 0x83,
  GlobalTransactionTracker: 0x82,
  GlobalGenericComponent: 0xc0,
  GlobalAccount: 0xc1,
  GlobalVirtualSecp256k1Account: 0xd1,
  GlobalVirtualEd25519Account: 0x51,
  GlobalIdentity: 0xc2,
  GlobalVirtualSecp256k1Identity: 0xd2,
  GlobalVirtualEd25519Identity: 0x52,
  GlobalAccessController: 0xc3,
  GlobalOneResourcePool: 0xc4,
  GlobalTwoResourcePool: 0xc5,
  GlobalMultiResourcePool: 0xc6,
  GlobalAccountLocker: 0x68,
  InternalFungibleVault: 0x58,
  InternalNonFungibleVault: 0x98,
  InternalGenericComponent: 0xf8,
  InternalKeyValueStore: 0xb0,
};

/**
 * Checks an address, and tells what it stands for. Given a network, it refuses an address of any other.
 *
 * @example
 * ```ts
 * entityTypeOf(knownAddresses("mainnet").xrd); // "GlobalFungibleResource"
 * ```
 */
export function entityTypeOf(address: string, network?: Network): EntityType {
  const [first] = parseAddress(address, network).nodeId;
  const type = (Object.keys(firstBytes) as EntityType[]).find((name) => firstBytes[name] === first);
  return type ?? expected("INVALID_ADDRESS", "the address of a known sort of entity", address);
}
