// A transaction as people read it: a table of facts, and then its manifest, calls and events.

import { withArgumentNames } from "../../../ledger/manifest/check/check-manifest.js";
import type {
  Intent,
  Signature,
  Transaction,
  TransactionKind,
  TransactionMessage,
} from "../../../ledger/transactions/index.js";
import { stringLiteral } from "../../../renderers/debug/terminal.js";
import { toHex } from "../../../src/bytes/hex.js";
import { escapeInvisible, plural, quote } from "../../../src/error.js";
import type { Limits } from "../../../src/limits.js";
import { networkName } from "../../../src/scalars/network.js";
import type { statedOutcome } from "../../input/transaction-records.js";
import type { Text } from "./result-list.js";

/** What there is to show of one transaction. A response may have left out its bytes. */
export interface TransactionParts {
  readonly transaction?: Transaction;
  /** For one that the ledger made itself, which has nothing else of a `Transaction`. */
  readonly kind?: TransactionKind;
  readonly outcome: ReturnType<typeof statedOutcome>;
  readonly calls?: Text | undefined;
  readonly events: Text | undefined;
}

export function transactionSummary(
  { transaction, kind, outcome, calls, events }: TransactionParts,
  limits: Limits | undefined,
): Text {
  const { id, status, error, confirmedAt, feePaid } = outcome;
  const facts = factLines([
    ...(transaction
      ? transactionFacts(transaction)
      : ([
          ["Transaction", id],
          ["Kind", kind],
        ] as const)),
    ["Status", status && status + (confirmedAt ? ` at ${confirmedAt}` : "")],
    ["Error", error && stringLiteral(error)],
    ["Fee", feePaid && `${feePaid} XRD`],
    ...(transaction ? intentFacts(transaction) : []),
  ]);
  const section = (title: string, text: Text | undefined) =>
    text ? [`\n\n${title}\n${"-".repeat(title.length)}\n`, ...text] : [];
  const manifestOf = ({ manifest }: Intent) => withArgumentNames(manifest, { limits }).trimEnd();
  return [
    [...facts].join("\n"),
    ...section("Manifest", transaction && [manifestOf(transaction)]),
    ...(transaction?.subintents ?? []).flatMap((intent) =>
      section("Subintent", [
        [...factLines([["Id", intent.id], ...intentFacts(intent)])].join("\n"),
        "\n\n",
        manifestOf(intent),
      ]),
    ),
    ...section("Calls", calls),
    ...section("Events", events),
  ];
}

/** A fact that is absent, or an empty list, has no row. */
type Fact = readonly [label: string, value: string | readonly string[] | undefined | false];

const LABEL_WIDTH = 15;

function* factLines(facts: Iterable<Fact>): Iterable<string> {
  for (const [label, value] of facts) {
    const values = value ? [value].flat() : [];
    for (const [i, text] of values.entries()) yield (i === 0 ? label : "").padEnd(LABEL_WIDTH) + escapeInvisible(text);
  }
}

function transactionFacts(transaction: Transaction): Fact[] {
  const { id, kind, network, signedIntentId, notarizedId } = transaction;
  return [
    ["Transaction", id],
    ["Kind", `${kind} on ${networkName(network)}`],
    ["Signed intent", signedIntentId],
    ["Notarized", notarizedId],
  ];
}

function intentFacts({ header, message, signatures, signerKeys, blobs, blobHashes }: Intent): Fact[] {
  const {
    notary_public_key: notary,
    min_proposer_timestamp_inclusive: from,
    max_proposer_timestamp_exclusive: until,
  } = header;
  const tip = header.tip_percentage ?? (header.tip_basis_points ?? 0) / 100;
  return [
    ["Epochs", `from ${header.start_epoch_inclusive}, before ${header.end_epoch_exclusive}`],
    ["Not before", from != null && timeOf(from)],
    ["Expires", until != null && timeOf(until)],
    ["Nonce", header.nonce?.toString()],
    ["Discriminator", header.intent_discriminator?.toString()],
    ["Tip", tip > 0 && `${tip}%`],
    [
      "Notary",
      notary && `${notary.variant} ${toHex(notary.value)}${header.notary_is_signatory ? ", a signer too" : ""}`,
    ],
    ["Signed by", signatures.map(signerOf)],
    ["Signer keys", signerKeys.map(({ variant, value }) => `${variant} ${toHex(value)}`)],
    ["Message", messageOf(message)],
    ["Blobs", blobs.map(({ length }, i) => `${blobHashes[i]} (${plural(length, "byte")})`)],
  ];
}

function timeOf(seconds: bigint): string {
  const date = new Date(Number(seconds) * 1000);
  return Number.isNaN(date.getTime()) ? `${seconds} seconds after 1970` : date.toISOString().replace(".000", "");
}

function signerOf({ curve, publicKey }: Signature): string {
  return `${curve} ${publicKey ? toHex(publicKey) : "(the bytes do not hold the key)"}`;
}

function messageOf(message: TransactionMessage): string | undefined {
  if (message.variant === "None") return undefined;
  if (message.variant === "Encrypted") return `encrypted, ${plural(message.value.encrypted.length, "byte")}`;
  const { mime_type: mime, message: content } = message.value;
  const text = content.variant === "String" ? stringLiteral(content.value) : toHex(content.value);
  return mime === "text/plain" && content.variant === "String" ? text : `${text} (${quote(mime)})`;
}
