import type { BlueprintCodecs } from "../blueprints/blueprint.js";
import * as generated from "./generated.js";
import { NonFungibleResourceManager } from "./non-fungibles.js";
import { ComponentRoyalty, Identity, Package } from "./without-schemas.js";

/** They are listed one by one, as a bundler keeps all of a module that is used as an object, in every program. */
export const nativeBlueprints: readonly BlueprintCodecs[] = [
  generated.AccessController,
  generated.Account,
  generated.AccountLocker,
  generated.ConsensusManager,
  generated.FungibleResourceManager,
  generated.FungibleVault,
  generated.Metadata,
  generated.MultiResourcePool,
  generated.NonFungibleVault,
  generated.OneResourcePool,
  generated.RoleAssignment,
  generated.TwoResourcePool,
  generated.Validator,
  NonFungibleResourceManager,
  ComponentRoyalty,
  Identity,
  Package,
];
