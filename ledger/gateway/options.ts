// A client's options are all checked when it is made. A URL or a header may hold a key, so no message repeats one.

import { isObject } from "../../renderers/json/objects.js";
import { expected, fail, quote } from "../../src/error.js";
import { type LimitOptions, optionsOf, type ResolvedLimits, resolveLimits } from "../../src/limits.js";
import type { LedgerSelector } from "./requests.js";

/** As much of `fetch` as is used. The standard one fits. */
export type GatewayFetch = (
  url: string,
  init: { method: "POST"; headers: Record<string, string>; body: string; signal: AbortSignal; redirect: "manual" },
) => Promise<Pick<Response, "status" | "text"> & { headers?: Pick<Response["headers"], "get">; body?: unknown }>;

/** Options of `connectGateway`. */
export interface GatewayOptions extends LimitOptions {
  /** Default: the global `fetch`. */
  fetch?: GatewayFetch | undefined;
  /** Sent with every request, such as a key or `RDX-App-Name`: an object, or pairs such as a `Headers`. */
  headers?: Readonly<Record<string, string | undefined>> | Iterable<readonly [string, string]> | undefined;
  /** Stops the requests and the waits between them. A call then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** Milliseconds that one request may take, with its body. Default: 30,000. */
  timeout?: number | undefined;
  /** How often a request is sent again after a 429, a 5xx or a broken connection, up to 10. Default: 3. */
  retries?: number | undefined;
}

/** Options of a Gateway's methods. */
export interface GatewayCallOptions<OptIns = never> {
  /** The moment to read the ledger at: a state version, a time, or an epoch with maybe a round. Default: the tip. */
  at?: number | Date | { state_version: number } | { epoch: number; round?: number | undefined } | undefined;
  /** The endpoint's `opt_ins`, under the Gateway's own names. */
  optIns?: OptIns | undefined;
}

/** Options of a read of a component's state, a store or NFTs. */
export type AtOptions = Pick<GatewayCallOptions, "at">;

export interface Connection {
  readonly urlOf: (path: string) => string;
  readonly fetch: GatewayFetch;
  readonly headers: Record<string, string>;
  /** Any one of them stops the requests. */
  readonly signals: readonly AbortSignal[];
  readonly timeout: number;
  readonly retries: number;
  readonly limits: ResolvedLimits;
}

/** Timers take no more. */
export const LONGEST_TIMEOUT = 0x7fff_ffff;

export function countOf(name: string, value: number, least: number, most = Number.MAX_SAFE_INTEGER): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  return expected("INVALID_OPTION", `${name} from ${least} to ${most}`, value);
}

function urlMaker(url: string | URL): Connection["urlOf"] {
  const text = typeof url === "string" ? url : Object(url).href;
  const [, origin, prefix, query = ""] = /^(https?:\/\/[^\s/?#@]+)(\/[^\s?#]*|)(\?[^\s#]*)?$/i.exec(text) ?? [];
  if (!origin) fail("INVALID_OPTION", "expected a Gateway's URL, starting with http:// or https:// and with no user");
  return (path) => origin + prefix.replace(/\/$/, "") + path + query;
}

function headersOf(given: GatewayOptions["headers"]): Connection["headers"] {
  const own = optionsOf(given);
  const pairs = Symbol.iterator in own ? Array.from(own as Iterable<unknown>) : Object.entries(own);
  const headers: Connection["headers"] = { "content-type": "application/json", accept: "application/json" };
  for (const pair of pairs) {
    const [name, value] = Array.isArray(pair) ? pair : [];
    if (typeof name !== "string" || !/^[\w!#$%&'*+.^`|~-]+$/.test(name))
      fail("INVALID_OPTION", "expected headers as names and values, with no space or colon in a name");
    if (value === undefined) continue;
    // A key that was read from a file ends in a line feed, which `fetch` too would take off.
    if (typeof value !== "string" || !/^[\t -~\x80-\xff]*$/.test(value.trim()))
      fail("INVALID_OPTION", `expected one line of Latin-1 text as the header ${quote(name)}`);
    // Of two spellings of one header, `fetch` would send both.
    headers[name.toLowerCase()] = value.trim();
  }
  return headers;
}

export function signalsOf(signal: AbortSignal | undefined): AbortSignal[] {
  if (signal == null) return [];
  if (typeof signal.addEventListener === "function") return [signal];
  return expected("INVALID_OPTION", "signal: an AbortSignal, such as a controller's signal", signal);
}

export function connectionOf(url: string | URL, options: GatewayOptions | undefined): Connection {
  const urlOf = urlMaker(url);
  const { fetch = globalThis.fetch, signal, ...given } = optionsOf(options);
  if (typeof fetch !== "function") expected("INVALID_OPTION", "fetch: a function", fetch);
  return {
    urlOf,
    fetch,
    headers: headersOf(given.headers),
    signals: signalsOf(signal),
    timeout: countOf("timeout", given.timeout ?? 30_000, 1, LONGEST_TIMEOUT),
    retries: countOf("retries", given.retries ?? 3, 0, 10),
    limits: resolveLimits(given.limits),
  };
}

function selectorOf(at: unknown): LedgerSelector | undefined {
  if (at == null) return undefined;
  if (at instanceof Date && !Number.isNaN(at.getTime())) return { timestamp: at.toISOString() };
  const { state_version, epoch, round } = (typeof at === "object" ? at : { state_version: at }) as LedgerSelector;
  if (state_version != null) return { state_version: countOf("a state version", state_version, 1) };
  if (epoch == null) expected("INVALID_OPTION", "at: a state version, a valid Date, or an epoch and a round", at);
  return { epoch: countOf("an epoch", epoch, 1), ...(round != null && { round: countOf("a round", round, 1) }) };
}

/** Takes a method's arguments after the first. As a callback of `map`, it gets an index and a list there. */
export function callOptionsOf<OptIns extends object>([options, list]: unknown[]) {
  const { at, optIns } = optionsOf(Array.isArray(list) ? undefined : (options as GatewayCallOptions<OptIns>));
  if (optIns != null && !isObject(optIns))
    expected("INVALID_OPTION", "optIns: an object, such as { raw_hex: true }", optIns);
  return { at: selectorOf(at), optIns: optIns ?? undefined };
}
