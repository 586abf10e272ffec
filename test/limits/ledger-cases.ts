// Heavy responses and schemas, in the form of heavy-cases.ts: an outcome, and the action that has it.

import { compareSchemas, encodeSchema, loadSchema, s, schemaOf, toHex } from "../../index.js";
import { readPackage, readResponse } from "../../ledger/index.js";
import { chain } from "../schema/evolution/shapes.js";

const listOf = (item, count) => `[${`${item},`.repeat(count - 1)}${item}]`;
const arrayOf = (element) => ({ kind: "Array", element });
const versioned = (root) => encodeSchema(schemaOf(root), { form: "versioned" });
const compared = (make) => compareSchemas(...["U8", "U16"].map((kind) => loadSchema(versioned(make({ kind })))));
const bools = (count) => toHex(s.array(s.bool).encode(Array(count).fill(true)));

export const ledgerCases = {
  "two chains of 340,000 arrays, compared": ["LIMIT_EXCEEDED", () => compared((end) => chain(340_000, end, arrayOf))],
  "a response of 30 values that each fill maxValues": [
    "LIMIT_EXCEEDED",
    () => readResponse(listOf(`{"hex":"${bools(2_400_000)}"}`, 30)),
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
