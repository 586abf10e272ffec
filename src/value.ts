import type { Dialect, KindName } from "./kinds.js";

/** A value with no children. */
export type LeafValue =
  | { kind: "Bool"; value: boolean }
  | { kind: "I8" | "I16" | "I32" | "U8" | "U16" | "U32"; value: number }
  | { kind: "I64" | "I128" | "U64" | "U128"; value: bigint }
  | { kind: "String"; value: string }
  /** Exact text, such as `-0.5`. */
  | { kind: "Decimal" | "PreciseDecimal"; value: string }
  /** `<name>`, `#1#`, `[c0ffee]` or `{…}`. */
  | { kind: "NonFungibleLocalId"; value: string }
  /** A node id of 30 bytes. It becomes an address only together with a network. */
  | { kind: "Reference" | "Own"; value: Uint8Array }
  /** A node id, or the number of a named address. */
  | { kind: "Address"; value: Uint8Array | number }
  | { kind: "Bucket" | "Proof" | "AddressReservation"; value: number }
  | { kind: "Expression"; value: "ENTIRE_WORKTOP" | "ENTIRE_AUTH_ZONE" }
  /** A hash of 32 bytes. */
  | { kind: "Blob"; value: Uint8Array };

/** Any SBOR value, as plain data tagged by `kind`. An Array of U8 is decoded as `Bytes`. */
export type Value =
  | LeafValue
  | { kind: "Bytes"; value: Uint8Array }
  | { kind: "Array"; elementKind: KindName; elements: Value[] }
  | { kind: "Tuple"; fields: Value[] }
  | { kind: "Enum"; variantId: number; fields: Value[] }
  | { kind: "Map"; keyKind: KindName; valueKind: KindName; entries: { key: Value; value: Value }[] };

/** A value together with the dialect that it is written in. */
export interface Payload {
  /** Decides the prefix byte and the custom kinds. */
  dialect: Dialect;
  /** The root of the tree. */
  value: Value;
}

/** What a leaf holds. */
export type Scalar = LeafValue["value"];
