// How one value reads. Ledger text is written by strangers: it becomes text nodes, and at most a checked link.

import type { InspectedNode } from "../../../renderers/debug/inspect.js";
import { isAddressKind, placeholderName } from "../../../renderers/debug/notation.js";
import { textStart } from "../../../renderers/debug/terminal.js";
import { escapeInvisible } from "../../../src/error.js";
import { type Content, formatCount, make, span } from "../dom.js";
import { isDateTime, isGlobalId } from "./entry.js";
import { type AddressLinks, shortAddress, strangersLink } from "./links.js";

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
export function valueContent(node: InspectedNode, links: AddressLinks): Content[] {
  const { kind, typeName, children } = node;
  const text = fullText(node);
  const withCopy = (subject: string, ...content: Content[]) => [...content, copyButton(subject, text)];
  const iso = isoTime(node);
  if (iso) return [make("time", { class: "number", datetime: iso, title: text }, timeText(iso))];
  if (text === "") return [span("note", "empty")];
  if (isGlobalId(node)) {
    return withCopy("global id", links.add(children[0]), span("address", `:${children[1].value}`));
  }
  const placeholder = placeholderName(node);
  if (placeholder) return [span("number", `${placeholder}(${text})`)];
  if (isAddressKind(kind)) return withCopy("address", links.add(node));
  if (toneOf(node) === "bytes") return withCopy("hex", ...paged(text, "bytes", pages.hex, (page) => [page]));
  if (kind !== "String") return [span(toneOf(node), text)];
  const link = (typeName === "Url" || typeName === "Origin") && strangersLink(text);
  return link ? [link] : paged(text, "string", pages.text, visibleText);
}
