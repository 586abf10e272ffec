// biome-ignore-all format: generated
// Generated from the ledger's schemas. `npx vitest run test/ledger/native -u` writes it again.

import * as m from "./builders.js";

export const ContributionEvent = /* @__PURE__ */ (() => m.struct("ContributionEvent", { contributed_resources: m.map(m.resourceAddress, m.decimal), pool_units_minted: m.decimal }))();
export const RedemptionEvent = /* @__PURE__ */ (() => m.struct("RedemptionEvent", { pool_unit_tokens_redeemed: m.decimal, redeemed_resources: m.map(m.resourceAddress, m.decimal) }))();
export const VaultTakeAdvancedInput = /* @__PURE__ */ (() => m.struct("VaultTakeAdvancedInput", { amount: m.decimal, withdraw_strategy: m.enum("WithdrawStrategy", { Exact: [], Rounded: [m.enum("RoundingMode", { ToPositiveInfinity: [], ToNegativeInfinity: [], ToZero: [], AwayFromZero: [], ToNearestMidpointTowardZero: [], ToNearestMidpointAwayFromZero: [], ToNearestMidpointToEven: [] })] }) }))();
export const RecoveryProposal = /* @__PURE__ */ (() => m.struct("RecoveryProposal", { rule_set: m.struct("RuleSet", { primary_role: m.accessRule, recovery_role: m.accessRule, confirmation_role: m.accessRule }), timed_recovery_delay_in_minutes: m.option(m.u32) }))();
export const ConsensusManagerConfig = /* @__PURE__ */ (() => m.struct("ConsensusManagerConfig", { max_validators: m.u32, epoch_change_condition: m.struct("EpochChangeCondition", { min_round_count: m.u64, max_round_count: m.u64, target_duration_millis: m.u64 }), num_unstake_epochs: m.u64, total_emission_xrd_per_epoch: m.decimal, min_validator_reliability: m.decimal, num_owner_stake_units_unlock_epochs: m.u64, num_fee_increase_delay_epochs: m.u64, validator_creation_usd_cost: m.decimal }))();
export const KeyValueStoreInit = /* @__PURE__ */ (() => m.named(m.map(m.string, m.struct("KeyValueStoreInitEntry", { value: m.option(m.named(m.metadataValue, "GenericMetadataValue")), lock: m.bool })), "KeyValueStoreInit"))();
export const MintRoles = /* @__PURE__ */ (() => m.struct("MintRoles", { minter: m.option(m.accessRule), minter_updater: m.option(m.accessRule) }))();
export const BurnRoles = /* @__PURE__ */ (() => m.struct("BurnRoles", { burner: m.option(m.accessRule), burner_updater: m.option(m.accessRule) }))();
export const FreezeRoles = /* @__PURE__ */ (() => m.struct("FreezeRoles", { freezer: m.option(m.accessRule), freezer_updater: m.option(m.accessRule) }))();
export const RecallRoles = /* @__PURE__ */ (() => m.struct("RecallRoles", { recaller: m.option(m.accessRule), recaller_updater: m.option(m.accessRule) }))();
export const WithdrawRoles = /* @__PURE__ */ (() => m.struct("WithdrawRoles", { withdrawer: m.option(m.accessRule), withdrawer_updater: m.option(m.accessRule) }))();
export const DepositRoles = /* @__PURE__ */ (() => m.struct("DepositRoles", { depositor: m.option(m.accessRule), depositor_updater: m.option(m.accessRule) }))();
export const FungibleResourceRoles = /* @__PURE__ */ (() => m.struct("FungibleResourceRoles", { mint_roles: m.option(MintRoles), burn_roles: m.option(BurnRoles), freeze_roles: m.option(FreezeRoles), recall_roles: m.option(RecallRoles), withdraw_roles: m.option(WithdrawRoles), deposit_roles: m.option(DepositRoles) }))();
export const ModuleConfig = /* @__PURE__ */ (() => m.struct("ModuleConfig", { init: KeyValueStoreInit, roles: m.named(m.map(m.roleKey, m.option(m.accessRule)), "RoleAssignmentInit") }))();
export const NonFungibleIdType = /* @__PURE__ */ (() => m.enum("NonFungibleIdType", { String: [], Integer: [], Bytes: [], RUID: [] }))();
export const TuplePrimaryRoleLockingStatePrimaryRoleRecoveryAttemptStateP = /* @__PURE__ */ (() => m.tuple([m.enum("PrimaryRoleLockingState", { Unlocked: [], Locked: [] }), m.enum("PrimaryRoleRecoveryAttemptState", { NoRecoveryAttempt: [], RecoveryAttempt: [RecoveryProposal] }), m.enum("PrimaryRoleBadgeWithdrawAttemptState", { NoBadgeWithdrawAttempt: [], BadgeWithdrawAttempt: [] }), m.enum("RecoveryRoleRecoveryAttemptState", { NoRecoveryAttempt: [], RecoveryAttempt: [m.enum("RecoveryRoleRecoveryState", { UntimedRecovery: [RecoveryProposal], TimedRecovery: { proposal: RecoveryProposal, timed_recovery_allowed_after: m.instant } })] }), m.enum("RecoveryRoleBadgeWithdrawAttemptState", { NoBadgeWithdrawAttempt: [], BadgeWithdrawAttempt: [] })]))();

export const AccessControllerEvents = /* @__PURE__ */ (() => ({
  InitiateRecoveryEvent: m.struct("InitiateRecoveryEvent", { proposer: m.enum("Proposer", { Primary: [], Recovery: [] }), proposal: RecoveryProposal }),
  RuleSetUpdateEvent: m.struct("RuleSetUpdateEvent", { proposer: m.enum("Proposer", { Primary: [], Recovery: [] }), proposal: RecoveryProposal }),
  CancelRecoveryProposalEvent: m.struct("CancelRecoveryProposalEvent", { proposer: m.enum("Proposer", { Primary: [], Recovery: [] }) }),
  LockPrimaryRoleEvent: m.tuple("LockPrimaryRoleEvent", []),
  UnlockPrimaryRoleEvent: m.tuple("UnlockPrimaryRoleEvent", []),
  StopTimedRecoveryEvent: m.tuple("StopTimedRecoveryEvent", []),
  InitiateBadgeWithdrawAttemptEvent: m.struct("InitiateBadgeWithdrawAttemptEvent", { proposer: m.enum("Proposer", { Primary: [], Recovery: [] }) }),
  BadgeWithdrawEvent: m.struct("BadgeWithdrawEvent", { proposer: m.enum("Proposer", { Primary: [], Recovery: [] }) }),
  CancelBadgeWithdrawAttemptEvent: m.struct("CancelBadgeWithdrawAttemptEvent", { proposer: m.enum("Proposer", { Primary: [], Recovery: [] }) }),
  DepositRecoveryXrdEvent: m.struct("DepositRecoveryXrdEvent", { amount: m.decimal }),
  WithdrawRecoveryXrdEvent: m.struct("WithdrawRecoveryXrdEvent", { amount: m.decimal }),
}))();

