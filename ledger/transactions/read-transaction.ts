import type { Source } from "../../schema/annotate.js";
import { toHex } from "../../src/bytes/hex.js";
import { fail, mismatch, SborError } from "../../src/error.js";
import { addressAt } from "../../src/scalars/address.js";
import { joinNetwork } from "../../src/scalars/network.js";
import { formatHashId } from "../manifest/hash-id.js";
import { CALL_DIRECT_VAULT_METHOD, CALL_FUNCTION } from "../manifest/instructions.js";
import type { ManifestOptions } from "../manifest/options.js";
import { type InstructionValue, ManifestPrinter } from "../manifest/print/manifest-printer.js";
import { type Parts, readParts, type TypedSignature } from "./read-parts.js";
import type { Call, Instruction, Intent, Signature, Transaction } from "./transaction.js";

/** From the instruction after CALL_METHOD on. */
const attachedModules = ["Royalty", "Metadata", "RoleAssignment"] as const;

function callOf({ variantId: id, fields }: InstructionValue, network: number): Call | undefined {
  if (id < CALL_FUNCTION || id > CALL_DIRECT_VAULT_METHOD) return undefined;
  const [{ value: target }, first, second] = fields as unknown as [
    { value: Uint8Array | number },
    ...{ value: string }[],
  ];
  const isFunction = id === CALL_FUNCTION;
  return {
    address: typeof target === "number" ? target : addressAt(target, 0, network),
    blueprint: isFunction ? first.value : undefined,
    name: (isFunction ? second : first).value,
    module: attachedModules[id - CALL_FUNCTION - 2] ?? "Main",
    arguments: { dialect: "manifest", value: fields[fields.length - 1] },
  };
}

function signatureOf({ variant: curve, value }: TypedSignature): Signature {
  const { signature, public_key } = Array.isArray(value) ? { signature: value, public_key: undefined } : value;
  return { curve, signature: signature[0], publicKey: public_key };
}

/** Prints an intent's manifest, and gives a function that makes the intent from the finished text. */
function printIntent(printer: ManifestPrinter, parts: Parts, network: number): (text: string) => Intent {
  const { hashes, header, offsets } = parts;
  joinNetwork({ network }, header.network_id, "a subintent");
  const subintentId = (hash: Uint8Array) => formatHashId("subtxid", hash, network);
  const children = parts.children?.map(subintentId) ?? [];
  const start = printer.position();
  printer.printStart(children);
  const positions = [printer.position()];
  const instructions = parts.instructions.map((instruction, i): Instruction => {
    try {
      const command = printer.printInstruction(instruction);
      positions.push(printer.position());
      return { command, text: "", start: offsets[i], end: offsets[i + 1], call: callOf(instruction, network) };
    } catch (error) {
      throw error instanceof SborError ? fail(error.code, error.reason, offsets[i], error.setting) : error;
    }
  });
  return (text) => {
    instructions.forEach((instruction, i) => {
      instruction.text = text.slice(positions[i], positions[i + 1]);
    });
    return {
      id: hashes[11] ? subintentId(hashes[11]) : formatHashId("txid", hashes[1] ?? hashes[9], network),
      header: { ...header, ...parts.transaction_header },
      message: parts.message,
      manifest: text.slice(start, positions[instructions.length]),
      instructions,
      blobs: parts.blobs,
      blobHashes: parts.blobHashes.map(toHex),
      children,
      signatures: parts.signatures?.map(signatureOf) ?? [],
      signerKeys: parts.root_signer_public_keys ?? [],
    };
  };
}

/** The signatures and keys of subintents stand in lists of their own, in the subintents' order. */
function subintentsOf(root: Parts): Parts[] {
  const { non_root_subintents: subintents = [] } = root;
  const { non_root_subintent_signatures: signed, non_root_subintent_signer_public_keys: keys } = root;
  const { length } = signed ?? keys ?? subintents;
  if (length !== subintents.length) mismatch("INVALID_VALUE", `signers for ${subintents.length} subintents`, length);
  return subintents.map((parts, i) => ({
    ...parts,
    signatures: signed?.[i].signatures,
    root_signer_public_keys: keys?.[i],
  }));
}

/**
 * Reads a transaction of any sort that has a header, V1 or V2, also inside the ledger's wrapper. The network is the
 * header's, and a `network` option that differs is refused. Nothing is verified: neither signatures nor the manifest.
 *
 * @example
 * ```ts
 * const { id, manifest, header } = readTransaction(response.transaction.raw_hex);
 * ```
 */
export function readTransaction(source: Source, options?: ManifestOptions): Transaction {
  const { kind, version, network, limits, root } = readParts(source, options);
  // One text for all intents, so that one limit bounds them together.
  const printer = new ManifestPrinter(limits, network);
  const makers = [root, ...subintentsOf(root)].map((parts) => printIntent(printer, parts, network));
  const text = printer.finishText();
  const [intent, ...subintents] = makers.map((make) => make(text));
  const idOf = (sort: string, hash: Uint8Array | undefined) => hash && formatHashId(sort, hash, network);
  const { hashes, notary_signature } = root;
  return {
    kind,
    version,
    network,
    ...intent,
    signedIntentId: idOf("signedintent", hashes[2] ?? hashes[10]),
    notarizedId: idOf("notarizedtransaction", hashes[3] ?? hashes[12]),
    notarySignature: notary_signature && signatureOf(notary_signature),
    subintents,
  };
}
