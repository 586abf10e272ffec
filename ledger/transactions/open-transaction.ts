import type { EnumType, Fields, Type } from "../../schema/type.js";
import { open } from "../../schema/walk.js";
import type { Reader } from "../../src/bytes/reader.js";
import type { Kind } from "../../src/kinds.js";
import { plan } from "../manifest/print/value-printer.js";
import type { TransactionKind } from "./transaction.js";
import { sortIds, transactionType } from "./transaction-type.js";

/** Reads and checks a container's header, and leaves the reader at its content. */
export function enter(reader: Reader, type: Type, depth: number, declared?: Kind) {
  return open(reader, plan.slot(type), declared, depth).header;
}

export interface Root {
  readonly kind: TransactionKind;
  /** The sort's variant id in `transactionType`. */
  readonly id: number;
  /** Whether it is of a sort that users make, which all have a header. */
  readonly hasHeader: boolean;
  readonly fields: Required<Fields>;
  readonly depth: number;
}

/** Reads up to the fields of a transaction, through the ledger's wrapper if it has one. */
export function openTransaction(reader: Reader): Root {
  let depth = 1;
  let { type, declared, choice } = enter(reader, transactionType, depth);
  // The wrapper's enums are the only containers on the way whose one field has no name.
  while (!declared?.fieldNames && declared?.fields[0])
    ({ type, declared } = enter(reader, declared.fields[0], ++depth));
  const id = sortIds.get(type) ?? choice;
  const name = (transactionType as EnumType).variants.get(id)?.name;
  const kind = (declared?.fieldNames ? name : "GenesisFlash") as TransactionKind;
  return { kind, id, hasHeader: id < 4 || id > 8, fields: declared as Required<Fields>, depth };
}
