import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { annotate, decode, encode, fromHex, fromNamedJson, inspect, s, toJson, v } from "../../../index.js";
import { nodeAt } from "../../../renderers/debug/locate.js";
import { hasData, readLines, vectorType } from "../../support/data.js";
import { referenceText } from "../../support/reference.js";
import { refusal, unlessRefused } from "../../support/refusal.js";
import { damagedBytes, typedBytes } from "./damage.js";

const XRD = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";
const Side = s.enum("Side", { Bid: [], Ask: { limit: s.u8 } });
const Book = s.struct("Book", { name: s.string, sides: s.array(Side), sizes: s.map(s.u8, s.bytes) });
const book = ["5c", "2103", "0c026869", "202202", "0000", "01010709", "23072001", "04", "0702beef"].join("");

const allNodes = (node) => [node, ...node.children.flatMap(allNodes)];

/** What a node and Programmatic JSON both state. */
const factsOfNode = (node) => [
  [node.kind, node.typeName, node.fieldName, node.variantId?.toString(), node.variantName, node.value],
  [node.elementKind, node.keyKind, node.valueKind],
  node.children.map(factsOfNode),
];
const factsOfJson = (json) => [
  [json.kind, json.type_name, json.field_name, json.variant_id, json.variant_name, json.value ?? json.hex],
  [json.element_kind, json.key_kind, json.value_kind],
  (json.fields ?? json.elements ?? json.entries?.flatMap(({ key, value }) => [key, value]) ?? []).map(factsOfJson),
];

/** JSON leaves out the name of an Any that holds an array or a map, where a node keeps it. */
function expectSameFacts([own, kinds, children], [theirs, theirKinds, theirChildren]) {
  const isList = ["Array", "Bytes", "Map"].includes(own[0]);
  expect([isList && !theirs[1] ? own.with(1, undefined) : own, kinds]).toEqual([theirs, theirKinds]);
  expect(children.length).toBe(theirChildren.length);
  for (const [i, child] of children.entries()) expectSameFacts(child, theirChildren[i]);
}

function expectTiling(root) {
  for (const { children, contentStart, end } of allNodes(root).filter(({ value }) => value === undefined)) {
    expect([contentStart, ...children.map((child) => child.end)]).toEqual([
      ...children.map((child) => child.start),
      end,
    ]);
  }
}

