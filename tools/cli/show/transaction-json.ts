// A transaction for programs, under the keys that `readTransaction` gives.

import type { Intent, Transaction } from "../../../ledger/transactions/index.js";
import { toHex } from "../../../src/bytes/hex.js";
import type { Session } from "../session.js";
import type { OutputFlags } from "./render.js";
import { ResultList, type Text } from "./result-list.js";
import type { TransactionParts } from "./transaction-summary.js";

export function transactionJson(
  session: Session,
  { transaction, kind, outcome, calls, events }: TransactionParts,
  output: OutputFlags,
): Text {
  const results = new ResultList(output, "{}");
  const fields = Object.entries({ ...outcome, kind, ...(transaction && transactionFields(transaction)) });
  const texts = fields.map(([key, value]) => {
    return [key, value === undefined ? value : [session.safeJson(JSON.stringify(value, jsonSafe, 2))]] as const;
  });
  const pieces = [...texts, ["calls", calls] as const, ["events", events] as const].flatMap(([label, text]) =>
    text ? results.add({ label, text }) : [],
  );
  return [...pieces, results.end()];
}

/** The manifest says all that the instructions do. */
function transactionFields(transaction: Transaction): Record<string, unknown> {
  const fieldsOf = ({ instructions: _, ...fields }: Intent) => fields;
  return { ...fieldsOf(transaction), subintents: transaction.subintents.map(fieldsOf) };
}

function jsonSafe(_: string, value: unknown): unknown {
  if (typeof value === "bigint") return `${value}`;
  if (value instanceof Uint8Array) return toHex(value);
  return value instanceof Map ? Array.from(value, ([key, content]) => ({ key, value: content })) : value;
}
