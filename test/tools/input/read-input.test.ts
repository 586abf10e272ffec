import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { encode } from "../../../index.js";
import { readInput, readJsonText } from "../../../tools/input/read-input.js";
import { untypedPayloads } from "../../support/generate.js";
import { refusal, unlessRefused } from "../../support/refusal.js";
import { encodings, utf8 } from "./encodings.js";

const hexOf = (input) => Buffer.from(input.bytes).toString("hex");
const raw = (hex) => new Uint8Array(Buffer.from(hex, "hex"));
const every = (text, width, separator) => text.match(new RegExp(`.{1,${width}}`, "g")).join(separator);
const base64 = (hex, alphabet = "base64") => Buffer.from(hex, "hex").toString(alphabet);

const spellings = {
  "lower case": (hex) => hex,
  "upper case": (hex) => hex.toUpperCase(),
  "0x": (hex) => `0x${hex}`,
  "0X": (hex) => `0X${hex.toUpperCase()}`,
  PostgreSQL: (hex) => `\\x${hex}`,
  "PostgreSQL's COPY": (hex) => `\\\\x${hex}`,
  "an SQL literal": (hex) => `'\\x${hex}'`,
  "double quotes": (hex) => `"${hex}"\n`,
  "curly quotes": (hex) => `“${hex}”`,
  spaced: (hex) => `  ${every(hex, 2, " ")} `,
  "no-break spaces": (hex) => every(hex, 4, "\u00a0"),
  "wrapped inside bytes, with CRLF": (hex) => `${every(hex, 7, "\r\n")}\r\n`,
  "a C array's content": (hex) => `0x${every(hex, 2, ", 0x")}`,
  "BitConverter's dashes": (hex) => every(hex.toUpperCase(), 2, "-"),
  base64: (hex) => `${base64(hex)}\n`,
  "base64, wrapped and quoted": (hex) => `"${every(base64(hex), 5, "\r\n")}"`,
  "base64 for URLs": (hex) => base64(hex, "base64url"),
};

const payloads = fc
  .oneof(...["scrypto", "manifest", "basic"].map((dialect) => untypedPayloads(dialect)))
  .map((payload) => Buffer.from(encode(payload)).toString("hex"));

describe("the same bytes", () => {
  test.each(Object.entries(spellings))("from %s, in every encoding", (_, spell) => {
    fc.assert(
      fc.property(payloads, (hex) => {
        expect(hexOf(readInput(spell(hex)))).toBe(hex);
        for (const save of Object.values(encodings)) expect(hexOf(readInput(save(spell(hex))))).toBe(hex);
      }),
      { numRuns: 25 },
    );
  });

  test("from raw bytes", () => {
    fc.assert(
      fc.property(payloads, (hex) => {
        expect(readInput(raw(hex))).toEqual({ format: "binary", bytes: raw(hex) });
      }),
    );
  });

  test.each([
    ["a Scrypto U32", "\\\tabcd"],
    ["a Manifest U64", "M\n12345678"],
    ["a Basic U32", "[\tabcd"],
  ])("from %s whose bytes are all printable", (_, text) => {
    expect(readInput(utf8(text))).toEqual({ format: "binary", bytes: utf8(text) });
  });

  test("from a view into a larger buffer", () => {
    expect(hexOf(readInput(utf8("zz5c0101zz").subarray(2, 8)))).toBe("5c0101");
  });
});

describe("JSON", () => {
  test.each(Object.entries(encodings))("is read from %s", (_, save) => {
    expect(readInput(save('[\r\n  {"é": "😀"}\r\n]\r\n'))).toEqual({ format: "json", text: '[\r\n  {"é": "😀"}\r\n]' });
  });

  test.each(['["a"]', "[ 1 ]", "[\n  {}\n]", "[\t1]", '[\n  {"cut": '])(
    "%j is not taken for a Basic payload",
    (text) => {
      expect(readInput(utf8(text)).format).toBe("json");
    },
  );

  test("a list that is also a Basic payload needs the format", () => {
    const both = utf8("[\n  1234\n]");
    expect(refusal(() => readInput(both)).message).toMatch(/both a Basic payload and JSON/);
    expect(readInput(both, { format: "binary" })).toEqual({ format: "binary", bytes: both });
    expect(readInput(both, { format: "json" }).format).toBe("json");
    expect(readJsonText(both)).toBe("[\n  1234\n]");
  });

  test("where only JSON will do, hex in quotes is a string", () => {
    expect(readJsonText(utf8('"5c0101"\n'))).toBe('"5c0101"');
  });

  test("raw bytes are named as such", () => {
    expect(refusal(() => readJsonText(raw("5c0101"))).message).toMatch(/raw bytes of a payload/);
  });
});