describe("inspect", () => {
  test("gives each value its path and byte span", () => {
    const { root, dialect, error } = inspect(book, { type: Book.type });
    expect([dialect, error]).toEqual(["scrypto", undefined]);
    expect(allNodes(root).map((node) => [node.path, node.kind, node.start, node.contentStart, node.end])).toEqual([
      ["Book", "Tuple", 1, 3, 25],
      ["Book.name", "String", 3, 5, 7],
      ["Book.sides", "Array", 7, 10, 16],
      ["Book.sides[0]", "Enum", 10, 12, 12],
      ["Book.sides[1]", "Enum", 12, 14, 16],
      ["Book.sides[1].Ask.limit", "U8", 14, 15, 16],
      ["Book.sizes", "Map", 16, 20, 25],
      ["Book.sizes[0].key", "U8", 20, 20, 21],
      ["Book.sizes[0].value", "Bytes", 21, 23, 25],
    ]);
    expect(JSON.parse(JSON.stringify(root))).toStrictEqual(root);
  });

  test("has the names and values that the reference renders", () => {
    fc.assert(
      fc.property(typedBytes, ({ type, bytes }) => {
        const text = referenceText(bytes, { type, network: 2 });
        const { root, error } = inspect(bytes, { type, network: "stokenet" });
        expect(error === undefined).toBe(text !== undefined);
        if (text) expectSameFacts(factsOfNode(root), factsOfJson(JSON.parse(text)));
      }),
    );
  });

  test("on damaged bytes gives the error of rendering, and a tree without gaps up to it", () => {
    fc.assert(
      fc.property(damagedBytes, ({ type, bytes }) => {
        const { root, error } = inspect(bytes, { type });
        const render = () => toJson(bytes, { type });
        const thrown = unlessRefused(render) ? undefined : refusal(render);
        expect([error?.code, error?.message]).toEqual([thrown?.code, thrown?.message]);
        if (!root) return;
        expectTiling(root);
        expect(root.end).toBeLessThanOrEqual(error?.offset ?? bytes.length);
      }),
      { numRuns: 600 },
    );
  });

  test("keeps all that was read before a fault, and marks the containers around it", () => {
    const { root, error } = inspect(book.replace("01010709", "01010809"), { type: Book.type });
    expect(error).toMatchObject({ code: "TYPE_MISMATCH", path: "Book.sides[1].Ask.limit", offset: 14 });
    expect(allNodes(root).map((node) => [node.path, node.end, node.incomplete])).toEqual([
      ["Book", 14, true],
      ["Book.name", 7, undefined],
      ["Book.sides", 14, true],
      ["Book.sides[0]", 12, undefined],
      ["Book.sides[1]", 14, true],
    ]);
  });

  test.each([
    ["", "UNEXPECTED_END", false],
    ["zz", "INVALID_HEX", false],
    [null, "INVALID_INPUT", false],
    ["00", "UNKNOWN_PREFIX", false],
    ["5c77", "UNKNOWN_KIND", false],
    ["5c070100", "TRAILING_BYTES", true],
    ["5c2001ffffff7f01", "UNEXPECTED_END", true],
    [`5c${"2101".repeat(10_000)}`, "DEPTH_EXCEEDED", true],
  ])("does not throw on bad input %#", (source, code, hasRoot) => {
    const { root, error } = inspect(source);
    expect([error.code, root !== undefined]).toEqual([code, hasRoot]);
  });

  test("throws on a bad option", () => {
    for (const options of [{ network: "moon" }, { type: "Book" }, { limits: { maxValues: 0 } }, "mainnet"]) {
      expect(refusal(() => inspect(book, options)).code).toBe("INVALID_OPTION");
    }
  });

  test("takes the type and the network that a payload carries", () => {
    expect(inspect(annotate(decode(book), Book.type)).root.typeName).toBe("Book");
    expect(inspect(fromNamedJson({ kind: "Reference", value: XRD })).root.value).toBe(XRD);
  });

  test("holds a limited number of nodes, and of bytes", () => {
    const bools = new Uint8Array(7 + 2 ** 21);
    bools.set(fromHex("5c200180808001"));
    expect(inspect(bools).error).toMatchObject({ code: "LIMIT_EXCEEDED", offset: 7 });
    expect(inspect(book, { limits: { maxValues: 4 } }).error.code).toBe("LIMIT_EXCEEDED");
    expect(inspect(book, { limits: { maxPayloadBytes: 24 } }).error.code).toBe("LIMIT_EXCEEDED");
  });

  test("keeps its own copy of the bytes", () => {
    const bytes = Buffer.from(encode({ dialect: "basic", value: v.u8(1) }));
    const inspection = inspect(bytes);
    bytes.fill(0);
    expect(inspection.bytes).toEqual(fromHex("5b0701"));
  });

  test("nodeAt finds the innermost value of a byte", () => {
    const { root } = inspect(book, { type: Book.type });
    expect([0, 2, 6, 13, 15, 24, 25].map((offset) => nodeAt(root, offset)?.path)).toEqual([
      undefined,
      "Book",
      "Book.name",
      "Book.sides[1]",
      "Book.sides[1].Ask.limit",
      "Book.sizes[0].value",
      undefined,
    ]);
  });
});

describe.skipIf(!hasData)("inspect, on the vectors", () => {
  test.each(["schemaless", "well-known", "typed", "damaged"])("%s", (name) => {
    for (const vector of readLines(`vectors/${name}.jsonl`)) {
      const { root, error } = inspect(vector.hex, { type: vectorType(vector), network: vector.network });
      expect(error !== undefined, vector.hex).toBe("refused" in vector);
      if (!error) expectSameFacts(factsOfNode(root), factsOfJson(JSON.parse(vector.programmatic)));
    }
  });
});
