import { expect, it } from "vitest";
import { defineVersioned, s } from "../../../index.js";
import * as m from "../../../mini.js";
import { assertUpgrades } from "../../../versioning/testing/index.js";
import { refusal } from "../../support/refusal.js";
import { twoVersions } from "../two-versions.js";

const V1 = s.struct("SaveV1", { player: s.string, score: s.u32 });
const failing = (test) => (content) => (test(content) ? expect.unreachable() : 0);
const inputOf = (codec, options) =>
  /input, of version \d+: (.*)/.exec(refusal(() => assertUpgrades(codec, options)).message)[1];

it("sends samples through every step, with the context and the network", () => {
  const calls = {};
  const step =
    (name) =>
    (n, { context, network }) => {
      calls[`${name} ${context} ${network}`] = (calls[`${name} ${context} ${network}`] ?? 0) + 1;
      return n;
    };
  const Save = m.defineVersioned("Save", {
    versions: { 1: m.u8, 2: m.u8, 5: m.u8 },
    latest: 5,
    upgrades: { 1: { to: 2, upgrade: step("1>2") }, 2: { to: 5, upgrade: step("2>5") } },
    downgrades: { 5: { to: 2, downgrade: step("5>2") }, 2: { to: 1, downgrade: step("2>1") } },
  });
  assertUpgrades(Save, { count: 10, context: "c", network: "stokenet" });
  expect(calls).toEqual({ "1>2 c 2": 10, "2>5 c 2": 20, "5>2 c 2": 10, "2>1 c 2": 20 });
});

it("shows the step, the smallest input and a seed that fails again", () => {
  const Save = twoVersions(V1, s.struct("SaveV2", { best: s.u16 }), ({ score }) => ({ best: score }));
  const { code, message, cause } = refusal(() => assertUpgrades(Save));
  const [step, input, seed] = message.split("\n");
  expect([code, cause.path]).toEqual(["UPGRADE_FAILED", "SaveV2.best"]);
  expect(step).toBe(
    "the upgrade of Two from version 1 to 2 failed: SaveV2.best: expected U16 from 0 to 65535, found 65536",
  );
  expect(input).toBe('  input, of version 1: SaveV1 { player: "", score: 65536u32 }');
  expect(refusal(() => assertUpgrades(Save, { seed: +seed.split(": ")[1], count: 1 })).message).toBe(message);
});

it("names a forgotten field in one line", () => {
  const Save = twoVersions(s.string, V1, (player) => ({ player }));
  expect(refusal(() => Save.decodeLatest("5c2200010c00")).message).toMatch(/^.{0,80}SaveV1\.score: .{0,60}$/);
});

const Tree = s.struct("Tree", { n: s.u8, children: s.array(s.lazy(() => Tree)) });
const holds = (tree) => tree.n > 200 || tree.children.some(holds);

it.each([
  [s.array(s.i32), (list) => list.some((n) => n < -5), "[-6i32]"],
  [s.string, (text) => text.includes("🙂"), '"🙂"'],
  [s.u8.bounded({ min: 9 }), () => true, "9u8"],
  [s.map(s.u8, s.decimal), (map) => [...map.values()].some((text) => text >= 12), '{ 0u8 => Decimal("12") }'],
  [s.tuple([s.option(s.u8), s.bool, s.bytes]), ([, , bytes]) => bytes.length > 0, '(None, false, hex("00"))'],
  [twoVersions(s.u8, s.u8, (n) => n, { untagged: 1 }), ({ version }) => version === 1, "Two::V1(0u8)"],
  [Tree, holds, "Tree { n: 201u8, children: [] }"],
])("makes the input small: %#", (codec, test, input) => {
  expect(inputOf(twoVersions(codec, s.u8, failing(test)))).toBe(input);
});

it("tries downgrades, nested types, and a step on its own input first", () => {
  const Lossy = twoVersions(s.u8, s.array(s.u8), (n) => [n], { downgrades: { 2: { to: 1, downgrade: ([n]) => n } } });
  expect(refusal(() => assertUpgrades(Lossy.upgrading))).toMatchObject({
    code: "DOWNGRADE_FAILED",
    message: expect.stringContaining("version 2: "),
  });
  const Outer = defineVersioned("Outer", { versions: { 1: s.array(twoVersions(s.u16, s.u8, (n) => n)) }, latest: 1 });
  expect(inputOf(Outer)).toBe("[Two::V1(256u16)]");
  const upgrades = { 1: { to: 2, upgrade: () => true }, 2: { to: 3, upgrade: failing((flag) => flag) } };
  expect(inputOf(defineVersioned("Three", { versions: { 1: s.u8, 2: s.bool, 3: s.u8 }, latest: 3, upgrades }))).toBe(
    "true",
  );
});

it("leaves out what is skipped, but not a whole version", () => {
  const Save = twoVersions(s.u16, s.u8, (n) => n);
  assertUpgrades(Save, { skip: ({ content }) => content > 255 });
  expect(inputOf(Save, { skip: ({ content }) => content > 255 && content < 1000 })).toBe("1000u16");
  expect(refusal(() => assertUpgrades(Save, { skip: ({ version }) => version === 1 })).message).toMatch(
    /every sample of version 1/,
  );
});

it("takes versions that stand side by side, and refuses wrong arguments", () => {
  const Entry = defineVersioned("Entry", { versions: { 1: s.u8, 2: s.string }, latest: 2, upgrades: "none" });
  assertUpgrades(Entry);
  for (const options of [{ count: 0 }, { seed: "1" }, { skip: true }]) {
    expect(refusal(() => assertUpgrades(Entry, options)).code).toBe("INVALID_OPTION");
  }
  expect(refusal(() => assertUpgrades(V1)).message).toMatch(/a versioned codec/);
});
