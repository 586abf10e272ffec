import fc from "fast-check";
import { expect, test } from "vitest";
import { s, toText, v } from "../../../index.js";
import { textLines } from "../../../renderers/debug/to-text.js";
import { typedPayloads } from "../../support/generate.js";
import { refusal } from "../../support/refusal.js";
import { withoutColor } from "./damage.js";

const XRD = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";
const Step = s.enum("Step", { Stop: [], Go: [s.u8, s.bool], Turn: { by: s.i16 } });
const textOf = (codec, value, options) => toText(codec.encode(value), { type: codec.type, network: 1, ...options });

test.each([
  ['SwapEvent { amount: Decimal("1.5") }', s.struct("SwapEvent", { amount: s.decimal }), { amount: "1.5" }],
  ["-170141183460469231731687303715884105728i128", s.i128, -(2n ** 127n)],
  [`ResourceAddress("${XRD}")`, s.resourceAddress, XRD],
  ['NonFungibleLocalId("#1#")', s.localId, "#1#"],
  ['Url("https://example.com")', s.url, "https://example.com"],
  ['Price(Decimal("2"))', s.decimal.named("Price"), "2"],
  ['hex("00ff")', s.bytes, Uint8Array.of(0, 255)],
  ["()", s.unit, []],
  ["(1u8,)", s.tuple([s.u8]), [1]],
  ["Pair(1u8, true)", s.tuple("Pair", [s.u8, s.bool]), [1, true]],
  ["[None, Some(1u32)]", s.array(s.option(s.u32)), [null, 1]],
  ['{ "a" => [], "b" => [true] }', s.map(s.string, s.array(s.bool)), new Map(Object.entries({ a: [], b: [true] }))],
  ["{}", s.map(s.u8, s.u8), new Map()],
  ["Step::Stop", Step, { variant: "Stop" }],
  ["Step::Go(1u8, false)", Step, { variant: "Go", value: [1, false] }],
  ["Step::Turn { by: -90i16 }", Step, { variant: "Turn", value: { by: -90 } }],
])("writes %s", (text, codec, value) => {
  expect(textOf(codec, value)).toBe(text);
});

test("writes a Manifest's values, and enums without a schema", () => {
  expect(toText("4d2104810100000080010200000083002203010701")).toBe(
    '(Bucket(1), NamedAddress(2), Expression("ENTIRE_WORKTOP"), Enum::<3>(1u8))',
  );
});

test("breaks only the containers that do not fit", () => {
  const Route = s.struct("Route", { legs: s.map(s.u8, s.array(Step)), done: s.bool });
  const turn = { variant: "Turn", value: { by: 90 } };
  const legs = new Map([
    [1, [turn]],
    [2, [turn, { variant: "Stop" }]],
  ]);
  expect(textOf(Route, { legs, done: false }, { width: 50 })).toBe(`\
Route {
    legs: {
        1u8 => [Step::Turn { by: 90i16 }],
        2u8 => [
            Step::Turn { by: 90i16 },
            Step::Stop,
        ],
    },
    done: false,
}`);
});

test("width and colour change the layout alone", () => {
  const tokens = (text) => text.replace(/[\s,]/g, "");
  fc.assert(
    fc.property(typedPayloads, fc.nat(120), ({ type, payload }, width) => {
      const line = toText(payload, { type, width: Infinity });
      const text = toText(payload, { type, width });
      expect(line).not.toContain("\n");
      expect(tokens(text)).toBe(tokens(line));
      expect(text === line).toBe(line.length <= width || !toText(payload, { type, width: 0 }).includes("\n"));
      expect(withoutColor(toText(payload, { type, width, color: true }))).toBe(text);
    }),
  );
});

test("a string of any length is one literal that reads back, with nothing invisible in it", () => {
  const text = `${"a".repeat(65_535)}😀"\\\x00\x7f\x85\u202e\u2066\ufeff`;
  const literal = toText({ dialect: "basic", value: v.string(text) });
  expect(JSON.parse(literal)).toBe(text);
  expect(literal).toMatch(/^[ -~😀]+$/u);
});

test("escapes the names of a hand-built type", () => {
  const type = { kind: "Tuple", name: "A\x1b", fields: [{ kind: "U8" }], fieldNames: ["b\u202e"] };
  expect(toText("5c21010701", { type })).toBe("A\\u001b { b\\u202e: 1u8 }");
});

test("refuses bad bytes before the first line, a bad width, and too long a text", () => {
  expect(refusal(() => textLines("5c21020701")).code).toBe("UNEXPECTED_END");
  expect(refusal(() => toText("5c0701", { width: Number.NaN })).code).toBe("INVALID_OPTION");
  expect(refusal(() => toText("5c0701", { limits: { maxJsonLength: 2 } })).code).toBe("LIMIT_EXCEEDED");
});

test("keeps every line of a long text", () => {
  const numbers = Array.from({ length: 3000 }, (_, i) => i);
  expect(textOf(s.array(s.u16), numbers)).toBe(`[\n${numbers.map((n) => `    ${n}u16,\n`).join("")}]`);
});
