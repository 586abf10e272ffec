// What the package exports from this folder.

export { type Builders, s } from "./builders.js";
export type {
  AnyCodec,
  Codec,
  CodecJson,
  CodecJsonOptions,
  FormOf,
  Infer,
  InferInput,
  InferJson,
  JsonReader,
  Mini,
  MiniCodec,
} from "./codec.js";
export type { DataBuilders } from "./data/builders.js";
export * from "./json/index.js";
export type { Bounds, NodeRuleInput, ReadOptions, WriteOptions } from "./options.js";
export type { Outcome } from "./outcome.js";
export type { StandardJsonProps } from "./standard/for-routes.js";
export { type CodecJsonInput, type JsonCodec, type JsonCodecOptions, jsonCodec } from "./standard/json-codec.js";
export { type QueryCodec, type QueryCodecOptions, queryCodec } from "./standard/query-codec.js";
export type { Built } from "./types/built.js";
export type { Choice, Given } from "./types/choice.js";
export type {
  AnyFieldCodecs,
  ArrayInput,
  EnumForm,
  EnumInput,
  EnumValue,
  FieldCodecs,
  FieldForms,
  FieldInputs,
  FieldValues,
  NumberedVariant,
  OptionOf,
  OptionValue,
  ValuesOf,
  VariantValue,
  VersionsForm,
} from "./types/inference.js";
export type {
  Boundable,
  BoundedForm,
  DefaultForm,
  Flat,
  Form,
  InputForm,
  JsonForm,
  JsonOfForm,
  OptionalForm,
} from "./types/json-form.js";
export type { StandardProps } from "./types/standard.js";
export type {
  AccessRule,
  AccessRuleNode,
  AttachedModuleId,
  MetadataJson,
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
