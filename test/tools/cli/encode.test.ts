import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { formatAddress, wellKnownType } from "../../../index.js";
import { encodings } from "../input/encodings.js";
import { schemaBytes } from "../input/sample-types.js";
import { order, sbor, scratch, sink } from "./harness.js";

const file = scratch();
const stokenet = JSON.stringify({ kind: "Reference", value: formatAddress(new Uint8Array(30).fill(0x5d), 2) });

test.each(["programmatic", "model", "natural", "plain"])(
  "the sample goes to %s and back, in every encoding",
  async (mode) => {
    const { out: json } = await sbor(["decode", ...order, "-m", mode]);
    for (const save of Object.values(encodings)) {
      const { out } = await sbor(["encode", ...order.slice(1), "-m", mode], {
        stdin: save(json.replaceAll("\n", "\r\n")),
      });
      expect(out).toBe(readFileSync(order[0], "utf8"));
    }
  },
);

test.each([
  [['{"kind":"U8","value":"42"}'], "5c072a"],
  [['{"kind":"U8","value":"42"}', "--dialect", "basic", "--compact"], "5b072a"],
  [['{"kind":"Bucket","value":"1"}', "--dialect", "manifest"], "4d8101000000"],
  [["-5", "-m", "natural", "-t", "I8"], "5c02fb"],
  [["true", "-m", "natural", "-t", "Bool"], "5c0101"],
  [['"a.json"', "-m", "natural", "-t", "String"], "5c0c06612e6a736f6e"],
  [["18446744073709551615", "-m", "natural", "-t", "U64"], "5c0affffffffffffffff"],
  [[stokenet, "-n", "stokenet"], `5c80${"5d".repeat(30)}`],
  [[stokenet, "-n", "none"], `5c80${"5d".repeat(30)}`],
])("%j", async (args, hex) => {
  expect(await sbor(["encode", ...args])).toEqual({ code: 0, out: `${hex}\n`, err: "" });
});

test("a Natural map keeps its order and its repeats", async () => {
  const schema = file(
    "map.schema",
    schemaBytes({ kind: "Map", key: wellKnownType("String"), value: wellKnownType("U8") }),
  );
  const { out } = await sbor(["encode", '{"2":1,"1":2,"2":3}', "-m", "natural", "-s", schema]);
  expect(out).toBe("5c230c0703013201013102013203\n");
});

test("--binary writes the bytes and nothing else", async () => {
  const stdout = sink();
  await sbor(["encode", '{"kind":"U8","value":"255"}', "--binary"], { stdout });
  expect([...stdout.content()]).toEqual([0x5c, 0x07, 0xff]);
});

test.each([
  [[stokenet], /of mainnet, found one of stokenet.*\nhint: --network/],
  [['{"kind":"Bucket","value":"1"}'], /hint: --dialect manifest/],
  [["5", "-m", "natural"], /hint: --schema and --type/],
  [['{"kind":'], /not JSON/],
  [['"1.5"', "-t", "Decimal"], /hint: --mode natural reads this/],
  [['{"kind":"Decimal","value":"1.5"}', "-m", "natural", "-t", "ModuleId"], /found "kind"\n$/],
  [['{"kind":"U8","value":"1"}', "-m", "natural"], /hint: --mode programmatic reads this/],
  [['{"price":"1.5"}'], /hint: JSON without kinds takes --mode natural/],
  [['{"kind":"String","value":"caf\ufffd"}'], /not valid UTF-8/],
  [["valeu.json"], /cannot read valeu\.json: no such file/],
  [[file("two.jsonl", '{"kind":"Bool","value":true}\n'.repeat(2))], /two\.jsonl: .*\nhint: .*--lines/],
  [['{"kind":"Tuple","fields":[{"kind":"Bool","value":true}]}', "--max-depth", "1"], /hint: --max-depth/],
  [['{"kind":"String","value":"abc"}', "--max-payload-bytes", "5"], /hint: --max-payload-bytes/],
  [['{"kind":"String","value":"abc"}', "--max-json-length", "5"], /hint: --max-json-length/],
])("%j is refused", async (args, message) => {
  expect(await sbor(["encode", ...args])).toEqual({ code: 1, out: "", err: expect.stringMatching(message) });
});
