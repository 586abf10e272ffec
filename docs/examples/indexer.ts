// An indexer: from pages of the Gateway's /stream/transactions to rows in SQLite.
// Usage: indexer.ts [DATABASE [PAGE…]]. Without arguments, it reads the two pages beside it into memory.

import { readFileSync } from "node:fs";
import Database from "better-sqlite3";
import { toJsonString } from "sbor-ts";
import { readPackage, readResponse } from "sbor-ts/ledger";

const [file = ":memory:", ...given] = process.argv.slice(2);
const samples = ["docs/examples/transactions-page.json", "docs/examples/transactions-page-2.json"];
const dex = readPackage(readFileSync("docs/examples/dex-details.json", "utf8"));

// A state version and an index tell an event from every other, so a page that is read again adds nothing.
const db = new Database(file);
db.exec(`CREATE TABLE IF NOT EXISTS events (
  state_version INTEGER NOT NULL,
  event_index INTEGER NOT NULL,
  transaction_id TEXT,
  emitter TEXT NOT NULL,
  name TEXT NOT NULL,
  data TEXT NOT NULL,
  PRIMARY KEY (state_version, event_index)
)`);
const insert = db.prepare("INSERT INTO events VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING");

// A page is stored whole or not at all: an event that cannot be read throws, and rolls its page back.
const storePage = db.transaction((page: string) => {
  let added = 0;
  for (const { event, payload } of readResponse(page, { roles: ["event"], schemas: [dex], network: "stokenet" })) {
    // A transaction that failed still has the events of its fee.
    if (event?.status !== "CommittedSuccess") continue;
    const { stateVersion, index, transactionId = null, emitter, name } = event;
    const data = toJsonString(payload, { mode: "plain" });
    added += insert.run(stateVersion, index, transactionId, emitter, name, data).changes;
  }
  return added;
});

for (const path of given.length > 0 ? given : samples) {
  console.log(`${path}: ${storePage(readFileSync(path, "utf8"))} new`);
}

// Any component can emit an event of any name, so a query names the emitter too.
const POOL = "component_tdx_2_1cp2hdt06thtx2zk9je7h4rdk749t2dkd0g73vpg2y4tfm7ndzup7cv";
const swaps = "SELECT state_version, data ->> 'amount_out' AS amount_out FROM events WHERE emitter = ? AND name = ?";
console.table(db.prepare(swaps).all(POOL, "SwapEvent"));
db.close();
