// What a terminal or a log shows around a command's output: prompts, the command, colours and curl's progress meter.

import { isByteList } from "./notations/byte-list.js";

/** What a prompt may have before its sign, and no data starts with. */
const LABEL = '[a-z~/([][^\\r\\n"{<#]{0,200}?';
/**
 * As in `$ `, `[me@host dir]$ ` or `C:\>`. A `#` also starts a comment, so it needs a label such as `root@host:/` or
 * `ledger=`. Git Bash has a line above its prompt.
 */
const PROMPT = `(?:\\S{1,99} MINGW.*\\s+)?(?:(?:${LABEL})?[$%>❯]|(?=[^\\s#]{0,99}[@=])${LABEL}#)(?= (?!Total )|curl)`;
/** A command goes on past a line's end inside quotes, and after its shell's mark for that. */
const COMMAND = /(?:'[^']*'|"(?:[^"\\]|\\[\s\S])*"|[\\^`]\r?\n|[^\r\n])*/;
const COMMAND_LINE = new RegExp(`\\s*(${PROMPT})${COMMAND.source}([\\r\\n]*)`, "giy");
const LONGEST_COMMANDS = 65_536;

// biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal's colours start with one.
const COLOUR = /\x1b\[[\d;]*m/g;

const METER_HEADING = /^\s*% Total +% Received.*\s+Dload +Upload.*(?:\r?\n)?/;
/** Rows may land anywhere in the output, even between two digits, so only their fixed width tells where they end. */
const METER_ROW = /(?:\r|^)(?=[ \d]{2}\d [ \d.kMGTP]{40,44}[-\d]+:[-\d]{2}:)[- \d.:kMGTPdh]{78}(?:\r?\n)?/gm;

/** The output alone. Any other text is given back. */
export function commandOutput(copy: string): string {
  // `--lines` asks for each line. What stands before a list of bytes, as in `data => vec![`, can look like a prompt.
  if (!(copy.includes("\n") || copy.includes("\r")) || isByteList(copy)) return copy;
  const text = copy.replace(COLOUR, "");
  // A command that prints nothing is followed by the next prompt.
  const commands = [...text.slice(0, LONGEST_COMMANDS).matchAll(COMMAND_LINE)];
  const last = commands.findLast(([, , lineEnd]) => lineEnd);
  const output = last ? beforeLastPrompt(text.slice(last.index + last[0].length).trimEnd(), last[1]) : text;
  const heading = METER_HEADING.exec(output.slice(0, 1000));
  return heading ? output.slice(heading[0].length).replace(METER_ROW, "") : output;
}

/** After output that lacks a line end, the prompt stands on the same line, or zsh marks the place with a `%`. */
function beforeLastPrompt(output: string, prompt: string): string {
  // A logged Buffer ends as Node's prompt does.
  if (!output.endsWith(prompt === ">" ? "\n>" : prompt)) return output;
  const before = output.slice(0, -prompt.length).trimEnd();
  return before.endsWith("%") ? before.slice(0, -1) : before;
}
