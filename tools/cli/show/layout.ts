import { escapeInvisible } from "../../../src/error.js";
import type { OutputFlags } from "./render.js";

/** A rendered value, or several, in pieces that are never joined: together they may be a large part of the heap. */
export type Text = readonly string[];

export interface Entry {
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
export class Layout {
  private readonly flags: OutputFlags;
  private readonly brackets: string;
  private isEmpty = true;

  constructor(flags: OutputFlags, brackets: "{}" | "[]") {
    this.flags = flags;
    this.brackets = brackets;
  }

  get isJson(): boolean {
    return this.flags.mode !== "text" && this.flags.mode !== "manifest";
  }

  add({ label, note, text }: Entry): Text {
    const { mode, compact } = this.flags;
    const { isEmpty } = this;
    this.isEmpty = false;
    if (this.isJson) {
      const key = label === undefined ? "" : `${escapeInvisible(JSON.stringify(label))}:${compact ? "" : " "}`;
      const start = isEmpty ? this.brackets[0] : ",";
      return compact
        ? [start + key, ...text]
        : [`${start}\n  ${key}`, ...text.map((piece) => piece.replaceAll("\n", "\n  "))];
    }
    const [name, comment] = [label, note].map((words) => words && escapeInvisible(words));
    if (compact) {
      const before = mode === "manifest" ? "" : `${name ?? comment}: `;
      return [(isEmpty ? "" : mode === "manifest" ? " " : "; ") + before, ...text];
    }
    const heading =
      mode === "manifest" ? `# ${name ?? comment}\n` : (comment ? `// ${comment}\n` : "") + (name ? `${name}: ` : "");
    return [(isEmpty ? "" : heading.includes("\n") ? "\n\n" : "\n") + heading, ...text];
  }

  end(): string {
    if (!this.isJson) return "";
    return this.isEmpty ? this.brackets : (this.flags.compact ? "" : "\n") + this.brackets[1];
  }
}

/** A few short texts and one rendered value, as a JSON object. */
export function jsonRecord(
  flags: OutputFlags,
  fields: Record<string, string | number | undefined>,
  key: string,
  value: string,
): Text {
  const layout = new Layout(flags, "{}");
  const pieces = Object.entries(fields).flatMap(([label, text]) =>
    text === undefined ? [] : layout.add({ label, text: [escapeInvisible(JSON.stringify(text))] }),
  );
  return [...pieces, ...layout.add({ label: key, text: [value] }), layout.end()];
}
