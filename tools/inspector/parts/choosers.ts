// The three lists: which value of a response, which type, which network.

import { escapeInvisible } from "../../../src/error.js";
import { networkName } from "../../../src/scalars/network.js";
import { make } from "../../view/dom.js";
import type { Session } from "../session.js";
import { noType, type TypeChoice } from "../type-choices.js";
import { find } from "./page.js";

/** No one scrolls further in a list, and a hostile file could fill it with a million entries. */
const LONGEST_LIST = 5000;

const option = (value: string | number, label: string) => make("option", { value }, escapeInvisible(label));

/** A list cuts a long label at its end, but it is the ends that tell paths apart. */
const pathEnd = (path: string) => (path.length > 40 ? `…${path.slice(-38)}` : path);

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

/** Wires the lists to the session, and gives the function that brings them up to date. */
export function runChoosers(session: Session, onChange: () => void): () => void {
  const chooser = (selector: string, choose: (value: string) => void) => {
    const select = find<HTMLSelectElement>(selector);
    select.addEventListener("change", () => {
      choose(select.value);
      onChange();
    });
    return select;
  };
  const value = chooser("#value", (index) => session.selectValue(Number(index)));
  const type = chooser("#type", (id) => {
    session.picked = id;
  });
  const network = chooser("#network", (id) => {
    session.network = id === "none" ? undefined : Number(id);
  });
  network.append(...networkOptions());

  // A list is refilled only when its content changes, as refilling would close it under the keyboard.
  let shown: Partial<Pick<Session, "found" | "choices">> = {};
  return () => {
    const { found, choices } = session;
    if (found !== shown.found)
      value.replaceChildren(...optionsOf(found?.values ?? [], ({ path }, i) => option(i, pathEnd(path))));
    if (choices !== shown.choices) type.replaceChildren(...typeOptions(choices));
    shown = { found, choices };
    find("#value-field").hidden = found?.isSingle ?? true;
    value.value = `${session.valueIndex}`;
    type.value = session.choice.id;
    network.value = `${session.network ?? "none"}`;
  };
}
