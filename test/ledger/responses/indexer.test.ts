// The manual's indexer, run as a program against a database file.

import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import { beforeAll, describe, expect, test } from "vitest";
import { bundle, root, scratchFolder } from "../../support/program.js";
import { hasSqlite } from "../../support/sqlite.js";
import { addressOf, nextTransactionsPage, POOL, SWAP_ID, swap, VAULT } from "../sample-ledger.js";

const scratch = scratchFolder();
const program = join(scratch, "indexer.mjs");

/** Gives the program's exit code, and all the rows that there are afterwards. */
function index(name, ...pages) {
  const file = join(scratch, name);
  const { status } = spawnSync(process.execPath, [program, file, ...pages], { cwd: root });
  const db = new Database(file);
  const rows = db.prepare("SELECT * FROM events ORDER BY state_version, event_index").raw().all();
  db.close();
  return [status, rows];
}

describe.runIf(hasSqlite)("the indexer", () => {
  beforeAll(() => void bundle(join(root, "docs/examples/indexer.ts"), program));

  test("stores each event with its transaction, index and emitter, and adds no row when it runs again", () => {
    const [second, , fourth] = nextTransactionsPage.items.map(({ intent_hash }) => intent_hash);
    const rows = [
      [999, 0, SWAP_ID, VAULT, "DepositEvent", '{"amount":"25"}'],
      [999, 1, SWAP_ID, POOL, "SwapEvent", JSON.stringify(swap)],
      [1000, 0, second, addressOf(0xc0, 5), "SwapEvent", "[]"],
      [1000, 1, second, VAULT, "DepositEvent", '{"amount":"0.5"}'],
      [1002, 0, fourth, POOL, "SwapEvent", JSON.stringify({ ...swap, amount_out: "24.8" })],
    ];
    expect(index("twice.db")).toEqual([0, rows]);
    expect(index("twice.db")).toEqual([0, rows]);
  });

  test("stores nothing of a page with a bad event", () => {
    const page = join(scratch, "bad.json");
    writeFileSync(page, JSON.stringify(nextTransactionsPage).replace('"24.8"', '"24,8"'));
    expect(index("bad.db", page)).toEqual([1, []]);
  });
});
