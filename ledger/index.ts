/**
 * Manifest text, transactions, API responses, events, the Gateway, and typed clients of what is on the ledger.
 *
 * @module sbor-ts/ledger
 */

export * from "./addresses/index.js";
export * from "./blueprints/index.js";
export * from "./client/index.js";
export * from "./manifest/index.js";
export * from "./responses/index.js";
export * from "./transactions/index.js";
