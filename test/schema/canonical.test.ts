import { describe, expect, test } from "vitest";
import { compareTypes, encodeSchema, loadSchema, s, schemaHash, schemaOf, toHex } from "../../index.js";
import { hasData, readFiles } from "../support/data.js";
import { refusal, unlessRefused } from "../support/refusal.js";

const canonical = { canonical: true };
const listed = (codec, options?) => schemaOf(codec.type, options).types.map((type) => type.name ?? type.kind);

test("types are listed depth first, and by default breadth first", () => {
  const tree = s.struct("Root", { a: s.struct("A", { inner: s.struct("Inner", {}) }), b: s.struct("B", {}) });
  expect(listed(tree, canonical)).toEqual(["Root", "A", "Inner", "B"]);
  expect(listed(tree)).toEqual(["Root", "A", "B", "Inner"]);
});

test("codecs that are built alike are listed once, and bytes and the unit are the well-known ones", () => {
  const Node = s.struct("Node", { next: s.option(s.lazy(() => Node)), other: s.option(s.lazy(() => Node)) });
  expect(listed(Node, canonical)).toEqual(["Node", "Option"]);
  const codec = s.tuple("T", [s.option(s.array(s.u8)), s.option(s.bytes), s.tuple([]), s.bytes.bounded({ max: 1 })]);
  expect(listed(codec, canonical)).toEqual(["T", "Option", "Array"]);
  expect(compareTypes(codec.type, loadSchema(encodeSchema(schemaOf(codec.type, canonical))).root).changes).toEqual([]);
});

test("a set is not a list, as in Rust", () => {
  expect(listed(s.tuple("T", [s.array(s.u32), s.set(s.u32), s.set(s.u32), s.set(s.u8)]), canonical)).toHaveLength(4);
});

test("schemaHash can gather the roots anew, if there are any", () => {
  const { type } = s.tuple([s.array(s.u8)]);
  expect(schemaHash(schemaOf(type), canonical)).toBe(schemaHash(schemaOf(s.tuple([s.bytes]).type)));
  const rootless = loadSchema(encodeSchema(schemaOf(type), { form: "versioned" }));
  expect(refusal(() => schemaHash(rootless, canonical)).code).toBe("INVALID_OPTION");
});

test.each(["maxValues", "maxDepth", "maxPayloadBytes"])("what is written under %s is read under it", (name) => {
  const schema = schemaOf(
    s.struct("S", { side: s.enum("Side", { Buy: [s.u8.bounded({ max: 3 })] }), at: s.vault }).type,
  );
  const read = Array.from({ length: 200 }, (_, i) => {
    const limits = { [name]: i + 1 };
    const bytes = unlessRefused(() => encodeSchema(schema, { limits }));
    return bytes && loadSchema(bytes, { limits }).root.name;
  });
  expect(new Set(read)).toEqual(new Set([undefined, "S"]));
});

describe.skipIf(!hasData)("Rust's files", () => {
  test.each(readFiles("corpus/schemas"))("$name comes out of its root, byte for byte", ({ bytes }) => {
    const schema = loadSchema(bytes);
    expect(toHex(encodeSchema(schemaOf(schema.root, canonical), { dialect: schema.dialect }))).toBe(toHex(bytes));
    expect(schemaHash(schemaOf(schema.root), canonical)).toBe(schemaHash(schema));
  });
});

test("a codec's own values do not change its canonical hash", () => {
  const hashWith = (b) =>
    schemaHash(schemaOf(s.struct({ a: s.option(s.decimal), b: s.option(b) }).type), { canonical: true });
  expect(hashWith(s.custom(s.decimal, { decode: Number, encode: String }))).toBe(hashWith(s.decimal));
  expect(hashWith(s.constrain(s.decimal, { min: "0" }))).toBe(hashWith(s.decimal));
});
