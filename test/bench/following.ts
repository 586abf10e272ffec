// Following 100,000 events, against `JSON.parse` of their pages. A stand-in for `fetch` gives each page's bytes as a
// `Response`, so the time is the client's own: it has the decoding of UTF-8, and no network.

import assert from "node:assert/strict";
import { connectComponent, connectGateway } from "sbor-ts/ledger";
import { blueprints } from "../../docs/examples/generated/lender.js";
import { componentItem, eventItem, LENDER, LoanEvent, PACKAGE } from "../ledger/client/sample-lender.js";
import { addressOf } from "../ledger/sample-ledger.js";
import { duration, printTable } from "./report.js";
import { median } from "./timing.js";

const EVENTS = 100_000;
const ROUNDS = 5;
const ledger_state = { network: "stokenet", state_version: EVENTS + 1 };

/** Pages of 100 transactions, each with `own` events of the component and `others` of its vault. */
function pagesWith(own, others) {
  const vault = { entity: addressOf(0x58, 1), global_emitter: LENDER, blueprint: "FungibleVault" };
  const transaction = (n) => ({
    transaction_status: "CommittedSuccess",
    state_version: n + 1,
    round_timestamp: new Date(n * 1000).toISOString(),
    intent_hash: `txid_tdx_2_1${`${n}`.padStart(58, "q")}`,
    receipt: {
      status: "CommittedSuccess",
      detailed_events: Array.from({ length: own + others }, (_, i) =>
        eventItem(LoanEvent, { id: `#${n * own + i}#`, amount: `${n}.${i}25` }, i < own ? {} : vault),
      ),
    },
  });
  const count = EVENTS / own / 100;
  return Array.from({ length: count }, (_, page) => {
    const items = Array.from({ length: 100 }, (_, i) => transaction(page * 100 + i));
    const next_cursor = page + 1 < count ? `${page + 1}` : undefined;
    return Buffer.from(JSON.stringify({ ledger_state, next_cursor, items }));
  });
}

async function follow(pages, onEvent?) {
  const details = JSON.stringify({ ledger_state, items: [componentItem(LENDER, PACKAGE)] });
  const fetch = async (url, { body }) =>
    new Response(url.endsWith("details") ? details : pages[JSON.parse(body).cursor ?? 0]);
  const lender = connectComponent(connectGateway("http://127.0.0.1", { fetch }), blueprints.Lender, LENDER);
  const start = performance.now();
  let count = 0;
  for await (const { value } of lender.events({ follow: true })) {
    if (value.id) onEvent?.(count);
    if (++count === EVENTS) break;
  }
  return performance.now() - start;
}

/** Only `JSON.parse` is timed, and not the making of its text. */
function parse(pages) {
  let time = 0;
  for (const page of pages) {
    const text = page.toString();
    const start = performance.now();
    assert.equal(JSON.parse(text).items.length, 100);
    time += performance.now() - start;
  }
  return time;
}

export async function printFollowing() {
  const rows = [];
  for (const [own, others] of [
    [1, 0],
    [10, 0],
    [2, 4],
  ]) {
    const pages = pagesWith(own, others);
    const [parsing, ratios, heaps] = [[], [], []];
    await follow(pages, (count) => {
      if (count !== EVENTS / 10 && count !== EVENTS - 1) return;
      globalThis.gc();
      heaps.push(`${(process.memoryUsage().heapUsed / 1e6).toFixed(1)} MB`);
    });
    for (let round = 0; round < ROUNDS; round++) {
      parsing.push(parse(pages));
      ratios.push((await follow(pages)) / parsing[round]);
    }
    const size = `${Math.round(pages.reduce((sum, page) => sum + page.length, 0) / 1e6)} MB`;
    rows.push([
      `${own} of ${own + others}`,
      size,
      duration(median(parsing) * 1000),
      median(ratios).toFixed(1),
      ...heaps,
    ]);
  }
  const header = ["own events in a transaction", "pages", "`JSON.parse`", "`events`, in times that"];
  printTable("Following 100,000 events", [...header, "heap at event 10,000", "heap at the last"], rows);
}
