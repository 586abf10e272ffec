/**
 * Envelopes for `withEnvelope`, and `versionedStorage`. They have an entry of their own so that other programs do not load them.
 *
 * @module sbor-ts/envelopes
 */

export { headerEnvelope, type VersionHeader } from "./header-envelope.js";
export {
  type JsonEnvelope,
  type JsonEnvelopeOptions,
  jsonEnvelope,
  messagePackEnvelope,
  type ParsedEnvelope,
} from "./serde-envelopes.js";
export { type VersionedStorage, versionedStorage } from "./storage/versioned-storage.js";
