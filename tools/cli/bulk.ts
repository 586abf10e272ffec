// `--lines`: one line out for each line in, in constant memory.

import { plural, SborError } from "../../src/error.js";
import { type LimitOptions, resolveLimits } from "../../src/limits.js";
import { attempt, succeeds } from "../input/attempt.js";
import type { RawInput } from "../input/read-input.js";
import { decodeText } from "../input/text.js";
import { readLines } from "./io/lines.js";
import { BATCH } from "./io/output.js";
import { Progress } from "./io/progress.js";
import type { Source } from "./io/source.js";
import { Problem, REFUSED, refusalProblem } from "./problem.js";
import type { Session } from "./session.js";

export interface BulkOptions extends LimitOptions {
  keepGoing?: boolean | undefined;
}

/** Turns one line into another, or refuses it. */
export type LineConverter = (line: string, warn: (message: string) => void) => string;

function errorRecord(line: number, { code, message, path, offset }: SborError): string {
  return JSON.stringify({ error: { line, code, message, path, offset } });
}

export async function convertLines(
  session: Session,
  source: Source,
  options: BulkOptions,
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
    for await (const lines of readLines(source.chunks, resolveLimits(options.limits))) {
      for (const line of lines) {
        number++;
        // A blank line stays blank, so that the lines after it still correspond.
        const result = typeof line === "string" ? line.trim() && attempt(() => convert(line, warn)) : line;
        if (result instanceof SborError) {
          refused++;
          session.exitCode = REFUSED;
          messages += refusalProblem(result, place()).format();
          if (!options.keepGoing) return await flush();
        }
        results += `${result instanceof SborError ? errorRecord(number, result) : result}\n`;
        if (results.length >= BATCH) await flush();
      }
      // A slow producer's lines are answered as they come.
      await flush();
    }
  } finally {
    await progress.clear();
  }
  if (refused > 0) await session.report(new Problem(`refused ${refused} of ${plural(number, "line")}`));
}

/** For an input that was refused as a whole: suggests `--lines` if the first of its lines is good alone. */
export function linesHint(content: RawInput, convert: LineConverter): string | undefined {
  const text = typeof content === "string" ? content : attempt(() => decodeText(content));
  if (text instanceof SborError) return undefined;
  const lines = text.trim().split("\n", 2);
  const fits = lines.length > 1 && succeeds(() => convert(lines[0], () => {}));
  return fits ? "for one value a line, add --lines" : undefined;
}
