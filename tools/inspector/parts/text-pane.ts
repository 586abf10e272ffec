import { escapeInvisible, SborError } from "../../../src/error.js";
import { type Content, span } from "../../view/dom.js";
import type { Session, TextForm } from "../session.js";
import { copyAndNotify, find, notify, saveFile, showHint, turnOffWritingAids } from "./page.js";

/** Past these lengths, colouring and then editing would make typing lag. */
const LONGEST_COLOURED = 40_000;
const LONGEST_SHOWN = 200_000;

/** Strings and literals. A string before a colon is a key, and stays plain. */
const tokens = /("(?:[^"\\\n]|\\.)*":?|(?<!\w)-?\d[\w.]*|\b(?:true|false|null)\b)/;

function coloured(text: string): Content[] {
  if (text.length > LONGEST_COLOURED) return [text];
  return text.split(tokens).map((part, i) => {
    return i % 2 === 0 || part.endsWith(":") ? part : span(part.startsWith('"') ? "string" : "number", part);
  });
}

/** The payload as JSON, which may be edited, or as Rust-like text, which may not. */
export class TextPane {
  private readonly session: Session;
  private readonly area = find<HTMLTextAreaElement>("#editor");
  private form: TextForm | undefined;

  /** `onEdit` gets the new input for the payload's field. */
  constructor(session: Session, onEdit: (source: string) => void) {
    const { area } = this;
    this.session = session;
    turnOffWritingAids(area);
    area.addEventListener("input", () => {
      this.mirror();
      if (!this.form || this.form === "text") return;
      const wasResponse = session.found?.isSingle === false;
      const source = session.edit(area.value, this.form);
      if (source instanceof SborError) return showHint(area, `The bytes are unchanged: ${source.message}`, true);
      showHint(area, `The bytes follow your edit.${wasResponse ? " This value has replaced the response." : ""}`);
      onEdit(source);
    });
    find("#copy-text").addEventListener("click", () => this.withWholeText((text) => copyAndNotify(text, "Text")));
    find("#save-text").addEventListener("click", () => {
      this.withWholeText((text) => saveFile(this.form === "text" ? "payload.txt" : `payload.${this.form}.json`, text));
    });
  }

  private withWholeText(use: (text: string) => void): void {
    const text = this.session.render(this.form ?? "text");
    if (text instanceof SborError) notify(escapeInvisible(text.message));
    else use(text);
  }

  /** The last line break gives an empty last line its height. */
  private mirror(): void {
    find(".editor pre").replaceChildren(...coloured(this.area.value), "\n");
  }

  /** Nothing is rendered while `form` is undefined, that is while the pane is hidden. */
  show(form: TextForm | undefined): void {
    this.form = form;
    this.refresh();
  }

  refresh(): void {
    const { area, form } = this;
    if (!form) return;
    const text = this.session.render(form, { maxJsonLength: LONGEST_SHOWN });
    const isShown = typeof text === "string";
    // Only strings can hold invisible characters, and there an escape means the same.
    area.value = isShown ? text.split("\n").map(escapeInvisible).join("\n") : "";
    area.readOnly = !isShown || form === "text";
    area.setAttribute("aria-label", form === "text" ? "Rust-like text" : `JSON in ${form} mode`);
    this.mirror();
    if (isShown) showHint(area, form === "text" ? "Rust-like text, for reading." : "Edit the JSON to get new bytes.");
    else if (text.code === "LIMIT_EXCEEDED") showHint(area, "This is too long to show here. Copy or save it instead.");
    else showHint(area, text.message, true);
  }
}
