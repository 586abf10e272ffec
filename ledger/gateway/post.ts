// One request to the Gateway, with its retries and its time limit.

import { parseJson } from "../../renderers/json/parse-json.js";
import { describe, escapeInvisible, plural, SborError, type Setting } from "../../src/error.js";
import { exceeded } from "../../src/limits.js";
import { attempt } from "../responses/attempt.js";
import { apiMessage } from "../responses/json/api-json.js";
import type { Connection } from "./options.js";
import { readBody } from "./read-body.js";
import type { GatewayRequests } from "./requests.js";

export type Post = <Path extends keyof GatewayRequests>(path: Path, body: GatewayRequests[Path]) => Promise<object>;

interface Answer {
  readonly status: number;
  /** `undefined` if it is too long. */
  readonly text: string | undefined;
  readonly retryAfter: string | null | undefined;
}

const FIRST_WAIT = 250;
const LONGEST_WAIT = 30_000;

/** `Retry-After` is a number of seconds, or a date. */
function waitBefore(retry: number, retryAfter: Answer["retryAfter"]): number {
  const asked = /^\d+$/.test(`${retryAfter}`) ? Number(retryAfter) * 1000 : Date.parse(`${retryAfter}`) - Date.now();
  return Math.max(0, Math.min(Number.isNaN(asked) ? FIRST_WAIT * 2 ** retry : asked, LONGEST_WAIT));
}

/** React Native's signals have no reason. */
function abortReason(signal: AbortSignal | undefined): unknown {
  return signal?.reason ?? new SborError("GATEWAY_FAILED", "the request was aborted");
}

/** Settles as `work` does, unless the signal or the timer comes first: a caller's `fetch` may heed neither. */
function race<T>(work: Promise<T> | undefined, delay: number, signal: AbortSignal | undefined) {
  return new Promise<T | undefined>((resolve, reject) => {
    const settle =
      <Outcome>(how: (outcome: Outcome) => void) =>
      (outcome: Outcome) => {
        clearTimeout(timer);
        signal?.removeEventListener("abort", abort);
        how(outcome);
      };
    const abort = () => settle(reject)(abortReason(signal));
    const timer = setTimeout(() => settle(resolve)(undefined), delay);
    signal?.addEventListener("abort", abort);
    work?.then(settle(resolve), settle(reject));
    if (signal?.aborted) abort();
  });
}

/** Node's `fetch` says only "fetch failed", and keeps the reason in `cause`. */
function reasonOf(error: unknown): string {
  const { cause, message } = Object(error);
  const reason = [cause?.message, cause?.code, message, error].find((text) => text && typeof text === "string");
  return escapeInvisible(reason ?? describe(error));
}

export function makePost({ urlOf, fetch, headers, signal, timeout, retries, limits }: Connection): Post {
  return async (path, request) => {
    const refusal = (reason: string, cause?: unknown, setting?: Setting) =>
      new SborError("GATEWAY_FAILED", `${path}: ${reason}`, { setting, ...(cause === undefined ? {} : { cause }) });
    const exchange = async (ownSignal: AbortSignal): Promise<Answer> => {
      try {
        // A redirect would take the caller's headers to a host that the caller never named.
        const init = {
          method: "POST",
          headers,
          body: JSON.stringify(request),
          signal: ownSignal,
          redirect: "manual",
        } as const;
        const response = await fetch(urlOf(path), init);
        return {
          status: response.status,
          text: await readBody(response, limits),
          retryAfter: response.headers?.get("retry-after"),
        };
      } catch (error) {
        throw refusal(`the Gateway could not be reached: ${reasonOf(error)}`, error);
      }
    };

    for (let retry = 0; ; retry++) {
      if (signal?.aborted) throw abortReason(signal);
      const controller = new AbortController();
      const answer = await race(exchange(controller.signal), timeout, signal).finally(() => controller.abort());
      if (!answer) throw refusal(`the Gateway gave no answer within ${timeout} ms`, undefined, { name: "timeout" });
      const { status, text, retryAfter } = answer;
      if ((status === 429 || status >= 500) && retry < retries) {
        await race(undefined, waitBefore(retry, retryAfter), signal);
        continue;
      }
      const json = attempt(() => parseJson(text ?? exceeded("maxJsonLength", limits), limits));
      const isJson = typeof json === "object" && json !== null && !(json instanceof SborError);
      if (status >= 200 && status < 300) {
        if (isJson) return json;
        if (json instanceof SborError && json.code !== "INVALID_JSON") throw json;
        throw refusal("the answer is not JSON; is this the URL of a Gateway?");
      }
      // A browser shows a redirect as the status 0.
      const what = status < 400 ? "with a redirect, which is not followed" : status;
      const message = isJson ? apiMessage(json) : undefined;
      const tries = retry > 0 ? ` after ${plural(retry + 1, "attempt")}` : "";
      throw refusal(`the Gateway answered ${what}${tries}${message ? `: ${message}` : ""}`, {
        status,
        body: isJson ? json : undefined,
      });
    }
  };
}
