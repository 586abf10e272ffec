// The values of the ready-made codecs, as TypeScript types.

/** What a Manifest payload may hold in place of an address, an Own, a list of Owns or bytes. */
export type Placeholder<
  Kind extends "Address" | "Bucket" | "Proof" | "AddressReservation" | "Expression" | "Blob" =
    | "Address"
    | "Bucket"
    | "Proof"
    | "AddressReservation"
    | "Expression"
    | "Blob",
> = Kind extends "Expression"
  ? { kind: Kind; value: "ENTIRE_WORKTOP" | "ENTIRE_AUTH_ZONE" }
  : { kind: Kind; value: Kind extends "Blob" ? Uint8Array : number };

/** Rust's `Result`. */
export type ResultValue<T, E> = { variant: "Ok"; value: T } | { variant: "Err"; value: E };

/** A resource and one of its local ids. */
export type NonFungibleGlobalId = { resource_address: string; local_id: string };

/** A date and time in UTC. */
export type UtcDateTime = Record<"year" | "month" | "day_of_month" | "hour" | "minute" | "second", number>;

/** A public key, or the hash of one, with its curve. */
export type PublicKey = { variant: "Secp256k1" | "Ed25519"; value: Uint8Array };

/** A badge: one non-fungible, or any of a resource. */
export type ResourceOrNonFungible =
  { variant: "NonFungible"; value: NonFungibleGlobalId } | { variant: "Resource"; value: string };

/** The proofs that an access rule asks for. */
export type ProofRule =
  | { variant: "Require"; value: ResourceOrNonFungible }
  | { variant: "AmountOf"; value: [amount: string, resource: string] }
  | { variant: "CountOf"; value: [count: number, badges: ResourceOrNonFungible[]] }
  | { variant: "AllOf" | "AnyOf"; value: ResourceOrNonFungible[] };

/** A tree of proof rules. */
export type AccessRuleNode =
  { variant: "ProofRule"; value: ProofRule } | { variant: "AnyOf" | "AllOf"; value: AccessRuleNode[] };

/** Who may do something. */
export type AccessRule =
  { variant: "AllowAll" } | { variant: "DenyAll" } | { variant: "Protected"; value: AccessRuleNode };

/** Who owns an entity, and whether that can change. */
export type OwnerRole = { variant: "None" } | { variant: "Fixed" | "Updatable"; value: AccessRule };

/** One of an object's modules. */
export type ModuleId = { variant: "Main" } | AttachedModuleId;

/** A module that can be attached to an object. */
export type AttachedModuleId = { variant: "Metadata" } | { variant: "Royalty" } | { variant: "RoleAssignment" };

/** The royalty for a call. */
export type RoyaltyAmount = { variant: "Free" } | { variant: "Xrd" | "Usd"; value: string };

/** The variants of `MetadataValue` that hold a `T`, or a list of them. */
export type MetadataOf<Name extends string, T> = { variant: Name; value: T } | { variant: `${Name}Array`; value: T[] };

/** One entry of an entity's metadata. */
export type MetadataValue =
  | MetadataOf<"String" | "Decimal" | "GlobalAddress" | "NonFungibleLocalId" | "Url" | "Origin", string>
  | MetadataOf<"Bool", boolean>
  | MetadataOf<"U32" | "I32", number>
  | MetadataOf<"U64" | "I64" | "Instant", bigint>
  | MetadataOf<"PublicKey" | "PublicKeyHash", PublicKey>
  | MetadataOf<"NonFungibleGlobalId", NonFungibleGlobalId>
  | { variant: "U8"; value: number }
  | { variant: "U8Array"; value: Uint8Array };

/** One entry of an entity's metadata, as plain JSON. */
export type MetadataJson =
  | MetadataOf<"String" | "Decimal" | "GlobalAddress" | "NonFungibleLocalId" | "Url" | "Origin", string>
  | MetadataOf<"Bool", boolean>
  | MetadataOf<"U32" | "I32", number>
  | MetadataOf<"U64" | "I64" | "Instant", string>
  | MetadataOf<"PublicKey" | "PublicKeyHash", { variant: "Secp256k1" | "Ed25519"; value: string }>
  | MetadataOf<"NonFungibleGlobalId", NonFungibleGlobalId>
  | { variant: "U8"; value: number }
  | { variant: "U8Array"; value: string };
