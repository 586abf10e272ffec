import { describe, expect, test } from "vitest";
import { toHex, wellKnownType } from "../../../index.js";
import { asOneFile, loadTypeFiles, selectType } from "../../../tools/input/type-file.js";
import { hasData, readFiles } from "../../support/data.js";
import { packageBytes } from "../../support/package.js";
import { refusal } from "../../support/refusal.js";
import { encodings } from "./encodings.js";
import { enumOf, schemaBytes, struct } from "./sample-types.js";

const loadTypeFile = (source, options?) => asOneFile(loadTypeFiles(source, options));
const line = struct("Line", { from: struct("Point", { x: "U8" }), to: struct("Point", { y: "U8" }) });
const selectors = (file) => file.entries.map(({ selector }) => selector);
const hex = toHex(schemaBytes(line, "versioned"));

describe("a schema", () => {
  test.each([
    ["raw bytes", schemaBytes(line, "bare")],
    ["hex in UTF-16", encodings["UTF-16BE"](`0x${hex}\r\n`)],
    ["base64", Buffer.from(hex, "hex").toString("base64")],
    ["a Gateway response", JSON.stringify({ items: [{ schema_hex: hex }, { schema_hex: hex }] })],
    ["a Core API substate", JSON.stringify({ value: { schema: { sbor_data: { hex, programmatic_json: null } } } })],
  ])("is loaded from %s, and lists repeated names by index", (_, source) => {
    expect(selectors(loadTypeFile(source))).toEqual(["Line", "1", "2"]);
  });

  test("has a root if it is Single, or a Collection of one", () => {
    expect(loadTypeFile(schemaBytes(line)).root.name).toBe("Line");
    expect(loadTypeFile(schemaBytes(new Map([["a", line]]))).root.name).toBe("Line");
    expect(loadTypeFile(schemaBytes(new Map(Object.entries({ a: line, b: line })))).root).toBeUndefined();
    expect(loadTypeFile(hex).root).toBeUndefined();
  });

  test("falls back to the well-known names, after its own", () => {
    const file = loadTypeFile(schemaBytes(struct("Instant", { at: "U8" })));
    expect(selectType(file, "Instant").fieldNames).toEqual(["at"]);
    expect(selectType(file, "Url")).toBe(wellKnownType("Url"));
  });

  test("gives a type by name, by index, or in the Core API's terms", () => {
    const file = loadTypeFile(hex);
    const fieldsOf = (selector) => selectType(file, selector).fieldNames;
    expect(["Line", "1", "SchemaLocal:2"].map(fieldsOf)).toEqual([["from", "to"], ["x"], ["y"]]);
    expect(refusal(() => selectType(file, "Point")).code).toBe("AMBIGUOUS_TYPE");
    expect(refusal(() => selectType(file, "3")).code).toBe("UNKNOWN_TYPE");
  });
});

describe("a package", () => {
  const file = loadTypeFile(
    packageBytes({
      Pool: {
        state: struct("Pool", { side: enumOf("Side", "Buy") }),
        events: [struct("Swap", {}), struct("Paused", {})],
      },
      Dex: { state: struct("Dex", {}), events: [struct("Paused", { why: "String" })] },
    }),
  );

  test("lists its interface, then its other named types", () => {
    expect(selectors(file)).toEqual([
      "Pool.state",
      "Pool.events.Swap",
      "Pool.events.Paused",
      "Dex.state",
      "Dex.events.Paused",
      "Pool.types.Side",
    ]);
  });

  test.each([
    ["Pool.events.Swap", "Swap"],
    ["events.Swap", "Swap"],
    ["Swap", "Swap"],
    ["Dex", "Dex"],
    ["Side", "Side"],
    ["Pool.types.0", "Pool"],
    ["Instant", "Instant"],
  ])("gives %s", (selector, name) => expect(selectType(file, selector).name).toBe(name));

  test.each([
    ["Paused", /any of "Pool.events.Paused", "Dex.events.Paused"/],
    ["0", /Blueprint.types.0/],
    ["Swop", /nearest are .*"Pool.events.Swap"/],
  ])("refuses %s", (selector, message) => expect(refusal(() => selectType(file, selector)).message).toMatch(message));
});

test("several schemas in a response are told apart by position", () => {
  const other = toHex(schemaBytes(struct("Line", { width: "U8" }), "versioned"));
  const file = loadTypeFile(JSON.stringify([{ schema_hex: hex }, { schema_hex: other }]));
  expect(selectType(file, "schema1.types.Line").fieldNames).toEqual(["width"]);
  expect(selectType(file, "schema1.types.0").fieldNames).toEqual(["width"]);
  expect(selectType(file, "schema0.types.2").fieldNames).toEqual(["y"]);
  expect(refusal(() => selectType(file, "Line")).code).toBe("AMBIGUOUS_TYPE");
});

test("well-known types need no file", () => {
  expect(selectType(undefined, "MetadataValue").name).toBe("MetadataValue");
  expect(selectType(undefined, "WellKnown:196")).toBe(wellKnownType("Instant"));
  expect(selectType(undefined, "WellKnown:0xc4")).toBe(wellKnownType("Instant"));
  expect(refusal(() => selectType(undefined, "1")).message).toMatch(/needs a schema/);
});

test.each([
  ["5c0101", /not a schema/],
  ["{}", /holds no schema/],
  ['{"items":[{"schema_hex":"5c22"}]}', /^\$\.items\[0\]\.schema_hex: .*ends early/],
])("%s is refused", (source, message) => expect(refusal(() => loadTypeFile(source)).message).toMatch(message));

describe.skipIf(!hasData)("in the corpus", () => {
  test.each([...readFiles("corpus/packages"), ...readFiles("corpus/schemas")])(
    "whatever $name lists can be selected",
    ({ bytes }) => {
      const file = loadTypeFile(bytes);
      expect(file.entries.length).toBeGreaterThan(0);
      for (const { selector, type } of file.entries) expect(selectType(file, selector)).toBe(type);
    },
  );
});