/** The ledger's AccessController blueprint. */
export const AccessController = /* @__PURE__ */ (() => ({
  name: "AccessController",
  package: "NodeId(0d906318c6318c6c4d63f8cc6318c6318cf7bf553d3ca51686318c6318c6)",
  state: m.enum("AccessControllerV2StateFieldPayload", { V1: [m.struct("AccessControllerSubstate", { controlled_asset: m.vault, timed_recovery_delay_in_minutes: m.option(m.u32), recovery_badge: m.resourceAddress, state: TuplePrimaryRoleLockingStatePrimaryRoleRecoveryAttemptStateP })], V2: [m.struct("AccessControllerSubstate", { controlled_asset: m.vault, xrd_fee_vault: m.option(m.vault), timed_recovery_delay_in_minutes: m.option(m.u32), recovery_badge: m.resourceAddress, state: TuplePrimaryRoleLockingStatePrimaryRoleRecoveryAttemptStateP })] }),
  events: AccessControllerEvents,
  functions: {
    create: { input: m.struct("AccessControllerCreateInput", { controlled_asset: m.bucket, rule_set: m.struct("RuleSet", { primary_role: m.accessRule, recovery_role: m.accessRule, confirmation_role: m.accessRule }), timed_recovery_delay_in_minutes: m.option(m.u32), address_reservation: m.option(m.globalAddressReservation) }), output: m.withRule(m.named(m.reference, "GlobalAccessController"), { kind: "IsGlobalTyped", package: "0d906318c6318c6c4d63f8cc6318c6318cf7bf553d3ca51686318c6318c6", blueprint: "AccessController" }) },
  },
  methods: {
    create_proof: { input: m.struct("AccessControllerCreateProofInput", {}), output: m.proof },
    initiate_recovery_as_primary: { input: m.struct("AccessControllerInitiateRecoveryAsPrimaryInput", { rule_set: m.struct("RuleSet", { primary_role: m.accessRule, recovery_role: m.accessRule, confirmation_role: m.accessRule }), timed_recovery_delay_in_minutes: m.option(m.u32) }), output: m.unit },
    initiate_recovery_as_recovery: { input: m.struct("AccessControllerInitiateRecoveryAsRecoveryInput", { rule_set: m.struct("RuleSet", { primary_role: m.accessRule, recovery_role: m.accessRule, confirmation_role: m.accessRule }), timed_recovery_delay_in_minutes: m.option(m.u32) }), output: m.unit },
    quick_confirm_primary_role_recovery_proposal: { input: m.struct("AccessControllerQuickConfirmPrimaryRoleRecoveryProposalInput", { rule_set: m.struct("RuleSet", { primary_role: m.accessRule, recovery_role: m.accessRule, confirmation_role: m.accessRule }), timed_recovery_delay_in_minutes: m.option(m.u32) }), output: m.unit },
    quick_confirm_recovery_role_recovery_proposal: { input: m.struct("AccessControllerQuickConfirmRecoveryRoleRecoveryProposalInput", { rule_set: m.struct("RuleSet", { primary_role: m.accessRule, recovery_role: m.accessRule, confirmation_role: m.accessRule }), timed_recovery_delay_in_minutes: m.option(m.u32) }), output: m.unit },
    timed_confirm_recovery: { input: m.struct("AccessControllerTimedConfirmRecoveryInput", { rule_set: m.struct("RuleSet", { primary_role: m.accessRule, recovery_role: m.accessRule, confirmation_role: m.accessRule }), timed_recovery_delay_in_minutes: m.option(m.u32) }), output: m.unit },
    cancel_primary_role_recovery_proposal: { input: m.tuple("AccessControllerCancelPrimaryRoleRecoveryProposalInput", []), output: m.unit },
    cancel_recovery_role_recovery_proposal: { input: m.tuple("AccessControllerCancelRecoveryRoleRecoveryProposalInput", []), output: m.unit },
    lock_primary_role: { input: m.tuple("AccessControllerLockPrimaryRoleInput", []), output: m.unit },
    unlock_primary_role: { input: m.tuple("AccessControllerUnlockPrimaryRoleInput", []), output: m.unit },
    stop_timed_recovery: { input: m.struct("AccessControllerStopTimedRecoveryInput", { rule_set: m.struct("RuleSet", { primary_role: m.accessRule, recovery_role: m.accessRule, confirmation_role: m.accessRule }), timed_recovery_delay_in_minutes: m.option(m.u32) }), output: m.unit },
    initiate_badge_withdraw_attempt_as_primary: { input: m.tuple("AccessControllerInitiateBadgeWithdrawAttemptAsPrimaryInput", []), output: m.unit },
    initiate_badge_withdraw_attempt_as_recovery: { input: m.tuple("AccessControllerInitiateBadgeWithdrawAttemptAsRecoveryInput", []), output: m.unit },
    quick_confirm_primary_role_badge_withdraw_attempt: { input: m.tuple("AccessControllerQuickConfirmPrimaryRoleBadgeWithdrawAttemptInput", []), output: m.bucket },
    quick_confirm_recovery_role_badge_withdraw_attempt: { input: m.tuple("AccessControllerQuickConfirmRecoveryRoleBadgeWithdrawAttemptInput", []), output: m.bucket },
    cancel_primary_role_badge_withdraw_attempt: { input: m.tuple("AccessControllerCancelPrimaryRoleBadgeWithdrawAttemptInput", []), output: m.unit },
    cancel_recovery_role_badge_withdraw_attempt: { input: m.tuple("AccessControllerCancelRecoveryRoleBadgeWithdrawAttemptInput", []), output: m.unit },
    mint_recovery_badges: { input: m.struct("AccessControllerMintRecoveryBadgesInput", { non_fungible_local_ids: m.array(m.localId) }), output: m.bucket },
    lock_recovery_fee: { input: m.struct("AccessControllerLockRecoveryFeeInput", { amount: m.decimal }), output: m.unit },
    withdraw_recovery_fee: { input: m.struct("AccessControllerWithdrawRecoveryFeeInput", { amount: m.decimal }), output: m.bucket },
    contribute_recovery_fee: { input: m.struct("AccessControllerContributeRecoveryFeeInput", { bucket: m.bucket }), output: m.unit },
  },
}))();

export const AccountEvents = /* @__PURE__ */ (() => ({
  WithdrawEvent: m.enum("WithdrawEvent", { Fungible: [m.resourceAddress, m.decimal], NonFungible: [m.resourceAddress, m.array(m.localId)] }),
  DepositEvent: m.enum("DepositEvent", { Fungible: [m.resourceAddress, m.decimal], NonFungible: [m.resourceAddress, m.array(m.localId)] }),
  RejectedDepositEvent: m.enum("RejectedDepositEvent", { Fungible: [m.resourceAddress, m.decimal], NonFungible: [m.resourceAddress, m.array(m.localId)] }),
  SetResourcePreferenceEvent: m.struct("SetResourcePreferenceEvent", { resource_address: m.resourceAddress, preference: m.enum("ResourcePreference", { Allowed: [], Disallowed: [] }) }),
  RemoveResourcePreferenceEvent: m.struct("RemoveResourcePreferenceEvent", { resource_address: m.resourceAddress }),
  SetDefaultDepositRuleEvent: m.struct("SetDefaultDepositRuleEvent", { default_deposit_rule: m.enum("DefaultDepositRule", { Accept: [], Reject: [], AllowExisting: [] }) }),
  AddAuthorizedDepositorEvent: m.struct("AddAuthorizedDepositorEvent", { authorized_depositor_badge: m.resourceOrNonFungible }),
  RemoveAuthorizedDepositorEvent: m.struct("RemoveAuthorizedDepositorEvent", { authorized_depositor_badge: m.resourceOrNonFungible }),
}))();

