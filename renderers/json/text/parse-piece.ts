import { escapeInvisible, fail } from "../../../src/error.js";
import type { ResolvedLimits } from "../../../src/limits.js";
import { compactLength, countKeys } from "./measure-json.js";
import { type Inserts, parseExactly } from "./parse-exactly.js";
import { deepestJson, scanJson } from "./scan-json.js";

/** The long text that a piece was cut from. */
interface Origin {
  readonly text: string;
  /** The position in that text of a position in the piece. */
  readonly placeOf: (position: number) => number;
  readonly inserts: Inserts;
}

export function refuseSyntax(text: string, message: string): never {
  // Older engines give only the position, which is of little use in a text of many lines.
  const position = Number(/at position (\d+)$/.exec(message)?.[1]);
  let [line, lineStart] = [1, 0];
  for (let at = text.indexOf("\n"); at >= 0 && at < position; at = text.indexOf("\n", at + 1)) {
    [line, lineStart] = [line + 1, at + 1];
  }
  const place = line > 1 ? ` (line ${line} column ${position - lineStart + 1})` : "";
  return fail("INVALID_JSON", `the text is not JSON: ${escapeInvisible(message)}${place}`);
}

/** Parses a text that is short enough to be held whole, with `JSON.parse` wherever that loses nothing. */
export function parsePiece(text: string, limits: ResolvedLimits, keepRepeats: boolean, origin?: Origin): unknown {
  const deepest = deepestJson(limits);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    scanJson(text, deepest);
    const { message } = error as Error;
    if (!origin) refuseSyntax(text, message);
    refuseSyntax(
      origin.text,
      message.replace(
        /(at position )(\d+)( \(.*\))?$/,
        (_, words, position) => words + origin.placeOf(Number(position)),
      ),
    );
  }
  if (!origin?.inserts.size) {
    if (compactLength(json, deepest) === text.length) return json;
    // A repeated key shows as a key that is missing.
    const { keys, hasLongNumber } = scanJson(text, deepest);
    if (!hasLongNumber && countKeys(json) === keys) return json;
  }
  json = undefined;
  return parseExactly(text, keepRepeats, origin?.inserts);
}
