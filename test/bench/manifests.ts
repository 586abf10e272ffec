// Transactions and manifest text, against the toolkit's WASM called directly. The toolkit knows V1 only.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { encode, fromHex, toHex, v } from "sbor-ts";
import { formatManifest, parseManifest, readTransaction, toManifestText } from "sbor-ts/ledger";
import {
  toolkitCompile,
  toolkitDecompile,
  toolkitId,
  toolkitTransaction,
  toolkitValueText,
} from "../ledger/manifest/toolkit.js";
import { dataPath, hasData, readFiles } from "../support/data.js";
import { duration, printTable, ratio } from "./report.js";
import { race } from "./timing.js";

const sample = readFileSync(new URL("../../docs/examples/transaction.hex", import.meta.url), "utf8").trim();

/** Transactions in hex, as an API gives them. */
function workloads() {
  if (!hasData) return { "a transfer": [sample] };
  const swap = JSON.parse(readFileSync(dataPath("corpus/responses/committed_details__ociswap.json"), "utf8"));
  const scenarios = readFiles("corpus/transactions")
    .filter(({ name, bytes }) => name.endsWith(".bin") && readTransaction(bytes).version === 1)
    .map(({ bytes }) => toHex(bytes));
  return {
    "a transfer": [sample],
    "a mainnet swap": [swap.transaction.raw_hex],
    "Rust's scenarios": scenarios.filter((hex) => hex.length < 100_000),
    "publishing a package": scenarios.filter((hex) => hex.length >= 100_000),
  };
}

/** Each job is its inputs, then ours, then the toolkit's. That takes and gives hex, and the conversion is left out of its time. */
function jobsOf(hexes) {
  const transactions = hexes.map((hex) => readTransaction(hex));
  const [{ network }] = transactions;
  const texts = transactions.map(({ manifest }) => manifest);
  const calls = transactions.flatMap(({ instructions }) => instructions.flatMap(({ call }) => call ?? []));
  const both = (hex) => ({ hex, bytes: fromHex(hex) });
  return {
    "a transaction's bytes to its manifest text and id": [
      hexes.map(both),
      ({ bytes }) => {
        const { manifest, id } = readTransaction(bytes);
        return [manifest, id];
      },
      ({ hex }) => {
        const { intent } = toolkitTransaction(hex).signed_intent;
        return [intent.manifest.instructions.value, toolkitId("intent", intent)];
      },
    ],
    "instructions to manifest text": [
      texts.map((text) => both(toolkitCompile(text, network))),
      ({ bytes }) => formatManifest(bytes, { network }),
      ({ hex }) => toolkitDecompile(hex, network),
    ],
    "manifest text to the bytes of its instructions": [
      texts,
      (text) => encode(parseManifest(text, { network }).instructions),
      (text) => toolkitCompile(text, network),
    ],
    "a call's arguments to `ManifestString`": [
      calls.map((call) => both(toHex(call.arguments))),
      ({ bytes }) => toManifestText(bytes, { network }),
      ({ hex }) => toolkitValueText(hex, network),
    ],
  };
}

/** The sample, with its instructions repeated up to about `size` bytes. */
function grown(size) {
  const bytes = fromHex(sample);
  const { instructions } = readTransaction(bytes);
  const [start, end] = [instructions[0].start, instructions.at(-1).end];
  const copies = Math.round(size / (end - start));
  // An array of that many Bools has the same size, after a prefix and two kinds.
  const count = copies * instructions.length;
  const sized = encode({ dialect: "basic", value: v.array("Bool", Array(count).fill(v.bool(true))) });
  const body = Buffer.alloc(copies * (end - start), bytes.subarray(start, end));
  return Buffer.concat([bytes.subarray(0, start - 1), sized.subarray(3, -count), body, bytes.subarray(end)]);
}

export function printManifests(filter = "") {
  const races = Object.entries(workloads())
    .flatMap(([data, hexes]) => Object.entries(jobsOf(hexes)).map(([title, job], row) => ({ title, row, data, job })))
    .filter(({ title }) => title.includes(filter))
    .sort((a, b) => a.row - b.row);
  for (const [inputs, ours, theirs] of races.map(({ job }) => job)) {
    const results = inputs.map(ours).map((result) => (result instanceof Uint8Array ? toHex(result) : result));
    assert.deepEqual(results, inputs.map(theirs));
  }
  const rows = races.map(({ title, data, job: [inputs, ...runs] }) => {
    const [ours, theirs] = race(runs.map((run) => ({ inputs, run })));
    return [title, data, duration(ours), `${duration(theirs)} (${ratio(theirs, ours)})`];
  });
  printTable("Transactions and manifests", ["job", "data", "sbor-ts", "the toolkit's WASM (our lead)"], rows);

  const sizes = [10_000, 100_000, 1_000_000];
  const times = race(sizes.map((size) => ({ inputs: [grown(size)], run: (bytes) => readTransaction(bytes).manifest })));
  printTable(
    "Reading a long transaction",
    ["bytes", "time", "for each kB"],
    sizes.map((size, i) => [size.toLocaleString("en"), duration(times[i]), duration((times[i] * 1000) / size)]),
  );
}
