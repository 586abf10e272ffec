// What tools print around the data that they were asked for.

import { fail, quote } from "../../src/error.js";
import { spellingOf, unquotedSpan } from "./notations/digits.js";
import { linesOf } from "./text.js";

/** Servers refuse to send longer headers. */
const LONGEST_HEAD = 65_536;

/** The body of `curl -i`'s output, after any interim answers and redirects. Any other input is given back. */
export function httpBody<Content extends string | Uint8Array>(content: Content): Content {
  const textOf = (part: string | Uint8Array) => (typeof part === "string" ? part : String.fromCharCode(...part));
  if (!/^\s*HTTP\/\d/.test(textOf(content.slice(0, 32)))) return content;
  const head = textOf(content.slice(0, LONGEST_HEAD));
  const answer = /\s*HTTP\/[\d.]+ (\d{3}[^\r\n]*)(?:(?:\r?\n|\r)[^\r\n]+)*(?:\r?\n\r?\n|\r\r|\s{0,2}$)/y;
  let [end, status] = [0, ""];
  for (let match = answer.exec(head); match; match = answer.exec(head)) [end, status] = [answer.lastIndex, match[1]];
  // An API's refusal is JSON, and has a better message than its status.
  if (status >= "3" && !/^\s*\{/.test(head.slice(end))) {
    fail("INVALID_INPUT", `this is an HTTP answer with the status ${quote(status.trim())}, and holds no data`);
  }
  if (end > 0 && end === content.length)
    fail("INVALID_INPUT", "this is only the head of an HTTP answer; leave out curl's -i");
  return content.slice(end) as Content;
}

/** What a Markdown code block holds, as it is copied from a chat. Its lines keep their numbers. */
export function unfenced(text: string): string {
  const [opening, space] = /^(\s*)```[\w-]* *(?=[\r\n])/.exec(text.slice(0, 100)) ?? [];
  const end = text.trimEnd().length - 3;
  return opening && end > opening.length && text.startsWith("```", end)
    ? space + text.slice(opening.length, end)
    : text;
}

/** What a JSON string holds, be it copied with its key or only its quotes. JSON inside it may come without either. */
export function unescaped(text: string): string | undefined {
  const [start, end] = unquotedSpan(text);
  const isQuoted = text[start - 1] === '"';
  if (!isQuoted && !/^[[{]/.test(text)) return undefined;
  try {
    return JSON.parse(isQuoted ? text.slice(start - 1, end + 1) : `"${text}"`);
  } catch {
    return undefined;
  }
}

/** psql's rule under a header, and its count of rows, in any language. */
const TABLE_FRAME = /^(?:[-+─]{3,}|\(\d+ \p{L}+\)) *$/gmu;

export const isTableFrame = (line: string) => line.search(TABLE_FRAME) === 0;

const columnsOf = (line: string) => line.trim().split(/[,;|\t]/);

/** Whether a line could head a table. */
export function isHeader(line: string): boolean {
  const isName = (column: string) => /^"?[a-z_?][\w .?]{0,62}"?$/i.test(column.trim());
  return line.length < 1000 && !spellingOf(line) && columnsOf(line).every(isName);
}

/** Commas may part the bytes of hex, so a second column could pass for more of the first. */
export function refuseSeveralColumns(header: string): void {
  if (columnsOf(header).length === 1) return;
  fail("INVALID_INPUT", `this looks like a table with the columns ${quote(header.trim())}; give one column`);
}

/**
 * A table of one column, as CSV or as psql prints it, with its header and footer blanked so that a fault keeps
 * its line. It is `undefined` for text that is no table.
 */
export function tableBody(text: string): string | undefined {
  const [header] = linesOf(text.trimStart());
  if (!isHeader(header) || header === text.trimStart()) return undefined;
  refuseSeveralColumns(header);
  const body = text.replace(header, "").replace(TABLE_FRAME, "");
  return spellingOf(body) && body;
}
