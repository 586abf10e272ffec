// Where in a text a refusal applies.

import { outcomeOf } from "../../../codecs/outcome.js";
import { quote, type SborError } from "../../../src/error.js";
import { type RawInput, readWholeText } from "../../input/read-input.js";

/** Lines and columns count from 1, and a column counts code points. */
export interface TextProblem {
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

export interface Refusal {
  readonly message: string;
  /** The text that the problems' lines are in. */
  readonly text?: string | undefined;
  readonly problems?: readonly TextProblem[] | undefined;
}

export const LINE_END = /\r\n?|\n/;

const SPACE = /[ \t\r\n]*/y;
const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON allows none of them in a string.
const STRING_PIECE = /[^"\\\0-\x1f]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Where a text stops being JSON, and what should stand there. Each engine words that in its own way, often with no place. */
export function slipInJson(text: string): { at: number; wanted: string } | undefined {
  let at = 0;
  const takeHere = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const isThere = pattern.test(text);
    if (isThere) at = pattern.lastIndex;
    return isThere;
  };
  const take = (mark: string) => takeHere(SPACE) && text[at] === mark && ++at > 0;
  const endsString = () => {
    while (takeHere(STRING_PIECE));
    return takeHere(/"/y);
  };
  const closers: string[] = [];
  for (;;) {
    if (closers.at(-1) === "}") {
      if (!take('"')) return { at, wanted: "a key in double quotes" };
      if (!endsString()) return { at, wanted: "the key's closing quote" };
      if (!take(":")) return { at, wanted: "a colon" };
    }
    const closer = take("{") ? "}" : take("[") ? "]" : undefined;
    if (closer && !take(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer && take('"')) {
      if (!endsString()) return { at, wanted: "the string's closing quote" };
    } else if (!closer && !takeHere(SCALAR)) {
      return { at, wanted: "a value" };
    }
    while (closers.length > 0 && take(closers[closers.length - 1])) closers.pop();
    if (closers.length === 0) return takeHere(SPACE) && at < text.length ? { at, wanted: "no more text" } : undefined;
    if (!take(",")) return { at, wanted: `a comma or ${closers.at(-1)}` };
  }
}

function jsonProblem(text: string): TextProblem | undefined {
  const slip = slipInJson(text);
  if (!slip) return undefined;
  // What is missing belongs after the last token, and not after the blank lines that follow it.
  const lines = (slip.at < text.length ? text.slice(0, slip.at) : text.trimEnd()).split(LINE_END);
  const [word] = /^\w+|^./su.exec(text.slice(slip.at, slip.at + 40)) ?? [];
  const message = `the text is not JSON: expected ${slip.wanted}, found ${word ? quote(word) : "the end of the text"}`;
  return { line: lines.length, column: [...lines[lines.length - 1]].length + 1, message };
}

export function refusalIn(text: string, { message, reason, line, column = 1 }: SborError): Refusal {
  const slip = reason.startsWith("the text is not JSON") ? jsonProblem(text) : undefined;
  if (slip) return { message: `${slip.message} (line ${slip.line}, column ${slip.column})`, text, problems: [slip] };
  return line ? { message, text, problems: [{ line, column, message: reason }] } : { message };
}

/** The same for what a box holds, which may be a file, or a text inside a fence or an HTTP response. */
export function refusalOfInput(source: RawInput, error: SborError): Refusal {
  const { value: text } = outcomeOf(() =>
    readWholeText(source, error.code === "INVALID_JSON" ? "JSON" : "manifest text"),
  );
  return typeof text === "string" ? refusalIn(text, error) : { message: error.message };
}
