import type { InspectedNode } from "../../../renderers/debug/inspect.js";
import { copyText, make } from "../dom.js";
import { Branch, branches, type Drawing, type Opening, rowIn } from "./branch.js";
import { copiedText } from "./copy.js";
import { entryOf, type ViewSelection } from "./entry.js";

export interface TreeListener {
  emit(type: "sbor-select" | "sbor-hover", selection: ViewSelection | null): void;
  announce(text: string): void;
}

/** Where the reader is in a tree, in terms that hold for another value and under another type. */
export interface Bookmark {
  readonly openings: ReadonlyMap<string, Opening>;
  /** The path of the selected row. */
  readonly selected?: string | undefined;
  readonly scrollTop: number;
}

const ITEM = "[role=treeitem]";

const itemOf = (target: EventTarget | null | undefined) => (target as Element | null)?.closest<HTMLElement>(ITEM);
const hasTextSelection = () => `${getSelection() ?? ""}` !== "";

/** Nothing for an item that is no value. */
function branchOf(item: Element | null | undefined): Branch | undefined {
  const branch = item ? branches.get(item) : undefined;
  return branch?.item === item ? branch : undefined;
}

function selectionOf(item: Element | null | undefined): ViewSelection | null {
  const entry = branchOf(item)?.entry;
  return entry ? { node: entry.node, start: entry.start, end: entry.end } : null;
}

/** On a layout that has no Latin letters, shortcuts go by the place of the key. */
const isKeyC = ({ key, code }: KeyboardEvent) => (/^[ -~]$/.test(key) ? /c/i.test(key) : code === "KeyC");

/** The pointer and the keyboard, as the ARIA tree pattern has them. The selection follows the focus. */
export class Tree {
  readonly #root = new Branch();
  readonly element = make("div", { class: "tree", part: "tree", role: "tree" }, this.#root.item);
  readonly #listener: TreeListener;
  #selected: HTMLElement | undefined;
  /** The selected item as the host knows it. */
  #told: HTMLElement | undefined;
  #hovered: Element | null | undefined;
  #highlighted: Element | undefined;

  constructor(listener: TreeListener) {
    const { element } = this;
    this.#listener = listener;
    element.addEventListener("focusin", ({ target }) => {
      this.#markSelected(itemOf(target) ?? this.#selected);
      this.tellSelection();
    });
    // A double click would select a word, which Ctrl+C would then copy in place of the row.
    element.addEventListener("mousedown", (event) => event.detail > 1 && event.preventDefault());
    element.addEventListener("click", (event) => this.#onClick(event));
    element.addEventListener("keydown", (event) => this.#onKey(event));
    element.addEventListener("pointerover", ({ target }) => this.#hover(itemOf(target)));
    element.addEventListener("pointerleave", () => this.#hover(undefined));
  }

  /** The one item that Tab reaches. */
  get active(): HTMLElement {
    return this.#selected ?? this.#root.item;
  }

  get selection(): ViewSelection | null {
    return selectionOf(this.#selected);
  }

  bookmark(): Bookmark {
    const selected = this.#selected && branches.get(this.#selected)?.path;
    return { openings: this.#root.noteOpenings(new Map(), selected), selected, scrollTop: this.element.scrollTop };
  }

  /** Draws a value in the rows that there are. The reader stays where they are, or else goes to a bookmark. */
  draw(node: InspectedNode, drawing: Drawing, levels: number, bookmark?: Bookmark): void {
    const { element } = this;
    const root = this.#root;
    const { openings, selected } = bookmark ?? this.bookmark();
    const redrawing = { openings, fresh: [] };
    this.#keepingFocus(() => {
      root.draw(entryOf(node), drawing, redrawing);
      Branch.openFresh(redrawing, levels);
      const stays = !bookmark && element.contains(this.active);
      this.#markSelected(stays ? this.#selected : selected === undefined ? selected : root.visibleOn(selected).item);
    });
    if (bookmark) element.scrollTop = bookmark.scrollTop;
  }

  /** If a change takes away the element that has the focus, the focus goes to the active row. */
  #keepingFocus(change: () => void): void {
    const hasFocus = () => this.element.contains((this.element.getRootNode() as ShadowRoot).activeElement);
    const hadFocus = hasFocus();
    change();
    if (hadFocus && !hasFocus()) this.active.focus({ preventScroll: true });
  }

  /** Tab goes to the active item, then through the links and buttons in its value, and then out of the tree. */
  #setReachable(isReachable: boolean): void {
    for (const element of [this.active, ...rowIn(this.active).querySelectorAll<HTMLElement>("a, .main button")]) {
      element.tabIndex = isReachable ? 0 : -1;
    }
  }

  #markSelected(item: HTMLElement | undefined): void {
    this.#setReachable(false);
    if (item !== this.#selected) this.#selected?.removeAttribute("aria-selected");
    this.#selected = item;
    this.#setReachable(true);
    item?.setAttribute("aria-selected", "true");
  }

  /** Tells the host if another row has been selected. A row whose value has changed is still the same row. */
  tellSelection(): void {
    if (this.#told === this.#selected) return;
    this.#told = this.#selected;
    this.#listener.emit("sbor-select", this.selection);
  }

  #hover(item: Element | null | undefined): void {
    if (item === this.#hovered) return;
    this.#hovered = item;
    this.#listener.emit("sbor-hover", selectionOf(item));
  }

  #focus(item: HTMLElement | null | undefined): void {
    item?.focus({ preventScroll: true });
    // jsdom has no layout, and so no `scrollIntoView`.
    if (item) rowIn(item).scrollIntoView?.({ block: "nearest", inline: "nearest" });
  }

  #press(item: HTMLElement): void {
    this.#focus(branches.get(item)?.press(item));
  }

  async #copy({ entry }: Branch, button: HTMLButtonElement): Promise<void> {
    const copied = await copyText(button.value || copiedText(entry));
    this.#listener.announce(copied ? "Copied" : "Could not copy");
    button.toggleAttribute("data-copied", copied);
    setTimeout(() => button.removeAttribute("data-copied"), 1500);
  }

  #onClick({ target }: MouseEvent): void {
    const control = (target as Element).closest<HTMLButtonElement>("a, button");
    const item = itemOf((target as Element).closest(".row"));
    const branch = branchOf(item);
    if (branch && control?.matches(".copy")) this.#copy(branch, control);
    else if (control?.matches(".more-text")) this.#keepingFocus(() => this.#showMoreText(branch));
    else if (item && !control && !hasTextSelection()) this.#press(item);
  }

