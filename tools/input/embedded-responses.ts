// Responses that other JSON holds as text: a browser's HAR file, a proxy's log, `{"body":"{\"items\":…}"}`.

import { outcomeOf } from "../../codecs/outcome.js";
import { placeOf, walkJson } from "../../ledger/responses/json/json-path.js";
import { openResponse } from "../../ledger/responses/open-response.js";
import { isObject } from "../../renderers/json/objects.js";
import { parseJson } from "../../renderers/json/parse-json.js";
import { listView } from "../../renderers/json/text/views.js";
import { fail, formatStep } from "../../src/error.js";
import type { ResolvedLimits } from "../../src/limits.js";
import { readDigits } from "./notations/digits.js";
import { decodeText } from "./text.js";

/** A HAR file also has all else that its page loaded, which is left alone. */
const SIGN_OF_SBOR = /"(?:\w+_)?hex"|"programmatic_json"|"kind": *"[A-Z]/;
const BASE64_OF_JSON = /^(?:e[wy]|W[w3])/;

function bodyIn(text: string, limits: ResolvedLimits): string | undefined {
  const body = BASE64_OF_JSON.test(text) ? outcomeOf(() => decodeText(readDigits(text, "base64", limits))).value : text;
  return typeof body === "string" && /^\s*[[{]/.test(body) && SIGN_OF_SBOR.test(body) ? body : undefined;
}

/** Strings in a real response come from strangers, as a transaction's message does, and must not pass for its values. */
function standsForItself(json: unknown, limits: ResolvedLimits): boolean {
  const { value: verdict } = outcomeOf(() => {
    const { isResponse, walk } = openResponse(json, { limits });
    const [first] = walk();
    return isResponse || first !== undefined;
  });
  return verdict === true;
}

/** Parses JSON. If it has no value of its own, the responses in its strings are parsed too, each in its place. */
export function parseWithResponses(text: string, limits: ResolvedLimits): { json: unknown; warning?: string } {
  const outer = parseJson(text, limits);
  if (!/\\"|base64/i.test(text) || standsForItself(outer, limits)) return { json: outer };

  let hasResponse = false;
  const faults = new Set<string>();
  // A list's items are parsed when they are read, so that a long file's responses are not all held at once.
  const opened = (json: unknown, path: string): unknown => {
    if (Array.isArray(json)) return listView(json.length, (index) => opened(json[index], path + formatStep(index)));
    if (isObject(json)) {
      const member = (key: string) => (key === "request" ? json[key] : opened(json[key], path + formatStep(key)));
      return Object.fromEntries(Object.keys(json).map((key) => [key, member(key)]));
    }
    const body = typeof json === "string" && bodyIn(json, limits);
    const { value: parsed, error } = outcomeOf(() => (body ? parseJson(body, limits) : json));
    if (!error) {
      hasResponse ||= Boolean(body);
      return parsed;
    }
    if (faults.size < 5) faults.add(`the response at ${path} cannot be read: ${error.message}`);
    return json;
  };
  const json = opened(outer, "$");
  for (const _ of walkJson(placeOf(json), () => true));
  const warning = [...faults].join("; ");
  if (warning) return hasResponse ? { json, warning } : fail("INVALID_JSON", warning);
  return { json: hasResponse ? json : outer };
}
