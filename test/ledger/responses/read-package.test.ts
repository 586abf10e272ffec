import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { comparePackages, generateTypeScript, loadPackage, schemaHash } from "../../../index.js";
import { readPackage } from "../../../ledger/index.js";
import { dataPath, hasData } from "../../support/data.js";
import { packageBytes, packageDetails } from "../../support/package.js";
import { refusal } from "../../support/refusal.js";
import { corpusJson, nativeDetails } from "../corpus.js";
import { addressOf, blueprints, DEX, detailsOf, dexFile, dexItem, POOL, poolItem, XRD } from "../sample-ledger.js";

const { blueprints: listed, schemas } = dexItem.details;
const firstPage = (list) => ({ ...list, next_cursor: "more", items: list.items.slice(0, 1) });
const dexWith = (change) => detailsOf({ ...dexItem, details: { ...dexItem.details, ...change } });

test("a deployed package is the same as its file, and but for its address generates the same code", () => {
  const [deployed, built] = [readPackage(detailsOf(dexItem)), loadPackage(dexFile)];
  expect([deployed.address, deployed.missing.size]).toEqual([DEX, 0]);
  expect(deployed.blueprints).toEqual(built.blueprints);
  expect(generateTypeScript({ ...deployed, address: undefined })).toBe(generateTypeScript(built));
  expect(deployed.type("Pool.types.Pool")).toBe(deployed.type("Pool.state"));
});

