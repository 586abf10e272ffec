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

type ResourcesRequest = { address: string; opt_ins?: Pick<EntityOptIns, "explicit_metadata"> | undefined };

/** The endpoints that give a list in pages. */
export interface PagedRequests {
  "/state/entity/page/metadata": { address: string };
  "/state/entity/page/fungibles/": ResourcesRequest;
  "/state/entity/page/non-fungibles/": ResourcesRequest;
  "/state/entity/page/schemas": { address: string };
  "/state/package/page/blueprints": { package_address: string };
}

export interface GatewayRequests extends PagedRequests {
  "/state/entity/details": { addresses: string[]; opt_ins?: EntityOptIns | undefined };
  "/status/gateway-status": Record<never, never>;
  "/transaction/committed-details": { intent_hash: string; opt_ins: TransactionOptIns };
}

/** Which page of which ledger state a request is for. */
export interface RequestPosition {
  at_ledger_state?: LedgerSelector | undefined;
  cursor?: string | undefined;
}
