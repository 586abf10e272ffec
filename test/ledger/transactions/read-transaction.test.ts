import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { decode, encode, s, toHex, toJson, v } from "../../../index.js";
import { parseManifest, peekTransaction, readTransaction, transactionType } from "../../../ledger/index.js";
import { replaceManifest } from "../../../ledger/transactions/replace-manifest.js";
import { refusal } from "../../support/refusal.js";
import { toolkitId, toolkitTransaction } from "../manifest/toolkit.js";
import {
  ALICE,
  coreV2,
  encodeTransaction,
  filler,
  intentV1,
  key,
  notarizedV1,
  notarizedV2,
  PACKAGE,
  sampleV1,
  sampleV2,
  signature,
  subintent,
  XRD,
} from "./samples.js";

const signedV2 = notarizedV2.signed_transaction_intent;
const partial = { root_subintent: subintent, non_root_subintents: [{ intent_core: coreV2("YIELD_TO_PARENT;") }] };
const wrapped = (variant, value) => encodeTransaction("LedgerTransaction", { variant, value });
const readIntent = (intent) => readTransaction(encodeTransaction("TransactionIntentV1", intent));
const signatureOf = (byte) => ({ curve: "Ed25519", signature: filler(64, byte + 1), publicKey: filler(32, byte) });

it("the samples in the manual are these", () => {
  const read = (name) => readFileSync(new URL(`../../../docs/examples/${name}`, import.meta.url), "utf8").trim();
  expect([read("transaction.hex"), read("transaction-v2.hex")]).toEqual([sampleV1, sampleV2].map(toHex));
});

it("reads a notarized V1 transaction as the toolkit does", () => {
  const theirs = toolkitTransaction(sampleV1);
  const { header, message } = notarizedV1.signed_intent.intent;
  expect(readTransaction(toHex(sampleV1))).toMatchObject({
    kind: "NotarizedTransactionV1",
    version: 1,
    network: 2,
    id: toolkitId("intent", theirs.signed_intent.intent),
    signedIntentId: toolkitId("signed_intent", theirs.signed_intent),
    notarizedId: toolkitId("notarized_transaction", theirs),
    manifest: theirs.signed_intent.intent.manifest.instructions.value,
    header,
    message,
    signatures: [signatureOf(0x21)],
    notarySignature: { curve: "Ed25519", signature: filler(64, 0x12), publicKey: undefined },
    subintents: [],
  });
});

it("reads an encrypted message, blobs and a Secp256k1 signature", () => {
  const curve = { variant: "Ed25519" };
  const decryptors = new Map([[filler(8, 2), filler(24, 3)]]);
  const byCurve = new Map([[curve, { ...curve, value: { dh_ephemeral_public_key: filler(32, 1), decryptors } }]]);
  const message = { variant: "Encrypted", value: { encrypted: filler(40, 9), decryptors_by_curve: byCurve } };
  const blobs = Array.from({ length: 12 }, (_, i) => filler(100 * i, i));
  const bytes = encodeTransaction("NotarizedTransactionV1", {
    ...notarizedV1,
    signed_intent: {
      intent: { ...intentV1("DROP_ALL_PROOFS;"), message, blobs },
      intent_signatures: [{ variant: "Secp256k1", value: { signature: [filler(65, 4)] } }],
    },
  });
  const transaction = readTransaction(bytes);
  expect([transaction.message, transaction.blobs]).toEqual([message, blobs]);
  expect(transaction.signatures).toEqual([{ curve: "Secp256k1", signature: filler(65, 4), publicKey: undefined }]);
  // BLAKE2b-256 of nothing.
  expect(transaction.blobHashes[0]).toBe("0e5751c026e543b2e8ab2eb06099daa1d1e5df47778f7787faab45cdf12fe3a8");
  expect(transaction.notarizedId).toBe(toolkitId("notarized_transaction", toolkitTransaction(bytes)));
});

