/**
 * Samples, and tests of upgrades and released versions.
 *
 * @module sbor-ts/testing
 */

export {};
