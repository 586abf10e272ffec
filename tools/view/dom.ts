export type Content = Node | string;

/**
 * Makes an element. Strings among `content` become text nodes, and nothing in the view or the inspector
 * parses markup, so the data cannot add any.
 */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | number | undefined>,
  ...content: Content[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, `${value}`);
  }
  element.append(...content);
  return element;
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
