export type Content = Node | string;
type Attributes = Record<string, string | number | boolean | undefined>;

/**
 * Makes an element. Strings among `content` become text nodes, and nothing in the view or the inspector
 * parses markup, so the data cannot add any.
 */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes,
  ...content: Content[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  setAttributes(element, attributes);
  element.append(...content);
  return element;
}

/** Removes those that are `undefined`. */
export function setAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, `${value}`);
  }
}

/** Gives an element these children. Those that it has already stay in the page, with their focus and scrolling. */
export function arrange(parent: ParentNode, children: readonly Element[]): void {
  const kept = new Set(children);
  for (const child of [...parent.children]) if (!kept.has(child)) child.remove();
  let next = parent.firstChild;
  for (const child of children) {
    if (child === next) next = next.nextSibling;
    else parent.insertBefore(child, next);
  }
}

/**
 * Makes an element's content like that of a new one, and touches only what differs. Replacing a link would lose its
 * focus, or a click that has begun on it. Elements of one tag and class must have the same attributes' names.
 */
export function patch(element: Element, wanted: Element): void {
  const children = [...element.childNodes] as Element[];
  for (const now of [...wanted.childNodes] as Element[]) {
    const old = children.shift();
    if (old?.isEqualNode(now)) continue;
    if (!old) {
      element.append(now);
    } else if (now.attributes && old.tagName === now.tagName && old.className === now.className) {
      for (const { name, value } of now.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
      patch(old, now);
    } else {
      old.replaceWith(now);
    }
  }
  for (const old of children) old.remove();
}

export const span = (className: string, ...content: Content[]) => make("span", { class: className }, ...content);

export const formatCount = (count: number) => count.toLocaleString("en");

/** Tells whether it worked. A page on plain HTTP has no `navigator.clipboard`, but may answer a copy command. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const supply = (event: ClipboardEvent) => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", supply);
    const copied = document.execCommand?.("copy") ?? false;
    document.removeEventListener("copy", supply);
    return copied;
  }
}
