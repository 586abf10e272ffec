import { outcomeOf } from "../../../codecs/outcome.js";
import { hashOfId } from "../../../ledger/hash-id.js";
import { withArgumentNames } from "../../../ledger/manifest/check/check-manifest.js";
import type { NamedCall } from "../../../ledger/responses/name-calls.js";
import type { Intent, TransactionMessage } from "../../../ledger/transactions/index.js";
import { textStart } from "../../../renderers/debug/terminal.js";
import { toText } from "../../../renderers/debug/to-text.js";
import { toHex } from "../../../src/bytes/hex.js";
import { escapeInvisible } from "../../../src/error.js";
import { networkName } from "../../../src/scalars/network.js";
import { formatCount, make, span } from "../../view/dom.js";
import { coloured, copyAndNotify, counted, find } from "../page.js";
import { signerKey } from "../session/signer-key.js";
import type { KnownTransaction } from "../session/transaction.js";
import { ListBox } from "./list.js";

/** An instruction that carries a package's definition runs to thousands of lines. The Manifest tab has them all. */
const LONGEST_INSTRUCTION = 1500;
/** The ledger allows a message of 2,048 bytes, which may be shown in hex. */
const LONGEST_FACT = 4500;
/** The ledger allows 32. */
const MAX_SUBINTENTS_SHOWN = 100;
/** The ledger allows no more blobs, nor signatures. */
const MAX_LISTED = 64;

export interface TransactionListener {
  select(offset: number): void;
  edit(subintent: number | undefined): void;
}

/** The root intent comes with the rest of its transaction. */
type AnyIntent = Intent & Partial<KnownTransaction>;
type ShownFact = [term: string, text: string | number | bigint | false | undefined];

const shortened = (text: string, length: number) =>
  text.length > length ? `${textStart(text, length)}… ${counted(text.length - length, "more character")}` : text;

function messageText(message: TransactionMessage): string | undefined {
  if (message.variant === "None") return undefined;
  if (message.variant === "Encrypted") return `Encrypted, ${counted(message.value.encrypted.length, "byte")}`;
  const { mime_type, message: content } = message.value;
  const text = content.variant === "String" ? `“${content.value}”` : toHex(content.value);
  return mime_type === "text/plain" ? text : `${text} (${mime_type})`;
}

function timeText(seconds: bigint | null | undefined): string | undefined {
  if (seconds == null) return undefined;
  return new Date(Number(seconds) * 1000).toJSON()?.replace("T", " ").replace(".000Z", " UTC") ?? `${seconds}`;
}

function outcomeFacts({ outcome }: AnyIntent): ShownFact[] {
  const { status, feePaid, confirmedAt } = outcome ?? {};
  return [
    ["Status", status],
    ["Fee", feePaid && `${feePaid} XRD`],
    ["Confirmed", confirmedAt],
  ];
}

function faultFacts({ id, outcome }: AnyIntent): ShownFact[] {
  const isMisnamed = outcome?.id !== undefined && outcome.id !== id;
  return [
    ["Error", outcome?.error],
    ["The response gives another id", isMisnamed && outcome.id],
  ];
}

function briefFacts({ header, signatures, signerKeys, blobs, subintents }: AnyIntent): ShownFact[] {
  const { tip_percentage: percent, tip_basis_points: points } = header;
  const signers = [signatures.length + signerKeys.length, header.notary_is_signatory && "the notary"].filter(Boolean);
  const blobBytes = blobs.reduce((sum, { length }) => sum + length, 0);
  return [
    ["Network", networkName(header.network_id)],
    ["From epoch", header.start_epoch_inclusive],
    ["Before epoch", header.end_epoch_exclusive],
    ["From", timeText(header.min_proposer_timestamp_inclusive)],
    ["Before", timeText(header.max_proposer_timestamp_exclusive)],
    ["Nonce", header.nonce],
    ["Discriminator", header.intent_discriminator],
    ["Tip", (percent ?? points) !== undefined && `${percent ?? Number(points) / 100}%`],
    ["Signers", signers.join(" and ") || "none"],
    ["Subintents", subintents?.length || undefined],
    ["Blobs", blobs.length > 0 && `${formatCount(blobs.length)}, of ${counted(blobBytes, "byte")}`],
  ];
}

function signerFacts({ id, signatures, signerKeys }: AnyIntent): ShownFact[] {
  const signers = signatures.slice(0, MAX_LISTED).map((signature): ShownFact => {
    const key = signerKey(signature, hashOfId(id)) ?? "(no key could have made this signature)";
    // For other bytes than were signed, the same signature gives the key of nobody.
    return [
      signature.publicKey ? "Signer" : "Signer, if these are the bytes that were signed",
      `${signature.curve} ${key}`,
    ];
  });
  return [
    ...signers,
    ...signerKeys.slice(0, MAX_LISTED).map(({ variant, value }): ShownFact => ["Signer", `${variant} ${toHex(value)}`]),
  ];
}

function longFacts(intent: AnyIntent): ShownFact[] {
  const key = intent.header.notary_public_key;
  return [
    ["Notary", key && `${key.variant} ${toHex(key.value)}`],
    ...signerFacts(intent),
    ["Signed intent", intent.signedIntentId],
    ["Notarized", intent.notarizedId],
    ...intent.blobHashes.slice(0, MAX_LISTED).map((hash): ShownFact => ["Blob", hash]),
  ];
}

