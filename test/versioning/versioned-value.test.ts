import assert from "node:assert/strict";
import { produce } from "immer";
import { describe, expect, it } from "vitest";
import { defineVersioned, s, toHex } from "../../index.js";
import { headerEnvelope, jsonEnvelope, messagePackEnvelope } from "../../versioning/envelopes/index.js";
import { refusal } from "../support/refusal.js";
import { Tag, tag, twoVersions } from "./two-versions.js";

const single = (content) => defineVersioned("Single", { versions: { 1: content }, latest: 1 });
const Doc = single(s.struct({ title: s.string, tag: Tag }));
const envelopes = [jsonEnvelope, messagePackEnvelope, headerEnvelope()];

describe("under Immer", () => {
  it("an edit inside a versioned value gives a new state, whose values still upgrade", () => {
    const doc = Doc.of(1, { title: "", tag: tag(1, "Old") }).content;
    const next = produce(doc, (draft) => {
      draft.tag.content.name = "New";
    });
    expect([doc.tag, next.tag]).toEqual([tag(1, "Old"), tag(1, "New")]);
    expect([next.tag.isLatest, next.tag.upgraded()]).toEqual([false, tag(2, "new")]);
  });

  it("a draft can be upgraded in place", () => {
    const doc = Doc.of(1, { title: "", tag: tag(1, "Old") });
    const next = produce(doc, (draft) => void draft.upgradeInPlace());
    expect([doc.content.tag, next.content.tag]).toEqual([tag(1, "Old"), tag(2, "old")]);
    expect(Reflect.ownKeys(next)).toEqual(["version", "content"]);
  });
});

it("values of one type are strictly equal, whatever they were read under", () => {
  const value = Tag.of(1, { name: "a" });
  assert.deepEqual(Tag.named("Other").decode(Tag.encode(value), { network: 2, limits: { maxValues: 9 } }), value);
});

describe("upgradeInPlace", () => {
  it("keeps the identity of all that takes no step", () => {
    const Place = s.enum("Place", { Nowhere: [], One: [Tag], Named: { tag: Tag }, Pair: [s.u8, s.option(Tag)] });
    const Deep = single(s.struct({ places: s.map(Tag, s.set(Place)), doc: Doc }));
    const places = [
      { variant: "Nowhere" },
      { variant: "One", value: tag(1, "B") },
      { variant: "Named", value: { tag: tag(2, "C") } },
      { variant: "Pair", value: [0, tag(1, "D")] },
    ];
    const doc = { version: 1, content: { title: "", tag: tag(1, "E") } };
    const deep = Deep.of(1, { places: [[tag(1, "A"), places]], doc });
    const parts = ({ content }) => {
      const [[key, set]] = content.places;
      return [content, content.places, key, set, ...set, [...set][2].value.tag.content, content.doc.content];
    };
    const [held, expected] = [parts(deep), deep.upgraded()];
    expect(deep.upgradeInPlace()).toBe(held[0]);
    parts(deep).forEach((part, i) => void expect(part).toBe(held[i]));
    expect(toHex(Deep.encode(deep))).toBe(toHex(Deep.encode(expected)));
    expect(held[2]).toEqual(tag(2, "a"));
  });

  it.each([
    ["frozen", Tag, () => Object.freeze(Tag.of(1, { name: "A" })), (held) => held],
    ["a plain object", Tag, () => tag(1, "A"), (held) => held],
    [
      "made anew by a custom codec",
      s.custom(Tag, { decode: JSON.stringify, encode: JSON.parse }),
      () => JSON.stringify(tag(1, "A")),
      JSON.parse,
    ],
  ])("also upgrades an inner value that is %s", (_, codec, make, open) => {
    const list = single(s.array(codec)).of(1, []);
    list.content.push(make());
    expect(open(list.upgradeInPlace()[0])).toEqual(tag(2, "a"));
  });

  it("runs each step once", () => {
    let steps = 0;
    const list = single(s.array(twoVersions(s.u8, s.u8, () => ++steps))).of(1, [{ version: 1, content: 0 }]);
    expect([list.upgradeInPlace()[0].content, steps]).toEqual([1, 1]);
  });

  it("of a latest value looks only where a version can stand", () => {
    const doc = single(s.struct({ lines: s.array(s.string), tag: Tag })).of(1, { lines: [""], tag: tag(2, "a") });
    Object.defineProperty(doc.content.lines, 0, { get: () => expect.unreachable() });
    Object.defineProperty(doc.content.tag.content, "name", { get: () => expect.unreachable() });
    expect(doc.upgradeInPlace() === doc.content).toBe(true);
  });

  it("refuses a value that holds itself", () => {
    const Node = twoVersions(s.unit, s.array(s.lazy(() => Node)), () => []);
    const node = Node.ofLatest([]);
    node.content.push(node, node);
    expect(refusal(() => node.upgradeInPlace()).code).toBe("DEPTH_EXCEEDED");
  });
});

