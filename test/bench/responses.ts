// Whole responses, against `JSON.parse` of their text. Each call reads the payload of every event.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { readPackage, readResponse } from "sbor-ts/ledger";
import { duration, printTable } from "./report.js";
import { race } from "./timing.js";

const data = process.env.SBOR_TEST_DATA;
const saved = (path) => readFileSync(`${data}/corpus/${path}.json`, "utf8");

/** A page of `/stream/transactions` with a copy of one transaction at each of 100 state versions. */
function pageOf({ ledger_state, transaction }, trim = (item) => item) {
  const item = (_, i) => trim({ ...transaction, state_version: transaction.state_version + i });
  return JSON.stringify({ ledger_state, items: Array.from({ length: 100 }, item) });
}

/** As an indexer asks for it, with no opt-in but `receipt_events`. */
function eventsAlone({ raw_hex, manifest_instructions, balance_changes, affected_global_entities, receipt, ...rest }) {
  return { ...rest, receipt: { status: receipt.status, events: receipt.events } };
}

function readEvents(response, options?) {
  let count = 0;
  for (const { event, payload } of readResponse(response, options)) if (event && payload.value.kind) count++;
  return count;
}

export function printResponses(filter = "") {
  if (!data) return console.log("\nThe part on responses needs SBOR_TEST_DATA.");
  const indented = saved("responses/committed_details__ociswap");
  const swap = JSON.parse(indented);
  const schemas = ["account", "resource", "pool"].map((name) => readPackage(saved(`ledger/${name}`)));
  const responses = [
    ["a mainnet swap", JSON.stringify(swap), 1],
    ["the same, indented", indented, 1],
    ["a page of 100 such swaps", pageOf(swap), 100],
    ["that page with events alone", pageOf(swap, eventsAlone), 100],
  ] as const;
  const rows = responses
    .filter(([title]) => title.includes(filter))
    .map(([title, text, transactions]) => {
      const json = JSON.parse(text);
      assert.equal(readEvents(text, { schemas }), transactions * swap.transaction.receipt.events.length);
      const [parsing, ...ours] = race([
        // The benchmark walks what a job returns, which would be counted against `JSON.parse`.
        { inputs: [text], run: (input) => JSON.parse(input).ledger_state.epoch },
        { inputs: [json], run: readEvents },
        { inputs: [text], run: readEvents },
        { inputs: [text], run: (input) => readEvents(input, { roles: ["event"] }) },
        { inputs: [json], run: (input) => readEvents(input, { schemas }) },
        { inputs: [text], run: (input) => readEvents(input, { schemas }) },
      ]);
      const size = `${Math.round(text.length / 1000)} kB`;
      return [title, size, duration(parsing), ...ours.map((time) => (time / parsing).toFixed(1))];
    });
  const jobs = ["parsed", "text", "text, with `roles`", "parsed, with schemas", "text, with schemas"];
  printTable("`readResponse`, in times `JSON.parse`", ["response", "size", "`JSON.parse`", ...jobs], rows);
}
