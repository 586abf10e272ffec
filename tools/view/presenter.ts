// What stands behind one element: it reads the inputs, and changes only as much of the page as they require.
// The classes of the view keep their own members under # names, which a minifier can shorten.

import type { InspectedNode, Inspection } from "../../renderers/debug/inspect.js";
import { equalBytes } from "../../src/bytes/hex.js";
import { escapeInvisible } from "../../src/error.js";
import { arrange, make, patch, span } from "./dom.js";
import { type InputName, inputFrom, inspectInputs, payloadInputs, type ViewInputs } from "./inputs.js";
import { SearchBox, stepFrom } from "./search-box.js";
import { adoptStyles } from "./styles.js";
import { findRows } from "./tree/search.js";
import { type Bookmark, Tree } from "./tree/tree.js";

export class Presenter {
  readonly inputs: ViewInputs = {};
  /** The attributes whose next report is to be ignored. */
  readonly outdated = new Set<InputName>();
  inspection: Inspection | undefined;
  /** Absent while there are no rows. */
  tree: Tree | undefined;
  /** The first bytes of the rows that the search finds. */
  found: number[] = [];
  readonly #host: HTMLElement;
  readonly #shadow: ShadowRoot;
  readonly #status = make("div", { class: "status", role: "status" });
  readonly #alert = make("div", { class: "fault", part: "fault", role: "alert" });
  #searchBox: SearchBox | undefined;
  /** The `<style>` element, where one is needed. */
  readonly #styles: Element[];
  #changed = new Set<InputName>();
  /** The input, if it was text that gave no bytes. Two such texts are two faults, even if the messages agree. */
  #unreadText: string | undefined;
  /** The last value that had rows. It outlasts a time without any, as when a page waits for the next value. */
  #drawn: { readonly tree: Tree; readonly root: InspectedNode; readonly bytes: Uint8Array } | undefined;
  /** Where the reader was when the rows last went away. */
  #beforeGap: Bookmark | undefined;
  /** What had the focus then. */
  #focusBeforeGap: HTMLElement | null | undefined;
  /** Where the reader was before the search moved them. Each query starts from there, so one that fails leaves no trace. */
  #beforeSearch: Bookmark | undefined;

  constructor(host: HTMLElement) {
    this.#host = host;
    this.#shadow = host.attachShadow({ mode: "open" });
    this.#styles = adoptStyles(this.#shadow);
  }

  set(name: InputName, given: unknown): void {
    const value = inputFrom(name, given);
    // The same object may hold new data.
    if (value === this.inputs[name] && typeof value !== "object") return;
    Object.assign(this.inputs, { [name]: value });
    this.#changed.add(name);
    queueMicrotask(() => this.update());
  }

  /** Takes in the inputs that have been set since it was last called. */
  update(): this {
    const { inputs } = this;
    const changed = this.#changed;
    if (changed.size === 0) return this;
    this.#changed = new Set();
    const isRead = payloadInputs.some((name) => changed.has(name));
    const isNewFault = isRead && this.#read();
    const { root, error } = this.inspection ?? {};
    if (isRead || changed.has("search") || changed.has("labelFor"))
      this.found = findRows(root, inputs.search ?? "", inputs);
    const earlier = this.#drawn?.tree;
    this.#draw(changed);
    if (isNewFault) this.tree?.showFault();
    const isNewSearch = changed.has("search") || this.tree !== earlier;
    if (isNewSearch && this.found.length > 0) this.tree?.select(this.found[0]);
    this.#showCount();
    this.tree?.tellSelection();
    if (isNewFault) this.#emit("sbor-error", error);
    return this;
  }

