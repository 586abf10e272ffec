/**
 * Samples, and tests of upgrades and released versions.
 *
 * @module sbor-ts/testing
 */

export { type AssertUpgradesOptions, assertUpgrades } from "./assert-upgrades.js";
export { assertLock, type LockOptions, lockOf } from "./lock/lock.js";
export { type SampleOptions, sample } from "./sample.js";
