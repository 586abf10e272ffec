import assert from "node:assert/strict";
import { Packr } from "msgpackr";
import { decode, encode, fromJsonString, toHex, toJson, toJsonString } from "sbor-ts";
import { callReference, referenceSchema } from "../support/reference.js";
import { duration, printTable, ratio } from "./report.js";
import { race } from "./timing.js";
import { withRepeats } from "./workloads.js";

const network = "mainnet";
const job = (inputs, run) => ({ inputs, run });

// As shipped, the toolkit never frees its memory and slows down as that grows. To be fair to it, each race
// gets a fresh copy and a tenth of the inputs.
let toolkit;
let copies = 0;
const shippedJob = (inputs, run) => job(inputs.slice(0, Math.ceil(inputs.length / 10)), run);

/** Keeping the results themselves would teach the engine that they live long, and slow the jobs that make them. */
const keptCopies = (inputs, make) => inputs.map((input) => structuredClone(make(input)));

async function renewToolkit() {
  const copy = await import(`${import.meta.resolve("@radixdlt/radix-engine-toolkit")}?copy=${copies++}`);
  toolkit = await copy.rawRadixEngineToolkit;
}

/** Each job is ours, then what it is held against, then maybe the toolkit as it is shipped. */
function jobsOf({ codec, payloads }) {
  const { type } = codec;
  const schema = referenceSchema(type);
  // The reference takes hex and gives hex. That conversion is left out of its time.
  const hexes = payloads.map(toHex);
  const textsIn = (mode) => payloads.map((bytes) => toJsonString(bytes, { mode, type, network }));
  const [programmatic, natural] = [textsIn("programmatic"), textsIn("natural")];
  const values = keptCopies(payloads, (bytes) => codec.decode(bytes, { network }));
  const packr = new Packr({ structures: [], mapsAsObjects: false });
  const packed = values.map((value) => Uint8Array.from(packr.pack(value)));

  const toText = (representation) => {
    const options = { mode: representation.toLowerCase(), type, network };
    const request = (hex) => ({ encoded_payload: hex, representation, network_id: "1", schema });
    return [
      job(payloads, (bytes) => toJsonString(bytes, options)),
      job(hexes, (hex) => callReference("scrypto_sbor_decode_to_string", request(hex))),
      shippedJob(hexes, (hex) => toolkit.scryptoSborDecodeToString(request(hex))),
    ];
  };
  const typed = job(payloads, (bytes) => codec.decode(bytes, { network }));
  return {
    "bytes to Programmatic text | the reference": toText("Programmatic"),
    "bytes to Programmatic objects | `JSON.parse` of that text": [
      job(payloads, (bytes) => toJson(bytes, { type, network })),
      job(programmatic, (text) => JSON.parse(text)),
    ],
    "bytes to a typed value | `JSON.parse` of its Natural text": [
      typed,
      {
        ...job(natural, (text) => JSON.parse(text)),
        asOurs: (json) => codec.decode(fromJsonString(JSON.stringify(json), { mode: "natural", type }), { network }),
      },
    ],
    "bytes to Model text | the reference": toText("Model"),
    "bytes to Natural text | the reference": toText("Natural"),
    "bytes to a typed value | msgpackr": [typed, job(packed, (bytes) => packr.unpack(bytes))],
    "hex to a typed value | the same from bytes": [job(hexes, (hex) => codec.decode(hex, { network })), typed],
    "a typed value to bytes | msgpackr": [
      job(values, (value) => codec.encode(value)),
      { ...job(values, (value) => packr.pack(value)), asOurs: (bytes) => codec.encode(packr.unpack(bytes)) },
    ],
    "bytes to the value tree | ": [job(payloads, (bytes) => decode(bytes))],
    "the value tree to bytes | ": [
      job(
        keptCopies(payloads, (bytes) => decode(bytes)),
        (payload) => encode(payload),
      ),
    ],
  };
}

function checkEqual([ours, ...others]) {
  const comparable = (result) => (result instanceof Uint8Array ? toHex(result) : result);
  for (const { inputs, run, asOurs = (result) => result } of others) {
    for (const [i, input] of inputs.entries())
      assert.deepEqual(comparable(asOurs(run(input))), comparable(ours.run(ours.inputs[i])));
  }
}

export async function printSpeed(filter = "") {
  const races = withRepeats.flatMap((workload) =>
    Object.entries(jobsOf(workload)).map(([title, jobs], row) => ({ title, row, shape: workload.name, jobs })),
  );
  const chosen = races.filter(({ title }) => title.includes(filter)).sort((a, b) => a.row - b.row);
  // Every job runs on every shape before any is timed, so that the engine has not specialised for one.
  await renewToolkit();
  for (const { jobs } of chosen) checkEqual(jobs);

  const rows = [];
  for (const { title, shape, jobs } of chosen) {
    if (jobs.length === 3) await renewToolkit();
    const [ours, direct, shipped] = race(jobs);
    const against = (theirs) => (theirs ? `${duration(theirs)} (${ratio(theirs, ours)})` : "");
    rows.push([title, shape, duration(ours), against(direct), against(shipped)]);
  }
  printTable("Speed", ["job", "against", "shape", "sbor-ts", "theirs (our lead)", "toolkit as shipped"], rows);
}
