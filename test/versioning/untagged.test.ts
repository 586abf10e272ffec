import { describe, expect, it } from "vitest";
import { s, toHex } from "../../index.js";
import { headerEnvelope, jsonEnvelope, messagePackEnvelope } from "../../versioning/envelopes/index.js";
import { refusal } from "../support/refusal.js";
import { twoVersions } from "./two-versions.js";

const V1 = s.struct("V1", { bar: s.u8 });
const from = (first) => twoVersions(first, s.tuple([first]), (content) => [content], { untagged: 1 });
const Save = from(V1);

describe("untagged data in Programmatic JSON", () => {
  it("is held to its field's name", () => {
    const json = s.struct({ other: V1 }).toJson({ other: { bar: 1 } });
    expect(s.struct({ save: Save }).tryFromJson(json).error.code).toBe("NAME_MISMATCH");
  });

  it("is read from Bytes, where each byte is a value", () => {
    const { upgrading } = from(s.u8);
    const json = { kind: "Bytes", element_kind: "U8", hex: "0102" };
    expect(s.array(upgrading).fromJson(json)).toEqual([[1], [2]]);
    expect(s.set(upgrading).fromJson(json)).toEqual(new Set([[1], [2]]));
    expect(s.array(upgrading).tryFromJson({ ...json, element_kind: "Enum" }).error.code).toBe("INVALID_JSON");
  });
});

it.each(["programmatic", "model", "natural", "plain"])("knows a newer version for one in %s JSON", (mode) => {
  const json = s.enum("Two", { V3: s.variant(2, [s.u8]) }).toJson({ variant: "V3", value: 1 }, { mode });
  expect(Save.tryFromJson(json, { mode }).error.code).toBe("UNKNOWN_VERSION");
});

describe("untagged data in SBOR", () => {
  it("is read as its version, and written with a tag", () => {
    expect([Save.versionOf("5c2101072a"), Save.decodeLatest("5c2101072a")]).toEqual([1, [{ bar: 42 }]]);
    expect(toHex(Save.encode(Save.decode("5c2101072a")))).toBe("5c2200012101072a");
    expect(Save.decodeLatest("5c2200012101072a")).toEqual([{ bar: 42 }]);
  });

  it("is read at any depth, also from JSON", () => {
    const holder = (item) => s.tuple([item, s.array(item), s.array(item), s.map(item, item), s.option(item)]);
    const filled = (item) => [item, [item], [], new Map([[item, item]]), item];
    const [Old, New] = [holder(V1), holder(Save.upgrading)];
    expect(New.decode(Old.encode(filled({ bar: 1 })))).toEqual(filled([{ bar: 1 }]));
    expect(New.fromJson(Old.toJson(filled({ bar: 1 })))).toEqual(filled([{ bar: 1 }]));
  });

  it("may be an enum that has no variant of one field, or be recursive", () => {
    const Side = from(s.enum("Side", { Buy: [], Sell: [s.u8, s.u8] }));
    expect(Side.decodeLatest("5c220000")).toEqual([{ variant: "Buy" }]);
    expect(Side.decodeLatest("5c22010207010702")).toEqual([{ variant: "Sell", value: [1, 2] }]);
    expect(Side.tryDecode("5c2202010700").error.code).toBe("UNKNOWN_VERSION");
    const Tree = from(s.array(s.lazy(() => Tree.upgrading)));
    expect(Tree.decodeLatest("5c2020012000")).toEqual([[[[]]]]);
  });

  it("is never what a newer or a damaged version is taken for", () => {
    expect([Save.tryDecode("5c2202012101072a").error.code, Save.versionOf("5c2202012101072a")]).toEqual([
      "UNKNOWN_VERSION",
      3,
    ]);
    for (const hex of ["5c22", "5c2200", "5c220001", "5c22000207010701", "5c0701"])
      expect(Save.tryDecode(hex).ok).toBe(false);
  });

  it.each([s.any, s.option(s.u8), s.enum("E", { A: [], B: { x: s.u8 } }), s.lazy(() => s.any), Save, Save.upgrading])(
    "is refused in a definition where it could pass for a version (%#)",
    (first) => {
      expect(refusal(() => from(first)).code).toBe("INVALID_DEFINITION");
    },
  );

  it("must be a known version", () => {
    expect(refusal(() => twoVersions(V1, V1, Object, { untagged: 3 })).message).toContain("found 3");
  });
});

describe("untagged data in an envelope", () => {
  it.each([
    [jsonEnvelope, '{"bar":42}', '{"data":{"bar":42},"version_number":3}'],
    [
      jsonEnvelope.with({ parsed: true, ignoreUnknownFields: true }),
      { bar: 42 },
      { bar: 42, data: 0, version_number: 3 },
    ],
    [messagePackEnvelope, "912a", "9203c402912a"],
    [headerEnvelope(), "5c2101072a", "03005c2101072a"],
  ])("is read, and a newer version is not taken for it (%#)", (envelope, bare, newer) => {
    const stored = Save.withEnvelope(envelope);
    expect([stored.versionOf(bare), stored.decodeLatest(bare)]).toEqual([1, [{ bar: 42 }]]);
    expect(stored.decodeLatest(stored.encodeLatest([{ bar: 1 }]))).toEqual([{ bar: 1 }]);
    expect([stored.versionOf(newer), stored.tryDecode(newer).error.code]).toEqual([3, "UNKNOWN_VERSION"]);
  });

  it("is not what the header 92.0 is taken for", () => {
    expect(Save.withEnvelope(headerEnvelope()).versionOf("5c005c2101072a")).toBe(92);
  });

  it("is read inside another value", () => {
    const stored = from(s.array(Save.upgrading)).withEnvelope(jsonEnvelope);
    expect(stored.decode('[{"bar":1},{"V2":[{"bar":2}]}]').content).toEqual([[{ bar: 1 }], [{ bar: 2 }]]);
  });

  it("is known to a user's own", () => {
    const open = ([version, content], _, untagged) => ({ version: version ?? untagged, read: () => content });
    expect(Save.withEnvelope({ write: Array.of, open }).decodeLatest([null, { bar: 1 }])).toEqual([{ bar: 1 }]);
  });

  it.each([
    [jsonEnvelope, s.struct({ version_number: s.u8, data: s.u8 })],
    [jsonEnvelope, s.map(s.string, s.u8)],
    [jsonEnvelope, s.tuple("Wrap", [s.option(s.map(s.tuple("Key", [s.string]), s.u8))])],
    [jsonEnvelope, s.array(from(s.struct({ V1: s.u8 })))],
    [messagePackEnvelope, s.struct({ id: s.u8, total: s.u128 })],
    [messagePackEnvelope, s.tuple([s.option(s.u8), s.bytes])],
    [headerEnvelope({ 1: [1, 0], 2: [0x5c, 0x21] }), V1],
  ])("is refused in a definition where it could pass for a version (%#)", (envelope, first) => {
    expect(refusal(() => from(first).withEnvelope(envelope)).code).toBe("INVALID_DEFINITION");
  });
});
