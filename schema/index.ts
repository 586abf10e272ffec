// What the package exports from this folder.

export { type AnnotatedPayload, annotate, check, type Source } from "./annotate.js";
export type { Change, ChangeKind, Comparison, PolicyChange, Verdict } from "./evolution/compare/comparison.js";
export { comparePackages } from "./evolution/compare-packages.js";
export { compareSchemas } from "./evolution/compare-schemas.js";
export { compareTypes } from "./evolution/compare-types.js";
export { type FingerprintOptions, fingerprint } from "./evolution/fingerprint.js";
export { type FormatComparisonOptions, formatComparison } from "./evolution/format-comparison.js";
export { type SchemaHashOptions, schemaHash } from "./evolution/schema-hash.js";
export { type EncodeSchemaOptions, encodeSchema, type SchemaOfOptions, schemaOf } from "./files/encode-schema.js";
export { loadPackage } from "./files/load-package.js";
export { loadSchema } from "./files/load-schema.js";
export type { Blueprint, Package } from "./files/package/package.js";
export type { Schema, SchemaForm, TypeSelector } from "./files/schema.js";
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
} from "./type.js";
export { wellKnownType } from "./well-known.js";
