import { escapeInvisible, SborError } from "../../../src/error.js";
import { coloured, copyAndNotify, find, notify, saveFile, showHint, turnOffWritingAids } from "../page.js";
import type { Session } from "../session/session.js";
import { edit, render, type TextForm } from "../session/text-forms.js";

/** Past this length, editing would make typing lag. */
const LONGEST_SHOWN = 200_000;

function wordsFor({ name, subintent }: TextForm): { label: string; file: string; invitation: string } {
  if (name === "text") return { label: "Rust-like text", file: "txt", invitation: "Rust-like text, for reading." };
  if (name !== "manifest") {
    return { label: `JSON in ${name} mode`, file: `${name}.json`, invitation: "Edit the JSON to get new bytes." };
  }
  const subject = subintent === undefined ? "the text" : `the manifest of subintent ${subintent + 1}`;
  return { label: "Manifest text", file: "rtm", invitation: `Edit ${subject} to get new bytes.` };
}

/** The edits that have given no bytes so far, each with the reason. Every form of every value may have one. */
export type Drafts = Record<string, { readonly text: string; readonly problem: string } | undefined>;

/** The payload as JSON or manifest text, which may be edited, or as Rust-like text, which may not. */
export class TextPane {
  drafts: Drafts = {};
  private readonly session: Session;
  private readonly area = find<HTMLTextAreaElement>("#editor");
  private readonly onEdit: (source: string | undefined) => void;
  private form: TextForm = { name: "text" };

  /** `onEdit` gets the new input for the payload's field, or nothing if the edit was refused. */
  constructor(session: Session, onEdit: (source: string | undefined) => void) {
    this.session = session;
    this.onEdit = onEdit;
    turnOffWritingAids(this.area);
    this.area.addEventListener("input", () => this.takeEdit());
    find("#discard-draft").addEventListener("click", () => {
      delete this.drafts[this.draftKey];
      this.show(this.form);
      this.area.focus();
      onEdit(undefined);
    });
    find("#copy-text").addEventListener("click", () => this.withWholeText((text) => copyAndNotify(text, "Text")));
    find("#save-text").addEventListener("click", () => {
      this.withWholeText((text) => saveFile(`payload.${wordsFor(this.form).file}`, text));
    });
  }

  private get draftKey(): string {
    return [this.session.valueIndex, this.form.name, this.form.subintent].join();
  }

  private takeEdit(): void {
    const { area, session } = this;
    const source = edit(session, area.value, this.form);
    if (source instanceof SborError) {
      this.drafts[this.draftKey] = { text: area.value, problem: source.message };
      this.refresh("");
      this.onEdit(undefined);
      return;
    }
    const notes = [
      "The bytes follow your edit.",
      session.transaction && "With other bytes come other ids, and earlier signatures do not hold.",
    ];
    this.drafts = {};
    this.refresh(notes.filter(Boolean).join(" "));
    this.onEdit(source);
  }

  private withWholeText(use: (text: string) => void): void {
    const text = this.drafts[this.draftKey]?.text ?? render(this.session, this.form);
    if (text instanceof SborError) notify(escapeInvisible(text.message));
    else use(text);
  }

  /** Brings the colours and the foot up to date with the text. A draft's problem comes before any other hint. */
  private refresh(hint: string, isProblem = false): void {
    const draft = this.drafts[this.draftKey];
    showHint(this.area, draft ? `The bytes are unchanged: ${draft.problem}` : hint, isProblem || draft !== undefined);
    find("#discard-draft").hidden = !draft;
    // The last line break gives an empty last line its height.
    find(".editor pre").replaceChildren(...coloured(this.area.value), "\n");
  }

  show(form: TextForm): void {
    const { area } = this;
    const { label, invitation } = wordsFor(form);
    this.form = form;
    const text = this.drafts[this.draftKey]?.text ?? render(this.session, form, { maxJsonLength: LONGEST_SHOWN });
    const isShown = typeof text === "string";
    // In a string an escape means the same. Outside one, a manifest of the user's may have tabs and any line ends.
    area.value = isShown ? text.replace(/[^\t\r\n]+/g, escapeInvisible) : "";
    area.readOnly = !isShown || form.name === "text";
    area.setAttribute("aria-label", label);
    if (isShown) this.refresh(invitation);
    else if (text.code === "LIMIT_EXCEEDED") this.refresh("This is too long to show here. Copy or save it instead.");
    else this.refresh(text.message, true);
  }
}