/** The ledger's Account blueprint. */
export const Account = /* @__PURE__ */ (() => ({
  name: "Account",
  package: "NodeId(0d906318c6318c6ee313598c6318c6318cf7bcaa2e954a9626318c6318c6)",
  state: m.enum("AccountDepositRuleFieldPayload", { V1: [m.struct("AccountSubstate", { default_deposit_rule: m.enum("DefaultDepositRule", { Accept: [], Reject: [], AllowExisting: [] }) })] }),
  events: AccountEvents,
  functions: {
    create_advanced: { input: m.struct("AccountCreateAdvancedInput", { owner_role: m.ownerRole, address_reservation: m.option(m.globalAddressReservation) }), output: m.withRule(m.named(m.reference, "GlobalAccount"), { kind: "IsGlobalTyped", package: "0d906318c6318c6ee313598c6318c6318cf7bcaa2e954a9626318c6318c6", blueprint: "Account" }) },
    create: { input: m.struct("AccountCreateInput", {}), output: m.tuple([m.withRule(m.named(m.reference, "GlobalAccount"), { kind: "IsGlobalTyped", package: "0d906318c6318c6ee313598c6318c6318cf7bcaa2e954a9626318c6318c6", blueprint: "Account" }), m.bucket]) },
  },
  methods: {
    securify: { input: m.struct("AccountSecurifyInput", {}), output: m.bucket },
    lock_fee: { input: m.struct("AccountLockFeeInput", { amount: m.decimal }), output: m.unit },
    lock_contingent_fee: { input: m.struct("AccountLockContingentFeeInput", { amount: m.decimal }), output: m.unit },
    deposit: { input: m.struct("AccountDepositInput", { bucket: m.bucket }), output: m.unit },
    deposit_batch: { input: m.struct("AccountDepositBatchInput", { buckets: m.array(m.bucket) }), output: m.unit },
    withdraw: { input: m.struct("AccountWithdrawInput", { resource_address: m.resourceAddress, amount: m.decimal }), output: m.bucket },
    withdraw_non_fungibles: { input: m.struct("AccountWithdrawNonFungiblesInput", { resource_address: m.resourceAddress, ids: m.array(m.localId) }), output: m.bucket },
    burn: { input: m.struct("AccountBurnInput", { resource_address: m.resourceAddress, amount: m.decimal }), output: m.unit },
    burn_non_fungibles: { input: m.struct("AccountBurnNonFungiblesInput", { resource_address: m.resourceAddress, ids: m.array(m.localId) }), output: m.unit },
    lock_fee_and_withdraw: { input: m.struct("AccountLockFeeAndWithdrawInput", { amount_to_lock: m.decimal, resource_address: m.resourceAddress, amount: m.decimal }), output: m.bucket },
    lock_fee_and_withdraw_non_fungibles: { input: m.struct("AccountLockFeeAndWithdrawNonFungiblesInput", { amount_to_lock: m.decimal, resource_address: m.resourceAddress, ids: m.array(m.localId) }), output: m.bucket },
    create_proof_of_amount: { input: m.struct("AccountCreateProofOfAmountInput", { resource_address: m.resourceAddress, amount: m.decimal }), output: m.proof },
    create_proof_of_non_fungibles: { input: m.struct("AccountCreateProofOfNonFungiblesInput", { resource_address: m.resourceAddress, ids: m.array(m.localId) }), output: m.proof },
    set_default_deposit_rule: { input: m.struct("AccountSetDefaultDepositRuleInput", { default: m.enum("DefaultDepositRule", { Accept: [], Reject: [], AllowExisting: [] }) }), output: m.unit },
    set_resource_preference: { input: m.struct("AccountSetResourcePreferenceInput", { resource_address: m.resourceAddress, resource_preference: m.enum("ResourcePreference", { Allowed: [], Disallowed: [] }) }), output: m.unit },
    remove_resource_preference: { input: m.struct("AccountRemoveResourcePreferenceInput", { resource_address: m.resourceAddress }), output: m.unit },
    try_deposit_or_refund: { input: m.struct("AccountTryDepositOrRefundInput", { bucket: m.bucket, authorized_depositor_badge: m.option(m.resourceOrNonFungible) }), output: m.option(m.bucket) },
    try_deposit_batch_or_refund: { input: m.struct("AccountTryDepositBatchOrRefundInput", { buckets: m.array(m.bucket), authorized_depositor_badge: m.option(m.resourceOrNonFungible) }), output: m.option(m.array(m.bucket)) },
    try_deposit_or_abort: { input: m.struct("AccountTryDepositOrAbortInput", { bucket: m.bucket, authorized_depositor_badge: m.option(m.resourceOrNonFungible) }), output: m.unit },
    try_deposit_batch_or_abort: { input: m.struct("AccountTryDepositBatchOrAbortInput", { buckets: m.array(m.bucket), authorized_depositor_badge: m.option(m.resourceOrNonFungible) }), output: m.unit },
    add_authorized_depositor: { input: m.struct("AccountAddAuthorizedDepositorInput", { badge: m.resourceOrNonFungible }), output: m.unit },
    remove_authorized_depositor: { input: m.struct("AccountRemoveAuthorizedDepositorInput", { badge: m.resourceOrNonFungible }), output: m.unit },
    balance: { input: m.struct("AccountBalanceInput", { resource_address: m.resourceAddress }), output: m.decimal },
    non_fungible_local_ids: { input: m.struct("AccountNonFungibleLocalIdsInput", { resource_address: m.resourceAddress, limit: m.u32 }), output: m.array(m.localId) },
    has_non_fungible: { input: m.struct("AccountHasNonFungibleInput", { resource_address: m.resourceAddress, local_id: m.localId }), output: m.bool },
  },
}))();

export const ConsensusManagerEvents = /* @__PURE__ */ (() => ({
  RoundChangeEvent: m.struct("RoundChangeEvent", { round: m.named(m.u64, "Round") }),
  EpochChangeEvent: m.struct("EpochChangeEvent", { epoch: m.named(m.u64, "Epoch"), validator_set: m.named(m.map(m.componentAddress, m.struct("Validator", { key: m.secp256k1PublicKey, stake: m.decimal })), "ActiveValidatorSet"), significant_protocol_update_readiness: m.map(m.string, m.decimal) }),
}))();

