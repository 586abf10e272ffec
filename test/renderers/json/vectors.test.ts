import { describe, expect, it } from "vitest";
import { decode, encode, fromJson, fromJsonString, toHex, toJson, toJsonString } from "../../../index.js";
import { hasData, readLines, vectorType } from "../../support/data.js";
import { refusal } from "../../support/refusal.js";

const modes = ["programmatic", "model", "natural"];

describe.skipIf(!hasData).each(["schemaless", "well-known", "typed", "damaged"])("the %s vectors", (file) => {
  const lines = readLines(`vectors/${file}.jsonl`);
  const accepted = lines.filter((line) => !line.refused);

  it("give the reference's text, and the same values, in every mode", () => {
    for (const line of accepted) {
      const options = { type: vectorType(line), network: line.network };
      expect(toHex(encode(decode(line.hex)))).toBe(line.hex);
      for (const mode of modes) {
        expect(toJsonString(line.hex, { ...options, mode }), line.hex).toBe(line[mode]);
        expect(JSON.stringify(toJson(line.hex, { ...options, mode }))).toBe(JSON.stringify(JSON.parse(line[mode])));
      }
    }
  });

  it.skipIf(accepted.length === lines.length)("are refused where the reference refuses", () => {
    for (const line of lines.filter((line) => line.refused)) {
      for (const render of [toJson, toJsonString]) {
        for (const mode of modes)
          refusal(() => render(line.hex, { mode, type: vectorType(line), network: line.network }));
      }
      if (!line.type) refusal(() => decode(line.hex));
    }
  });

  it("come back as the same bytes, unless the JSON cannot determine them", () => {
    for (const line of accepted) {
      const payload = decode(line.hex);
      const options = { type: vectorType(line), network: line.network, dialect: payload.dialect };
      expect(fromJson(JSON.parse(line.programmatic), options)).toEqual(payload);
      for (const mode of modes) {
        try {
          expect(fromJsonString(line[mode], { ...options, mode })).toEqual(payload);
        } catch (error) {
          if (mode === "programmatic" || error.code !== "UNDETERMINED") throw error;
        }
      }
    }
  });
});
