// What the package exports from this folder.

export { type EntityType, entityTypeOf } from "./entity-type.js";
export { joinGlobalId, splitGlobalId } from "./global-id.js";
export { knownAddresses } from "./known-addresses.js";
export { accountAddress, identityAddress, type KeyWithCurve, publicKeyHash, signatureBadge } from "./public-key.js";
