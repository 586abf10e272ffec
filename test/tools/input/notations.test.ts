import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readInput } from "../../../tools/input/read-input.js";
import { refusal, unlessRefused } from "../../support/refusal.js";
import { encodings } from "./encodings.js";

const hexOf = (source, options) => Buffer.from(readInput(source, options).bytes).toString("hex");
const pair = "5c2102072a0c026869";

describe("a dump", () => {
  // dumps.txt is each tool's own output for these bytes: an odd number, with repeated rows and text that looks like hex.
  const bytes = Buffer.from(`\\\x0c\x4eab cd|12 <3> 69 ${"z".repeat(62)}`).toString("hex");
  const dumps = Object.fromEntries(
    readFileSync(new URL("dumps.txt", import.meta.url), "utf8")
      .split(/^\$ /m)
      .slice(1)
      .map((part) => part.split(/\n(.*)/s, 2)),
  );

  test.each(Object.entries(dumps))("of %s is read, however it is saved", (_, dump) => {
    for (const lineEnd of ["\n", "\r\n", "\r"]) {
      for (const save of Object.values(encodings)) expect(hexOf(save(dump.replaceAll("\n", lineEnd)))).toBe(bytes);
    }
    expect(hexOf(dump.replace(/ +$/gm, ""), { format: "hex" })).toBe(bytes);
  });

  test("that is damaged gives bytes or a refusal", () => {
    const edit = fc.tuple(
      fc.nat(600),
      fc.nat(40),
      fc.constantFrom("", " ", "*\n", "\n", "f", "00", ",", "]", "|", "-"),
    );
    fc.assert(
      fc.property(fc.constantFrom(...Object.values(dumps)), fc.array(edit, { maxLength: 3 }), (dump, edits) => {
        const text = edits.reduce((old, [at, cut, put]) => old.slice(0, at) + put + old.slice(at + cut), dump);
        const input = unlessRefused(() => readInput(text, { limits: { maxPayloadBytes: 1000 } }));
        expect(input?.bytes?.length ?? 0).toBeLessThanOrEqual(1000);
      }),
      { numRuns: 2000 },
    );
  });

  test.each([
    ["Wireshark", "0000   5c 21 02 07 2a 0c 02 68 69                        \\!..*..hi"],
    ["no text column", "00000000  5c 21 02 07 2a 0c 02 68  69"],
    [
      "Format-Hex",
      `\n   Label: C:\\a.bin\n\n   Offset Bytes      Ascii\n   00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F\n   ------ ------ -----\n${"0".repeat(16)} 5C 21 02 07 2A 0C 02 68 69       \\!\ufffd\ufffd*\ufffd\ufffdhi\n`,
    ],
  ])("with the layout of %s is read", (_, dump) => expect(hexOf(dump)).toBe(pair));

  test.each([
    ["a lost row", dumps.xxd.replace(/^00000020.*\n/m, ""), /line 3 .* offset 00000030, but 32 bytes/],
    ["a byte that its text contradicts", dumps.xxd.replace("4e61", "4e62"), /line 1 .* not hex followed by the text/],
    ["a prompt after it", `${dumps.xxd}$ ls`, /line 7 .* does not start with an offset/],
    ["* at its end", dumps.hexdump.replace(/\*.*/s, "*"), /cut short/],
    ["* before its radix is known", "0000000 5c 07\n*\n0000020", /-v/],
    ["* for more than the limit", "0000 5c 07\n0002 00 00\n*\nffffffff0", /maxPayloadBytes/],
  ])("with %s is refused", (_, dump, message) => expect(refusal(() => readInput(dump)).message).toMatch(message));
});

