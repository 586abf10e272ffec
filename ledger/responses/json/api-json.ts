import { isObject } from "../../../renderers/json/objects.js";
import { parseJson } from "../../../renderers/json/parse-json.js";
import { isBytes } from "../../../src/bytes/hex.js";
import { escapeInvisible, expected, fail } from "../../../src/error.js";
import type { ResolvedLimits } from "../../../src/limits.js";
import { jsonAt, textAt } from "./json-path.js";

const LONGEST_MESSAGE = 500;
const errorKeys = ["message", "code", "details", "trace_id", "error_type"];

/** What either API says in the body of a refusal, made safe to print. */
export function apiMessage(json: unknown): string | undefined {
  const message = textAt(json, "message");
  if (message === undefined) return undefined;
  const invalid = jsonAt(json, "details", "validation_errors", 0);
  const cause = invalid
    ? `${textAt(invalid, "path")}: ${textAt(invalid, "errors", 0)}`
    : textAt(json, "details", "type");
  const whole = cause ? `${message} (${cause})` : message;
  return escapeInvisible(whole.length > LONGEST_MESSAGE ? `${whole.slice(0, LONGEST_MESSAGE)}…` : whole);
}

/** An error's body is easily saved in place of the response that was wanted. */
export function refuseApiError(json: unknown): void {
  const isError = isObject(json) && Object.keys(json).every((key) => errorKeys.includes(key));
  const message = isError ? apiMessage(json) : undefined;
  if (message !== undefined) fail("GATEWAY_FAILED", `this is an error from the API: ${message}`);
}

/** The walk would find nothing in these, and they would pass for empty responses. */
function refuseUnread(response: unknown): void {
  if (isBytes(response)) fail("INVALID_INPUT", "expected a response's JSON, found bytes; read the file as UTF-8 text");
  if (typeof Object(response).then === "function" || typeof Object(response).json === "function")
    fail("INVALID_INPUT", "expected a response's JSON, found a promise or a Response; await its json()");
}

/** A response as a caller holds it, parsed or still text, or a list of such. */
export function responseJson(response: unknown, limits: ResolvedLimits): object {
  refuseUnread(response);
  if (Array.isArray(response)) {
    return response.map((page) => {
      refuseUnread(page);
      // Any other string may be hex that `path` names.
      const json = typeof page === "string" && /^\s*[{[]/.test(page) ? parseJson(page, limits) : page;
      refuseApiError(json);
      return json;
    });
  }
  const json = typeof response === "string" ? parseJson(response, limits) : response;
  if (typeof json === "object" && json !== null) return json;
  return expected("INVALID_INPUT", "a response's JSON, parsed or as text", json);
}
