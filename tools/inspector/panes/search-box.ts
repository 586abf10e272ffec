import { formatCount } from "../../view/dom.js";
import { find } from "../page.js";
import { type Match, MOST_VALUES } from "../session/search.js";

export interface SearchListener {
  search(query: string): Match[];
  go(match: Match): void;
  /** How many values the payload holds, and which of them is in sight. */
  scope(): { count: number; index: number };
}

/** The query, the count of matches, and the steps from one to the next. */
export class SearchBox {
  readonly input = find<HTMLInputElement>("#search");
  private readonly listener: SearchListener;
  private matches: Match[] = [];
  private at = -1;

  constructor(listener: SearchListener) {
    const { input } = this;
    this.listener = listener;
    input.addEventListener("input", () => {
      this.refresh();
      this.step(1);
    });
    input.addEventListener("keydown", ({ key, shiftKey }) => key === "Enter" && this.step(shiftKey ? -1 : 1));
    find("#previous-match").addEventListener("click", () => this.step(-1));
    find("#next-match").addEventListener("click", () => this.step(1));
    addEventListener("keydown", (event) => {
      if (event.key !== "/" || event.ctrlKey || event.metaKey || (event.target as Element).matches("textarea, input"))
        return;
      event.preventDefault();
      input.focus();
    });
  }

  /** Finds the matches anew, and goes to none of them. */
  refresh(): void {
    this.matches = this.listener.search(this.input.value);
    this.at = -1;
    this.describe();
  }

  /** The first step is to a match in the value that is in sight, if it has one. */
  private step(by: 1 | -1): void {
    const { matches, listener } = this;
    if (matches.length === 0) return;
    const shown = listener.scope().index;
    const first = Math.max(
      0,
      matches.findIndex(({ index }) => index === shown),
    );
    const at = ((this.at < 0 ? first + Math.min(by, 0) : this.at + by) + matches.length) % matches.length;
    const match = matches[at];
    // Going to another value finds the matches anew, as it may get names from a schema.
    listener.go(match);
    this.at = this.matches.findIndex(({ index, offset }) => index === match.index && offset === match.offset);
    this.describe();
  }

  private describe(): void {
    const { length } = this.matches;
    const isAsked = this.input.value.trim() !== "";
    const count =
      this.at < 0
        ? `${length ? formatCount(length) : "None"} found`
        : `${formatCount(this.at + 1)} of ${formatCount(length)}`;
    const scope = this.listener.scope().count > MOST_VALUES ? ` in the first ${formatCount(MOST_VALUES)} values` : "";
    find("#match-count").textContent = isAsked ? count + scope : "";
    for (const id of ["#previous-match", "#next-match"]) find(id).hidden = length === 0;
  }
}
