import { describe, expect, it } from "vitest";
import { compareTypes, encodeSchema, loadSchema, s, schemaOf, toHex, wellKnownType } from "../../index.js";
import { wellKnownTypes } from "../../schema/well-known.js";
import { referenceText } from "../support/reference.js";
import { refusal } from "../support/refusal.js";

const XRD = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";
const XRD_HEX = "5da66318c6318c61f5a61b4c6318c6318cf794aa8d295f14e6318c6318c6";
const PACKAGE = "package_rdx1pkgxxxxxxxxxresrcexxxxxxxxx000538436477xxxxxxxxxresrce";

const Status = s.enum("Status", {
  Idle: [],
  Paid: [s.u32],
  Pair: s.variant(7, [s.u8, s.bool]),
  Moved: { to: s.string },
  Empty: {},
});
const Tree = s.struct("Tree", { children: s.array(s.lazy(() => Tree)) });
const Nested = s.option(s.option(s.u8));

// The bytes are written out from the format.
const cases = [
  ["bool", s.bool, true, "0101"],
  ["i8", s.i8, -128, "0280"],
  ["i16", s.i16, -2, "03feff"],
  ["i32", s.i32, -(2 ** 31), "0400000080"],
  ["i64", s.i64, -1n, `05${"ff".repeat(8)}`],
  ["i128", s.i128, -(2n ** 127n), `06${"00".repeat(15)}80`],
  ["u16", s.u16, 258, "080201"],
  ["u32", s.u32, 2 ** 32 - 1, "09ffffffff"],
  ["2^53 + 1", s.u64, 2n ** 53n + 1n, "0a0100000000002000"],
  ["u128", s.u128, 2n ** 128n - 1n, `0b${"ff".repeat(16)}`],
  ["string", s.string, "\ufeffé", "0c05efbbbfc3a9"],
  ["bytes", s.bytes, Uint8Array.of(1, 255), "20070201ff"],
  ["a list of u8", s.array(s.u8), [1, 255], "20070201ff"],
  ["bounded bytes", s.bytesOf(s.u8.named("Digit").bounded({ max: 9 })), Uint8Array.of(9), "20070109"],
  ["decimal", s.decimal, "-0.000000000000000001", `a0${"ff".repeat(24)}`],
  ["precise decimal", s.preciseDecimal, `0.${"0".repeat(35)}2`, `b002${"00".repeat(31)}`],
  ["local id", s.localId, "#1#", "c0010000000000000001"],
  ["address", s.resourceAddress, XRD, `80${XRD_HEX}`],
  [
    "typed address",
    s.reference.withRule({ kind: "IsGlobalTyped", package: PACKAGE, blueprint: "B" }),
    XRD,
    `80${XRD_HEX}`,
  ],
  ["unit", s.unit, [], "2100"],
  ["any", s.any, { kind: "Tuple", fields: [{ kind: "U8", value: 1 }] }, "21010701"],
  ["tuple", s.tuple([s.u8, s.string]), [1, "a"], "210207010c0161"],
  ["newtype", s.tuple("Id", [s.u8]), [1], "21010701"],
  ["nameless struct", s.struct({ b: s.u8, a: s.bool }), { a: true, b: 2 }, "210207020101"],
  ["set", s.set(s.u8), new Set([2, 1]), "2007020201"],
  [
    "map",
    s.map(s.string, s.u8),
    new Map([
      ["2", 1],
      ["1", 2],
    ]),
    "230c0702013201013102",
  ],
  ["empty map", s.map(s.u8, s.bytes), new Map(), "23072000"],
  ["unit variant", Status, { variant: "Idle" }, "220000"],
  ["variant of one field", Status, { variant: "Paid", value: 5 }, "2201010905000000"],
  ["explicit id", Status, { variant: "Pair", value: [2, false] }, "22070207020100"],
  ["struct variant", Status, { variant: "Moved", value: { to: "b" } }, "2208010c0162"],
  ["empty struct variant", Status, { variant: "Empty", value: {} }, "220900"],
  ["None", Nested, null, "220000"],
  ["Some(None)", Nested, { variant: "Some", value: null }, "220101220000"],
  ["Some(Some)", Nested, { variant: "Some", value: 0 }, "2201012201010700"],
  ["a renamed Option", s.option(s.u8).named("Maybe"), 1, "2201010701"],
  ["an enum that is called Option", s.enum("Option", { None: [], Some: [s.u8] }), { variant: "None" }, "220000"],
  ["Err", s.result(s.u8, s.string), { variant: "Err", value: "" }, "2201010c00"],
  ["recursion", Tree, { children: [{ children: [] }] }, "210120210101202100"],
  ["a named lazy", s.lazy(() => Tree).named("Root"), { children: [] }, "2101202100"],
  ["metadata", s.metadataValue, { variant: "UrlArray", value: ["a"] }, "228d01200c010161"],
  ["owner role", s.ownerRole, { variant: "Fixed", value: { variant: "DenyAll" } }, "220101220100"],
  [
    "awkward names",
    s.struct("A", { constructor: s.u8, toJSON: s.u8, length: s.u8 }),
    { constructor: 1, toJSON: 2, length: 3 },
    "2103070107020703",
  ],
];

