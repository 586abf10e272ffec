import type { Intent, Transaction, TransactionMessage } from "../../../ledger/transactions/index.js";
import { textStart } from "../../../renderers/debug/terminal.js";
import { toHex } from "../../../src/bytes/hex.js";
import { escapeInvisible } from "../../../src/error.js";
import { networkName } from "../../../src/scalars/network.js";
import { formatCount, make, span } from "../../view/dom.js";
import { coloured, copyAndNotify, counted, find } from "../page.js";
import { List } from "./list.js";

/** An instruction that carries a package's definition runs to thousands of lines. The Manifest tab has them all. */
const LONGEST_INSTRUCTION = 1500;
const LONGEST_MESSAGE = 2048;
/** The ledger allows 32. */
const MOST_SUBINTENTS = 100;

export interface TransactionListener {
  select(offset: number): void;
  edit(subintent: number | undefined): void;
}

type Fact = [term: string, text: string | number | bigint | false | undefined];

const shortened = (text: string, length: number) =>
  text.length > length ? `${textStart(text, length)}… ${counted(text.length - length, "more character")}` : text;

function messageText(message: TransactionMessage): string | undefined {
  if (message.variant === "None") return undefined;
  if (message.variant === "Encrypted") return `Encrypted, ${counted(message.value.encrypted.length, "byte")}`;
  const { mime_type, message: content } = message.value;
  const text = content.variant === "String" ? `“${content.value}”` : toHex(content.value);
  return shortened(mime_type === "text/plain" ? text : `${text} (${mime_type})`, LONGEST_MESSAGE);
}

function timeText(seconds: bigint | null | undefined): string | undefined {
  if (seconds == null) return undefined;
  return new Date(Number(seconds) * 1000).toJSON()?.replace("T", " ").replace(".000Z", " UTC") ?? `${seconds}`;
}

function briefFacts({ header, signatures, blobs, subintents }: Intent & Partial<Transaction>): Fact[] {
  const { tip_percentage: percent, tip_basis_points: points } = header;
  const signers = [signatures.length, header.notary_is_signatory && "the notary"].filter(Boolean);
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

function longFacts(intent: Intent & Partial<Transaction>): Fact[] {
  const key = intent.header.notary_public_key;
  return [
    ["Notary", key && `${key.variant} ${toHex(key.value)}`],
    ["Signed intent", intent.signedIntentId],
    ["Notarized", intent.notarizedId],
    ...intent.blobHashes.slice(0, 64).map((hash): Fact => ["Blob", hash]),
  ];
}

function factList(className: string, facts: Fact[]): HTMLElement[] {
  const items = facts
    .filter(([, text]) => text !== undefined && text !== false)
    .map(([term, text]) => make("div", {}, make("dt", {}, term), make("dd", {}, escapeInvisible(`${text}`))));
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

function button(text: string, subject: string, action: () => void): HTMLElement {
  const element = make("button", { class: "quiet", type: "button", "aria-label": `${text} ${subject}` }, text);
  element.addEventListener("click", action);
  return element;
}

function makeIntent(intent: Intent, title: string, subintent: number | undefined, listener: TransactionListener) {
  const { id, instructions, manifest, message } = intent;
  const whose = subintent === undefined ? "" : ` of subintent ${subintent + 1}`;
  const list = new List({
    label: `Instructions${whose}`,
    count: instructions.length,
    contentOf(index) {
      const text = shortened(instructions[index].text.replace(/\s*;\n$/, ";"), LONGEST_INSTRUCTION);
      return [span("ordinal", `${index + 1}`), " ", make("pre", {}, ...linesOf(text))];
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
  private shown: Transaction | undefined;
  private intents: ReturnType<typeof makeIntent>[] = [];

  constructor(listener: TransactionListener) {
    this.listener = listener;
  }

  show(transaction: Transaction): void {
    if (transaction === this.shown) return;
    this.shown = transaction;
    const { kind, subintents } = transaction;
    const title = kind.replace(/(?<=[a-z])[A-Z](?!\d)/g, (c) => ` ${c.toLowerCase()}`).replace(/V\d$/, " $&");
    this.intents = [
      makeIntent(transaction, title, undefined, this.listener),
      ...subintents.slice(0, MOST_SUBINTENTS).map((sub, i) => makeIntent(sub, `Subintent ${i + 1}`, i, this.listener)),
    ];
    const left = subintents.length - MOST_SUBINTENTS;
    const rest = left > 0 ? [make("p", { class: "hint" }, `The tree has ${counted(left, "more subintent")}.`)] : [];
    find("#transaction-panel").replaceChildren(...this.intents.map(({ element }) => element), ...rest);
    find("#transaction-panel").scrollTop = 0;
  }

  /** Marks the instruction that holds a byte, if any does. */
  mark(offset: number): void {
    for (const { mark } of this.intents) mark(offset);
  }
}