/** The ledger's ConsensusManager blueprint. */
export const ConsensusManager = /* @__PURE__ */ (() => ({
  name: "ConsensusManager",
  package: "NodeId(0d906318c6318c6c4e1b40cc6318c6318cf7bfd5d45f48c686318c6318c6)",
  state: m.enum("ConsensusManagerConfigurationFieldPayload", { V1: [m.struct("ConsensusManagerConfigSubstate", { config: ConsensusManagerConfig })] }),
  events: ConsensusManagerEvents,
  functions: {
    create: { input: m.struct("ConsensusManagerCreateInput", { validator_owner_token_address: m.globalAddressReservation, component_address: m.globalAddressReservation, initial_epoch: m.named(m.u64, "Epoch"), initial_config: ConsensusManagerConfig, initial_time_ms: m.i64, initial_current_leader: m.option(m.u8) }), output: m.unit },
  },
  methods: {
    get_current_epoch: { input: m.tuple("ConsensusManagerGetCurrentEpochInput", []), output: m.named(m.u64, "Epoch") },
    start: { input: m.struct("ConsensusManagerStartInput", {}), output: m.unit },
    get_current_time: { input: m.struct("ConsensusManagerGetCurrentTimeInput", { precision: m.enum("TimePrecision", { Minute: [], Second: [] }) }), output: m.instant },
    compare_current_time: { input: m.struct("ConsensusManagerCompareCurrentTimeInput", { instant: m.instant, precision: m.enum("TimePrecision", { Minute: [], Second: [] }), operator: m.enum("TimeComparisonOperator", { Eq: [], Lt: [], Lte: [], Gt: [], Gte: [] }) }), output: m.bool },
    next_round: { input: m.struct("ConsensusManagerNextRoundInput", { round: m.named(m.u64, "Round"), proposer_timestamp_ms: m.i64, leader_proposal_history: m.struct("LeaderProposalHistory", { gap_round_leaders: m.bytes, current_leader: m.u8, is_fallback: m.bool }) }), output: m.unit },
    create_validator: { input: m.struct("ConsensusManagerCreateValidatorInput", { key: m.secp256k1PublicKey, fee_factor: m.decimal, xrd_payment: m.bucket }), output: m.tuple([m.withRule(m.named(m.reference, "GlobalValidator"), { kind: "IsGlobalTyped", package: "0d906318c6318c6c4e1b40cc6318c6318cf7bfd5d45f48c686318c6318c6", blueprint: "Validator" }), m.bucket, m.bucket]) },
  },
}))();

export const ValidatorEvents = /* @__PURE__ */ (() => ({
  RegisterValidatorEvent: m.tuple("RegisterValidatorEvent", []),
  UnregisterValidatorEvent: m.tuple("UnregisterValidatorEvent", []),
  StakeEvent: m.struct("StakeEvent", { xrd_staked: m.decimal }),
  UnstakeEvent: m.struct("UnstakeEvent", { stake_units: m.decimal }),
  ClaimXrdEvent: m.struct("ClaimXrdEvent", { claimed_xrd: m.decimal }),
  ProtocolUpdateReadinessSignalEvent: m.struct("ProtocolUpdateReadinessSignalEvent", { protocol_version_name: m.string }),
  UpdateAcceptingStakeDelegationStateEvent: m.struct("UpdateAcceptingStakeDelegationStateEvent", { accepts_delegation: m.bool }),
  ValidatorEmissionAppliedEvent: m.struct("ValidatorEmissionAppliedEvent", { epoch: m.named(m.u64, "Epoch"), starting_stake_pool_xrd: m.decimal, stake_pool_added_xrd: m.decimal, total_stake_unit_supply: m.decimal, validator_fee_xrd: m.decimal, proposals_made: m.u64, proposals_missed: m.u64 }),
  ValidatorRewardAppliedEvent: m.struct("ValidatorRewardAppliedEvent", { epoch: m.named(m.u64, "Epoch"), amount: m.decimal }),
}))();

/** The ledger's Validator blueprint. */
export const Validator = /* @__PURE__ */ (() => ({
  name: "Validator",
  package: "NodeId(0d906318c6318c6c4e1b40cc6318c6318cf7bfd5d45f48c686318c6318c6)",
  state: m.enum("ValidatorStateFieldPayload", { V1: [m.struct("ValidatorSubstate", { sorted_key: m.option(m.tuple([m.bounded(m.bytes, { min: 2, max: 2 }), m.bytes])), key: m.secp256k1PublicKey, is_registered: m.bool, accepts_delegated_stake: m.bool, validator_fee_factor: m.decimal, validator_fee_change_request: m.option(m.struct("ValidatorFeeChangeRequest", { epoch_effective: m.named(m.u64, "Epoch"), new_fee_factor: m.decimal })), stake_unit_resource: m.resourceAddress, stake_xrd_vault_id: m.own, claim_nft: m.resourceAddress, pending_xrd_withdraw_vault_id: m.own, locked_owner_stake_unit_vault_id: m.own, pending_owner_stake_unit_unlock_vault_id: m.own, pending_owner_stake_unit_withdrawals: m.map(m.named(m.u64, "Epoch"), m.decimal), already_unlocked_owner_stake_unit_amount: m.decimal })] }),
  events: ValidatorEvents,
  functions: {},
  methods: {
    register: { input: m.struct("ValidatorRegisterInput", {}), output: m.unit },
    unregister: { input: m.struct("ValidatorUnregisterInput", {}), output: m.unit },
    stake_as_owner: { input: m.struct("ValidatorStakeAsOwnerInput", { stake: m.bucket }), output: m.bucket },
    stake: { input: m.struct("ValidatorStakeInput", { stake: m.bucket }), output: m.bucket },
    unstake: { input: m.struct("ValidatorUnstakeInput", { stake_unit_bucket: m.bucket }), output: m.bucket },
    claim_xrd: { input: m.struct("ValidatorClaimXrdInput", { bucket: m.bucket }), output: m.bucket },
    update_key: { input: m.struct("ValidatorUpdateKeyInput", { key: m.secp256k1PublicKey }), output: m.unit },
    update_fee: { input: m.struct("ValidatorUpdateFeeInput", { new_fee_factor: m.decimal }), output: m.unit },
    update_accept_delegated_stake: { input: m.struct("ValidatorUpdateAcceptDelegatedStakeInput", { accept_delegated_stake: m.bool }), output: m.unit },
    accepts_delegated_stake: { input: m.struct("ValidatorAcceptsDelegatedStakeInput", {}), output: m.bool },
    total_stake_xrd_amount: { input: m.struct("ValidatorTotalStakeXrdAmountInput", {}), output: m.decimal },
    total_stake_unit_supply: { input: m.struct("ValidatorTotalStakeUnitSupplyInput", {}), output: m.decimal },
    get_redemption_value: { input: m.struct("ValidatorGetRedemptionValueInput", { amount_of_stake_units: m.decimal }), output: m.decimal },
    signal_protocol_update_readiness: { input: m.struct("ValidatorSignalProtocolUpdateReadinessInput", { vote: m.string }), output: m.unit },
    get_protocol_update_readiness: { input: m.struct("ValidatorGetProtocolUpdateReadinessInput", {}), output: m.option(m.string) },
    lock_owner_stake_units: { input: m.struct("ValidatorLockOwnerStakeUnitsInput", { stake_unit_bucket: m.bucket }), output: m.unit },
    start_unlock_owner_stake_units: { input: m.struct("ValidatorStartUnlockOwnerStakeUnitsInput", { requested_stake_unit_amount: m.decimal }), output: m.unit },
    finish_unlock_owner_stake_units: { input: m.struct("ValidatorFinishUnlockOwnerStakeUnitsInput", {}), output: m.bucket },
    apply_emission: { input: m.struct("ValidatorApplyEmissionInput", { xrd_bucket: m.bucket, epoch: m.named(m.u64, "Epoch"), proposals_made: m.u64, proposals_missed: m.u64 }), output: m.unit },
    apply_reward: { input: m.struct("ValidatorApplyRewardInput", { xrd_bucket: m.bucket, epoch: m.named(m.u64, "Epoch") }), output: m.unit },
  },
}))();

