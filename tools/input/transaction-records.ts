// The transactions in an input, each with its events.

import { type JsonPlace, jsonAt, textAt } from "../../ledger/responses/json/json-path.js";
import type { Found, FoundValue } from "./find-values.js";

/** One transaction's part of the input. A response may have left out either its bytes or its receipt. */
export interface TransactionRecord {
  /** The object that has the receipt. */
  readonly owner: JsonPlace | undefined;
  bytes?: FoundValue;
  readonly events: FoundValue[];
}

function ownerOf(place: JsonPlace | undefined): JsonPlace | undefined {
  let at = place?.parent;
  while (at && jsonAt(at.value, "receipt") === undefined) at = at.parent;
  return at;
}

export function recordsOf(found: Found): TransactionRecord[] {
  if (found.isSingle) return [{ owner: undefined, bytes: found.values[0], events: [] }];
  const records: TransactionRecord[] = [];
  for (const value of found.values) {
    const { role } = value;
    if (role !== "transaction" && role !== "event") continue;
    const owner = ownerOf(value.place) ?? (role === "transaction" ? value.place?.parent : undefined);
    if (!owner) continue;
    if (records.at(-1)?.owner !== owner) records.push({ owner, events: [] });
    const record = records[records.length - 1];
    if (role === "transaction") record.bytes = value;
    else record.events.push(value);
  }
  return records;
}

/** What a response says of the transaction, under its keys in `--json`. */
export function statedOutcome(json: unknown) {
  return {
    id: textAt(json, "intent_hash"),
    status: textAt(json, "transaction_status") ?? textAt(json, "receipt", "status"),
    error: textAt(json, "error_message") ?? textAt(json, "receipt", "error_message"),
    confirmedAt: textAt(json, "confirmed_at"),
    feePaid: textAt(json, "fee_paid"),
  };
}
