import type { Reader } from "../../src/bytes/reader.js";
import { BYTE_ARRAY_WEIGHT } from "../../src/limits.js";
import { addressAt } from "../../src/scalars/address.js";
import { NODE_ID_SIZE } from "../../src/scalars/entity.js";
import { int32At } from "../../src/scalars/integer.js";
import { CALL_DIRECT_VAULT_METHOD, CALL_FUNCTION } from "../manifest/instructions.js";
import type { Call } from "./transaction.js";

/** By instruction, from the one after CALL_METHOD. */
const attachedModules = ["Royalty", "Metadata", "RoleAssignment"] as const;

function readString(reader: Reader): string {
  reader.readKind();
  return reader.readText(reader.readSize());
}

/** What the instruction that the reader has just passed calls, if it is a call. `copy` is a copy of the reader's bytes. */
export function callAt(
  reader: Reader,
  start: number,
  argumentsStart: number,
  copy: Uint8Array,
  network: number,
): Call | undefined {
  const { bytes, offset: end } = reader;
  const id = bytes[start];
  if (id < CALL_FUNCTION || id > CALL_DIRECT_VAULT_METHOD) return undefined;
  // Past the id, the number of fields, and the Address's kind.
  reader.offset = start + 3;
  const address = reader.readByte()
    ? int32At(bytes, reader.take(4)) >>> 0
    : addressAt(bytes, reader.take(NODE_ID_SIZE), network);
  const blueprint = id === CALL_FUNCTION ? readString(reader) : undefined;
  const name = readString(reader);
  reader.offset = end;
  reader.weigh(BYTE_ARRAY_WEIGHT);
  // The byte before the arguments is part of the name, so it can make way for a prefix.
  copy[argumentsStart - 1] = bytes[0];
  const module = attachedModules[id - CALL_FUNCTION - 2] ?? "Main";
  return { address, blueprint, name, module, arguments: copy.subarray(argumentsStart - 1, end) };
}
