/**
 * The codecs of `s`, with functions in place of methods, so that a program loads only what it uses.
 *
 * @module sbor-ts/mini
 */

export { decode, encode, tryDecode, tryEncode, validate } from "./codecs/bytes.js";
export type { Infer, InferInput, InferJson, MiniCodec } from "./codecs/codec.js";
export { typeOf } from "./codecs/core/type-of.js";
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
export { SborError } from "./src/error.js";
export { defineVersioned, withEnvelope } from "./versioning/mini.js";
export type { MiniVersionedCodec } from "./versioning/types/versioned-codec.js";
