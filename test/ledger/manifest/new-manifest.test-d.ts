import { it } from "vitest";
import { blueprints } from "../../../docs/examples/generated/dex.js";
import { type Package, s } from "../../../index.js";
import { blueprintOf, newManifest } from "../../../ledger/index.js";
import * as native from "../../../ledger/native/index.js";

const { Account, nonFungibleResourceOf } = native;
declare const address: string;
const manifest = newManifest();
const bucket = manifest.takeAllFromWorktop(address);
const proof = manifest.popFromAuthZone();
const account = manifest.at(Account, address);

it("takes the blueprint's names and values", () => {
  account.withdraw({ resource_address: address, amount: "1" });
  account.securify();
  manifest.at(blueprints.Pool, address).collect_fees();
  // @ts-expect-error
  account.witdraw({ resource_address: address, amount: "1" });
  // @ts-expect-error
  account.withdraw({ resource_address: address, amount: 1 });
  // @ts-expect-error
  account.withdraw();
});

it("takes only the right sort of handle", () => {
  account.deposit({ bucket });
  account.deposit_batch({ buckets: [bucket] });
  account.deposit_batch({ buckets: manifest.entireWorktop });
  manifest.yieldToParent(bucket, manifest.entireWorktop);
  // @ts-expect-error
  account.deposit({ bucket: proof });
  // @ts-expect-error
  account.deposit({ bucket: "xrd" });
  // @ts-expect-error
  account.deposit_batch({ buckets: ["xrd"] });
  // @ts-expect-error
  account.deposit({ bucket: manifest.entireWorktop });
  // @ts-expect-error
  manifest.dropProof(bucket);
});

it("takes a named address in an access rule and in metadata", () => {
  const named = manifest.allocateGlobalAddress(address, "Pool").address;
  const { set_owner } = manifest.at(native.RoleAssignment, address);
  const badges = [
    { variant: "Resource", value: named } as const,
    { variant: "NonFungible", value: { resource_address: named, local_id: "#1#" } } as const,
  ];
  set_owner({
    rule: { variant: "Protected", value: { variant: "ProofRule", value: { variant: "AnyOf", value: badges } } },
  });
  const { set } = manifest.at(native.Metadata, address);
  set({ key: "pool", value: { variant: "GlobalAddress", value: named } });
  set({ key: "pools", value: { variant: "GlobalAddressArray", value: [named, address] } });
  // @ts-expect-error
  set({ key: "name", value: { variant: "String", value: named } });
});

it("gives functions at a package, and methods at a component", () => {
  manifest.at(blueprints.Pool).instantiate({ fee: "1" });
  manifest.at(blueprints.Pool, address).instantiate({ fee: "1" });
  manifest.at(native.Package, "package_rdx1…").PackageRoyalty_claim_royalties();
  // @ts-expect-error
  manifest.at(blueprints.Pool, "package_rdx1…").collect_fees();
  // @ts-expect-error
  manifest.at(blueprints.Pool, "component_rdx1…").instantiate({ fee: "1" });
});

it("takes anything for a blueprint that is made at run time", () => {
  manifest.at(blueprintOf({} as Package, "Pool"), address).swap({ payment: bucket });
});

it("takes an NFT's data by its codec", () => {
  const tickets = manifest.at(nonFungibleResourceOf(s.struct({ seat: s.u64, used: s.bool })), address);
  tickets.mint({ entries: new Map([["#1#", { seat: 1, used: false }]]) });
  tickets.update_non_fungible_data({ id: "#1#", field_name: "used", data: true });
  // @ts-expect-error
  tickets.mint({ entries: [["#1#", { seat: 1 }]] });
  // @ts-expect-error
  tickets.update_non_fungible_data({ id: "#1#", field_name: "used", data: 1 });
});
