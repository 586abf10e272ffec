import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { describe, expectTypeOf, it } from "vitest";
import {
  type ArrayInput,
  type Codec,
  defineVersioned,
  type Infer,
  type InferJson,
  jsonCodec,
  type ModelJson,
  type NaturalJson,
  type OptionValue,
  type PlainJson,
  type ProgrammaticJson,
  s,
  type WideCodec,
} from "../../index.js";

declare function json<C>(codec: C): InferJson<C>;

const When = s.custom(s.instant, { decode: (n) => new Date(Number(n) * 1000), encode: (d) => Math.floor(+d / 1000) });
const Order = s.struct("Order", { id: s.u64, when: When, memo: s.option(s.string), pair: s.tuple([s.bool, s.bytes]) });
type OrderJson = { id: string; when: string; memo: string | null; pair: [boolean, string] };
declare const order: Infer<typeof Order>;

describe("a codec's plain JSON", () => {
  it("has numbers for wide integers with safe bounds", () => {
    expectTypeOf(json(s.u64.bounded({ max: 5 }).named("A"))).toEqualTypeOf<number>();
    expectTypeOf(json(s.u64.named("A").bounded({ max: Number.MAX_SAFE_INTEGER }))).toEqualTypeOf<number>();
    expectTypeOf(json(s.u128.bounded({ max: 9007199254740991n }))).toEqualTypeOf<number>();
    expectTypeOf(json(s.u128.bounded({ max: 8999999999999999n }))).toEqualTypeOf<number>();
    expectTypeOf(json(s.i64.bounded({ min: -999n, max: 0 }))).toEqualTypeOf<number>();
    expectTypeOf(json(When.bounded({ min: 0, max: 9 }))).toEqualTypeOf<number>();
    expectTypeOf(json(s.u128.bounded({ max: 9007199254740992n }))).toEqualTypeOf<string>();
    expectTypeOf(json(s.u128.bounded({ max: 10000000000000000n }))).toEqualTypeOf<string>();
    expectTypeOf(json(s.i64.bounded({ max: 5 }))).toEqualTypeOf<string>();
    expectTypeOf(json(s.u64.bounded({ max: 5 }).bounded({ min: 1 }))).toEqualTypeOf<string>();
    expectTypeOf(json(s.u64.bounded({ max: 2n ** 60n }))).toEqualTypeOf<string | number>();
  });

  it("follows containers by their types", () => {
    expectTypeOf(json(Order)).toEqualTypeOf<OrderJson>();
    expectTypeOf(json(s.tuple([s.array(s.u8), s.set(s.u8), s.set(s.u16)]))).toEqualTypeOf<[string, string, number[]]>();
    expectTypeOf(json(s.map(s.resourceAddress, s.u64))).toEqualTypeOf<{ [key: string]: string }>();
    expectTypeOf(json(s.map(s.decimal, s.u8))).toEqualTypeOf<{ key: string; value: number }[]>();
    expectTypeOf(json(s.option(s.option(s.u8)))).toEqualTypeOf<{ variant: "Some"; value: number | null } | null>();
    expectTypeOf(json(s.enum("Option", { None: [], Some: [s.u8] }))).toEqualTypeOf<number | null>();
    expectTypeOf(json(s.enum("E", { A: [], B: s.variant(4, [s.u64]), C: { c: s.bytes } }))).toEqualTypeOf<
      { variant: "A" } | { variant: "B"; value: string } | { variant: "C"; value: { c: string } }
    >();
    expectTypeOf(json(s.result(s.unit, s.publicKey))).toEqualTypeOf<
      { variant: "Ok"; value: [] } | { variant: "Err"; value: { variant: "Secp256k1" | "Ed25519"; value: string } }
    >();
    expectTypeOf(json(s.any)).toEqualTypeOf<ProgrammaticJson>();
    expectTypeOf(json(s.from(Order.type))).toEqualTypeOf<PlainJson>();
  });

  it("has placeholders in a Manifest", () => {
    expectTypeOf(json(s.bucket)).toEqualTypeOf<string>();
    expectTypeOf<InferJson<typeof s.bucket, "manifest">>().toEqualTypeOf<{ kind: "Bucket"; value: number }>();
  });

  it("has a variant for each version", () => {
    const Save = defineVersioned("Save", {
      versions: { 1: s.u64.bounded({ max: 5 }), 2: When },
      latest: 2,
      upgrades: { 1: { to: 2, upgrade: () => new Date() } },
    });
    type SaveJson = { variant: "V1"; value: number } | { variant: "V2"; value: string };
    expectTypeOf(json(Save)).toEqualTypeOf<SaveJson>();
    expectTypeOf(json(s.array(Save.named("Other")))).toEqualTypeOf<SaveJson[]>();
    expectTypeOf(json(s.struct({ save: Save.upgrading }))).toEqualTypeOf<{ save: SaveJson }>();
  });

  it("is stated, or else derived from the values, where the codec's type is written out", () => {
    type Tree = { size: bigint; children: Tree[] };
    type TreeJson = { size: string; children: TreeJson[] };
    const Stated: Codec<Tree, Tree, TreeJson> = s.struct({ size: s.u64, children: s.array(s.lazy(() => Stated)) });
    const Derived: Codec<Tree> = Stated;
    expectTypeOf(json(s.option(Stated))).toEqualTypeOf<TreeJson | null>();
    expectTypeOf(json(Derived).children[0].size).toEqualTypeOf<string | number>();
  });

  it("is one of four modes", () => {
    expectTypeOf(Order.toJson(order, { mode: "plain" })).toEqualTypeOf<OrderJson>();
    expectTypeOf(Order.toJson(order, { mode: "natural" })).toEqualTypeOf<NaturalJson>();
    expectTypeOf(Order.toJson(order, { mode: "model", dialect: "manifest" })).toEqualTypeOf<ModelJson<"manifest">>();
    expectTypeOf(Order.toJson(order, { network: "mainnet" })).toEqualTypeOf<ProgrammaticJson>();
    // @ts-expect-error no such mode
    Order.toJson(order, { mode: "text" });
  });

  it("is the input of jsonCodec's Standard Schema", () => {
    const api = jsonCodec(Order, { network: "mainnet" });
    expectTypeOf(api).toExtend<StandardSchemaV1>();
    expectTypeOf(api).toExtend<StandardJSONSchemaV1>();
    expectTypeOf<StandardSchemaV1.InferInput<typeof api>>().toEqualTypeOf<OrderJson>();
    expectTypeOf<StandardSchemaV1.InferOutput<typeof api>["when"]>().toEqualTypeOf<Date>();
    expectTypeOf(jsonCodec(Order, { mode: "model" }).toJson(order)).toEqualTypeOf<ModelJson>();
  });
});

