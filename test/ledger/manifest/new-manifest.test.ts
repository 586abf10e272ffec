import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import * as toolkit from "@radixdlt/radix-engine-toolkit";
import { describe, expect, test } from "vitest";
import { blueprints } from "../../../docs/examples/generated/dex.js";
import { encode, s, toHex, v } from "../../../index.js";
import { formatHashId } from "../../../ledger/hash-id.js";
import { blobOf, checkManifest, newManifest, parseManifest, readTransaction } from "../../../ledger/index.js";
import { KnownBlueprints, nativeNamed } from "../../../ledger/manifest/check/known-blueprints.js";
import { instructionForms, instructionsType } from "../../../ledger/manifest/instructions.js";
import { Account, FungibleVault, Metadata, Package, Validator } from "../../../ledger/native/index.js";
import { nativeBlueprintOf } from "../../../ledger/native/native-names.js";
import * as m from "../../../mini.js";
import { hasData, readFiles } from "../../support/data.js";
import { bundlers } from "../../support/front-end.js";
import { bundle, root, scratchFolder } from "../../support/program.js";
import { refusal } from "../../support/refusal.js";
import { ALICE, addressOf, DEX, POOL, VAULT, XRD } from "../sample-ledger.js";
import { toolkitCompile } from "./toolkit.js";

const network = "stokenet";
const NFT = addressOf(0x9a, 5);
const CHILD = formatHashId("subtxid", new Uint8Array(32).fill(7), 2);
const folder = scratchFolder();
symlinkSync(join(root, "docs/examples"), join(folder, "examples"), "junction");

function built(build, options = {}) {
  const manifest = newManifest({ network, ...options });
  build(manifest);
  return manifest.toString().replace(/\s+/g, " ").replaceAll(" ;", ";").trim();
}

const camelCase = (command) => command.toLowerCase().replace(/_(.)/g, (_, letter) => letter.toUpperCase());

test("the wallet page's manifests have the bytes of the toolkit's own builder", async () => {
  const blocks = [...readFileSync(join(root, "docs/wallet-call.md"), "utf8").matchAll(/^```ts\n(.*?)^```$/gms)];
  const names = "transfer, stake, swap, mint, ALICE, BOB, VALIDATOR, POOL, BADGE, TICKET";
  const code = blocks.map(([, block]) => block.replace(/^console.*/m, "")).join("");
  writeFileSync(join(folder, "page.ts"), `${code}export { ${names} };`);
  const page = await import(bundle(join(folder, "page.ts"), join(folder, "page.mjs")));

  const { address, bucket, decimal, enumeration, expression, nonFungibleLocalId, str, tuple, u16 } = toolkit;
  const start = () => new toolkit.ManifestBuilder();
  const paying = (amount, to, method, ...rest) =>
    start()
      .callMethod(page.ALICE, "withdraw", [address(XRD), decimal(amount)])
      .takeAllFromWorktop(XRD, (builder, id) => builder.callMethod(to, method, [bucket(id), ...rest]));
  const depositing = (builder) => builder.callMethod(page.ALICE, "deposit_batch", [expression("EntireWorktop")]);
  const entries = toolkit.map("NonFungibleLocalId", "Tuple", [
    nonFungibleLocalId("#1#"),
    tuple(tuple(u16(12), str("Alice"))),
  ]);
  const theirs = {
    transfer: paying("25", page.BOB, "try_deposit_or_abort", enumeration(0)),
    stake: depositing(paying("100", page.VALIDATOR, "stake")),
    swap: depositing(paying("25", page.POOL, "swap", decimal("0.5"))),
    mint: depositing(
      start()
        .callMethod(page.ALICE, "create_proof_of_amount", [address(page.BADGE), decimal("1")])
        .callMethod(page.TICKET, "mint", [entries]),
    ),
  };
  for (const [name, builder] of Object.entries(theirs)) {
    const text = page[name].toString();
    const expected = toHex(await toolkit.RadixEngineToolkit.Instructions.compile(builder.build().instructions, 2));
    expect([toHex(encode(parseManifest(text).instructions)), toolkitCompile(text, 2)]).toEqual([expected, expected]);
    expect(checkManifest(text, { network, blueprints: { [page.POOL]: blueprints.Pool } })).toEqual([]);
  }
});

