import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { defineVersioned, s, toHex, v } from "../../../index.js";
import { headerEnvelope, jsonEnvelope, messagePackEnvelope } from "../../../versioning/envelopes/index.js";
import { hasData, readLines } from "../../support/data.js";
import { typedPayloads } from "../../support/generate.js";
import { refusal, unlessRefused } from "../../support/refusal.js";

const XRD = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";
const Status = s.enum("Status", { Idle: [], Paid: [s.u32], Pair: [s.u8, s.bool], Moved: { to: s.string } });
const Foo = defineVersioned("Foo", {
  versions: { 1: s.struct("FooV1", { bar: s.u8 }), 2: s.struct("FooV2", { bar: s.u8, baz: s.option(s.u8) }) },
  latest: 2,
  upgrades: { 1: { to: 2, upgrade: ({ bar }) => ({ bar, baz: null }) } },
});

const single = (codec, envelope) =>
  defineVersioned("Single", { versions: { 1: codec }, latest: 1 }).withEnvelope(envelope);
const jsonOf = (data) => `{"data":${data},"version_number":1}`;

describe("serde's forms", () => {
  it.each([
    ["u64", s.u64, 2n ** 64n - 1n, "18446744073709551615", "cfffffffffffffffff"],
    ["a small u64", s.u64, 5n, "5", "05"],
    ["i128", s.i128, -(2n ** 127n), "-170141183460469231731687303715884105728", `c41080${"00".repeat(15)}`],
    ["bytes", s.bytes, Uint8Array.of(1, 255), "[1,255]", "9201ccff"],
    ["a struct", s.struct({ b: s.u8, a: s.option(s.u8) }), { b: 1, a: null }, '{"a":null,"b":1}', "9201c0"],
    [
      "awkward names",
      s.struct({ constructor: s.u64 }),
      { constructor: 2n ** 63n },
      '{"constructor":9223372036854775808}',
      "91cf8000000000000000",
    ],
    ["a newtype", s.tuple("Id", [s.u8]), [1], "1", "01"],
    ["a tuple of one", s.tuple([s.u8]), [1], "[1]", "9101"],
    ["unit", s.unit, [], "null", "c0"],
    ["a unit struct", s.tuple("Marker", []), [], "null", "90"],
    ["a set", s.set(s.i8), new Set([-1, 2]), "[-1,2]", "92ff02"],
    [
      "integer keys",
      s.map(s.u8, s.bool),
      new Map([
        [10, true],
        [7, false],
      ]),
      '{"10":true,"7":false}',
      "820ac307c2",
    ],
    ["Bool keys", s.map(s.bool, s.u8), new Map([[true, 1]]), '{"true":1}', "81c301"],
    ["hostile keys", s.map(s.string, s.u8), new Map([["__proto__", 1]]), '{"__proto__":1}', "81a95f5f70726f746f5f5f01"],
    [
      "keys in Rust's order",
      s.map(s.string, s.u8),
      new Map([
        ["\uff5e", 1],
        ["😀", 2],
      ]),
      '{"～":1,"😀":2}',
      "82a3efbd9e01a4f09f988002",
    ],
    ["keys without text", s.map(s.tuple([s.u8]), s.u8), new Map([[[1], 2]]), "[[[1],2]]", "81910102"],
    ["a unit variant", Status, { variant: "Idle" }, '"Idle"', "a449646c65"],
    ["a tuple variant", Status, { variant: "Pair", value: [2, false] }, '{"Pair":[2,false]}', "81a4506169729202c2"],
    [
      "a struct variant",
      Status,
      { variant: "Moved", value: { to: "b" } },
      '{"Moved":{"to":"b"}}',
      "81a54d6f76656491a162",
    ],
    ["Some(Some)", s.option(s.option(s.u8)), { variant: "Some", value: 1 }, "1", "01"],
    ["a decimal", s.decimal, "1.5", '"1.5"', "a3312e35"],
    ["an address", s.resourceAddress, XRD, `"${XRD}"`, `d943${Buffer.from(XRD).toString("hex")}`],
    ["any value", s.any, v.u8(1), '"5c0701"', "a6356330373031"],
  ])("%s", (_, codec, value, json, packed) => {
    const hex = `9201c4${toHex(Uint8Array.of(packed.length / 2))}${packed}`;
    expect(single(codec, jsonEnvelope).encodeLatest(value)).toBe(jsonOf(json));
    expect(single(codec, jsonEnvelope).decodeLatest(jsonOf(json))).toEqual(value);
    expect(toHex(single(codec, messagePackEnvelope).encodeLatest(value))).toBe(hex);
    expect(single(codec, messagePackEnvelope).decodeLatest(hex)).toEqual(value);
  });

  it("hold a nested versioned value as a variant, and upgrade it", () => {
    const stored = single(s.array(Foo), jsonEnvelope);
    const text = jsonOf('[{"V1":{"bar":1}}]');
    expect(stored.encode(stored.decode(text))).toBe(text);
    expect(stored.decodeLatest(text)).toEqual([{ version: 2, content: { bar: 1, baz: null } }]);
    expect(refusal(() => stored.decode(jsonOf('[{"V3":1}]'))).code).toBe("UNKNOWN_VERSION");
  });

  it("are read in the other spellings that serde takes", () => {
    const codec = s.struct({ key: s.bytes, note: s.option(s.u8) });
    const value = { key: Uint8Array.of(7), note: null };
    expect(single(codec, jsonEnvelope).decodeLatest('{ "version_number": 1, "data": { "key": [7] } }')).toEqual(value);
    expect(single(codec, messagePackEnvelope).decodeLatest("9201c40881a36b6579c40107")).toEqual(value);
  });

  it("refuse to write what would be read back as something else", () => {
    const nested = single(s.option(s.option(s.u8)), jsonEnvelope);
    expect(refusal(() => nested.encodeLatest({ variant: "Some", value: null })).code).toBe("INVALID_ENVELOPE");
    const bucket = single(s.bucket, messagePackEnvelope);
    expect(refusal(() => bucket.encodeLatest({ kind: "Bucket", value: 0 }, { dialect: "manifest" })).code).toBe(
      "INVALID_ENVELOPE",
    );
  });

  it.each([
    ["INVALID_INTEGER", s.u8, "256"],
    ["INVALID_INTEGER", s.u64, '"1"'],
    ["INVALID_INTEGER", s.u64, "1.00000000000000000001"],
    ["INVALID_INTEGER", s.bytes, "[256]"],
    ["INVALID_INTEGER", s.map(s.u8, s.u8), '{"0x1":1}'],
    ["INVALID_INTEGER", s.map(s.u8, s.u8), '{"1":"1"}'],
    ["INVALID_DECIMAL", s.decimal, "1.5"],
    ["DUPLICATE_KEY", s.map(s.u8, s.u8), '{"1":1,"01":1}'],
    ["DUPLICATE_KEY", s.set(s.u8), "[1,1]"],
    ["RULE_VIOLATION", s.string.bounded({ min: 1 }), '""'],
    ["INVALID_ENVELOPE", s.struct({ a: s.u8 }), '{"a":1,"b":1}'],
    ["INVALID_ENVELOPE", s.struct({ a: s.unit }), "{}"],
    ["INVALID_ENVELOPE", s.tuple([s.u8, s.u8]), "[1]"],
    ["INVALID_ENVELOPE", Status, '"Paid"'],
    ["INVALID_ENVELOPE", Status, '{"Idle":1}'],
    ["INVALID_ENVELOPE", Status, '{"Paid":1,"Idle":null}'],
    ["TYPE_MISMATCH", Status, '"Gone"'],
  ])("refuse with %s (%#)", (code, codec, data) => {
    expect(refusal(() => single(codec, jsonEnvelope).decode(jsonOf(data))).code).toBe(code);
  });

  it("hold the limits", () => {
    const Endless = s.option(s.tuple("Wrap", [s.lazy(() => Endless)]));
    expect(refusal(() => single(Endless, jsonEnvelope).decode(jsonOf("1"))).code).toBe("DEPTH_EXCEEDED");
    const bytes = new Uint8Array(100);
    for (const [envelope, size] of [
      [jsonEnvelope, "maxJsonLength"],
      [messagePackEnvelope, "maxPayloadBytes"],
    ]) {
      const stored = single(s.bytes, envelope);
      const wire = stored.encodeLatest(bytes.fill(200));
      expect(stored.encodeLatest(bytes, { limits: { [size]: wire.length } })).toEqual(wire);
      for (const limits of [{ maxValues: 1 }, { [size]: wire.length - 1 }]) {
        expect(refusal(() => stored.encodeLatest(bytes, { limits })).code).toBe("LIMIT_EXCEEDED");
        expect(refusal(() => stored.decode(wire, { limits })).code).toBe("LIMIT_EXCEEDED");
      }
    }
  });

  it.skipIf(!hasData)("are those of pro-serde-versioned", () => {
    const V2 = s.struct("V2", {
      name: s.string,
      balance: s.u64,
      delta: s.i16,
      note: s.option(s.string),
      key: s.bytes,
      scores: s.map(s.string, s.u8),
      ranks: s.map(s.u8, s.string),
      pair: s.tuple([s.u8, s.bool]),
      history: s.array(Status),
    });
    const upgrades = { 1: { to: 2, upgrade: () => expect.unreachable() } };
    const Account = defineVersioned("Account", {
      versions: { 1: s.struct("V1", { name: s.string }), 2: V2 },
      latest: 2,
      upgrades,
    });
    const [text, packed] = [jsonEnvelope, messagePackEnvelope].map(Account.withEnvelope);
    const lines = readLines("vectors/envelopes.jsonl");
    expect(lines.length).toBeGreaterThan(0);
    for (const { json, msgpack } of lines) {
      expect(toHex(packed.encode(text.decode(json)))).toBe(msgpack);
      expect(text.encode(packed.decode(msgpack))).toBe(json);
    }
  });
});

