// The ready-made codecs of `sbor-ts/mini`. The commonest spell their types out, so that a program loads only their
// own kinds and not the table of well-known types. A test holds them to that table.

import type { LeafType, NodeRule, Type } from "../schema/type.js";
import { wellKnownNames } from "../schema/well-known.js";
import type { Mini } from "./codec.js";
import { codecOf, type Definition } from "./core/definition.js";
import { ownKind, referenceKind } from "./kinds/address.js";
import { anyKind } from "./kinds/any.js";
import { arrayOf } from "./kinds/array.js";
import { boolKind } from "./kinds/bool.js";
import { compileBytes } from "./kinds/bytes.js";
import { decimalKind } from "./kinds/decimal.js";
import { from } from "./kinds/from.js";
import { byteKind, integerKind } from "./kinds/integer.js";
import { localIdKind } from "./kinds/local-id.js";
import { stringKind } from "./kinds/string.js";
import { tupleOf } from "./kinds/struct.js";
import type { WellKnownCodecs } from "./well-known-codecs.js";

type Known<Name extends keyof WellKnownCodecs> = Mini<WellKnownCodecs[Name]>;

const spelt = (wellKnownId: number, definition: Definition) => codecOf({ ...definition, wellKnownId }) as never;
const leaf = (kindOf: (type: Type) => Definition, id: number, kind: LeafType["kind"], name?: string) =>
  spelt(id, kindOf({ kind, name }));
const address = (id: number, name: string, kind: string) =>
  spelt(id, referenceKind({ kind: "Reference", name, rule: { kind } as NodeRule }));
const tuple = (id: number, name: string | undefined, fields: unknown) => spelt(id, tupleOf(name, fields));
const makeBytes = () => spelt(0x41, arrayOf(u8, compileBytes, "bytes"));
const known = (name: string) => from(wellKnownNames().get(name) as Type) as never;

/** A Bool. */
export const bool: Known<"bool"> = /* @__PURE__ */ leaf(boolKind, 0x01, "Bool");
/** An I8. */
export const i8: Known<"i8"> = /* @__PURE__ */ leaf(integerKind, 0x02, "I8");
/** An I16. */
export const i16: Known<"i16"> = /* @__PURE__ */ leaf(integerKind, 0x03, "I16");
/** An I32. */
export const i32: Known<"i32"> = /* @__PURE__ */ leaf(integerKind, 0x04, "I32");
/** An I64, read as a `bigint`. */
export const i64: Known<"i64"> = /* @__PURE__ */ leaf(integerKind, 0x05, "I64");
/** An I128, read as a `bigint`. */
export const i128: Known<"i128"> = /* @__PURE__ */ leaf(integerKind, 0x06, "I128");
/** A U8. */
export const u8: Known<"u8"> = /* @__PURE__ */ leaf(byteKind, 0x07, "U8");
/** A U16. */
export const u16: Known<"u16"> = /* @__PURE__ */ leaf(integerKind, 0x08, "U16");
/** A U32. */
export const u32: Known<"u32"> = /* @__PURE__ */ leaf(integerKind, 0x09, "U32");
/** A U64, read as a `bigint`. */
export const u64: Known<"u64"> = /* @__PURE__ */ leaf(integerKind, 0x0a, "U64");
/** A U128, read as a `bigint`. */
export const u128: Known<"u128"> = /* @__PURE__ */ leaf(integerKind, 0x0b, "U128");
/** A String. */
export const string: Known<"string"> = /* @__PURE__ */ leaf(stringKind, 0x0c, "String");
/** An Array of U8, as a `Uint8Array`. */
export const bytes: Known<"bytes"> = /* @__PURE__ */ makeBytes();
/** The empty Tuple, Rust's `()`. */
export const unit: Known<"unit"> = /* @__PURE__ */ tuple(0x42, undefined, []);
/** Any value, as a tree. */
export const any: Known<"any"> = /* @__PURE__ */ leaf(anyKind, 0x40, "Any");
/** A Decimal, as exact text such as `"-1.5"`. */
export const decimal: Known<"decimal"> = /* @__PURE__ */ leaf(decimalKind, 0xc0, "Decimal");
/** A PreciseDecimal, as exact text. */
export const preciseDecimal: Known<"preciseDecimal"> = /* @__PURE__ */ leaf(decimalKind, 0xc1, "PreciseDecimal");
/** A NonFungibleLocalId: `<name>`, `#1#`, `[c0ffee]` or a `{RUID}`. */
export const localId: Known<"localId"> = /* @__PURE__ */ leaf(localIdKind, 0xc2, "NonFungibleLocalId");
/** The address of any node. */
export const reference: Known<"reference"> = /* @__PURE__ */ leaf(referenceKind, 0x80, "Reference");
/** The address of a global entity. */
export const globalAddress: Known<"globalAddress"> = /* @__PURE__ */ address(0x81, "GlobalAddress", "IsGlobal");
/** The address of an internal entity. */
export const internalAddress: Known<"internalAddress"> = /* @__PURE__ */ address(0x82, "InternalAddress", "IsInternal");
/** A package's address. */
export const packageAddress: Known<"packageAddress"> = /* @__PURE__ */ address(
  0x83,
  "PackageAddress",
  "IsGlobalPackage",
);
/** The address of a global entity that is no package or resource. */
export const componentAddress: Known<"componentAddress"> = /* @__PURE__ */ address(
  0x84,
  "ComponentAddress",
  "IsGlobalComponent",
);
/** A resource's address. */
export const resourceAddress: Known<"resourceAddress"> = /* @__PURE__ */ address(
  0x85,
  "ResourceAddress",
  "IsGlobalResourceManager",
);
/** The address of any owned node. */
export const own: Known<"own"> = /* @__PURE__ */ leaf(ownKind, 0xa0, "Own");
/** A bucket of any resource. */
export const bucket: Known<"bucket"> = /* @__PURE__ */ known("Bucket");
/** A bucket of a fungible resource. */
export const fungibleBucket: Known<"fungibleBucket"> = /* @__PURE__ */ known("FungibleBucket");
/** A bucket of a non-fungible resource. */
export const nonFungibleBucket: Known<"nonFungibleBucket"> = /* @__PURE__ */ known("NonFungibleBucket");
/** A proof of any resource. */
export const proof: Known<"proof"> = /* @__PURE__ */ known("Proof");
/** A proof of a fungible resource. */
export const fungibleProof: Known<"fungibleProof"> = /* @__PURE__ */ known("FungibleProof");
/** A proof of a non-fungible resource. */
export const nonFungibleProof: Known<"nonFungibleProof"> = /* @__PURE__ */ known("NonFungibleProof");
/** A vault of any resource. */
export const vault: Known<"vault"> = /* @__PURE__ */ known("Vault");
/** A vault of a fungible resource. */
export const fungibleVault: Known<"fungibleVault"> = /* @__PURE__ */ known("FungibleVault");
/** A vault of a non-fungible resource. */
export const nonFungibleVault: Known<"nonFungibleVault"> = /* @__PURE__ */ known("NonFungibleVault");
/** The address of a key-value store. */
export const keyValueStore: Known<"keyValueStore"> = /* @__PURE__ */ known("KeyValueStore");
/** A reserved global address. */
export const globalAddressReservation: Known<"globalAddressReservation"> =
  /* @__PURE__ */ known("GlobalAddressReservation");
