// What reading a transaction gives. Headers and messages are typed values, so their keys are the ledger's own.

import type { ModuleId, PublicKey } from "../../codecs/values.js";

/** The sorts of transaction that have a header, by the ledger's names. */
export type UserTransactionKind =
  | `${"TransactionIntent" | "SignedTransactionIntent" | "NotarizedTransaction"}V${1 | 2}`
  | "SubintentV2"
  | "PartialTransactionV2"
  | "SignedPartialTransactionV2"
  | "PreviewTransactionV2";

/** Every sort of transaction. The ledger's wrapper counts as what it holds. */
export type TransactionKind =
  UserTransactionKind | "SystemTransactionV1" | "RoundUpdateTransactionV1" | "FlashTransactionV1" | "GenesisFlash";

/** An intent's header. For a V2 transaction's root intent, the transaction's header is joined to it. */
export interface TransactionHeader {
  /** The network that the intent is for. */
  network_id: number;
  /** The first epoch in which it is valid. */
  start_epoch_inclusive: bigint;
  /** The first epoch in which it is valid no longer. */
  end_epoch_exclusive: bigint;
  /** The notary's key. A subintent has no notary. */
  notary_public_key?: PublicKey;
  /** Whether the notary counts as a signer. */
  notary_is_signatory?: boolean;
  /** V1: tells apart intents that are otherwise equal. */
  nonce?: number;
  /** V1: the tip for the validator, in hundredths of the fee. */
  tip_percentage?: number;
  /** V2: tells apart intents that are otherwise equal. */
  intent_discriminator?: bigint;
  /** V2: the tip for the validator, in ten-thousandths of the fee. A subintent has none. */
  tip_basis_points?: number;
  /** V2: the first second since 1970 in which the intent is valid, if it names one. */
  min_proposer_timestamp_inclusive?: bigint | null;
  /** V2: the first second in which it is valid no longer, if it names one. */
  max_proposer_timestamp_exclusive?: bigint | null;
}

/** A message that anyone can read. */
export interface PlaintextMessage {
  /** Such as `"text/plain"`. */
  mime_type: string;
  /** The content. */
  message: { variant: "String"; value: string } | { variant: "Bytes"; value: Uint8Array };
}

/** A message that only its recipients can read. */
export interface EncryptedMessage {
  /** The AES-GCM payload. */
  encrypted: Uint8Array;
  /** For each curve, a key to agree a secret with, and the message's wrapped key by each recipient's fingerprint. */
  decryptors_by_curve: Map<
    { variant: PublicKey["variant"] },
    {
      variant: PublicKey["variant"];
      value: { dh_ephemeral_public_key: Uint8Array; decryptors: Map<Uint8Array, Uint8Array> };
    }
  >;
}

/** What an intent's author attached to it. */
export type TransactionMessage =
  | { variant: "None" }
  | { variant: "Plaintext"; value: PlaintextMessage }
  | { variant: "Encrypted"; value: EncryptedMessage };

/** A signature as it stands in the bytes. It is not verified. */
export interface Signature {
  /** The curve of the key that made it. */
  curve: PublicKey["variant"];
  /** 65 bytes for Secp256k1, and 64 for Ed25519. */
  signature: Uint8Array;
  /** Only an Ed25519 signature of an intent comes with its key. */
  publicKey: Uint8Array | undefined;
}

/** A call of a function or a method. */
export interface Call {
  /** The package of a function, or the entity of a method. A number is that of a named address. */
  address: string | number;
  /** The blueprint of a function. */
  blueprint: string | undefined;
  /** The function or method, also where a short command implies it. */
  name: string;
  /** The part of the entity that a method belongs to. */
  module: ModuleId["variant"];
  /** The arguments, as the bytes of a Manifest payload that is one Tuple. The codec of the call's input reads them. */
  arguments: Uint8Array;
}

/** One instruction of an intent. */
export interface Instruction {
  /** The first word of its text, such as `"CALL_METHOD"` or `"MINT_FUNGIBLE"`. */
  command: string;
  /** Its part of the manifest, up to and with the line feed after its `;`. */
  text: string;
  /** The offset of its first byte in the transaction. */
  start: number;
  /** The offset after its last byte. */
  end: number;
  /** What it calls, if it is a call. */
  call: Call | undefined;
}

/** A transaction's root intent, or one of its subintents. */
export interface Intent {
  /** `txid_…`, the Gateway's `intent_hash`; or for a subintent `subtxid_…`. */
  id: string;
  /** When and where it is valid. */
  header: TransactionHeader;
  /** The attached message. */
  message: TransactionMessage;
  /** The manifest's text. */
  manifest: string;
  /** The manifest's instructions, which its `USE_CHILD` lines are not. */
  instructions: Instruction[];
  /** The content of each blob. */
  blobs: Uint8Array[];
  /** The hash of each blob in hex, by which the manifest refers to it. */
  blobHashes: string[];
  /** The ids of its child subintents. */
  children: string[];
  /** Its signatures, where the transaction is of a signed sort. */
  signatures: Signature[];
  /** In a preview, the keys that are taken to have signed it. */
  signerKeys: PublicKey[];
}

/** A transaction: its root intent, and all that stands around that. */
export interface Transaction extends Intent {
  /** Its sort. */
  kind: UserTransactionKind;
  /** The version of the format. */
  version: 1 | 2;
  /** The id of the header's network. */
  network: number;
  /** `signedintent_…`, for a signed or notarized transaction intent. */
  signedIntentId: string | undefined;
  /** `notarizedtransaction_…`, the Gateway's `payload_hash`, for a notarized transaction. */
  notarizedId: string | undefined;
  /** The notary's signature, for a notarized transaction. */
  notarySignature: Signature | undefined;
  /** All subintents below the root, at any depth, in the order of the bytes. */
  subintents: Intent[];
}