  #showMoreText(branch: Branch | undefined): void {
    branch?.showMoreText();
    this.#setReachable(true);
  }

  #onKey(event: KeyboardEvent): void {
    const item = itemOf(event.target);
    if (!item || event.altKey) return;
    const branch = branchOf(item);
    if (event.ctrlKey || event.metaKey) {
      if (!branch || !isKeyC(event) || event.shiftKey || hasTextSelection()) return;
      event.preventDefault();
      this.#copy(branch, rowIn(item).lastChild as HTMLButtonElement);
      return;
    }
    const items = [...this.element.querySelectorAll<HTMLElement>(ITEM)];
    const moveBy = (rows: number) =>
      this.#focus(items[Math.max(0, Math.min(items.indexOf(item) + rows, items.length - 1))]);
    const actions: Record<string, () => void> = {
      ArrowDown: () => moveBy(1),
      ArrowUp: () => moveBy(-1),
      PageDown: () => moveBy(10),
      PageUp: () => moveBy(-10),
      End: () => moveBy(Infinity),
      Home: () => moveBy(-Infinity),
      ArrowRight: () => (branch?.isOpen ? moveBy(1) : branch?.setOpen(true)),
      ArrowLeft: () => (branch?.isOpen ? branch.setOpen(false) : this.#focus(itemOf(item.parentElement))),
      "*": () => {
        for (const sibling of item.parentElement?.children ?? []) branchOf(sibling)?.setOpen(true);
      },
    };
    // On a link or a button, these two keep their own meaning.
    if (event.target === item) actions.Enter = actions[" "] = () => this.#press(item);
    if (!actions[event.key]) return;
    event.preventDefault();
    // Text that was selected earlier would be copied in place of the row that the reader goes to.
    getSelection()?.removeAllRanges();
    actions[event.key]();
  }

  /** Scrolls the tree alone: the page around it stays where the reader has put it. */
  #scrollTo(row: Element | null): void {
    if (!row) return;
    const [box, frame] = [row, this.element].map((element) => element.getBoundingClientRect());
    if (box.top >= frame.top && box.bottom <= frame.bottom) return;
    this.element.scrollTop += box.top - frame.top - frame.height / 3;
  }

  showFault(): void {
    this.#root.revealFault();
    this.#scrollTo(this.element.querySelector(".stop"));
  }

  #holds(offset: number): boolean {
    return offset >= this.#root.entry.start && offset < this.#root.entry.end;
  }

  select(offset: number): ViewSelection | null {
    this.#keepingFocus(() => this.#markSelected(this.#holds(offset) ? this.#root.reveal(offset).item : undefined));
    const { selection } = this;
    const selected = this.#selected;
    if (selected) this.#scrollTo(rowIn(selected));
    else this.#told = undefined;
    this.tellSelection();
    return selection;
  }

  highlight(offset: number | null): ViewSelection | null {
    const item = offset !== null && this.#holds(offset) ? this.#root.visibleAt(offset).item : undefined;
    this.#highlighted?.classList.remove("highlighted");
    this.#highlighted = item && rowIn(item);
    this.#highlighted?.classList.add("highlighted");
    return selectionOf(item);
  }
}