describe.each([
  [
    "JSON",
    jsonEnvelope,
    jsonOf('{"bar":42}'),
    '{"version_number":9,"data":[]}',
    ["", "[]", '{"data":1}', '{"data":1,"version_number":"1"}', null],
  ],
  [
    "MessagePack",
    messagePackEnvelope,
    "9201c402912a",
    "9209c401c1",
    ["", "00", "9201912a", "92ffc400", "9201c403912a00", null],
  ],
  [
    "header",
    headerEnvelope(),
    "01005c2101072a",
    "0900ff",
    ["", "01", "0100", "01015c2101072a", "01005c2101072a00", null],
  ],
])("the %s envelope", (_, envelope, old, newer, damaged) => {
  const stored = Foo.withEnvelope(envelope);
  const asText = (wire) => (typeof wire === "string" ? wire : toHex(wire));

  it("keeps a value's version until it is upgraded", () => {
    const foo = stored.decode(old);
    expect(asText(stored.encode(foo))).toBe(old);
    expect(foo.upgradeInPlace()).toEqual({ bar: 42, baz: null });
    expect(stored.decodeLatest(old)).toEqual(foo.content);
    expect(stored.versionOf(stored.encode(foo))).toBe(2);
  });

  it("names a newer version", () => {
    expect(stored.versionOf(newer)).toBe(9);
    expect(refusal(() => stored.decode(newer)).message).toBe("found version 9, but the versions known are 1, 2");
  });

  it("refuses what is damaged, and checks what it writes", () => {
    for (const wire of damaged) expect(unlessRefused(() => stored.decode(wire))).toBeUndefined();
    expect(refusal(() => stored.encodeLatest({ bar: -1, baz: null })).code).toBe("INVALID_INTEGER");
  });

  it("carries random values, and survives damage to them", () => {
    const property = fc.property(typedPayloads, fc.nat(), fc.nat(127), ({ type, payload }, at, byte) => {
      const codec = s.from(type);
      const { ok, value } = codec.tryDecode(payload, { network: 1 });
      fc.pre(ok);
      const random = single(codec, envelope);
      const wire = random.encodeLatest(value);
      expect(random.decodeLatest(wire, { network: 1 })).toEqual(value);
      const bytes = Buffer.from(wire);
      bytes[at % bytes.length] = byte;
      unlessRefused(() => random.decode(typeof wire === "string" ? bytes.toString() : bytes));
    });
    fc.assert(property, { numRuns: 300 });
  });
});

