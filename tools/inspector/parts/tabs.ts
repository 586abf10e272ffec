import { find } from "./page.js";

/** Runs a tab list as the ARIA pattern has it, and selects its first tab. A tab's name is its id after `tab-`. */
export function runTabs(list: HTMLElement, onSelect: (name: string) => void): void {
  const tabs = [...list.querySelectorAll<HTMLElement>("[role=tab]")];
  const panelOf = (tab: HTMLElement) => find(`#${tab.getAttribute("aria-controls")}`);
  const select = (chosen: HTMLElement) => {
    for (const tab of tabs) {
      tab.setAttribute("aria-selected", `${tab === chosen}`);
      tab.tabIndex = tab === chosen ? 0 : -1;
      panelOf(tab).hidden = panelOf(tab) !== panelOf(chosen);
    }
    panelOf(chosen).setAttribute("aria-labelledby", chosen.id);
    onSelect(chosen.id.slice("tab-".length));
  };

  tabs.forEach((tab, index) => {
    tab.addEventListener("click", () => select(tab));
    tab.addEventListener("keydown", (event) => {
      const to = { ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1 }[event.key];
      const next = to === undefined ? undefined : tabs.at(to);
      if (!next) return;
      event.preventDefault();
      next.focus();
      select(next);
    });
  });
  select(tabs[0]);
}
