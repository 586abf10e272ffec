import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { defineVersioned, parseAddress, s, toHex } from "../../index.js";
import { headerEnvelope, jsonEnvelope, messagePackEnvelope } from "../../versioning/envelopes/index.js";
import { refusal } from "../support/refusal.js";
import { Tag, tag, twoVersions } from "./two-versions.js";

const XRD = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";
const TXRD = "resource_tdx_2_1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxtfd2jc";
const NODE_ID = `NodeId(${toHex(parseAddress(XRD).nodeId)})`;
const envelopes = [jsonEnvelope, messagePackEnvelope, headerEnvelope()];

describe("the network", () => {
  const V1 = s.struct({ token: s.resourceAddress });
  const V2 = s.struct({ token: s.resourceAddress, isXrd: s.bool, told: s.option(s.u8) });
  const upgrade = (v1, { network }) => ({ ...v1, isXrd: v1.token === XRD, told: network ?? null });
  const Coin = twoVersions(V1, V2, upgrade, { network: "mainnet" });
  const old = { version: 1, content: { token: NODE_ID } };
  const bytes = Coin.encode(old);

  it.each([
    () => Coin.decodeLatest(bytes),
    () => Coin.decode(bytes).upgradeInPlace(),
    () => Coin.of(1, old.content).upgraded().content,
    () => Coin.upgrading.decode(bytes),
    () => Coin.fromJson(Coin.toJson(old), { upgrade: true }).content,
    () => s.array(Coin.upgrading).decode(s.array(Coin).encode([old]))[0],
    ...envelopes.map(Coin.withEnvelope).map((stored) => () => stored.decodeLatest(stored.encode(old))),
  ])("is the definition's where a read gives none: %s", (read) => {
    expect(read()).toEqual({ token: XRD, isXrd: true, told: 1 });
  });

  it("is the caller's or the source's where there is one", () => {
    const expected = { token: TXRD, isXrd: false, told: 2 };
    expect(Coin.decodeLatest(bytes, { network: "stokenet" })).toEqual(expected);
    expect(Coin.of(1, { token: TXRD }).upgradeInPlace()).toEqual(expected);
    const stored = Coin.withEnvelope(jsonEnvelope);
    expect(stored.decodeLatest(stored.encode(Coin.of(1, { token: TXRD })))).toEqual(expected);
  });

  it("of a definition does not reach what stands beside its values", () => {
    const Pair = s.tuple([Coin, s.resourceAddress]);
    expect(Pair.decode(Pair.encode([old, XRD]))).toEqual([{ version: 1, content: { token: XRD } }, NODE_ID]);
  });

  it("is never taken from a step's result", () => {
    const Both = s.tuple([s.resourceAddress, s.resourceAddress]);
    const Fee = twoVersions(s.resourceAddress, Both, (token) => [token, XRD]);
    const stored = Fee.encode({ version: 1, content: TXRD });
    expect(Fee.decodeLatest(stored)).toEqual([NODE_ID, NODE_ID]);
    expect(Fee.decode(stored).upgradedOnce().content).toEqual([NODE_ID, NODE_ID]);
    expect(refusal(() => Fee.decodeLatest(stored, { network: "stokenet" })).cause.code).toBe("WRONG_NETWORK");
  });
});

describe("the context", () => {
  const add = (n, { context }) => n + context;
  const Sum = twoVersions(s.u8, s.u8, add, { downgrades: { 2: { to: 1, downgrade: add } } });
  const old = { version: 1, content: 1 };
  const Outer = twoVersions(s.unit, s.array(Sum), () => [old]);
  const options = { context: 10 };

  it.each([
    () => Sum.decodeLatest(Sum.encode(old), options),
    () => Sum.decode(Sum.encode(old), options).upgradeInPlace(),
    () => Sum.decode(Sum.encode(old), { context: 0 }).upgraded(options).content,
    () => Sum.of(1, 1, options).upgradedOnce().content,
    () => Sum.upgrading.fromJson(Sum.toJson(old), options),
    () => Sum.downgraded(1, 1, options).content,
    () => Outer.of(1, []).upgradeInPlace(options)[0].content,
    () => Outer.ofLatest([old]).upgradeInPlace(options)[0].content,
    ...envelopes.map(Sum.withEnvelope).map((stored) => () => stored.decodeLatest(stored.encode(old), options)),
  ])("reaches the steps: %s", (run) => {
    expect(run()).toBe(11);
  });
});

