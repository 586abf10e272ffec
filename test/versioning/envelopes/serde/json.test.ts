import { describe, expect, it } from "vitest";
import { s } from "../../../../index.js";
import { parseJson } from "../../../../renderers/json/parse-json.js";
import { fromSerdeJson, toSerdeValue } from "../../../../versioning/envelopes/serde/json.js";
import { refusal } from "../../../support/refusal.js";

describe("serde's data as a parsed JSON value", () => {
  const { type } = s.struct("Row", { id: s.u64, seen: s.map(s.u64, s.bytes), note: s.option(s.string) });
  const value = { id: 7n, seen: new Map([[2n ** 63n, Uint8Array.of(1)]]), note: null };
  const json = { id: 7, seen: { "9223372036854775808": [1] }, note: null };

  it("is written and read", () => {
    expect(toSerdeValue(type, value)).toEqual(json);
    expect(fromSerdeJson(type, json)).toEqual(value);
    expect(fromSerdeJson(type, { ...json, id: 2n ** 60n }).id).toBe(2n ** 60n);
  });

  it("never holds a rounded integer", () => {
    const wide = 2n ** 53n;
    for (const [codec, content] of [
      [s.u64, wide],
      [s.array(s.option(s.i128)), [-wide]],
      [s.struct({ a: s.u64 }), { a: wide }],
      [s.map(s.option(s.u64), s.u8), new Map().set(wide, 1).set(null, 2)],
    ]) {
      expect(refusal(() => toSerdeValue(codec.type, content)).code).toBe("INVALID_INTEGER");
    }
    expect(refusal(() => fromSerdeJson(type, { ...json, id: 2 ** 53 })).path).toBe("Row.id");
  });

  it("may have fields that are passed over, whatever they hold", () => {
    const newer = parseJson('{"id":7,"ratio":0.12345678901234567890,"seen":{}}');
    expect(fromSerdeJson(type, newer, {}, true)).toEqual({ id: 7n, seen: new Map(), note: null });
    expect(refusal(() => fromSerdeJson(type, newer)).reason).toBe('the type has no field "ratio"');
  });

  it("is refused if it is cyclic, or holds what JSON cannot", () => {
    const Nest = s.array(s.lazy(() => Nest));
    const cycle = [];
    cycle.push(cycle);
    expect(refusal(() => fromSerdeJson(Nest.type, cycle)).code).toBe("DEPTH_EXCEEDED");
    expect(refusal(() => fromSerdeJson(type, { ...json, seen: new Map([[1, []]]) })).code).toBe("INVALID_ENVELOPE");
  });
});
