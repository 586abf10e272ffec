// What programs do with the type `Codec` itself: they wrap one, implement one, and pick one from a table.

import { expectTypeOf, it } from "vitest";
import {
  type Codec,
  defineVersioned,
  jsonCodec,
  type ProgrammaticJson,
  type ReadOptions,
  type Source,
  s,
} from "../../index.js";
import { jsonEnvelope } from "../../versioning/envelopes/index.js";

const Foo = s.struct({ bar: s.u64 });
const Save = defineVersioned("Save", {
  versions: { 1: s.u8, 2: s.string },
  latest: 2,
  upgrades: { 1: { to: 2, upgrade: (count) => `${count}` } },
});

it("types the parameters of a method that is overridden in a spread", () => {
  const logged = <T, I>(codec: Codec<T, I>): Codec<T, I> => ({
    ...codec,
    decode: (source, options) => codec.decode(source, options),
    tryDecode: (source, options) => codec.tryDecode(source, options),
    toJson: (value, options) => codec.toJson(value, options),
    fromJson: (json, options) => codec.fromJson(json, options),
  });
  const copy: typeof Foo = { ...Foo, toJson: (value, options) => Foo.toJson(value, options) };
  expectTypeOf(logged(copy).decode("")).toEqualTypeOf<{ bar: bigint }>();
});

it("is implemented by methods that know nothing of upgrades or modes", () => {
  const listOf = <T>(codec: Codec<T>): Pick<Codec<T[]>, "decode" | "toJson"> => ({
    decode: (source: Source, options?: ReadOptions): T[] => [codec.decode(source, options)],
    toJson: ([value], options) => codec.toJson(value, options),
  });
  expectTypeOf(listOf(s.u8).decode("")).toEqualTypeOf<number[]>();
  expectTypeOf<ReturnType<typeof Foo.toJson>>().toExtend<{ kind: string }>();
});

it("can be called through a union", () => {
  const codec = { Foo, name: s.string }["Foo" as "Foo" | "name"];
  expectTypeOf(codec.decode("", { network: "mainnet" })).toEqualTypeOf<{ bar: bigint } | string>();
  expectTypeOf(codec.tryFromJson({}).value).toEqualTypeOf<{ bar: bigint } | string | undefined>();
  expectTypeOf(codec.toJson(0 as never)).toEqualTypeOf<ProgrammaticJson>();
});

it("checks the options that choose a result", () => {
  // @ts-expect-error: no such mode
  Foo.toJson({ bar: 1 }, { mode: "Plain" });
  // @ts-expect-error: not a boolean
  Foo.decode("", { upgrade: "yes" });
  // @ts-expect-error: no such option
  Foo.decode("", { upgrade: true, netwrok: "mainnet" });
});

it("narrows every read that is sure to upgrade, and no other", () => {
  const upgrade = true;
  expectTypeOf(jsonCodec(Save, { upgrade }).parse("").content).toEqualTypeOf<string>();
  expectTypeOf(Save.withEnvelope(jsonEnvelope).tryDecode("", { upgrade }).value?.version).toEqualTypeOf<
    2 | undefined
  >();
  expectTypeOf(jsonCodec(Save).parse("").version).toEqualTypeOf<1 | 2>();
  expectTypeOf(Save.decode("", { upgrade: Boolean(1) }).version).toEqualTypeOf<1 | 2>();
});