export const AccountLockerEvents = /* @__PURE__ */ (() => ({
  StoreEvent: m.struct("StoreEvent", { claimant: m.withRule(m.named(m.reference, "GlobalAccount"), { kind: "IsGlobalTyped", package: "0d906318c6318c6ee313598c6318c6318cf7bcaa2e954a9626318c6318c6", blueprint: "Account" }), resource_address: m.resourceAddress, resources: m.enum("ResourceSpecifier", { Fungible: [m.decimal], NonFungible: [m.array(m.localId)] }) }),
  RecoverEvent: m.struct("RecoverEvent", { claimant: m.withRule(m.named(m.reference, "GlobalAccount"), { kind: "IsGlobalTyped", package: "0d906318c6318c6ee313598c6318c6318cf7bcaa2e954a9626318c6318c6", blueprint: "Account" }), resource_address: m.resourceAddress, resources: m.enum("ResourceSpecifier", { Fungible: [m.decimal], NonFungible: [m.array(m.localId)] }) }),
  ClaimEvent: m.struct("ClaimEvent", { claimant: m.withRule(m.named(m.reference, "GlobalAccount"), { kind: "IsGlobalTyped", package: "0d906318c6318c6ee313598c6318c6318cf7bcaa2e954a9626318c6318c6", blueprint: "Account" }), resource_address: m.resourceAddress, resources: m.enum("ResourceSpecifier", { Fungible: [m.decimal], NonFungible: [m.array(m.localId)] }) }),
}))();

/** The ledger's AccountLocker blueprint. */
export const AccountLocker = /* @__PURE__ */ (() => ({
  name: "AccountLocker",
  package: "NodeId(0d906318c6318c6fe2d9198c6318c6318cf7bd4f3bf55557c6318c6318c6)",
  events: AccountLockerEvents,
  functions: {
    instantiate: { input: m.struct("AccountLockerInstantiateInput", { owner_role: m.ownerRole, storer_role: m.accessRule, storer_updater_role: m.accessRule, recoverer_role: m.accessRule, recoverer_updater_role: m.accessRule, address_reservation: m.option(m.globalAddressReservation) }), output: m.withRule(m.named(m.reference, "GlobalAccountLocker"), { kind: "IsGlobalTyped", package: "0d906318c6318c6fe2d9198c6318c6318cf7bd4f3bf55557c6318c6318c6", blueprint: "AccountLocker" }) },
    instantiate_simple: { input: m.struct("AccountLockerInstantiateSimpleInput", { allow_recover: m.bool }), output: m.tuple([m.withRule(m.named(m.reference, "GlobalAccountLocker"), { kind: "IsGlobalTyped", package: "0d906318c6318c6fe2d9198c6318c6318cf7bd4f3bf55557c6318c6318c6", blueprint: "AccountLocker" }), m.bucket]) },
  },
  methods: {
    store: { input: m.struct("AccountLockerStoreInput", { claimant: m.withRule(m.named(m.reference, "GlobalAccount"), { kind: "IsGlobalTyped", package: "0d906318c6318c6ee313598c6318c6318cf7bcaa2e954a9626318c6318c6", blueprint: "Account" }), bucket: m.bucket, try_direct_send: m.bool }), output: m.unit },
    airdrop: { input: m.struct("AccountLockerAirdropInput", { claimants: m.map(m.withRule(m.named(m.reference, "GlobalAccount"), { kind: "IsGlobalTyped", package: "0d906318c6318c6ee313598c6318c6318cf7bcaa2e954a9626318c6318c6", blueprint: "Account" }), m.enum("ResourceSpecifier", { Fungible: [m.decimal], NonFungible: [m.array(m.localId)] })), bucket: m.bucket, try_direct_send: m.bool }), output: m.option(m.bucket) },
    recover: { input: m.struct("AccountLockerRecoverInput", { claimant: m.withRule(m.named(m.reference, "GlobalAccount"), { kind: "IsGlobalTyped", package: "0d906318c6318c6ee313598c6318c6318cf7bcaa2e954a9626318c6318c6", blueprint: "Account" }), resource_address: m.resourceAddress, amount: m.decimal }), output: m.bucket },
    recover_non_fungibles: { input: m.struct("AccountLockerRecoverNonFungiblesInput", { claimant: m.withRule(m.named(m.reference, "GlobalAccount"), { kind: "IsGlobalTyped", package: "0d906318c6318c6ee313598c6318c6318cf7bcaa2e954a9626318c6318c6", blueprint: "Account" }), resource_address: m.resourceAddress, ids: m.array(m.localId) }), output: m.bucket },
    claim: { input: m.struct("AccountLockerClaimInput", { claimant: m.withRule(m.named(m.reference, "GlobalAccount"), { kind: "IsGlobalTyped", package: "0d906318c6318c6ee313598c6318c6318cf7bcaa2e954a9626318c6318c6", blueprint: "Account" }), resource_address: m.resourceAddress, amount: m.decimal }), output: m.bucket },
    claim_non_fungibles: { input: m.struct("AccountLockerClaimNonFungiblesInput", { claimant: m.withRule(m.named(m.reference, "GlobalAccount"), { kind: "IsGlobalTyped", package: "0d906318c6318c6ee313598c6318c6318cf7bcaa2e954a9626318c6318c6", blueprint: "Account" }), resource_address: m.resourceAddress, ids: m.array(m.localId) }), output: m.bucket },
    get_amount: { input: m.struct("AccountLockerGetAmountInput", { claimant: m.withRule(m.named(m.reference, "GlobalAccount"), { kind: "IsGlobalTyped", package: "0d906318c6318c6ee313598c6318c6318cf7bcaa2e954a9626318c6318c6", blueprint: "Account" }), resource_address: m.resourceAddress }), output: m.decimal },
    get_non_fungible_local_ids: { input: m.struct("AccountLockerGetNonFungibleLocalIdsInput", { claimant: m.withRule(m.named(m.reference, "GlobalAccount"), { kind: "IsGlobalTyped", package: "0d906318c6318c6ee313598c6318c6318cf7bcaa2e954a9626318c6318c6", blueprint: "Account" }), resource_address: m.resourceAddress, limit: m.u32 }), output: m.array(m.localId) },
  },
}))();

export const MetadataEvents = /* @__PURE__ */ (() => ({
  SetMetadataEvent: m.struct("SetMetadataEvent", { key: m.string, value: m.named(m.metadataValue, "GenericMetadataValue") }),
  RemoveMetadataEvent: m.struct("RemoveMetadataEvent", { key: m.string }),
}))();