describe("every sort has the ids that apply to it, and they are those of the whole", () => {
  const [v1, v2] = [sampleV1, sampleV2].map((bytes) => readTransaction(bytes));
  const [child] = v2.subintents;
  const preview = {
    transaction_intent: signedV2.transaction_intent,
    root_signer_public_keys: [key(1)],
    non_root_subintent_signer_public_keys: [[key(2), key(3)]],
  };
  const signedPartial = {
    partial_transaction: partial,
    root_subintent_signatures: [signature(1)],
    non_root_subintent_signatures: [[signature(3)]],
  };

  it.each([
    ["TransactionIntentV1", notarizedV1.signed_intent.intent, v1, [v1.id]],
    ["SignedTransactionIntentV1", notarizedV1.signed_intent, v1, [v1.id, v1.signedIntentId]],
    ["TransactionIntentV2", signedV2.transaction_intent, v2, [v2.id]],
    ["SignedTransactionIntentV2", signedV2, v2, [v2.id, v2.signedIntentId]],
    ["PreviewTransactionV2", preview, v2, [v2.id]],
    ["SubintentV2", subintent, child, [child.id]],
    ["PartialTransactionV2", partial, child, [child.id]],
    ["SignedPartialTransactionV2", signedPartial, child, [child.id]],
  ])("%s", (kind, value, { manifest, header }, [id, signedIntentId]) => {
    const bytes = encodeTransaction(kind, value);
    const wanted = { kind, network: 2, id, signedIntentId, notarizedId: undefined, manifest, header };
    expect(readTransaction(bytes)).toMatchObject(wanted);
    expect(peekTransaction(bytes)).toEqual({ kind, network: 2 });
  });

  it.each([
    ["UserV1", notarizedV1, v1],
    ["UserV2", notarizedV2, v2],
  ])("%s in the ledger's wrapper", (variant, value, { kind, id, notarizedId, manifest }) => {
    expect(readTransaction(wrapped(variant, value))).toMatchObject({ kind, id, notarizedId, manifest });
    expect(peekTransaction(wrapped(variant, value))).toEqual({ kind, network: 2 });
  });

  it("gives each intent its own signers, and the root both headers", () => {
    const signersIn = (kind, value, name) => {
      const transaction = readTransaction(encodeTransaction(kind, value));
      return [transaction, ...transaction.subintents].map((intent) => intent[name]);
    };
    expect(signersIn("NotarizedTransactionV2", notarizedV2, "signatures")).toEqual([
      [signatureOf(0x21)],
      [signatureOf(0x31)],
    ]);
    expect(signersIn("SignedPartialTransactionV2", signedPartial, "signatures")).toEqual([
      [signatureOf(1)],
      [signatureOf(3)],
    ]);
    expect(signersIn("PreviewTransactionV2", preview, "signerKeys")).toEqual([[key(1)], [key(2), key(3)]]);
    const { transaction_header, root_intent_core } = signedV2.transaction_intent;
    expect([v2.header, child.header]).toEqual([
      { ...transaction_header, ...root_intent_core.header },
      subintent.intent_core.header,
    ]);
  });
});

it("the ledger's own sorts are named by transactionType, and not read", () => {
  const history = { gap_round_leaders: filler(0, 0), current_leader: 1, is_fallback: false };
  const round = { proposer_timestamp_ms: 1n, epoch: 2n, round: 3n, leader_proposal_history: history };
  const system = { instructions: [], blobs: [], pre_allocated_addresses: [], hash_for_execution: filler(32, 0) };
  const sorts = [
    ["RoundUpdateTransactionV1", encodeTransaction("RoundUpdateTransactionV1", round)],
    ["RoundUpdateTransactionV1", wrapped("RoundUpdateV1", round)],
    ["FlashTransactionV1", wrapped("FlashV1", { name: "x", state_updates: { by_node: [] } })],
    ["SystemTransactionV1", wrapped("Genesis", { variant: "Transaction", value: system })],
    ["GenesisFlash", wrapped("Genesis", { variant: "Flash" })],
  ] as const;
  for (const [kind, bytes] of sorts) {
    expect(peekTransaction(bytes, { network: 1 })).toEqual({ kind, network: undefined });
    expect(refusal(() => readTransaction(bytes)).message).toMatch(new RegExp(`${kind}.*transactionType`));
  }
  expect(toJson(sorts[0][1], { type: transactionType, mode: "natural" })).toMatchObject({ fields: { round: "3" } });
});

