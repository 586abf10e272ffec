import { escapeInvisible } from "../../../src/error.js";
import { formatCount, make, span } from "../../view/dom.js";
import { isolated } from "../../view/tree/row.js";
import { find } from "../page.js";
import { showValue } from "../session/actions.js";
import type { Analysis } from "../session/analysis.js";
import { memoized } from "../session/memo.js";
import { captionOf, type OutlineSection, sideOf } from "../session/outline.js";
import type { PayloadValues } from "../session/read-payload.js";
import { current, update } from "../store.js";
import { ListBox } from "./list.js";

/** A page of the API has 100 transactions at most, of five sections each. */
const MAX_SECTIONS = 1000;
/** Sections after this many rows start closed, so that their headings stay in sight. */
const FIRST_ROWS = 10;

function onSelect(index: number): void {
  const { tab } = current().state;
  // A transaction opens in its own tab, for which the tree stands in with any other value.
  update({ ...showValue(current(), index), tab: tab === "tree" ? "transaction" : tab });
}

/** A section makes its list when it first opens, because a caption takes reading the value. */
function makeSection({ values }: PayloadValues, { title, owner, indices }: OutlineSection) {
  const contentOf = (position: number) => {
    const value = values[indices[position]];
    const [name, ...detail] = captionOf(value).map(escapeInvisible);
    const side = sideOf(value);
    const head = make("span", { title: escapeInvisible(value.path) }, name);
    return [head, ...(side ? [" ", span("side", side)] : []), " ", span("detail", ...isolated(detail))];
  };
  const count = make("small", {}, formatCount(indices.length), owner && ` in ${escapeInvisible(owner)}`);
  const element = make("details", {}, make("summary", {}, title, " ", count));
  let list: ListBox | undefined;
  const open = () => {
    list ??= new ListBox({ label: title, count: indices.length, contentOf, onSelect: (at) => onSelect(indices[at]) });
    list.element.classList.add("scrolls");
    if (!list.element.isConnected) element.append(list.element);
    element.open = true;
    return list;
  };
  element.addEventListener("toggle", () => element.open && open());
  const mark = (index: number) => {
    const position = indices.indexOf(index);
    if (position < 0) list?.mark(undefined);
    else open().mark(position);
  };
  return { element, open, mark };
}

const sectionsOf = memoized((found: PayloadValues | undefined, outline: readonly OutlineSection[]) => {
  const sections =
    !found || found.isSingle ? [] : outline.slice(0, MAX_SECTIONS).map((part) => makeSection(found, part));
  const left = outline.length - MAX_SECTIONS;
  const rest = left > 0 ? [make("p", { class: "hint" }, `and ${formatCount(left)} more sections`)] : [];
  find("#outline").hidden = sections.length === 0;
  find("#outline").replaceChildren(...sections.map(({ element }) => element), ...rest);
  let rows = 0;
  for (const [i, { open }] of sections.entries()) {
    if (rows < FIRST_ROWS) open();
    rows += outline[i].indices.length;
  }
  return sections;
});

/** Only when the value changes, so that a section which the user has closed stays so. */
const markValue = memoized((sections: ReturnType<typeof sectionsOf>, valueIndex: number) => {
  for (const { mark } of sections) mark(valueIndex);
});

/** Shows a response's outline, with the value in sight marked. */
export const showOutline = ({ found, outline, valueIndex }: Analysis) =>
  markValue(sectionsOf(found, outline), valueIndex);
