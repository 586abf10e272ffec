import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import {
  comparePackages,
  compareSchemas,
  compareTypes,
  formatComparison,
  loadPackage,
  s,
  schemaOf,
} from "../../../index.js";
import { XRD } from "../../ledger/transactions/samples.js";
import { dataPath, hasData, readFiles } from "../../support/data.js";
import { packageBytes } from "../../support/package.js";
import { refusal } from "../../support/refusal.js";
import { chain } from "./shapes.js";

const compare = (before, after) =>
  comparePackages(...[before, after].map((Till) => loadPackage(packageBytes({ Till }))));
const lines = ({ changes, policy = [] }) =>
  [...changes, ...policy].map(({ verdict, kind, path, message }) => `${verdict ?? kind} ${path}: ${message}`);
const method = (more = {}, roles = { admin: [], clerk: ["admin"] }) => ({
  functions: { take: { receiver: "SelfRefMut", ...more } },
  roles,
});
const store = (more = {}) => ({ collections: [{ key: s.u8.type, value: s.u8.type, ...more }] });

test.each([
  [
    method(),
    method({ receiver: undefined }),
    "breaking Till.functions.take: is now a function; it was a method of &mut self",
  ],
  [
    method({ receiver: undefined }),
    method(),
    "breaking Till.functions.take: is now a method of &mut self; it was a function",
  ],
  [
    method(),
    method({ receiver: "SelfRef" }),
    "extended Till.functions.take: is now a method of &self; it was a method of &mut self",
  ],
  [
    store(),
    store({ sort: "SortedIndex" }),
    "breaking Till.collections.0: is now a sorted index; it was a key-value store",
  ],
  [store({ key: 0, value: 0 }), {}, "breaking Till.collections.0: collection removed"],
  [store({ value: 0 }), store({ value: 1 }), "breaking Till.collections.0.value: is now generic 1; it was generic 0"],
  [store({ value: 0 }), store(), "breaking Till.collections.0.value: type is no longer generic"],
  [{ generics: 1 }, {}, "breaking Till.generics.0: removed: a generic parameter"],
  [{}, { generics: 1 }, "breaking Till.generics.0: added: a generic parameter"],
])("change %# bears on the verdict", (before, after, line) => {
  const comparison = compare(before, after);
  expect([comparison.verdict, lines(comparison)]).toEqual([line.split(" ")[0], [line]]);
});

test.each([
  [
    method({ roles: ["admin"] }),
    method(),
    "authorization Till.functions.take: has become public; it was for the role admin",
  ],
  [
    method({ roles: ["admin"] }),
    method({ roles: ["clerk", "admin"] }),
    "authorization Till.functions.take: is now for the roles admin, clerk; it was for the role admin",
  ],
  [method(), method({ roles: [] }), "authorization Till.functions.take: is now for nobody; it was public"],
  [
    method({}, { admin: [] }),
    method({}, { admin: ["admin"] }),
    "authorization Till.roles.admin: is now updatable by the role admin; it was updatable by nobody",
  ],
  [
    { functions: { open: { badge: XRD } } },
    { functions: { open: {} } },
    "authorization Till.functions.open: has become public; it was under the rule require(NodeId(5da6",
  ],
  [method(), method({ royalty: "2" }), "royalty Till.functions.take: is now 2 XRD; it was free"],
  [{}, { dependencies: [XRD] }, "dependency Till.dependencies.5da6"],
  [{ features: ["mint"] }, {}, "feature Till.features.mint: removed: a feature"],
])("change %# is one of policy", (before, after, line) => {
  const comparison = compare(before, after);
  expect([comparison.verdict, lines(comparison)]).toEqual(["identical", [expect.stringContaining(line)]]);
  expect(formatComparison(comparison)).toContain(comparison.policy[0].message);
  expect(formatComparison(comparison)).not.toContain("nothing has changed");
});

test("dropping all authorization names each method that becomes public", () => {
  const { policy } = compare(method({ roles: ["admin"] }), { ...method(), roles: undefined });
  expect(policy.map(({ path }) => path)).toEqual(["Till.functions.take", "Till.roles.admin", "Till.roles.clerk"]);
});

test("the order of roles is no change, and a new function is no change of policy", () => {
  expect(lines(compare(method({ roles: ["admin", "clerk"] }), method({ roles: ["clerk", "admin"] })))).toEqual([]);
  expect(lines(compare({ ...method(), functions: {} }, method()))).toEqual([
    "extended Till.functions.take: function added",
  ]);
});

test("what a package came without is named, and is not said to be unchanged", () => {
  const whole = loadPackage(packageBytes({ Till: method() }));
  const blueprints = new Map([["Till", { ...whole.blueprints.get("Till"), authorization: undefined }]]);
  expect(formatComparison(comparePackages(whole, { ...whole, blueprints }))).toBe(
    "Not compared: authorization\n\nidentical: the types that were compared are the same\n",
  );
});

test("types that are too many to compare are refused, and maxValues lets them through", () => {
  const [before, after] = ["U8", "U16"].map((kind) => chain(100, { kind }, (element) => ({ kind: "Array", element })));
  const rootless = (type) => ({ ...schemaOf(type), root: undefined });
  const packaged = (state) => loadPackage(packageBytes({ Till: { state } }));
  for (const run of [
    (limits) => compareTypes(before, after, { limits }),
    (limits) => compareSchemas(rootless(before), rootless(after), { limits }),
    (limits) => comparePackages(packaged(before), packaged(after), { limits }),
  ]) {
    expect(refusal(() => run({ maxValues: 1000 })).setting).toEqual({ name: "maxValues" });
    expect(run({ maxValues: 2000 }).verdict).toBe("breaking");
  }
});

describe.skipIf(!hasData)("real packages", () => {
  test("have every part read", () => {
    const blueprints = readFiles("corpus/packages").flatMap(({ bytes }) => [...loadPackage(bytes).blueprints.values()]);
    expect(blueprints.flatMap(Object.values)).not.toContain(undefined);
  });

  test("have the roles and royalties of their source", () => {
    const { blueprints } = loadPackage(readFileSync(dataPath("corpus/packages/defiplaza_v2.rpd")));
    expect(blueprints.get("PlazaDex").authorization.get("functions.delist")).toBe("for the role _owner_");
    expect(blueprints.get("PlazaPair").royalties.get("functions.swap")).toBe("0.05 USD");
  });

  test("a till whose withdraw has become public", () => {
    const [before, after] = ["admin-only", "public"].map((name) =>
      loadPackage(readFileSync(dataPath(`faults/till-${name}.rpd.hex`), "utf8").trim()),
    );
    expect(lines(comparePackages(before, after))).toEqual([
      "authorization Till.functions.withdraw: has become public; it was for the role admin",
    ]);
  });
});
