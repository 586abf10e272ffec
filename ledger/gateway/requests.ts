// The requests that are sent. A type test holds them to the official SDK's.

/** A moment of the ledger. It has one of these, or an epoch and a round. */
export interface LedgerSelector {
  state_version?: number;
  timestamp?: string;
  epoch?: number;
  round?: number;
}

/** What `/state/entity/details` adds when asked. */
export interface EntityOptIns {
  ancestor_identities?: boolean;
  component_royalty_config?: boolean;
  component_royalty_vault_balance?: boolean;
  package_royalty_vault_balance?: boolean;
  non_fungible_include_nfids?: boolean;
  /** Up to 20 keys of metadata, to fetch for the entity and for each resource that it holds. */
  explicit_metadata?: readonly string[];
  dapp_two_way_links?: boolean;
  native_resource_details?: boolean;
}

/** What `/transaction/committed-details` adds when asked. */
export interface TransactionOptIns {
  raw_hex?: boolean;
  receipt_events?: boolean;
  receipt_output?: boolean;
  receipt_state_changes?: boolean;
  detailed_events?: boolean;
  receipt_fee_summary?: boolean;
  receipt_fee_source?: boolean;
  receipt_fee_destination?: boolean;
  receipt_costing_parameters?: boolean;
  affected_global_entities?: boolean;
  manifest_instructions?: boolean;
  balance_changes?: boolean;
}

/** What a preview may pass over, under the Gateway's names. */
export interface PreviewFlags {
  /** The manifest need not lock a fee. Default: true. */
  use_free_credit?: boolean;
  /** It runs as if everyone had signed it. Default: true. */
  assume_all_signature_proofs?: boolean;
  /** It may call what it has no badge for. Default: false. */
  disable_auth_checks?: boolean;
}

type ResourcesRequest = { address: string; opt_ins?: Pick<EntityOptIns, "explicit_metadata"> | undefined };

/** The endpoints that give a list in pages. */
export interface PagedRequests {
  "/state/entity/page/metadata": { address: string };
  "/state/entity/page/fungibles/": ResourcesRequest;
  "/state/entity/page/non-fungibles/": ResourcesRequest;
  "/state/entity/page/schemas": { address: string };
  "/state/package/page/blueprints": { package_address: string };
  "/state/key-value-store/keys": { key_value_store_address: string };
  "/state/non-fungible/ids": { resource_address: string };
  "/stream/transactions": {
    from_ledger_state: { state_version: number };
    order: "Asc";
    kind_filter: "All";
    transaction_status_filter: "Success";
    event_global_emitters_filter: string[] | undefined;
    opt_ins: TransactionOptIns;
  };
}

export interface GatewayRequests extends PagedRequests {
  "/state/entity/details": { addresses: string[]; opt_ins?: EntityOptIns | undefined };
  "/state/key-value-store/data": { key_value_store_address: string; keys: { key_hex: string }[] };
  "/state/non-fungible/data": { resource_address: string; non_fungible_ids: string[] };
  "/status/gateway-status": Record<never, never>;
  "/transaction/committed-details": { intent_hash: string; opt_ins: TransactionOptIns };
  "/transaction/preview": {
    manifest: string;
    blobs_hex: string[];
    nonce: number;
    signer_public_keys: [];
    start_epoch_inclusive: number;
    end_epoch_exclusive: number;
    flags: PreviewFlags & { skip_epoch_check: true };
    opt_ins: { radix_engine_toolkit_receipt?: boolean } | undefined;
  };
}

/** Which page of which ledger state a request is for. */
export interface RequestPosition {
  at_ledger_state?: LedgerSelector | undefined;
  cursor?: string | undefined;
}
