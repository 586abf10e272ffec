/**
 * The ledger's own blueprints.
 *
 * @module sbor-ts/native
 */

export {
  AccessController,
  Account,
  AccountLocker,
  ConsensusManager,
  FungibleResourceManager,
  FungibleVault,
  Metadata,
  MultiResourcePool,
  NonFungibleVault,
  OneResourcePool,
  RoleAssignment,
  TwoResourcePool,
  Validator,
} from "./generated.js";
export { NonFungibleResourceManager, nonFungibleResourceOf } from "./non-fungibles.js";
export { ComponentRoyalty, Identity, Package } from "./without-schemas.js";