/** The ledger's Metadata blueprint. */
export const Metadata = /* @__PURE__ */ (() => ({
  name: "Metadata",
  package: "NodeId(0d906318c6318c6dadbd5f4c6318c6318cf7d155d53de568a6318c6318c6)",
  events: MetadataEvents,
  functions: {
    create: { input: m.struct("MetadataCreateInput", {}), output: m.own },
    create_with_data: { input: m.struct("MetadataCreateWithDataInput", { data: KeyValueStoreInit }), output: m.own },
  },
  methods: {
    set: { input: m.struct("MetadataSetInput", { key: m.string, value: m.named(m.metadataValue, "GenericMetadataValue") }), output: m.unit },
    lock: { input: m.struct("MetadataLockInput", { key: m.string }), output: m.unit },
    get: { input: m.struct("MetadataGetInput", { key: m.string }), output: m.option(m.named(m.metadataValue, "GenericMetadataValue")) },
    remove: { input: m.struct("MetadataRemoveInput", { key: m.string }), output: m.bool },
  },
}))();

export const MultiResourcePoolEvents = /* @__PURE__ */ (() => ({
  ContributionEvent: ContributionEvent,
  RedemptionEvent: RedemptionEvent,
  WithdrawEvent: m.struct("WithdrawEvent", { resource_address: m.resourceAddress, amount: m.decimal }),
  DepositEvent: m.struct("DepositEvent", { resource_address: m.resourceAddress, amount: m.decimal }),
}))();

/** The ledger's MultiResourcePool blueprint. */
export const MultiResourcePool = /* @__PURE__ */ (() => ({
  name: "MultiResourcePool",
  package: "NodeId(0d906318c6318c60fcc6318c6318c6318cf53e3e2a94fa2aa6318c6318c6)",
  state: m.enum("MultiResourcePoolStateFieldPayload", { V1: [m.struct("MultiResourcePoolSubstate", { vaults: m.map(m.resourceAddress, m.vault), pool_unit_resource_manager: m.tuple("ResourceManager", [m.resourceAddress]) })] }),
  events: MultiResourcePoolEvents,
  functions: {
    instantiate: { input: m.struct("MultiResourcePoolInstantiateInput", { owner_role: m.ownerRole, pool_manager_rule: m.accessRule, resource_addresses: m.array(m.resourceAddress), address_reservation: m.option(m.globalAddressReservation) }), output: m.withRule(m.named(m.reference, "GlobalMultiResourcePool"), { kind: "IsGlobalTyped", package: "0d906318c6318c60fcc6318c6318c6318cf53e3e2a94fa2aa6318c6318c6", blueprint: "MultiResourcePool" }) },
  },
  methods: {
    contribute: { input: m.struct("MultiResourcePoolContributeInput", { buckets: m.array(m.bucket) }), output: m.tuple([m.bucket, m.array(m.bucket)]) },
    redeem: { input: m.struct("MultiResourcePoolRedeemInput", { bucket: m.bucket }), output: m.array(m.bucket) },
    protected_deposit: { input: m.struct("MultiResourcePoolProtectedDepositInput", { bucket: m.bucket }), output: m.unit },
    protected_withdraw: { input: m.struct("MultiResourcePoolProtectedWithdrawInput", { resource_address: m.resourceAddress, amount: m.decimal, withdraw_strategy: m.enum("WithdrawStrategy", { Exact: [], Rounded: [m.enum("RoundingMode", { ToPositiveInfinity: [], ToNegativeInfinity: [], ToZero: [], AwayFromZero: [], ToNearestMidpointTowardZero: [], ToNearestMidpointAwayFromZero: [], ToNearestMidpointToEven: [] })] }) }), output: m.bucket },
    get_redemption_value: { input: m.struct("MultiResourcePoolGetRedemptionValueInput", { amount_of_pool_units: m.decimal }), output: m.map(m.resourceAddress, m.decimal) },
    get_vault_amounts: { input: m.tuple("MultiResourcePoolGetVaultAmountsInput", []), output: m.map(m.resourceAddress, m.decimal) },
  },
}))();

export const OneResourcePoolEvents = /* @__PURE__ */ (() => ({
  ContributionEvent: m.struct("ContributionEvent", { amount_of_resources_contributed: m.decimal, pool_units_minted: m.decimal }),
  RedemptionEvent: m.struct("RedemptionEvent", { pool_unit_tokens_redeemed: m.decimal, redeemed_amount: m.decimal }),
  WithdrawEvent: m.struct("WithdrawEvent", { amount: m.decimal }),
  DepositEvent: m.struct("DepositEvent", { amount: m.decimal }),
}))();

/** The ledger's OneResourcePool blueprint. */
export const OneResourcePool = /* @__PURE__ */ (() => ({
  name: "OneResourcePool",
  package: "NodeId(0d906318c6318c60fcc6318c6318c6318cf53e3e2a94fa2aa6318c6318c6)",
  state: m.enum("OneResourcePoolStateFieldPayload", { V1: [m.struct("OneResourcePoolSubstate", { vault: m.vault, pool_unit_resource_manager: m.tuple("ResourceManager", [m.resourceAddress]) })] }),
  events: OneResourcePoolEvents,
  functions: {
    instantiate: { input: m.struct("OneResourcePoolInstantiateInput", { owner_role: m.ownerRole, pool_manager_rule: m.accessRule, resource_address: m.resourceAddress, address_reservation: m.option(m.globalAddressReservation) }), output: m.withRule(m.named(m.reference, "GlobalOneResourcePool"), { kind: "IsGlobalTyped", package: "0d906318c6318c60fcc6318c6318c6318cf53e3e2a94fa2aa6318c6318c6", blueprint: "OneResourcePool" }) },
  },
  methods: {
    contribute: { input: m.struct("OneResourcePoolContributeInput", { bucket: m.bucket }), output: m.bucket },
    redeem: { input: m.struct("OneResourcePoolRedeemInput", { bucket: m.bucket }), output: m.bucket },
    protected_deposit: { input: m.struct("OneResourcePoolProtectedDepositInput", { bucket: m.bucket }), output: m.unit },
    protected_withdraw: { input: m.struct("OneResourcePoolProtectedWithdrawInput", { amount: m.decimal, withdraw_strategy: m.enum("WithdrawStrategy", { Exact: [], Rounded: [m.enum("RoundingMode", { ToPositiveInfinity: [], ToNegativeInfinity: [], ToZero: [], AwayFromZero: [], ToNearestMidpointTowardZero: [], ToNearestMidpointAwayFromZero: [], ToNearestMidpointToEven: [] })] }) }), output: m.bucket },
    get_redemption_value: { input: m.struct("OneResourcePoolGetRedemptionValueInput", { amount_of_pool_units: m.decimal }), output: m.decimal },
    get_vault_amount: { input: m.tuple("OneResourcePoolGetVaultAmountInput", []), output: m.decimal },
  },
}))();