it("a step that rejects is refused, and leaves no rejection unhandled", async () => {
  const unhandled = [];
  const note = (reason) => unhandled.push(reason);
  process.on("unhandledRejection", note);
  const reject = () => Promise.reject(new Error("late"));
  const Slow = twoVersions(s.u8, s.u8, reject, { downgrades: { 2: { to: 1, downgrade: reject } } });
  const errors = [refusal(() => Slow.of(1, 1).upgraded()), refusal(() => Slow.encodeAs(1, 1))];
  await new Promise((resolve) => setTimeout(resolve));
  process.off("unhandledRejection", note);
  expect(errors.map(({ code }) => code)).toEqual(["UPGRADE_FAILED", "DOWNGRADE_FAILED"]);
  for (const { message } of errors) expect(message).toContain("steps are synchronous");
  expect(unhandled).toEqual([]);
});

describe("keys that an upgrade makes equal", () => {
  const Word = twoVersions(s.string, s.string, (word) => word.toLowerCase());
  const words = ["A", "a"].map((content) => ({ version: 1, content }));
  const tags = [tag(1, "A"), tag(2, "a")];
  const keyed = (key) => s.map(s.tuple([key]), s.u8);

  it.each([
    ["a set", s.set(Tag), s.set(Tag), tags],
    ["a set of bare content", s.set(Word), s.set(Word.upgrading), words],
    ["a map", keyed(Tag), keyed(Tag), tags.map((key) => [[key], 0])],
  ])("are refused in %s", (_, writer, reader, value) => {
    const options = { upgrade: true };
    expect(reader.tryDecode(writer.encode(value), options).error?.code).toBe("UPGRADE_FAILED");
    expect(reader.tryFromJson(writer.toJson(value), options).error?.code).toBe("UPGRADE_FAILED");
  });

  it("leave a value as it was", () => {
    const held = defineVersioned("Tags", { versions: { 1: s.set(Tag) }, latest: 1 }).of(1, tags);
    expect(refusal(() => held.upgradeInPlace()).code).toBe("UPGRADE_FAILED");
    expect([...held.content]).toEqual(tags);
  });
});

describe("downgrades", () => {
  const back = (to) => ({ to, downgrade: (text) => `${text}<${to}` });
  const versions = { 1: s.string, 2: s.string, 3: s.string, 4: s.string };
  const trail = (downgrades) => defineVersioned("Trail", { versions, latest: 4, upgrades: "none", downgrades });
  const Trail = trail({ 4: back(3), 3: back(1) });

  it("write what an old reader opens", () => {
    const Old = defineVersioned("Trail", { versions: { 1: s.string }, latest: 1 });
    expect(Old.decodeLatest(Trail.encodeAs(1, "4"))).toBe("4<3<1");
    expect(toHex(Trail.encodeAs(4, "4"))).toBe("5c2203010c0134");
    expect(Trail.withEnvelope(jsonEnvelope).encodeAs(3, "4")).toBe('{"data":"4<3","version_number":3}');
  });

  it("refuse a version that they do not reach, and content that is wrong", () => {
    expect(Trail.tryEncodeAs(2, "").error).toMatchObject({
      code: "DOWNGRADE_FAILED",
      message: "the downgrade of Trail from version 4 to 2 is not defined",
    });
    expect(Trail.tryEncodeAs(5, "").error.code).toBe("UNKNOWN_VERSION");
    expect(Trail.tryEncodeAs(3, 4).error.path).toBe("Trail.content");
    expect(trail({ 4: { to: 3, downgrade: () => 3 } }).tryEncodeAs(3, "").error.code).toBe("DOWNGRADE_FAILED");
  });

  it.each([
    [{ 4: back(3), 3: back(4) }, "circle: 3 → 4 → 3"],
    [{ 4: back(5) }, "found 5"],
    [{ 5: back(4) }, "found 5"],
    [{ 4: { to: 3, upgrade: String } }, "downgrade function"],
    ["none", "an object of downgrades"],
  ])("are checked when they are defined: %j", (downgrades, message) => {
    expect(refusal(() => trail(downgrades))).toMatchObject({
      code: "INVALID_DEFINITION",
      message: expect.stringContaining(message),
    });
  });
});

