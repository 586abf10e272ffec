import { expected } from "../../src/error.js";
import { exceeded, resolveLimits } from "../../src/limits.js";
import { parseExactly } from "./text/parse-exactly.js";
import { parseLong } from "./text/parse-long.js";
import { parseIfLossless } from "./text/parse-natively.js";
import { weighJson } from "./text/weigh-json.js";

/** The most memory that a text which is parsed whole may take: half of the heap that the limits stand for. */
const MOST_PARSED_BYTES = 250_000_000;
/** No text takes more than 100 bytes for each character, so one of this length need not be weighed. */
const LONGEST_UNWEIGHED = MOST_PARSED_BYTES / 100;
/** What the exact parser makes takes up to this many times the weight of a text. */
const EXACT_PARSER_FACTOR = 3;

/**
 * Parses JSON within the limits, and loses nothing. A long integer becomes a `bigint` where it is not safe,
 * and a long fraction a `LongFraction`; `entriesOf` gives an object's keys in the order of the text.
 * A repeated key is refused, unless the caller will look for repeats with `entriesOf`.
 *
 * If the whole would not fit the heap, its large lists and objects are views, which take little memory as long as the
 * caller keeps only what it makes of their content. They cannot be changed, and a part that is read twice may be an
 * equal copy.
 */
export function parseJson(text: string, limits = resolveLimits(undefined), { keepRepeats = false } = {}): unknown {
  if (typeof text !== "string") expected("INVALID_INPUT", "JSON text", text);
  if (text.length > limits.maxJsonLength) exceeded("maxJsonLength", limits);
  const bytes = text.length > LONGEST_UNWEIGHED ? weighJson(text, MOST_PARSED_BYTES) : 0;
  const json = bytes <= MOST_PARSED_BYTES ? parseIfLossless(text, limits) : undefined;
  if (json !== undefined) return json;
  const fits = EXACT_PARSER_FACTOR * bytes <= MOST_PARSED_BYTES;
  return fits ? parseExactly(text, keepRepeats) : parseLong(text, limits, keepRepeats);
}
