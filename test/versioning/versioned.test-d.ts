import { describe, expectTypeOf, it } from "vitest";
import { defineVersioned, type Infer, s } from "../../index.js";

const V1 = s.struct("FooV1", { bar: s.u8 });
const V2 = s.struct("FooV2", { bar: s.u8, baz: s.option(s.u8) });
const V5 = s.struct("FooV5", { total: s.u64, mode: s.enum("Mode", { On: [], Off: [] }) });
const versions = { 1: V1, 2: V2, 5: V5 };

const Foo = defineVersioned("VersionedFoo", {
  versions,
  latest: 5,
  upgrades: {
    1: {
      to: 2,
      upgrade(v1) {
        expectTypeOf(v1).toEqualTypeOf<{ bar: number }>();
        return { bar: v1.bar, baz: null };
      },
    },
    2: { to: 5, upgrade: (v2) => ({ total: v2.bar + (v2.baz ?? 0), mode: { variant: "On" } }) },
  },
});

describe("a definition", () => {
  it("must have a right step for each old version", () => {
    const two = { 1: V1, 2: V2 };
    // @ts-expect-error the result lacks baz
    defineVersioned("A", { versions: two, latest: 2, upgrades: { 1: { to: 2, upgrade: (v1) => ({ bar: v1.bar }) } } });
    defineVersioned("A", {
      versions: two,
      latest: 2,
      // @ts-expect-error version 1 has no baz
      upgrades: { 1: { to: 2, upgrade: (v1) => ({ bar: 1, baz: v1.baz }) } },
    });
    defineVersioned("A", {
      versions,
      latest: 5,
      upgrades: {
        // @ts-expect-error this is the content of version 2
        1: { to: 5, upgrade: (v1) => ({ bar: v1.bar, baz: null }) },
        2: { to: 5, upgrade: () => ({ total: 0, mode: { variant: "Off" } }) },
      },
    });
    // @ts-expect-error a step is missing
    defineVersioned("A", { versions, latest: 5, upgrades: { 1: { to: 2, upgrade: () => ({ bar: 1, baz: null }) } } });
    // @ts-expect-error all steps are missing
    defineVersioned("A", { versions: two, latest: 2 });
    defineVersioned("A", {
      versions: two,
      latest: 2,
      // @ts-expect-error there is no version 3
      upgrades: { 1: { to: 3, upgrade: () => ({ bar: 1, baz: null }) } },
    });
    // @ts-expect-error a step leads to itself
    defineVersioned("A", { versions: two, latest: 2, upgrades: { 1: { to: 1, upgrade: () => ({ bar: 1 }) } } });
    // @ts-expect-error there is no version 3
    defineVersioned("A", { versions: { 1: V1 }, latest: 3 });
  });

  it("keeps the literals and tuples in the result of a step that is annotated, or has no argument", () => {
    const Last = s.tuple([V5, s.string]);
    const Wide = defineVersioned("Wide", {
      versions: { 1: s.u8, 2: s.u8, 3: Last },
      latest: 3,
      upgrades: {
        1: { to: 3, upgrade: () => [{ total: 0, mode: { variant: "On" } }, ""] },
        2: { to: 3, upgrade: (total: number) => [{ total, mode: { variant: "Off" } }, ""] },
      },
    });
    expectTypeOf(Wide.decodeLatest("")).toEqualTypeOf<Infer<typeof Last>>();
  });

  it("needs no steps for a single version", () => {
    const Single = defineVersioned("Single", { versions: { 1: V1 }, latest: 1 });
    expectTypeOf(Single.decode("").content).toEqualTypeOf<{ bar: number }>();
    defineVersioned("Single", { versions: { 1: V1 }, latest: 1, upgrades: {} });
  });

  it("exposes the latest codec", () => {
    expectTypeOf(Foo.latest).toEqualTypeOf(V5);
    expectTypeOf(Foo.latestVersion).toEqualTypeOf<5>();
  });
});

describe("a versioned value", () => {
  it("is narrowed by its version", () => {
    const foo = Foo.of(1, { bar: 42 });
    expectTypeOf(foo.version).toEqualTypeOf<1 | 2 | 5>();
    if (foo.version === 2) expectTypeOf(foo.content).toEqualTypeOf<Infer<typeof V2>>();
    if (foo.isLatest) expectTypeOf(foo.content).toEqualTypeOf<Infer<typeof V5>>();
    expectTypeOf(foo.asLatest()).toEqualTypeOf<Infer<typeof V5> | undefined>();
    expectTypeOf(foo.upgradeInPlace()).toEqualTypeOf<Infer<typeof V5>>();
    expectTypeOf(foo.upgraded().version).toEqualTypeOf<5>();
    Foo.encode(foo.upgraded());
    // @ts-expect-error this is the content of version 1
    Foo.of(2, { bar: 42 });
    // @ts-expect-error there is no version 3
    Foo.of(3, { bar: 42 });
  });

  it("is of its latest version at any depth after decodeLatest", () => {
    const Box = s.struct("BoxV1", {
      items: s.array(Foo),
      byName: s.map(s.string, s.option(Foo)),
      pair: s.tuple([s.bytes, Foo]),
    });
    const VersionedBox = defineVersioned("VersionedBox", { versions: { 1: Box }, latest: 1 });
    const box = VersionedBox.decodeLatest("");
    expectTypeOf(box.items[0].content.total).toEqualTypeOf<bigint>();
    expectTypeOf(box.byName.get("a")?.version).toEqualTypeOf<5 | undefined>();
    expectTypeOf(box.pair[1].version).toEqualTypeOf<5>();
    VersionedBox.encodeLatest(box);
    const stored: Infer<typeof Box> = box;
    Box.encode(stored);
  });

  it("takes the wire type of an envelope", () => {
    const text = Foo.withEnvelope<string, string>({ write: () => "", open: () => ({ version: 1, read: () => null }) });
    expectTypeOf(text.encode(Foo.of(1, { bar: 1 }))).toBeString();
    expectTypeOf(text.decodeLatest("")).toEqualTypeOf<Infer<typeof V5>>();
  });
});
