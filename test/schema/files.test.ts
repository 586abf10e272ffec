import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  decode,
  encode,
  encodeSchema,
  loadPackage,
  loadSchema,
  schemaOf,
  toHex,
  toJsonString,
  v,
  wellKnownType,
} from "../../index.js";
import { hasData, readFiles, readLines } from "../support/data.js";
import { typedPayloads } from "../support/generate.js";
import { packageOf } from "../support/package.js";
import { refusal } from "../support/refusal.js";

const local = (index) => v.enum(1, [v.u64(index)]);
const wellKnown = (id) => v.enum(0, [v.u8(id)]);
const named = (name, children) =>
  v.tuple([name ? v.some(v.string(name)) : v.none(), children ? v.some(children) : v.none()]);
const fieldNames = (...names) => v.enum(0, [v.array("String", names.map(v.string))]);
const variantNames = (...names) =>
  v.enum(1, [
    v.map(
      "U8",
      "Tuple",
      names.map((name, id) => [v.u8(id), named(name)]),
    ),
  ]);
const tuple = (...fields) => v.enum(14, [v.array("Enum", fields)]);
const units = (count) =>
  v.enum(15, [
    v.map(
      "U8",
      "Array",
      Array.from({ length: count }, (_, id) => [v.u8(id), v.array("Enum", [])]),
    ),
  ]);
const u8Range = (min, max) => v.enum(6, [v.tuple([v.some(v.u8(min)), v.some(v.u8(max))])]);

/** The bytes of a Versioned schema, from `[kind, names, rule]` for each type. */
function versioned(...types) {
  const lists = [
    v.array(
      "Enum",
      types.map(([kind]) => kind),
    ),
    v.array(
      "Tuple",
      types.map(([, names]) => names ?? named()),
    ),
    v.array(
      "Enum",
      types.map(([, , rule]) => rule ?? v.enum(0)),
    ),
  ];
  return encode({ dialect: "scrypto", value: v.enum(0, [v.tuple(lists)]) });
}

describe("loadSchema", () => {
  it.each([
    ["an index past the end", [tuple(local(1))]],
    ["an unknown well-known type", [tuple(wellKnown(0xff))]],
    ["1,025 fields", [tuple(...Array(1025).fill(wellKnown(1)))]],
    ["too few field names", [tuple(wellKnown(1), wellKnown(1)), named("A", fieldNames("a"))]],
    ["a repeated field name", [tuple(wellKnown(1), wellKnown(1)), named("A", fieldNames("a", "a"))]],
    ["a name that starts with _", [tuple(wellKnown(1)), named("A", fieldNames("__proto__"))]],
    ["a name of 101 letters", [v.enum(1), named("a".repeat(101))]],
    ["a nameless enum", [units(1), named(undefined, variantNames("A"))]],
    ["a nameless variant", [units(2), named("E", variantNames("A"))]],
    ["a name for no variant", [units(1), named("E", variantNames("A", "B"))]],
    ["a repeated variant name", [units(2), named("E", variantNames("A", "A"))]],
    ["field names on a Bool", [v.enum(1), named("A", fieldNames())]],
    ["a rule for another kind", [v.enum(8), named(), u8Range(1, 2)]],
    ["a minimum above the maximum", [v.enum(7), named(), u8Range(2, 1)]],
    ["an unknown kind", [v.enum(18)]],
  ])("refuses %s", (_, type) => {
    expect(refusal(() => loadSchema(versioned(type))).code).toBe("INVALID_SCHEMA");
  });

  it("writes any type in each form, and loads it with the same meaning and bytes", () => {
    fc.assert(
      fc.property(
        typedPayloads,
        fc.constantFrom("versioned", "bare", "single", "collection"),
        ({ type, payload }, form) => {
          const roots = form === "collection" ? new Map([["Root", type]]) : type;
          const bytes = encodeSchema(schemaOf(roots), { form });
          const schema = loadSchema(bytes);
          expect(schema.form).toBe(form);
          expect(encodeSchema(schema)).toEqual(bytes);
          const id = type.wellKnownId;
          const loaded =
            schema.root ??
            schema.roots.get("Root") ??
            schema.type({ kind: id ? "WellKnown" : "SchemaLocal", id: id ?? "0" });
          expect(toJsonString(payload, { type: loaded })).toBe(toJsonString(payload, { type }));
        },
      ),
      { numRuns: 400 },
    );
  });

  it("lists candidates for a name that is unknown or ambiguous", () => {
    const schema = loadSchema(
      versioned([tuple(), named("SwapEvent")], [v.enum(1), named("Twin")], [v.enum(7), named("Twin")]),
    );
    expect(refusal(() => schema.type("SwapEvnt"))).toMatchObject({
      code: "UNKNOWN_TYPE",
      message: expect.stringContaining('nearest are "SwapEvent"'),
    });
    expect(refusal(() => schema.type("Twin"))).toMatchObject({
      code: "AMBIGUOUS_TYPE",
      message: expect.stringContaining("1 (Bool), 2 (U8)"),
    });
    expect(refusal(() => schema.type(3)).code).toBe("UNKNOWN_TYPE");
    expect(schema.type({ kind: "WellKnown", id: 0xc4 })).toBe(wellKnownType("Instant"));
  });
});

