import type { Source } from "../../schema/annotate.js";
import { toHex } from "../../src/bytes/hex.js";
import { mismatch } from "../../src/error.js";
import { formatHashId } from "../hash-id.js";
import type { ManifestOptions } from "../manifest/options.js";
import { type Parts, readParts, type TypedSignature } from "./read-parts.js";
import type { Intent, Signature, Transaction } from "./transaction.js";

function signatureOf({ variant: curve, value }: TypedSignature): Signature {
  return { curve, signature: (value.signature ?? value)[0] as Uint8Array, publicKey: value.public_key };
}

function intentOf(parts: Parts, text: string): Intent {
  const { hashes, header, instructions, positions } = parts;
  instructions.forEach((instruction, i) => {
    instruction.text = text.slice(positions[i + 1], positions[i + 2]);
  });
  return {
    id: formatHashId(hashes[11] ? "subtxid" : "txid", hashes[11] ?? hashes[1] ?? hashes[9], header.network_id),
    header: Object.assign(header, parts.transaction_header),
    message: parts.message,
    manifest: text.slice(positions[0], positions[positions.length - 1]),
    instructions,
    blobs: parts.blobs,
    blobHashes: parts.blobHashes.map(toHex),
    children: parts.childIds,
    signatures: parts.signatures?.map(signatureOf) ?? [],
    signerKeys: parts.root_signer_public_keys ?? [],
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
  const { kind, version, network, root, text } = readParts(source, options);
  const idOf = (sort: string, hash: Uint8Array | undefined) => hash && formatHashId(sort, hash, network);
  const { hashes, notary_signature } = root;
  return Object.assign({ kind, version, network }, intentOf(root, text), {
    signedIntentId: idOf("signedintent", hashes[2] ?? hashes[10]),
    notarizedId: idOf("notarizedtransaction", hashes[3] ?? hashes[12]),
    notarySignature: notary_signature && signatureOf(notary_signature),
    subintents: subintentsOf(root).map((parts) => intentOf(parts, text)),
  });
}