describe("the JSON envelope's options", () => {
  const parsed = jsonEnvelope.with({ parsed: true });
  const lenient = Foo.withEnvelope(jsonEnvelope.with({ ignoreUnknownFields: true }));

  it("take and give parsed values", () => {
    const row = { data: { bar: 42 }, version_number: 1 };
    expect(Foo.withEnvelope(parsed).encode(Foo.of(1, { bar: 42 }))).toEqual(row);
    for (const envelope of [parsed, jsonEnvelope]) {
      expect(Foo.withEnvelope(envelope).decodeLatest(row)).toEqual({ bar: 42, baz: null });
    }
  });

  it("refuse an integer that a parser rounds", () => {
    expect(single(s.u64, parsed).tryEncodeLatest(2n ** 53n + 1n).error.code).toBe("INVALID_INTEGER");
    expect(single(s.u64, parsed).tryDecode(JSON.parse(jsonOf("9007199254740993"))).error.code).toBe("INVALID_INTEGER");
  });

  it("pass over unknown fields only when told to", () => {
    const text = '{"data":{"bar":42,"more":[1.5,{}]},"version_number":1,"saved":true}';
    expect(lenient.decodeLatest(text)).toEqual({ bar: 42, baz: null });
    expect(Foo.withEnvelope(jsonEnvelope).tryDecode(text).error.code).toBe("INVALID_ENVELOPE");
    expect(lenient.tryDecode(jsonOf('{"bar":256}')).error.path).toBe("Foo.content.bar");
  });

  it.each([{ parse: true }, { parsed: "yes" }, true])("are checked: %j", (options) => {
    expect(refusal(() => jsonEnvelope.with(options)).code).toBe("INVALID_OPTION");
  });
});

