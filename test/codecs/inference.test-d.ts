import type { StandardSchemaV1 } from "@standard-schema/spec";
import { describe, expectTypeOf, it } from "vitest";
import {
  type Codec,
  type Infer,
  type OwnerRole,
  pickFields,
  type SborError,
  s,
  type Value,
  wellKnownType,
} from "../../index.js";

describe("the values that codecs read", () => {
  it("are numbers up to 32 bits, bigints beyond, and text for decimals and addresses", () => {
    const Row = s.struct("Row", { a: s.u32, b: s.i64, c: s.decimal, d: s.vault, e: s.localId, f: s.bytes, g: s.any });
    expectTypeOf<Infer<typeof Row>>().toEqualTypeOf<{
      a: number;
      b: bigint;
      c: string;
      d: string;
      e: string;
      f: Uint8Array;
      g: Value;
    }>();
    expectTypeOf<Infer<typeof s.ownerRole>>().toEqualTypeOf<OwnerRole>();
  });

  it("follow containers", () => {
    expectTypeOf(s.array(s.u8).decode("")).toEqualTypeOf<number[]>();
    expectTypeOf(s.set(s.u64).decode("")).toEqualTypeOf<Set<bigint>>();
    expectTypeOf(s.map(s.string, s.bool).decode("")).toEqualTypeOf<Map<string, boolean>>();
    expectTypeOf(s.tuple([s.u8, s.string]).decode("")).toEqualTypeOf<[number, string]>();
    expectTypeOf(s.tuple("Id", [s.u64]).decode("")).toEqualTypeOf<[bigint]>();
    expectTypeOf(s.u8.named("Age").bounded({ max: 150 }).decode("")).toEqualTypeOf<number>();
  });

  it("tell an enum's variants apart", () => {
    const Status = s.enum("Status", {
      Idle: [],
      Paid: [s.u32],
      Pair: [s.u8, s.bool],
      Moved: { to: s.string },
      Lost: s.variant(9, [s.u64]),
      Odd: { id: s.u8, fields: s.u8 },
    });
    expectTypeOf<Infer<typeof Status>>().toEqualTypeOf<
      | { variant: "Idle" }
      | { variant: "Paid"; value: number }
      | { variant: "Pair"; value: [number, boolean] }
      | { variant: "Moved"; value: { to: string } }
      | { variant: "Lost"; value: bigint }
      | { variant: "Odd"; value: { id: number; fields: number } }
    >();
    // @ts-expect-error no such variant
    Status.encode({ variant: "Gone" });
    // @ts-expect-error the value is missing
    Status.encode({ variant: "Paid" });
  });

  it("keep Some(None) apart from None", () => {
    expectTypeOf(s.option(s.u8).decode("")).toEqualTypeOf<number | null>();
    expectTypeOf(s.option(s.option(s.u8)).decode("")).toEqualTypeOf<{ variant: "Some"; value: number | null } | null>();
  });

  it("may be recursive", () => {
    type Tree = { size: bigint; next: Tree | null; children: Tree[]; byName: Map<string, Tree> };
    const Tree: Codec<Tree> = s.struct("Tree", {
      size: s.u64,
      next: s.option(s.lazy(() => Tree)),
      children: s.array(s.lazy(() => Tree)),
      byName: s.map(
        s.string,
        s.lazy(() => Tree),
      ),
    });
    expectTypeOf(s.array(Tree).decode("")).toEqualTypeOf<Tree[]>();
    // @ts-expect-error the annotation is checked
    const Wrong: Codec<{ size: string }> = s.struct("Wrong", { size: s.u64 });
    Wrong.type;
  });

  it("are unknown for a loaded type", () => {
    expectTypeOf(s.from(wellKnownType("Url")).decode("")).toBeUnknown();
    expectTypeOf(s.from<string>(wellKnownType("Url")).decode("")).toBeString();
  });

  it("are the picked fields for a view, which cannot write", () => {
    const view = pickFields({
      fee: s.decimal,
      config: pickFields({ cap: s.u64 }),
      orders: [pickFields({ id: s.u32 })],
    });
    expectTypeOf<Infer<typeof view>>().toEqualTypeOf<{
      fee: string;
      config: { cap: bigint };
      orders: { id: number }[];
    }>();
    // @ts-expect-error a view is not a codec
    s.array(view);
  });
});

describe("the values that codecs write", () => {
  it("are wider", () => {
    const Call = s.struct("Call", {
      n: s.u64,
      tags: s.set(s.string),
      rates: s.map(s.u8, s.u128),
      pay: s.array(s.bucket),
    });
    Call.encode({ n: 1, tags: ["a"], rates: [[1, 2]], pay: [{ kind: "Bucket", value: 0 }] } as const);
    Call.encode({ n: 1n, tags: new Set(), rates: new Map(), pay: { kind: "Expression", value: "ENTIRE_WORKTOP" } });
    Call.encode(Call.decode(""));
  });

  it("are checked", () => {
    const Foo = s.struct("Foo", { bar: s.u8, baz: s.option(s.decimal) });
    // @ts-expect-error a field is missing
    Foo.encode({ bar: 1 });
    // @ts-expect-error no such field
    Foo.encode({ bar: 1, baz: null, qux: 1 });
    // @ts-expect-error a decimal is text
    Foo.encode({ bar: 1, baz: 1.5 });
  });
});

describe("a codec", () => {
  it("gives an outcome that narrows", () => {
    const outcome = s.u64.tryDecode("");
    if (outcome.ok) expectTypeOf(outcome.value).toEqualTypeOf<bigint>();
    else expectTypeOf(outcome.error).toEqualTypeOf<SborError>();
  });

  it("is a Standard Schema", () => {
    const Foo = s.struct("Foo", { bar: s.u64 });
    expectTypeOf(Foo).toExtend<StandardSchemaV1>();
    expectTypeOf<StandardSchemaV1.InferOutput<typeof Foo>>().toEqualTypeOf<{ bar: bigint }>();
  });

  it("can be used by generic code", () => {
    const copy = <T>(codec: Codec<T>, value: T): T => codec.decode(codec.encode(value));
    const pageOf = <T, I>(item: Codec<T, I>) => s.struct("Page", { items: s.array(item) });
    expectTypeOf(copy(s.string, "a")).toBeString();
    expectTypeOf(pageOf(s.u64).decode("")).toEqualTypeOf<{ items: bigint[] }>();
  });
});

describe("the bytes that codecs write", () => {
  it("are what the web's APIs take", () => {
    expectTypeOf(s.u8.encode(1)).toEqualTypeOf<Uint8Array<ArrayBuffer>>();
  });
});