it("gives each instruction its text, its bytes and its call", () => {
  const transaction = readTransaction(sampleV2);
  for (const { manifest, instructions } of [transaction, ...transaction.subintents]) {
    const bytes = instructions.map(({ start, end }) => toHex(sampleV2.subarray(start, end)));
    expect(bytes.join("")).toBe(toHex(encode(parseManifest(manifest).instructions)).slice(8));
    expect(instructions.map(({ text }) => text).join("")).toBe(manifest.replace(/^USE_CHILD[^;]*;\n/, ""));
  }

  const source = encodeTransaction(
    "TransactionIntentV1",
    intentV1(`ALLOCATE_GLOBAL_ADDRESS Address("${PACKAGE}") "漢😀" AddressReservation("r") NamedAddress("a");
      CALL_FUNCTION Address("${PACKAGE}") "Shop" "" 1u8; SET_METADATA NamedAddress("a") "é";
      MINT_FUNGIBLE Address("${XRD}"); CLAIM_COMPONENT_ROYALTIES Address("${ALICE}"); LOCK_OWNER_ROLE Address("${ALICE}");`),
  );
  const before = source.slice();
  const { instructions } = readTransaction(source);
  expect(source).toEqual(before);
  source.fill(0);
  for (const { command, text } of instructions) expect(text).toMatch(new RegExp(`^${command}\n[^;]*;\n$`));
  const calls = instructions.map(
    ({ call }) => call && [call.address, call.blueprint, call.name, call.module, toHex(call.arguments)],
  );
  expect(calls).toEqual([
    undefined,
    [PACKAGE, "Shop", "", "Main", "4d21010701"],
    [0, undefined, "set", "Metadata", "4d21010c02c3a9"],
    [XRD, undefined, "mint", "Main", "4d2100"],
    [ALICE, undefined, "claim_royalties", "Royalty", "4d2100"],
    [ALICE, undefined, "lock_owner", "RoleAssignment", "4d2100"],
  ]);
  expect(s.tuple([s.string]).decode(instructions[2].call.arguments)).toEqual(["é"]);
});

it("keeps to the header's network", () => {
  expect(readTransaction(decode(sampleV1), { network: "stokenet" }).network).toBe(2);
  for (const read of [readTransaction, peekTransaction]) {
    const wanted = { code: "WRONG_NETWORK", setting: { name: "network", value: 2 } };
    expect(refusal(() => read(sampleV2, { network: "mainnet" }))).toMatchObject(wanted);
  }
  const core = subintent.intent_core;
  const stranger = { intent_core: { ...core, header: { ...core.header, network_id: 1 } } };
  const mixed = encodeTransaction("PartialTransactionV2", { ...partial, non_root_subintents: [stranger] });
  expect(refusal(() => readTransaction(mixed)).code).toBe("WRONG_NETWORK");
});

it("refuses what fits the type but is no transaction", () => {
  const intent = intentV1("DROP_ALL_PROOFS;");
  const blob = { kind: "Blob", value: filler(32, 1) };
  const header = { ...intent.header, notary_public_key: { variant: "Ed25519", value: blob } };
  expect(refusal(() => readIntent({ ...intent, blobs: [blob] })).code).toBe("TYPE_MISMATCH");
  expect(refusal(() => readIntent({ ...intent, header })).code).toBe("TYPE_MISMATCH");
  for (const non_root_subintent_signatures of [[], [[], []]]) {
    const bytes = encodeTransaction("SignedTransactionIntentV2", { ...signedV2, non_root_subintent_signatures });
    expect(refusal(() => readTransaction(bytes)).code).toBe("INVALID_VALUE");
  }
});

it("knows a damaged transaction from its header, and refuses it with the path of the fault", () => {
  const cut = sampleV1.subarray(0, readTransaction(sampleV1).instructions[1].start + 9);
  expect(peekTransaction(cut)).toEqual({ kind: "NotarizedTransactionV1", network: 2 });
  expect(refusal(() => readTransaction(cut))).toMatchObject({
    code: "UNEXPECTED_END",
    path: expect.stringContaining("instructions[1]"),
  });
  expect(refusal(() => readTransaction(`${toHex(sampleV1)}00`)).code).toBe("TRAILING_BYTES");
  const some = encode({ dialect: "manifest", value: v.some(v.u8(1)) });
  for (const other of ["", "4d", "4d2100", "4d220500", some, `5c${toHex(sampleV1).slice(2)}`]) {
    expect(peekTransaction(other)).toBeUndefined();
    expect(refusal(() => readTransaction(other)).offset).toBeLessThan(2);
  }
});

it("puts another manifest into a transaction, and leaves the rest", () => {
  const { manifest, subintents, message } = readTransaction(sampleV2);
  expect(replaceManifest(sampleV1, readTransaction(sampleV1).manifest)).toEqual(sampleV1);
  expect(replaceManifest(sampleV2, manifest)).toEqual(sampleV2);
  const text = "DROP_ALL_PROOFS;\n".repeat(130);
  const edited = (options) => readTransaction(replaceManifest(sampleV2, text, options));
  expect(edited({})).toMatchObject({ manifest: text, children: [], message, subintents: [{ id: subintents[0].id }] });
  expect(edited({ subintent: 0 })).toMatchObject({ manifest, subintents: [{ manifest: text }] });
  expect(refusal(() => edited({ subintent: 1 })).code).toBe("INVALID_OPTION");
  expect(refusal(() => replaceManifest(sampleV1, "YIELD_TO_PARENT;")).code).toBe("INVALID_MANIFEST");
});