test("rules, royalties, generics and dependencies are put in the same words as a file's", () => {
  const functions = { open: { badge: XRD, royalty: "1.50" } };
  const parts = {
    Till: {
      functions,
      generics: 1,
      collections: [{ sort: "Index", key: 0, value: 0 }],
      dependencies: [XRD],
      features: ["mint"],
    },
  };
  const deployed = readPackage(detailsOf(packageDetails(DEX, parts))).blueprints.get("Till");
  expect(deployed.royalties.get("functions.open")).toBe("1.5 XRD");
  expect(deployed.authorization.get("functions.open")).toMatch(/^under the rule require\(NodeId\(5da66318/);
  expect(deployed).toEqual(loadPackage(packageBytes(parts)).blueprints.get("Till"));
});

test("the order of the schemas and of the pages means nothing", () => {
  const pages = [
    { address: DEX, items: [schemas.items[0]] },
    { package_address: DEX, total_count: 2, items: listed.items.slice(1) },
    dexWith({ blueprints: firstPage(listed), schemas: firstPage({ items: [schemas.items[1]] }) }),
  ];
  for (const given of [pages, pages.map((page) => JSON.stringify(page))]) {
    expect(comparePackages(readPackage(given), loadPackage(dexFile))).toMatchObject({
      verdict: "identical",
      notCompared: ["code"],
    });
  }
});

test("a missing schema spoils only the types that need it", () => {
  const dex = readPackage(dexWith({ schemas: firstPage(schemas) }));
  expect([dex.type("Pool.state").name, [...dex.missing.keys()]]).toEqual(["Pool", ["Registry.state"]]);
  for (const path of ["Registry.state", "Registry.types.Registry"]) {
    const { code, message } = refusal(() => dex.type(path));
    expect(code).toBe("MISSING_SCHEMA");
    for (const part of [schemas.items[1].schema_hash_hex, "/state/entity/page/schemas", DEX])
      expect(message).toContain(part);
  }
  expect(refusal(() => dex.type("Pool.events.Swop")).code).toBe("UNKNOWN_TYPE");
});

test.each([[2], [undefined]])("a missing page of blueprints is noticed, where the total is %s", (total_count) => {
  const dex = readPackage(dexWith({ blueprints: { ...firstPage(listed), total_count } }));
  expect(dex.type("Pool.state").name).toBe("Pool");
  expect(refusal(() => dex.type("Registry.state")).message).toMatch(
    /fetch the other pages of \/state\/package\/page\/blueprints/,
  );
});

test("what is missing is not compared, and does not count as removed", () => {
  const whole = loadPackage(dexFile);
  for (const change of [{ schemas: firstPage(schemas) }, { blueprints: firstPage(listed) }]) {
    const part = readPackage(dexWith(change));
    for (const { verdict, notCompared } of [comparePackages(whole, part), comparePackages(part, whole)]) {
      expect([verdict, notCompared]).toEqual(["identical", [expect.stringMatching(/fetch the/), "code"]]);
    }
  }
});

test("schemas alone go by their position, and are compared by their hashes", () => {
  const [ab, ba] = [schemas.items, schemas.items.toReversed()].map((items) => readPackage({ items }));
  expect([ab, ba].map((own) => own.type("schema0.types.0").name)).toEqual(["Pool", "Registry"]);
  expect(comparePackages(ab, ba)).toEqual({ verdict: "identical", changes: [], omitted: 0 });
  const a = readPackage(firstPage(schemas));
  expect([comparePackages(a, ba).verdict, comparePackages(ba, a).verdict]).toEqual(["extended", "breaking"]);
  expect(comparePackages(ab, loadPackage(dexFile))).toMatchObject({
    verdict: "identical",
    notCompared: expect.arrayContaining(["blueprints"]),
  });
});

test("one of several packages is chosen by its address, or by a component's", () => {
  const other = addressOf(0x0d, 9);
  const response = detailsOf(packageDetails(other, { Registry: blueprints.Registry }), dexItem, poolItem);
  expect([other, DEX, POOL].map((address) => readPackage(response, { address }).address)).toEqual([other, DEX, DEX]);
  expect(refusal(() => readPackage(response)).message).toContain(other);
  expect(refusal(() => readPackage(response, { address: XRD })).code).toBe("INVALID_OPTION");
});

const swapped = { ...schemas.items[0], schema_hex: schemas.items[1].schema_hex };
const core = (schema_hash) => ({ key: { schema_hash }, value: { schema: { sbor_data: { hex: swapped.schema_hex } } } });
test.each([
  [
    dexWith({ schemas: { items: [swapped] } }),
    "INVALID_SCHEMA",
    /schemas\.items\[0\]\.schema_hex: the schema's hash is/,
  ],
  [core(swapped.schema_hash_hex), "INVALID_SCHEMA", /the schema's hash is/],
  [
    dexWith({ blueprints: { items: [{ name: "Pool", definition: { interface: {} } }] } }),
    "INVALID_SCHEMA",
    /blueprint "Pool"/,
  ],
  [detailsOf(poolItem), "MISSING_SCHEMA", new RegExp(DEX)],
  [[detailsOf(dexItem), { message: "Too many requests", code: 429 }], "GATEWAY_FAILED", /Too many requests/],
  [{}, "INVALID_SCHEMA", /holds no schema/],
])("%# is refused", (response, code, message) => {
  expect(refusal(() => readPackage(response))).toMatchObject({ code, message: expect.stringMatching(message) });
});

describe.skipIf(!hasData)("the native packages", () => {
  test("have every type but those of the one schema that the corpus lacks", () => {
    const packages = nativeDetails.map((details) => readPackage(details));
    const spoiled = packages.flatMap(({ missing }) => [...missing.keys()].map((path) => path.split(".")[0]));
    expect(new Set(spoiled)).toEqual(new Set(["NonFungibleResourceManager"]));
    for (const { schemasByHash } of packages) {
      for (const [hash, schema] of schemasByHash) expect(schemaHash(schema)).toBe(hash);
    }
  });

  test("find each type in its own schema, where a blueprint has several", () => {
    const details = corpusJson("corpus/ledger/account.json");
    const account = readPackage(details);
    const inputs = Object.keys(details.items[0].details.blueprints.items[0].definition.interface.functions).map(
      (name) => account.type(`Account.functions.${name}.input`),
    );
    const isInMain = (type) => account.schemas.get("Account").types.includes(type);
    expect(new Set(inputs.map(isInMain))).toEqual(new Set([true, false]));
    expect(account.type("Account.functions.balance.input").name).toBe("AccountBalanceInput");
    expect(account.type("Account.functions.lock_fee.input").name).toBe("AccountLockFeeInput");
    expect(inputs.map(({ name }) => account.type(`Account.types.${name}`).name)).toEqual(
      inputs.map(({ name }) => name),
    );
  });

  test("the deployed access controller extends the file of its first version", () => {
    const first = loadPackage(readFileSync(dataPath("corpus/packages/access_controller_v1_package_definition.rpd")));
    const { changes, notCompared } = comparePackages(
      first,
      readPackage(corpusJson("corpus/ledger/access_controller.json")),
    );
    expect(changes.filter(({ verdict }) => verdict === "breaking")).toEqual([]);
    expect(changes.map(({ path }) => path)).toContain("AccessController.functions.lock_recovery_fee");
    expect(notCompared).toEqual(["authorization", "royalties", "dependencies", "code"]);
  });
});