describe("upgrading", () => {
  const shelfOf = (item) => s.struct({ items: s.map(s.u8, s.option(item)) });
  const Shelf = shelfOf(Tag.upgrading);
  const stored = { items: [[0, tag(1, "A")]] };
  const plain = { items: new Map([[0, { name: "a" }]]) };

  it("reads any version as plain content, and writes the latest", () => {
    const shelf = Shelf.decode(shelfOf(Tag).encode(stored));
    assert.deepEqual(shelf, plain);
    expect(Shelf.encode(structuredClone(shelf))).toEqual(shelfOf(Tag).encode({ items: [[0, tag(2, "a")]] }));
    expect(Shelf.tryEncode({ items: [[0, { name: 1 }]] }).error.steps).toEqual(["items", 0, "value", "name"]);
  });

  it.each(["programmatic", "natural", "plain"])("does so in %s JSON", (mode) => {
    expect(Shelf.fromJson(shelfOf(Tag).toJson(stored, { mode }), { mode })).toEqual(plain);
    expect(Shelf.fromJson(Shelf.toJson(plain, { mode }), { mode })).toEqual(plain);
  });

  it.each(envelopes)("does so in an envelope (%#)", (envelope) => {
    const wire = single(shelfOf(Tag)).withEnvelope(envelope).encodeLatest(stored);
    expect(single(Shelf).withEnvelope(envelope).decodeLatest(wire)).toEqual(plain);
  });

  it("upgrades what is inside it, and nothing beside it", () => {
    const bytes = s.tuple([Doc, Tag]).encode([{ version: 1, content: { title: "", tag: tag(1, "A") } }, tag(1, "B")]);
    expect(s.tuple([Doc.upgrading, Tag]).decode(bytes)).toEqual([{ title: "", tag: tag(2, "a") }, tag(1, "B")]);
  });

  it("keeps None apart from content that is null", () => {
    const Maybe = s.option(single(s.option(s.u8)).upgrading);
    for (const value of [null, { variant: "Some", value: null }])
      expect(Maybe.decode(Maybe.encode(value))).toEqual(value);
  });
});

describe("versions that stand side by side", () => {
  const Event = defineVersioned("Event", { versions: { 1: s.array(Tag), 2: s.u8 }, latest: 2, upgrades: "none" });
  const old = { version: 1, content: [tag(1, "A")] };

  it("stay as they are inside a value that is upgraded", () => {
    const Log = single(s.array(Event));
    const expected = [{ version: 1, content: [tag(2, "a")] }];
    expect(Log.decodeLatest(Log.encodeLatest([old]))).toEqual(expected);
    expect(Log.ofLatest([old]).upgradeInPlace()).toEqual(expected);
  });

  it("are refused where only the latest will do", () => {
    const bytes = Event.encode(old);
    for (const read of [Event.decodeLatest, Event.upgrading.decode, () => Event.decode(bytes).upgradeInPlace()]) {
      expect(refusal(() => read(bytes))).toMatchObject({
        code: "UPGRADE_FAILED",
        reason: "the upgrade of Event from version 1 to 2 is not defined",
      });
    }
    expect(Event.decodeLatest(Event.encodeLatest(5))).toBe(5);
  });
});

describe("custom values", () => {
  const When = s.custom(s.instant, { decode: (n) => new Date(Number(n) * 1000), encode: (date) => +date / 1000 });
  const downgrades = { 2: { to: 1, downgrade: ([first]) => first } };
  const Times = twoVersions(When, s.array(When), (date) => [date, new Date(+date + 1000)], { downgrades });

  it.each([Times, ...envelopes.map(Times.withEnvelope)])("pass through steps and envelopes (%#)", (stored) => {
    expect(stored.decodeLatest(stored.encodeAs(1, [new Date(5000)]))).toEqual([new Date(5000), new Date(6000)]);
  });
});

it("a renamed type keeps its versions and steps", () => {
  const Label = Tag.named("Label");
  expect([Label.name, Label.type.name, Label.upgrading.type.name, Tag.name]).toEqual([
    "Label",
    "Label",
    "Label",
    "Two",
  ]);
  expect(Label.decodeLatest(Tag.encode(tag(1, "A")))).toEqual({ name: "a" });
});
