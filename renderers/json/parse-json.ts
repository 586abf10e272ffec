import { expected } from "../../src/error.js";
import { exceeded, resolveLimits } from "../../src/limits.js";
import { parseLong } from "./text/parse-long.js";
import { parsePiece } from "./text/parse-piece.js";

/** A text of up to this length is parsed whole, which takes up to 100 bytes for each character. */
const LONGEST_WHOLE = 2_500_000;

/**
 * Parses JSON within the limits, and loses nothing. A long integer becomes a `bigint` where it is not safe,
 * and a long fraction a `LongFraction`; `entriesOf` gives an object's keys in the order of the text.
 * A repeated key is refused, unless the caller will look for repeats with `entriesOf`.
 *
 * The large lists and objects of a long text are views, which take little memory as long as the caller keeps only
 * what it makes of their content. They cannot be changed, and a part that is read twice may be an equal copy.
 */
export function parseJson(text: string, limits = resolveLimits(undefined), { keepRepeats = false } = {}): unknown {
  if (typeof text !== "string") expected("INVALID_INPUT", "JSON text", text);
  if (text.length > limits.maxJsonLength) exceeded("maxJsonLength", limits);
  return (text.length > LONGEST_WHOLE ? parseLong : parsePiece)(text, limits, keepRepeats);
}
