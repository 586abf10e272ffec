// Heavy responses and schemas, in the form of heavy-cases.ts: an outcome, and the action that has it.

import { compareSchemas, encodeSchema, loadSchema, s, schemaOf, toHex } from "../../index.js";
import { readPackage, readResponse } from "../../ledger/index.js";
import { chain } from "../schema/evolution/shapes.js";

const listOf = (item, count) => `[${`${item},`.repeat(count - 1)}${item}]`;
const arrayOf = (element) => ({ kind: "Array", element });
const structOf = (field) => ({ kind: "Tuple", name: "Link", fields: [field], fieldNames: ["next"] });
const versioned = (root) => encodeSchema(schemaOf(root), { form: "versioned" });
const compared = (make) => compareSchemas(...["U8", "U16"].map((kind) => loadSchema(versioned(make({ kind })))));
const bools = (count) => toHex(s.array(s.bool).encode(Array(count).fill(true)));

const event = JSON.stringify({
  name: "DepositEvent",
  emitter: { entity: { entity_address: "internal_vault" } },
  data: { kind: "Tuple", type_name: "DepositEvent", fields: [{ kind: "Decimal", field_name: "amount", value: "1" }] },
});

export const ledgerCases = {
  "two chains of 340,000 arrays, compared": ["LIMIT_EXCEEDED", () => compared((end) => chain(340_000, end, arrayOf))],
  "two chains of 178,000 structs, compared": ["result", () => compared((end) => chain(178_000, end, structOf))],
  "two chains of 620 tuples of 1,000 fields, compared": [
    "result",
    () => compared((end) => chain(620, end, (field) => ({ kind: "Tuple", fields: Array(1000).fill(field) }))),
  ],
  "a response of 100,000 events": ["result", () => readResponse(listOf(event, 100_000))],
  "a response of 600,000 events": ["LIMIT_EXCEEDED", () => readResponse(listOf(event, 600_000))],
  "a response of 9,000,000 small values": ["LIMIT_EXCEEDED", () => readResponse(listOf('{"hex":"5c0701"}', 9_000_000))],
  "a response of 1,000,000 bad values": ["LIMIT_EXCEEDED", () => readResponse(listOf('{"hex":"5c07"}', 1_000_000))],
  "a response of 30 values that each fill maxValues": [
    "LIMIT_EXCEEDED",
    () => readResponse(listOf(`{"hex":"${bools(2_400_000)}"}`, 30)),
  ],
  "a response of 300,000 values under 200 long keys": [
    "result",
    () =>
      readResponse(`${`{"${"k".repeat(100)}":`.repeat(200)}${listOf('{"hex":"5c0701"}', 300_000)}${"}".repeat(200)}`),
  ],
  "a response of 20 schemas of 200,000 types": [
    "LIMIT_EXCEEDED",
    () => {
      const hex = toHex(versioned(chain(200_000, { kind: "U8", name: "End00" }, arrayOf)));
      const named = (i) => hex.replace(/456e643030/, toHex(Buffer.from(`End${i + 10}`)));
      return readPackage(Array.from({ length: 20 }, (_, i) => ({ schema_hex: named(i) })));
    },
  ],
};