it("no failed step, up or down, changes a value", () => {
  // Every step ruins its argument. The one that the context counts down to then fails, in one of three ways.
  const failures = [() => expect.unreachable(), () => "wrong", async () => null];
  const step = (content, { context }) => {
    content.bytes.fill(0);
    content.counts.clear();
    content.children?.reverse();
    for (const child of content.children ?? []) child.content.bytes.fill(1);
    return context.left-- === 0 ? failures[context.way]() : content;
  };
  const chain = (content) =>
    defineVersioned("Chain", {
      versions: { 1: content, 2: content, 3: content },
      latest: 3,
      upgrades: { 1: { to: 2, upgrade: step }, 2: { to: 3, upgrade: step } },
      downgrades: { 3: { to: 2, downgrade: step }, 2: { to: 1, downgrade: step } },
    });
  const leaf = { bytes: s.bytes, counts: s.map(s.u8, s.u8) };
  const Parent = chain(s.struct({ ...leaf, children: s.array(chain(s.struct(leaf))) }));

  const entries = fc.uniqueArray(fc.nat(255)).map((keys) => keys.map((key) => [key, key]));
  const fields = { bytes: fc.uint8Array(), counts: entries };
  const tagged = (content) => fc.record({ version: fc.integer({ min: 1, max: 3 }), content: fc.record(content) });
  const values = tagged({ ...fields, children: fc.array(tagged(fields), { maxLength: 4 }) });
  const calls = {
    upgradeInPlace: (value, options) => value.upgradeInPlace(options),
    upgraded: (value, options) => value.upgraded(options),
    encodeAs: (value, options) => Parent.encodeAs(1, value.content, options),
    downgraded: (value, options) => Parent.downgraded(1, value.content, options),
  };

  const property = fc.property(
    values,
    fc.constantFrom(...Object.keys(calls)),
    fc.nat(),
    fc.nat(2),
    (given, call, at, way) => {
      const isUp = call.startsWith("up");
      const steps = isUp ? [given, ...given.content.children].reduce((sum, { version }) => sum + 3 - version, 0) : 2;
      fc.pre(steps > 0);
      const value = Parent.of(given.version, given.content);
      const [before, parts] = [structuredClone(value), [value.content, ...value.content.children]];
      const { code } = refusal(() => calls[call](value, { context: { left: at % steps, way } }));
      expect(code).toBe(isUp ? "UPGRADE_FAILED" : "DOWNGRADE_FAILED");
      expect(value).toEqual(before);
      expect([value.content, ...value.content.children].every((part, i) => part === parts[i])).toBe(true);
    },
  );
  fc.assert(property, { numRuns: 400 });
});

describe("an envelope of the user's own", () => {
  const rejects = () => Promise.reject(new Error("offline"));

  it.each([rejects, () => ({ version: 1, read: rejects })])("may not read asynchronously (%#)", (open) => {
    const { error } = Tag.withEnvelope({ write: Array.of, open }).tryDecode("stored");
    expect([error.code, error.reason]).toEqual(["INVALID_ENVELOPE", expect.stringContaining("are synchronous")]);
  });

  it("has what its check throws kept as the cause", () => {
    const cause = new Error("unfit");
    const check = () => {
      throw cause;
    };
    const error = refusal(() => Tag.withEnvelope({ write: Array.of, open: Array.of, check }));
    expect([error.code, error.cause]).toEqual(["INVALID_ENVELOPE", cause]);
  });
});
