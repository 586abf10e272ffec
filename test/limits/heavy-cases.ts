// Inputs at and past the default limits. Each runs in a process of its own, so that the heap can be capped.

import * as sbor from "../../index.js";
import { jsonEnvelope, messagePackEnvelope } from "../../versioning/envelopes/index.js";
import { chain } from "../schema/evolution/shapes.js";
import { keptCases } from "./kept-cases.js";
import { ledgerCases } from "./ledger-cases.js";
import { manifestCases } from "./manifest-cases.js";

const MiB = 1 << 20;

function size(count) {
  return count < 0x80 ? [count] : [(count & 0x7f) | 0x80, ...size(count >> 7)];
}

/** A payload of a header, a size, and `count` copies of a body. */
function repeated(header, count, body) {
  const start = [0x5c, ...header, ...size(count)];
  return Buffer.concat([Buffer.from(start), Buffer.alloc(count * body.length, Buffer.from(body))]);
}

/** 100,000 types, each made by `link` from the next, written out and loaded again. */
function loadedChain(link) {
  return sbor.loadSchema(sbor.encodeSchema(sbor.schemaOf(chain(100_000, { kind: "U8" }, link)))).root;
}

const jsonList = (item, count) => `[${`${item},`.repeat(count - 1)}${item}]`;
const leaf = (kind, text) => `{"kind":"${kind}","value":${text}}`;
const million = "9".repeat(1_000_000);
const bools = () => repeated([0x20, 0x01], 16 * MiB - 8, [1]);

function sharedTree() {
  let value = { kind: "Tuple", fields: [] };
  for (let i = 0; i < 60; i++) value = { kind: "Tuple", fields: [value, value] };
  return value;
}

const { s } = sbor;
const numbered = (count, item) => Array.from({ length: count }, (_, i) => item(i)).join();
const naturalOf = (codec) => ({ mode: "natural", type: codec.type });
const stored = (codec, envelope) =>
  sbor.defineVersioned("Stored", { versions: { 1: codec }, latest: 1 }).withEnvelope(envelope);
const fromJsonEnvelope = (codec, data) => stored(codec, jsonEnvelope).decode(`{"data":${data},"version_number":1}`);
const tupleOfUnits = (count) => ({ kind: "Tuple", fields: Array(count).fill({ kind: "Tuple", fields: [] }) });

/** Reads a MessagePack array of `count` copies of an item. */
function fromMessagePack(codec, count, item) {
  const head = Buffer.from("9201c600000000dd00000000", "hex");
  head.writeUInt32BE(5 + count * item.length, 3);
  head.writeUInt32BE(count, 8);
  const body = Buffer.alloc(count * item.length, Buffer.from(item));
  return stored(s.array(codec), messagePackEnvelope).decode(Buffer.concat([head, body]));
}

const filled = (count, item) => Array.from({ length: count }, (_, i) => item(i));
const smallStruct = (count) => s.struct(Object.fromEntries(filled(count, (i) => [`f${i}`, s.u8])));
const smallRows = (count, fields) => Array(count).fill(Object.fromEntries(filled(fields, (i) => [`f${i}`, 7])));
const manyOptions = () => s.struct(Object.fromEntries(filled(100, (i) => [`f${i}`, s.option(s.u8)])));
const nestedStruct = (depth) => (depth ? s.struct({ f: nestedStruct(depth - 1) }) : s.bool);

/** Stores a value in SBOR itself or in an envelope, and opens it again. */
function reopened(codec, value, envelope) {
  const versioned = sbor.defineVersioned("Stored", { versions: { 1: codec }, latest: 1 });
  const store = envelope ? versioned.withEnvelope(envelope) : versioned;
  return store.decodeLatest(store.encodeLatest(value));
}

/** The most values of each sort that fit the limits, in each store. */
const storedCases = Object.entries({ SBOR: undefined, JSON: jsonEnvelope, MessagePack: messagePackEnvelope }).flatMap(
  ([store, envelope]) =>
    Object.entries({
      "880,000 structs of nine U8": () => [s.array(smallStruct(9)), smallRows(880_000, 9)],
      "65,000 structs of 127 U8": () => [s.array(smallStruct(127)), smallRows(65_000, 127)],
      "1,170,000 nested structs": () => [s.array(nestedStruct(2)), Array(1_170_000).fill({ f: { f: true } })],
      "16 million Bools": () => [s.array(s.bool), Array(16e6).fill(true)],
      "16 million bytes": () => [s.bytes, new Uint8Array(16e6)],
      "1,240,000 entries": () => [s.map(s.u32, s.string), new Map(filled(1_240_000, (i) => [i, "é"]))],
    }).map(([name, make]) => [`${name}, stored in ${store}`, ["result", () => reopened(...make(), envelope)]]),
);

