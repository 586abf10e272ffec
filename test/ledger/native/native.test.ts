import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compareTypes, parseAddress, s, toHex } from "../../../index.js";
import { knownAddresses, newManifest, readPackage, readTransaction, toManifestText } from "../../../ledger/index.js";
import * as native from "../../../ledger/native/index.js";
import { nativeBlueprints } from "../../../ledger/native/native-blueprints.js";
import * as m from "../../../mini.js";
import { hasData, readFiles } from "../../support/data.js";
import { bundlers } from "../../support/front-end.js";
import { scratchFolder } from "../../support/program.js";
import { refusal } from "../../support/refusal.js";
import { nativeDetails } from "../corpus.js";
import { ALICE, addressOf } from "../sample-ledger.js";
import { writeNative } from "./write-native.js";

const { nonFungibleResourceOf, ...exported } = native;
const packages = nativeDetails.map((details) => readPackage(details));
const hexOf = (address) => toHex(parseAddress(address).nodeId);

test("each is exported under its name, and known to the check", () => {
  expect(Object.fromEntries(nativeBlueprints.map((blueprint) => [blueprint.name, blueprint]))).toEqual(exported);
});

test("those without a schema are in their packages", () => {
  const { identityPackage, royaltyModulePackage, packagePackage } = knownAddresses("mainnet");
  expect([native.Identity, native.ComponentRoyalty, native.Package].map((each) => hexOf(each.package))).toEqual(
    [identityPackage, royaltyModulePackage, packagePackage].map(hexOf),
  );
});

describe.skipIf(!hasData)("against the ledger", () => {
  test("the generated file is up to date", async () => {
    await expect(writeNative(packages)).toMatchFileSnapshot("../../../ledger/native/generated.ts");
  });

  const listed = packages.flatMap((source) =>
    [...source.blueprints.keys()].filter((name) => name in exported).map((name) => [name, source]),
  );
  test("fourteen have a definition there", () => expect(listed).toHaveLength(14));

  test.each(listed)("%s has the ledger's functions, methods, events and types", (name, source) => {
    const { state, events, functions, methods, package: address } = exported[name];
    const receivers = [...source.blueprints.get(name).receivers];
    const namesOf = (isFunction) =>
      receivers.filter(([, self]) => (self === "a function") === isFunction).map(([path]) => path.split(".")[1]);
    expect([functions, methods].map((calls) => Object.keys(calls).sort())).toEqual(
      [true, false].map((isFunction) => namesOf(isFunction).sort()),
    );
    expect(hexOf(address)).toBe(hexOf(source.address));

    const codecs = { state, events, functions: { ...functions, ...methods } };
    for (const [path, type] of source.types) {
      const [owner, ...steps] = path.split(".");
      if (owner !== name || !(steps[0] in codecs)) continue;
      const codec = steps.reduce((part, step) => part[step], codecs);
      // The data of an NFT is generic.
      const changes = type.kind === "Any" ? [] : compareTypes(type, m.typeOf(codec)).changes;
      expect([path, changes]).toEqual([path, []]);
    }
  });

  test("the schema of an NFT's data is the one that Rust writes", () => {
    const Deep = s.tuple([s.u8, s.tuple([s.u16, s.array(s.bytes)])]);
    const Inner = s.struct("AnotherObject", { f1: s.map(s.string, Deep) });
    const Nested = nonFungibleResourceOf(s.struct("NestedFungibleData", { a: s.u32, b: s.array(s.string), c: Inner }));
    const call = readFiles("corpus/transactions")
      .flatMap(({ bytes }) => readTransaction(bytes).instructions)
      .find(({ text }) => text.includes("NestedFungibleData")).call;
    const { input } = Nested.functions[call.name];
    const value = m.decode(input, call.arguments);
    expect(value.non_fungible_schema).toEqual({ mutable_fields: ["a", "c"] });
    expect(value.entries.get("#1#").a).toBe(859);
    expect(m.encode(input, value, { dialect: "manifest" })).toEqual(call.arguments);
  });
});

describe("nonFungibleResourceOf", () => {
  const Tickets = nonFungibleResourceOf(m.struct("Ticket", { seat: m.u16, holder: m.componentAddress }));
  const TICKET = addressOf(0x9a, 5);
  const textOf = (name, input) => {
    const manifest = newManifest({ network: "stokenet" });
    manifest.at(Tickets, TICKET)[name](input);
    return manifest.toString().replace(/\s+/g, " ");
  };

  test("updates a field by that field's codec", () => {
    const update = (field_name, data) => textOf("update_non_fungible_data", { id: "#1#", field_name, data });
    expect(update("seat", 7)).toContain('NonFungibleLocalId("#1#") "seat" 7u16 ;');
    expect(update("holder", ALICE)).toContain(`"holder" Address("${ALICE}") ;`);
    expect(refusal(() => update("holder", addressOf(0xc1, 1, "mainnet"))).code).toBe("WRONG_NETWORK");
    expect(refusal(() => update("sear", 7)).message).toContain('the nearest are "seat"');
  });

  test("wraps each NFT's data as the ledger does", () => {
    const data = `Tuple( 1u16, Address("${ALICE}") )`;
    const entry = { seat: 1, holder: ALICE };
    expect(textOf("mint_ruid", { entries: [entry] })).toContain(`Array<Tuple>( Tuple( ${data} ) ) ;`);
    expect(textOf("mint_single_ruid", { entry })).toContain(`"mint_single_ruid" ${data} ;`);
  });

  test("refuses data that is no struct, and a mutable field that it lacks", () => {
    expect(refusal(() => nonFungibleResourceOf(m.string)).code).toBe("INVALID_DEFINITION");
    const schema = m.from(m.typeOf(Tickets.functions.create.input).fields[3]);
    expect(refusal(() => m.encode(schema, { mutable_fields: ["row"] })).message).toContain('no field "row"');
    expect(refusal(() => m.encode(schema, {})).message).toContain("mutable_fields: expected a list");
  });

  test("names the well-known empty tuple for NFTs without data, as their schema lists no type", () => {
    const { input } = nonFungibleResourceOf(m.tuple([])).functions.create;
    const bytes = m.encode(m.from(m.typeOf(input).fields[3]), { mutable_fields: [] }, { dialect: "manifest" });
    expect(toManifestText(bytes)).toContain("Array<Enum>() ) ), Enum<0u8>( 66u8 )");
  });
});

describe.each(Object.entries(bundlers))("%s", (_, bundle) => {
  const page = join(scratchFolder(), "page.ts");
  const markers = ["lock_fee_and_withdraw", "claim_xrd", "ClaimXrdEvent", "is never used up", "mutable_fields"];
  test.each([
    ["Account", "native", ["lock_fee_and_withdraw"]],
    ["readResponse, readNativeEvent", "ledger", ["ClaimXrdEvent"]],
    ["readTransaction, formatArguments, parseManifest", "ledger", []],
    ["newManifest", "ledger", ["is never used up"]],
    ["checkManifest", "ledger", markers],
  ])("gives a page that uses %s only what that needs", async (names, entry, kept) => {
    writeFileSync(page, `import { ${names} } from "sbor-ts/${entry}"; console.log(${names});`);
    const code = await bundle(page);
    expect(markers.filter((marker) => code.includes(marker))).toEqual(kept);
  });
});
