// What the package exports from this folder.

export { type Bytes, type BytesLike, fromHex, toHex } from "./bytes/hex.js";
export { v } from "./constructors.js";
export { decode, decodeFirst } from "./decode.js";
export { encode } from "./encode.js";
export { type ErrorCode, type ErrorContext, type PathStep, SborError, type Setting } from "./error.js";
export type { Dialect, KindName } from "./kinds.js";
export type { LimitOptions, Limits } from "./limits.js";
export { formatAddress, parseAddress } from "./scalars/address.js";
export type { Network } from "./scalars/network.js";
export type { LeafValue, Payload, Value } from "./value.js";
