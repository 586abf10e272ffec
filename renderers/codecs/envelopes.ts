/**
 * Envelopes for `withEnvelope`. They have an entry of their own so that other programs do not load them.
 *
 * @module sbor-ts/envelopes
 */

export { headerEnvelope } from "./envelopes/header-envelope.js";
export { jsonEnvelope, messagePackEnvelope } from "./envelopes/serde-envelopes.js";