describe("s.custom", () => {
  it("checks what encode returns, and widens no literal or tuple in it", () => {
    const Side = s.enum("Side", { Buy: [], Sell: [] });
    s.custom(Side, {
      decode: ({ variant }) => variant === "Buy",
      encode: (buys) => ({ variant: buys ? "Buy" : "Sell" }),
    });
    const Point = s.custom(s.tuple([s.u8, s.u8]), { decode: ([x, y]) => ({ x, y }), encode: ({ x, y }) => [x, y] });
    expectTypeOf(Point.decode("")).toEqualTypeOf<{ x: number; y: number }>();
    // @ts-expect-error a decimal is text
    s.custom(s.decimal, { decode: Number, encode: (number) => number });
  });

  it("inside an Option has Some spelled out where its base is an Option", () => {
    const Text = s.custom(s.option(s.string), { decode: (text) => text ?? "", encode: (text) => text || null });
    expectTypeOf(s.option(Text).decode("")).toEqualTypeOf<{ variant: "Some"; value: string } | null>();
    expectTypeOf(s.option(When).decode("")).toEqualTypeOf<Date | null>();
  });
});

describe("codecs with the same values", () => {
  it("stand for each other, whatever their JSON", () => {
    const wide: (typeof s.u64)[] = [s.u64.bounded({ max: 5 }), s.i128, s.u64 as WideCodec];
    const texts: (typeof s.string)[] = [s.decimal, s.vault, s.from<string>(s.url.type)];
    const lists = [s.array(s.u8)];
    lists.push(s.array(s.u16), s.array<number, number>(s.u32));
    const listOf = <T, I>(item: Codec<T, I>): Codec<T[], ArrayInput<I>> => s.array(item);
    const maybe = <T, I>(item: Codec<T, I>): Codec<OptionValue<T>, OptionValue<I>> => s.option(item);
    expectTypeOf(maybe(listOf(wide[0])).decode("")).toEqualTypeOf<bigint[] | null>();
    expectTypeOf(texts[0].toJson<"manifest">("", { dialect: "manifest" })).toEqualTypeOf<
      ProgrammaticJson<"manifest">
    >();
    expectTypeOf<ReturnType<typeof Order.toJson>>().toEqualTypeOf<ProgrammaticJson<"scrypto" | "manifest" | "basic">>();
  });
});