export const TwoResourcePoolEvents = /* @__PURE__ */ (() => ({
  ContributionEvent: ContributionEvent,
  RedemptionEvent: RedemptionEvent,
  WithdrawEvent: m.struct("WithdrawEvent", { resource_address: m.resourceAddress, amount: m.decimal }),
  DepositEvent: m.struct("DepositEvent", { resource_address: m.resourceAddress, amount: m.decimal }),
}))();

/** The ledger's TwoResourcePool blueprint. */
export const TwoResourcePool = /* @__PURE__ */ (() => ({
  name: "TwoResourcePool",
  package: "NodeId(0d906318c6318c60fcc6318c6318c6318cf53e3e2a94fa2aa6318c6318c6)",
  state: m.enum("TwoResourcePoolStateFieldPayload", { V1: [m.struct("TwoResourcePoolSubstate", { vaults: m.bounded(m.array(m.tuple([m.resourceAddress, m.vault])), { min: 2, max: 2 }), pool_unit_resource_manager: m.tuple("ResourceManager", [m.resourceAddress]) })] }),
  events: TwoResourcePoolEvents,
  functions: {
    instantiate: { input: m.struct("TwoResourcePoolInstantiateInput", { owner_role: m.ownerRole, pool_manager_rule: m.accessRule, resource_addresses: m.tuple([m.resourceAddress, m.resourceAddress]), address_reservation: m.option(m.globalAddressReservation) }), output: m.withRule(m.named(m.reference, "GlobalTwoResourcePool"), { kind: "IsGlobalTyped", package: "0d906318c6318c60fcc6318c6318c6318cf53e3e2a94fa2aa6318c6318c6", blueprint: "TwoResourcePool" }) },
  },
  methods: {
    contribute: { input: m.struct("TwoResourcePoolContributeInput", { buckets: m.tuple([m.bucket, m.bucket]) }), output: m.tuple([m.bucket, m.option(m.bucket)]) },
    redeem: { input: m.struct("TwoResourcePoolRedeemInput", { bucket: m.bucket }), output: m.tuple([m.bucket, m.bucket]) },
    protected_deposit: { input: m.struct("TwoResourcePoolProtectedDepositInput", { bucket: m.bucket }), output: m.unit },
    protected_withdraw: { input: m.struct("TwoResourcePoolProtectedWithdrawInput", { resource_address: m.resourceAddress, amount: m.decimal, withdraw_strategy: m.enum("WithdrawStrategy", { Exact: [], Rounded: [m.enum("RoundingMode", { ToPositiveInfinity: [], ToNegativeInfinity: [], ToZero: [], AwayFromZero: [], ToNearestMidpointTowardZero: [], ToNearestMidpointAwayFromZero: [], ToNearestMidpointToEven: [] })] }) }), output: m.bucket },
    get_redemption_value: { input: m.struct("TwoResourcePoolGetRedemptionValueInput", { amount_of_pool_units: m.decimal }), output: m.map(m.resourceAddress, m.decimal) },
    get_vault_amounts: { input: m.tuple("TwoResourcePoolGetVaultAmountsInput", []), output: m.map(m.resourceAddress, m.decimal) },
  },
}))();

export const FungibleVaultEvents = /* @__PURE__ */ (() => ({
  LockFeeEvent: m.struct("LockFeeEvent", { amount: m.decimal }),
  PayFeeEvent: m.struct("PayFeeEvent", { amount: m.decimal }),
  WithdrawEvent: m.struct("WithdrawEvent", { amount: m.decimal }),
  DepositEvent: m.struct("DepositEvent", { amount: m.decimal }),
  RecallEvent: m.struct("RecallEvent", { amount: m.decimal }),
}))();

/** The ledger's FungibleVault blueprint. */
export const FungibleVault = /* @__PURE__ */ (() => ({
  name: "FungibleVault",
  package: "NodeId(0d906318c6318c61e603c64c6318c6318cf7be913d63aafbc6318c6318c6)",
  state: m.enum("FungibleVaultBalanceFieldPayload", { V1: [m.named(m.decimal, "LiquidFungibleResource")] }),
  events: FungibleVaultEvents,
  functions: {},
  methods: {
    take: { input: m.struct("VaultTakeInput", { amount: m.decimal }), output: m.bucket },
    take_advanced: { input: VaultTakeAdvancedInput, output: m.bucket },
    put: { input: m.struct("VaultPutInput", { bucket: m.bucket }), output: m.unit },
    get_amount: { input: m.struct("VaultGetAmountInput", {}), output: m.decimal },
    lock_fee: { input: m.struct("FungibleVaultLockFeeInput", { amount: m.decimal, contingent: m.bool }), output: m.unit },
    recall: { input: m.struct("VaultRecallInput", { amount: m.decimal }), output: m.bucket },
    freeze: { input: m.struct("VaultFreezeInput", { to_freeze: m.struct("VaultFreezeFlags", { bits: m.u32 }) }), output: m.unit },
    unfreeze: { input: m.struct("VaultUnfreezeInput", { to_unfreeze: m.struct("VaultFreezeFlags", { bits: m.u32 }) }), output: m.unit },
    create_proof_of_amount: { input: m.struct("FungibleVaultCreateProofOfAmountInput", { amount: m.decimal }), output: m.proof },
    lock_amount: { input: m.struct("FungibleVaultLockFungibleAmountInput", { amount: m.decimal }), output: m.unit },
    unlock_amount: { input: m.struct("FungibleVaultUnlockFungibleAmountInput", { amount: m.decimal }), output: m.unit },
    burn: { input: m.struct("VaultBurnInput", { amount: m.decimal }), output: m.unit },
  },
}))();

export const NonFungibleVaultEvents = /* @__PURE__ */ (() => ({
  WithdrawEvent: m.struct("WithdrawEvent", { ids: m.array(m.localId) }),
  DepositEvent: m.struct("DepositEvent", { ids: m.array(m.localId) }),
  RecallEvent: m.struct("RecallEvent", { ids: m.array(m.localId) }),
}))();

