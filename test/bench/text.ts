// From JSON text as the Gateway sends it to bytes.

import assert from "node:assert/strict";
import { encode, fromJsonString, toHex } from "sbor-ts";
import { callReference } from "../support/reference.js";
import { gatewayText } from "./reading.js";
import { duration, printTable, ratio } from "./report.js";
import { race } from "./timing.js";
import { workloads } from "./workloads.js";

const network = "mainnet";

export function textJobs({ codec: { type }, payloads }) {
  const inputs = payloads.map((bytes) => gatewayText(bytes, type));
  const request = (value) => ({ kind: "ProgrammaticJson", value });
  const ours = (text) => encode(fromJsonString(text, { type, network }));
  const theirs = (text) => callReference("scrypto_sbor_encode_string_representation", request(text));
  for (const [i, text] of inputs.entries()) {
    assert.deepEqual([toHex(ours(text)), theirs(text)], [toHex(payloads[i]), toHex(payloads[i])]);
  }
  return [ours, theirs].map((run) => ({ inputs, run }));
}

export function printText() {
  const rows = workloads.map(textJobs).map((jobs, i) => {
    const [ours, theirs] = race(jobs);
    return [workloads[i].name, duration(ours), `${duration(theirs)} (${ratio(theirs, ours)})`];
  });
  printTable("The Gateway's JSON text to bytes", ["shape", "sbor-ts", "the reference (our lead)"], rows);
}
