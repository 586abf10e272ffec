import { describe, expect, it } from "vitest";
import {
  decode,
  encode,
  fromJson,
  fromJsonString,
  fromNamedJson,
  loadPackage,
  loadSchema,
  toHex,
  toJson,
  toJsonString,
} from "../../../index.js";
import { hasData, readFiles, readLines } from "../../support/data.js";
import { referenceText } from "../../support/reference.js";

/** Brings the APIs' spellings to the reference's, and leaves out names if the JSON is compared with nameless bytes. */
function normalized(json, keepNames) {
  return JSON.parse(JSON.stringify(json), (key, value) => {
    if (value === null || (!keepNames && key.endsWith("_name"))) return undefined;
    // One recorded decimal has trailing zeros.
    if (value.kind === "Decimal") return { ...value, value: value.value.replace(/\.0+$/, "") };
    return key === "variant_id" ? `${value}` : value;
  });
}

const fileNamed = (folder, wanted) => readFiles(folder).find(({ name }) => name === wanted).bytes;

describe.skipIf(!hasData)("the corpus", () => {
  it.each(["pairs", "annotated"])("agrees in both directions on every line of %s", (file) => {
    const lines = readLines(`corpus/${file}.jsonl`);
    expect(lines.length).toBeGreaterThan(100);
    for (const { hex, network, programmatic_json } of lines) {
      expect(toHex(encode(decode(hex)))).toBe(hex);
      expect(toJson(hex, { network })).toEqual(normalized(programmatic_json, false));
      expect(toHex(encode(fromJson(programmatic_json, { network })))).toBe(hex);
      expect(toJson(fromNamedJson(programmatic_json))).toEqual(normalized(programmatic_json, true));
    }
  });

  it("gives the mainnet swap from its bytes and its package", () => {
    const line = readLines("corpus/annotated.jsonl").find((line) => line.package);
    const type = loadPackage(fileNamed("corpus/packages", "defiplaza_v2.rpd")).type("PlazaPair.events.SwapEvent");
    expect(toJson(line.hex, { type, network: "mainnet" })).toEqual(normalized(line.programmatic_json, true));
  });

  it("renders every transaction as the reference does, and reads it back", () => {
    const type = loadSchema(fileNamed("corpus/schemas", "any_transaction_payload_schema_cuttlefish.bin")).root;
    const transactions = readFiles("corpus/transactions");
    expect(transactions.length).toBeGreaterThan(0);
    for (const { name, bytes } of transactions) {
      expect(toHex(encode(decode(bytes))), name).toBe(toHex(bytes));
      for (const mode of ["programmatic", "model", "natural"]) {
        const options = { mode, type, network: 242 };
        expect(toJsonString(bytes, options), name).toBe(referenceText(bytes, options));
      }
      const text = toJsonString(bytes, { type, network: 242 });
      expect(toHex(encode(fromJsonString(text, { type, dialect: "manifest" }))), name).toBe(toHex(bytes));
    }
  });
});
