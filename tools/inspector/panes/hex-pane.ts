import type { Inspection } from "../../../renderers/debug/inspect.js";
import { nodeAt } from "../../../renderers/debug/locate.js";
import { hexOf } from "../../../src/bytes/hex.js";
import { make, span } from "../../view/dom.js";
import { toneOf } from "../../view/tree/value.js";

/** In pixels, as in hex.css. */
const ROW = 24;
const MARGIN = 8;
/** Browsers cap an element's height. Past this, a pixel of scrolling stands for more than a pixel of rows. */
const TALLEST = 8_000_000;
/** The width from which 16 bytes and their text fit in a row. */
const WIDE = 480;

export interface ByteSpan {
  readonly start: number;
  readonly end: number;
}

export interface HexListener {
  select(offset: number): void;
  hover(offset: number | null): void;
}

const holds = (bytes: ByteSpan | null, offset: number) => bytes !== null && offset >= bytes.start && offset < bytes.end;

/** The bytes as a grid, beside their ASCII text. Only the rows in sight exist, so a payload of any size costs the same. */
export class HexPane {
  private readonly element: HTMLElement;
  private readonly rows = make("div", { class: "rows", role: "rowgroup" });
  private readonly spacer = make("div", { role: "presentation" }, this.rows);
  private inspection: Inspection = { bytes: new Uint8Array() };
  private cells = new Map<Element, number>();
  /** The text column repeats the cells, so it is for the eye and the pointer only. */
  private letters = new Map<Element, number>();
  private perRow = 16;
  /** Names the rows that exist. Replacing them needlessly would lose a click that has begun on one. */
  private drawn = "";
  private cursor = 0;
  private selected: ByteSpan | null = null;
  private hovered: ByteSpan | null = null;

  constructor(element: HTMLElement, listener: HexListener) {
    this.element = element;
    element.setAttribute("role", "grid");
    element.setAttribute("aria-label", "Bytes");
    element.tabIndex = 0;
    element.append(this.spacer);
    const offsetOf = ({ target }: Event) => this.cells.get(target as Element) ?? this.letters.get(target as Element);
    const moveTo = (offset: number) => {
      this.cursor = Math.max(0, Math.min(offset, this.length - 1));
      listener.select(this.cursor);
      this.scrollTo(this.cursor);
    };
    element.addEventListener("scroll", () => this.draw());
    element.addEventListener("pointerover", (event) => listener.hover(offsetOf(event) ?? null));
    element.addEventListener("pointerleave", () => listener.hover(null));
    element.addEventListener("click", (event) => {
      const offset = offsetOf(event);
      if (offset !== undefined) moveTo(offset);
    });
    element.addEventListener("keydown", (event) => {
      const step = event.altKey ? undefined : this.stepOf(event.key);
      if (step === undefined) return;
      event.preventDefault();
      moveTo(this.cursor + step);
    });
    const redraw = () => (this.cursor === this.faultOffset ? this.scrollTo(this.cursor) : this.draw());
    new ResizeObserver(() => requestAnimationFrame(redraw)).observe(element);
  }

  private stepOf(key: string): number | undefined {
    const row = this.perRow;
    const page = row * Math.floor(this.element.clientHeight / ROW);
    const back = { ArrowLeft: 1, ArrowUp: row, PageUp: page, Home: Infinity }[key];
    return back ? -back : { ArrowRight: 1, ArrowDown: row, PageDown: page, End: Infinity }[key];
  }

  /** A payload that ends early gets one more cell, for the first byte that it lacks. */
  private get length(): number {
    const { length } = this.inspection.bytes;
    return length + (this.faultOffset === length ? 1 : 0);
  }

  private get faultOffset(): number | undefined {
    return this.inspection.error?.offset;
  }

  private get height(): number {
    return Math.ceil(this.length / this.perRow) * ROW + 2 * MARGIN;
  }

  /** Pixels of rows for each pixel of scrolling. */
  private get scale(): number {
    const { clientHeight } = this.element;
    return this.height > TALLEST ? (this.height - clientHeight) / (TALLEST - clientHeight) : 1;
  }

  show(inspection: Inspection): void {
    this.inspection = inspection;
    this.cursor = this.faultOffset ?? 0;
    this.selected = this.hovered = null;
    this.drawn = "";
    this.draw();
    if (this.faultOffset !== undefined) this.scrollTo(this.faultOffset);
  }

