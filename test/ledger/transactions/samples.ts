// Transactions of our own, on Stokenet. Their keys and signatures are filler, so no network would take them.

import { s } from "../../../index.js";
import { hashOfId } from "../../../ledger/hash-id.js";
import { parseManifest, readTransaction, transactionType } from "../../../ledger/index.js";
import { instructionsType } from "../../../ledger/manifest/instructions.js";

export const ALICE = "account_tdx_2_128vqdjtlpcq27xslcveglfmr4ynfwg7gmw86cnun4acakxrdmk3cak";
export const BOB = "account_tdx_2_12xmr0k8u6trd5c6eu6trzyapzux7090ykujmsng7pdx0m8k9yz96cg";
export const PACKAGE = "package_tdx_2_1ph8p5lelwmtmlks0lkhxuq3x4f3mxqyuf398wrpjrpm2ajksffayep";
export const XRD = "resource_tdx_2_1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxtfd2jc";

export const transactionCodec = s.from(transactionType);
export const encodeTransaction = (variant, value) =>
  transactionCodec.encode({ variant, value }, { dialect: "manifest" });

export const filler = (size, byte) => new Uint8Array(size).fill(byte);
export const key = (byte) => ({ variant: "Ed25519", value: filler(32, byte) });
export const signature = (byte) => ({
  variant: "Ed25519",
  value: { public_key: filler(32, byte), signature: [filler(64, byte + 1)] },
});

const note = (value) => ({
  variant: "Plaintext",
  value: { mime_type: "text/plain", message: { variant: "String", value } },
});
const validity = { network_id: 2, start_epoch_inclusive: 1000n, end_epoch_exclusive: 1010n };
const notary = { notary_public_key: key(0x11), notary_is_signatory: false };
const notary_signature = { variant: "Ed25519", value: [filler(64, 0x12)] };
const typed = s.from(instructionsType);

export function intentV1(text) {
  return {
    header: { ...validity, nonce: 7, ...notary, tip_percentage: 0 },
    instructions: typed.decode(parseManifest(text).instructions),
    blobs: [],
    message: note("Thanks for lunch"),
  };
}

export function coreV2(text, message: unknown = { variant: "None" }) {
  const { instructions, children } = parseManifest(text);
  return {
    header: {
      ...validity,
      min_proposer_timestamp_inclusive: null,
      max_proposer_timestamp_exclusive: 1_800_000_000n,
      intent_discriminator: 7n,
    },
    blobs: [],
    message,
    children: children.map(hashOfId),
    instructions: typed.decode(instructions),
  };
}

const lockFee = `CALL_METHOD Address("${ALICE}") "lock_fee" Decimal("5");`;
const withdraw = (account) => `
  CALL_METHOD Address("${account}") "withdraw" Address("${XRD}") Decimal("25");
  TAKE_ALL_FROM_WORKTOP Address("${XRD}") Bucket("xrd");`;

export const notarizedV1 = {
  signed_intent: {
    intent: intentV1(
      `${lockFee} ${withdraw(ALICE)} CALL_METHOD Address("${BOB}") "try_deposit_or_abort" Bucket("xrd") None;`,
    ),
    intent_signatures: [signature(0x21)],
  },
  notary_signature,
};

export const subintent = { intent_core: coreV2(`${withdraw(BOB)} YIELD_TO_PARENT Bucket("xrd");`) };

export const notarizedV2 = {
  signed_transaction_intent: {
    transaction_intent: {
      transaction_header: { ...notary, tip_basis_points: 0 },
      root_intent_core: coreV2(
        `USE_CHILD NamedIntent("bob") Intent("${readTransaction(encodeTransaction("SubintentV2", subintent)).id}");
        ${lockFee}
        YIELD_TO_CHILD NamedIntent("bob");
        CALL_METHOD Address("${ALICE}") "deposit_batch" Expression("ENTIRE_WORKTOP");`,
        note("Bob pays Alice back"),
      ),
      non_root_subintents: [subintent],
    },
    transaction_intent_signatures: [signature(0x21)],
    non_root_subintent_signatures: [[signature(0x31)]],
  },
  notary_signature,
};

export const sampleV1 = encodeTransaction("NotarizedTransactionV1", notarizedV1);
export const sampleV2 = encodeTransaction("NotarizedTransactionV2", notarizedV2);
