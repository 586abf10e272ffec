/**
 * Manifest text, transactions, API responses, native events and the Gateway.
 *
 * @module sbor-ts/ledger
 */

export * from "./addresses/index.js";
export * from "./blueprints/index.js";
export * from "./manifest/index.js";
export * from "./responses/index.js";
export * from "./transactions/index.js";
