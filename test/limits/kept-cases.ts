// One heavy case for each way of using memory, with a check of its result. `npm run fuzz` runs all the others.

import assert from "node:assert/strict";

/** A list of `length` members, of which the last is `last`. */
const endsWith = (list, length, last) => assert.deepEqual([list.length, list.at(-1)], [length, last]);
const isRefused = undefined;

export const keptCases = {
  "the most empty tuples, as a tree": ({ value }) => endsWith(value.elements, 2_500_000, { kind: "Tuple", fields: [] }),
  "the most empty byte arrays, as a tree": ({ value }) =>
    endsWith(value.elements, 833_000, { kind: "Bytes", value: new Uint8Array() }),
  "the most empty maps, as a JSON value": ({ elements }) =>
    endsWith(elements, 2_500_000, { kind: "Map", key_kind: "Bool", value_kind: "Bool", entries: [] }),
  "the most values, to text and back": ({ value }) =>
    endsWith(value.elements, 2_500_000, { kind: "Bool", value: false }),
  "the most nodes, as Rust-like text": (text) => assert.equal(text, `[\n${"    (true,),\n".repeat(600_000)}]`),
  "65,000 structs of 127 U8, stored in SBOR": (rows) => endsWith(Object.values(rows[64_999]), 127, 7),
  "65,000 structs of 127 U8, in plain JSON and back": (rows) => endsWith(Object.values(rows[64_999]), 127, 7),
  "1,240,000 entries, stored in SBOR": (map) => assert.deepEqual([map.size, map.get(1_239_999)], [1_240_000, "é"]),
  "too many maps in a JSON envelope": isRefused,
  "the most maps in MessagePack": ({ content }) => endsWith(content, 833_000, new Map()),
  "maps whose key is 1023, from a text that is parsed whole": ({ value }) =>
    assert.deepEqual(value.elements.at(-1).entries[0].key, { kind: "String", value: "1023" }),
  "the most types in named JSON": ({ fields }) => endsWith(fields, 99_000, { kind: "Tuple", fields: [] }),
  "2,499,999 new proofs, to a manifest and back": ({ instructions }) =>
    endsWith(instructions.value.elements, 2_499_999, { kind: "Enum", variantId: 0x10, fields: [] }),
  "a transaction of 270,000 calls": ({ instructions }) =>
    assert.deepEqual([instructions.length, instructions.at(-1).command], [270_000, "CALL_METHOD"]),
  "2.4 million addresses in JSON": isRefused,
  "20 million empty objects": isRefused,
  "a response of 30 values that each fill maxValues": isRefused,
  "a codec that makes itself anew": isRefused,
};
