// One pass over a checked transaction gathers its parts by their field names, and hashes them. A part that is made of
// others has the hash of their hashes, after its sort's id if it has one. Any other has the hash of its bytes.

import { blake2b } from "@noble/hashes/blake2";
import { readerOfType, TypedReader } from "../../codecs/bytes/read-typed.js";
import type { PublicKey } from "../../codecs/values.js";
import { check, networkOf, type Source } from "../../schema/annotate.js";
import type { Fields, Type } from "../../schema/type.js";
import { readValue } from "../../src/decode.js";
import { fail, mismatch } from "../../src/error.js";
import type { Kind } from "../../src/kinds.js";
import { optionsOf, resolveLimits } from "../../src/limits.js";
import { joinNetwork } from "../../src/scalars/network.js";
import { manifestBytes } from "../manifest/manifest-bytes.js";
import type { ManifestOptions } from "../manifest/options.js";
import type { InstructionValue } from "../manifest/print/manifest-printer.js";
import { enter, openTransaction } from "./open-transaction.js";
import type { TransactionHeader, TransactionMessage, UserTransactionKind } from "./transaction.js";
import { sortIds, transactionType } from "./transaction-type.js";

/** The byte that the hashed form of every sort starts with. */
const HASHABLE = 0x54;

/** The result's objects for an instruction, or for a blob or an intent, take as much memory as this many values. */
const INSTRUCTION_WEIGHT = 3;
const HASHED_WEIGHT = 4;

export interface TypedSignature {
  variant: PublicKey["variant"];
  value: { public_key?: Uint8Array; signature: [Uint8Array] } | [Uint8Array];
}

/** The parts of one intent, and for the root those around it. */
export interface Parts {
  /** The hashes of the sorts that were met, by their ids. */
  hashes: Uint8Array[];
  header: TransactionHeader;
  transaction_header?: Partial<TransactionHeader>;
  message: TransactionMessage;
  blobs: Uint8Array[];
  blobHashes: Uint8Array[];
  children?: Uint8Array[];
  instructions: InstructionValue[];
  /** Where the list of children starts, or in V1 that of the instructions. */
  manifestStart: number;
  /** Where each instruction starts, and then where the last one ends. */
  offsets: number[];
  /** Under whichever name the sort has for the root's. */
  signatures?: TypedSignature[];
  notary_signature?: TypedSignature;
  root_signer_public_keys?: PublicKey[];
  non_root_subintents?: Parts[];
  non_root_subintent_signatures?: Parts[];
  non_root_subintent_signer_public_keys?: PublicKey[][];
}

function hash(pieces: readonly Uint8Array[]): Uint8Array {
  const state = blake2b.create({ dkLen: 32 });
  for (const piece of pieces) state.update(piece);
  return state.digest();
}

class PartsReader extends TypedReader {
  /** V1 hashes a value with its kind, and V2 without. */
  version: 1 | 2 = 1;
  private isInInstructions = false;

  /** A Blob fits the type of any bytes, but means something only in an instruction. */
  override readKind(): Kind {
    const kind = super.readKind();
    if (kind.family === "blob" && !this.isInInstructions) mismatch("TYPE_MISMATCH", "bytes", "Blob", this.offset - 1);
    return kind;
  }

  /** Reads the fields of a container that has been entered, and gives its hash. */
  readFields(
    { fields, fieldNames }: Required<Fields>,
    id: number | undefined,
    parts: Parts,
    depth: number,
  ): Uint8Array {
    const hashes = fields.map((type, i) => this.readPart(type, fieldNames[i], parts, depth + 1));
    if (!id) return hash(hashes);
    parts.hashes[id] = hash([Uint8Array.of(HASHABLE, id), ...hashes]);
    return parts.hashes[id];
  }

  private readPart(type: Type, name: string, parts: Parts, depth: number, declared?: Kind): Uint8Array {
    const start = this.offset + (this.version === 2 && !declared ? 1 : 0);
    if (sortIds.has(type) || type.name === "IntentCoreV2") {
      const fields = enter(this, type, depth, declared).declared as Required<Fields>;
      return this.readFields(fields, sortIds.get(type), parts, depth);
    }
    if (type.name?.startsWith("NonRoot")) return this.readNonRoots(type, name, parts, depth);
    if (name === "children" || name === "instructions") parts.manifestStart ??= this.offset;
    if (name === "instructions") {
      this.readInstructions(type, parts, depth);
    } else {
      const key = type.name?.startsWith("IntentSignatures") ? "signatures" : name;
      Object.assign(parts, { [key]: readerOfType(type)(this, declared, depth) });
    }
    if (name === "children") return hash(parts.children as Uint8Array[]);
    if (name !== "blobs") return hash([this.bytes.subarray(start, this.offset)]);
    this.weigh(HASHED_WEIGHT * parts.blobs.length);
    parts.blobHashes = parts.blobs.map((blob) => hash([blob]));
    return hash(parts.blobHashes);
  }

  /** Reads a list that has a member for each subintent. */
  private readNonRoots(type: Type, name: string, parts: Parts, depth: number): Uint8Array {
    const { memberTypes, memberKinds } = enter(this, type, depth);
    const members: Parts[] = [];
    const hashes = Array.from({ length: this.count }, () => {
      this.weigh(HASHED_WEIGHT);
      const member = { hashes: [] as Uint8Array[] } as Parts;
      members.push(member);
      return this.readPart(memberTypes[0], name, member, depth + 1, memberKinds[0]);
    });
    Object.assign(parts, { [name]: members });
    return hash(hashes);
  }

  private readInstructions(type: Type, parts: Parts, depth: number): void {
    const [kind] = enter(this, type, depth).memberKinds;
    parts.instructions = [];
    parts.offsets = [this.offset];
    this.isInInstructions = true;
    for (let left = this.count; left > 0; left--) {
      this.weigh(1 + INSTRUCTION_WEIGHT);
      parts.instructions.push(readValue(this, kind, depth + 1) as InstructionValue);
      parts.offsets.push(this.offset);
    }
    this.isInInstructions = false;
  }
}

export function readParts(source: Source, options: ManifestOptions | undefined) {
  const given = optionsOf(options);
  const limits = resolveLimits(given.limits);
  const scope = { network: networkOf(source, given.network) };
  const bytes = manifestBytes(source, limits);
  check(bytes, transactionType, { limits });

  const reader = new PartsReader(bytes, limits, undefined, false, undefined);
  const { kind, id, hasHeader, fields, depth } = openTransaction(reader);
  if (!hasHeader) fail("TYPE_MISMATCH", `a ${kind} has no header and no ids; render it with transactionType`);
  const root = { hashes: [] as Uint8Array[] } as Parts;
  reader.version = id < 4 ? 1 : 2;
  reader.readFields(fields, id, root, depth);
  const network = root.header.network_id;
  joinNetwork(scope, network, "a transaction");
  return { bytes, limits, kind: kind as UserTransactionKind, version: reader.version, network, root };
}
