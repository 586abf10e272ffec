// In a file of events, most lines of Programmatic JSON differ from an earlier one only in the text of their values.
// Matching such a line against that one takes a fifth of the time that parsing it does.

import { entriesOf, isObject, type JsonObject } from "../../../renderers/json/objects.js";
import { parseJson } from "../../../renderers/json/parse-json.js";
import type { ResolvedLimits } from "../../../src/limits.js";

/** A line that was parsed, with a gap for each string that stands under the key `value`. */
interface Template {
  readonly pattern: RegExp;
  readonly json: unknown;
  /** The objects that have those strings, in the order of the text. */
  readonly holders: JsonObject[];
}

const MAX_TEMPLATES = 16;
const LONGEST_TEMPLATE = 4000;
/** By how many the lines that match no template may outnumber the others, before matching is given up. */
const PATIENCE = 100;

function holdersIn(json: unknown): JsonObject[] {
  if (!isObject(json)) return Array.isArray(json) ? json.flatMap(holdersIn) : [];
  return entriesOf(json).flatMap(([key, item]) =>
    key === "value" && typeof item === "string" ? [json] : holdersIn(item),
  );
}

/** The line must have no escape, so that every quote in it starts or ends a string. */
function templateOf(line: string, json: unknown): Template {
  const pieces = line.split(/(?<="value"\s*:\s*")[^"]*/).map((piece) => piece.replace(/[$()*+.?[\]^{|}]/g, "\\$&"));
  return { pattern: new RegExp(`^${pieces.join('([^"\\\\\\0-\\x1f]*)')}$`), json, holders: holdersIn(json) };
}

/** Gives a `parseJson` for the lines of one file. Its result holds only until it is called again. */
export function makeLineParser(limits: ResolvedLimits): (line: string) => unknown {
  const templates: Template[] = [];
  let patience = PATIENCE;
  return (line) => {
    if (patience === 0 || line.length > Math.min(LONGEST_TEMPLATE, limits.maxJsonLength))
      return parseJson(line, limits);
    for (const { pattern, json, holders } of templates) {
      const match = pattern.exec(line);
      if (!match) continue;
      for (let i = 0; i < holders.length; i++) holders[i].value = match[i + 1];
      patience++;
      return json;
    }
    patience--;
    const json = parseJson(line, limits);
    if (templates.length < MAX_TEMPLATES && !line.includes("\\")) templates.push(templateOf(line, json));
    return json;
  };
}
