// The requests that are sent. A type test holds them to the official SDK's.

/** Pins a request to the moment of an earlier response. */
export interface AtState {
  at_ledger_state?: { state_version: number };
}

export interface PageRequest extends AtState {
  cursor?: string;
}

export interface GatewayRequests {
  "/state/entity/details": AtState & { addresses: string[] };
  "/state/entity/page/schemas": PageRequest & { address: string };
  "/state/package/page/blueprints": PageRequest & { package_address: string };
  "/transaction/committed-details": {
    intent_hash: string;
    opt_ins: Record<"raw_hex" | "receipt_events" | "receipt_output" | "receipt_state_changes", true>;
  };
}

/** The most that `/state/entity/details` takes at once. */
export const MOST_ADDRESSES = 20;