/** A resource and one of its local ids. */
export const nonFungibleGlobalId: Known<"nonFungibleGlobalId"> = /* @__PURE__ */ tuple(0xc3, "NonFungibleGlobalId", {
  resource_address: resourceAddress,
  local_id: localId,
});
/** Seconds since 1970. */
export const instant: Known<"instant"> = /* @__PURE__ */ leaf(integerKind, 0xc4, "I64", "Instant");
/** A date and time in UTC. */
export const utcDateTime: Known<"utcDateTime"> = /* @__PURE__ */ known("UtcDateTime");
/** A URL. Its form is not checked. */
export const url: Known<"url"> = /* @__PURE__ */ leaf(stringKind, 0xc6, "String", "Url");
/** A web origin. Its form is not checked. */
export const origin: Known<"origin"> = /* @__PURE__ */ known("Origin");
/** A public key with its curve. */
export const publicKey: Known<"publicKey"> = /* @__PURE__ */ known("PublicKey");
/** A Secp256k1 key of 33 bytes. */
export const secp256k1PublicKey: Known<"secp256k1PublicKey"> = /* @__PURE__ */ known("Secp256k1PublicKey");
/** An Ed25519 key of 32 bytes. */
export const ed25519PublicKey: Known<"ed25519PublicKey"> = /* @__PURE__ */ known("Ed25519PublicKey");
/** A key's hash with its curve. */
export const publicKeyHash: Known<"publicKeyHash"> = /* @__PURE__ */ known("PublicKeyHash");
/** A Secp256k1 key's hash of 29 bytes. */
export const secp256k1PublicKeyHash: Known<"secp256k1PublicKeyHash"> = /* @__PURE__ */ known("Secp256k1PublicKeyHash");
/** An Ed25519 key's hash of 29 bytes. */
export const ed25519PublicKeyHash: Known<"ed25519PublicKeyHash"> = /* @__PURE__ */ known("Ed25519PublicKeyHash");
/** Who may do something. */
export const accessRule: Known<"accessRule"> = /* @__PURE__ */ known("AccessRule");
/** A tree of proof rules. */
export const accessRuleNode: Known<"accessRuleNode"> = /* @__PURE__ */ known("AccessRuleNode");
/** The proofs that an access rule asks for. */
export const proofRule: Known<"proofRule"> = /* @__PURE__ */ known("ProofRule");
/** A badge. */
export const resourceOrNonFungible: Known<"resourceOrNonFungible"> = /* @__PURE__ */ known("ResourceOrNonFungible");
/** Who owns an entity. */
export const ownerRole: Known<"ownerRole"> = /* @__PURE__ */ known("OwnerRole");
/** A role's name. */
export const roleKey: Known<"roleKey"> = /* @__PURE__ */ known("RoleKey");
/** One of an object's modules. */
export const moduleId: Known<"moduleId"> = /* @__PURE__ */ known("ModuleId");
/** A module that can be attached to an object. */
export const attachedModuleId: Known<"attachedModuleId"> = /* @__PURE__ */ known("AttachedModuleId");
/** The royalty for a call. */
export const royaltyAmount: Known<"royaltyAmount"> = /* @__PURE__ */ known("RoyaltyAmount");
/** One entry of an entity's metadata. */
export const metadataValue: Known<"metadataValue"> = /* @__PURE__ */ known("MetadataValue");
