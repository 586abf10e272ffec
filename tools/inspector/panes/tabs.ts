import { find } from "../page.js";

const nameOf = (tab: HTMLElement) => tab.id.slice("tab-".length);
const panelOf = (tab: HTMLElement) => find(`#${tab.getAttribute("aria-controls")}`);

/** A tab list as the ARIA pattern has it. A tab's name is its id after `tab-`. */
export class Tabs {
  current = "";
  private readonly tabs: HTMLElement[];

  /** `onChoose` is told only of the user's own choices. */
  constructor(list: HTMLElement, onChoose: (name: string) => void) {
    this.tabs = [...list.querySelectorAll<HTMLElement>("[role=tab]")];
    for (const tab of this.tabs) {
      tab.addEventListener("click", () => onChoose(nameOf(tab)));
      tab.addEventListener("keydown", (event) => {
        const offered = this.tabs.filter(({ hidden }) => !hidden);
        const index = offered.indexOf(tab);
        const to = { ArrowLeft: index - 1, ArrowRight: (index + 1) % offered.length, Home: 0, End: -1 }[event.key];
        const next = to === undefined ? undefined : offered.at(to);
        if (!next) return;
        event.preventDefault();
        next.focus();
        onChoose(nameOf(next));
      });
    }
  }

  /** Hides the tabs for which `applies` has `false`, and selects the wanted one, or the tree if that is hidden. */
  show(wanted: string, applies: Record<string, boolean>): void {
    for (const tab of this.tabs) tab.hidden = applies[nameOf(tab)] === false;
    const chosen = this.tabs.find((tab) => nameOf(tab) === wanted && !tab.hidden) ?? find("#tab-tree");
    for (const tab of this.tabs) {
      tab.setAttribute("aria-selected", `${tab === chosen}`);
      tab.tabIndex = tab === chosen ? 0 : -1;
      panelOf(tab).hidden = panelOf(tab) !== panelOf(chosen);
    }
    panelOf(chosen).setAttribute("aria-labelledby", chosen.id);
    this.current = nameOf(chosen);
    // On a phone the list scrolls sideways.
    const list = chosen.parentElement as HTMLElement;
    const [box, frame] = [chosen, list].map((element) => element.getBoundingClientRect());
    list.scrollLeft += Math.max(0, box.right - frame.right) + Math.min(0, box.left - frame.left);
  }
}
