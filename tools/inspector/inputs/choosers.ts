// The two lists: which type, and which network.

import { escapeInvisible } from "../../../src/error.js";
import { networkName } from "../../../src/scalars/network.js";
import { noType, type TypeChoice } from "../../input/type-choices.js";
import { make } from "../../view/dom.js";
import { find } from "../page.js";
import type { Analysis } from "../session/analysis.js";
import { memoized } from "../session/memo.js";
import { update } from "../store.js";

/** No one scrolls further in a list, and a hostile file could fill it with a million entries. */
const LONGEST_LIST = 5000;

const option = (value: string | number, label: string) => make("option", { value }, escapeInvisible(label));

function group(label: string, options: HTMLElement[]): HTMLElement[] {
  return options.length > 0 ? [make("optgroup", { label }, ...options)] : [];
}

function optionsOf<Item>(items: readonly Item[], toOption: (item: Item, index: number) => HTMLElement): HTMLElement[] {
  const rest = make("option", { disabled: "" }, `and ${items.length - LONGEST_LIST} more`);
  return [...items.slice(0, LONGEST_LIST).map(toOption), ...(items.length > LONGEST_LIST ? [rest] : [])];
}

function networkOptions(): HTMLElement[] {
  const all = Array.from({ length: 256 }, (_, id) =>
    option(
      id,
      networkName(id).replace(/^./, (c) => c.toUpperCase()),
    ),
  );
  const isNamed = (_: unknown, id: number) => !networkName(id).startsWith("network");
  const others = all.filter((item, id) => !isNamed(item, id));
  return [...all.filter(isNamed), option("none", "None: show node ids"), ...group("By id", others)];
}

function typeOptions(choices: readonly TypeChoice[]): HTMLElement[] {
  const listed = (label: string, test: (choice: TypeChoice) => boolean) =>
    group(
      label,
      optionsOf(choices.filter(test), ({ id, label }) => option(id, label)),
    );
  return [
    ...listed("Fits the payload", ({ fits }) => fits),
    option(noType.id, noType.label),
    ...listed("In the schema", ({ fits, origin }) => !fits && origin === "schema"),
    ...listed("Well known", ({ fits, origin }) => !fits && origin === "well-known"),
  ];
}

/** Wires the lists, and gives the function that brings them up to date. */
export function runChoosers(): (analysis: Analysis) => void {
  const [type, network] = ["#type", "#network"].map((selector) => find<HTMLSelectElement>(selector));
  type.addEventListener("change", () => update({ picked: type.value }));
  network.addEventListener("change", () =>
    update({ network: network.value === "none" ? undefined : Number(network.value) }),
  );
  network.append(...networkOptions());

  // A list is refilled only when its content changes, as refilling would close it under the keyboard.
  const fill = memoized((choices: readonly TypeChoice[]) => type.replaceChildren(...typeOptions(choices)));
  return (analysis) => {
    fill(analysis.choices);
    type.value = analysis.choice.id;
    network.value = `${analysis.network ?? "none"}`;
    network.disabled = analysis.isNetworkFixed;
    network.title = analysis.isNetworkFixed ? "The payload says which network it is from" : "";
  };
}
