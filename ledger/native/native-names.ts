import { outcomeOf } from "../../codecs/outcome.js";
import { parseAddress } from "../../src/scalars/address.js";

// biome-ignore format: a table
const byEntityByte: Record<number, string | undefined> = {
  13: "Package", 93: "FungibleResourceManager", 154: "NonFungibleResourceManager",
  88: "FungibleVault", 152: "NonFungibleVault", 134: "ConsensusManager", 131: "Validator",
  193: "Account", 209: "Account", 81: "Account", 194: "Identity", 210: "Identity", 82: "Identity",
  195: "AccessController", 196: "OneResourcePool", 197: "TwoResourcePool", 198: "MultiResourcePool",
  104: "AccountLocker", 130: "TransactionTracker",
};

/**
 * The native blueprint behind an entity's module, if there is one. The ledger gives the first byte of an
 * address, so no package can pass its own blueprint off as a native one.
 */
export function nativeBlueprintOf(address: string | undefined, module: string | undefined): string | undefined {
  if (module !== undefined) return module === "Royalty" ? "ComponentRoyalty" : module;
  const parsed = address === undefined ? undefined : outcomeOf(() => parseAddress(address)).value;
  return parsed && byEntityByte[parsed.nodeId[0]];
}

/** Whether the first byte of an address tells the components of a native blueprint. The faucet's does not. */
export const hasEntityByte = (blueprint: string) => Object.values(byEntityByte).includes(blueprint);

/** Native packages have chosen addresses, with three runs of x. Others are hashes, which no search can give all three. */
export function isNativePackage(address: string): boolean {
  return /^package_\w{3,7}1pkgx{9}\w{6}x{9}\w{12}x{9}/.test(address);
}
