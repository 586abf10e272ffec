import { type BytesLike, toBytes } from "./bytes/hex.js";
import { expected } from "./error.js";
import { dialectNamed, type KindName, kindNamed } from "./kinds.js";
import { resolveLimits } from "./limits.js";
import { parseAddress } from "./scalars/address.js";
import { canonicalDecimal } from "./scalars/decimal.js";
import { toInteger } from "./scalars/integer.js";
import { canonicalLocalId } from "./scalars/local-id.js";
import type { Value } from "./value.js";

const layout = (name: KindName) => kindNamed(dialectNamed("manifest"), name);
const integer = (kind: KindName, value: number | bigint) => ({ kind, value: toInteger(value, layout(kind)) }) as Value;
const nodeId = (address: string | Uint8Array) => (typeof address === "string" ? parseAddress(address).nodeId : address);
const bytes = (source: BytesLike) => toBytes(source, resolveLimits(undefined));

function entriesOf(pairs: Iterable<readonly [Value, Value]>): { key: Value; value: Value }[] {
  if (!(Symbol.iterator in Object(pairs))) expected("INVALID_VALUE", "a list of pairs", pairs);
  return Array.from(pairs, (pair) =>
    pair?.length === 2 ? { key: pair[0], value: pair[1] } : expected("INVALID_VALUE", "a pair, [key, value]", pair),
  );
}

/**
 * Constructors for building a value tree by hand. Numbers, decimals, addresses and local ids are
 * checked at once; `encode` checks the rest.
 *
 * @example
 * ```ts
 * const value = v.tuple([v.string("gumball"), v.decimal("1.5"), v.some(v.u64(7))]);
 * encode({ dialect: "scrypto", value });
 * ```
 */
export const v = {
  /** A Bool. */
  bool: (value: boolean): Value => ({ kind: "Bool", value }),
  /** An I8. */
  i8: (value: number): Value => integer("I8", value),
  /** An I16. */
  i16: (value: number): Value => integer("I16", value),
  /** An I32. */
  i32: (value: number): Value => integer("I32", value),
  /** An I64. */
  i64: (value: bigint | number): Value => integer("I64", value),
  /** An I128. */
  i128: (value: bigint | number): Value => integer("I128", value),
  /** A U8. */
  u8: (value: number): Value => integer("U8", value),
  /** A U16. */
  u16: (value: number): Value => integer("U16", value),
  /** A U32. */
  u32: (value: number): Value => integer("U32", value),
  /** A U64. */
  u64: (value: bigint | number): Value => integer("U64", value),
  /** A U128. */
  u128: (value: bigint | number): Value => integer("U128", value),
  /** A String. */
  string: (value: string): Value => ({ kind: "String", value }),
  /** An Array of U8, from bytes or hex. */
  bytes: (value: BytesLike): Value => ({ kind: "Bytes", value: bytes(value) }),
  /** An Array. The kind is stated because an empty array has one too. */
  array: (elementKind: KindName, elements: Value[]): Value => ({ kind: "Array", elementKind, elements }),
  /** A Tuple, which is also how a struct is written. */
  tuple: (fields: Value[] = []): Value => ({ kind: "Tuple", fields }),
  /** An Enum. */
  enum: (variantId: number, fields: Value[] = []): Value => ({ kind: "Enum", variantId, fields }),
  /** Rust's `None`. */
  none: (): Value => ({ kind: "Enum", variantId: 0, fields: [] }),
  /** Rust's `Some`. */
  some: (value: Value): Value => ({ kind: "Enum", variantId: 1, fields: [value] }),
  /** A Map, from `[key, value]` pairs in order. */
  map: (keyKind: KindName, valueKind: KindName, pairs: Iterable<readonly [Value, Value]>): Value => {
    return { kind: "Map", keyKind, valueKind, entries: entriesOf(pairs) };
  },
  /** A Decimal, from text such as `"1.5"`. */
  decimal: (text: string): Value => ({ kind: "Decimal", value: canonicalDecimal(text, layout("Decimal")) }),
  /** A PreciseDecimal, from text. */
  preciseDecimal: (text: string): Value => {
    return { kind: "PreciseDecimal", value: canonicalDecimal(text, layout("PreciseDecimal")) };
  },
  /** A NonFungibleLocalId, from text such as `"#1#"`. */
  localId: (text: string): Value => ({ kind: "NonFungibleLocalId", value: canonicalLocalId(text) }),
  /** A Scrypto Reference, from an address or a node id. */
  reference: (address: string | Uint8Array): Value => ({ kind: "Reference", value: nodeId(address) }),
  /** A Scrypto Own, from an address or a node id. */
  own: (address: string | Uint8Array): Value => ({ kind: "Own", value: nodeId(address) }),
  /** A Manifest Address, from an address, a node id, or the number of a named address. */
  address: (address: string | Uint8Array | number): Value => {
    return { kind: "Address", value: typeof address === "number" ? address : nodeId(address) };
  },
  /** A Manifest Bucket. */
  bucket: (id: number): Value => integer("Bucket", id),
  /** A Manifest Proof. */
  proof: (id: number): Value => integer("Proof", id),
  /** A Manifest AddressReservation. */
  addressReservation: (id: number): Value => integer("AddressReservation", id),
  /** A Manifest Expression. */
  expression: (value: "ENTIRE_WORKTOP" | "ENTIRE_AUTH_ZONE"): Value => ({ kind: "Expression", value }),
  /** A Manifest Blob, from its 32-byte hash. */
  blob: (hash: BytesLike): Value => ({ kind: "Blob", value: bytes(hash) }),
};
