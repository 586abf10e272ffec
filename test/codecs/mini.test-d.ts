import { type InferJson, jsonCodec, pickFields, s } from "sbor-ts";
import { jsonEnvelope } from "sbor-ts/envelopes";
import * as m from "sbor-ts/mini";
import { expectTypeOf, it } from "vitest";

const Order = m.struct("Order", {
  id: m.bounded(m.u64, { max: 1000 }),
  side: m.enum("Side", { Bid: [], Ask: m.variant(4, { at: s.decimal }) }),
  tags: m.set(m.string),
  memo: m.option(m.named(m.string, "Memo")),
});
type Side = { variant: "Bid" } | { variant: "Ask"; value: { at: string } };
type Order = { id: bigint; side: Side; tags: Set<string>; memo: string | null };
type OrderJson = { id: number; side: Side; tags: string[]; memo: string | null };

it("infers what s infers", () => {
  expectTypeOf<m.Infer<typeof Order>>().toEqualTypeOf<Order>();
  expectTypeOf<InferJson<typeof Order>>().toEqualTypeOf<OrderJson>();
  expectTypeOf(m.decode(Order, "")).toEqualTypeOf<Order>();
  expectTypeOf(m.decode(s.u64, "")).toEqualTypeOf<bigint>();
  expectTypeOf(
    m.toJson(Order, { id: 1, side: { variant: "Bid" }, tags: [], memo: null }, { mode: "plain" }),
  ).toEqualTypeOf<OrderJson>();
  // @ts-expect-error a field is missing
  m.encode(Order, { id: 1 });
  // @ts-expect-error text is no integer
  m.encode(m.u8, "1");
  // @ts-expect-error a type is no codec
  m.array(s.u8.type);
});

it("is taken by s, views and jsonCodec", () => {
  expectTypeOf(s.array(Order).decode("")).toEqualTypeOf<Order[]>();
  expectTypeOf(s.struct({ order: Order }).decode("")).toEqualTypeOf<{ order: Order }>();
  expectTypeOf(jsonCodec(Order).parse("")).toEqualTypeOf<Order>();
  expectTypeOf(pickFields({ ids: [m.u64] }).fromJson({})).toEqualTypeOf<{ ids: bigint[] }>();
});

it("types recursion and versions", () => {
  type Tree = { children: Tree[] };
  const Tree: m.MiniCodec<Tree> = m.struct("Tree", { children: m.array(m.lazy(() => Tree)) });
  const Save = m.defineVersioned("Save", {
    versions: { 1: m.u8, 2: m.struct({ scores: m.array(m.u8) }) },
    latest: 2,
    upgrades: { 1: { to: 2, upgrade: (score) => ({ scores: [score] }) } },
  });
  expectTypeOf(Save.decodeLatest("")).toEqualTypeOf<{ scores: number[] }>();
  expectTypeOf(m.decode(Save, "").version).toEqualTypeOf<1 | 2>();
  expectTypeOf(m.withEnvelope(Save, jsonEnvelope).encodeLatest({ scores: [] })).toEqualTypeOf<string>();
  // @ts-expect-error version 1 has no upgrade
  m.defineVersioned("Save", { versions: { 1: m.u8, 2: m.u16 }, latest: 2 });
});