describe("a refusal names the cause", () => {
  test.each([
    ["", /empty/],
    ["\ufeff \r\n", /empty/],
    ["5c01\n0g", /hex digit at line 2, column 2, found "g"/],
    ["5c010", /odd number of digits, 5/],
    ["0x5c, 0x7, 0x1", /hex digit at column 10, found ","/],
    ["0x5c 0x7 0x1", /found "x"/],
    ['5c0101"', /column 7, found "\\""/],
    ["5c0101\u202e", /found "\\u202e"/],
    ["XAEBX", /base64 stops inside a byte/],
    ["XAd=", /base64 stops inside a byte/],
    ["XAc=XAc=", /base64 digit at column 4/],
    ["XAEB*AAA", /base64 digit at column 5/],
    ["hello there", /expected hex, base64, raw SBOR or JSON, found "hello there"/],
  ])("%j", (text, message) => {
    expect(refusal(() => readInput(utf8(text))).message).toMatch(message);
  });

  test.each([
    ["Windows-1252", Buffer.from('{\n"a":\n"café"}', "latin1"), /not valid UTF-8 on line 3/],
    ["UTF-16 cut short", encodings["UTF-16LE"]("5c0101").subarray(0, 7), /odd number of bytes/],
    ["a lone surrogate", encodings["UTF-16LE"]('["\ud800"]'), /lone surrogate/],
    ["UTF-32", raw("fffe00003500000063000000"), /UTF-32/],
    ["raw bytes through PowerShell", encodings["UTF-16LE"]("\\!\x01\x07*\r\n"), /PowerShell/],
    ["WebAssembly", raw("0061736d01000000"), /\.rpd/],
    ["gzip", raw("1f8b0800"), /gzip/],
  ])("%s", (_, bytes, message) => {
    expect(refusal(() => readInput(bytes)).message).toMatch(message);
  });

  test("a forced format is not second-guessed", () => {
    expect(refusal(() => readInput("XAEB", { format: "hex" })).code).toBe("INVALID_HEX");
    expect(hexOf(readInput("5c01", { format: "base64" }))).toBe("e5cd35");
    expect(refusal(() => readInput("5c01", { format: "binary" })).message).toMatch(/raw bytes cannot be given as text/);
  });
});

describe("limits", () => {
  test.each([["5c 01 01"], ["XAEB"], [raw("5c0101")]])("%s is three bytes", (source) => {
    expect(hexOf(readInput(source, { limits: { maxPayloadBytes: 3 } }))).toBe("5c0101");
    expect(refusal(() => readInput(source, { limits: { maxPayloadBytes: 2 } })).code).toBe("LIMIT_EXCEEDED");
  });

  test("JSON has its own", () => {
    expect(refusal(() => readInput("[1,2]", { limits: { maxJsonLength: 4 } })).message).toMatch(/maxJsonLength/);
  });

  test.each(["=", '""', "' == '"])("%s is base64 for no bytes", (text) => {
    expect(hexOf(readInput(text, { format: "base64" }))).toBe("");
  });

  test("a long run of white space is no trouble", () => {
    const gap = " ".repeat(2_000_000);
    expect(hexOf(readInput(`XA${gap}c=${gap}`))).toBe("5c07");
    expect(refusal(() => readInput(`XAc=${gap}!`)).code).toBe("INVALID_INPUT");
  });
});

test("any bytes give a result or a refusal", () => {
  const bytes = fc.array(fc.oneof(fc.constantFrom(...utf8('5c4d[{"\\xM X=0\n'), 0, 0xff, 0xfe), fc.nat(255)));
  fc.assert(
    fc.property(bytes, (list) => {
      const input = unlessRefused(() => readInput(new Uint8Array(list)));
      expect(["hex", "base64", "binary", "json", undefined]).toContain(input?.format);
    }),
    { numRuns: 3000 },
  );
});
