import { escapeInvisible } from "../../../src/error.js";
import { make } from "../../view/dom.js";
import { LINE_END, type TextProblem } from "../session/refusal.js";

/** Characters shown on each side of a problem. JSON is often one long line. */
const REACH = 60;
const MAX_PROBLEMS_SHOWN = 100;

const visible = (characters: string[]) => escapeInvisible(characters.join("").replaceAll("\t", " "));

/** Puts the cursor at a place in a text area. Browsers scroll to the cursor only when the area gets the focus. */
function goTo(area: HTMLTextAreaElement, at: number): void {
  area.blur();
  area.setSelectionRange(at, at);
  area.focus();
}

/**
 * Shows each problem as its line of the text, with a caret under its column and its message below that. If `area`
 * holds the same text, the line's number leads there.
 */
export function showProblems(
  element: HTMLElement,
  text: string,
  problems: readonly TextProblem[],
  area: HTMLTextAreaElement,
  isRefusal = true,
): void {
  const lines = problems.length > 0 ? text.split(LINE_END) : [];
  const isInArea = problems.length > 0 && area.value === lines.join("\n");
  const parts = problems.slice(0, MAX_PROBLEMS_SHOWN).flatMap(({ line, column, message }) => {
    const characters = [...(lines[line - 1] ?? "")];
    const [from, at] = [Math.max(0, column - 1 - REACH), column - 1];
    const before = (from > 0 ? "…" : "") + visible(characters.slice(from, at));
    const after = visible(characters.slice(at, at + REACH)) + (characters.length > at + REACH ? "…" : "");
    const place = `Line ${line}, column ${column}`;
    const heading = isInArea
      ? make("button", { class: "quiet", type: "button" }, place)
      : make("div", { class: "hint" }, place);
    const offset = [...lines.slice(0, line - 1), characters.slice(0, at).join("")].join("\n").length;
    if (isInArea) heading.addEventListener("click", () => goTo(area, offset));
    const caret = ["\n", " ".repeat([...before].length), make("b", {}, "^")];
    const excerpt = make("pre", { tabindex: 0 }, make("bdo", { dir: "ltr" }, before + after), ...caret);
    // The message of a refusal with one problem stands beside the display already.
    if (isRefusal && problems.length === 1) return [heading, excerpt];
    return [heading, excerpt, make("p", { class: "hint problem" }, escapeInvisible(message))];
  });
  const left = problems.length - MAX_PROBLEMS_SHOWN;
  element.replaceChildren(...parts, ...(left > 0 ? [make("p", { class: "hint" }, `and ${left} more`)] : []));
  for (const pre of element.querySelectorAll("pre")) {
    const [caret, frame] = [pre.lastElementChild as Element, pre].map((part) => part.getBoundingClientRect());
    if (caret.left > frame.right - 40) pre.scrollLeft = caret.left - frame.left - frame.width / 2;
  }
}