describe("headers", () => {
  it("may be several for one version, of which the first is written", () => {
    const minors = [2, 0, 1].map((minor) => [1, minor]);
    const stored = Foo.withEnvelope(headerEnvelope({ 1: minors, 2: [2, 0] }));
    expect(["0100", "0101", "0102"].map((header) => stored.versionOf(header))).toEqual([1, 1, 1]);
    expect(toHex(stored.encode(stored.decode("01005c2101072a")))).toBe("01025c2101072a");
    expect(stored.tryVersionOf("0103").error).toMatchObject({
      code: "UNKNOWN_VERSION",
      reason: "found version 1.3, but the versions known are 1.2, 1.0, 1.1, 2.0",
    });
  });

  it("may be chosen for each version", () => {
    const stored = Foo.withEnvelope(headerEnvelope({ 1: [0, 9], 2: [1, 0] }));
    expect(toHex(stored.encode(Foo.of(1, { bar: 42 })))).toBe("00095c2101072a");
    expect(stored.decodeLatest("00095c2101072a")).toEqual({ bar: 42, baz: null });
    expect(refusal(() => stored.decode("0101"))).toMatchObject({
      code: "UNKNOWN_VERSION",
      reason: "found version 1.1, but the versions known are 0.9, 1.0",
    });
  });

  it.each([{ 1: [1, 256] }, { 1: [1] }, { 1: [1, 0], 2: [1, 0] }, { 0: [1, 0] }, { 1: [1, 0] }, null])(
    "must be whole and distinct: %j",
    (headers) => {
      expect(refusal(() => Foo.withEnvelope(headerEnvelope(headers)).encodeLatest({ bar: 1, baz: null })).code).toBe(
        "INVALID_DEFINITION",
      );
    },
  );
});

describe("a user's envelope", () => {
  it("has what it throws turned into a refusal", () => {
    const cause = new TypeError("no");
    const raise = () => {
      throw cause;
    };
    const broken = Foo.withEnvelope({ write: raise, open: raise });
    const unreadable = Foo.withEnvelope({ write: raise, open: () => ({ version: 1, read: raise }) });
    const outcomes = [
      broken.tryEncode(Foo.of(1, { bar: 1 })),
      broken.tryEncodeLatest({ bar: 1, baz: null }),
      broken.tryDecode(""),
      broken.tryVersionOf(""),
      unreadable.tryDecodeLatest(""),
    ];
    for (const { error } of outcomes) expect([error.code, error.cause]).toEqual(["INVALID_ENVELOPE", cause]);
  });

  it("gets upgrades and checks for free", () => {
    const stored = Foo.withEnvelope({
      write: (version, content) => [version, content],
      open: ([version, content]) => ({ version, read: () => content }),
    });
    expect(stored.decodeLatest(stored.encode({ version: 1, content: { bar: 1 } }))).toEqual({ bar: 1, baz: null });
    expect(refusal(() => stored.decode([1, { bar: "1" }])).path).toBe("Foo.content.bar");
  });
});
