/**
 * SBOR values, schemas, JSON, typed codecs, versioning, evolution and debugging.
 *
 * @module sbor-ts
 */

export { type Builders, s } from "./renderers/codecs/builders.js";
export type { Codec, Infer, InferInput, JsonReader } from "./renderers/codecs/codec.js";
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
} from "./renderers/codecs/inference.js";
export type { Outcome } from "./renderers/codecs/outcome.js";
export { pickFields } from "./renderers/codecs/pick-fields.js";
export type { StandardProps } from "./renderers/codecs/standard-schema.js";
export { defineVersioned } from "./renderers/codecs/versioned/define-versioned.js";
export type { Envelope, Enveloped } from "./renderers/codecs/versioned/envelope.js";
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
} from "./renderers/codecs/versioned/versioned.js";
export type {
  AddressCodec,
  BytesCodec,
  HandleCodec,
  WellKnownCodecs,
  WideCodec,
} from "./renderers/codecs/well-known-codecs.js";
export { type Difference, diff } from "./renderers/debug/diff.js";
export { type ExplainOptions, type Explanation, explain } from "./renderers/debug/explain.js";
export { type FormatDiffOptions, formatDiff } from "./renderers/debug/format-diff.js";
export { type InspectedNode, type Inspection, type InspectOptions, inspect } from "./renderers/debug/inspect.js";
export type { ColorOptions } from "./renderers/debug/terminal.js";
export { type TextOptions, toText } from "./renderers/debug/to-text.js";
export { generateTypeScript } from "./renderers/generate/generate-typescript.js";
export type { JsonSchema, JsonSchemaOptions } from "./renderers/generate/json-schema/json-schema.js";
export { type OpenApiComponents, toJsonSchema, toOpenApiComponents } from "./renderers/generate/to-json-schema.js";
export { fromJson } from "./renderers/json/from-json.js";
export { fromJsonString } from "./renderers/json/from-json-string.js";
export { fromNamedJson, type NamedPayload } from "./renderers/json/from-named-json.js";
export type {
  JsonHead,
  JsonLeaf,
  JsonOf,
  KindOf,
  Mode,
  ModelJson,
  ModelMember,
  NaturalJson,
  ProgrammaticJson,
  SmallIntegerKind,
} from "./renderers/json/json-types.js";
export type { FromJsonOptions } from "./renderers/json/read/reading.js";
export { toJson } from "./renderers/json/to-json.js";
export { type ToJsonStringOptions, toJsonString } from "./renderers/json/to-json-string.js";
export type { ToJsonOptions } from "./renderers/json/write/rendering.js";
export { type AnnotatedPayload, annotate, check, type Source } from "./schema/annotate.js";
export type { Bounds, NodeRuleInput, ReadOptions, WriteOptions } from "./schema/codecs/options.js";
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
} from "./schema/codecs/values.js";
export { assertFrozen } from "./schema/evolution/assert-frozen.js";
export type { Change, ChangeKind, Comparison, Verdict } from "./schema/evolution/compare/comparison.js";
export { comparePackages } from "./schema/evolution/compare-packages.js";
export { compareSchemas } from "./schema/evolution/compare-schemas.js";
export { compareTypes } from "./schema/evolution/compare-types.js";
export { type FingerprintOptions, fingerprint } from "./schema/evolution/fingerprint.js";
export { type FormatComparisonOptions, formatComparison } from "./schema/evolution/format-comparison.js";
export { schemaHash } from "./schema/evolution/schema-hash.js";
export { type EncodeSchemaOptions, encodeSchema, schemaOf } from "./schema/files/encode-schema.js";
export { loadPackage, type Package } from "./schema/files/load-package.js";
export { loadSchema } from "./schema/files/load-schema.js";
export type { Schema, SchemaForm, TypeSelector } from "./schema/files/schema.js";
export type {
  ArrayType,
  EnumType,
  Fields,
  IntegerKind,
  LeafType,
  LengthRule,
  MapType,
  NodeRule,
  RangeRule,
  Rule,
  TupleType,
  Type,
  TypeBase,
  Variant,
} from "./schema/type.js";
export { wellKnownType } from "./schema/well-known.js";
export { type Bytes, type BytesLike, fromHex, toHex } from "./src/bytes/hex.js";
export { v } from "./src/constructors.js";
export { decode, decodeFirst } from "./src/decode.js";
export { encode } from "./src/encode.js";
export { type ErrorCode, type ErrorContext, type PathStep, SborError } from "./src/error.js";
export type { Dialect, KindName } from "./src/kinds.js";
export type { LimitOptions, Limits } from "./src/limits.js";
export { formatAddress, parseAddress } from "./src/scalars/address.js";
export type { Network } from "./src/scalars/network.js";
export type { LeafValue, Payload, Value } from "./src/value.js";
