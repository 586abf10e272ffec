import { formatCount, make } from "./dom.js";

export interface SearchListener {
  search(query: string): void;
  /** Goes to the next match, or with -1 to the one before. */
  step(by: number): void;
}

/** The query, the count of matches, and the steps from one to the next. The inspector has one too. */
export class SearchBox {
  readonly input = make("input", {
    id: "search",
    type: "search",
    "aria-label": "Search names and values",
    placeholder: "Search",
    spellcheck: false,
    autocomplete: "off",
    autocapitalize: "off",
  });
  readonly #count = make("span", { id: "match-count", "aria-live": "polite" });
  readonly #buttons: HTMLElement[];
  readonly element = make("div", { class: "search", part: "search" }, this.input, this.#count);

  constructor({ search, step }: SearchListener) {
    const { input } = this;
    input.addEventListener("input", () => search(input.value));
    input.addEventListener("keydown", (event) => event.key === "Enter" && step(event.shiftKey ? -1 : 1));
    this.#buttons = ["Previous", "Next"].map((name, isNext) => {
      const button = make("button", { type: "button", "aria-label": `${name} match` }, isNext ? "↓" : "↑");
      button.addEventListener("click", () => step(isNext ? 1 : -1));
      return this.element.appendChild(button);
    });
  }

  /** `at` is the index of the match that is selected, or -1. */
  show(query: string, total: number, at: number, note = ""): void {
    const count =
      at < 0 ? `${total ? formatCount(total) : "None"} found` : `${formatCount(at + 1)} of ${formatCount(total)}`;
    const text = query.trim() && count + note;
    if (this.input.value !== query) this.input.value = query;
    // A screen reader would say the same text again.
    if (this.#count.textContent !== text) this.#count.textContent = text;
    for (const button of this.#buttons) button.hidden = total === 0;
  }
}

/** The index of the match that is `by` steps on from the one at `at`, or from before the first if that is -1. */
export const stepFrom = (at: number, by: number, total: number) =>
  ((at < 0 ? Math.min(by, 0) : at + by) + total) % total;
