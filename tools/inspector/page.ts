// Small services of the page that several of its parts use.

import { escapeInvisible } from "../../src/error.js";
import { type Content, copyText, formatCount, make, span } from "../view/dom.js";

/** An element that page.html is known to have. */
export function find<Found extends HTMLElement = HTMLElement>(selector: string, within: ParentNode = document): Found {
  return within.querySelector(selector) as Found;
}

export const counted = (count: number, noun: string) => `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;

/** Payloads and JSON are not prose. Spell checking may also send them to a service. */
export function turnOffWritingAids(area: HTMLTextAreaElement): void {
  area.spellcheck = false;
  for (const aid of ["autocomplete", "autocapitalize", "autocorrect"]) area.setAttribute(aid, "off");
}

/** Writes the line that describes a text area, and marks the area if that is a problem. */
export function showHint(area: HTMLTextAreaElement, text: string, isProblem = false): void {
  const hint = find(`#${area.getAttribute("aria-describedby")}`);
  hint.textContent = escapeInvisible(text);
  hint.classList.toggle("problem", isProblem);
  area.setAttribute("aria-invalid", `${isProblem}`);
}

/** Past this length, colouring would make typing lag. */
const LONGEST_COLOURED = 40_000;

/** Strings, literals and a manifest's commands. A string before a colon is a key, and stays plain. */
const tokens = /("(?:[^"\\\n]|\\.)*":?|(?<!\w)-?\d[\w.]*|\b(?:true|false|null)\b|^[A-Z]+_[A-Z_]+)/m;

/** JSON, Rust-like text or manifest text, in the colours of the tree. */
export function coloured(text: string): Content[] {
  if (text.length > LONGEST_COLOURED) return [text];
  return text.split(tokens).map((part, i) => {
    if (i % 2 === 0 || part.endsWith(":")) return part;
    return span(part.startsWith('"') ? "string" : /^[A-Z]/.test(part) ? "command" : "number", part);
  });
}

let noticeTimer: ReturnType<typeof setTimeout> | undefined;

export function notify(text: string): void {
  find("#notice").textContent = text;
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => find("#notice").replaceChildren(), 3000 + 50 * text.length);
}

export async function copyAndNotify(text: string, subject: string, note = ""): Promise<void> {
  notify((await copyText(text)) ? `${subject} copied${note}` : "The browser did not allow copying");
}

export function saveFile(name: string, content: string | Uint8Array): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart]));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
