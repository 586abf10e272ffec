// One request to the Gateway, with its retries and its time limit.

import { outcomeOf } from "../../codecs/outcome.js";
import { parseJson } from "../../renderers/json/parse-json.js";
import { describe, type ErrorContext, escapeInvisible, plural, SborError } from "../../src/error.js";
import { exceeded, type ResolvedLimits } from "../../src/limits.js";
import { apiMessage } from "../responses/json/api-json.js";
import type { Connection } from "./options.js";
import { race, throwIfAborted } from "./race.js";
import { readBody } from "./read-body.js";
import type { GatewayRequests, RequestPosition } from "./requests.js";

/** `onText` is shown the text of a good answer. */
export type Post = <Path extends keyof GatewayRequests>(
  path: Path,
  request: GatewayRequests[Path] & RequestPosition,
  onText?: (text: string) => void,
) => Promise<object>;

/** What came of sending a request once. Without a status, the Gateway was not reached. */
interface Exchange {
  status?: number;
  retryAfter?: string | null | undefined;
  /** `undefined` if it is too long, or broke off. */
  text?: string | undefined;
  /** What `fetch` threw, or the reading of the body. */
  thrown?: ErrorContext;
}

interface Failure {
  readonly isWorthRetrying: boolean;
  readonly what: string;
  readonly why?: string | undefined;
  readonly context?: ErrorContext;
}

const FIRST_WAIT = 250;
const LONGEST_WAIT = 30_000;

/** `Retry-After` is a number of seconds or a date, and a proxy may repeat it. A date that is past tells nothing. */
function waitBefore(retry: number, retryAfter: Exchange["retryAfter"]): number {
  const [, seconds, date = ""] = /^\s*(?:(\d*\.?\d+)\s*(?:,|$)|(.*?\d:\d[^,]*))/.exec(`${retryAfter}`) ?? [];
  const untilDate = Date.parse(date) - Date.now();
  const asked = seconds ? Number(seconds) * 1000 : untilDate > 0 ? untilDate : undefined;
  return Math.min(asked ?? FIRST_WAIT * 2 ** retry, LONGEST_WAIT);
}

/** Node's `fetch` says only "fetch failed", and keeps the reason in `cause`. */
function reasonOf(error: unknown): string {
  const { cause, message } = Object(error);
  const reason = [cause?.message, cause?.code, message, error].find((text) => text && typeof text === "string");
  return escapeInvisible(reason ?? describe(error));
}

async function exchange(connection: Connection, path: string, body: string, signal: AbortSignal): Promise<Exchange> {
  const { urlOf, fetch, headers, limits } = connection;
  const result: Exchange = {};
  try {
    // A redirect would take the caller's headers to a host that the caller never named.
    const response = await fetch(urlOf(path), { method: "POST", headers, body, signal, redirect: "manual" });
    result.status = response.status;
    result.retryAfter = response.headers?.get("retry-after");
    result.text = await readBody(response, limits);
  } catch (cause) {
    result.thrown = { cause };
  }
  return result;
}

function judge({ status, text, thrown }: Exchange, limits: ResolvedLimits): { json: object } | Failure {
  const broken = (what: string) => ({
    isWorthRetrying: true,
    what,
    why: thrown && reasonOf(thrown.cause),
    context: thrown,
  });
  if (status === undefined) return broken("the Gateway could not be reached");
  const { value, error } = outcomeOf(() => parseJson(text ?? exceeded("maxJsonLength", limits), limits));
  const json = typeof value === "object" && value !== null ? value : undefined;
  if (status < 200 || status >= 300) {
    // A browser shows a redirect as the status 0.
    const what = `the Gateway answered ${status < 400 ? "with a redirect, which is not followed" : status}`;
    const context = { cause: { status, body: json } };
    return { isWorthRetrying: status === 429 || status >= 500, what, why: apiMessage(json), context };
  }
  if (json) return { json };
  if (!thrown && error && error.code !== "INVALID_JSON") throw error;
  if (/^\s*(?:\{|$)/.test(text ?? "")) return broken("the answer was cut short or damaged");
  return { isWorthRetrying: false, what: "the answer is not JSON; is this the URL of a Gateway?" };
}

export function makePost(connection: Connection): Post {
  const { signals, timeout, retries, limits } = connection;
  return async (path, request, onText) => {
    const refusal = (reason: string, context?: ErrorContext) =>
      new SborError("GATEWAY_FAILED", `${path}: ${reason}`, context);
    const body = JSON.stringify(request);
    for (let retry = 0; ; retry++) {
      throwIfAborted(signals);
      const controller = new AbortController();
      const sending = exchange(connection, path, body, controller.signal);
      const answer = await race(sending, timeout, signals).finally(() => controller.abort());
      if (!answer) throw refusal(`the Gateway gave no answer within ${timeout} ms`, { setting: { name: "timeout" } });
      const verdict = judge(answer, limits);
      if ("json" in verdict) {
        onText?.(answer.text as string);
        return verdict.json;
      }
      const { isWorthRetrying, what, why, context } = verdict;
      const tries = retry > 0 ? ` after ${plural(retry + 1, "attempt")}` : "";
      if (!isWorthRetrying || retry === retries) throw refusal(`${what}${tries}${why ? `: ${why}` : ""}`, context);
      await race(undefined, waitBefore(retry, answer.retryAfter), signals);
    }
  };
}
