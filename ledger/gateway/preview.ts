import { isObject } from "../../renderers/json/objects.js";
import { type BytesLike, toBytes, toHex } from "../../src/bytes/hex.js";
import { expected, fail } from "../../src/error.js";
import { textAt } from "../responses/json/json-path.js";
import type { TransactionPreview } from "./answers.js";
import { type Connection, callOptionsOf } from "./options.js";
import { makePost } from "./post.js";
import type { PreviewFlags } from "./requests.js";

/** Options of a preview. */
export interface PreviewOptions {
  /** What the preview may pass over. */
  flags?: PreviewFlags | undefined;
  /** The content of the manifest's blobs. */
  blobs?: readonly BytesLike[] | undefined;
  /** The endpoint's `opt_ins`. */
  optIns?: { radix_engine_toolkit_receipt?: boolean } | undefined;
}

const PATH = "/transaction/preview";

/** `rest` is a method's arguments after the first. */
export async function preview(connection: Connection, manifest: string, rest: unknown[]): Promise<TransactionPreview> {
  if (typeof manifest !== "string") expected("INVALID_INPUT", "a manifest's text", manifest);
  const { at, optIns } = callOptionsOf(rest);
  const { flags = {}, blobs = [] }: PreviewOptions = Object(rest[0]);
  if (at) fail("INVALID_OPTION", "a preview runs at the ledger's tip, so it takes no `at`");
  if (!isObject(flags)) expected("INVALID_OPTION", "flags: an object", flags);
  if (!Array.isArray(blobs)) expected("INVALID_OPTION", "blobs: a list", blobs);
  const answer = await makePost(connection)(PATH, {
    manifest,
    blobs_hex: blobs.map((blob) => toHex(toBytes(blob, connection.limits))),
    flags: { use_free_credit: true, assume_all_signature_proofs: true, ...flags, skip_epoch_check: true },
    opt_ins: optIns,
    // The Gateway insists on these, though they change nothing.
    nonce: 1,
    signer_public_keys: [],
    start_epoch_inclusive: 1,
    end_epoch_exclusive: 2,
  });
  if (!textAt(answer, "receipt", "status")) fail("GATEWAY_FAILED", `${PATH}: the answer has no receipt`);
  return answer as TransactionPreview;
}
