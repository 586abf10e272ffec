import fc from "fast-check";
import { expect, test } from "vitest";
import { explain, s, toHex } from "../../../index.js";
import { refusal } from "../../support/refusal.js";
import { damagedBytes, typedBytes, withoutColor } from "./damage.js";

const Sale = s.struct("Sale", { item: s.string, price: s.option(s.decimal), stock: s.map(s.u8, s.bytes) });
const sale = `5c21030c026869220101a00000167b0d12d114${"00".repeat(16)}23072001040702beef`;

test("sets offset, bytes and meaning side by side", () => {
  expect(explain(sale, { type: Sale.type })).toStrictEqual({
    text: `\
0000  5c                                      Scrypto payload (44 bytes)
0001  21 03                                   Sale (Tuple, 3 fields)
0003  0c 02 6869                                item: "hi"
0007  22 01 01                                  price: Some (variant 1, 1 field)
000a  a0 0000167b0d12d1140000000000000000         0: Decimal("1.5")
001b     0000000000000000
0023  23 07 20 01                               stock: Map<U8, Array> (1 entry)
0027  04                                          [0].key: 4u8
0028  07 02 beef                                  [0].value: Bytes (2 bytes)`,
  });
});

test("marks the byte at fault, below what was read", () => {
  const { text, error } = explain("5c21020705010200");
  expect(error).toMatchObject({ code: "INVALID_VALUE", offset: 6 });
  expect(text.split("\n").slice(2)).toEqual([
    "0003  07 05                                     0: 5u8",
    "0005  01                                      start of the value at fault",
    "0006  0200                                    not read (2 bytes)",
    `      ^^ INVALID_VALUE: ${error.message}`,
  ]);
});

test("accounts for every byte once, at its offset, whether or not there is a fault", () => {
  fc.assert(
    fc.property(fc.oneof(typedBytes, damagedBytes), ({ type, bytes }) => {
      const { text, error } = explain(bytes, { type });
      const lines = text.split("\n");
      let hex = "";
      for (const [i, line] of lines.entries()) {
        if (line.trimStart().startsWith("^^")) {
          if (bytes.length > 0) expect(Number.parseInt(lines[i - 1], 16)).toBe(error.offset);
          continue;
        }
        const [, offset, column] = /^(\w+) {2}(.{1,38})/.exec(line);
        expect(Number.parseInt(offset, 16)).toBe(hex.length / 2);
        hex += column.replaceAll(" ", "");
      }
      expect(hex).toBe(toHex(bytes));
      expect(lines.filter((line) => /^ +\^\^/.test(line))).toHaveLength(error ? 1 : 0);
    }),
    { numRuns: 400 },
  );
});

test("escapes what a terminal would act on, and cuts a long meaning short", () => {
  expect(explain(s.string.encode("\x1b[2J\u202e\x9b\n")).text).toContain('"\\u001b[2J\\u202e\\u009b\\n"');
  expect(explain(s.string.encode("x".repeat(1000))).text).toContain(`"${"x".repeat(200)}…" (1000 bytes)`);
});

test("colour is off by default, and adds nothing but codes", () => {
  const [plain, colored] = [{}, { color: true }].map((options) => explain(`${sale}00`, options).text);
  expect(colored).not.toBe(plain);
  expect(withoutColor(colored)).toBe(plain);
  expect(refusal(() => explain(sale, { color: "never" })).code).toBe("INVALID_OPTION");
});

test("refuses a text that outgrows the limit", () => {
  expect(refusal(() => explain(sale, { limits: { maxJsonLength: 100 } })).code).toBe("LIMIT_EXCEEDED");
});
