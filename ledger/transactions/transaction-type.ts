// The ledger's types for every sort of transaction. A test holds them to its schema.

import { s } from "../../codecs/builders.js";
import type { Codec } from "../../codecs/codec.js";
import type { NumberedVariant } from "../../codecs/inference.js";
import type { Type } from "../../schema/type.js";
import { instructionsCodec } from "../manifest/instructions.js";

/** The structs that can also be a payload's root, with the variant id that they have there. It goes into their hash. */
export const sortIds = /* @__PURE__ */ new Map<Type, number>();

function makeTransactionType(): Type {
  const { array, bytes, map, option, string, struct, u8, u32, u64, bool, publicKey } = s;
  const sized = (size: number) => bytes.bounded({ min: size, max: size });
  const list = (name: string, element: Codec<unknown>) => array(element).named(name);
  const roots: Record<string, NumberedVariant> = {};
  const sort = (id: number, name: string, fields: Record<string, Codec<unknown>>, variantName = name) => {
    const codec = struct(name, fields);
    roots[variantName] = s.variant(id, fields);
    sortIds.set(codec.type, id);
    return codec;
  };

  const epoch = u64.named("Epoch");
  const validity = { network_id: u8, start_epoch_inclusive: epoch, end_epoch_exclusive: epoch };
  const notary = { notary_public_key: publicKey, notary_is_signatory: bool };
  const blobs = list("BlobsV1", bytes.named("BlobV1"));
  const instructions = instructionsCodec(1);

  const secp256k1 = s.tuple("Secp256k1Signature", [sized(65)]);
  const ed25519 = s.tuple("Ed25519Signature", [sized(64)]);
  const notarySignature = (name: string) => s.enum(name, { Secp256k1: [secp256k1], Ed25519: [ed25519] });
  const signature = s.enum("IntentSignatureV1", {
    Secp256k1: { signature: secp256k1 },
    Ed25519: { public_key: s.ed25519PublicKey, signature: ed25519 },
  });

  const message = (version: number, decryptorsName: string, keyBits: number) => {
    const key = sized(keyBits / 8 + 8).named(`AesWrapped${keyBits}BitKey`);
    const decryptors = map(sized(8).named("PublicKeyFingerprint"), key);
    const byCurve = s.enum(decryptorsName, {
      Ed25519: { dh_ephemeral_public_key: s.ed25519PublicKey, decryptors },
      Secp256k1: { dh_ephemeral_public_key: s.secp256k1PublicKey, decryptors },
    });
    const content = s.enum("MessageContentsV1", { String: [string], Bytes: [bytes] });
    return s.enum(`MessageV${version}`, {
      None: [],
      Plaintext: [struct("PlaintextMessageV1", { mime_type: string, message: content })],
      Encrypted: [
        struct(`EncryptedMessageV${version}`, {
          encrypted: bytes.named("AesGcmPayload"),
          decryptors_by_curve: map(s.enum("CurveType", { Ed25519: [], Secp256k1: [] }), byCurve),
        }),
      ],
    });
  };

  const header = struct("TransactionHeaderV1", { ...validity, nonce: u32, ...notary, tip_percentage: s.u16 });
  const intentFields = { header, instructions, blobs, message: message(1, "DecryptorsByCurve", 128) };
  const intent = sort(1, "IntentV1", intentFields, "TransactionIntentV1");
  const signedFields = { intent, intent_signatures: list("IntentSignaturesV1", signature) };
  const notarizedV1 = sort(3, "NotarizedTransactionV1", {
    signed_intent: sort(2, "SignedIntentV1", signedFields, "SignedTransactionIntentV1"),
    notary_signature: notarySignature("NotarySignatureV1"),
  });

  const blueprint_id = struct("BlueprintId", { package_address: s.packageAddress, blueprint_name: string });
  const system = sort(4, "SystemTransactionV1", {
    instructions,
    blobs,
    pre_allocated_addresses: array(struct("PreAllocatedAddress", { blueprint_id, address: s.globalAddress })),
    hash_for_execution: sized(32).named("Hash"),
  });
  const roundUpdate = sort(5, "RoundUpdateTransactionV1", {
    proposer_timestamp_ms: s.i64,
    epoch,
    round: u64.named("Round"),
    leader_proposal_history: struct("LeaderProposalHistory", {
      gap_round_leaders: bytes,
      current_leader: u8,
      is_fallback: bool,
    }),
  });

  const substateKey = s.enum("SubstateKey", { Field: [u8], Map: [bytes], Sorted: [s.tuple([sized(2), bytes])] });
  const partition = s.enum("PartitionStateUpdates", {
    Delta: { by_substate: map(substateKey, s.enum("DatabaseUpdate", { Set: [bytes], Delete: [] })) },
    Batch: [s.enum("BatchPartitionStateUpdate", { Reset: { new_substate_values: map(substateKey, bytes) } })],
  });
  const node = s.enum("NodeStateUpdates", { Delta: { by_partition: map(u8.named("PartitionNumber"), partition) } });
  const flash = sort(8, "FlashTransactionV1", {
    name: string,
    state_updates: struct("StateUpdates", { by_node: map(sized(30).named("NodeId"), node) }),
  });

  const core = struct("IntentCoreV2", {
    header: struct("IntentHeaderV2", {
      ...validity,
      min_proposer_timestamp_inclusive: option(s.instant),
      max_proposer_timestamp_exclusive: option(s.instant),
      intent_discriminator: u64,
    }),
    blobs,
    message: message(2, "DecryptorsByCurveV2", 256),
    children: list("ChildSubintentSpecifiersV2", sized(32).named("ChildSubintentSpecifier")),
    instructions: instructionsCodec(2),
  });
  const subintent = sort(11, "SubintentV2", { intent_core: core });
  const non_root_subintents = list("NonRootSubintentsV2", subintent);
  const signatures = list("IntentSignaturesV2", signature);
  const non_root_subintent_signatures = list("NonRootSubintentSignaturesV2", signatures);
  const transaction_intent = sort(9, "TransactionIntentV2", {
    transaction_header: struct("TransactionHeaderV2", { ...notary, tip_basis_points: u32 }),
    root_intent_core: core,
    non_root_subintents,
  });
  const notarizedV2 = sort(12, "NotarizedTransactionV2", {
    signed_transaction_intent: sort(10, "SignedTransactionIntentV2", {
      transaction_intent,
      transaction_intent_signatures: signatures,
      non_root_subintent_signatures,
    }),
    notary_signature: notarySignature("NotarySignatureV2"),
  });
  sort(14, "SignedPartialTransactionV2", {
    partial_transaction: sort(13, "PartialTransactionV2", { root_subintent: subintent, non_root_subintents }),
    root_subintent_signatures: signatures,
    non_root_subintent_signatures,
  });
  sort(15, "PreviewTransactionV2", {
    transaction_intent,
    root_signer_public_keys: array(publicKey),
    non_root_subintent_signer_public_keys: array(array(publicKey)),
  });

  roots.LedgerTransaction = s.variant(7, [
    s.enum("LedgerTransaction", {
      Genesis: [s.enum("GenesisTransaction", { Flash: [], Transaction: [system] })],
      UserV1: [notarizedV1],
      RoundUpdateV1: [roundUpdate],
      FlashV1: [flash],
      UserV2: [notarizedV2],
    }),
  ]);
  const inOrder = Object.entries(roots).sort((a, b) => a[1].id - b[1].id);
  return s.enum("VersionedTransactionPayload", Object.fromEntries(inOrder)).type;
}

/**
 * The type of every sort of transaction, with the ledger's names, for the renderers.
 *
 * @example
 * ```ts
 * toJson(bytes, { type: transactionType, mode: "natural", network: peekTransaction(bytes)?.network });
 * ```
 */
export const transactionType: Type = /* @__PURE__ */ makeTransactionType();