describe("a list of bytes", () => {
  const hex = (byte) => byte.toString(16);
  const forms = {
    "Rust's {:?}": (list) => `[${list.join(", ")}]`,
    "Rust's {:#?}": (list) => `[\n${list.map((byte) => `    ${byte},\n`).join("")}]`,
    "Rust's {:x?}": (list) => `[${list.map(hex).join(", ")}]`,
    "Rust's source": (list) => `let bytes: [u8; ${list.length}] = [${list.map((byte) => `${byte}u8`).join(", ")}];`,
    "Rust's vec!": (list) => `vec![${list.map((byte) => `0x${hex(byte)}`).join(", ")}]`,
    "Go's %v": (list) => `[${list.join(" ")}]`,
    "Go's %#v": (list) => `[]byte{${list.map((byte) => `0x${hex(byte)}`).join(", ")}}`,
    "Java's Arrays.toString": (list) => `[${Int8Array.from(list).join(", ")}]`,
    "a logged Buffer": (list) => inspect(Buffer.from(list)),
    "a logged Uint8Array": (list) => inspect(Uint8Array.from(list)),
    "a Buffer's JSON": (list) => JSON.stringify(Buffer.from(list), null, 2),
    "a Uint8Array's JSON": (list) => JSON.stringify(Uint8Array.from(list)),
    "a Uint8Array's string": (list) => String(Uint8Array.from(list)),
  };
  const lists = fc.tuple(fc.constantFrom(0x5c, 0x4d, 0x5b), fc.array(fc.nat(255), { minLength: 2, maxLength: 49 }));

  test.each(Object.entries(forms))("is read as %s", (_, print) => {
    fc.assert(
      fc.property(lists, ([prefix, rest]) => {
        const list = [prefix, ...rest];
        expect(hexOf(Buffer.from(`${print(list)}\n`))).toBe(Buffer.from(list).toString("hex"));
      }),
      { numRuns: 30 },
    );
  });

  test.each([
    [inspect(Buffer.alloc(60, 0x5c)), /only the first 50 bytes/],
    [inspect(new Uint8Array(101).fill(0x5c)), /only the first 100 bytes/],
    ["[92, 7, 256]", /a byte at column 9, found "256"/],
    ["[92, 7, 4", /cut short/],
    ["[92, 7, 2a]", /found "2a"/],
    ["[92, 7, 4.5]", /found "4.5"/],
    ["[92, 7, 1]\n[92, 7, 2]", /line 2, column 1/],
    ['{"0":92,"2":7}', /column 9/],
  ])("%j is refused", (text, message) => expect(refusal(() => readInput(text)).message).toMatch(message));

  test.each(["[1, 2]", '{"a":[92, 7, 1]}', '["5c0701"]', "[[92, 7, 1]]"])("%s stays JSON", (text) => {
    expect(readInput(text).format).toBe("json");
  });

  test("is held to the limit", () => {
    expect(refusal(() => readInput("[92,7,1]", { limits: { maxPayloadBytes: 2 } })).code).toBe("LIMIT_EXCEEDED");
  });
});

describe("what stands around the data", () => {
  const head = "HTTP/1.1 100 Continue\r\n\r\nHTTP/2 200 \r\ncontent-type: text/plain\r\n\r\n";

  test.each([
    `"${pair}",\n`,
    `  "raw_hex": "${pair}",`,
    `hex = '${pair}';`,
    `data\n\\x${pair}\n`,
    `"raw data"\r\n"${pair}"\r\n`,
    `   data   \n----------\n \\x${pair}\n(1 row)\n\n`,
    `\`\`\`text\r\n${pair}\r\n\`\`\`\r\n`,
    head + pair,
    `${head.replaceAll("\r", "")}${pair}`,
  ])("%j is passed over", (text) => {
    expect(hexOf(text)).toBe(pair);
    expect(hexOf(encodings["UTF-16LE"](text))).toBe(pair);
  });

  test("an HTTP body may be raw bytes, or an API's refusal", () => {
    expect(hexOf(Buffer.concat([Buffer.from(head), Buffer.from("5c07ff", "hex")]))).toBe("5c07ff");
    expect(readInput('HTTP/2 404\r\n\r\n{"message":"no"}').text).toBe('{"message":"no"}');
  });

  test.each([
    ["HTTP/1.1 502 Bad Gateway\r\nserver: x\r\n\r\n<html>", /status "502 Bad Gateway"/],
    [`id,data\n1,\\x${pair}\n`, /table with the columns "id,data"/],
    ["data\n5c0g", /line 2, column 4/],
    ["5c01\r0g", /line 2, column 2/],
  ])("%j is refused for its cause", (text, message) => expect(refusal(() => readInput(text)).message).toMatch(message));
});