describe("loadPackage", () => {
  it("points to loadSchema when it is given a schema", () => {
    expect(refusal(() => loadPackage(encodeSchema(schemaOf({ kind: "U8" }), null))).message).toContain("loadSchema");
  });

  const event = { kind: "Tuple", name: "Sold", fields: [wellKnownType("Decimal")], fieldNames: ["price"] };
  const bytes = packageOf("Shop", event);

  it("says that a blueprint of another layout may be of an older format", () => {
    const { dialect, value } = decode(bytes);
    value.fields[0].entries[0].value.fields.pop();
    const { code, message } = refusal(() => loadPackage(encode({ dialect, value })));
    expect([code, message]).toEqual(["INVALID_SCHEMA", expect.stringMatching(/^expected Tuple of 7.*older format/)]);
  });

  it("finds each part of the interface by its path", () => {
    const loaded = loadPackage(bytes);
    const paths = [
      "state",
      "collections.0.key",
      "events.Sold",
      "types.Receipt",
      "functions.buy.input",
      "functions.buy.output",
    ];
    expect([...loaded.types.keys()]).toEqual(paths.map((path) => `Shop.${path}`));
    expect(loaded.type("Shop.events.Sold")).toMatchObject({ name: "Sold", fieldNames: ["price"] });
    expect(loaded.type("Shop.types.Sold")).toBe(loaded.type("Shop.state"));
  });

  it("explains a path that has no type", () => {
    expect(refusal(() => loadPackage(bytes).type("Shop.events.Sould")).message).toContain(
      'nearest are "Shop.events.Sold"',
    );
    expect(refusal(() => loadPackage(bytes).type("Shop.collections.0.value")).message).toContain("is generic");
    expect(refusal(() => loadSchema(bytes)).message).toContain("use loadPackage");
  });
});

describe.skipIf(!hasData)("real schemas", () => {
  it("are written back to the bytes that they were loaded from", () => {
    const vectors = readLines("vectors/typed.jsonl").flatMap((line) => line.schema ?? []);
    const files = readFiles("corpus/schemas").map(({ bytes }) => toHex(bytes));
    expect(files.length).toBeGreaterThan(0);
    for (const hex of [...files, ...vectors]) expect(toHex(encodeSchema(loadSchema(hex)))).toBe(hex);
  });

  it("load from every package, and stand in it byte for byte", () => {
    const packages = readFiles("corpus/packages");
    expect(packages.length).toBeGreaterThan(0);
    for (const { bytes } of packages) {
      for (const schema of loadPackage(bytes).schemas.values())
        expect(toHex(bytes)).toContain(toHex(encodeSchema(schema)).slice(2));
    }
  });
});
