// How one value reads. Ledger text is written by strangers: it becomes text nodes, and at most a checked link.

import type { InspectedNode } from "../../../renderers/debug/inspect.js";
import { isAddressKind, placeholderName } from "../../../renderers/debug/notation.js";
import { textStart } from "../../../renderers/debug/terminal.js";
import { escapeInvisible } from "../../../src/error.js";
import { type Content, formatCount, make, span } from "../dom.js";
import { isDateTime, isGlobalId } from "./entry.js";
import { type AddressHooks, addressElement, addressText, strangersLink } from "./links.js";

export interface RowOptions extends AddressHooks {
  /** How often the reader has asked for more of the row's long text. */
  readonly morePages: number;
}

/** The class that colours a value, in the tree and among the inspector's bytes. */
export function toneOf({ kind }: InspectedNode): "string" | "address" | "bytes" | "number" {
  if (kind === "String") return "string";
  if (isAddressKind(kind) || kind === "NonFungibleLocalId") return "address";
  return kind === "Bytes" || kind === "Blob" ? "bytes" : "number";
}

/** Line breaks stay. Every other invisible character is shown as an escape that text cannot imitate. */
function visibleText(text: string): Content[] {
  return text.split(/([^ -~\n])/u).map((part, i) => {
    const shown = i % 2 ? escapeInvisible(part) : part;
    return shown === part ? part : span("escape", shown);
  });
}

function paged(text: string, tone: "string" | "bytes", { morePages }: RowOptions): Content[] {
  const [first, later] = tone === "bytes" ? [64, 2048] : [300, 4000];
  // A few characters past a page are not worth a button.
  const shown = text.length <= first * 1.5 ? text : textStart(text, first + later * morePages);
  const left = text.length - shown.length;
  const more = tone === "bytes" ? `${formatCount(left / 2)} more bytes` : `${formatCount(left)} more characters`;
  const button = make("button", { class: "more-text", type: "button", tabindex: -1 }, more);
  return [span(tone, ...visibleText(shown)), left ? button : ""];
}

/** The tree copies the button's value, or the whole row if it has none, and announces the outcome. */
export function copyButton(subject: string, value?: string): HTMLElement {
  const label = `Copy ${subject}`;
  return make("button", { class: "copy", type: "button", tabindex: -1, "aria-label": label, title: label, value });
}

/** The ISO form of an `Instant` or a `UtcDateTime`, if it is a real time in the years 0 to 9999. */
function isoTime(node: InspectedNode): string | undefined {
  let iso: string | null = null;
  if (node.typeName === "Instant" && node.kind === "I64") {
    iso = new Date(Number(node.value) * 1000).toJSON();
  } else if (isDateTime(node)) {
    const [year, ...rest] = node.children.map(({ value }) => `${value}`.padStart(2, "0"));
    const stated = `${year.padStart(4, "0")}-${rest[0]}-${rest[1]}T${rest.slice(2).join(":")}.000Z`;
    iso = new Date(stated).toJSON() === stated ? stated : null;
  }
  return iso && /^\d{4}-/.test(iso) ? iso.replace(".000", "") : undefined;
}

/** The whole of a value that has no rows of its own, as it is copied and searched. */
export function fullText(node: InspectedNode): string {
  const iso = isoTime(node);
  if (iso) return iso.replace("T", " ").replace("Z", " UTC");
  return `${node.value ?? node.children.map(({ value }) => value).join(isGlobalId(node) ? ":" : ", ")}`;
}

/** The same in a few characters, for the summary of a closed row. */
export function briefText(node: InspectedNode, hooks: AddressHooks): string {
  if (isGlobalId(node)) return node.children.map((part) => briefText(part, hooks)).join(":");
  if (isAddressKind(node.kind)) return addressText(node, hooks);
  const text = fullText(node);
  return escapeInvisible(text.length > 40 ? `${textStart(text, 40)}…` : text) || '""';
}

/** A leaf, bytes, or one of the structs that read as a single value. */
export function valueContent(node: InspectedNode, options: RowOptions): Content[] {
  const { kind, typeName, children } = node;
  const text = fullText(node);
  const iso = isoTime(node);
  if (iso) return [make("time", { class: "number", datetime: iso, title: node.value ?? iso }, text)];
  if (text === "") return [span("note", "empty")];
  if (isGlobalId(node)) {
    const id = span("address", `:${children[1].value}`);
    return [addressElement(children[0], options), id, copyButton("global id", text)];
  }
  const placeholder = placeholderName(node);
  if (placeholder) return [span("number", `${placeholder}(${text})`)];
  if (isAddressKind(kind)) return [addressElement(node, options), copyButton("address", text)];
  if (toneOf(node) === "bytes") return [...paged(text, "bytes", options), copyButton("hex", text)];
  if (kind !== "String") return [span(toneOf(node), text)];
  const link = (typeName === "Url" || typeName === "Origin") && strangersLink(text);
  return link ? [link] : paged(text, "string", options);
}
