// One pass over a transaction checks it, gathers its parts by their field names, and hashes them. A part that is made
// of others has the hash of their hashes, after its sort's id if it has one. Any other has the hash of its bytes.

import { coderOf, readAs } from "../../codecs/core/coder.js";
import { TypedReader } from "../../codecs/core/state.js";
import { definitionFor } from "../../codecs/kinds/from.js";
import type { PublicKey } from "../../codecs/values.js";
import { networkOf, type Source } from "../../schema/annotate.js";
import type { Fields, Type } from "../../schema/type.js";
import { blake2b } from "../../src/bytes/blake2b.js";
import { fail, mismatch } from "../../src/error.js";
import type { Kind } from "../../src/kinds.js";
import { optionsOf } from "../../src/limits.js";
import { joinNetwork, type NetworkScope } from "../../src/scalars/network.js";
import { formatHashId, HASH_SIZE } from "../hash-id.js";
import type { ManifestOptions } from "../manifest/options.js";
import { ManifestPrinter } from "../manifest/print/manifest-printer.js";
import { manifestReader } from "../manifest/print/manifest-reader.js";
import { checking } from "../manifest/print/value-printer.js";
import { callAt } from "./call-at.js";
import { enter, openTransaction } from "./open-transaction.js";
import type { Instruction, TransactionHeader, TransactionMessage, UserTransactionKind } from "./transaction.js";
import { sortIds, transactionType } from "./transaction-type.js";

/** The byte that the hashed form of every sort starts with. */
const HASHABLE = 0x54;

/** The result's objects for each of these take as much memory as this many further values. */
const INSTRUCTION_WEIGHT = 3;
const BLOB_WEIGHT = 4;
const SUBINTENT_WEIGHT = 20;

export interface TypedSignature {
  variant: PublicKey["variant"];
  /** A signer's has named fields, and the notary's is the tuple that a signer has as `signature`. */
  value: { public_key?: Uint8Array; signature?: [Uint8Array]; 0?: Uint8Array };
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
  childIds: string[];
  /** Their texts are empty yet. */
  instructions: Instruction[];
  /** Where the list of children starts, or in V1 that of the instructions. */
  manifestStart: number;
  manifestEnd: number;
  /** In the printer's text: where the manifest starts, where each instruction starts, and where the last one ends. */
  positions: number[];
  /** Under whichever name the sort has for the root's. */
  signatures?: TypedSignature[];
  notary_signature?: TypedSignature;
  root_signer_public_keys?: PublicKey[];
  non_root_subintents?: Parts[];
  non_root_subintent_signatures?: Parts[];
  non_root_subintent_signer_public_keys?: PublicKey[][];
}

/** Allocating costs as much as hashing, and few parts have more than this has room for. */
const scratch = /* @__PURE__ */ new Uint8Array(256);

/** Most intents have no blobs and no children. */
let hashOfNone: Uint8Array | undefined;

/** The hash of some hashes, which come after a sort's id if there is one. */
function hashOfHashes(hashes: readonly Uint8Array[], id = 0): Uint8Array {
  if (hashes.length === 0) {
    hashOfNone ??= blake2b(scratch, 0, 0);
    return hashOfNone;
  }
  const size = 2 + HASH_SIZE * hashes.length;
  const bytes = size > scratch.length ? new Uint8Array(size) : scratch;
  bytes[0] = HASHABLE;
  bytes[1] = id;
  for (let i = 0; i < hashes.length; i++) bytes.set(hashes[i], 2 + HASH_SIZE * i);
  return blake2b(bytes, id ? 0 : 2, size);
}

class PartsReader extends TypedReader {
  /** V1 hashes a value with its kind, and V2 without. */
  version: 1 | 2 = 1;
  /** One text has all the manifests, so that one limit bounds them together. */
  printer: ManifestPrinter | undefined;
  /** The network that was given, or else the first header's. */
  readonly scope: NetworkScope = { network: undefined };
  private isInInstructions = false;
  /** A copy of the bytes, of which the arguments of calls are views. */
  private copy: Uint8Array | undefined;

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
    const hash = hashOfHashes(hashes, id);
    if (id) parts.hashes[id] = hash;
    return hash;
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
      const { offset } = this;
      parts[key as keyof Parts] = readAs(
        this,
        coderOf(definitionFor(type)),
        declared ?? this.readKind(),
        depth,
        offset,
      ) as never;
    }
    if (name === "children") return hashOfHashes(parts.children as Uint8Array[]);
    if (name !== "blobs") return blake2b(this.bytes, start, this.offset);
    this.weigh(BLOB_WEIGHT * parts.blobs.length);
    parts.blobHashes = parts.blobs.map((blob) => blake2b(blob));
    return hashOfHashes(parts.blobHashes);
  }

  /** Reads a list that has a member for each subintent. */
  private readNonRoots(type: Type, name: string, parts: Parts, depth: number): Uint8Array {
    const { memberTypes, memberKinds } = enter(this, type, depth);
    const members: Parts[] = [];
    const hashes: Uint8Array[] = [];
    for (let left = this.count; left > 0; left--) {
      this.weigh(SUBINTENT_WEIGHT);
      const member = { hashes: [] as Uint8Array[] } as Parts;
      members.push(member);
      hashes.push(this.readPart(memberTypes[0], name, member, depth + 1, memberKinds[0]));
    }
    parts[name as keyof Parts] = members as never;
    return hashOfHashes(hashes);
  }

  private readInstructions(type: Type, parts: Parts, depth: number): void {
    const network = parts.header.network_id;
    joinNetwork(this.scope, network, this.printer ? "a subintent" : "a transaction");
    this.printer ??= new ManifestPrinter(this, network);
    this.copy ??= new Uint8Array(this.bytes);
    const { printer, copy } = this;
    parts.childIds = parts.children?.map((hash) => formatHashId("subtxid", hash, network)) ?? [];
    parts.instructions = [];
    parts.positions = [printer.position()];
    printer.printStart(parts.childIds);
    parts.positions.push(printer.position());
    this.isInInstructions = true;
    printer.printInstructions(type, depth, (command, start, argumentsStart) => {
      this.weigh(INSTRUCTION_WEIGHT);
      parts.instructions.push({
        command,
        text: "",
        start,
        end: this.offset,
        call: callAt(this, start, argumentsStart, copy, network),
      });
      parts.positions.push(printer.position());
    });
    this.isInInstructions = false;
    parts.manifestEnd = this.offset;
  }
}

export function readParts(source: Source, options: ManifestOptions | undefined) {
  const given = optionsOf(options);
  const { bytes, limits } = manifestReader(source, given);
  const reader = new PartsReader(bytes, limits, undefined, false, undefined);
  const root = { hashes: [] as Uint8Array[] } as Parts;
  reader.scope.network = networkOf(source, given.network);
  const kind = checking(reader, transactionType, () => {
    const { kind, id, hasHeader, fields, depth } = openTransaction(reader);
    if (!hasHeader) fail("TYPE_MISMATCH", `a ${kind} has no header and no ids; render it with transactionType`);
    reader.version = id < 4 ? 1 : 2;
    reader.readFields(fields, id, root, depth);
    return kind as UserTransactionKind;
  });
  const text = (reader.printer as ManifestPrinter).finishText();
  return { bytes, limits, kind, version: reader.version, network: root.header.network_id, root, text };
}
