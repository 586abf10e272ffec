import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import {
  comparePackages,
  compareSchemas,
  compareTypes,
  encodeSchema,
  formatComparison,
  loadPackage,
  loadSchema,
  s,
  schemaOf,
} from "../../../index.js";
import { dataPath, hasData, readFiles } from "../../support/data.js";
import { refusal } from "../../support/refusal.js";

const lines = ({ changes }) => changes.map(({ verdict, path, message }) => `${verdict} ${path}: ${message}`);
const typesOf = (codecs) => new Map(Object.entries(codecs).map(([name, codec]) => [name, codec.type]));
const collection = (codecs) => schemaOf(typesOf(codecs));
const rootless = (...codecs) => loadSchema(encodeSchema(collection({ ...codecs }), { form: "versioned" }));

describe("compareSchemas", () => {
  const state = (fee) => s.struct("State", { fee: s.option(fee), owner: s.option(s.string) });
  const event = s.struct("Event", { id: s.u8 });

  test("matches a collection's roots by name", () => {
    const comparison = compareSchemas(
      collection({ state: state(s.u8), "old one": event }),
      collection({ fresh: event, state: state(s.u16) }),
    );
    expect(lines(comparison)).toEqual([
      "breaking state.fee.Some.0: type changed from U8 to U16",
      'breaking "old one": type removed',
      "extended fresh: type added",
    ]);
  });

  test("matches the types of rootless schemas by name, however they are numbered", () => {
    expect(compareSchemas(rootless(state(s.u8), event), rootless(event, state(s.u8))).verdict).toBe("identical");
    expect(lines(compareSchemas(rootless(state(s.u8)), rootless(event, state(s.u16))))).toEqual([
      "breaking State.fee.Some.0: type changed from U8 to U16",
      "extended Event: type added",
    ]);
    expect(lines(compareSchemas(rootless(event, state(s.u8)), rootless(state(s.u8))))).toEqual([
      "breaking Event: type removed",
    ]);
  });

  test("sees a rename, of an inner type or of the only changed one", () => {
    const [before, after] = [event, event.named("Notice")];
    const outer = (inner) => s.struct("Outer", { inner });
    expect(compareSchemas(rootless(outer(before)), rootless(outer(after))).verdict).toBe("renamed");
    expect(lines(compareSchemas(rootless(before), rootless(after)))).toEqual([
      "renamed Event: type Event renamed to Notice",
    ]);
  });

  test("follows a type that has moved into another", () => {
    const wrapped = s.struct("Log", { last: s.struct("Event", { id: s.u16 }) });
    expect(lines(compareSchemas(rootless(event), rootless(wrapped)))).toEqual([
      "breaking Event.id: type changed from U8 to U16",
      "extended Log: type added",
    ]);
  });

  test("finds a recursive type that nothing else contains", () => {
    const tree = (label) => {
      const codec = s.struct("Tree", { label, children: s.array(s.lazy(() => codec)) });
      return codec;
    };
    expect(lines(compareSchemas(rootless(tree(s.u8)), rootless(tree(s.bool))))).toEqual([
      "breaking Tree.label: type changed from U8 to Bool",
    ]);
  });

  test("compares a single schema with the ledger's form of it", () => {
    expect(compareSchemas(schemaOf(state(s.u8).type), rootless(state(s.u8))).verdict).toBe("identical");
    expect(compareSchemas(rootless(state(s.u8)), schemaOf(state(s.u16).type)).verdict).toBe("breaking");
  });

  test("refuses what is no schema", () => {
    expect(refusal(() => compareSchemas(rootless(event), event.type)).code).toBe("INVALID_INPUT");
  });
});

describe("comparePackages", () => {
  const packageOf = (codecs) => ({
    types: typesOf(codecs),
    schemas: new Map(Object.keys(codecs).map((path) => [path.split(".")[0], rootless()])),
  });

  test("reports each blueprint, function and collection that comes or goes once", () => {
    const before = packageOf({
      "Pool.state": s.u8,
      "Pool.collections.0.key": s.string.bounded({ max: 9 }),
      "Pool.functions.old.input": s.unit,
      "Pool.functions.old.output": s.unit,
      "Old.state": s.u8,
      "Old.events.E": s.u8,
    });
    const after = packageOf({
      "Pool.state": s.u8,
      "Pool.collections.0.key": s.string,
      "Pool.collections.0.value": s.u8,
      "Pool.events.Swap": s.u8,
      "New.state": s.u8,
    });
    expect(lines(comparePackages(before, after))).toEqual([
      "breaking Old: blueprint removed",
      "extended Pool.collections.0.key: no longer requires a length of at most 9",
      "breaking Pool.collections.0.value: type is no longer generic",
      "breaking Pool.functions.old: function removed",
      "extended Pool.events.Swap: event added",
      "extended New: blueprint added",
    ]);
  });

  test("refuses what is no package", () => {
    expect(refusal(() => comparePackages(packageOf({}), rootless())).code).toBe("INVALID_INPUT");
  });
});

describe.skipIf(!hasData)("the corpus", () => {
  const read = (path) => readFileSync(dataPath(`corpus/${path}`));

  test.each([
    ["ledger_transaction_hashes_bottlenose", "ledger_transaction_hashes_cuttlefish", "V2"],
    [
      "node_versioned_local_transaction_execution_bottlenose",
      "node_versioned_local_transaction_execution_cuttlefish",
      "V2",
    ],
    ["system_boot_substate_cuttlefish_schema", "system_boot_substate_dugong_schema", "V4"],
    ["protocol_update_status_substate_cuttlefish_schema", "protocol_update_status_substate_dugong_schema", "Dugong"],
  ])("%s is extended by its successor, and breaks it", (earlier, later, variant) => {
    const [before, after] = [earlier, later].map((name) => loadSchema(read(`schemas/${name}.bin`)));
    const forwards = compareTypes(before.root, after.root);
    expect(forwards.verdict).toBe("extended");
    for (const { path } of forwards.changes) expect(path.split(".").at(-1)).toBe(variant);
    expect(compareSchemas(after, before).verdict).toBe("breaking");

    const [bareBefore, bareAfter] = [before, after].map((schema) => loadSchema(encodeSchema(schema, { form: "bare" })));
    expect(compareSchemas(bareBefore, bareAfter).verdict).toBe("extended");
    expect(compareSchemas(bareAfter, bareBefore).verdict).toBe("breaking");
  });

  test("each package is identical to another load of it", () => {
    for (const { bytes } of readFiles("corpus/packages")) {
      expect(comparePackages(loadPackage(bytes), loadPackage(bytes))).toEqual({
        verdict: "identical",
        changes: [],
        omitted: 0,
      });
    }
  });

  test("the report on the two Ociswap builds is short, and names what was done", () => {
    const [before, after] = ["ociswap_v2_pool_earlier", "ociswap_v2_pool"].map((name) =>
      loadPackage(read(`packages/${name}.rpd`)),
    );
    const report = formatComparison(comparePackages(before, after));
    const [oldFields, newFields] = [before, after].map((build) => build.type("LiquidityPool.state").fieldNames);
    for (const name of new Set([...oldFields, ...newFields])) {
      const news = oldFields.includes(name) ? (newFields.includes(name) ? undefined : "removed") : "added";
      expect(new RegExp(`state\\.${name} +field (\\w+)`).exec(report)?.[1]).toBe(news);
    }
    expect(report).toMatch(/functions\.active_tick\.output +type changed from I32 to Option<I32>\n/);
    expect(report).toMatch(/functions\.seconds_in_position +function added\n/);
    expect(report.split("\n").length).toBeLessThan(25);
  });
});
