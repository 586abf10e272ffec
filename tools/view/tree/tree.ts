import type { InspectedNode } from "../../../renderers/debug/inspect.js";
import { copyText, make } from "../dom.js";
import { Branch, type Openings, type Surroundings } from "./branch.js";
import { entryOf, type ViewSelection } from "./entry.js";
import { type AddressLinker, AddressLinks } from "./links.js";
import { copyTexts, fullText } from "./value.js";

export interface TreeOptions {
  readonly levels: number;
  readonly fault: string | undefined;
  readonly linkFor: AddressLinker | undefined;
  emit(type: "sbor-select" | "sbor-hover", selection: ViewSelection | null): void;
  announce(text: string): void;
}

/** Where the reader is in a tree, in terms that hold for any other tree of the same bytes. */
export interface Place {
  readonly openings: Openings;
  /** The first byte of the selected row. */
  readonly selected: number | undefined;
  readonly hasFocus: boolean;
  readonly scrollTop: number;
}

const ITEM = "[role=treeitem]";

const itemOf = (target: EventTarget | null | undefined) => (target as Element | null)?.closest<HTMLElement>(ITEM);
const rowIn = (item: Element) => item.firstElementChild as HTMLElement;
const hasTextSelection = () => `${getSelection() ?? ""}` !== "";

/** The pointer and the keyboard, as the ARIA tree pattern has them. The selection follows the focus. */
export class Tree {
  readonly element: HTMLElement;
  private readonly options: TreeOptions;
  private readonly surroundings: Surroundings;
  private readonly root: Branch;
  /** The one item that Tab reaches. */
  private active: HTMLElement;
  private hovered: Element | null | undefined;
  private highlighted: Element | undefined;

  constructor(root: InspectedNode, options: TreeOptions) {
    const { levels, fault, linkFor } = options;
    this.options = options;
    this.surroundings = { links: new AddressLinks(linkFor), fault, branches: new WeakMap(), pagers: new WeakMap() };
    this.root = new Branch(this.surroundings, entryOf(root));
    this.root.openFirstRows(levels);
    this.root.revealFault();
    this.active = this.root.item;
    this.setReachable(true);

    const element = make("div", { class: "tree", part: "tree", role: "tree" }, this.root.item);
    element.addEventListener("focusin", ({ target }) => this.activate(itemOf(target)));
    element.addEventListener("click", (event) => this.onClick(event));
    element.addEventListener("keydown", (event) => this.onKey(event));
    element.addEventListener("pointerover", ({ target }) => this.hover(itemOf(target)));
    element.addEventListener("pointerleave", () => this.hover(undefined));
    this.element = element;
  }

  private selectionOf(item: Element | null | undefined): ViewSelection | null {
    const entry = item && this.surroundings.branches.get(item)?.entry;
    return entry ? { node: entry.node, start: entry.start, end: entry.end } : null;
  }

  /** Tab goes to the active item, then through its own links and buttons, and then out of the tree. */
  private setReachable(isReachable: boolean): void {
    for (const element of [this.active, ...rowIn(this.active).querySelectorAll<HTMLElement>("a, button")]) {
      element.tabIndex = isReachable ? 0 : -1;
    }
  }

  private markSelected(item: HTMLElement): void {
    this.setReachable(false);
    this.active.removeAttribute("aria-selected");
    this.active = item;
    this.setReachable(true);
    item.setAttribute("aria-selected", "true");
  }

  private activate(item: HTMLElement | null | undefined): void {
    if (!item || item.hasAttribute("aria-selected")) return;
    this.markSelected(item);
    this.options.emit("sbor-select", this.selectionOf(item));
  }

  private hover(item: Element | null | undefined): void {
    if (item === this.hovered) return;
    this.hovered = item;
    this.options.emit("sbor-hover", this.selectionOf(item));
  }

  private focus(item: HTMLElement | null | undefined): void {
    item?.focus({ preventScroll: true });
    // jsdom has no layout, and so no `scrollIntoView`.
    if (item) rowIn(item).scrollIntoView?.({ block: "nearest", inline: "nearest" });
  }

  private press(item: HTMLElement): void {
    const { branches, pagers } = this.surroundings;
    const branch = branches.get(item);
    branch?.setOpen(!branch.isOpen);
    this.focus(pagers.get(item)?.() ?? item);
  }

