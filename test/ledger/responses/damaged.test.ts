import { expect, test } from "vitest";
import { comparePackages, loadPackage } from "../../../index.js";
import { readNativeEvent, readPackage, readResponse } from "../../../ledger/index.js";
import { unlessRefused } from "../../support/refusal.js";
import { coreReceipt, detailsOf, dexFile, dexItem, swapResponse } from "../sample-ledger.js";

const strangers = [undefined, null, -1, "constructor", [], { toString: 1 }];

/** The JSON with each of its parts in turn replaced by each stranger. */
function* damaged(json) {
  yield* strangers;
  if (typeof json !== "object" || json === null) return;
  for (const key of Object.keys(json).filter((name) => name !== "as_sbor")) {
    for (const part of damaged(json[key]))
      yield Object.assign(Array.isArray(json) ? [...json] : { ...json }, { [key]: part });
  }
}

const built = loadPackage(dexFile);

test.each([
  ["a package", detailsOf(dexItem), (json) => comparePackages(readPackage(json), built)],
  ["a receipt", coreReceipt, (json) => readResponse(json, { schemas: [built] }).map((value) => readNativeEvent(value))],
  ["an event", swapResponse.transaction.receipt.events[0], readNativeEvent],
])("%s that is damaged anywhere is read, or refused with a SborError", (_, json, read) => {
  const outcomes = Array.from(damaged(json), (bad) => unlessRefused(() => [read(bad)]) !== undefined);
  expect(new Set(outcomes)).toEqual(new Set([true, false]));
});