/** The same for JSON: a codec's objects, a codec's text, and the text of a payload's tree. */
const jsonCases = ["natural", "plain"].flatMap((mode) =>
  Object.entries({
    "880,000 structs of nine U8, as objects": () => {
      const codec = s.array(smallStruct(9));
      codec.fromJson(codec.toJson(smallRows(880_000, 9), { mode }), { mode });
    },
    "880,000 structs of nine U8, as text": () => throughText(s.array(smallStruct(9)), smallRows(880_000, 9), mode),
    "65,000 structs of 127 U8": () => throughText(s.array(smallStruct(127)), smallRows(65_000, 127), mode),
    "16 million Bools": () => throughText(s.array(s.bool), Array(16e6).fill(true), mode),
    "2,200,000 Options": () => throughText(s.array(s.option(s.u8)), Array(2_200_000).fill(1), mode),
    "1,240,000 entries": () => throughText(s.map(s.u32, s.string), new Map(filled(1_240_000, (i) => [i, "é"])), mode),
    "a tree of 1,250,000 structs": () => {
      const options = { mode, type: s.array(nestedStruct(1)).type };
      sbor.fromJsonString(sbor.toJsonString(repeated([0x20, 0x21], 1_250_000, [1, 1, 1]), options), options);
    },
  }).map(([name, run]) => [`${name}, in ${mode} JSON and back`, ["result", run]]),
);

/** Objects with a key that V8 takes for an index, or that no other object has. Each holds ten, one inside the next. */
const indexCases = Object.entries({ 34: () => "34", 1023: () => "1023", "its own": (i) => `k${i}` }).flatMap(
  ([name, keyAt]) => {
    const nest = (wrap, inmost) => filled(10, (i) => i).reduce(wrap, inmost);
    const codec = s.array(nest((inner) => s.map(s.string, inner), s.u8));
    const maps = (count) => filled(count, (i) => nest((inner, j) => new Map([[keyAt(10 * i + j), inner]]), 0));
    const text = (count) => `[${numbered(count, (i) => nest((inner, j) => `{"${keyAt(10 * i + j)}":${inner}}`, 0))}]`;
    const store = stored(codec, jsonEnvelope.with({ parsed: true }));
    const bytes = (count) => sbor.encode(sbor.fromJsonString(text(count), naturalOf(codec)));
    /** The items that end within the 2.5 million characters that are parsed whole. */
    const cut = (long) => `${long.slice(0, long.lastIndexOf(",", 2_499_999))}]`;
    return Object.entries({
      "from a text that is parsed whole": () => sbor.fromJsonString(cut(text(35_000)), naturalOf(codec)),
      "from a long text to objects": () => sbor.toJson(bytes(119_000), { mode: "natural" }),
      "to a parsed envelope": () => store.encodeLatest(maps(60_000)),
      "from a parsed envelope": () => store.decodeLatest({ data: JSON.parse(text(60_000)), version_number: 1 }),
    }).map(([job, run]) => [`maps whose key is ${name}, ${job}`, ["result", run]]);
  },
);

function throughText(codec, value, mode) {
  const api = sbor.jsonCodec(codec, { mode });
  return api.parse(api.stringify(value));
}

