import { escapeInvisible } from "../../../src/error.js";

const WIDTH = 100;

/** Items between brackets, which go on one line if they fit and otherwise one to a line. */
interface List {
  readonly brackets: "{}" | "[]";
  readonly items: readonly Code[];
  readonly separator: string;
}

/** Source text whose line breaks are still to be chosen. */
export type Code = readonly (string | List)[];

/** A template tag that joins text and code. */
export function code(texts: TemplateStringsArray, ...parts: (string | Code)[]): Code {
  return texts.flatMap((text, i) => [text, parts[i] ?? ""].flat());
}

export function joined(parts: readonly Code[], separator: string): Code {
  return parts.flatMap((part, i) => (i === 0 ? part : [separator, ...part]));
}

export function list(brackets: List["brackets"], items: readonly Code[], separator = ","): Code {
  return [{ brackets, items, separator }];
}

/** The only way by which a file's free text enters the code. */
export function stringLiteral(text: string): string {
  return escapeInvisible(JSON.stringify(text));
}

export function propertyKey(key: string): string {
  if (/^([A-Za-z]\w*|0|[1-9]\d{0,8})$/.test(key)) return key;
  // Even in quotes, that key would set the object's prototype.
  return key === "__proto__" ? '["__proto__"]' : stringLiteral(key);
}

function oneLine(piece: string | List): string {
  if (typeof piece === "string") return piece;
  const { brackets, items, separator } = piece;
  const content = items.map(unbroken).join(`${separator} `);
  return brackets === "{}" && content ? `{ ${content} }` : brackets[0] + content + brackets[1];
}

export const unbroken = (source: Code) => source.map(oneLine).join("");

export const fitsOneLine = (source: Code) => unbroken(source).length <= WIDTH;

/** Breaks as few lists as will make a line fit, the longest first. `margin` is that of the closing brackets. */
export function layOut(source: Code, margin = ""): string {
  const texts = source.map(oneLine);
  let excess = texts.join("").length - WIDTH;
  const inner = `${margin}  `;
  for (const i of [...texts.keys()].sort((a, b) => texts[b].length - texts[a].length)) {
    const piece = source[i];
    if (excess <= 0 || typeof piece === "string" || piece.items.length === 0) continue;
    excess -= texts[i].length;
    const lines = piece.items.map((item) => `${layOut([inner, ...item, piece.separator], inner)}\n`);
    texts[i] = `${piece.brackets[0]}\n${lines.join("")}${margin}${piece.brackets[1]}`;
  }
  return texts.join("");
}
