// How one value reads. Ledger text is written by strangers: it becomes text nodes, and at most a checked link.

import type { InspectedNode } from "../../renderers/debug/inspect.js";
import { isAddressKind, placeholderName } from "../../renderers/debug/notation.js";
import { textStart } from "../../renderers/debug/terminal.js";
import { escapeInvisible } from "../../src/error.js";
import { type Content, formatCount, make, span } from "./dom.js";
import { isDateTime, isGlobalId } from "./entry.js";

/** Gives the URL of the host's page for an address, or nothing for no link. */
export type AddressLinker = (address: string, node: InspectedNode) => string | URL | null | undefined;

/** Characters shown at first, and then for each press of the button. */
const pages = { text: [300, 4000], hex: [64, 2048] };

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

function paged(text: string, tone: string, [first, later]: number[], render: (page: string) => Content[]): Content[] {
  const shown = span(tone);
  const more = make("button", { class: "more-text", type: "button", tabindex: -1 });
  let at = 0;
  const showPage = (length: number) => {
    const page = textStart(text.slice(at, at + length + 1), length);
    shown.append(...render(page));
    shown.normalize();
    at += page.length;
    const left = text.length - at;
    more.textContent =
      tone === "bytes" ? `${formatCount(left / 2)} more bytes` : `${formatCount(left)} more characters`;
    if (left > 0) return;
    more.closest<HTMLElement>("[role=treeitem]")?.focus({ preventScroll: true });
    more.remove();
  };
  more.addEventListener("click", () => showPage(later));
  // A few characters past a page are not worth a button.
  showPage(text.length <= first * 1.5 ? text.length : first);
  return at < text.length ? [shown, more] : [shown];
}

function parseUrl(text: string | URL, base?: string): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}

const isWeb = ({ protocol }: URL) => protocol === "https:" || protocol === "http:";

/** Only a URL that leads where it seems to: nothing hidden in it, and no `trusted.com@` before its host. */
function strangersLink(text: string): HTMLElement | undefined {
  const isPlain = text.length <= 2000 && /^https?:\/\/[^\s\\]+$/i.test(text) && escapeInvisible(text) === text;
  const url = isPlain ? parseUrl(text) : undefined;
  if (!url || url.username || url.password) return undefined;
  const rel = "noopener noreferrer nofollow ugc";
  return make("a", { class: "url", href: url.href, title: url.href, target: "_blank", rel, tabindex: -1 }, text);
}

function hostsLink(node: InspectedNode, linkFor: AddressLinker | undefined): string | undefined {
  try {
    const target = linkFor?.(`${node.value}`, node);
    const url = target ? parseUrl(target, document.baseURI) : undefined;
    return url && (isWeb(url) || url.protocol === location.protocol) ? url.href : undefined;
  } catch (error) {
    reportError(error);
    return undefined;
  }
}

/** Keeps an address's prefix, and the checksum by which people tell addresses apart. */
function shortAddress(address: string): string {
  return address.replace(/^(.*1\w{4})\w{44}(\w{6})$/, "$1…$2").replace(/([\da-f]{8})[\da-f]{46}([\da-f]{6})/, "$1…$2");
}

function addressContent(node: InspectedNode, linkFor: AddressLinker | undefined): HTMLElement {
  const address = `${node.value}`;
  const href = address.includes("_") ? hostsLink(node, linkFor) : undefined;
  const attributes = { class: "address", title: address, href, tabindex: href && -1 };
  return make(href ? "a" : "span", attributes, shortAddress(address));
}

/** The tree does the copying, so that it can announce the outcome. */
function copyButton(subject: string, text: string): HTMLElement {
  const label = `Copy ${subject}`;
  const button = make("button", { class: "copy", type: "button", tabindex: -1, "aria-label": label, title: label });
  copyTexts.set(button, text);
  return button;
}

export const copyTexts = /* @__PURE__ */ new WeakMap<Element, string>();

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

const timeText = (iso: string) => iso.replace("T", " ").replace("Z", " UTC");

/** The whole of a value that has no rows of its own, as it is copied. */
export function fullText(node: InspectedNode): string {
  if (node.value !== undefined) return `${node.value}`;
  return isoTime(node) ?? node.children.map(({ value }) => value).join(isGlobalId(node) ? ":" : ", ");
}

/** The same in a few characters, for the summary of a closed row. */
export function briefText(node: InspectedNode): string {
  const iso = isoTime(node);
  if (iso) return timeText(iso);
  if (isGlobalId(node)) return node.children.map(briefText).join(":");
  const text = fullText(node);
  if (isAddressKind(node.kind)) return shortAddress(text);
  return escapeInvisible(text.length > 40 ? `${textStart(text, 40)}…` : text) || '""';
}

/** A leaf, bytes, or one of the structs that read as a single value. */
export function valueContent(node: InspectedNode, linkFor: AddressLinker | undefined): Content[] {
  const { kind, typeName, children } = node;
  const text = fullText(node);
  const withCopy = (subject: string, ...content: Content[]) => [...content, copyButton(subject, text)];
  const iso = isoTime(node);
  if (iso) return [make("time", { class: "number", datetime: iso, title: text }, timeText(iso))];
  if (text === "") return [span("note", "empty")];
  if (isGlobalId(node)) {
    return withCopy("global id", addressContent(children[0], linkFor), span("address", `:${children[1].value}`));
  }
  const placeholder = placeholderName(node);
  if (placeholder) return [span("number", `${placeholder}(${text})`)];
  if (isAddressKind(kind)) return withCopy("address", addressContent(node, linkFor));
  if (toneOf(node) === "bytes") return withCopy("hex", ...paged(text, "bytes", pages.hex, (page) => [page]));
  if (kind !== "String") return [span(toneOf(node), text)];
  const link = (typeName === "Url" || typeName === "Origin") && strangersLink(text);
  return link ? [link] : paged(text, "string", pages.text, visibleText);
}
