import { escapeInvisible } from "../../../src/error.js";
import { linesOf } from "../../input/text.js";

/** Characters to show on each side of the fault. */
const REACH = 60;
/** What a terminal draws two columns wide, and what it draws on the character before. */
const WIDE = /[\p{Emoji_Presentation}\p{Script=Han}\u3000-\u30ff\uac00-\ud7a3\uff01-\uff60]/u;
const COMBINING = /\p{Mn}/u;

/** The line of a fault, with a caret under its column. Both count from 1, and the column in code points. */
export function excerptOf(text: string, line: number, column: number): string {
  let faulty = "";
  let number = 0;
  for (faulty of linesOf(text.replace(/^\ufeff/, ""))) if (++number === line) break;
  let at = 0;
  for (let passed = 1; passed < column && at < faulty.length; passed++)
    at += (faulty.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;
  const shown = (part: string) => escapeInvisible(part.replaceAll("\t", "    "));
  const before = (at > REACH ? "…" : "") + shown(faulty.slice(Math.max(0, at - REACH), at));
  const after = shown(faulty.slice(at, at + REACH)) + (faulty.length > at + REACH ? "…" : "");
  const width = [...before].reduce(
    (sum, character) => sum + (COMBINING.test(character) ? 0 : WIDE.test(character) ? 2 : 1),
    0,
  );
  return `  ${line} | ${before}${after}\n  ${" ".repeat(`${line}`.length)} | ${" ".repeat(width)}^\n`;
}
