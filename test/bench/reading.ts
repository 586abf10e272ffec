// Reading what the Gateway sends: parsed Programmatic JSON, in the Gateway's order of keys.

import assert from "node:assert/strict";
import ezMode from "@calamari-radix/sbor-ez-mode";
import { fromNamedJson, toJson } from "sbor-ts";
import { duration, printTable, ratio } from "./report.js";
import { race } from "./timing.js";
import { withRepeats } from "./workloads.js";

const network = "mainnet";
// The package is CommonJS, and loaders differ in whether they unwrap its default export.
const ez = ezMode.default ?? ezMode;

/** The Gateway writes a value's content first, and then these. */
const lastKeys = ["kind", "type_name", "field_name"];

function inGatewayOrder(_key, value) {
  if (!value?.kind) return value;
  const keys = Object.keys(value).filter((key) => !lastKeys.includes(key));
  return Object.fromEntries([...keys, ...lastKeys].map((key) => [key, value[key]]));
}

export const gatewayText = (bytes, type) => JSON.stringify(toJson(bytes, { type, network }), inGatewayOrder);

const unitVariants = (...names) => ez.enum(names.map((variant) => ({ variant, schema: ez.tuple([]) })));

const ezSchemas = {
  event: ez.struct({
    input_resource: ez.address(),
    input_amount: ez.decimal(),
    output_resource: ez.address(),
    output_amount: ez.decimal(),
    at: ez.instant(),
  }),
  NFT: ez.struct({
    name: ez.string(),
    description: ez.string(),
    key_image_url: ez.string(),
    edition: ez.number(),
    traits: ez.map({ key: ez.string(), value: ez.string() }),
  }),
  "order book": ez.struct({
    owner: unitVariants("None"),
    vault: ez.internalAddress(),
    orders: ez.array(
      ez.struct({
        id: ez.nonFungibleLocalId(),
        side: unitVariants("Bid", "Ask"),
        price: ez.decimal(),
        filled: ez.number(),
        open: ez.bool(),
      }),
    ),
  }),
};

/** Each job is ours and then what it is held against. Our results are checked against those from the bytes. */
export function readingJobs({ name, codec, payloads }) {
  const texts = payloads.map((bytes) => gatewayText(bytes, codec.type));
  const inputs = texts.map((text) => JSON.parse(text));
  const schema = ezSchemas[name.replace(" with repeats", "")];
  const typed = (json) => codec.fromJson(json);
  const natural = (json) => toJson(fromNamedJson(json), { mode: "natural" });
  for (const [i, json] of inputs.entries()) {
    assert.deepEqual(typed(json), codec.decode(payloads[i], { network }));
    assert.deepEqual(natural(json), toJson(payloads[i], { mode: "natural", type: codec.type, network }));
    assert.ok(schema.safeParse(json).isOk());
  }
  return {
    "parsed JSON to a typed value | sbor-ez-mode's `safeParse`": [
      { inputs, run: typed },
      { inputs, run: (json) => schema.safeParse(json).value },
    ],
    "`fromNamedJson`, then Natural | `JSON.parse` of the text": [
      { inputs, run: natural },
      { inputs: texts, run: (text) => JSON.parse(text) },
    ],
  };
}

export function printReading(filter = "") {
  // Every job has run on every shape before any is timed, so that the engine has not specialised for one.
  const jobs = withRepeats.map(readingJobs);
  const titles = Object.keys(jobs[0]).filter((title) => title.includes(filter));
  const rows = titles.flatMap((title) =>
    withRepeats.map(({ name }, i) => {
      const [ours, theirs] = race(jobs[i][title]);
      return [title, name, duration(ours), `${duration(theirs)} (${ratio(theirs, ours)})`];
    }),
  );
  printTable("Reading the Gateway's JSON", ["job", "against", "shape", "sbor-ts", "theirs (our lead)"], rows);
}
