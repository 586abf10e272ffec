import type { Value } from "../src/value.js";
import type { Codec } from "./codec.js";
import type { JsonForm } from "./types/json-form.js";
import type {
  AccessRule,
  AccessRuleNode,
  AttachedModuleId,
  MetadataJson,
  MetadataValue,
  ModuleId,
  NonFungibleGlobalId,
  OwnerRole,
  Placeholder,
  ProofRule,
  PublicKey,
  ResourceOrNonFungible,
  RoyaltyAmount,
  UtcDateTime,
} from "./values.js";

/** An integer of 64 bits or more. */
export type WideCodec<Json = unknown> = Codec<bigint, bigint | number, Json>;

/** A Reference. A Manifest may use a named address in its place. */
export type AddressCodec = Codec<string, string | Placeholder<"Address">, JsonForm<"address">>;

/** Bytes. A Manifest may use a Blob in their place. */
export type BytesCodec = Codec<Uint8Array, Uint8Array | Placeholder<"Blob">, JsonForm<"bytes">>;

/** An Own that is a node's address in Scrypto, and a placeholder in a Manifest. */
export type HandleCodec<Kind extends "Bucket" | "Proof" | "AddressReservation"> = Codec<
  string | Placeholder<Kind>,
  string | Placeholder<Kind>,
  JsonForm<"own", Kind>
>;

/** The ready-made codecs of `s`: one for each simple kind and each well-known type. */
export interface WellKnownCodecs {
  /** A Bool. */
  readonly bool: Codec<boolean>;
  /** An I8. */
  readonly i8: Codec<number, number, number>;
  /** An I16. */
  readonly i16: Codec<number, number, number>;
  /** An I32. */
  readonly i32: Codec<number, number, number>;
  /** An I64, read as a `bigint`. */
  readonly i64: WideCodec<JsonForm<"signed", string>>;
  /** An I128, read as a `bigint`. */
  readonly i128: WideCodec<JsonForm<"signed", string>>;
  /** A U8. */
  readonly u8: Codec<number, number, JsonForm<"byte">>;
  /** A U16. */
  readonly u16: Codec<number, number, number>;
  /** A U32. */
  readonly u32: Codec<number, number, number>;
  /** A U64, read as a `bigint`. */
  readonly u64: WideCodec<JsonForm<"unsigned", string>>;
  /** A U128, read as a `bigint`. */
  readonly u128: WideCodec<JsonForm<"unsigned", string>>;
  /** A String. */
  readonly string: Codec<string, string, JsonForm<"text">>;
  /** An Array of U8, as a `Uint8Array`. */
  readonly bytes: BytesCodec;
  /** The empty Tuple, Rust's `()`. */
  readonly unit: Codec<[]>;
  /** Any value, as a tree. */
  readonly any: Codec<Value, Value, JsonForm<"any">>;
  /** A Decimal, as exact text such as `"-1.5"`. */
  readonly decimal: Codec<string, string, JsonForm<"decimal">>;
  /** A PreciseDecimal, as exact text. */
  readonly preciseDecimal: Codec<string, string, JsonForm<"decimal">>;
  /** A NonFungibleLocalId: `<name>`, `#1#`, `[c0ffee]` or a `{RUID}`. */
  readonly localId: Codec<string, string, JsonForm<"text">>;
  /** The address of any node. */
  readonly reference: AddressCodec;
  /** The address of a global entity. */
  readonly globalAddress: AddressCodec;
  /** The address of an internal entity. */
  readonly internalAddress: AddressCodec;
  /** A package's address. */
  readonly packageAddress: AddressCodec;
  /** The address of a global entity that is no package or resource. */
  readonly componentAddress: AddressCodec;
  /** A resource's address. */
  readonly resourceAddress: AddressCodec;
  /** The address of any owned node. */
  readonly own: Codec<
    string,
    string | Placeholder<"Bucket" | "Proof" | "AddressReservation">,
    JsonForm<"own", "Bucket" | "Proof" | "AddressReservation">
  >;
  /** A bucket of any resource. */
  readonly bucket: HandleCodec<"Bucket">;
  /** A bucket of a fungible resource. */
  readonly fungibleBucket: HandleCodec<"Bucket">;
  /** A bucket of a non-fungible resource. */
  readonly nonFungibleBucket: HandleCodec<"Bucket">;
  /** A proof of any resource. */
  readonly proof: HandleCodec<"Proof">;
  /** A proof of a fungible resource. */
  readonly fungibleProof: HandleCodec<"Proof">;
  /** A proof of a non-fungible resource. */
  readonly nonFungibleProof: HandleCodec<"Proof">;
  /** A vault of any resource. */
  readonly vault: Codec<string, string, JsonForm<"own", never>>;
  /** A vault of a fungible resource. */
  readonly fungibleVault: Codec<string, string, JsonForm<"own", never>>;
  /** A vault of a non-fungible resource. */
  readonly nonFungibleVault: Codec<string, string, JsonForm<"own", never>>;
  /** The address of a key-value store. */
  readonly keyValueStore: Codec<string, string, JsonForm<"own", never>>;
  /** A reserved global address. */
  readonly globalAddressReservation: HandleCodec<"AddressReservation">;
  /** A resource and one of its local ids. */
  readonly nonFungibleGlobalId: Codec<NonFungibleGlobalId>;
  /** Seconds since 1970. */
  readonly instant: WideCodec<JsonForm<"signed", string>>;
  /** A date and time in UTC. */
  readonly utcDateTime: Codec<UtcDateTime>;
  /** A URL. Its form is not checked. */
  readonly url: Codec<string, string, JsonForm<"text">>;
  /** A web origin. Its form is not checked. */
  readonly origin: Codec<string, string, JsonForm<"text">>;
  /** A public key with its curve. */
  readonly publicKey: Codec<PublicKey>;
  /** A Secp256k1 key of 33 bytes. */
  readonly secp256k1PublicKey: BytesCodec;
  /** An Ed25519 key of 32 bytes. */
  readonly ed25519PublicKey: BytesCodec;
  /** A key's hash with its curve. */
  readonly publicKeyHash: Codec<PublicKey>;
  /** A Secp256k1 key's hash of 29 bytes. */
  readonly secp256k1PublicKeyHash: BytesCodec;
  /** An Ed25519 key's hash of 29 bytes. */
  readonly ed25519PublicKeyHash: BytesCodec;
  /** Who may do something. */
  readonly accessRule: Codec<AccessRule>;
  /** A tree of proof rules. */
  readonly accessRuleNode: Codec<AccessRuleNode>;
  /** The proofs that an access rule asks for. */
  readonly proofRule: Codec<ProofRule>;
  /** A badge. */
  readonly resourceOrNonFungible: Codec<ResourceOrNonFungible>;
  /** Who owns an entity. */
  readonly ownerRole: Codec<OwnerRole>;
  /** A role's name. */
  readonly roleKey: Codec<string, string, JsonForm<"text">>;
  /** One of an object's modules. */
  readonly moduleId: Codec<ModuleId>;
  /** A module that can be attached to an object. */
  readonly attachedModuleId: Codec<AttachedModuleId>;
  /** The royalty for a call. */
  readonly royaltyAmount: Codec<RoyaltyAmount>;
  /** One entry of an entity's metadata. */
  readonly metadataValue: Codec<MetadataValue, MetadataValue, MetadataJson>;
}
