import { describe, expect, it } from "vitest";
import { defineVersioned, s, toHex, toJsonString } from "../../index.js";
import { referenceText } from "../support/reference.js";
import { refusal } from "../support/refusal.js";

const XRD = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";
const FooV1 = s.struct("FooV1", { bar: s.u8 });
const FooV2 = s.struct("FooV2", { bar: s.u8, baz: s.option(s.u8) });
const fooWith = (upgrade) =>
  defineVersioned("VersionedFoo", { versions: { 1: FooV1, 2: FooV2 }, latest: 2, upgrades: { 1: { to: 2, upgrade } } });
const Foo = fooWith((v1) => ({ bar: v1.bar, baz: null }));

/** Each step appends its own number. */
function trail(numbers, latest, targets) {
  const upgrades = Object.entries(targets).map(([from, to]) => [from, { to, upgrade: (text) => `${text}>${to}` }]);
  const versions = Object.fromEntries(numbers.map((number) => [number, s.string]));
  return defineVersioned("Trail", { versions, latest, upgrades: Object.fromEntries(upgrades) });
}

describe("a versioned value", () => {
  it("has Rust's bytes before and after an upgrade in place", () => {
    const foo = Foo.of(1, { bar: 42 });
    expect([toHex(Foo.encode(foo)), foo.isLatest, foo.asLatest()]).toEqual(["5c2200012101072a", false, undefined]);
    const content = foo.upgradeInPlace();
    expect([toHex(Foo.encode(foo)), foo.isLatest]).toEqual(["5c2201012102072a220000", true]);
    expect(content).toEqual({ bar: 42, baz: null });
    for (const same of [foo.content, foo.asLatest(), foo.upgradeInPlace()]) expect(same).toBe(content);
  });

  it("has Rust's names, in the reference too", () => {
    const bytes = Foo.encodeLatest({ bar: 1, baz: 2 });
    const text = toJsonString(bytes, { type: Foo.type });
    expect(text).toBe(referenceText(bytes, { type: Foo.type }));
    expect(JSON.parse(text)).toMatchObject({ type_name: "VersionedFoo", variant_id: "1", variant_name: "V2" });
    expect(Foo.fromJson(JSON.parse(text))).toEqual(Foo.ofLatest({ bar: 1, baz: 2 }));
  });

  it("is left alone by a copying upgrade", () => {
    const Trail = trail([1, 2, 3], 3, { 1: 2, 2: 3 });
    const value = Trail.of(1, "1");
    expect([value.upgradedOnce(), value.upgraded(), value]).toEqual([
      { version: 2, content: "1>2" },
      { version: 3, content: "1>2>3" },
      { version: 1, content: "1" },
    ]);
    const foo = Foo.ofLatest({ bar: 1, baz: null });
    expect(foo.upgraded().content).not.toBe(foo.content);
    expect(foo.upgradedOnce()).toEqual(foo);
  });

  it("skips numbers and jumps, also backwards", () => {
    const Trail = trail([1, 3, 9, 256], 9, { 1: 256, 3: 9, 256: 3 });
    expect(Trail.of(1, "1").upgradeInPlace()).toBe("1>256>3>9");
    expect(toHex(Trail.encode({ version: 256, content: "" }))).toBe("5c22ff010c00");
  });

  it("may be of a single version", () => {
    const Single = defineVersioned("Single", { versions: { 1: FooV1 }, latest: 1 });
    expect(Single.decodeLatest("5c2200012101072a")).toEqual({ bar: 42 });
    expect(Single).toMatchObject({ name: "Single", latestVersion: 1, latest: FooV1, versions: { 1: FooV1 } });
  });

  it("is checked when it is made, and is plain data to a clone or a proxy", () => {
    expect(refusal(() => Foo.of(1, { bar: 256 })).path).toBe("VersionedFoo.content.bar");
    expect(toHex(Foo.encode(structuredClone(Foo.of(1, { bar: 42 }))))).toBe("5c2200012101072a");
    expect(new Proxy(Foo.of(1, { bar: 1 }), {}).upgradeInPlace()).toEqual({ bar: 1, baz: null });
  });

  it("keeps its network, dialect and limits through an upgrade", () => {
    const Args = s.tuple([s.resourceAddress, s.array(s.bucket)]);
    const upgrade = ([token, buckets]) => [token, [...buckets, ...buckets]];
    const Call = defineVersioned("Call", {
      versions: { 1: Args, 2: Args },
      latest: 2,
      upgrades: { 1: { to: 2, upgrade } },
    });
    const bucket = { kind: "Bucket", value: 0 };
    const bytes = Call.encode({ version: 1, content: [XRD, [bucket]] }, { dialect: "manifest" });
    expect(Call.decode(bytes, { network: 1 }).upgradeInPlace()).toEqual([XRD, [bucket, bucket]]);
    const tight = Call.decode(bytes, { limits: { maxPayloadBytes: bytes.length } });
    expect(refusal(() => tight.upgradeInPlace()).cause.code).toBe("LIMIT_EXCEEDED");
  });
});

