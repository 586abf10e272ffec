// What each event of the ledger's own blueprints holds, as TypeScript sees it.

import type { AccessRule, MetadataValue, ResourceOrNonFungible } from "../../codecs/values.js";

/** An amount of a fungible resource, as exact text. */
export type AmountEvent = { amount: string };

/** Some non-fungibles, by their local ids. */
export type IdsEvent = { ids: string[] };

/** What entered or left an account: the resource's address, and an amount or local ids. */
export type AccountTransferEvent =
  | { variant: "Fungible"; value: [resource: string, amount: string] }
  | { variant: "NonFungible"; value: [resource: string, ids: string[]] };

/** What a locker holds or gives up for an account. */
export type LockerEvent = {
  claimant: string;
  resource_address: string;
  resources: { variant: "Fungible"; value: string } | { variant: "NonFungible"; value: string[] };
};

/** The role of an access controller that made a proposal. */
export type ProposerEvent = { proposer: { variant: "Primary" } | { variant: "Recovery" } };

/** A proposal of new rules for an access controller. */
export type RecoveryEvent = ProposerEvent & {
  proposal: {
    rule_set: { primary_role: AccessRule; recovery_role: AccessRule; confirmation_role: AccessRule };
    timed_recovery_delay_in_minutes: number | null;
  };
};

/** An event that has no fields. */
export type EmptyEvent = [];

/** The events of a pool of two or more resources. Maps go from a resource's address to an amount. */
export type PoolEvents = {
  ContributionEvent: { contributed_resources: Map<string, string>; pool_units_minted: string };
  RedemptionEvent: { pool_unit_tokens_redeemed: string; redeemed_resources: Map<string, string> };
  WithdrawEvent: { resource_address: string; amount: string };
  DepositEvent: { resource_address: string; amount: string };
};

/** The value of each native event, by blueprint and name. The fields have the ledger's names. */
export type NativeEventValues = {
  FungibleVault: Record<"LockFeeEvent" | "PayFeeEvent" | "WithdrawEvent" | "DepositEvent" | "RecallEvent", AmountEvent>;
  NonFungibleVault: Record<"WithdrawEvent" | "DepositEvent" | "RecallEvent", IdsEvent>;
  FungibleResourceManager: {
    VaultCreationEvent: { vault_id: Uint8Array };
    MintFungibleResourceEvent: AmountEvent;
    BurnFungibleResourceEvent: AmountEvent;
  };
  NonFungibleResourceManager: {
    VaultCreationEvent: { vault_id: Uint8Array };
    MintNonFungibleResourceEvent: IdsEvent;
    BurnNonFungibleResourceEvent: IdsEvent;
  };
  Account: {
    WithdrawEvent: AccountTransferEvent;
    DepositEvent: AccountTransferEvent;
    RejectedDepositEvent: AccountTransferEvent;
    SetResourcePreferenceEvent: {
      resource_address: string;
      preference: { variant: "Allowed" } | { variant: "Disallowed" };
    };
    RemoveResourcePreferenceEvent: { resource_address: string };
    SetDefaultDepositRuleEvent: {
      default_deposit_rule: { variant: "Accept" } | { variant: "Reject" } | { variant: "AllowExisting" };
    };
    AddAuthorizedDepositorEvent: { authorized_depositor_badge: ResourceOrNonFungible };
    RemoveAuthorizedDepositorEvent: { authorized_depositor_badge: ResourceOrNonFungible };
  };
  AccountLocker: Record<"StoreEvent" | "RecoverEvent" | "ClaimEvent", LockerEvent>;
  AccessController: {
    InitiateRecoveryEvent: RecoveryEvent;
    RuleSetUpdateEvent: RecoveryEvent;
    CancelRecoveryProposalEvent: ProposerEvent;
    LockPrimaryRoleEvent: EmptyEvent;
    UnlockPrimaryRoleEvent: EmptyEvent;
    StopTimedRecoveryEvent: EmptyEvent;
    InitiateBadgeWithdrawAttemptEvent: ProposerEvent;
    BadgeWithdrawEvent: ProposerEvent;
    CancelBadgeWithdrawAttemptEvent: ProposerEvent;
    DepositRecoveryXrdEvent: AmountEvent;
    WithdrawRecoveryXrdEvent: AmountEvent;
  };
  OneResourcePool: {
    ContributionEvent: { amount_of_resources_contributed: string; pool_units_minted: string };
    RedemptionEvent: { pool_unit_tokens_redeemed: string; redeemed_amount: string };
    WithdrawEvent: AmountEvent;
    DepositEvent: AmountEvent;
  };
  TwoResourcePool: PoolEvents;
  MultiResourcePool: PoolEvents;
  ConsensusManager: {
    RoundChangeEvent: { round: bigint };
    EpochChangeEvent: {
      epoch: bigint;
      validator_set: Map<string, { key: Uint8Array; stake: string }>;
      significant_protocol_update_readiness: Map<string, string>;
    };
  };
  Validator: {
    RegisterValidatorEvent: EmptyEvent;
    UnregisterValidatorEvent: EmptyEvent;
    StakeEvent: { xrd_staked: string };
    UnstakeEvent: { stake_units: string };
    ClaimXrdEvent: { claimed_xrd: string };
    ProtocolUpdateReadinessSignalEvent: { protocol_version_name: string };
    UpdateAcceptingStakeDelegationStateEvent: { accepts_delegation: boolean };
    ValidatorEmissionAppliedEvent: {
      epoch: bigint;
      starting_stake_pool_xrd: string;
      stake_pool_added_xrd: string;
      total_stake_unit_supply: string;
      validator_fee_xrd: string;
      proposals_made: bigint;
      proposals_missed: bigint;
    };
    ValidatorRewardAppliedEvent: { epoch: bigint; amount: string };
  };
  Metadata: { SetMetadataEvent: { key: string; value: MetadataValue }; RemoveMetadataEvent: { key: string } };
  RoleAssignment: {
    SetOwnerRoleEvent: { rule: AccessRule };
    SetRoleEvent: { role_key: string; rule: AccessRule };
    LockOwnerRoleEvent: Record<never, never>;
  };
};

/** An event of one of the ledger's own blueprints. Testing `blueprint` and `name` narrows `value`. */
export type NativeEvent = {
  [Blueprint in keyof NativeEventValues]: {
    [Name in keyof NativeEventValues[Blueprint]]: {
      blueprint: Blueprint;
      name: Name;
      value: NativeEventValues[Blueprint][Name];
    };
  }[keyof NativeEventValues[Blueprint]];
}[keyof NativeEventValues];
