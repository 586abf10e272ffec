// Manifest text and transactions at and past the default limits, for the tests with a capped heap.

import { encode, v } from "../../index.js";
import * as ledger from "../../ledger/index.js";
import { ALICE, coreV2, encodeTransaction, sampleV1, sampleV2, XRD } from "../ledger/transactions/samples.js";

const MiB = 1 << 20;
const options = { network: 2 };

const size = (count) => (count < 0x80 ? [count] : [(count & 0x7f) | 0x80, ...size(count >> 7)]);
const copies = (count, body) =>
  Buffer.concat([Buffer.from(size(count)), Buffer.alloc(count * body.length, Buffer.from(body))]);
const payload = (header, count, body) => Buffer.concat([Buffer.from([0x4d, ...header]), copies(count, body)]);
const numbered = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("");

const CALL = `CALL_METHOD Address("${ALICE}") "m"`;
const TAKE = `TAKE_ALL_FROM_WORKTOP Address("${XRD}")`;

/** The V1 sample, with `count` copies of one instruction in place of its own. */
function transactionOf(count, instruction) {
  const { instructions } = ledger.readTransaction(sampleV1);
  const [before, after] = [sampleV1.subarray(0, instructions[0].start - 1), sampleV1.subarray(instructions.at(-1).end)];
  return Buffer.concat([before, copies(count, instruction), after]);
}

/** A sample, with many members in the empty list that comes `after` the given bytes. */
function withMembers(sample, after, count, member) {
  const at = Buffer.from(sample).indexOf(`${after}00`, 0, "hex") + after.length / 2;
  return Buffer.concat([sample.subarray(0, at), copies(count, member), sample.subarray(at + 1)]);
}

/** A partial transaction with many of the smallest subintent below its root. */
function withSubintents(count) {
  const smallest = { intent_core: { ...coreV2("YIELD_TO_PARENT;"), instructions: [] } };
  smallest.intent_core.header.max_proposer_timestamp_exclusive = null;
  const start = encodeTransaction("PartialTransactionV2", { root_subintent: smallest, non_root_subintents: [] });
  // A root variant's fields are laid out as a tuple's body.
  const body = encodeTransaction("SubintentV2", smallest).subarray(3);
  return Buffer.concat([start.subarray(0, -1), copies(count, body)]);
}

/** A call whose argument is many Bools, 20 deep. Its method's name makes the text a string of two-byte characters. */
function deepBools(count) {
  let value = v.array("Bool", []);
  for (let depth = 2; depth < 20; depth++) value = v.some(value);
  const call = v.enum(0x41, [v.address(0), v.string("漢"), v.tuple([value])]);
  const start = encode({ dialect: "manifest", value: v.array("Enum", [v.enum(0x51, allocation), call]) });
  return Buffer.concat([start.subarray(0, -1), copies(count, [1])]);
}
const allocation = [v.address(new Uint8Array(30).fill(0x0d)), v.string("B")];

const there = (bytes) => ledger.fromManifestText(ledger.toManifestText(bytes, options), options);
const andBack = (bytes) => ledger.parseManifest(ledger.formatManifest(bytes, options), options);

export const manifestCases = {
  "16 MiB of control characters, to manifest text and back": [
    "result",
    () => there(payload([0x0c], 16 * MiB - 8, [1])),
  ],
  "2,499,999 new proofs, to a manifest and back": [
    "result",
    () => andBack(payload([0x20, 0x22], 2_499_999, [0x10, 0])),
  ],
  "a manifest of 160 MiB, nearly all of it indentation, and back": ["result", () => andBack(deepBools(1_900_000))],
  "a manifest that would be longer still": ["LIMIT_EXCEEDED", () => ledger.formatManifest(deepBools(2_400_000))],
  "an argument of eight million values": [
    "LIMIT_EXCEEDED",
    () => ledger.parseManifest(`${CALL} Array<Enum>(${"None,".repeat(8e6)});`),
  ],
  "five million local ids in an instruction's field": [
    "LIMIT_EXCEEDED",
    () =>
      ledger.parseManifest(
        `ASSERT_WORKTOP_CONTAINS_NON_FUNGIBLES Address("${XRD}") Array<NonFungibleLocalId>(${'NonFungibleLocalId("<a>"),'.repeat(5e6)});`,
      ),
  ],
  "a string of 50 million escapes": ["LIMIT_EXCEEDED", () => ledger.fromManifestText(`"${"\\n".repeat(5e7)}"`)],
  "a million digits in manifest text": ["INVALID_INTEGER", () => ledger.fromManifestText(`${"9".repeat(1e6)}u128`)],
  "a million open parentheses": ["DEPTH_EXCEEDED", () => ledger.parseManifest(`${CALL} ${"Tuple(".repeat(1e6)}`)],
  "5,000 long names that differ at the end": [
    "result",
    () => ledger.parseManifest(numbered(5000, (i) => `${TAKE} Bucket("${`${i}`.padStart(17_000)}");`)),
  ],
  "300,000 proofs, dropped 300,000 times": [
    "result",
    () =>
      ledger.parseManifest(numbered(3e5, (i) => `POP_FROM_AUTH_ZONE Proof("${i}");`) + "DROP_ALL_PROOFS;".repeat(3e5)),
  ],
  "a transaction of 600,000 instructions": ["result", () => ledger.readTransaction(transactionOf(6e5, [0x10, 0]))],
  "a transaction of eight million": ["LIMIT_EXCEEDED", () => ledger.readTransaction(transactionOf(8e6, [0x10, 0]))],
  "a transaction of 270,000 calls": [
    "result",
    () => ledger.readTransaction(transactionOf(27e4, [0x41, 3, 0x80, 1, 0, 0, 0, 0, 0x0c, 0, 0x21, 0])),
  ],
  "a transaction of 90,000 subintents": ["result", () => ledger.readTransaction(withSubintents(9e4))],
  "a transaction of 300,000 subintents": ["LIMIT_EXCEEDED", () => ledger.readTransaction(withSubintents(3e5))],
  "a transaction of 350,000 blobs": [
    "result",
    () => ledger.readTransaction(withMembers(sampleV2, "2020", 35e4, [7, 0])),
  ],
  "a transaction of eight million blobs": [
    "LIMIT_EXCEEDED",
    () => ledger.readTransaction(withMembers(sampleV2, "2020", 8e6, [7, 0])),
  ],
};
