import { describe, expect, it } from "vitest";
import { annotate, defineVersioned, fromJson, fromNamedJson, s, toJson } from "../../index.js";
import { refusal } from "../support/refusal.js";

const XRD = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";
const Stored = s.struct("Swap", { paid: s.decimal, got: s.decimal });
const Swapped = s.struct("Swap", { got: s.decimal, paid: s.decimal });
const swap = { paid: "1", got: "2" };
const sides = (...names) => s.enum("Side", Object.fromEntries(names.map((name) => [name, []])));

describe.each([
  ["its JSON", (codec, value) => fromNamedJson(codec.toJson(value))],
  ["a schema", (codec, value) => annotate(codec.encode(value), codec.type)],
])("a payload with the names of %s", (_, payloadOf) => {
  const Saved = (content, untagged) => defineVersioned("Saved", { versions: { 1: content }, latest: 1, untagged });

  it.each([
    ["Swap.got", (part) => part, swap],
    ["$[1].Some.0.got", (part) => s.array(s.option(part)), [null, swap]],
    ["$[0].value.got", (part) => s.map(s.u8, part), [[1, swap]]],
    ["$[0].key.got", (part) => s.map(part, s.u8), [[swap, 1]]],
    ["Saved.V1.0.got", (part) => Saved(part).upgrading, swap],
    ["$.0.got", (part) => s.tuple([s.custom(part, { decode: (it) => it, encode: (it) => it })]), [swap]],
  ])("is refused where fields have traded places, at %s", (path, around, value) => {
    const error = refusal(() => around(Swapped).decode(payloadOf(around(Stored), value)));
    expect(error).toMatchObject({ code: "NAME_MISMATCH", path });
  });

  it("is refused as untagged content too, and where one name has moved", () => {
    const payload = payloadOf(Stored, swap);
    expect(Saved(Swapped, 1).tryDecodeLatest(payload).error.code).toBe("NAME_MISMATCH");
    expect(s.struct({ fee: s.decimal, paid: s.decimal }).tryDecode(payload).error.code).toBe("NAME_MISMATCH");
  });

  it("is refused where its variant has moved, and read where only others have", () => {
    const payload = (variant) => payloadOf(sides("Buy", "Sell", "Hold"), { variant });
    expect(sides("Sell", "Buy", "Hold").tryDecode(payload("Buy")).error.code).toBe("NAME_MISMATCH");
    expect(sides("Sell", "Buy", "Hold").decode(payload("Hold"))).toEqual({ variant: "Hold" });
  });

  it("is read by position where names merely differ", () => {
    const payload = payloadOf(Stored, swap);
    expect(s.struct("Other", { paid: s.decimal, out: s.decimal }).decode(payload)).toEqual({ paid: "1", out: "2" });
    expect(s.tuple([s.decimal, s.decimal]).decode(payload)).toEqual(["1", "2"]);
    expect(sides("Bid").decode(payloadOf(sides("Buy"), { variant: "Buy" }))).toEqual({ variant: "Bid" });
  });
});

it("a payload is of a network only if it holds an address", () => {
  const [here, there] = [{ network: "mainnet" }, { network: "stokenet" }];
  const number = fromJson({ kind: "U8", value: "1" }, here);
  expect([toJson(number, there), s.u8.decode(number, there)]).toEqual([{ kind: "U8", value: "1" }, 1]);
  const address = fromJson(s.map(s.u8, s.reference).toJson([[1, XRD]]), here);
  expect(refusal(() => toJson(address, there)).code).toBe("WRONG_NETWORK");
});
