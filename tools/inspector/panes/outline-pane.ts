import { escapeInvisible } from "../../../src/error.js";
import { formatCount, make, span } from "../../view/dom.js";
import { find } from "../page.js";
import { captionOf, type Section, sideOf } from "../session/outline.js";
import type { Session } from "../session/session.js";
import { List } from "./list.js";

/** A page of the API has 100 transactions at most, of five sections each. */
const MOST_SECTIONS = 1000;
/** Sections after this many rows start closed, so that their headings stay in sight. */
const FIRST_ROWS = 10;

/** A section makes its list when it first opens, because a caption takes reading the value. */
function makeSection({ found }: Session, { title, owner, indices }: Section, onSelect: (index: number) => void) {
  const contentOf = (position: number) => {
    const value = found?.values[indices[position]];
    if (!value) return [];
    const [name, detail] = captionOf(value).map(escapeInvisible);
    const side = sideOf(value);
    const head = make("span", { title: escapeInvisible(value.path) }, name);
    return [head, ...(side ? [" ", span("side", side)] : []), " ", span("detail", detail)];
  };
  const count = make("small", {}, formatCount(indices.length), owner && ` in ${escapeInvisible(owner)}`);
  const element = make("details", {}, make("summary", {}, title, " ", count));
  let list: List | undefined;
  const open = () => {
    list ??= new List({ label: title, count: indices.length, contentOf, onSelect: (at) => onSelect(indices[at]) });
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

/** Gives the function that shows a response's outline, with the value in sight marked. */
export function runOutline(session: Session, onSelect: (index: number) => void): () => void {
  const pane = find("#outline");
  let shown: readonly Section[] | undefined;
  let sections: ReturnType<typeof makeSection>[] = [];
  return () => {
    const { found, outline, valueIndex } = session;
    pane.hidden = found?.isSingle ?? true;
    if (outline !== shown) {
      shown = outline;
      sections = pane.hidden ? [] : outline.slice(0, MOST_SECTIONS).map((part) => makeSection(session, part, onSelect));
      const left = outline.length - MOST_SECTIONS;
      const rest = left > 0 ? [make("p", { class: "hint" }, `and ${formatCount(left)} more sections`)] : [];
      pane.replaceChildren(...sections.map(({ element }) => element), ...rest);
      let rows = 0;
      for (const [i, { open }] of sections.entries()) {
        if (rows < FIRST_ROWS) open();
        rows += outline[i].indices.length;
      }
    }
    for (const { mark } of sections) mark(valueIndex);
  };
}
