import { describe, expect, test } from "vitest";
import { compareTypes, defineVersioned, s } from "../../index.js";
import { jsonEnvelope } from "../../versioning/envelopes/index.js";
import { refusal } from "../support/refusal.js";

const When = s.custom(s.instant, {
  decode: (n) => new Date(Number(n) * 1000),
  encode: (date) => date.getTime() / 1000,
});
const date = new Date(5000);
const mode = "plain";

describe("s.custom", () => {
  const around = (leaf) =>
    s.struct("All", {
      list: s.array(leaf),
      set: s.set(leaf),
      map: s.map(leaf, s.option(leaf)),
      choice: s.enum("Choice", {
        At: [
          s
            .lazy(() => leaf)
            .named("Named")
            .bounded({ min: 0 }),
        ],
      }),
    });
  const all = (leaf) => ({
    list: [leaf],
    set: new Set([leaf]),
    map: new Map([[leaf, leaf]]),
    choice: { variant: "At", value: leaf },
  });

  test("nests anywhere, and has its base's type, bytes and JSON", () => {
    const [Own, Base] = [around(When), around(s.instant)];
    expect(compareTypes(Base.type, Own.type).verdict).toBe("identical");
    expect(Own.encode(all(date))).toEqual(Base.encode(all(5n)));
    expect(Own.decode(Base.encode(all(5n)))).toEqual(all(date));
    for (const mode of ["programmatic", "model", "natural", "plain"]) {
      expect(Own.toJson(all(date), { mode })).toEqual(Base.toJson(all(5n), { mode }));
      expect(Own.fromJson(Base.toJson(all(5n), { mode }), { mode })).toEqual(all(date));
    }
  });

  test("maps another, and a version's content in an envelope", () => {
    const Iso = s.custom(When, { decode: (when) => when.toISOString(), encode: (text) => new Date(text) });
    const upgrades = { 1: { to: 2, upgrade: (when) => when.toISOString() } };
    const Save = defineVersioned("Save", { versions: { 1: When, 2: Iso }, latest: 2, upgrades }).withEnvelope(
      jsonEnvelope,
    );
    expect(Save.decodeLatest(Save.encode({ version: 1, content: date }))).toBe("1970-01-01T00:00:05.000Z");
  });

  test("turns what it throws into a refusal with a path and a cause", () => {
    const cause = new RangeError("no");
    const raise = () => {
      throw cause;
    };
    const Row = s.struct("Row", { at: s.custom(s.u8, { decode: raise, encode: raise }) });
    for (const call of [
      () => Row.encode({ at: 1 }),
      () => Row.decode("5c21010701"),
      () => Row.fromJson({ at: 1 }, { mode }),
    ]) {
      expect(refusal(call)).toMatchObject({ code: "INVALID_VALUE", path: "Row.at", cause });
    }
  });

  test("inside an Option may be undefined, but never the null that means None", () => {
    const blankAs = (blank) =>
      s.option(s.custom(s.string, { decode: (text) => text || blank, encode: (text) => text ?? "" }));
    expect(blankAs(undefined).toJson(blankAs(undefined).decode("5c2201010c00"), { mode })).toBe("");
    expect(refusal(() => blankAs(null).decode("5c2201010c00")).code).toBe("INVALID_VALUE");
    expect(refusal(() => blankAs(null).fromJson("", { mode })).code).toBe("INVALID_VALUE");
  });

  test("as a key is refused where two become one, in either direction", () => {
    const Lower = s.set(s.custom(s.string, { decode: (text) => text.toLowerCase(), encode: (text) => text }));
    expect(refusal(() => Lower.decode("5c200c0201410161")).code).toBe("DUPLICATE_KEY");
    expect(refusal(() => Lower.fromJson(["A", "a"], { mode })).code).toBe("DUPLICATE_KEY");
    expect(refusal(() => s.set(When).encode([date, new Date(date)])).code).toBe("DUPLICATE_KEY");
    expect(refusal(() => s.set(When).fromJson(["5", "5"], { mode })).code).toBe("DUPLICATE_KEY");
  });

  test("needs a codec and two functions", () => {
    expect(refusal(() => s.custom(s.u8, { decode: String })).code).toBe("INVALID_DEFINITION");
    expect(refusal(() => s.custom(s.u8.type, { decode: String, encode: Number })).code).toBe("INVALID_DEFINITION");
  });
});
