import { expectTypeOf, it } from "vitest";
// The example's recipes must fit the libraries' own types.
import "../../../docs/examples/rollback.js";
import { defineVersioned, type StepInfo, s } from "../../../index.js";
import * as m from "../../../mini.js";
import { jsonEnvelope, versionedStorage } from "../../../versioning/envelopes/index.js";
import { assertLock, assertUpgrades, lockOf, sample } from "../../../versioning/testing/index.js";

const Save = m.defineVersioned("Save", {
  versions: { 1: m.u8, 2: m.array(m.u64) },
  latest: 2,
  upgrades: { 1: { to: 2, upgrade: (score) => [score] } },
});

const Priced = defineVersioned("Priced", {
  versions: { 1: s.u8, 2: s.u32 },
  latest: 2,
  upgrades: { 1: { to: 2, upgrade: (price, { context }: StepInfo<{ rate: number }>) => price * context.rate } },
});

declare const asyncStorage: {
  getItem(key: string): Promise<string | null>;
  setItem(key: string, item: string): Promise<void>;
  removeItem(key: string): Promise<void>;
};

it("gives latest content, and Promises only over an asynchronous store", () => {
  expectTypeOf(versionedStorage(Save, localStorage).getItem("")).toEqualTypeOf<bigint[] | null>();
  expectTypeOf(versionedStorage(Save, localStorage).setItem("", [1])).toBeVoid();
  const saves = versionedStorage(m.withEnvelope(Save, jsonEnvelope), asyncStorage);
  expectTypeOf(saves.getItem("")).toEqualTypeOf<Promise<bigint[] | null>>();
  expectTypeOf(saves.removeItem("")).toEqualTypeOf<Promise<void>>();
  // @ts-expect-error this is the content of version 1
  saves.setItem("", 1);
});

it("asks for the steps' context, and for a store that takes the items", () => {
  expectTypeOf(versionedStorage(Priced, localStorage, { context: { rate: 2 } }).getItem("")).toEqualTypeOf<
    number | null
  >();
  // @ts-expect-error the context is missing
  versionedStorage(Priced, localStorage);
  // @ts-expect-error it takes only text
  versionedStorage(Save, localStorage, { binary: true });
  // @ts-expect-error the same
  versionedStorage(m.withEnvelope(Save, jsonEnvelope.with({ parsed: true })), asyncStorage);
});

it("the functions for tests take both sorts of codec", () => {
  expectTypeOf(sample(Save.upgrading)).toEqualTypeOf<bigint[]>();
  expectTypeOf(sample(Priced).version).toEqualTypeOf<1 | 2>();
  assertUpgrades(Save, { skip: (save) => save.version === 2 && save.content[0] > 0n });
  // @ts-expect-error it has no versions
  assertUpgrades(s.u8);
  assertLock(Priced, lockOf(Save), { context: { rate: 2 }, envelope: jsonEnvelope });
});
