import { fail } from "../../src/error.js";
import { jsonAt, textAt } from "../responses/json/json-path.js";
import type { PageRequest } from "./requests.js";

/** At 100 items a page, far more than any entity has. */
const MOST_PAGES = 1000;

/**
 * Fetches the pages of a list after its first, which came in `response`, all at that response's ledger state.
 * `take` gets each page, and says whether more are wanted.
 */
export async function followPages(
  response: object,
  firstPage: unknown,
  fetchPage: (request: PageRequest) => Promise<object>,
  take: (page: object) => boolean,
): Promise<void> {
  const state_version = jsonAt(response, "ledger_state", "state_version");
  const seen = new Set<string>();
  for (let cursor = textAt(firstPage, "next_cursor"); cursor; ) {
    if (typeof state_version !== "number") fail("GATEWAY_FAILED", "the answer has further pages, but no ledger state");
    if (seen.has(cursor) || seen.add(cursor).size > MOST_PAGES)
      fail("GATEWAY_FAILED", "the Gateway's pages do not end");
    const page = await fetchPage({ cursor, at_ledger_state: { state_version } });
    cursor = take(page) ? textAt(page, "next_cursor") : undefined;
  }
}
