// What the package exports from this folder.

export { type Builders, s } from "./builders.js";
export type { Codec, Infer, InferInput, JsonReader } from "./codec.js";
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
} from "./inference.js";
export { pickFields } from "./json/pick-fields.js";
export type { Bounds, NodeRuleInput, ReadOptions, WriteOptions } from "./options.js";
export type { Outcome } from "./outcome.js";
export type { StandardProps } from "./standard/standard-schema.js";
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
export type {
  AddressCodec,
  BytesCodec,
  HandleCodec,
  WellKnownCodecs,
  WideCodec,
} from "./well-known-codecs.js";
