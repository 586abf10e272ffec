/**
 * The codecs of `s`, with functions in place of methods, so that a program loads only what it uses.
 *
 * @module sbor-ts/mini
 */

export { decode, encode, tryDecode, tryEncode, validate } from "./codecs/bytes.js";
export type { Infer, InferInput, InferJson, MiniCodec } from "./codecs/codec.js";
export { typeOf } from "./codecs/core/type-of.js";
export { constrain } from "./codecs/data/constrain.js";
export { describe } from "./codecs/data/describe.js";
export { optional } from "./codecs/data/optional.js";
export { refine } from "./codecs/data/refine.js";
export { extend, omit, pick } from "./codecs/data/reshape.js";
export { withDefault } from "./codecs/data/with-default.js";
export { decodePayload } from "./codecs/decode-payload.js";
export { fromJson, tryFromJson } from "./codecs/json/read-json.js";
export { toJson } from "./codecs/json/write-json.js";
export { array } from "./codecs/kinds/array.js";
export { bytesOf } from "./codecs/kinds/bytes.js";
export { custom } from "./codecs/kinds/custom.js";
export { enumeration as enum, result, variant } from "./codecs/kinds/enum.js";
export { from } from "./codecs/kinds/from.js";
export { lazy } from "./codecs/kinds/lazy.js";
export { option } from "./codecs/kinds/option.js";
export { bounded, named, withRule } from "./codecs/kinds/rules.js";
export { struct, tuple } from "./codecs/kinds/struct.js";
export { map, set } from "./codecs/kinds/table.js";
export * from "./codecs/ready-made.js";
export type { MiniBuilt } from "./codecs/types/built.js";
// A program that emits declarations must be able to name these.
export type { DefaultForm, JsonForm, OptionalForm } from "./codecs/types/json-form.js";
export type * from "./codecs/values.js";
export { SborError } from "./src/error.js";
export { defineVersioned, withEnvelope } from "./versioning/mini.js";
export type { MiniDefined } from "./versioning/types/definition.js";
export type { MiniVersionedCodec } from "./versioning/types/versioned-codec.js";
