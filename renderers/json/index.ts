// What the package exports from this folder.

export { fromJson } from "./from-json.js";
export { fromJsonString } from "./from-json-string.js";
export { fromNamedJson, type NamedPayload } from "./from-named-json.js";
export type {
  JsonHead,
  JsonLeaf,
  JsonOf,
  KindOf,
  Mode,
  ModelJson,
  ModelMember,
  NaturalJson,
  PlainJson,
  ProgrammaticJson,
  SmallIntegerKind,
} from "./json-types.js";
export type { FromJsonOptions } from "./read/reading.js";
export { toJson } from "./to-json.js";
export { type ToJsonStringOptions, toJsonString } from "./to-json-string.js";
export type { ToJsonOptions } from "./write/rendering.js";
