import { escapeInvisible } from "../../../src/error.js";
import { resolveLimits } from "../../../src/limits.js";
import type { RawInput } from "../../input/read-input.js";
import { counted, find, showHint, turnOffWritingAids } from "../page.js";

/** A text area lays out all its text at each change, so a longer one is held aside. */
const LONGEST_SHOWN = 100_000;

/** What a box holds. The name is a file's. */
export interface Given {
  readonly source: RawInput;
  readonly name?: string | undefined;
}

/** `isNew` tells a replacement from an edit of what was there. */
export type SourceListener = (isNew: boolean) => void;

/** A box that takes typed or pasted text, or a file. */
export class SourceField {
  readonly element: HTMLElement;
  given: Given | undefined;
  private readonly area: HTMLTextAreaElement;
  private readonly clear: HTMLElement;
  private readonly prompt: string;
  private readonly listener: SourceListener;
  private readonly beforeFile: (() => void) | undefined;

  /** `beforeFile` is called when a file is about to replace what the box holds. */
  constructor(element: HTMLElement, listener: SourceListener, beforeFile?: () => void) {
    const area = find<HTMLTextAreaElement>("textarea", element);
    const picker = find<HTMLInputElement>("input", element);
    this.element = element;
    this.area = area;
    this.clear = find(".clear", element);
    this.prompt = area.placeholder;
    this.listener = listener;
    this.beforeFile = beforeFile;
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
      this.given = area.value.trim() === "" ? undefined : { source: area.value };
      listener(isReplacing);
    });
    this.clear.addEventListener("click", () => {
      this.take(undefined);
      area.focus();
    });
    find(".open", element).addEventListener("click", () => picker.click());
    picker.addEventListener("change", async () => {
      for (const file of picker.files ?? []) {
        const bytes = await this.read(file);
        if (bytes) this.takeFile(bytes, file.name);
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

  /** Shows a source without telling the listener. */
  show(given: Given | undefined): void {
    const { source, name = "Text" } = given ?? {};
    this.given = given;
    const isShown = typeof source === "string" && source.length <= LONGEST_SHOWN;
    const size = counted(source?.length ?? 0, typeof source === "string" ? "character" : "byte");
    this.area.value = isShown ? source : "";
    this.area.placeholder =
      isShown || source === undefined ? this.prompt : `${escapeInvisible(name)} (${size})\nPaste to replace it`;
    this.clear.hidden = source === undefined;
  }

  private take(given: Given | undefined): void {
    this.show(given);
    this.listener(true);
  }

  takeFile(source: Uint8Array, name: string): void {
    this.beforeFile?.();
    this.take({ source, name });
  }

  describe(text: string, isProblem = false): void {
    showHint(this.area, text, isProblem);
  }
}
