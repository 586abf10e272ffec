import {
  type Builders,
  type Codec,
  type CodecJson,
  type Infer,
  type InferInput,
  type InferJson,
  type JsonCodec,
  jsonCodec,
  s,
} from "sbor-ts";
import * as m from "sbor-ts/mini";
import { describe, expectTypeOf, it } from "vitest";

const Listing = s.struct("Listing", {
  title: s.constrain(s.string, { minLength: 1, pattern: /^\S/ }),
  price: s.describe(s.constrain(s.decimal, { min: "0.01" }), { examples: ["12.5"] }),
  memo: s.optional(s.string),
  lots: s.withDefault(s.u64, 1).bounded({ max: 99 }),
});

it("tells input from output", () => {
  expectTypeOf<Infer<typeof Listing>>().toEqualTypeOf<{ title: string; price: string; memo?: string; lots: bigint }>();
  expectTypeOf<InferInput<typeof Listing>>().toEqualTypeOf<{
    readonly title: string;
    readonly price: string;
    readonly memo?: string;
    readonly lots?: bigint | number;
  }>();
  expectTypeOf<InferJson<typeof Listing>>().toEqualTypeOf<{
    title: string;
    price: string;
    memo?: string;
    lots: number;
  }>();
});

it("tells the JSON that is read from the JSON that is written", () => {
  const api = jsonCodec(s.array(s.option(Listing)));
  expectTypeOf<NonNullable<(typeof api)["~standard"]["types"]>["input"]>().toEqualTypeOf<
    ({ title: string; price: string; memo?: string; lots?: number } | null)[]
  >();
  expectTypeOf(api.toJson([])).toEqualTypeOf<(InferJson<typeof Listing> | null)[]>();
});

it("leaves out only the keys of named fields", () => {
  const Change = s.enum("Change", {
    Clear: [],
    Set: s.variant(4, { to: s.optional(s.option(s.u64)) }),
    One: [s.optional(s.u8)],
  });
  type Of<Wide, None> =
    { variant: "Clear" } | { variant: "Set"; value: { to?: Wide | null } } | { variant: "One"; value: number | None };
  expectTypeOf<Infer<typeof Change>>().toEqualTypeOf<Of<bigint, undefined>>();
  expectTypeOf<InferJson<typeof Change>>().toEqualTypeOf<Of<string, null>>();
  expectTypeOf(s.option(s.optional(s.u8)).decode("")).toEqualTypeOf<{
    variant: "Some";
    value: number | undefined;
  } | null>();
  const Text = s.struct({
    a: s.custom(s.optional(s.string), { decode: (text) => text ?? "", encode: (text) => text }),
  });
  expectTypeOf<Infer<typeof Text>>().toEqualTypeOf<{ a: string }>();
  expectTypeOf<InferJson<typeof Text>>().toEqualTypeOf<{ a?: string }>();
});

it("reshapes a struct", () => {
  const Card = s.extend(s.pick(Listing, "Card", ["memo", "lots"]), "Tagged", { lots: s.u64, tag: s.optional(s.bytes) });
  expectTypeOf<Infer<typeof Card>>().toEqualTypeOf<{ memo?: string; lots: bigint; tag?: Uint8Array }>();
  expectTypeOf<InferJson<typeof Card>>().toEqualTypeOf<{ memo?: string; lots: string; tag?: string }>();
  const Draft = m.omit(Listing, "Draft", ["title", "price"]);
  expectTypeOf<InferJson<typeof Draft>>().toEqualTypeOf<{ memo?: string; lots: number }>();
  m.encode(Draft, {});
  // @ts-expect-error it has no such field
  s.pick(Listing, "Card", ["name"]);
});

it("types mini and recursion alike", () => {
  type Link = { next?: Link; tags: string[] };
  const Link: m.MiniCodec<Link, unknown> = m.struct("Link", {
    next: m.optional(m.lazy(() => Link)),
    tags: m.withDefault(m.array(m.string), []),
  });
  const Chain: Codec<{ next?: Infer<typeof Link> }> = s.struct({ next: s.optional(Link) });
  expectTypeOf<InferJson<typeof Chain>>().toExtend<{ next?: { tags: string[] } }>();
  expectTypeOf(m.decode(m.enum("E", { A: { b: m.optional(m.u8) } }), "").value).toEqualTypeOf<{ b?: number }>();
});

it("refuses what would throw", () => {
  // @ts-expect-error a decimal has no bounds
  s.decimal.bounded({ min: 0 });
  // @ts-expect-error nor has an address
  s.resourceAddress.named("Token").bounded({ min: 0 });
  // @ts-expect-error nor in mini
  m.bounded(m.preciseDecimal, { min: 0 });
  // @ts-expect-error text has no minimum
  s.constrain(s.string, { min: 1 });
  // @ts-expect-error an integer's minimum is no text
  s.constrain(s.u64, { min: "1" });
  // @ts-expect-error a number has no length
  m.constrain(m.u32, { maxLength: 1 });
  // @ts-expect-error the default is of another type
  s.withDefault(s.u8, "1");
  // @ts-expect-error and so is the example
  s.describe(s.decimal, { examples: [1.5] });
});

describe("a program written against a release", () => {
  it("still bounds what may be bounded", () => {
    let codec = s.decimal;
    codec = s.string;
    codec = s.from<string>(codec.type) as Codec<string, string, string>;
    const stated: Codec<string, string, string> = codec;
    stated.bounded({ max: 1 });
    for (const name of ["decimal", "string"] as const) s[name].bounded({ max: 1 });
    [s.decimal, s.string][1].bounded({ max: 1 });
    const { bounded } = s.u8;
    bounded({ max: 1 });
    const short = <T, I, J>(each: Codec<T, I, J>) => each.bounded({ max: 9 });
    const small = <C extends Codec<unknown>>(each: C) => each.bounded({ max: 9 });
    expectTypeOf(short(s.string).decode("")).toEqualTypeOf<string>();
    small(s.u8);
  });

  it("still builds structs of codecs that it does not know", () => {
    const countOf = <C extends Codec<unknown>, J>(item: C, other: Codec<string, string, J>) => {
      const page = s.option(s.struct({ item, other, count: s.u8 })).decode("");
      return page?.count;
    };
    expectTypeOf(countOf(s.u8, s.string)).toEqualTypeOf<number | undefined>();
  });

  it("still names the type of a jsonCodec", () => {
    const Row = s.struct({ id: s.u64, tags: s.array(s.string) });
    jsonCodec(Row) satisfies JsonCodec<Infer<typeof Row>, InferInput<typeof Row>, InferJson<typeof Row>>;
    const apiOf = <T, I, J>(codec: Codec<T, I, J>): JsonCodec<T, I, CodecJson<T, J, "plain", "scrypto", "string">> =>
      jsonCodec(codec);
    expectTypeOf(apiOf(Row).parse("")).toEqualTypeOf<Infer<typeof Row>>();
  });

  it("still implements Builders", () => {
    const { array, set, map, bytesOf, tuple, struct, variant, option, result, lazy, custom, from } = s;
    ({
      array,
      set,
      map,
      bytesOf,
      tuple,
      struct,
      enum: s.enum,
      variant,
      option,
      result,
      lazy,
      custom,
      from,
    }) satisfies Builders;
  });
});
