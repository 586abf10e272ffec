// The Gateway's answers, as far as programs commonly read them. A type test holds them to the official SDK's.

/** The moment of the ledger that an answer describes. */
export interface LedgerState {
  /** Such as `"mainnet"`. */
  network: string;
  /** Pass it as `at` to read more of the same moment. */
  state_version: number;
  proposer_round_timestamp: string;
  epoch: number;
  round: number;
}

/** One of the Gateway's lists. */
export interface GatewayList<Item> {
  items: Item[];
  total_count?: number | null;
}

/** One entry of an entity's metadata. */
export interface MetadataEntry {
  key: string;
  is_locked: boolean;
  last_updated_at_state_version: number;
  /** Any codec, view or `fromJson` reads it. `typed` is the Gateway's own reading. */
  value: {
    raw_hex: string;
    programmatic_json: object;
    typed: { type: string; value?: string | boolean | object; values?: (string | boolean | object)[] };
  };
}

/** An entity's holding of one resource. */
export interface HeldResource<Amount> {
  resource_address: string;
  /** A decimal of a fungible resource, or a count of NFTs. */
  amount: Amount;
  explicit_metadata?: GatewayList<MetadataEntry>;
}

/** The answer of `/state/entity/details`. */
export interface EntityDetails {
  ledger_state: LedgerState;
  items: {
    address: string;
    metadata: GatewayList<MetadataEntry>;
    explicit_metadata?: GatewayList<MetadataEntry>;
    fungible_resources?: GatewayList<HeldResource<string>>;
    non_fungible_resources?: GatewayList<HeldResource<number>>;
    ancestor_identities?: { parent_address?: string; owner_address?: string; global_address?: string };
    /** A key-value store has none. Which fields there are depends on `type`. */
    details?: {
      type: "Component" | "Package" | `${"Fungible" | "NonFungible"}${"Resource" | "Vault"}`;
      package_address?: string;
      blueprint_name?: string;
      blueprint_version?: string;
      /** Programmatic JSON for a Scrypto component, and a model of the Core API for a native one. */
      state?: object;
      divisibility?: number;
      non_fungible_id_type?: string;
      total_supply?: string;
      total_minted?: string;
      total_burned?: string;
      resource_address?: string;
      balance?: { amount?: string; total_count?: number; items?: string[]; next_cursor?: string | null };
      role_assignments?: object;
      royalty_config?: object;
      royalty_vault_balance?: string;
      two_way_linked_dapp_address?: string;
      two_way_linked_dapps?: { items: { dapp_address: string }[] };
      native_resource_details?: { kind: string };
    };
  }[];
}

/** The answer of `/transaction/committed-details`. */
export interface TransactionDetails {
  ledger_state: LedgerState;
  transaction: {
    /** `"CommittedSuccess"` or `"CommittedFailure"`. */
    transaction_status: string;
    state_version: number;
    epoch: number;
    round: number;
    round_timestamp: string;
    intent_hash?: string;
    payload_hash?: string;
    fee_paid?: string;
    error_message?: string | null;
    raw_hex?: string;
    manifest_instructions?: string;
    message?: object;
    affected_global_entities?: string[];
    balance_changes?: {
      fungible_balance_changes: { entity_address: string; resource_address: string; balance_change: string }[];
      fungible_fee_balance_changes: { entity_address: string; resource_address: string; balance_change: string }[];
      non_fungible_balance_changes: {
        entity_address: string;
        resource_address: string;
        added: string[];
        removed: string[];
      }[];
    } | null;
    receipt?: {
      status?: string;
      events?: { name: string; emitter: object; data: object }[];
      detailed_events?: { identifier: { blueprint: string; event: string }; emitter: object; payload: object }[];
      output?: object;
      state_updates?: object;
      fee_summary?: object;
      fee_source?: object;
      fee_destination?: object;
      costing_parameters?: object;
    };
  };
}

/** The answer of `/transaction/preview`. */
export interface TransactionPreview {
  receipt: {
    /** `"Succeeded"`, `"Failed"` or `"Rejected"`. */
    status: string;
    /** The engine's message, unless it succeeded. */
    error_message?: string;
    /** What each instruction returned, if it succeeded. Any codec's `fromJson` reads one. */
    output?: object[];
    events?: object[];
    state_updates?: object;
    fee_summary?: object;
  };
  logs: { level: string; message: string }[];
  resource_changes: object[];
  radix_engine_toolkit_receipt?: object;
}
