import { describe, expectTypeOf, it } from "vitest";
import {
  type Codec,
  defineVersioned,
  type Infer,
  type NameOrMistake,
  type StepInfo,
  s,
  type Upgrade,
  type Versioned,
  type VersionedCodec,
  type VersionedDefinition,
  type Versions,
} from "../../index.js";
import { jsonEnvelope } from "../../versioning/envelopes/index.js";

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
    // @ts-expect-error the first step gives the content of version 2
    defineVersioned("A", {
      versions,
      latest: 5,
      upgrades: {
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

describe("the steps' second argument", () => {
  const Priced = defineVersioned("Priced", {
    versions,
    latest: 5,
    upgrades: {
      1: {
        to: 2,
        upgrade(v1, { network, context }) {
          expectTypeOf(network).toEqualTypeOf<number | undefined>();
          expectTypeOf(context).toBeUnknown();
          return { ...v1, baz: null };
        },
      },
      2: {
        to: 5,
        upgrade: (v2, { context }: StepInfo<{ rate: number }>) => ({
          total: v2.bar * context.rate,
          mode: { variant: "On" },
        }),
      },
    },
    downgrades: { 5: { to: 2, downgrade: (_, { context }: { context: number }) => ({ bar: context, baz: null }) } },
  });
  const latest = Priced.decodeLatest("", { context: { rate: 1 } });

  it("makes the calls that run them ask for their context", () => {
    // @ts-expect-error the context is missing
    Priced.decodeLatest("");
    // @ts-expect-error the rate is a number
    Priced.withEnvelope(jsonEnvelope).tryDecodeLatest("", { context: { rate: "1" } });
    Priced.encodeAs(2, latest, { context: 1 });
    // @ts-expect-error this is the context of the upgrades
    Priced.encodeAs(2, latest, { context: { rate: 1 } });
  });

  it("and only a version that the downgrades reach can be written", () => {
    expectTypeOf(Priced.downgraded(2, latest, { context: 1 }).content).toEqualTypeOf<Infer<typeof V2>>();
    // @ts-expect-error no downgrade leads to version 1
    Priced.encodeAs(1, latest, { context: 1 });
    Foo.encodeAs(5, latest);
    // @ts-expect-error there are no downgrades
    Foo.withEnvelope(jsonEnvelope).encodeAs(2, latest);
  });
});

describe("what is known to be latest", () => {
  it("is typed so", () => {
    const content = Foo.decodeLatest("");
    expectTypeOf(Foo.decode("", { upgrade: true }).content).toEqualTypeOf(content);
    expectTypeOf(s.array(Foo).tryDecode("", { upgrade: true }).value?.[0].version).toEqualTypeOf<5 | undefined>();
    expectTypeOf(s.array(Foo).fromJson([], { upgrade: true })[0].version).toEqualTypeOf<5>();
    expectTypeOf(Foo.decode("", { upgrade: Boolean(1) }).version).toEqualTypeOf<1 | 2 | 5>();
    expectTypeOf(Foo.of(5, content).content).toEqualTypeOf(content);
    expectTypeOf(Foo.named("Bar").upgrading.decode("")).toEqualTypeOf(content);
  });

  it("leaves a custom class, and versions that stand side by side, as they are", () => {
    const When = s.custom(s.u32, { decode: (n) => new Date(n), encode: (date) => +date });
    const Side = defineVersioned("Side", { versions, latest: 5, upgrades: "none" });
    const [date, side] = s.tuple([When, Side]).decode("", { upgrade: true });
    expectTypeOf(date).toEqualTypeOf<Date>();
    expectTypeOf(side.version).toEqualTypeOf<1 | 2 | 5>();
    expectTypeOf(Side.of(1, { bar: 1 }).content).toEqualTypeOf<{ bar: number }>();
    // @ts-expect-error there are no upgrades
    side.upgraded();
  });
});

describe("generic code", () => {
  it("can write what it reads", () => {
    function migrate<V extends Versions, L extends keyof V & number>(codec: VersionedCodec<V, L>, bytes: Uint8Array) {
      const value = codec.decode(bytes);
      const content: Infer<V[L]> = codec.decodeLatest(bytes);
      const version: number = value.version;
      codec.encode(value);
      codec.encode(value.upgraded());
      const made: Versioned<V, L> = codec.ofLatest(content);
      codec.encode(made);
      codec.encodeLatest(value.upgradeInPlace());
      return { version, content };
    }
    expectTypeOf(migrate(Foo, new Uint8Array()).content).toEqualTypeOf<Infer<typeof V5>>();
    expectTypeOf(Foo).toExtend<VersionedCodec<Versions, number>>();
  });

  it("is refused if a step asks for more than its version holds", () => {
    const upgrades = { 1: { to: 2, upgrade: (v2: { bar: number; baz: number | null }) => v2 } } as const;
    // @ts-expect-error
    defineVersioned("A", { versions: { 1: V1, 2: V2 }, latest: 2, upgrades });
  });

  it("can define versions, and read with any codec", () => {
    function define<V extends Versions, L extends keyof V & number>(definition: VersionedDefinition<V, L>) {
      return defineVersioned("A", definition);
    }
    function boxed<T>(item: Codec<T>): T {
      const upgrades = { 1: { to: 2, upgrade: (only: T) => ({ only }) } } as const;
      defineVersioned("Box", { versions: { 1: item, 2: s.struct({ only: item }) }, latest: 2, upgrades }).decodeLatest(
        "",
      );
      const wrapped: Codec<T> = { ...item, decode: (source, options) => item.decode(source, options) };
      return wrapped.decode("", { upgrade: true });
    }
    const step: Upgrade<typeof versions, 1> = { to: 2, upgrade: (v1) => ({ ...v1, baz: null }) };
    step.upgrade(boxed(V1));
    expectTypeOf(define({ versions: { 1: V1 }, latest: 1 }).decodeLatest("")).toEqualTypeOf<{ bar: number }>();
  });
});

describe("a mistake is put in a sentence, as the type of the name", () => {
  type Said<L, Up, Down = unknown> = NameOrMistake<typeof versions, L, "upgrades", Up, Down>;
  type Step<To, Result> = { to: To; upgrade: () => Result };
  type First = Step<2, Infer<typeof V2>>;

  it("for a forgotten step, and for a latest that was not raised", () => {
    expectTypeOf<
      Said<5, { 1: First }>
    >().toEqualTypeOf<"Version 2 has no upgrade: add one, or make it the latest in place of 5">();
    expectTypeOf<
      Said<2, { 1: First; 2: Step<5, Infer<typeof V5>> }>
    >().toEqualTypeOf<"Version 2 is the latest, but has an upgrade: raise 'latest'">();
  });

  it("for a forgotten key, at any depth", () => {
    type Lacks<Key extends string> = `The upgrade from version 1 lacks the key '${Key}', which version 2 needs`;
    type SaidOf<Last, Result, Down = unknown> = NameOrMistake<
      { 1: typeof V1; 2: Last },
      2,
      "upgrades",
      { 1: Step<2, Result> },
      Down
    >;
    const Shapes = s.enum("Shapes", { Dot: { at: s.u8 }, Pairs: [s.map(s.u8, s.tuple([s.u8, s.option(V2)]))] });
    expectTypeOf<SaidOf<typeof V2, { bar: 1 }>>().toEqualTypeOf<Lacks<"baz">>();
    expectTypeOf<SaidOf<typeof V2, { bar: 1; baz?: 1 }>>().toEqualTypeOf<Lacks<"baz">>();
    expectTypeOf<SaidOf<Codec<{ bar: 1; baz: 1; memo?: 1 }>, { bar: 1 }>>().toEqualTypeOf<Lacks<"baz">>();
    expectTypeOf<SaidOf<typeof V5, { bar: 1 }>>().toEqualTypeOf<Lacks<"total" | "mode">>();
    expectTypeOf<SaidOf<typeof Shapes, { variant: "Dot" }>>().toEqualTypeOf<Lacks<"value">>();
    expectTypeOf<SaidOf<typeof Shapes, { variant: "Pairs"; value: Map<1, [1, { baz: 1 }]> }>>().toEqualTypeOf<
      Lacks<"bar">
    >();
    expectTypeOf<SaidOf<typeof Foo, { version: 2; content: { bar: 1 } }>>().toEqualTypeOf<Lacks<"baz">>();
    expectTypeOf<SaidOf<typeof V2, ReturnType<typeof JSON.parse>>>().toEqualTypeOf<string>();
    expectTypeOf<
      Said<5, { 1: First; 2: Step<5, Infer<typeof V5>> }, { 5: { to: 2; downgrade: () => { bar: 1 } } }>
    >().toEqualTypeOf<"The downgrade from version 5 lacks the key 'baz', which version 2 needs">();
  });

  it("for a key too many, at any depth", () => {
    type Last = Step<5, { total: 1; mode: { variant: "On"; since: 1 } }>;
    expectTypeOf<
      Said<5, { 1: First; 2: Last }>
    >().toEqualTypeOf<"The upgrade from version 2 gives the key 'since', which version 5 lacks">();
    const lists = { 1: s.array(V2), 2: s.array(V1) };
    // @ts-expect-error baz is left in
    defineVersioned("A", { versions: lists, latest: 2, upgrades: { 1: { to: 2, upgrade: (v1) => v1 } } });
  });
});