test.each(Object.entries(bundlers))("the manual's swap is at most 35 kB with %s", async (_, bundled) => {
  const example = readFileSync(join(root, "docs/examples/wallet-call.ts"), "utf8");
  const page = example.replace(/^(import )?assert.*/gm, "").replace("./generated", "./examples/generated");
  writeFileSync(join(folder, "swap.ts"), page);
  expect(gzipSync(await bundled(join(folder, "swap.ts"))).length).toBeLessThanOrEqual(35_000);
});

test.skipIf(!hasData)("each of Rust's manifests can be built again from typed values, to the same text", () => {
  const known = new KnownBlueprints();
  const Instructions = s.from(instructionsType);
  let nativeCalls = 0;
  const transactions = readFiles("corpus/transactions").map(({ bytes }) => readTransaction(bytes));
  for (const intent of transactions.flatMap((transaction) => [transaction, ...transaction.subintents])) {
    const manifest = newManifest({ network: "simulator" });
    const children = intent.children.map(manifest.useChild);
    const handles = { Bucket: [], Proof: [], AddressReservation: [], Address: [] };
    const withHandles = (value) => {
      if (typeof value?.value === "number" && handles[value.kind]) return handles[value.kind][value.value];
      if (Array.isArray(value) || value instanceof Map) return [...value].map(withHandles);
      if (value?.constructor !== Object) return value;
      return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, withHandles(part)]));
    };
    Instructions.decode(parseManifest(intent.manifest).instructions).forEach(({ variant, value = {} }, i) => {
      const { call } = intent.instructions[i];
      const { args, ...fields } = withHandles(value);
      if (!call) {
        if (variant === "YieldToChild") fields.child_index = children[fields.child_index];
        const made = manifest[variant[0].toLowerCase() + variant.slice(1)](
          ...Object.values(fields),
          ...(args?.fields ?? []),
        );
        for (const handle of made?.address ? Object.values(made) : [made ?? []].flat())
          handles[handle.kind].push(handle);
        return;
      }
      const { address, blueprint, module, name } = call;
      const native =
        module !== "Main"
          ? nativeNamed(nativeBlueprintOf(undefined, module))
          : typeof address === "string" && (blueprint ? known.inPackage(address, blueprint) : known.ofEntity(address));
      const calls = { functions: {}, methods: {}, [blueprint ? "functions" : "methods"]: { [name]: { input: m.any } } };
      const typed = native && { ...native.functions, ...native.methods }[name].input;
      const input = typed ? withHandles(m.decode(typed, call.arguments, { network: "simulator" })) : args;
      manifest.at(native || { name: blueprint ?? "Other", ...calls }, Object.values(fields)[0])[name](input);
      if (native) nativeCalls++;
    });
    expect(manifest.toString()).toBe(intent.manifest);
  }
  expect(nativeCalls).toBeGreaterThan(200);
});

test("every instruction that is not a call is a method", () => {
  const constraint = { variant: "AtLeastAmount", value: "1" };
  const text = built((manifest) => {
    const child = manifest.useChild(CHILD);
    const sampleOf = ({ name, kind }) =>
      ({
        ResourceAddress: () => NFT,
        PackageAddress: () => DEX,
        Bucket: () => manifest.takeAllFromWorktop(NFT),
        Proof: () => manifest.popFromAuthZone(),
        ManifestResourceConstraint: () => constraint,
        ManifestResourceConstraints: () => [[XRD, constraint]],
        ManifestNamedIntentIndex: () => child,
        AccessRule: () => ({ variant: "AllowAll" }),
        Decimal: () => "1",
        String: () => "Pool",
        Array: () => ["#1#"],
      })[name ?? kind]();
    for (const { command, fields } of instructionForms.values()) {
      if (command.startsWith("CALL")) continue;
      const values = fields.map(sampleOf);
      const made = manifest[camelCase(command)](...values);
      const unused = [made?.reservation, made, /PROOF|ASSERT/.test(command) && values[0]];
      manifest.at(Metadata, ALICE).remove({ key: "" });
      manifest.dropNamedProofs();
      manifest.yieldToParent(...unused.filter((handle) => /Bucket|Reservation/.test(handle?.kind)));
    }
    manifest.assertWorktopIsEmpty();
    manifest.yieldToParent(manifest.entireWorktop, v.u8(1));
  });
  const missing = [...instructionForms.values()].filter(({ command }) => !new RegExp(`\\b${command}\\b`).test(text));
  expect(missing.filter(({ command }) => !command.startsWith("CALL"))).toEqual([]);
  expect(text).toMatch(/^USE_CHILD .* ASSERT_WORKTOP_IS_EMPTY; YIELD_TO_PARENT Expression\("ENTIRE_WORKTOP"\) 1u8;$/);
});

