import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { blueprints } from "../../../docs/examples/generated/dex.js";
import { compareTypes, generateTypeScript, loadPackage } from "../../../index.js";
import { blueprintOf, checkManifest, readPackage } from "../../../ledger/index.js";
import { typeOf } from "../../../mini.js";
import { refusal } from "../../support/refusal.js";
import { DEX, detailsOf, dexFile, dexItem, POOL, Pool, SwapEvent } from "../sample-ledger.js";

const dex = readPackage(detailsOf(dexItem));

test("the manual's module is what the generator writes", () => {
  const path = new URL("../../../docs/examples/generated/dex.ts", import.meta.url);
  expect(readFileSync(path, "utf8")).toBe(generateTypeScript(dex, { mini: true }));
});

test.each([
  ["a generated module", blueprints.Pool, DEX],
  ["a package on the ledger", blueprintOf(dex, "Pool"), DEX],
  ["a package's file", blueprintOf(loadPackage(dexFile), "Pool"), undefined],
])("a blueprint from %s tells functions from methods", (_, blueprint, address) => {
  const { name, state, events, functions, methods } = blueprint;
  expect([name, blueprint.package]).toEqual(["Pool", address]);
  expect([events, functions, methods].map(Object.keys)).toEqual([
    ["SwapEvent"],
    ["instantiate"],
    ["swap", "collect_fees"],
  ]);
  expect(compareTypes(Pool.type, typeOf(state)).verdict).toBe("identical");
  expect(compareTypes(SwapEvent.type, typeOf(events.SwapEvent)).verdict).toBe("identical");
  expect([typeOf(methods.swap.input).fieldNames, typeOf(methods.swap.output).name]).toEqual([
    ["payment", "least"],
    "Bucket",
  ]);
});

test("a method whose schema is missing is there, and takes any arguments", () => {
  const details = structuredClone(detailsOf(dexItem));
  details.items[0].details.schemas.items = [];
  const blueprint = blueprintOf(readPackage(details), "Pool");
  const { state, events, methods } = blueprint;
  expect([state, events.SwapEvent, methods.swap.input].map((codec) => typeOf(codec).kind)).toEqual([
    "Any",
    "Any",
    "Any",
  ]);
  expect(checkManifest(`CALL_METHOD Address("${POOL}") "swap" 1u8;`, { blueprints: { [POOL]: blueprint } })).toEqual(
    [],
  );
});

test("refuses a name that the package lacks, and what is no package", () => {
  expect(refusal(() => blueprintOf(dex, "Poll")).message).toContain('the nearest are "Pool"');
  expect(refusal(() => blueprintOf(blueprints, "Pool")).code).toBe("INVALID_INPUT");
});
