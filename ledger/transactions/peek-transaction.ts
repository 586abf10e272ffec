import { coderOf, readPart } from "../../codecs/core/coder.js";
import { TypedReader } from "../../codecs/core/state.js";
import { definitionFor } from "../../codecs/kinds/from.js";
import { outcomeOf } from "../../codecs/outcome.js";
import { bytesOf, check, networkOf, type Source } from "../../schema/annotate.js";
import type { Fields } from "../../schema/type.js";
import { optionsOf, resolveLimits } from "../../src/limits.js";
import { joinNetwork } from "../../src/scalars/network.js";
import type { ManifestOptions } from "../manifest/options.js";
import { enter, openTransaction } from "./open-transaction.js";
import type { TransactionHeader, TransactionKind } from "./transaction.js";
import { transactionType } from "./transaction-type.js";

/** What the start of a transaction tells. */
export interface TransactionOutline {
  /** Its sort. */
  kind: TransactionKind;
  /** The id of its header's network. The sorts that the ledger makes have no header. */
  network: number | undefined;
}

/** In every sort, nothing but a V2 transaction's own header comes before the first intent's. */
function firstNetwork(reader: TypedReader, { fields, fieldNames }: Fields, depth: number): number {
  const read = () => readPart(reader, coderOf(definitionFor(fields[0])), depth + 1);
  if (fieldNames?.[0] === "header") return (read() as TransactionHeader).network_id;
  const isPassed = fieldNames?.[0] === "transaction_header";
  if (isPassed) read();
  return firstNetwork(reader, enter(reader, fields[isPassed ? 1 : 0], depth + 1).declared as Fields, depth + 1);
}

/**
 * Tells whether a payload is a transaction, and its sort and network. It reads no further than the first header, so
 * it also knows a transaction that is damaged after that. A `network` other than the header's is refused.
 *
 * @example
 * ```ts
 * peekTransaction(rawHex); // { kind: "NotarizedTransactionV1", network: 1 }
 * peekTransaction("5c0701"); // undefined
 * ```
 */
export function peekTransaction(source: Source, options?: ManifestOptions): TransactionOutline | undefined {
  const given = optionsOf(options);
  const limits = resolveLimits(given.limits);
  const scope = { network: networkOf(source, given.network) };
  const bytes = bytesOf(source, given);
  // An Enum of the Manifest dialect. Most payloads are not, and are spared the cost of a refusal.
  if (bytes[0] !== 0x4d || bytes[1] !== 0x22) return undefined;
  const { value: outline } = outcomeOf(() => {
    const reader = new TypedReader(bytes, limits, undefined, false, undefined);
    const { kind, hasHeader, fields, depth } = openTransaction(reader);
    // Without a header, only the whole is proof enough.
    if (!hasHeader) check(bytes, transactionType, given);
    return { kind, network: hasHeader ? firstNetwork(reader, fields, depth) : undefined };
  });
  if (outline?.network !== undefined) joinNetwork(scope, outline.network, "a transaction");
  return outline;
}
