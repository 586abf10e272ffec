/**
 * The ledger's own blueprints.
 *
 * @module sbor-ts/native
 */

export {};