  /** Tells whether the input has a fault that the host does not know of yet. */
  #read(): boolean {
    const { inputs, inspection: old } = this;
    const unreadText = this.#unreadText;
    const now = inspectInputs(inputs);
    const source = inputs.bytes ?? inputs.json;
    this.inspection = now;
    this.#unreadText = now?.bytes.length === 0 && typeof source === "string" ? source : undefined;
    if (!now?.error) return false;
    return (
      old?.error?.message !== now.error.message || unreadText !== this.#unreadText || !equalBytes(old.bytes, now.bytes)
    );
  }

  /** Names the tree as the host element is named. */
  relabel(): void {
    const label = this.#host.getAttribute("aria-label") ?? this.inspection?.root?.typeName ?? "SBOR value";
    this.tree?.element.setAttribute("aria-label", label);
  }

  #emit(type: string, detail: unknown): void {
    this.#host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  get #matchIndex(): number {
    return this.found.indexOf(this.tree?.selection?.start ?? -1);
  }

  #showCount(): void {
    this.#searchBox?.show(this.inputs.search ?? "", this.found.length, this.#matchIndex);
  }

  #makeSearchBox(): SearchBox {
    return new SearchBox({
      search: (query) => this.set("search", query),
      step: (by) =>
        this.found.length && this.tree?.select(this.found[stepFrom(this.#matchIndex, by, this.found.length)]),
    });
  }

  #makeTree(): Tree {
    const tree = new Tree({
      emit: (type, selection) => {
        if (type === "sbor-select") this.#showCount();
        this.#emit(type, selection);
      },
      announce: (text) => this.#status.replaceChildren(text),
    });
    tree.element.addEventListener("focusin", () => {
      this.#beforeSearch = undefined;
    });
    return tree;
  }

  #draw(changed: Set<InputName>): void {
    const { inputs } = this;
    const drawn = this.#drawn;
    const alert = this.#alert;
    const { root, bytes = new Uint8Array(), error } = this.inspection ?? {};
    const isChanged = !!drawn && drawn.bytes !== bytes && !equalBytes(drawn.bytes, bytes);
    const isOtherSort = root && isChanged && (drawn.root.typeName !== root.typeName || drawn.root.kind !== root.kind);
    if (!root && this.tree) {
      this.#beforeGap = this.tree.bookmark();
      this.#focusBeforeGap = this.#shadow.activeElement as HTMLElement | null;
    }
    if (isOtherSort || changed.has("expand")) this.#drawn = this.#beforeGap = this.#beforeSearch = undefined;
    const earlier = this.#drawn?.tree;
    const tree = root && (earlier ?? this.#makeTree());
    this.tree = tree;

    if (inputs.searchable) this.#searchBox ??= this.#makeSearchBox();
    if (error) patch(alert, span("", span("code", error.code), " ", escapeInvisible(error.message)));
    const isEmpty = !this.inspection && inputs.json !== undefined;
    const parts = [
      isEmpty && make("div", { class: "empty", part: "empty" }, "No value"),
      error && alert,
      tree && inputs.searchable && this.#searchBox?.element,
      tree?.element,
      tree && this.#status,
    ];
    arrange(this.#shadow, [...parts.filter((part) => !!part), ...this.#styles]);
    if (!tree) return;

    const { linkFor, labelFor, expand = Infinity, search } = inputs;
    const fault = error && escapeInvisible(error.reason);
    const drawing = {
      bytes,
      isChanged: isChanged && !!earlier,
      fault,
      matches: new Set(this.found),
      linkFor,
      labelFor,
    };
    if (!search) this.#beforeSearch = undefined;
    tree.draw(root, drawing, expand, this.#beforeGap ?? (changed.has("search") ? this.#beforeSearch : undefined));
    if (search && changed.has("search")) this.#beforeSearch ??= tree.bookmark();
    this.#drawn = { tree, root, bytes };
    // The focus fell to the page when the rows went away. If the reader has put it elsewhere since, it stays there.
    const focus = this.#focusBeforeGap;
    if (focus && document.activeElement === document.body) {
      (focus.isConnected ? focus : earlier?.active)?.focus({ preventScroll: true });
    }
    this.#beforeGap = this.#focusBeforeGap = undefined;
    this.relabel();
  }
}
