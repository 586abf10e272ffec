import { equalBytes } from "../../../src/bytes/hex.js";
import { arrange, formatCount, make, patch, setAttributes } from "../dom.js";
import { type Entry, entryAt, hasRows, keyAt, rowCount, rowIndexAt } from "./entry.js";
import type { AddressHooks } from "./links.js";
import { rowOf } from "./row.js";

/** Rows of one container that appear at a time. */
const PAGE = 50;
/** Rows that may be open at first. */
const FIRST_ROWS = 120;
/** The elements of a longer list start closed, so that the list can be skimmed. */
const SHORT_LIST = 5;

/** All that rows are drawn from, besides their own nodes. */
export interface Drawing extends AddressHooks {
  readonly bytes: Uint8Array;
  /** The bytes are not those of the drawing before. */
  readonly isChanged: boolean;
  /** Why reading stopped, if it did. */
  readonly fault: string | undefined;
  /** The first bytes of the rows that the search has found. */
  readonly matches: ReadonlySet<number>;
}

/** How far the reader has opened a container. */
export interface Opening {
  readonly isOpen: boolean;
  /** The rows that have been made. */
  readonly from: number;
  readonly count: number;
  /** A row that has to stay among them when a map's entries move: its key, and where it was. */
  readonly anchor?: readonly [key: string, index: number] | undefined;
}

/** One redrawing of the tree. */
export interface Redrawing {
  /** By path. */
  readonly openings: ReadonlyMap<string, Opening>;
  /** The containers that are new to the reader, and worth opening if there is room. */
  readonly fresh: Branch[];
}

type ExtraItem = "earlier" | "more" | "stop";

/** The branch of each item; for an item that is no value, the branch that it is in. */
export const branches = /* @__PURE__ */ new WeakMap<Element, Branch>();

export const rowIn = (item: Element) => item.firstElementChild as HTMLElement;

/** One item of the tree. It lasts as long as the value has a row at its path. Its children are made a page at a time. */
export class Branch {
  readonly item: HTMLElement;
  /** The keys of the rows that lead here, each followed by a slash. */
  readonly path: string;
  entry!: Entry;
  isOpen = false;
  #drawing!: Drawing;
  readonly #level: number;
  readonly #group = make("div", { role: "group" });
  /** The items that are no values. */
  readonly #extras: { [Name in ExtraItem]?: HTMLElement } = {};
  /** The rows that have been made, which are those from index `from` on. */
  #children: Branch[] = [];
  #from = 0;
  #morePages = 0;

  constructor(path = "", level = 1) {
    this.path = path;
    this.#level = level;
    this.item = this.#makeItem("row", level);
  }

