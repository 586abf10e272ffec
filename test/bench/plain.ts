// Plain JSON beside Natural, the mode that it is most like.

import assert from "node:assert/strict";
import { encode, fromJsonString, jsonCodec, toJson, toJsonString } from "sbor-ts";
import { duration, printTable, ratio } from "./report.js";
import { race } from "./timing.js";
import { workloads } from "./workloads.js";

const network = "mainnet";

function jobsOf({ codec, payloads }, mode) {
  const options = { mode, type: codec.type, network };
  const api = jsonCodec(codec, { mode, network });
  const texts = payloads.map((bytes) => toJsonString(bytes, options));
  const values = payloads.map((bytes) => structuredClone(codec.decode(bytes, { network })));
  for (const [i, text] of texts.entries()) {
    assert.deepEqual(toJson(payloads[i], options), JSON.parse(text));
    assert.deepEqual(encode(fromJsonString(text, options)), payloads[i]);
    assert.deepEqual(api.parse(api.stringify(values[i])), values[i]);
  }
  return {
    "bytes to text": { inputs: payloads, run: (bytes) => toJsonString(bytes, options) },
    "bytes to objects": { inputs: payloads, run: (bytes) => toJson(bytes, options) },
    "text to bytes": { inputs: texts, run: (text) => encode(fromJsonString(text, options)) },
    "a typed value to text": { inputs: values, run: api.stringify },
    "text to a typed value": { inputs: texts, run: api.parse },
  };
}

export function printPlain() {
  // Every job is made, and so has run, on every shape before any is timed.
  const shapes = workloads.map((workload) => [workload.name, jobsOf(workload, "plain"), jobsOf(workload, "natural")]);
  const rows = Object.keys(shapes[0][1]).flatMap((title) =>
    shapes.map(([shape, plainJobs, naturalJobs]) => {
      const [plain, natural] = race([plainJobs[title], naturalJobs[title]]);
      return [title, shape, duration(plain), `${duration(natural)} (${ratio(natural, plain)})`];
    }),
  );
  printTable("Plain JSON", ["job", "shape", "plain", "Natural (plain's lead)"], rows);
}
