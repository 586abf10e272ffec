// The ledger's types for every sort of transaction. A test holds them to its schema.

import type { Type, Variant } from "../../schema/type.js";
import { array, bytes, choice, enumOf, type FieldTypes, known, map, named, tuple, variant } from "../build-types.js";
import { instructionsType, instructionsTypeOf } from "../manifest/instructions.js";

/** The structs that can also be a payload's root, with the variant id that they have there. It goes into their hash. */
export const sortIds = /* @__PURE__ */ new Map<Type, number>();

function makeTransactionType(): Type {
  const [string, u8, u32, u64, bool, publicKey] = ["String", "U8", "U32", "U64", "Bool", "PublicKey"].map(known);
  const list = (name: string, element: Type) => named(name, array(element));
  const roots: Variant[] = [];
  const sort = (id: number, name: string, fields: FieldTypes, variantName = name) => {
    const type = tuple(name, fields);
    roots.push(variant(id, variantName, fields));
    sortIds.set(type, id);
    return type;
  };

  const epoch = named("Epoch", u64);
  const validity = { network_id: u8, start_epoch_inclusive: epoch, end_epoch_exclusive: epoch };
  const notary = { notary_public_key: publicKey, notary_is_signatory: bool };
  const blobs = list("BlobsV1", named("BlobV1", bytes()));
  const instructions = instructionsTypeOf(1);

  const secp256k1 = tuple("Secp256k1Signature", [bytes(65)]);
  const ed25519 = tuple("Ed25519Signature", [bytes(64)]);
  const notarySignature = (name: string) => choice(name, { Secp256k1: [secp256k1], Ed25519: [ed25519] });
  const signature = choice("IntentSignatureV1", {
    Secp256k1: { signature: secp256k1 },
    Ed25519: { public_key: known("Ed25519PublicKey"), signature: ed25519 },
  });

  const message = (version: number, decryptorsName: string, keyBits: number) => {
    const key = named(`AesWrapped${keyBits}BitKey`, bytes(keyBits / 8 + 8));
    const decryptors = map(named("PublicKeyFingerprint", bytes(8)), key);
    const byCurve = choice(decryptorsName, {
      Ed25519: { dh_ephemeral_public_key: known("Ed25519PublicKey"), decryptors },
      Secp256k1: { dh_ephemeral_public_key: known("Secp256k1PublicKey"), decryptors },
    });
    const content = choice("MessageContentsV1", { String: [string], Bytes: [bytes()] });
    return choice(`MessageV${version}`, {
      None: [],
      Plaintext: [tuple("PlaintextMessageV1", { mime_type: string, message: content })],
      Encrypted: [
        tuple(`EncryptedMessageV${version}`, {
          encrypted: named("AesGcmPayload", bytes()),
          decryptors_by_curve: map(choice("CurveType", { Ed25519: [], Secp256k1: [] }), byCurve),
        }),
      ],
    });
  };

  const header = tuple("TransactionHeaderV1", { ...validity, nonce: u32, ...notary, tip_percentage: known("U16") });
  const intentFields = { header, instructions, blobs, message: message(1, "DecryptorsByCurve", 128) };
  const intent = sort(1, "IntentV1", intentFields, "TransactionIntentV1");
  const signedFields = { intent, intent_signatures: list("IntentSignaturesV1", signature) };
  const notarizedV1 = sort(3, "NotarizedTransactionV1", {
    signed_intent: sort(2, "SignedIntentV1", signedFields, "SignedTransactionIntentV1"),
    notary_signature: notarySignature("NotarySignatureV1"),
  });

  const blueprint_id = tuple("BlueprintId", { package_address: known("PackageAddress"), blueprint_name: string });
  const system = sort(4, "SystemTransactionV1", {
    instructions,
    blobs,
    pre_allocated_addresses: array(tuple("PreAllocatedAddress", { blueprint_id, address: known("GlobalAddress") })),
    hash_for_execution: named("Hash", bytes(32)),
  });
  const roundUpdate = sort(5, "RoundUpdateTransactionV1", {
    proposer_timestamp_ms: known("I64"),
    epoch,
    round: named("Round", u64),
    leader_proposal_history: tuple("LeaderProposalHistory", {
      gap_round_leaders: bytes(),
      current_leader: u8,
      is_fallback: bool,
    }),
  });

  const substateKey = choice("SubstateKey", {
    Field: [u8],
    Map: [bytes()],
    Sorted: [tuple(undefined, [bytes(2), bytes()])],
  });
  const partition = choice("PartitionStateUpdates", {
    Delta: { by_substate: map(substateKey, choice("DatabaseUpdate", { Set: [bytes()], Delete: [] })) },
    Batch: [choice("BatchPartitionStateUpdate", { Reset: { new_substate_values: map(substateKey, bytes()) } })],
  });
  const node = choice("NodeStateUpdates", { Delta: { by_partition: map(named("PartitionNumber", u8), partition) } });
  const flash = sort(8, "FlashTransactionV1", {
    name: string,
    state_updates: tuple("StateUpdates", { by_node: map(named("NodeId", bytes(30)), node) }),
  });

  const timestamp = choice("Option", { None: [], Some: [known("Instant")] });
  const core = tuple("IntentCoreV2", {
    header: tuple("IntentHeaderV2", {
      ...validity,
      min_proposer_timestamp_inclusive: timestamp,
      max_proposer_timestamp_exclusive: timestamp,
      intent_discriminator: u64,
    }),
    blobs,
    message: message(2, "DecryptorsByCurveV2", 256),
    children: list("ChildSubintentSpecifiersV2", named("ChildSubintentSpecifier", bytes(32))),
    instructions: instructionsType,
  });
  const subintent = sort(11, "SubintentV2", { intent_core: core });
  const non_root_subintents = list("NonRootSubintentsV2", subintent);
  const signatures = list("IntentSignaturesV2", signature);
  const non_root_subintent_signatures = list("NonRootSubintentSignaturesV2", signatures);
  const transaction_intent = sort(9, "TransactionIntentV2", {
    transaction_header: tuple("TransactionHeaderV2", { ...notary, tip_basis_points: u32 }),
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

  const wrapper = choice("LedgerTransaction", {
    Genesis: [choice("GenesisTransaction", { Flash: [], Transaction: [system] })],
    UserV1: [notarizedV1],
    RoundUpdateV1: [roundUpdate],
    FlashV1: [flash],
    UserV2: [notarizedV2],
  });
  roots.push(variant(7, "LedgerTransaction", [wrapper]));
  return enumOf(
    "VersionedTransactionPayload",
    roots.sort((a, b) => a.id - b.id),
  );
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
