// An indexer: from a page of the Gateway's /stream/transactions to typed rows.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { compareTypes, type Infer, s } from "sbor-ts";
import { readNativeEvent, readPackage, readResponse } from "sbor-ts/ledger";

const saved = (name: string) => JSON.parse(readFileSync(`docs/examples/${name}`, "utf8"));

const POOL = "component_tdx_2_1cp2hdt06thtx2zk9je7h4rdk749t2dkd0g73vpg2y4tfm7ndzup7cv";

// `sbor generate` writes such codecs. One that is written by hand can be held to the deployed package at startup.
const SwapEvent = s.struct("SwapEvent", { input: s.resourceAddress, amount_in: s.decimal, amount_out: s.decimal });
const dex = readPackage(saved("dex-details.json"));
assert.equal(compareTypes(dex.type("Pool.events.SwapEvent"), SwapEvent.type).verdict, "identical");

type Row = { version: number } & (
  | { table: "deposits"; vault: string; amount: string }
  | { table: "swaps"; swap: Infer<typeof SwapEvent> }
);

function* rowsOf(transaction: { state_version: number }): Generator<Row> {
  const version = transaction.state_version;
  for (const value of readResponse(transaction, { schemas: [dex], network: "stokenet" })) {
    if (!value.event) continue;
    const { name, emitter } = value.event;
    const native = readNativeEvent(value);
    if (native?.blueprint === "FungibleVault" && native.name === "DepositEvent") {
      yield { version, table: "deposits", vault: emitter, amount: native.value.amount };
    }
    // Any component can emit an event of any name, so the emitter decides.
    if (emitter === POOL && name === "SwapEvent") {
      yield { version, table: "swaps", swap: SwapEvent.decode(value.payload) };
    }
  }
}

const page: { items: { state_version: number }[] } = saved("transactions-page.json");
const rows = page.items.flatMap((transaction) => [...rowsOf(transaction)]);
console.log(rows);

assert.deepEqual(
  rows.map((row) => (row.table === "swaps" ? row.swap.amount_out : row.amount)),
  ["25", "24.925", "0.5"],
);
