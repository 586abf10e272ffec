// `--lines`: one line out for each line in, in constant memory.

import { outcomeOf } from "../../codecs/outcome.js";
import { fail, plural, quote, SborError } from "../../src/error.js";
import { type Limits, resolveLimits } from "../../src/limits.js";
import type { RawInput } from "../input/read-input.js";
import { detectEncoding, linesOf } from "../input/text.js";
import { isHeader, isTableFrame, refuseSeveralColumns } from "../input/wrappers.js";
import { type BulkFlags, limitsOf } from "./flags.js";
import { type Line, readLines } from "./io/lines.js";
import { BATCH } from "./io/output.js";
import { Progress } from "./io/progress.js";
import type { Source } from "./io/source.js";
import { blaming, Problem, REFUSED, refusalProblem } from "./problem.js";
import type { Session } from "./session.js";

/** Turns one line into another, or refuses it. */
export type LineConverter = (line: string, warn: (message: string) => void) => string;

const converts = (line: string, convert: LineConverter) => outcomeOf(() => convert(line, () => {})).ok;

function hintForLine(line: Line, number: number): string | undefined {
  if (line instanceof SborError) return undefined;
  if (number === 1 && isHeader(line))
    return "this looks like a table's header; for a table of one column, add --header";
  return line.trim().includes("\r")
    ? "some lines end in CR and others in LF; save the file with one of them"
    : undefined;
}

function errorRecord(line: number, { code, message, path, offset }: SborError): string {
  return JSON.stringify({ error: { line, code, message, path, offset } });
}

/** A file that has no header after all would lose its first value. */
function checkHeader(line: Line, convert: LineConverter): void {
  if (line instanceof SborError) throw line;
  if (converts(line, convert)) {
    fail("INVALID_OPTION", `--header would skip the first line, which is a value: ${quote(line.trim())}`);
  }
  refuseSeveralColumns(line);
}

export async function convertLines(
  session: Session,
  source: Source,
  flags: BulkFlags & Limits,
  convert: LineConverter,
): Promise<void> {
  const progress = new Progress(session);
  let number = 0;
  let refused = 0;
  let results = "";
  let messages = "";
  const place = () => `${source.name ? `${source.name}: ` : ""}line ${number}`;
  const warn = (message: string) => {
    messages += new Problem(`warning: ${place()}: ${message}`).format();
  };
  const flush = async () => {
    if (messages || session.stdout.isTerminal) await progress.clear();
    if (results) await session.stdout.write(results);
    if (messages) await session.tell(messages);
    results = messages = "";
    await progress.update(number, refused);
  };

  try {
    for await (const lines of readLines(source.chunks, resolveLimits(limitsOf(flags)))) {
      for (const line of lines) {
        if (++number === 1 && flags.header) {
          checkHeader(line, convert);
          continue;
        }
        if (flags.header && typeof line === "string" && isTableFrame(line)) continue;
        const { value, error } = outcomeOf(() => {
          if (typeof line !== "string") throw line;
          // A blank line stays blank, so that the lines after it still correspond.
          return line.trim() && convert(line, warn);
        });
        if (error) {
          refused++;
          session.exitCode = REFUSED;
          messages += refusalProblem(error, place(), hintForLine(line, number)).format();
          if (!flags.keepGoing) return await flush();
        }
        results += `${error ? errorRecord(number, error) : value}\n`;
        if (results.length >= BATCH) await flush();
      }
      // A slow producer's lines are answered as they come.
      await flush();
    }
  } catch (error) {
    blaming(source.name)(error);
  } finally {
    await progress.clear();
  }
  if (refused > 0) await session.report(new Problem(`refused ${refused} of ${plural(number, "line")}`));
}

/** A hint is not worth reading more than this again. */
export const HINT_LENGTH = 1 << 20;

/** For an input that was refused as a whole: suggests `--lines` if the first of its lines is good alone. */
export function linesHint(content: RawInput, convert: LineConverter): string | undefined {
  const head = content.slice(0, HINT_LENGTH);
  const text =
    typeof head === "string" ? head : outcomeOf(() => new TextDecoder(detectEncoding(head)).decode(head)).value;
  if (text === undefined) return undefined;
  const [first, second, third] = linesOf(text.trim());
  if (second !== undefined && converts(first, convert)) return "for one value a line, add --lines";
  return third !== undefined && isHeader(first) && converts(second, convert)
    ? "for one value a row, add --lines --header"
    : undefined;
}