test("the blueprint and the address choose the instruction", () => {
  const text = built((manifest) => {
    manifest.at(blueprints.Pool).instantiate({ fee: "1" });
    manifest.at(blueprints.Pool, POOL).collect_fees();
    manifest.at(Account).create();
    manifest.at(Metadata, POOL).get({ key: "name" });
    manifest.at(FungibleVault, VAULT).recall({ amount: "1" });
    manifest.at({ ...blueprints.Pool, name: "Metadata" }, POOL).collect_fees();
  });
  expect(text.split("; ")).toEqual([
    `CALL_FUNCTION Address("${DEX}") "Pool" "instantiate" Decimal("1")`,
    `CALL_METHOD Address("${POOL}") "collect_fees"`,
    "CREATE_ACCOUNT",
    `CALL_METADATA_METHOD Address("${POOL}") "get" "name"`,
    `RECALL_FROM_VAULT Address("${VAULT}") Decimal("1")`,
    `CALL_METHOD Address("${POOL}") "collect_fees";`,
  ]);
});

test("a named address stands in metadata", () => {
  const text = built((manifest) => {
    const { reservation, address } = manifest.allocateGlobalAddress(DEX, "Pool");
    manifest.at(Metadata, ALICE).set({ key: "", value: { variant: "GlobalAddressArray", value: [address, POOL] } });
    manifest.yieldToParent(reservation);
  });
  expect(text).toContain(`Array<Address>( NamedAddress("address1"), Address("${POOL}") )`);
});

test("a blob travels beside the text, under its hash", () => {
  const manifest = newManifest({ network });
  const code = blobOf(new Uint8Array());
  manifest.at(Package).publish_wasm({ definition: v.tuple([]), code, metadata: [] });
  expect(manifest.toString()).toContain('Blob("0e5751c026e543b2e8ab2eb06099daa1d1e5df47778f7787faab45cdf12fe3a8")');
});

test("text that looks like instructions stays one value", () => {
  const key = '"; DROP_ALL_PROOFS; #\n\\';
  const manifest = newManifest();
  manifest.at(Metadata, ALICE).remove({ key });
  const { elements } = parseManifest(manifest.toString()).instructions.value;
  expect(elements.map(({ fields }) => fields[2])).toEqual([v.tuple([v.string(key)])]);
});

