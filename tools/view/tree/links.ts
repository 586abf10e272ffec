import type { InspectedNode } from "../../../renderers/debug/inspect.js";
import { escapeInvisible } from "../../../src/error.js";
import { make } from "../dom.js";

/** Gives the URL of the host's page for an address, or nothing for no link. */
export type AddressLinker = (address: string, node: InspectedNode) => string | URL | null | undefined;

function parseUrl(text: string | URL, base?: string): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}

const isWeb = ({ protocol }: URL) => protocol === "https:" || protocol === "http:";

/** Only a URL that leads where it seems to: nothing hidden in it, and no `trusted.com@` before its host. */
export function strangersLink(text: string): HTMLElement | undefined {
  const isPlain = text.length <= 2000 && /^https?:\/\/[^\s\\]+$/i.test(text) && escapeInvisible(text) === text;
  const url = isPlain ? parseUrl(text) : undefined;
  if (!url || url.username || url.password) return undefined;
  const rel = "noopener noreferrer nofollow ugc";
  return make("a", { class: "url", href: url.href, title: url.href, target: "_blank", rel, tabindex: -1 }, text);
}

/** Keeps an address's prefix, and the checksum by which people tell addresses apart. */
export function shortAddress(address: string): string {
  return address.replace(/^(.*1\w{4})\w{44}(\w{6})$/, "$1…$2").replace(/([\da-f]{8})[\da-f]{46}([\da-f]{6})/, "$1…$2");
}

/** What the host page says of addresses. */
export interface AddressHooks {
  readonly linkFor?: AddressLinker | undefined;
  readonly labelFor?: ((address: string, node: InspectedNode) => string | null | undefined) | undefined;
}

/** A node id is no address, and a function that throws spoils only its own answer. */
function ask<Answer>(hook: ((address: string, node: InspectedNode) => Answer) | undefined, node: InspectedNode) {
  const address = `${node.value}`;
  try {
    return address.includes("_") ? hook?.(address, node) : undefined;
  } catch (error) {
    // jsdom has no `reportError`.
    (globalThis.reportError ?? console.error)(error);
    return undefined;
  }
}

/** The host's label, which may be a symbol that a stranger chose, or else the address made short. */
export function addressText(node: InspectedNode, { labelFor }: AddressHooks): string {
  const label = ask(labelFor, node);
  return label ? escapeInvisible(`${label}`) : shortAddress(`${node.value}`);
}

export function addressElement(node: InspectedNode, hooks: AddressHooks): HTMLElement {
  const target = ask(hooks.linkFor, node);
  const url = target ? parseUrl(target, document.baseURI) : undefined;
  const href = url && (isWeb(url) || url.protocol === location.protocol) ? url.href : undefined;
  const attributes = { class: "address", title: node.value, href, tabindex: href && -1 };
  return make(href ? "a" : "span", attributes, addressText(node, hooks));
}
