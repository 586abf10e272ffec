// What the package exports from this folder.

export type { HasMethods, Latest, Upgraded } from "../codecs/types/latest.js";
export { assertFrozen, type FrozenOptions } from "./assert-frozen.js";
export { defineVersioned } from "./define-versioned.js";
export type { Envelope } from "./envelope.js";
export type {
  AnySteps,
  Defined,
  DefinitionOfVersions,
  Downgrade,
  Literal,
  LiteralSteps,
  StepFunction,
  StepInfo,
  Upgrade,
  VersionedDefinition,
  WrittenDefinition,
} from "./types/definition.js";
export type { NameOrMistake } from "./types/mistakes.js";
export type {
  AnyVersionInput,
  AnyVersions,
  LatestContent,
  LatestInput,
  SideBySide,
  UpgradeOptions,
  Versioned,
  VersionedAt,
  VersionedInput,
  Versions,
} from "./types/versioned.js";
export type {
  CodecOfVersions,
  Enveloped,
  SideBySideCodec,
  VersionedCalls,
  VersionedCodec,
  WithContext,
} from "./types/versioned-codec.js";