  #makeItem(className: string, level: number): HTMLElement {
    const row = make("div", { class: className, part: "row" });
    const item = make("div", { role: "treeitem", tabindex: -1, "aria-level": level }, row);
    branches.set(item, this);
    return item;
  }

  /** The path of the container, which is that of the row unless wrappers stand between. Those depend on the type. */
  #pathWithin(wrappers = this.entry.wrappers.length): string {
    return this.path + "0/".repeat(wrappers);
  }

  /** The bytes that the row itself stands for. Those of an open container's content have rows of their own. */
  #ownBytes(): Uint8Array {
    const { node, inner } = this.entry;
    return this.#drawing.bytes.subarray(node.start, this.isOpen ? inner.contentStart : node.end);
  }

  /** Brings the row, and all the rows that have been made below it, up to date. */
  draw(entry: Entry, drawing: Drawing, redrawing?: Redrawing, opensAtFirst = true): void {
    const isCompared = redrawing && drawing.isChanged;
    const before = isCompared && this.entry && this.#ownBytes();
    const row = rowIn(this.item);
    const hasSameHooks = this.#drawing?.linkFor === drawing.linkFor && this.#drawing?.labelFor === drawing.labelFor;
    // Frameworks hand over new hooks at each render, which only a row with an address or a summary has asked.
    const isSame = this.entry?.node === entry.node && (hasSameHooks || !row.querySelector(".address, .summary"));
    this.entry = entry;
    this.#drawing = drawing;
    if (!isSame) this.#drawRow();
    row.classList.toggle("match", drawing.matches.has(entry.start));
    // jsdom has no animations.
    if (isCompared && !(before && equalBytes(before, this.#ownBytes())) && row.animate) {
      if (!matchMedia("(prefers-reduced-motion)").matches)
        row.animate([{ background: "var(--mark)", offset: 0 }], 1500);
    }
    const opening = hasRows(entry.inner) ? redrawing?.openings.get(this.#pathWithin()) : undefined;
    if (opening?.count || opening?.isOpen) this.#reopen(opening, redrawing);
    else this.#children = [];
    this.setOpen(opening?.isOpen ?? false);
    if (!opening && opensAtFirst && hasRows(entry.inner)) redrawing?.fresh.push(this);
  }

  #drawRow(): void {
    const { item, entry } = this;
    const drawing = this.#drawing;
    const morePages = this.#morePages;
    patch(rowIn(item), rowOf(entry, { ...drawing, morePages }));
  }

  showMoreText(): void {
    this.#morePages++;
    this.#drawRow();
  }

  #reopen({ from, count, anchor }: Opening, redrawing: Redrawing | undefined): void {
    const { inner } = this.entry;
    const total = rowCount(inner);
    const length = Math.ceil(count / PAGE || 1) * PAGE;
    if (anchor) {
      const [key, was] = anchor;
      const isAt = (index: number) => index < total && keyAt(inner, index, this.#drawing.bytes) === key;
      const index = isAt(was) ? was : inner.children.findIndex((_, i) => isAt(i));
      if (index >= (from ? 0 : length)) from += index - was;
    }
    this.#showRows(from < total ? from : total - PAGE, length, redrawing);
  }

  setOpen(isOpen: boolean, redrawing?: Redrawing): void {
    const { item } = this;
    const group = this.#group;
    const canOpen = hasRows(this.entry.inner);
    this.isOpen = canOpen && isOpen;
    if (this.isOpen && this.#children.length === 0) this.#showRows(0, PAGE, redrawing);
    setAttributes(item, { "aria-expanded": canOpen ? this.isOpen : undefined });
    arrange(item, this.isOpen ? [rowIn(item), group] : [rowIn(item)]);
  }

  #showRows(first: number, length: number, redrawing?: Redrawing): void {
    const drawing = this.#drawing;
    const level = this.#level;
    const { inner } = this.entry;
    const total = rowCount(inner);
    const from = Math.max(first, 0);
    const to = Math.min(from + length, total);
    const made = new Map(this.#children.map((child) => [child.path, child]));
    const isShort = total <= SHORT_LIST || inner.kind === "Tuple" || inner.kind === "Enum";
    this.#from = from;
    this.#children = Array.from({ length: to - from }, (_, i) => {
      const path = `${this.#pathWithin()}${keyAt(inner, from + i, drawing.bytes)}/`;
      const child = made.get(path) ?? new Branch(path, level + 1);
      // A map may have one key twice.
      made.delete(path);
      if (child.#drawing !== drawing) {
        child.draw(entryAt(inner, from + i), drawing, redrawing, isShort);
        setAttributes(child.item, { "aria-posinset": from + i + 1, "aria-setsize": total });
      }
      return child;
    });

    const extra = (name: ExtraItem, className: string, text: string) => {
      const item = this.#extras[name] ?? this.#makeItem(className, level + 1);
      this.#extras[name] = item;
      rowIn(item).textContent = text;
      return item;
    };
    const pager = (side: "earlier" | "more", left: number) =>
      extra(side, "row pager", left > PAGE ? `Show ${PAGE} ${side} of ${formatCount(left)}` : `Show ${left} ${side}`);
    const items = this.#children.map(({ item }) => item);
    if (from > 0) items.unshift(pager("earlier", from));
    if (to < total) items.push(pager("more", total - to));
    else if (inner.incomplete && !this.#children.at(-1)?.entry.inner.incomplete) {
      items.push(extra("stop", "row stop", drawing.fault ?? ""));
    }
    arrange(this.#group, items);
  }

  /** Answers a press on the branch's own item or on a pager in it, and gives the item to go on from. */
  press(item: HTMLElement): HTMLElement {
    const from = this.#from;
    const extras = this.#extras;
    const { length } = this.#children;
    if (item === this.item) this.setOpen(!this.isOpen);
    if (item === extras.more) this.#showRows(from, length + PAGE);
    else if (item === extras.earlier) this.#showRows(from - PAGE, length + Math.min(from, PAGE));
    else return item;
    return this.#children[item === extras.more ? length : 0].item;
  }

  #childAt(index: number): Branch | undefined {
    return this.#children[index - this.#from];
  }

  /** The innermost visible row whose bytes hold `offset`. */
  visibleAt(offset: number): Branch {
    return (this.isOpen && this.#childAt(rowIndexAt(this.entry.inner, offset))?.visibleAt(offset)) || this;
  }

  /** The innermost visible row on the way to a path. */
  visibleOn(path: string): Branch {
    return (this.isOpen && this.#children.find((child) => path.startsWith(child.path))?.visibleOn(path)) || this;
  }

  #openAt(index: number): Branch | undefined {
    if (!this.#childAt(index)) this.#showRows(index - (index % PAGE), PAGE);
    this.setOpen(true);
    return this.#childAt(index);
  }

  /** Opens and turns pages down to the innermost row whose bytes hold `offset`. */
  reveal(offset: number): Branch {
    const index = hasRows(this.entry.inner) ? rowIndexAt(this.entry.inner, offset) : -1;
    return (index >= 0 && this.#openAt(index)?.reveal(offset)) || this;
  }

  /** Does the same down to where reading stopped. */
  revealFault(): void {
    if (this.entry.inner.incomplete) this.#openAt(rowCount(this.entry.inner) - 1)?.revealFault();
  }

  /** `selected` is the path of the selected row. */
  noteOpenings(openings: Map<string, Opening>, selected = ""): Map<string, Opening> {
    const { entry, isOpen } = this;
    const from = this.#from;
    const children = this.#children;
    if (!entry || !hasRows(entry.inner)) return openings;
    // Under another type, a wrapper may have a row of its own.
    for (const i of entry.wrappers.keys()) openings.set(this.#pathWithin(i), { isOpen: true, from: 0, count: 1 });
    const at = children.findIndex(({ path }) => selected.startsWith(path));
    const index = from + Math.max(at, 0);
    const anchor = at >= 0 || from ? ([keyAt(entry.inner, index, this.#drawing.bytes), index] as const) : undefined;
    openings.set(this.#pathWithin(), { isOpen, from, count: children.length, anchor });
    for (const child of children) child.noteOpenings(openings, selected);
    return openings;
  }

  /** Opens new containers down to `levels` levels, breadth first, while their rows are still few enough to take in. */
  static openFresh(redrawing: Redrawing, levels: number): void {
    let rows = 0;
    for (const branch of redrawing.fresh) {
      const count = Math.min(rowCount(branch.entry.inner), PAGE);
      if (branch.#level > levels || rows + count > FIRST_ROWS) continue;
      rows += count;
      branch.setOpen(true, redrawing);
    }
  }
}
