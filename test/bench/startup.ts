import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { toHex } from "sbor-ts";
import { referenceSchema } from "../support/reference.js";
import { duration, printTable, ratio } from "./report.js";
import { median } from "./timing.js";
import { workloads } from "./workloads.js";

const ours = `
  const { loadSchema, toJsonString } = await import("sbor-ts");
  const text = toJsonString(hex, { type: loadSchema(schema.schema).type(0), network: "mainnet" });`;

const theirs = `
  const toolkit = await (await import("@radixdlt/radix-engine-toolkit")).rawRadixEngineToolkit;
  const text = toolkit.scryptoSborDecodeToString({ encoded_payload: hex, representation: "Programmatic", network_id: "1", schema });`;

/** Node's own start is left out: the clock runs from just before the import. */
function firstResult(body, input) {
  const program = `
    import { readFileSync } from "node:fs";
    const { hex, schema } = JSON.parse(readFileSync(0, "utf8"));
    const start = performance.now();
    ${body}
    const time = performance.now() - start;
    console.log(JSON.stringify({ time, text }));`;
  return JSON.parse(
    execFileSync(process.execPath, ["--input-type=module", "-e", program], { input, maxBuffer: 1 << 24 }),
  );
}

export function printStartup() {
  const rows = workloads.map(({ name, codec, payloads }) => {
    const input = JSON.stringify({ hex: toHex(payloads[0]), schema: referenceSchema(codec.type) });
    const runs = Array.from({ length: 11 }, () => [firstResult(ours, input), firstResult(theirs, input)]);
    assert.equal(runs[0][0].text, runs[0][1].text);
    const [our, their] = [0, 1].map((side) => 1000 * median(runs.map((run) => run[side].time)));
    return [name, duration(our), `${duration(their)} (${ratio(their, our)})`];
  });
  printTable("Import to first result, in a new process", ["shape", "sbor-ts", "the reference (our lead)"], rows);
}
