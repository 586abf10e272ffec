import { isManifestText } from "../../../ledger/manifest/detect.js";
import { escapeInvisible, SborError } from "../../../src/error.js";
import { coloured, copyAndNotify, counted, find, notify, saveFile, showHint, turnOffWritingAids } from "../page.js";
import type { Analysis } from "../session/analysis.js";
import { manifestProblems, withRefused } from "../session/manifest-problems.js";
import { memoized } from "../session/memo.js";
import type { TextProblem } from "../session/refusal.js";
import type { EditorDraft } from "../session/state.js";
import {
  compiledManifestOf,
  discard,
  draftKey,
  edit,
  render,
  type TextForm,
  whyUnreadable,
} from "../session/text-forms.js";
import { current, update } from "../store.js";
import { showProblems } from "./problems.js";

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

/** What the editor shows: its text, and the line below it. */
interface EditorContent {
  readonly text: string;
  readonly hint: string;
  readonly isProblem?: boolean;
  readonly isReadOnly?: boolean;
}

function draftContent({ text, refusal, replaced }: EditorDraft, { transaction }: Analysis): EditorContent {
  const ids = transaction ? " With other bytes come other ids, and earlier signatures do not hold." : "";
  if (!refusal) return { text, hint: `The bytes follow your edit.${ids}` };
  const outcome = replaced
    ? "The bytes have your edit up to its last valid text, and are unchanged since"
    : "The bytes are unchanged";
  return { text, hint: `${outcome}: ${refusal.message}`, isProblem: true };
}

function valueContent(analysis: Analysis, form: TextForm): EditorContent {
  const { name } = form;
  const whole = render(analysis, form, { maxJsonLength: LONGEST_SHOWN });
  if (whole instanceof SborError) {
    const isLong = whole.code === "LIMIT_EXCEEDED";
    const hint = isLong ? "This is too long to show here. Copy or save it instead." : whole.message;
    return { text: "", hint, isProblem: !isLong, isReadOnly: true };
  }
  const obstacle = name === "text" || name === "manifest" ? undefined : whyUnreadable(analysis, whole, name);
  const warning = obstacle && `This JSON cannot be read back: ${obstacle}. Edit in the Programmatic tab.`;
  // In a string an escape means the same. Outside one, a manifest of the user's may have tabs and any line ends.
  const text = whole.replace(/[^\t\r\n]+/g, escapeInvisible);
  const compiled = name === "manifest" && compiledManifestOf(analysis);
  if (compiled) {
    const hint = `A compiled manifest with ${counted(compiled.blobCount, "blob")}, as text for reading.`;
    return { text, hint, isReadOnly: true };
  }
  return { text, hint: warning ?? wordsFor(form).invitation, isReadOnly: name === "text" };
}

/** Without a network a manifest is printed with addresses in hex, each of which would be a problem. */
function problemsIn(text: string, { found, files, network }: Analysis, { name }: TextForm): readonly TextProblem[] {
  const isOwnText = found?.text !== undefined;
  const isChecked = name === "manifest" && (isOwnText || network !== undefined) && isManifestText(text);
  return isChecked ? manifestProblems(text, files, isOwnText ? undefined : network) : [];
}

/** The payload as JSON or manifest text, which may be edited, or as Rust-like text, which may not. */
export class TextPane {
  private readonly area = find<HTMLTextAreaElement>("#editor");
  private form: TextForm = { name: "text" };

  constructor() {
    const { area } = this;
    turnOffWritingAids(area);
    area.addEventListener("input", () => update(edit(current(), area.value, this.form), "edit"));
    find("#discard-draft").addEventListener("click", () => {
      update(discard(current(), this.form));
      area.focus();
    });
    find("#copy-text").addEventListener("click", () => this.withWholeText((text) => copyAndNotify(text, "Text")));
    find("#save-text").addEventListener("click", () => {
      this.withWholeText((text) => saveFile(`payload.${wordsFor(this.form).file}`, text));
    });
  }

  private get draft(): EditorDraft | undefined {
    return current().state.drafts[draftKey(current().valueIndex, this.form)];
  }

  private withWholeText(use: (text: string) => void): void {
    const text = this.draft?.text ?? render(current(), this.form);
    if (text instanceof SborError) notify(escapeInvisible(text.message));
    else use(text);
  }

  /** The arguments are all that the text depends on. */
  private readonly drawFor = memoized((..._: unknown[]) => {
    const { area, form, draft } = this;
    const {
      text,
      hint,
      isProblem,
      isReadOnly = false,
    } = draft ? draftContent(draft, current()) : valueContent(current(), form);
    // Setting the same text would move the cursor of someone who is typing it.
    if (area.value !== text) area.value = text;
    area.readOnly = isReadOnly;
    area.setAttribute("aria-label", wordsFor(form).label);
    showHint(area, hint, isProblem);
    const refused = draft?.refusal?.problems;
    const problems = withRefused(problemsIn(text, current(), form), refused);
    showProblems(find("#editor-problems"), text, problems, area, refused !== undefined);
    find("#discard-draft").hidden = !draft;
    // The last line break gives an empty last line its height.
    find(".editor pre").replaceChildren(...coloured(area.value), "\n");
  });

  show({ bytes, type, network, files }: Analysis, form: TextForm): void {
    this.form = form;
    this.drawFor(bytes, type, network, files, form.name, form.subintent, this.draft);
  }
}