describe("a failed upgrade", () => {
  it("leaves the value as it was, names the step and keeps the cause", () => {
    const cause = new Error("no");
    const List = s.struct("List", { items: s.array(s.u8) });
    const emptied = (list) => Object.assign(list, { items: list.items.fill(0) });
    const upgrades = {
      1: { to: 2, upgrade: emptied },
      2: {
        to: 3,
        upgrade(list) {
          list.items.push(1);
          throw cause;
        },
      },
    };
    const value = defineVersioned("Log", { versions: { 1: List, 2: List, 3: List }, latest: 3, upgrades }).of(1, {
      items: [7],
    });
    const { content } = value;
    const error = refusal(() => value.upgradeInPlace());
    expect(error).toMatchObject({
      code: "UPGRADE_FAILED",
      message: "the upgrade of Log from version 2 to 3 failed: no",
    });
    expect(error.cause).toBe(cause);
    expect(value).toEqual({ version: 1, content: { items: [7] } });
    expect(value.content).toBe(content);
  });

  it.each([
    [(v1) => ({ bar: v1.bar + 255, baz: null }), "FooV2.bar"],
    [(v1) => v1, "FooV2.baz"],
    [(v1) => ({ ...v1, baz: null, extra: 1 }), "FooV2.extra"],
    [() => undefined, "FooV2"],
  ])("may be a wrong result: %s", (upgrade, path) => {
    expect(refusal(() => fooWith(upgrade).decodeLatest("5c2200012101072a"))).toMatchObject({
      code: "UPGRADE_FAILED",
      cause: { path },
    });
  });

  it("may be an asynchronous step", () => {
    const Slow = fooWith(async (v1) => ({ ...v1, baz: null }));
    expect(refusal(() => Slow.decodeLatest("5c2200012101072a")).message).toContain("steps are synchronous");
  });

  it("may be of a frozen value", () => {
    expect(refusal(() => Object.freeze(Foo.of(1, { bar: 1 })).upgradeInPlace()).message).toContain("upgraded()");
  });
});

describe("data from a newer program", () => {
  const Holder = s.struct("Holder", { all: s.array(Foo) });
  const json = { kind: "Enum", variant_id: "6", variant_name: "V7", fields: [{ kind: "Bool", value: true }] };

  it.each([
    ["VersionedFoo", () => Foo.decode("5c2206ffff")],
    ["VersionedFoo", () => Foo.decodeLatest("5c2206")],
    ["VersionedFoo", () => Foo.fromJson(json)],
    ["VersionedFoo", () => Foo.of(7, {})],
    ["Holder.all[0]", () => Holder.decode("5c21012022010600")],
  ])("is refused at %s with the versions found and known", (path, read) => {
    expect(refusal(read)).toMatchObject({
      code: "UNKNOWN_VERSION",
      path,
      reason: "found version 7, but the versions known are 1, 2",
    });
  });

  it("shows its version without its content", () => {
    expect([Foo.versionOf("5c2206"), Foo.versionOf("4d2200ff")]).toEqual([7, 1]);
    expect(refusal(() => Foo.versionOf("5c0701")).code).toBe("TYPE_MISMATCH");
  });
});

