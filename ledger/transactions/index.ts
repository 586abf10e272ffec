// What the package exports from this folder.

export { peekTransaction, type TransactionOutline } from "./peek-transaction.js";
export { readTransaction } from "./read-transaction.js";
export type {
  Call,
  EncryptedMessage,
  Instruction,
  Intent,
  PlaintextMessage,
  Signature,
  Transaction,
  TransactionHeader,
  TransactionKind,
  TransactionMessage,
  UserTransactionKind,
} from "./transaction.js";
export { transactionType } from "./transaction-type.js";
