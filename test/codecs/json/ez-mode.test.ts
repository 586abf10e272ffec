// A schema of sbor-ez-mode, ported by the table in docs/migrating.md, reads what the original reads.

import ezMode from "@calamari-radix/sbor-ez-mode";
import { describe, expect, it } from "vitest";
import * as sbor from "../../../index.js";
import { hasData, readLines } from "../../support/data.js";
import { refusal } from "../../support/refusal.js";

const ez = ezMode.default ?? ezMode;
const { s, anyDecimal, anyInteger, pickArray, pickFields, pickMap, pickOption, pickTuple, pickVariants } = sbor;

/** The manual's table, as an object with ez-mode's own calls. */
const ported = {
  struct: pickFields,
  tuple: pickTuple,
  array: pickArray,
  map: ({ key, value }) => pickMap(key, value),
  enum: (cases) => pickVariants(Object.fromEntries(cases.map(({ variant, schema }) => [variant, schema]))),
  string: () => s.string,
  bool: () => s.bool,
  decimal: () => anyDecimal,
  number: () => anyInteger,
  address: () => s.reference,
  internalAddress: () => s.own,
  nonFungibleLocalId: () => s.localId,
};

const leaves = {
  String: "string",
  Bool: "bool",
  Reference: "address",
  Own: "internalAddress",
  NonFungibleLocalId: "nonFungibleLocalId",
};

/** The schema that a user would write for some values of one type. Fields come in reverse, as names decide. */
function schemaOf(library, values) {
  const [{ kind } = { kind: "Bool" }] = values;
  const ofFields = (owners) => {
    const parts = owners[0].fields.map((_, i) =>
      schemaOf(
        library,
        owners.map(({ fields }) => fields[i]),
      ),
    );
    const names = owners[0].fields.map(({ field_name }) => field_name);
    return names[0]
      ? library.struct(Object.fromEntries(names.map((name, i) => [name, parts[i]]).reverse()))
      : library.tuple(parts);
  };
  if (kind === "Tuple") return ofFields(values);
  if (kind === "Array")
    return library.array(
      schemaOf(
        library,
        values.flatMap(({ elements }) => elements),
      ),
    );
  if (kind === "Enum") {
    const names = [...new Set(values.map(({ variant_name }) => variant_name))];
    return library.enum(
      names.map((variant) => ({ variant, schema: ofFields(values.filter((it) => it.variant_name === variant)) })),
    );
  }
  if (kind !== "Map") return library[leaves[kind] ?? (/Decimal/.test(kind) ? "decimal" : "number")]();
  const [key, value] = ["key", "value"].map((side) =>
    schemaOf(
      library,
      values.flatMap(({ entries }) => entries.map((entry) => entry[side])),
    ),
  );
  return library.map({ key, value });
}

/** ez-mode gives every integer as a `number`. */
function withNumbers(value) {
  if (typeof value !== "object") return typeof value === "bigint" ? Number(value) : value;
  if (value instanceof Map) return new Map(withNumbers([...value]));
  if (Array.isArray(value)) return value.map(withNumbers);
  return Object.fromEntries(withNumbers(Object.entries(value)));
}

function expectSame(json) {
  const view = schemaOf(ported, [json]);
  // ez-mode hands on a decimal as it is spelt.
  const trimmed = JSON.parse(JSON.stringify(json).replace(/"(-?\d+)(?:(\.\d*[1-9])|\.)0+"/g, '"$1$2"'));
  const wanted = schemaOf(ez, [json]).safeParse(trimmed)._unsafeUnwrap();
  expect(withNumbers(view.fromJson(json))).toEqual(wanted);
  expect(withNumbers(pickTuple([view]).fromJson(sbor.fromNamedJson({ kind: "Tuple", fields: [json] })))).toEqual([
    wanted,
  ]);
}

it("reads every sort of part as ez-mode does", () => {
  const Point = s.struct({ x: s.i8, y: s.u128 });
  const Step = s.enum("Step", { Stop: [], Go: [s.preciseDecimal], Pair: [s.tuple([s.u8, s.bool])], To: { at: Point } });
  const steps = [
    { variant: "Stop" },
    { variant: "Go", value: "1.5" },
    { variant: "Pair", value: [1, true] },
    { variant: "To", value: { at: { x: -1, y: 2 } } },
  ];
  const State = s.struct("State", {
    steps: s.array(s.array(Step)),
    fee: s.decimal,
    ranks: s.map(s.u16, s.url),
    at: s.map(Point, s.localId),
  });
  expectSame(State.toJson({ steps: [steps], fee: "0.1", ranks: [[7, "a"]], at: [[{ x: 1, y: 2 }, "#1#"]] }));
});

it.skipIf(!hasData)("reads real events and states as ez-mode does", () => {
  // ez-mode has no part for bytes.
  const values = readLines("corpus/annotated.jsonl")
    .map((line) => line.programmatic_json ?? line.json)
    .filter((json) => !/"Bytes"/.test(JSON.stringify(json)));
  expect(values.length).toBeGreaterThan(80);
  for (const json of values) expectSame(json);
});

describe("a part refuses", () => {
  const pair = s.tuple([s.u8, s.string]).toJson([1, "a"]);
  const twice = { kind: "Map", entries: [pair, pair].map((key) => ({ key, value: key })) };
  it.each([
    ["TYPE_MISMATCH", "$.1", pickTuple([anyInteger, anyInteger]), pair],
    ["TYPE_MISMATCH", "$.0", pickTuple([anyDecimal, s.string]), pair],
    ["TYPE_MISMATCH", "$", pickTuple([anyInteger]), pair],
    ["INVALID_INTEGER", "$", anyInteger, { kind: "U8", value: "256" }],
    ["TYPE_MISMATCH", "$", pickOption(anyDecimal), { kind: "Decimal", value: "1" }],
    ["DUPLICATE_KEY", "$[1].key", pickMap(pickTuple([anyInteger, s.string]), s.any), twice],
    ["NAME_MISMATCH", "$", pickFields({ amount: anyDecimal }), sbor.decode("5c21010701")],
  ])("with %s at %s", (code, path, view, json) => {
    expect(refusal(() => view.fromJson(json))).toMatchObject({ code, path });
  });
});
