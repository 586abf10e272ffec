// What is known of a transaction beyond its bytes: from the response around it, and from the packages given.

import { outcomeOf } from "../../../codecs/outcome.js";
import { type NamedCall, nameCalls } from "../../../ledger/responses/name-calls.js";
import { readTransaction, type Transaction } from "../../../ledger/transactions/index.js";
import { anyType } from "../../../schema/type.js";
import type { FoundValue } from "../../input/find-values.js";
import { statedOutcome } from "../../input/transaction-records.js";
import type { TypeFile } from "../../input/type-file.js";

export interface KnownTransaction extends Transaction {
  readonly outcome: ReturnType<typeof statedOutcome>;
  /** The calls that a package has a type for, whether or not their arguments fit it. */
  readonly calls: readonly NamedCall[];
}

/** Nothing, unless the bytes are a whole transaction with a header. */
export function transactionIn(
  bytes: Uint8Array,
  found: FoundValue | undefined,
  files: readonly TypeFile[],
): KnownTransaction | undefined {
  const { value: transaction } = outcomeOf(() => readTransaction(bytes));
  if (!transaction) return undefined;
  const isInResponse = found?.role === "transaction";
  const schemas = files.map(({ content }) => content);
  // A response knows more than the bytes do, as its receipt tells the blueprints of components.
  const { value: all = [] } = outcomeOf(() =>
    files.length > 0 ? (isInResponse && found.calls?.()) || nameCalls(transaction, { schemas }) : [],
  );
  const calls = all.filter(({ payload, warning }) => payload.type !== anyType || warning);
  return { ...transaction, calls, outcome: statedOutcome(isInResponse ? found.place?.parent?.value : undefined) };
}
