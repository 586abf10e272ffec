import { escapeInvisible } from "../../../src/error.js";
import { resolveLimits } from "../../../src/limits.js";
import { counted, find, showHint, turnOffWritingAids } from "../page.js";
import type { BoxContent } from "../session/state.js";

/** A text area lays out all its text at each change, so a longer one is kept but not shown. */
const LONGEST_SHOWN = 100_000;

/** `isNew` tells a replacement from typing in what was there. */
export type SourceListener = (content: BoxContent | undefined, isNew: boolean) => void;

/** A box that takes typed or pasted text, or a file. */
export class SourceField {
  readonly element: HTMLElement;
  private shown: BoxContent | undefined;
  private readonly area: HTMLTextAreaElement;
  private readonly clear: HTMLElement;
  private readonly prompt: string;
  private readonly listener: SourceListener;

  constructor(element: HTMLElement, listener: SourceListener) {
    const area = find<HTMLTextAreaElement>("textarea", element);
    const picker = find<HTMLInputElement>("input", element);
    this.element = element;
    this.area = area;
    this.clear = find(".clear", element);
    this.prompt = area.placeholder;
    this.listener = listener;
    turnOffWritingAids(area);

    let isReplacing = true;
    area.addEventListener("beforeinput", (event) => {
      const { value, selectionStart, selectionEnd } = area;
      isReplacing = selectionEnd - selectionStart === value.length;
      if (!event.data || event.data.length <= LONGEST_SHOWN) return;
      event.preventDefault();
      this.take({ source: value.slice(0, selectionStart) + event.data + value.slice(selectionEnd) });
    });
    area.addEventListener("input", () => {
      area.placeholder = this.prompt;
      this.clear.hidden = area.value === "";
      this.shown = area.value.trim() === "" ? undefined : { source: area.value };
      listener(this.shown, isReplacing);
    });
    this.clear.addEventListener("click", () => {
      this.take(undefined);
      area.focus();
    });
    find(".open", element).addEventListener("click", () => picker.click());
    picker.addEventListener("change", async () => {
      for (const file of picker.files ?? []) {
        const bytes = await this.read(file);
        if (bytes) this.take({ source: bytes, name: file.name });
      }
      // Choosing the same file again must count as a change.
      picker.value = "";
    });
  }

  /** A file's bytes. If there are none to be had, the field says why. */
  async read(file: File): Promise<Uint8Array | undefined> {
    const isTooLarge = file.size > resolveLimits(undefined).maxJsonLength;
    const buffer = isTooLarge ? undefined : await file.arrayBuffer().catch(() => undefined);
    if (!buffer) this.describe(`${file.name} ${isTooLarge ? "is too large" : "could not be read"}`, true);
    return buffer && new Uint8Array(buffer);
  }

  /** Leaves the box alone if it holds this already, as it does while someone types in it. */
  show(content: BoxContent | undefined): void {
    if (content !== this.shown) this.fill(content);
  }

  private fill(content: BoxContent | undefined): void {
    const { source, name = "Text" } = content ?? {};
    this.shown = content;
    const isShown = typeof source === "string" && source.length <= LONGEST_SHOWN;
    const size = counted(source?.length ?? 0, typeof source === "string" ? "character" : "byte");
    this.area.value = isShown ? source : "";
    this.area.placeholder =
      isShown || source === undefined ? this.prompt : `${escapeInvisible(name)} (${size})\nPaste to replace it`;
    this.clear.hidden = source === undefined;
  }

  take(content: BoxContent | undefined): void {
    this.fill(content);
    this.listener(content, true);
  }

  describe(text: string, isProblem = false): void {
    showHint(this.area, text, isProblem);
  }
}