describe("nested versioned values", () => {
  const old = { version: 1, content: { bar: 1 } };
  const latest = { version: 2, content: { bar: 1, baz: null } };
  const BoxV2 = s.struct("BoxV2", { byId: s.map(s.u8, s.option(Foo)), seen: s.u8 });
  const upgrade = (foo) => ({
    byId: new Map([
      [0, foo],
      [1, old],
    ]),
    seen: foo.version,
  });
  const Box = defineVersioned("Box", {
    versions: { 1: Foo, 2: BoxV2 },
    latest: 2,
    upgrades: { 1: { to: 2, upgrade } },
  });
  const upgraded = {
    byId: new Map([
      [0, latest],
      [1, latest],
    ]),
    seen: 1,
  };

  it("stay as stored in a plain decode", () => {
    const box = Box.decode(Box.encode({ version: 1, content: old }));
    expect(box).toEqual({ version: 1, content: old });
    expect(box.content.isLatest).toBe(false);
  });

  it("are upgraded after the step that holds or makes them", () => {
    expect(Box.decodeLatest(Box.encode({ version: 1, content: old }))).toEqual(upgraded);
    expect(Box.of(1, old).upgradeInPlace()).toEqual(upgraded);
  });

  it("are upgraded inside a value that is latest itself, or not versioned", () => {
    const content = {
      byId: new Map([
        [0, old],
        [1, latest],
      ]),
      seen: 1,
    };
    expect(Box.ofLatest(content).upgradeInPlace()).toEqual(upgraded);
    expect(BoxV2.decode(BoxV2.encode(content), { upgrade: true })).toEqual(upgraded);
    expect(BoxV2.fromJson(BoxV2.toJson(content), { upgrade: true })).toEqual(upgraded);
  });

  it("fail with their path, and all or nothing", () => {
    const Picky = fooWith(({ bar }) => ({ bar: bar - 1, baz: null }));
    const All = defineVersioned("All", { versions: { 1: s.array(Picky) }, latest: 1 });
    const all = All.of(1, [old, { version: 1, content: { bar: 0 } }]);
    expect(refusal(() => all.upgradeInPlace())).toMatchObject({
      code: "UPGRADE_FAILED",
      path: "$[1]",
      cause: { code: "INVALID_INTEGER" },
    });
    expect(all.content.map((item) => item.version)).toEqual([1, 1]);
  });

  it("cannot breed for ever", () => {
    const Node = defineVersioned("Node", {
      versions: { 1: s.unit, 2: s.array(s.lazy(() => Node)) },
      latest: 2,
      upgrades: { 1: { to: 2, upgrade: () => [1, 2].map(() => ({ version: 1, content: [] })) } },
    });
    expect(refusal(() => Node.of(1, []).upgradeInPlace()).cause.code).toBe("DEPTH_EXCEEDED");
  });
});

describe("a mistaken definition", () => {
  it.each([
    [() => trail([1, 2, 3], 3, { 1: 2, 2: 1 }), "circle: 1 → 2 → 1"],
    [() => trail([1, 2], 2, { 1: 1 }), "circle: 1 → 1"],
    [() => trail([1, 2, 3], 3, { 1: 2 }), "version 2 has no upgrade"],
    [() => trail([1, 2], 2, { 1: 4 }), "found 4"],
    [() => trail([1, 2], 2, { 1: 2, 5: 2 }), "found 5"],
    [() => trail([1, 2], 2, { 1: 2, 2: 1 }), "is the latest"],
    [() => trail([1], 2, {}), "latest"],
    [() => trail([], 1, {}), "latest"],
    [() => trail([0], 0, {}), "from 1 to 256"],
    [() => trail([257], 257, {}), "from 1 to 256"],
    [() => trail([1.5], 1.5, {}), "from 1 to 256"],
    [() => fooWith(undefined), "upgrade function"],
    [() => defineVersioned("A", { versions: { 1: null }, latest: 1 }), "a codec"],
    [() => defineVersioned("", { versions: { 1: s.u8 }, latest: 1 }), "a name"],
    [() => defineVersioned("A"), "an object of versions"],
    [() => Foo.withEnvelope({}), "an envelope"],
  ])("is refused: %s", (define, message) => {
    expect(refusal(define)).toMatchObject({ code: "INVALID_DEFINITION", message: expect.stringContaining(message) });
  });
});