describe.each(cases)("%s", (_, codec, value, hex) => {
  it("is written and read as the format says", () => {
    expect(toHex(codec.encode(value))).toBe(`5c${hex}`);
    expect(codec.decode(`5c${hex}`, { network: "mainnet" })).toEqual(value);
  });

  it("has the reference's JSON, and reads it with and without names", () => {
    const named = referenceText(codec.encode(value), { type: codec.type });
    expect(JSON.stringify(codec.toJson(value))).toBe(named);
    expect(codec.fromJson(JSON.parse(named))).toEqual(value);
    expect(codec.fromJson(JSON.parse(referenceText(codec.encode(value))))).toEqual(value);
  });

  it("has a type that survives a schema file", () => {
    const loaded = loadSchema(encodeSchema(schemaOf(codec.type))).root;
    expect(compareTypes(codec.type, loaded).verdict).toBe("identical");
  });
});

describe("types", () => {
  it("include every well-known type that has a name", () => {
    const named = [...wellKnownTypes().values(), wellKnownType("MetadataValue")].filter((type) => type.name);
    for (const type of named) expect(s[type.name[0].toLowerCase() + type.name.slice(1)].type).toBe(type);
  });

  it("are cyclic where the codec is recursive, with no copy", () => {
    expect(Tree.type.fields[0].element).toBe(Tree.type);
  });

  it("are not changed by refining them, or by changing the builder's argument", () => {
    const fields = { a: s.u8 };
    const codec = s.struct("A", fields);
    fields.b = s.u8.named("B").bounded({ max: 1 });
    expect(codec.type.fieldNames).toEqual(["a"]);
    expect(s.u8.type).toEqual({ kind: "U8", wellKnownId: 7 });
  });

  it("may form a chain of 20,000 behind s.lazy", () => {
    let codec = s.lazy(() => s.u8);
    for (let i = 0; i < 20_000; i++) codec = s.array(codec);
    expect(codec.decode("5c2020012000")).toEqual([[]]);
  });

  it("can be made after an attempt that came too early", () => {
    let later = null;
    const codec = s.array(s.lazy(() => later));
    expect(refusal(() => codec.type).code).toBe("INVALID_DEFINITION");
    later = s.u8;
    expect(codec.decode("5c20070101")).toEqual([1]);
  });
});

describe("a mistaken definition", () => {
  const loop = s.lazy(() => loop);
  const namedLoop = s.lazy(() => namedLoop).named("A");
  it.each([
    [() => s.struct("1st", {}), "a name"],
    [() => s.struct("A", { "a-b": s.u8 }), "a name"],
    [() => s.struct("A", { 1: s.lazy(() => s.u8) }), "a name"],
    [() => s.struct("A", { a: undefined }), "a codec for the field a"],
    [() => s.struct("A", [s.u8]), "an object of codecs"],
    [() => s.struct("A", null), "found null"],
    [() => s.tuple({ a: s.u8 }), "a list of codecs"],
    [() => s.tuple(new Array(1025).fill(s.u8)), "1024"],
    [() => s.array(s.u8.type), "a codec"],
    [() => s.enum(undefined, {}), "a name"],
    [() => s.enum("A", { B: s.u8 }), "found a codec"],
    [() => s.enum("A", { B: [], C: s.variant(0, []) }), "id 0 is used twice"],
    [() => s.enum("A", { B: s.variant(255, []), C: [] }), "the id of C"],
    [() => s.u8.bounded({ min: 2, max: 1 }), "above the maximum"],
    [() => s.u8.bounded({ max: 256 }), "from 0 to 255"],
    [() => s.string.bounded({ maximum: 1 }), "min or max"],
    [() => s.decimal.bounded({ min: 0 }), "cannot have bounds"],
    [() => s.reference.withRule({ kind: "IsVault" }), "suits Reference"],
    [() => s.reference.withRule({ kind: "IsGlobal", blueprint: "B" }), "only kind in IsGlobal"],
    [() => s.own.withRule({ kind: "IsTypedObject", pakage: PACKAGE, blueprint: "B" }), '"pakage"'],
    [() => s.own.withRule({ kind: "IsTypedObject", package: XRD, blueprint: "B" }), "a package address"],
    [() => s.bytesOf(s.u16), "U8"],
    [() => s.lazy(s.u8), "a function"],
    [() => loop.type, "back to itself"],
    [() => namedLoop.type, "back to itself"],
  ])("is refused: %s", (define, message) => {
    expect(refusal(define)).toMatchObject({ code: "INVALID_DEFINITION", message: expect.stringContaining(message) });
  });
});

it("works after a program has frozen it deeply", () => {
  const Byte = s.u8.named("Byte");
  const Pair = s.struct({ a: Byte, b: Byte });
  const reached = new Set([Pair]);
  for (const object of reached) {
    for (const key of Reflect.ownKeys(object))
      if (object[key] && typeof object[key] === "object") reached.add(object[key]);
    Object.freeze(object);
  }
  expect(Pair.decode("5c210207010702")).toEqual({ a: 1, b: 2 });
});
