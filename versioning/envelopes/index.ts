/**
 * Envelopes for `withEnvelope`. They have an entry of their own so that other programs do not load them.
 *
 * @module sbor-ts/envelopes
 */

export { headerEnvelope } from "./header-envelope.js";
export { jsonEnvelope, messagePackEnvelope } from "./serde-envelopes.js";