export const heavyCases = {
  ...Object.fromEntries(jsonCases),
  "80 million numbers in plain JSON": [
    "LIMIT_EXCEEDED",
    () => sbor.jsonCodec(s.array(s.u16)).parse(jsonList("1", 8e7)),
  ],
  "two million faults in plain JSON": [
    "INVALID_VALUE",
    () => sbor.jsonCodec(s.array(s.bool)).parse(jsonList("1", 2e6)),
  ],
  ...Object.fromEntries(storedCases),
  ...ledgerCases,
  ...manifestCases,
  "the most nested structs, to text and back": [
    "result",
    () => {
      const { type } = s.array(nestedStruct(10));
      const bytes = repeated([0x20, 0x21], 227_000, [...Array(9).fill([1, 0x21]).flat(), 1, 1, 1]);
      sbor.encode(sbor.fromJsonString(sbor.toJsonString(bytes, { type }), { type }));
    },
  ],
  "a Natural map whose keys are integers": [
    "result",
    () => sbor.fromJsonString(`{${numbered(1_250_000, (i) => `"${i}":0`)}}`, naturalOf(s.map(s.string, s.u8))),
  ],
  "15 million keys": [
    "LIMIT_EXCEEDED",
    () => sbor.fromJsonString(jsonList(`{${numbered(3000, (i) => `"k${i}":0`)}}`, 5000)),
  ],
  "9,000 long keys that differ at the end": [
    "LIMIT_EXCEEDED",
    () => sbor.fromJsonString(`{${numbered(9000, (i) => `"${`${i}`.padStart(17_000)}":0`)}}`),
  ],
  "long strings, each deep in brackets": [
    "INVALID_JSON",
    () => sbor.fromJsonString(jsonList(`${"[".repeat(200)}"${"x".repeat(16_400)}"${"]".repeat(200)}`, 9000)),
  ],
  "a list that never ends": ["INVALID_JSON", () => sbor.fromJsonString(`[${"{},".repeat(2e7)}`)],
  "the most nodes, as Rust-like text": ["result", () => sbor.toText(repeated([0x20, 0x21], 600_000, [1, 1, 1]))],
  "the most differences": [
    "result",
    () => sbor.formatDiff(sbor.diff(repeated([0x20, 0x01], 600_000, [0]), repeated([0x20, 0x01], 600_000, [1]))),
  ],
  "a payload past 16 MiB": ["LIMIT_EXCEEDED", () => sbor.decode(repeated([0x20, 0x07], 16 * MiB, [0]))],
  "16 MiB of bytes, to JSON and back": [
    "result",
    () => sbor.encode(sbor.fromJsonString(sbor.toJsonString(repeated([0x20, 0x07], 16 * MiB - 8, [0])))),
  ],
  "16 MiB of control characters, to JSON and back": [
    "result",
    () => sbor.fromJsonString(sbor.toJsonString(repeated([0x0c], 16 * MiB - 8, [1]))),
  ],
  "16 million values, as a tree": ["LIMIT_EXCEEDED", () => sbor.decode(bools())],
  "16 million values, as a JSON value": ["LIMIT_EXCEEDED", () => sbor.toJson(bools())],
  "16 million values, as Programmatic text": ["LIMIT_EXCEEDED", () => sbor.toJsonString(bools())],
  "16 million values, as Natural text": ["result", () => sbor.toJsonString(bools(), { mode: "natural" })],
  "16 million values, indented": ["LIMIT_EXCEEDED", () => sbor.toJsonString(bools(), { mode: "natural", indent: 10 })],
  "the most empty tuples, as a tree": ["result", () => sbor.decode(repeated([0x20, 0x21], 2_500_000, [0]))],
  "the most empty byte arrays, as a tree": ["result", () => sbor.decode(repeated([0x20, 0x20], 833_000, [0x07, 0]))],
  "too many empty byte arrays": ["LIMIT_EXCEEDED", () => sbor.decode(repeated([0x20, 0x20], 2_500_000, [0x07, 0]))],
  "too many empty byte arrays in JSON": [
    "LIMIT_EXCEEDED",
    () =>
      sbor.fromJsonString(jsonList('{"hex":""}', 2_500_000), {
        mode: "natural",
        type: { kind: "Array", element: sbor.wellKnownType(0x41) },
      }),
  ],
  "2.4 million addresses in JSON": [
    "LIMIT_EXCEEDED",
    () => sbor.fromJsonString(jsonList(`"5d${"00".repeat(29)}"`, 2_400_000), naturalOf(s.array(s.reference))),
  ],
  "the most empty maps, as a JSON value": ["result", () => sbor.toJson(repeated([0x20, 0x23], 2_500_000, [1, 1, 0]))],
  "the most values, to text and back": [
    "result",
    () => sbor.fromJsonString(sbor.toJsonString(repeated([0x20, 0x01], 2_500_000, [0]))),
  ],
  "text past 160 MiB": ["LIMIT_EXCEEDED", () => sbor.fromJsonString(" ".repeat(160 * MiB + 1))],
  "a million open brackets": ["DEPTH_EXCEEDED", () => sbor.fromJsonString("[".repeat(1_000_000))],
  "20 million empty objects": ["INVALID_JSON", () => sbor.fromJsonString(jsonList("{}", 20_000_000))],
  "3 million long numbers": ["INVALID_JSON", () => sbor.fromJsonString(jsonList("12345678901234567890.5", 3e6))],
  "830,000 objects with integer keys": ["INVALID_JSON", () => sbor.fromJsonString(jsonList('{"1":0}', 830_000))],
  "3 million objects with keys of their own": [
    "INVALID_JSON",
    () => sbor.fromJsonString(`[${numbered(3e6, (i) => `{"k${i}":0}`)}]`),
  ],
  "4 million sparse objects": ["INVALID_JSON", () => sbor.fromJsonString(jsonList('{"30":0}', 4e6))],
  ...Object.fromEntries(indexCases),
  "the most keys in a Natural map": [
    "result",
    () => sbor.fromJsonString(`{${numbered(1_250_000, (i) => `"k${i}":0`)}}`, naturalOf(s.map(s.string, s.u8))),
  ],
  "11 million strings": [
    "LIMIT_EXCEEDED",
    () => sbor.fromJsonString(jsonList('"€€€"', 11e6), naturalOf(s.array(s.string))),
  ],
  "the most values, as spaced text": [
    "result",
    () =>
      sbor.fromJsonString(
        ` {"kind":"Array","element_kind":"Bool","elements":${jsonList(leaf("Bool", "true"), 2_500_000)}}`,
      ),
  ],
  "too many types in named JSON": ["LIMIT_EXCEEDED", () => sbor.fromNamedJson(tupleOfUnits(2_400_000))],
  "the most types in named JSON": ["result", () => sbor.toJson(sbor.fromNamedJson(tupleOfUnits(99_000)))],
  "too many maps in MessagePack": ["LIMIT_EXCEEDED", () => fromMessagePack(s.map(s.u8, s.u8), 2_400_000, [0x80])],
  "the most maps in MessagePack": ["result", () => fromMessagePack(s.map(s.u8, s.u8), 833_000, [0x80])],
  "the most lists in MessagePack": ["result", () => fromMessagePack(s.array(s.u8), 2_200_000, [0x91, 0])],
  "too many maps in a JSON envelope": [
    "LIMIT_EXCEEDED",
    () => fromJsonEnvelope(s.array(s.map(s.u8, s.u8)), jsonList("{}", 2_400_000)),
  ],
  "30 million missing Options in a JSON envelope": [
    "LIMIT_EXCEEDED",
    () => fromJsonEnvelope(s.array(manyOptions()), jsonList("{}", 300_000)),
  ],
  "many large payloads in a JSON envelope": [
    "LIMIT_EXCEEDED",
    () => fromJsonEnvelope(s.array(s.any), jsonList(`"${repeated([0x20, 0x21], 2e6, [0]).toString("hex")}"`, 8)),
  ],
  "a codec that makes itself anew": [
    "INVALID_DEFINITION",
    () => {
      const List = (item) => s.struct("List", { head: item, tail: s.option(s.lazy(() => List(item))) });
      return List(s.u8).type;
    },
  ],
  "a million colons after a long key": [
    "INVALID_JSON",
    () => sbor.fromJsonString(`{"${million.repeat(9)}x"${":".repeat(1e6)}}`),
  ],
  "a million bare digits": ["INVALID_JSON", () => sbor.fromJsonString(leaf("U128", million))],
  "a million digits of an integer": ["INVALID_INTEGER", () => sbor.fromJsonString(leaf("U128", `"${million}"`))],
  "a million digits of a decimal": ["INVALID_DECIMAL", () => sbor.fromJsonString(leaf("Decimal", `"${million}"`))],
  "a million digits of a local id": [
    "INVALID_LOCAL_ID",
    () => sbor.fromJsonString(leaf("NonFungibleLocalId", `"#${million}#"`)),
  ],
  "a tree of 2^60 shared values": ["LIMIT_EXCEEDED", () => sbor.encode({ dialect: "scrypto", value: sharedTree() })],
  "JSON of 2^60 shared values": ["LIMIT_EXCEEDED", () => sbor.fromJson(sharedTree())],
  "a long chain of types": [
    "result",
    () => sbor.toJson("5c202000", { type: loadedChain((element) => ({ kind: "Array", element })) }),
  ],
};

export function outcomeOf(name) {
  try {
    const result = heavyCases[name][1]();
    keptCases[name]?.(result);
    return "result";
  } catch (error) {
    return error instanceof sbor.SborError ? error.code : `${error}`;
  }
}
