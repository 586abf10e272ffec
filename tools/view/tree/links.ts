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

/**
 * The addresses of one tree. Frameworks hand over a new `linkFor` at each render, so links are mended
 * in place: replacing one would lose its focus, or a click that has begun on it.
 */
export class AddressLinks {
  private readonly shown: { readonly node: InspectedNode; element: HTMLElement }[] = [];
  private linkFor: AddressLinker | undefined;

  constructor(linkFor: AddressLinker | undefined) {
    this.linkFor = linkFor;
  }

  private hrefOf(node: InspectedNode): string | undefined {
    const address = `${node.value}`;
    try {
      const target = address.includes("_") && this.linkFor?.(address, node);
      const url = target ? parseUrl(target, document.baseURI) : undefined;
      return url && (isWeb(url) || url.protocol === location.protocol) ? url.href : undefined;
    } catch (error) {
      // jsdom has no `reportError`.
      (globalThis.reportError ?? console.error)(error);
      return undefined;
    }
  }

  add(node: InspectedNode): HTMLElement {
    const element = addressElement(node, this.hrefOf(node));
    this.shown.push({ node, element });
    return element;
  }

  relink(linkFor: AddressLinker | undefined): void {
    this.linkFor = linkFor;
    for (const address of this.shown) {
      const { node, element } = address;
      const [href, old] = [this.hrefOf(node), element.getAttribute("href") ?? undefined];
      if (href === old) continue;
      if (href && old) {
        element.setAttribute("href", href);
      } else {
        if (element.matches(":focus")) element.closest<HTMLElement>("[role=treeitem]")?.focus({ preventScroll: true });
        address.element = addressElement(node, href);
        element.replaceWith(address.element);
      }
    }
  }
}

function addressElement({ value }: InspectedNode, href: string | undefined): HTMLElement {
  const attributes = { class: "address", title: `${value}`, href, tabindex: href && -1 };
  return make(href ? "a" : "span", attributes, shortAddress(`${value}`));
}
