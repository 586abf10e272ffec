// Against the ledger's schema, Rust's text and ids, the toolkit, and a transaction from mainnet.

import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { compareTypes, encode, loadSchema, toHex } from "../../../index.js";
import { formatManifest, parseManifest, readTransaction, transactionType } from "../../../ledger/index.js";
import { instructionsType } from "../../../ledger/manifest/instructions.js";
import { childTypes } from "../../../schema/type.js";
import { dataPath, hasData, readLines } from "../../support/data.js";
import { refusal } from "../../support/refusal.js";
import { toolkitId, toolkitTransaction, withTodaysEscapes } from "../manifest/toolkit.js";

const read = (path) => readFileSync(dataPath(`corpus/${path}`));
const manifests = readLines("corpus/transactions/manifests.jsonl");

/** Rust's text has its authors' names for objects, which the bytes do not hold. This numbers them as they appear. */
function withUsualNames(text) {
  const stems = { AddressReservation: "reservation", NamedAddress: "address", NamedIntent: "intent" };
  const seen = {};
  return text.replace(/\b(Bucket|Proof|AddressReservation|NamedAddress|NamedIntent)\("(.*?)"\)/g, (_, kind, name) => {
    seen[kind] ??= [];
    if (!seen[kind].includes(name)) seen[kind].push(name);
    return `${kind}("${stems[kind] ?? kind.toLowerCase()}${seen[kind].indexOf(name) + 1}")`;
  });
}

describe.skipIf(!hasData)("real transactions", () => {
  it("our types are identical to the ledger's", () => {
    const rootOf = (name) => loadSchema(read(`schemas/${name}.bin`)).root;
    const identical = { verdict: "identical", changes: [] };
    expect(compareTypes(rootOf("any_transaction_payload_schema_cuttlefish"), transactionType)).toMatchObject(identical);
    expect(compareTypes(rootOf("instruction_v2_schema"), childTypes(instructionsType)[0])).toMatchObject(identical);
  });

  it("each has Rust's text, and Rust's text gives its bytes", () => {
    expect(manifests.length).toBeGreaterThan(70);
    for (const { file, manifest, subintents = [] } of manifests) {
      const bytes = read(`transactions/${file}`);
      const transaction = readTransaction(bytes);
      const intents = [transaction, ...transaction.subintents];
      const texts = [manifest, ...subintents];
      expect(transaction.network).toBe(242);
      expect(intents.map((intent) => intent.manifest)).toEqual(texts.map(withUsualNames));
      intents.forEach(({ instructions, children, manifest: ours }, i) => {
        const parsed = parseManifest(texts[i], { network: "simulator" });
        const compiled = toHex(encode(parsed.instructions));
        const inBytes = toHex(bytes.subarray(instructions[0].start, instructions.at(-1).end));
        expect(compiled.slice(instructions.length < 128 ? 8 : 10)).toBe(inBytes);
        expect(parsed.children).toEqual(children);
        expect(formatManifest(parsed.instructions, parsed)).toBe(ours);
      });
      // A parent names its children by their hashes, so every subintent's id is vouched for.
      expect(intents.flatMap((intent) => intent.children).sort()).toEqual(
        transaction.subintents.map(({ id }) => id).sort(),
      );
    }
  });

  it("each V1 transaction has the toolkit's text, ids and blobs", () => {
    const pairs = manifests
      .map(({ file }) => read(`transactions/${file}`))
      .map((bytes) => [readTransaction(bytes), toolkitTransaction(bytes)])
      .filter(([ours]) => ours.version === 1);
    expect(pairs.length).toBeGreaterThan(30);
    for (const [ours, theirs] of pairs) {
      const { intent } = theirs.signed_intent;
      expect(ours.manifest).toBe(withTodaysEscapes(intent.manifest.instructions.value));
      expect(ours.blobs.map(toHex)).toEqual(intent.manifest.blobs);
      expect(ours.id).toBe(toolkitId("intent", intent));
      expect(ours.signedIntentId).toBe(toolkitId("signed_intent", theirs.signed_intent));
      expect(ours.notarizedId).toBe(toolkitId("notarized_transaction", theirs));
      for (const [, hash] of ours.manifest.matchAll(/Blob\("(\w+)"\)/g)) expect(ours.blobHashes).toContain(hash);
    }
  });

  it("has Rust's ids, for V1 and V2", () => {
    const cases = readLines("corpus/transactions/ids.jsonl");
    expect(cases).toHaveLength(2);
    for (const { hex, subintentIds, ...ids } of cases) {
      const transaction = readTransaction(hex);
      expect(transaction).toMatchObject(ids);
      expect(transaction.subintents.map(({ id }) => id)).toEqual(subintentIds);
    }
  });

  it("has the Gateway's text and ids for a mainnet transaction", () => {
    const { transaction } = JSON.parse(`${read("responses/committed_details__ociswap.json")}`);
    expect(readTransaction(transaction.raw_hex)).toMatchObject({
      network: 1,
      id: transaction.intent_hash,
      notarizedId: transaction.payload_hash,
      manifest: transaction.manifest_instructions,
    });
  });

  it("refuses the manifests that Rust refuses, at the line that Rust blames", () => {
    const cases = readLines("corpus/transactions/refused.jsonl");
    expect(cases.length).toBeGreaterThan(40);
    for (const ending of ["\n", "\r\n"]) {
      const errors = cases.map(({ text }) =>
        refusal(() => parseManifest(text.replaceAll("\n", ending), { network: 242 })),
      );
      expect(errors.map(({ line }) => line)).toEqual(cases.map(({ line }) => line));
    }
  });
});
