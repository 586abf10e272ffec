// What the package exports from this folder.

export { assertFrozen } from "./assert-frozen.js";
export { defineVersioned } from "./define-versioned.js";
export type { Envelope, Enveloped } from "./envelope.js";
export type {
  Latest,
  Literal,
  LiteralSteps,
  Upgrade,
  Versioned,
  VersionedAt,
  VersionedCodec,
  VersionedDefinition,
  VersionedInput,
  Versions,
} from "./versioned.js";
