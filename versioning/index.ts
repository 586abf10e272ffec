// What the package exports from this folder.

export { assertFrozen, type FrozenOptions } from "./assert-frozen.js";
export { defineVersioned } from "./define-versioned.js";
export type { Envelope } from "./envelope.js";
export type {
  Enveloped,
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
