export * from "./renderers/debug/exports.js";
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
export * from "./schema/codecs/exports.js";
export * from "./schema/evolution/exports.js";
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
export { type BytesLike, fromHex, toHex } from "./src/bytes/hex.js";
export { v } from "./src/constructors.js";
export { decode, decodeFirst } from "./src/decode.js";
export { encode } from "./src/encode.js";
export { type ErrorCode, type ErrorContext, type PathStep, SborError } from "./src/error.js";
export type { Dialect, KindName } from "./src/kinds.js";
export type { LimitOptions, Limits } from "./src/limits.js";
export { formatAddress, parseAddress } from "./src/scalars/address.js";
export type { Network } from "./src/scalars/network.js";
export type { LeafValue, Payload, Value } from "./src/value.js";
