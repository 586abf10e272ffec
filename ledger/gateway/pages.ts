// Reads that take several requests: at one ledger state, in pages, or in batches.

import { weighJson } from "../../renderers/json/text/weigh-json.js";
import { fail, quote } from "../../src/error.js";
import { type ResolvedLimits, resolveLimits } from "../../src/limits.js";
import { jsonAt, textAt } from "../responses/json/json-path.js";
import type { Post } from "./post.js";
import type { LedgerSelector, PagedRequests } from "./requests.js";

/** Sends the first request at `at`, or else at the tip, and every later one at the state that was answered. */
export function atOneState(post: Post, at: LedgerSelector | undefined): Post {
  let at_ledger_state = at;
  return async (path, request, onText) => {
    if (request.cursor && !at_ledger_state?.state_version) {
      fail("GATEWAY_FAILED", "the answer has further pages, but no ledger state");
    }
    const answer = await post(path, { ...request, at_ledger_state }, onText);
    const state_version = jsonAt(answer, "ledger_state", "state_version");
    if (typeof state_version === "number" && !at_ledger_state?.state_version) at_ledger_state = { state_version };
    return answer;
  };
}

/** At 100 items a page, far more than any entity has. */
const MOST_PAGES = 1000;

/** For a read that holds all its pages at once. It refuses pages that would fill the memory, or never end. */
export function heldWhole(post: Post, limits: ResolvedLimits): Post {
  const mostBytes = Math.max(limits.maxJsonLength, resolveLimits(undefined).maxJsonLength);
  let [pages, bytes] = [0, 0];
  const hold = (text: string) => {
    bytes += weighJson(text, mostBytes);
    if (++pages > MOST_PAGES) fail("GATEWAY_FAILED", "the Gateway's pages do not end");
    if (bytes > mostBytes) {
      const reason = `the Gateway's pages would take more than ${mostBytes} bytes of memory`;
      fail("GATEWAY_FAILED", reason, undefined, { name: "maxJsonLength" });
    }
  };
  return (path, request) => post(path, request, request.cursor ? hold : undefined);
}

export function listIn(answer: unknown, key: string, path: string): unknown[] {
  const list = jsonAt(answer, key);
  return Array.isArray(list) ? list : fail("GATEWAY_FAILED", `${path}: the answer has no ${key}`);
}

/** A cache that goes by the URL alone gives every POST the same answer. */
export function refuseOtherSubject(asked: string, subject: string | undefined): never {
  return fail(
    "GATEWAY_FAILED",
    `the Gateway's answer is not about ${asked}${subject ? `, but ${quote(subject)}` : ""}`,
  );
}

/**
 * The pages of a list, from its start or from a cursor, each fetched when it is asked for. Only a missing cursor ends
 * the list: a page may be short or empty and still have one.
 */
export async function* pagesOf<Path extends keyof PagedRequests>(
  post: Post,
  path: Path,
  request: PagedRequests[Path],
  from?: string,
): AsyncGenerator<object> {
  // The Gateway ignores a cursor that it does not understand, and starts again.
  const seen = new Set<string | undefined>();
  let cursor = from;
  do {
    seen.add(cursor);
    const page = await post<keyof PagedRequests>(path, { ...request, cursor });
    cursor = textAt(jsonAt(page, "non_fungible_ids") ?? page, "next_cursor");
    if (cursor && seen.has(cursor)) fail("GATEWAY_FAILED", "the Gateway's pages do not end");
    yield page;
  } while (cursor);
}

/**
 * Asks for any number of keys, `size` at a time, and gives what was found by key, in the order asked. The Gateway
 * answers in any order, and leaves out what it does not have. `fetchBatch` gives each item with its key.
 */
export async function inBatches<Item>(
  keys: Iterable<string>,
  size: number,
  fetchBatch: (batch: string[]) => Promise<(readonly [key: string | undefined, item: Item])[]>,
): Promise<Map<string, Item>> {
  const wanted = [...new Set(keys)];
  const found = new Map<string, Item>();
  for (let i = 0; i < wanted.length; i += size) {
    const batch = wanted.slice(i, i + size);
    const answers = new Map(await fetchBatch(batch));
    for (const key of answers.keys()) if (!batch.includes(key as string)) refuseOtherSubject(batch[0], key);
    for (const key of batch) if (answers.has(key)) found.set(key, answers.get(key) as Item);
  }
  return found;
}
