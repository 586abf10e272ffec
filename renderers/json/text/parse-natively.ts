import { escapeInvisible, fail } from "../../../src/error.js";
import type { ResolvedLimits } from "../../../src/limits.js";
import { countColons, countKeys } from "./measure-json.js";
import { deepestJson, scanJson } from "./scan-json.js";

/** The long text that a piece was cut from. */
interface PieceOrigin {
  readonly text: string;
  /** The position in that text of a position in the piece. */
  readonly placeOf: (position: number) => number;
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

/** `JSON.parse`, with refusals of ours. */
function parseNatively(text: string, limits: ResolvedLimits, origin?: PieceOrigin): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    scanJson(text, deepestJson(limits));
    const { message } = error as Error;
    if (!origin) refuseSyntax(text, message);
    const placed = (_: string, words: string, position: string) => words + origin.placeOf(Number(position));
    return refuseSyntax(origin.text, message.replace(/(at position )(\d+)( \(.*\))?$/, placed));
  }
}

/** What `JSON.parse` gives, or `undefined` if that has lost a digit, an order or a repeated key. */
export function parseIfLossless(text: string, limits: ResolvedLimits, origin?: PieceOrigin): unknown {
  const deepest = deepestJson(limits);
  const json = parseNatively(text, limits, origin);
  // A repeated key shows as a key that is missing.
  const count = countKeys(json, deepest, false);
  if (count >= 0 && count === countColons(text)) return json;
  const { keys, hasLongNumber } = scanJson(text, deepest);
  return !hasLongNumber && countKeys(json, deepest, true) === keys ? json : undefined;
}