  private async copy(text: string, button?: Element | null): Promise<void> {
    const copied = await copyText(text);
    this.options.announce(copied ? "Copied" : "Could not copy");
    button?.classList.toggle("copied", copied);
    setTimeout(() => button?.classList.remove("copied"), 1500);
  }

  private onClick({ target }: MouseEvent): void {
    const control = (target as Element).closest("a, button");
    const text = control ? copyTexts.get(control) : undefined;
    const item = itemOf((target as Element).closest(".row"));
    if (text !== undefined) this.copy(text, control);
    else if (item && !control && !hasTextSelection()) this.press(item);
  }

  private onKey(event: KeyboardEvent): void {
    const item = itemOf(event.target);
    if (!item || event.altKey) return;
    const branch = this.surroundings.branches.get(item);
    if (event.ctrlKey || event.metaKey) {
      if (event.key === "c" && branch && !branch.canOpen && !hasTextSelection()) {
        this.copy(fullText(branch.entry.inner), rowIn(item).querySelector(".value .copy"));
      }
      return;
    }
    const items = [...this.element.querySelectorAll<HTMLElement>(ITEM)];
    const moveBy = (rows: number) =>
      this.focus(items[Math.max(0, Math.min(items.indexOf(item) + rows, items.length - 1))]);
    const actions: Record<string, () => void> = {
      ArrowDown: () => moveBy(1),
      ArrowUp: () => moveBy(-1),
      PageDown: () => moveBy(10),
      PageUp: () => moveBy(-10),
      End: () => moveBy(Infinity),
      Home: () => moveBy(-Infinity),
      ArrowRight: () => (branch?.isOpen ? moveBy(1) : branch?.setOpen(true)),
      ArrowLeft: () => (branch?.isOpen ? branch.setOpen(false) : this.focus(itemOf(item.parentElement))),
      "*": () => {
        for (const sibling of item.parentElement?.children ?? [])
          this.surroundings.branches.get(sibling)?.setOpen(true);
      },
    };
    // On a link or a button, these two keep their own meaning.
    if (event.target === item) actions.Enter = actions[" "] = () => this.press(item);
    if (!actions[event.key]) return;
    event.preventDefault();
    actions[event.key]();
  }

  /** Scrolls the tree alone: the page around it stays where the reader has put it. */
  scrollTo(row: Element | null): void {
    if (!row) return;
    const [box, frame] = [row, this.element].map((element) => element.getBoundingClientRect());
    if (box.top >= frame.top && box.bottom <= frame.bottom) return;
    this.element.scrollTop += box.top - frame.top - frame.height / 3;
  }

  relink(linkFor: AddressLinker | undefined): void {
    this.surroundings.links.relink(linkFor);
    this.setReachable(true);
  }

  place(): Place {
    const { active, element } = this;
    return {
      openings: this.root.noteOpenings(new Map()),
      selected: active.hasAttribute("aria-selected") ? this.selectionOf(active)?.start : undefined,
      hasFocus: element.contains((element.getRootNode() as ShadowRoot).activeElement),
      scrollTop: element.scrollTop,
    };
  }

  /** The host is not told of the selection, which for the reader has not changed. */
  returnTo({ openings, selected, hasFocus, scrollTop }: Place): void {
    this.root.applyOpenings(openings);
    if (selected !== undefined && this.holds(selected)) this.markSelected(this.root.visibleAt(selected).item);
    if (hasFocus) this.active.focus({ preventScroll: true });
    this.element.scrollTop = scrollTop;
  }

  private holds(offset: number): boolean {
    return offset >= this.root.entry.start && offset < this.root.entry.end;
  }

  select(offset: number): ViewSelection | null {
    if (!this.holds(offset)) {
      this.active.removeAttribute("aria-selected");
      return null;
    }
    const { item } = this.root.reveal(offset);
    this.activate(item);
    this.scrollTo(rowIn(item));
    return this.selectionOf(item);
  }

  highlight(offset: number | null): ViewSelection | null {
    const item = offset !== null && this.holds(offset) ? this.root.visibleAt(offset).item : undefined;
    this.highlighted?.classList.remove("highlighted");
    this.highlighted = item && rowIn(item);
    this.highlighted?.classList.add("highlighted");
    return this.selectionOf(item);
  }
}
