// An OwnerRole: written, read back, and put into words. The compiler checks that every variant is handled.

import assert from "node:assert/strict";
import { type AccessRuleNode, type OwnerRole, type ProofRule, type ResourceOrNonFungible, s } from "sbor-ts";

const BADGE = "resource_rdx1ngrjc5tkn0qw2z3023ueaslgp5e9wl9pcm43qd2607jvnmsnmzdvpk";
const XRD = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";

const badge = (local_id: string): ResourceOrNonFungible => ({
  variant: "NonFungible",
  value: { resource_address: BADGE, local_id },
});

const owner: OwnerRole = {
  variant: "Updatable",
  value: {
    variant: "Protected",
    value: {
      variant: "AnyOf",
      value: [
        { variant: "ProofRule", value: { variant: "CountOf", value: [2, ["#1#", "#2#", "#3#"].map(badge)] } },
        { variant: "ProofRule", value: { variant: "AmountOf", value: ["1000000", XRD] } },
      ],
    },
  },
};

function badgeInWords(badge: ResourceOrNonFungible): string {
  return badge.variant === "Resource" ? badge.value : `badge ${badge.value.local_id}`;
}

function proofInWords(rule: ProofRule): string {
  switch (rule.variant) {
    case "Require":
      return badgeInWords(rule.value);
    case "AmountOf":
      return `${rule.value[0]} ${rule.value[1] === XRD ? "XRD" : rule.value[1]}`;
    case "CountOf":
      return `${rule.value[0]} of (${rule.value[1].map(badgeInWords).join(", ")})`;
    case "AllOf":
    case "AnyOf":
      return `(${rule.value.map(badgeInWords).join(rule.variant === "AllOf" ? " and " : " or ")})`;
  }
}

function inWords(node: AccessRuleNode): string {
  if (node.variant === "ProofRule") return proofInWords(node.value);
  return `(${node.value.map(inWords).join(node.variant === "AllOf" ? " and " : " or ")})`;
}

const read = s.ownerRole.decode(s.ownerRole.encode(owner), { network: "mainnet" });
assert(read.variant !== "None" && read.value.variant === "Protected");
assert.deepEqual(read, owner);

const words = inWords(read.value.value);
assert.equal(words, "(2 of (badge #1#, badge #2#, badge #3#) or 1000000 XRD)");
console.log(`The owner must show ${words}`);
