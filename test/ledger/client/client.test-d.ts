import { type Codec, type NamedPayload, pickFields, s } from "sbor-ts";
import type { BlueprintCodecs, EventPosition } from "sbor-ts/ledger";
import { connectComponent, connectGateway, connectNfts, connectStore, EventError, readEvent } from "sbor-ts/ledger";
import * as m from "sbor-ts/mini";
import { Account, Validator } from "sbor-ts/native";
import { expectTypeOf, test } from "vitest";
import { blueprints, Loan } from "../../../docs/examples/generated/lender.js";

const gateway = connectGateway("http://127.0.0.1");
const lender = connectComponent(gateway, blueprints.Lender, "");

test("a component has the types of its blueprint", async () => {
  expectTypeOf(await lender.state({ at: 5 })).toEqualTypeOf<{ rate: string; loans: string; tickets: string }>();
  expectTypeOf(await lender.read.price_of({ token: "" })).toEqualTypeOf<string>();
  // @ts-expect-error It needs a token.
  await lender.read.price_of();
  // @ts-expect-error A preview has no ledger state.
  await lender.read.price_of({ token: "" }, { at: 5 });
  expectTypeOf(await connectComponent(gateway, Validator, "").read.accepts_delegated_stake()).toEqualTypeOf<boolean>();

  const loaded = connectComponent(gateway, {} as BlueprintCodecs, "");
  expectTypeOf([await loaded.state(), await loaded.read.any({ a: 1 }), await loaded.read.any()]).toEqualTypeOf<
    unknown[]
  >();
  for await (const { name, value } of loaded.events())
    expectTypeOf({ name, value }).toEqualTypeOf<{ name: string; value: unknown }>();
});

test("read has no method that takes a bucket or a proof, at any depth", () => {
  type Tree = { children: Tree[] };
  const tree: Codec<Tree> = s.lazy(() => s.struct({ children: s.array(tree) }));
  const taking = <const C extends Codec<unknown>>(part: C) => ({ input: s.struct({ part }), output: s.unit });
  const methods = {
    tree: taking(tree),
    any: taking(s.any),
    rule: taking(s.accessRule),
    bytes: taking(s.map(s.string, s.bytes)),
    kind: taking(s.struct({ kind: s.string, value: s.u32 })),
    list: taking(s.array(s.bucket)),
    deep: taking(s.map(s.u8, s.option(s.enum("E", { A: [], B: [s.u8, s.proof] })))),
    own: taking(s.own),
  };
  const { read } = connectComponent(gateway, { ...blueprints.Lender, methods }, "");
  expectTypeOf<keyof typeof read>().toEqualTypeOf<"tree" | "any" | "rule" | "bytes" | "kind">();
  expectTypeOf<keyof typeof lender.read>().toEqualTypeOf<"price_of">();
  expectTypeOf(connectComponent(gateway, Account, "").read).toHaveProperty("balance");
  expectTypeOf(connectComponent(gateway, Account, "").read).not.toHaveProperty("deposit_batch");
});

test("an event's name narrows its value", async () => {
  for await (const event of lender.events({ from: "now", after: undefined })) {
    if (event.name === "LoanEvent") expectTypeOf(event.value).toEqualTypeOf<{ id: string; amount: string }>();
    else expectTypeOf(event.value).toEqualTypeOf<{ id: string }>();
  }
  const event = readEvent({}, blueprints.Lender);
  if (event?.name === "RepayEvent") expectTypeOf(event.value).toEqualTypeOf<{ id: string }>();
  const error: unknown = event;
  if (error instanceof EventError) expectTypeOf(error.position).toEqualTypeOf<EventPosition>();
});

test("stores and NFTs have the types of codecs of either sort, of views, or of payloads", async () => {
  const loans = connectStore(gateway, "", { key: s.u64, value: Loan });
  expectTypeOf(await loans.getMany([1, 2n])).toEqualTypeOf<(Loan | undefined)[]>();
  for await (const entry of loans.entries()) expectTypeOf(entry).toEqualTypeOf<{ key: bigint; value: Loan }>();
  // @ts-expect-error The key is a number.
  await connectStore(gateway, "", { key: m.u8 }).get("1");
  for await (const { key, value } of connectStore(gateway, "").entries()) {
    expectTypeOf(await connectStore(gateway, "").get(key)).toEqualTypeOf<typeof value | undefined>();
  }
  const view = pickFields({ due: s.u64 });
  expectTypeOf(await connectNfts(gateway, "", view).get("#1#")).toEqualTypeOf<{ due: bigint } | undefined>();
  expectTypeOf(await connectNfts(gateway, "").get("#1#")).toEqualTypeOf<NamedPayload | undefined>();
});
