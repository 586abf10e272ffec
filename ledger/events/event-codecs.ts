// The events of the ledger's own blueprints. A test holds each to the schema that the ledger has for it.

import { s } from "../../codecs/builders.js";
import type { Codec } from "../../codecs/codec.js";
import type { NativeEventValues } from "./event-values.js";

/** The compiler holds each codec to the value that is declared for it. */
type NativeCodecs = {
  [Blueprint in keyof NativeEventValues]: {
    [Name in keyof NativeEventValues[Blueprint]]: Codec<NativeEventValues[Blueprint][Name], never>;
  };
};

function buildCodecs(): NativeCodecs {
  const { decimal, resourceAddress: resource_address, accessRule } = s;
  const empty = s.tuple([]);
  const amount = s.struct({ amount: decimal });
  const localIds = s.array(s.localId);
  const ids = s.struct({ ids: localIds });
  const epoch = s.u64.named("Epoch");
  const VaultCreationEvent = s.struct({ vault_id: s.bytes.named("NodeId").bounded({ min: 30, max: 30 }) });
  const transfer = s.enum("Transfer", {
    Fungible: [resource_address, decimal],
    NonFungible: [resource_address, localIds],
  });
  const depositor = s.struct({ authorized_depositor_badge: s.resourceOrNonFungible });
  const locked = s.struct({
    claimant: s.reference.named("GlobalAccount").withRule({
      kind: "IsGlobalTyped",
      package: "package_rdx1pkgxxxxxxxxxaccntxxxxxxxxxx000929625493xxxxxxxxxaccntx",
      blueprint: "Account",
    }),
    resource_address,
    resources: s.enum("ResourceSpecifier", { Fungible: [decimal], NonFungible: [localIds] }),
  });
  const proposer = s.enum("Proposer", { Primary: [], Recovery: [] });
  const proposed = s.struct({ proposer });
  const recovery = s.struct({
    proposer,
    proposal: s.struct("RecoveryProposal", {
      rule_set: s.struct("RuleSet", {
        primary_role: accessRule,
        recovery_role: accessRule,
        confirmation_role: accessRule,
      }),
      timed_recovery_delay_in_minutes: s.option(s.u32),
    }),
  });
  const amounts = s.map(resource_address, decimal);
  const pooled = s.struct({ resource_address, amount: decimal });
  const pool = {
    ContributionEvent: s.struct({ contributed_resources: amounts, pool_units_minted: decimal }),
    RedemptionEvent: s.struct({ pool_unit_tokens_redeemed: decimal, redeemed_resources: amounts }),
    WithdrawEvent: pooled,
    DepositEvent: pooled,
  };
  return {
    FungibleVault: {
      LockFeeEvent: amount,
      PayFeeEvent: amount,
      WithdrawEvent: amount,
      DepositEvent: amount,
      RecallEvent: amount,
    },
    NonFungibleVault: { WithdrawEvent: ids, DepositEvent: ids, RecallEvent: ids },
    FungibleResourceManager: {
      VaultCreationEvent,
      MintFungibleResourceEvent: amount,
      BurnFungibleResourceEvent: amount,
    },
    NonFungibleResourceManager: {
      VaultCreationEvent,
      MintNonFungibleResourceEvent: ids,
      BurnNonFungibleResourceEvent: ids,
    },
    Account: {
      WithdrawEvent: transfer,
      DepositEvent: transfer,
      RejectedDepositEvent: transfer,
      SetResourcePreferenceEvent: s.struct({
        resource_address,
        preference: s.enum("ResourcePreference", { Allowed: [], Disallowed: [] }),
      }),
      RemoveResourcePreferenceEvent: s.struct({ resource_address }),
      SetDefaultDepositRuleEvent: s.struct({
        default_deposit_rule: s.enum("DefaultDepositRule", { Accept: [], Reject: [], AllowExisting: [] }),
      }),
      AddAuthorizedDepositorEvent: depositor,
      RemoveAuthorizedDepositorEvent: depositor,
    },
    AccountLocker: { StoreEvent: locked, RecoverEvent: locked, ClaimEvent: locked },
    AccessController: {
      InitiateRecoveryEvent: recovery,
      RuleSetUpdateEvent: recovery,
      CancelRecoveryProposalEvent: proposed,
      LockPrimaryRoleEvent: empty,
      UnlockPrimaryRoleEvent: empty,
      StopTimedRecoveryEvent: empty,
      InitiateBadgeWithdrawAttemptEvent: proposed,
      BadgeWithdrawEvent: proposed,
      CancelBadgeWithdrawAttemptEvent: proposed,
      DepositRecoveryXrdEvent: amount,
      WithdrawRecoveryXrdEvent: amount,
    },
    OneResourcePool: {
      ContributionEvent: s.struct({ amount_of_resources_contributed: decimal, pool_units_minted: decimal }),
      RedemptionEvent: s.struct({ pool_unit_tokens_redeemed: decimal, redeemed_amount: decimal }),
      WithdrawEvent: amount,
      DepositEvent: amount,
    },
    TwoResourcePool: pool,
    MultiResourcePool: pool,
    ConsensusManager: {
      RoundChangeEvent: s.struct({ round: s.u64.named("Round") }),
      EpochChangeEvent: s.struct({
        epoch,
        validator_set: s
          .map(s.componentAddress, s.struct("Validator", { key: s.secp256k1PublicKey, stake: decimal }))
          .named("ActiveValidatorSet"),
        significant_protocol_update_readiness: s.map(s.string, decimal),
      }),
    },
    Validator: {
      RegisterValidatorEvent: empty,
      UnregisterValidatorEvent: empty,
      StakeEvent: s.struct({ xrd_staked: decimal }),
      UnstakeEvent: s.struct({ stake_units: decimal }),
      ClaimXrdEvent: s.struct({ claimed_xrd: decimal }),
      ProtocolUpdateReadinessSignalEvent: s.struct({ protocol_version_name: s.string }),
      UpdateAcceptingStakeDelegationStateEvent: s.struct({ accepts_delegation: s.bool }),
      ValidatorEmissionAppliedEvent: s.struct({
        epoch,
        starting_stake_pool_xrd: decimal,
        stake_pool_added_xrd: decimal,
        total_stake_unit_supply: decimal,
        validator_fee_xrd: decimal,
        proposals_made: s.u64,
        proposals_missed: s.u64,
      }),
      ValidatorRewardAppliedEvent: s.struct({ epoch, amount: decimal }),
    },
    Metadata: {
      SetMetadataEvent: s.struct({ key: s.string, value: s.metadataValue.named("GenericMetadataValue") }),
      RemoveMetadataEvent: s.struct({ key: s.string }),
    },
    RoleAssignment: {
      SetOwnerRoleEvent: s.struct({ rule: accessRule }),
      SetRoleEvent: s.struct({ role_key: s.roleKey, rule: accessRule }),
      LockOwnerRoleEvent: s.struct({}),
    },
  };
}

let codecs: Map<string, Codec<unknown, never>> | undefined;

/** By `Blueprint.EventName`. Each type is named after its event, as on the ledger. They are built on first use. */
export function nativeCodecs(): ReadonlyMap<string, Codec<unknown, never>> {
  codecs ??= new Map(
    Object.entries(buildCodecs()).flatMap(([blueprint, events]) =>
      Object.entries<Codec<unknown, never>>(events).map(([name, codec]) => [`${blueprint}.${name}`, codec.named(name)]),
    ),
  );
  return codecs;
}
