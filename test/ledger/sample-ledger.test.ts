import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/program.js";
import { detailsOf, dexItem, nextTransactionsPage, transactionsPage } from "./sample-ledger.js";

test.each([
  ["transactions-page.json", transactionsPage],
  ["transactions-page-2.json", nextTransactionsPage],
  ["dex-details.json", detailsOf(dexItem)],
])("the manual's %s is this ledger's", (name, response) => {
  expect(JSON.parse(readFileSync(join(root, "docs/examples", name), "utf8"))).toEqual(response);
});
