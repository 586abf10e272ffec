import type { InspectedNode } from "../../../renderers/debug/inspect.js";
import { formatCount, make } from "../dom.js";
import { type Entry, entryAt, hasRows, rowCount, rowIndexAt } from "./entry.js";
import type { AddressLinks } from "./links.js";
import { rowOf } from "./row.js";

/** Rows of one container that appear at a time. */
const PAGE = 50;
/** Rows that may be open at first. */
const FIRST_ROWS = 120;
/** The elements of a longer list start closed, so that the list can be skimmed. */
const SHORT_LIST = 5;

/** What all branches of one tree share. */
export interface Surroundings {
  readonly links: AddressLinks;
  /** Why reading stopped, if it did. */
  readonly fault: string | undefined;
  readonly branches: WeakMap<Element, Branch>;
  /** What an item that stands for more rows does. Each gives the first of the new items. */
  readonly pagers: WeakMap<Element, () => HTMLElement>;
}

/** The rows that have been made of each container, by the bytes that it spans, which no type can change. */
export type Openings = Map<string, { isOpen: boolean; from: number; count: number }>;

const spanKey = ({ start, end }: InspectedNode) => `${start} ${end}`;

/** One item of the tree. Its children are made when it first opens, a page at a time. */
export class Branch {
  readonly entry: Entry;
  readonly item: HTMLElement;
  readonly canOpen: boolean;
  private readonly surroundings: Surroundings;
  private readonly level: number;
  private group: HTMLElement | undefined;
  /** The rows that have been made, which are those from index `from` on. */
  private children: Branch[] = [];
  private from = 0;

  constructor(surroundings: Surroundings, entry: Entry, level = 1, index = 0, count = 1) {
    this.surroundings = surroundings;
    this.entry = entry;
    this.level = level;
    this.canOpen = hasRows(entry.inner);
    this.item = this.makeItem(rowOf(entry, surroundings.links), level, {
      "aria-posinset": index + 1,
      "aria-setsize": count,
      "aria-expanded": this.canOpen ? "false" : undefined,
    });
    surroundings.branches.set(this.item, this);
  }

  private makeItem(row: HTMLElement, level: number, attributes?: Record<string, string | number | undefined>) {
    return make("div", { role: "treeitem", tabindex: -1, "aria-level": level, ...attributes }, row);
  }

  get isOpen(): boolean {
    return this.item.getAttribute("aria-expanded") === "true";
  }

  setOpen(isOpen: boolean): void {
    if (!this.canOpen || isOpen === this.isOpen) return;
    this.item.setAttribute("aria-expanded", `${isOpen}`);
    if (isOpen) this.item.append(this.group ?? this.showPageOf(0));
    else this.group?.remove();
  }

  private makeChildren(from: number, to: number): Branch[] {
    const { inner } = this.entry;
    const count = rowCount(inner);
    return Array.from({ length: Math.min(to, count) - from }, (_, i) => {
      return new Branch(this.surroundings, entryAt(inner, from + i), this.level + 1, from + i, count);
    });
  }

  private showPageOf(index: number, count = PAGE): HTMLElement {
    this.from = index - (index % PAGE);
    this.children = this.makeChildren(this.from, this.from + count);
    return this.fillGroup();
  }

  private makePager(left: number, side: "earlier" | "more"): HTMLElement {
    const text = left > PAGE ? `Show ${PAGE} ${side} of ${formatCount(left)}` : `Show ${left} ${side}`;
    const item = this.makeItem(make("div", { class: "row pager", part: "row" }, text), this.level + 1);
    this.surroundings.pagers.set(item, () => {
      const from = side === "more" ? this.from + this.children.length : this.from - PAGE;
      const page = this.makeChildren(from, from + PAGE);
      this.children = side === "more" ? [...this.children, ...page] : [...page, ...this.children];
      this.from = Math.min(from, this.from);
      this.fillGroup();
      return page[0].item;
    });
    return item;
  }

  private fillGroup(): HTMLElement {
    const { inner } = this.entry;
    const left = rowCount(inner) - this.from - this.children.length;
    const items = this.children.map(({ item }) => item);
    if (this.from > 0) items.unshift(this.makePager(this.from, "earlier"));
    if (left > 0) items.push(this.makePager(left, "more"));
    else if (inner.incomplete && !this.children.at(-1)?.entry.inner.incomplete) {
      const row = make("div", { class: "row stop", part: "row" }, this.surroundings.fault ?? "");
      items.push(this.makeItem(row, this.level + 1));
    }
    this.group ??= make("div", { role: "group" });
    this.group.replaceChildren(...items);
    return this.group;
  }

  private childAt(index: number): Branch | undefined {
    return index < 0 ? undefined : this.children[index - this.from];
  }

  /** The innermost visible row whose bytes hold `offset`. */
  visibleAt(offset: number): Branch {
    return (this.isOpen && this.childAt(rowIndexAt(this.entry.inner, offset))?.visibleAt(offset)) || this;
  }

  private openAt(index: number): Branch | undefined {
    if (!this.childAt(index)) this.showPageOf(Math.max(index, 0));
    this.setOpen(true);
    return this.childAt(index);
  }

  /** Opens and turns pages down to the innermost row whose bytes hold `offset`. */
  reveal(offset: number): Branch {
    const index = this.canOpen ? rowIndexAt(this.entry.inner, offset) : -1;
    return (index >= 0 && this.openAt(index)?.reveal(offset)) || this;
  }

  /** Does the same down to where reading stopped. */
  revealFault(): void {
    if (this.entry.inner.incomplete) this.openAt(rowCount(this.entry.inner) - 1)?.revealFault();
  }

  noteOpenings(openings: Openings): Openings {
    const { entry, isOpen, from, children } = this;
    if (!this.canOpen) return openings;
    // Under another type, a wrapper may have a row of its own.
    for (const wrapper of entry.wrappers) openings.set(spanKey(wrapper), { isOpen: true, from: 0, count: 1 });
    openings.set(spanKey(entry.inner), { isOpen, from, count: children.length });
    for (const child of children) child.noteOpenings(openings);
    return openings;
  }

  applyOpenings(openings: Openings): void {
    const opening = this.canOpen ? openings.get(spanKey(this.entry.inner)) : undefined;
    if (opening?.count) this.showPageOf(opening.from, Math.max(opening.count, PAGE));
    if (opening) this.setOpen(opening.isOpen);
    for (const child of this.children) child.applyOpenings(openings);
  }

  /** Opens up to `levels` levels, breadth first, while the rows are still few enough to take in. */
  openFirstRows(levels: number): void {
    const queue: Branch[] = [this];
    let rows = 0;
    for (const branch of queue) {
      const { inner } = branch.entry;
      const count = Math.min(rowCount(inner), PAGE);
      if (!branch.canOpen || branch.level > levels || rows + count > FIRST_ROWS) continue;
      rows += count;
      branch.setOpen(true);
      if (count <= SHORT_LIST || inner.kind === "Tuple" || inner.kind === "Enum") queue.push(...branch.children);
    }
  }
}
