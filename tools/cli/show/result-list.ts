import { escapeInvisible } from "../../../src/error.js";
import type { OutputFlags } from "./render.js";

/** A rendered value, or several, in pieces that are never joined: together they may be a large part of the heap. */
export type Text = readonly string[];

export interface ListedResult {
  /** Its key in JSON, and what it follows in text. */
  readonly label?: string | undefined;
  /** A comment above it, in the forms that have comments. */
  readonly note?: string | undefined;
  readonly text: Text;
}

/**
 * Puts entries one after another: as an object if they have labels and as a list if not, or as lines of text.
 * JSON is laid out as text too, because an object would lose the order and the repeats of a Natural map.
 */
export class ResultList {
  private readonly flags: OutputFlags;
  private readonly brackets: string;
  private previous: ListedResult | undefined;

  constructor(flags: OutputFlags, brackets: "{}" | "[]") {
    this.flags = flags;
    this.brackets = brackets;
  }

  get isJson(): boolean {
    return this.flags.mode !== "text" && this.flags.mode !== "manifest";
  }

  add(entry: ListedResult): Text {
    const { previous } = this;
    this.previous = entry;
    return this.isJson ? this.asJson(entry, previous) : [this.heading(entry, previous), ...entry.text];
  }

  private asJson({ label, text }: ListedResult, previous: ListedResult | undefined): Text {
    const { compact } = this.flags;
    const key = label === undefined ? "" : `${escapeInvisible(JSON.stringify(label))}:${compact ? "" : " "}`;
    const start = previous ? "," : this.brackets[0];
    if (compact) return [start + key, ...text];
    return [`${start}\n  ${key}`, ...text.map((piece) => piece.replaceAll("\n", "\n  "))];
  }

  private heading({ label, note }: ListedResult, previous: ListedResult | undefined): string {
    const { mode, compact } = this.flags;
    const name = escapeInvisible(`${label ?? note}`);
    const after = (separator: string) => (previous ? separator : "");
    if (mode === "manifest") return compact ? after(" ") : `${after("\n\n")}# ${name}\n`;
    if (compact) return `${after("; ")}${name}: `;
    const comment = note ? `// ${escapeInvisible(note)}\n` : "";
    return after(note || previous?.note ? "\n\n" : "\n") + comment + (label ? `${name}: ` : "");
  }

  end(): string {
    if (!this.isJson) return "";
    return this.previous ? (this.flags.compact ? "" : "\n") + this.brackets[1] : this.brackets;
  }
}

/** A few short texts and one rendered value, as a JSON object. */
export function jsonRecord(
  flags: OutputFlags,
  fields: Record<string, string | number | undefined>,
  key: string,
  value: string,
): Text {
  const results = new ResultList(flags, "{}");
  const pieces = Object.entries(fields).flatMap(([label, text]) =>
    text === undefined ? [] : results.add({ label, text: [escapeInvisible(JSON.stringify(text))] }),
  );
  return [...pieces, ...results.add({ label: key, text: [value] }), results.end()];
}