/** The ledger's NonFungibleVault blueprint. */
export const NonFungibleVault = /* @__PURE__ */ (() => ({
  name: "NonFungibleVault",
  package: "NodeId(0d906318c6318c61e603c64c6318c6318cf7be913d63aafbc6318c6318c6)",
  state: m.enum("NonFungibleVaultBalanceFieldPayload", { V1: [m.named(m.decimal, "LiquidNonFungibleVault")] }),
  events: NonFungibleVaultEvents,
  functions: {},
  methods: {
    take: { input: m.struct("VaultTakeInput", { amount: m.decimal }), output: m.bucket },
    take_advanced: { input: VaultTakeAdvancedInput, output: m.bucket },
    take_non_fungibles: { input: m.struct("NonFungibleVaultTakeNonFungiblesInput", { non_fungible_local_ids: m.array(m.localId) }), output: m.bucket },
    recall: { input: m.struct("VaultRecallInput", { amount: m.decimal }), output: m.bucket },
    freeze: { input: m.struct("VaultFreezeInput", { to_freeze: m.struct("VaultFreezeFlags", { bits: m.u32 }) }), output: m.unit },
    unfreeze: { input: m.struct("VaultUnfreezeInput", { to_unfreeze: m.struct("VaultFreezeFlags", { bits: m.u32 }) }), output: m.unit },
    recall_non_fungibles: { input: m.struct("NonFungibleVaultRecallNonFungiblesInput", { non_fungible_local_ids: m.array(m.localId) }), output: m.bucket },
    put: { input: m.struct("VaultPutInput", { bucket: m.bucket }), output: m.unit },
    get_amount: { input: m.struct("VaultGetAmountInput", {}), output: m.decimal },
    get_non_fungible_local_ids: { input: m.struct("NonFungibleVaultGetNonFungibleLocalIdsInput", { limit: m.u32 }), output: m.array(m.localId) },
    contains_non_fungible: { input: m.struct("NonFungibleVaultContainsNonFungibleInput", { id: m.localId }), output: m.bool },
    create_proof_of_non_fungibles: { input: m.struct("NonFungibleVaultCreateProofOfNonFungiblesInput", { ids: m.array(m.localId) }), output: m.proof },
    lock_non_fungibles: { input: m.struct("NonFungibleVaultLockNonFungiblesInput", { local_ids: m.array(m.localId) }), output: m.unit },
    unlock_non_fungibles: { input: m.struct("NonFungibleVaultUnlockNonFungiblesInput", { local_ids: m.array(m.localId) }), output: m.unit },
    burn: { input: m.struct("VaultBurnInput", { amount: m.decimal }), output: m.unit },
    burn_non_fungibles: { input: m.struct("NonFungibleVaultBurnNonFungiblesInput", { non_fungible_local_ids: m.array(m.localId) }), output: m.unit },
  },
}))();

export const FungibleResourceManagerEvents = /* @__PURE__ */ (() => ({
  VaultCreationEvent: m.struct("VaultCreationEvent", { vault_id: m.bounded(m.named(m.bytes, "NodeId"), { min: 30, max: 30 }) }),
  MintFungibleResourceEvent: m.struct("MintFungibleResourceEvent", { amount: m.decimal }),
  BurnFungibleResourceEvent: m.struct("BurnFungibleResourceEvent", { amount: m.decimal }),
}))();

/** The ledger's FungibleResourceManager blueprint. */
export const FungibleResourceManager = /* @__PURE__ */ (() => ({
  name: "FungibleResourceManager",
  package: "NodeId(0d906318c6318c61e603c64c6318c6318cf7be913d63aafbc6318c6318c6)",
  state: m.enum("FungibleResourceManagerDivisibilityFieldPayload", { V1: [m.u8] }),
  events: FungibleResourceManagerEvents,
  functions: {
    create: { input: m.struct("FungibleResourceManagerCreateInput", { owner_role: m.ownerRole, track_total_supply: m.bool, divisibility: m.u8, resource_roles: FungibleResourceRoles, metadata: ModuleConfig, address_reservation: m.option(m.globalAddressReservation) }), output: m.resourceAddress },
    create_with_initial_supply: { input: m.struct("FungibleResourceManagerCreateWithInitialSupplyInput", { owner_role: m.ownerRole, track_total_supply: m.bool, divisibility: m.u8, initial_supply: m.decimal, resource_roles: FungibleResourceRoles, metadata: ModuleConfig, address_reservation: m.option(m.globalAddressReservation) }), output: m.tuple([m.resourceAddress, m.bucket]) },
  },
  methods: {
    mint: { input: m.struct("FungibleResourceManagerMintInput", { amount: m.decimal }), output: m.bucket },
    burn: { input: m.struct("ResourceManagerBurnInput", { bucket: m.bucket }), output: m.unit },
    package_burn: { input: m.struct("ResourceManagerPackageBurnInput", { bucket: m.bucket }), output: m.unit },
    create_empty_vault: { input: m.struct("ResourceManagerCreateEmptyVaultInput", {}), output: m.vault },
    create_empty_bucket: { input: m.struct("ResourceManagerCreateEmptyBucketInput", {}), output: m.bucket },
    get_resource_type: { input: m.struct("ResourceManagerGetResourceTypeInput", {}), output: m.enum("ResourceType", { Fungible: { divisibility: m.u8 }, NonFungible: { id_type: NonFungibleIdType } }) },
    get_total_supply: { input: m.struct("ResourceManagerGetTotalSupplyInput", {}), output: m.option(m.decimal) },
    amount_for_withdrawal: { input: m.struct("ResourceManagerGetAmountForWithdrawalInput", { request_amount: m.decimal, withdraw_strategy: m.enum("WithdrawStrategy", { Exact: [], Rounded: [m.enum("RoundingMode", { ToPositiveInfinity: [], ToNegativeInfinity: [], ToZero: [], AwayFromZero: [], ToNearestMidpointTowardZero: [], ToNearestMidpointAwayFromZero: [], ToNearestMidpointToEven: [] })] }) }), output: m.decimal },
    drop_empty_bucket: { input: m.struct("ResourceManagerDropEmptyBucketInput", { bucket: m.bucket }), output: m.unit },
  },
}))();

export const RoleAssignmentEvents = /* @__PURE__ */ (() => ({
  SetOwnerRoleEvent: m.struct("SetOwnerRoleEvent", { rule: m.accessRule }),
  SetRoleEvent: m.struct("SetRoleEvent", { role_key: m.roleKey, rule: m.accessRule }),
  LockOwnerRoleEvent: m.struct("LockOwnerRoleEvent", {}),
}))();

/** The ledger's RoleAssignment blueprint. */
export const RoleAssignment = /* @__PURE__ */ (() => ({
  name: "RoleAssignment",
  package: "NodeId(0d906318c6318c6e8f9fcc0c6318c6318cf7aa2fad74a29e26318c6318c6)",
  state: m.enum("RoleAssignmentOwnerFieldPayload", { V1: [m.struct("OwnerRoleSubstate", { rule: m.accessRule, updater: m.enum("OwnerRoleUpdater", { None: [], Owner: [], Object: [] }) })] }),
  events: RoleAssignmentEvents,
  functions: {
    create: { input: m.struct("RoleAssignmentCreateInput", { owner_role: m.struct("OwnerRoleEntry", { rule: m.accessRule, updater: m.enum("OwnerRoleUpdater", { None: [], Owner: [], Object: [] }) }), roles: m.map(m.moduleId, m.named(m.map(m.roleKey, m.option(m.accessRule)), "RoleAssignmentInit")) }), output: m.own },
  },
  methods: {
    set_owner: { input: m.struct("RoleAssignmentSetOwnerInput", { rule: m.accessRule }), output: m.unit },
    lock_owner: { input: m.struct("RoleAssignmentLockOwnerInput", {}), output: m.unit },
    set: { input: m.struct("RoleAssignmentSetInput", { module: m.moduleId, role_key: m.roleKey, rule: m.accessRule }), output: m.unit },
    get: { input: m.struct("RoleAssignmentGetInput", { module: m.moduleId, role_key: m.roleKey }), output: m.option(m.accessRule) },
    get_owner_role: { input: m.tuple("RoleAssignmentGetOwnerRoleInput", []), output: m.struct("OwnerRoleEntry", { rule: m.accessRule, updater: m.enum("OwnerRoleUpdater", { None: [], Owner: [], Object: [] }) }) },
  },
}))();