function factList(className: string, facts: ShownFact[]): HTMLElement[] {
  const items = facts
    .filter(([, text]) => text !== undefined && text !== false)
    .map(([term, text]) =>
      make(
        "div",
        {},
        make("dt", {}, term),
        make("dd", {}, make("bdi", {}, escapeInvisible(shortened(`${text}`, LONGEST_FACT)))),
      ),
    );
  return items.length > 0 ? [make("dl", { class: className }, ...items)] : [];
}

/** A line that wraps goes on a little further in than it began, so that the nesting can still be seen. */
function linesOf(text: string): HTMLElement[] {
  return text
    .trimEnd()
    .split("\n")
    .map((line) => {
      const element = make("div", {}, ...coloured(line));
      element.style.setProperty("--hang", `${Math.min(line.search(/\S/) + 2, 18)}ch`);
      return element;
    });
}

/** A call's arguments once more, with the names that its package gives them. */
function argumentsOf({ blueprint, name, payload, warning }: NamedCall): HTMLElement {
  const { value: text, error } = outcomeOf(() => warning ?? toText(payload, { width: 70 }));
  const lines = shortened(error ? error.message : text, LONGEST_INSTRUCTION);
  const title = make("small", {}, escapeInvisible(`${blueprint}.${name}`));
  return make("div", { class: "call" }, title, make("pre", {}, ...linesOf(warning ? escapeInvisible(lines) : lines)));
}

function button(text: string, subject: string, action: () => void): HTMLElement {
  const element = make("button", { class: "quiet", type: "button", "aria-label": `${text} ${subject}` }, text);
  element.addEventListener("click", action);
  return element;
}

function titleOf({ kind }: KnownTransaction): string {
  return kind.replace(/(?<=[a-z])[A-Z](?!\d)/g, (c) => ` ${c.toLowerCase()}`).replace(/V\d$/, " $&");
}

function makeIntent(transaction: KnownTransaction, subintent: number | undefined, listener: TransactionListener) {
  const intent = subintent === undefined ? transaction : transaction.subintents[subintent];
  const title = subintent === undefined ? titleOf(transaction) : `Subintent ${subintent + 1}`;
  const { id, instructions, manifest, message } = intent;
  const whose = subintent === undefined ? "" : ` of subintent ${subintent + 1}`;
  // Only the end of a statement has a semicolon at the end of a line.
  const texts = withArgumentNames(manifest).split(";\n").slice(intent.children.length);
  const list = new ListBox({
    label: `Instructions${whose}`,
    count: instructions.length,
    contentOf(index) {
      const text = shortened(texts[index].replace(/( # \w+)?\n?$/, ";$1"), LONGEST_INSTRUCTION);
      const call = transaction.calls.find((call) => call.intent === id && call.index === index);
      return [span("ordinal", `${index + 1}`), " ", make("pre", {}, ...linesOf(text)), call ? argumentsOf(call) : ""];
    },
    onSelect: (index) => listener.select(instructions[index].start),
  });
  const uses = manifest.slice(0, manifest.length - instructions.reduce((sum, { text }) => sum + text.length, 0));
  const head = (...content: HTMLElement[]) => make("div", { class: "head" }, ...content);
  const element = make(
    "div",
    { class: "intent" },
    head(
      make("h2", {}, title),
      button("Copy id", whose.trim() || "of the transaction", () => copyAndNotify(id, "Id")),
    ),
    make("code", { class: "id" }, id),
    ...factList("facts", outcomeFacts(intent)),
    ...factList("facts faults", faultFacts(intent)),
    ...factList("facts", briefFacts(intent)),
    ...factList("facts", [["Message", messageText(message)]]),
    head(
      make("h3", {}, "Manifest ", make("small", {}, counted(instructions.length, "instruction"))),
      button("Copy", `the manifest${whose}`, () => copyAndNotify(manifest, "Manifest")),
      button("Edit", `the manifest${whose}`, () => listener.edit(subintent)),
    ),
    ...(uses ? [make("pre", { class: "uses" }, ...linesOf(shortened(uses.replaceAll("\n;", ";"), 10_000)))] : []),
    ...(instructions.length > 0 ? [list.element] : []),
    ...factList("facts long", longFacts(intent)),
  );
  const mark = (offset: number) => {
    const index = instructions.findIndex(({ start, end }) => offset >= start && offset < end);
    list.mark(index < 0 ? undefined : index);
  };
  return { element, mark };
}

/** A transaction as people speak of it: its id, its header and its manifest, and then the same of each subintent. */
export class TransactionPane {
  private readonly listener: TransactionListener;
  private shown: KnownTransaction | undefined;
  private intents: ReturnType<typeof makeIntent>[] = [];

  constructor(listener: TransactionListener) {
    this.listener = listener;
  }

  show(transaction: KnownTransaction): void {
    if (transaction === this.shown) return;
    this.shown = transaction;
    const { subintents } = transaction;
    const listed = [undefined, ...subintents.slice(0, MAX_SUBINTENTS_SHOWN).keys()];
    this.intents = listed.map((subintent) => makeIntent(transaction, subintent, this.listener));
    const left = subintents.length - MAX_SUBINTENTS_SHOWN;
    const rest = left > 0 ? [make("p", { class: "hint" }, `The tree has ${counted(left, "more subintent")}.`)] : [];
    find("#transaction-panel").replaceChildren(...this.intents.map(({ element }) => element), ...rest);
    find("#transaction-panel").scrollTop = 0;
  }

  /** Marks the instruction that holds a byte, if any does. */
  mark(offset: number): void {
    for (const { mark } of this.intents) mark(offset);
  }
}