  select(bytes: ByteSpan | null): void {
    this.selected = bytes;
    if (bytes && !holds(bytes, this.cursor)) {
      this.cursor = bytes.start;
      // As much of it as fits comes into sight.
      this.scrollTo(bytes.end - 1, 1);
    }
    this.scrollTo(this.cursor);
  }

  hover(bytes: ByteSpan | null): void {
    this.hovered = bytes;
    this.paint();
  }

  /** A row that is out of sight comes to rest this far down the pane, from 0 to 1. */
  private scrollTo(offset: number, rest = 1 / 4): void {
    const { element, scale } = this;
    const top = Math.floor(offset / this.perRow) * ROW + MARGIN;
    const fromTop = top - element.scrollTop * scale;
    if (fromTop < 0 || fromTop + ROW > element.clientHeight)
      element.scrollTop = (top - (element.clientHeight - ROW) * rest) / scale;
    this.draw();
  }

  private toneAt(offset: number): string {
    if (offset === this.faultOffset) return "fault";
    const node = nodeAt(this.inspection.root, offset);
    if (!node) return offset === 0 ? "header" : "unread";
    if (offset < node.contentStart) return "header";
    // Most of a wide number is padding, which would drown the bytes that matter.
    return this.inspection.bytes[offset] === 0 && toneOf(node) === "number" ? "zero" : toneOf(node);
  }

  private makeRow(index: number): HTMLElement {
    const { bytes, error } = this.inspection;
    const start = index * this.perRow;
    const label = start.toString(16).padStart(Math.max(4, bytes.length.toString(16).length), "0");
    const row = make("div", { role: "row", "aria-rowindex": index + 1 }, make("span", { role: "rowheader" }, label));
    const letters = make("span", { class: "letters", "aria-hidden": "true" });
    for (let offset = start; offset < start + this.perRow; offset++) {
      const tone = this.toneAt(offset);
      const text = offset < bytes.length ? hexOf(bytes, offset, offset + 1) : tone === "fault" ? "··" : "";
      const title = tone === "fault" ? error?.reason : undefined;
      const cell = make("span", { role: "gridcell", id: `byte-${offset}`, class: tone, title }, text);
      if (text) this.cells.set(cell, offset);
      row.append(cell);
      if (offset >= bytes.length) continue;
      const isPrintable = bytes[offset] >= 0x20 && bytes[offset] < 0x7f;
      const letter = span(tone === "string" ? tone : "", isPrintable ? String.fromCharCode(bytes[offset]) : ".");
      this.letters.set(letter, offset);
      letters.append(letter);
    }
    row.append(letters);
    return row;
  }

  private draw(): void {
    const { element } = this;
    this.perRow = element.clientWidth >= WIDE ? 16 : 8;
    this.spacer.style.height = `${Math.min(this.height, TALLEST)}px`;
    const total = Math.ceil(this.length / this.perRow);
    const top = element.scrollTop * this.scale - MARGIN;
    const first = Math.max(0, Math.floor(top / ROW));
    const count = Math.min(total - first, Math.ceil(element.clientHeight / ROW) + 1);
    this.rows.style.setProperty("--shift", `${first * ROW - top}px`);
    const wanted = `${first} ${count} ${this.perRow}`;
    if (wanted !== this.drawn) {
      this.drawn = wanted;
      this.cells = new Map();
      this.letters = new Map();
      this.rows.style.setProperty("--per-row", `${this.perRow}`);
      this.rows.replaceChildren(...Array.from({ length: count }, (_, i) => this.makeRow(first + i)));
      element.setAttribute("aria-rowcount", `${total}`);
    }
    this.paint();
  }

  private paint(): void {
    for (const [cell, offset] of this.cells) {
      cell.setAttribute("aria-selected", `${holds(this.selected, offset)}`);
      cell.classList.toggle("hovered", holds(this.hovered, offset));
      cell.classList.toggle("cursor", offset === this.cursor);
    }
    for (const [letter, offset] of this.letters) {
      letter.classList.toggle("letter-selected", holds(this.selected, offset));
      letter.classList.toggle("letter-hovered", holds(this.hovered, offset));
    }
    const cursor = `byte-${this.cursor}`;
    // The cursor's row may have been scrolled out of existence.
    if (this.rows.querySelector(`#${cursor}`)) this.element.setAttribute("aria-activedescendant", cursor);
    else this.element.removeAttribute("aria-activedescendant");
  }
}
