export { type Builders, s } from "../../renderers/codecs/builders.js";
export type { Codec, Infer, InferInput, JsonReader } from "../../renderers/codecs/codec.js";
export type {
  ArrayInput,
  EnumInput,
  EnumValue,
  FieldCodecs,
  FieldInputs,
  FieldValues,
  NumberedVariant,
  OptionValue,
  ValuesOf,
  VariantValue,
} from "../../renderers/codecs/inference.js";
export type { Outcome } from "../../renderers/codecs/outcome.js";
export { pickFields } from "../../renderers/codecs/pick-fields.js";
export type { StandardProps } from "../../renderers/codecs/standard-schema.js";
export { defineVersioned } from "../../renderers/codecs/versioned/define-versioned.js";
export type { Envelope, Enveloped } from "../../renderers/codecs/versioned/envelope.js";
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
} from "../../renderers/codecs/versioned/versioned.js";
export type {
  AddressCodec,
  BytesCodec,
  HandleCodec,
  WellKnownCodecs,
  WideCodec,
} from "../../renderers/codecs/well-known-codecs.js";
export type { Bounds, NodeRuleInput, ReadOptions, WriteOptions } from "./options.js";
export type {
  AccessRule,
  AccessRuleNode,
  AttachedModuleId,
  MetadataOf,
  MetadataValue,
  ModuleId,
  NonFungibleGlobalId,
  OwnerRole,
  Placeholder,
  ProofRule,
  PublicKey,
  ResourceOrNonFungible,
  ResultValue,
  RoyaltyAmount,
  UtcDateTime,
} from "./values.js";