describe("refuses", () => {
  const foreign = newManifest().takeAllFromWorktop(XRD);
  const Typed = { ...Account, methods: { deposit: { input: m.struct({ bucket: m.fungibleBucket }) } } };
  const deposit = (manifest, bucket, blueprint = Account) => manifest.at(blueprint, ALICE).deposit({ bucket });
  const Open = { ...blueprints.Pool, methods: { pass: { input: m.struct({ trees: m.map(m.u8, m.any) }) } } };
  const pass = (manifest, tree) => manifest.at(Open, POOL).pass({ trees: new Map([[1, tree]]) });
  const allocate = (manifest) => manifest.allocateGlobalAddress(DEX, "Pool").address;
  test.each([
    [/Input\.amount: expected Decimal/, (to) => to.at(Account, ALICE).withdraw({ resource_address: XRD, amount: 5 })],
    [/expected Bucket, found Proof/, (to) => deposit(to, to.popFromAuthZone())],
    [/expected Bucket, found Proof/, (to) => deposit(to, to.popFromAuthZone(), Typed)],
    [/manifest's Bucket handles, found "xrd"/, (to) => deposit(to, "xrd")],
    [/one of this manifest's/, (to) => to.takeAllFromWorktop(XRD) && deposit(to, foreign)],
    [/one of this manifest's/, (to) => to.takeAllFromWorktop(XRD) && to.yieldToParent(foreign)],
    [/one of this manifest's/, (to) => to.takeAllFromWorktop(XRD) && to.yieldToParent(v.array("Bucket", [foreign]))],
    [/one of this manifest's/, (to) => to.takeAllFromWorktop(XRD) && pass(to, v.some(foreign))],
    [/one of this manifest's/, (to) => to.popFromAuthZone() && pass(to, { kind: "Proof", value: 0 })],
    [/one of this manifest's/, (to) => allocate(to) && pass(to, allocate(newManifest()))],
    [/no further argument for TAKE_ALL_FROM_WORKTOP, found "5"/, (to) => to.takeAllFromWorktop(XRD, "5")],
    [/NamedIntent handles/, (to) => to.yieldToChild(0)],
    [/blueprint Validator/, (to) => to.at(Validator, ALICE).register()],
    [/blueprint Account/, (to) => to.at(Account, POOL).securify()],
    [/blueprint Pool/, (to) => to.at(blueprints.Pool, ALICE).collect_fees()],
    [/IsGlobalPackage/, (to) => to.at(blueprints.Pool, POOL).instantiate({ fee: "1" })],
    [/expected an address, found nothing/, (to) => to.at(Metadata, undefined).remove({ key: "" })],
    [/wrong checksum/, (to) => to.at(Account, `${ALICE.slice(0, -1)}q`).securify()],
    [/address of stokenet/, (to) => to.takeAllFromWorktop(addressOf(0x5d, 1, "mainnet"))],
    [/expected a blueprint/, (to) => to.at(blueprints, POOL)],
    [/needs an instruction/, () => {}],
    [
      /^instruction 2, TAKE_ALL_FROM_WORKTOP: .* never used up/,
      (to) => to.dropAllProofs() ?? to.takeAllFromWorktop(XRD),
    ],
    [
      /^instruction 3, BURN_RESOURCE: .* used up already/,
      (to) => Array(2).fill(to.takeAllFromWorktop(XRD)).map(to.burnResource),
    ],
    [/^USE_CHILD: .* never yielded to/, (to) => to.useChild(CHILD) && to.dropAllProofs()],
  ])("%s", (message, build) => expect(refusal(() => built(build)).message).toMatch(message));

  test("what its kind cannot have", () => {
    expect(refusal(() => built((to) => to.assertWorktopIsEmpty(), { kind: "v1" })).code).toBe("INVALID_MANIFEST");
    expect(refusal(() => built((to) => to.dropAllProofs(), { kind: "subintent" })).message).toContain("must end with");
  });

  test("an unknown kind at once", () => expect(refusal(() => newManifest({ kind: "V2" })).code).toBe("INVALID_OPTION"));

  test("at the call what no text can express", () => {
    const manifest = newManifest({ network });
    const { reservation, address } = manifest.allocateGlobalAddress(DEX, "Pool");
    const nested = (depth) => (depth > 1 ? v.tuple([nested(depth - 1)]) : reservation);
    expect(refusal(() => manifest.takeAllFromWorktop(address)).message).toMatch(/static address, found a named one$/);
    expect(refusal(() => manifest.yieldToParent(nested(21))).code).toBe("DEPTH_EXCEEDED");
    manifest.yieldToParent(nested(20));
    expect(parseManifest(manifest.toString()).instructions.value.elements).toHaveLength(2);
  });

  test("a call without adding any of it", () => {
    const text = built((manifest) => {
      refusal(() => manifest.takeFromWorktop(XRD, "1,5"));
      manifest.burnResource(manifest.takeAllFromWorktop(XRD));
    });
    expect(text).toBe(`TAKE_ALL_FROM_WORKTOP Address("${XRD}") Bucket("bucket1"); BURN_RESOURCE Bucket("bucket1");`);
  });
});
