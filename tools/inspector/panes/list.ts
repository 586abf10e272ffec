import { type Content, formatCount, make } from "../../view/dom.js";

/** Options that exist at a time. */
const PAGE = 100;

export interface ListOptions {
  readonly label: string;
  readonly count: number;
  contentOf(index: number): Content[];
  onSelect(index: number): void;
}

/** A list box as the ARIA pattern has it, which selects on a click or an arrow key, and not when Tab passes through. A long one has pages. */
export class ListBox {
  readonly element = make("div", { class: "list" });
  private readonly box: HTMLElement;
  private readonly options: ListOptions;
  private readonly pager = make("div", { class: "list-pager" });
  private from = 0;
  private selected: number | undefined;

  constructor(options: ListOptions) {
    this.options = options;
    this.box = make("div", { role: "listbox", "aria-label": options.label });
    const indexOf = ({ target }: Event) => this.from + this.items.findIndex((item) => item.contains(target as Node));
    this.box.addEventListener("click", (event) => indexOf(event) >= this.from && this.choose(indexOf(event)));
    this.box.addEventListener("keydown", (event) => {
      const steps = {
        ArrowUp: -1,
        ArrowDown: 1,
        PageUp: -10,
        PageDown: 10,
        Home: -Infinity,
        End: Infinity,
        Enter: 0,
        " ": 0,
      };
      const step = event.altKey ? undefined : steps[event.key as keyof typeof steps];
      if (step === undefined) return;
      event.preventDefault();
      this.choose(Math.max(0, Math.min(indexOf(event) + step, options.count - 1)));
    });
    this.element.append(this.box, ...(options.count > PAGE ? [this.pager] : []));
    this.showPageOf(0);
  }

  private get items(): HTMLElement[] {
    return [...this.box.children] as HTMLElement[];
  }

  private choose(index: number): void {
    this.itemAt(index).focus();
    this.paint(index);
    this.options.onSelect(index);
  }

  private itemAt(index: number): HTMLElement {
    if (index < this.from || index >= this.from + PAGE) this.showPageOf(index);
    return this.items[index - this.from];
  }

  private showPageOf(index: number): void {
    const { count, contentOf } = this.options;
    const from = index - (index % PAGE);
    const to = Math.min(from + PAGE, count);
    this.from = from;
    this.box.replaceChildren(
      ...Array.from({ length: to - from }, (_, i) =>
        make("div", { role: "option", "aria-posinset": from + i + 1, "aria-setsize": count }, ...contentOf(from + i)),
      ),
    );
    const turn = (text: string, first: number) => {
      const button = make("button", { class: "quiet", type: "button" }, text);
      button.disabled = first < 0 || first >= count;
      button.addEventListener("click", () => this.choose(first));
      return button;
    };
    const range = make("span", {}, `${formatCount(from + 1)}–${formatCount(to)} of ${formatCount(count)}`);
    this.pager.replaceChildren(turn("Earlier", from - PAGE), range, turn("Later", to));
    this.paint(this.selected);
  }

  private paint(selected: number | undefined): void {
    const { items, from } = this;
    this.selected = selected;
    const reachable = items[(selected ?? -1) - from] ?? items[0];
    items.forEach((item, i) => {
      item.setAttribute("aria-selected", `${from + i === selected}`);
      item.tabIndex = item === reachable ? 0 : -1;
    });
  }

  /** Selects an option, or none, without telling the listener. It scrolls the panes around it, but not the page. */
  mark(index: number | undefined): void {
    if (index === this.selected) return;
    const item = index === undefined ? undefined : this.itemAt(index);
    this.paint(index);
    for (let pane = item?.closest(".scrolls"); item && pane; pane = pane.parentElement?.closest(".scrolls")) {
      const [box, frame] = [item, pane].map((element) => element.getBoundingClientRect());
      if (box.top < frame.top || box.bottom > frame.bottom) pane.scrollTop += box.top - frame.top - frame.height / 3;
    }
  }
}
