// The one table of instructions. Their types, their printing and their parsing all come from it.

import { noted } from "../../schema/notes.js";
import type { Type } from "../../schema/type.js";
import { array, choice, enumOf, known, map, named, tuple, variant } from "../build-types.js";

/** What an instruction can make, or a header line declare, as manifest text calls it. */
export type ObjectKind = "Bucket" | "Proof" | "AddressReservation" | "NamedAddress" | "NamedIntent";

/** The kind of object that an Own's rule asks for, if it settles that. */
export function objectKindOf({ rule }: Type): string | undefined {
  const subject = rule && ("blueprint" in rule ? rule.blueprint : rule.kind);
  return /^(?:Is|IsGlobal|Fungible|NonFungible)(Bucket|Proof|AddressReservation)$/.exec(subject ?? "")?.[1];
}

type Row = [id: number, name: string, fields?: Record<string, Type>, ...makes: ObjectKind[]];

export interface InstructionForm {
  readonly id: number;
  readonly command: string;
  /** The first version of transactions to have it. */
  readonly version: 1 | 2;
  /** The types of its fields, but for a final `args`. */
  readonly fields: readonly Type[];
  /** Whether it ends in `args`, a tuple whose fields the text spreads out. */
  readonly hasArguments: boolean;
  readonly makes: readonly ObjectKind[];
}

export const ASSERT_BUCKET_CONTENTS = 0x0c;
export const CALL_FUNCTION = 0x40;
export const CALL_METHOD = 0x41;
export const CALL_DIRECT_VAULT_METHOD = 0x45;
/** The native blueprints whose methods the instructions after CALL_METHOD call, on any entity. */
export const moduleBlueprints = ["ComponentRoyalty", "Metadata", "RoleAssignment"];
export const DROP_ALL_PROOFS = 0x50;
export const DROP_NAMED_PROOFS = 0x52;
export const YIELD_TO_CHILD = 0x61;

function makeRows(): Row[] {
  const [decimal, package_address, string, args] = ["Decimal", "PackageAddress", "String", "Any"].map(known);
  const localIds = noted(array(known("NonFungibleLocalId")), { isSet: true });
  const constraint = choice("ManifestResourceConstraint", {
    NonZeroAmount: [],
    ExactAmount: [decimal],
    AtLeastAmount: [decimal],
    ExactNonFungibles: [localIds],
    AtLeastNonFungibles: [localIds],
    General: [
      tuple("GeneralResourceConstraint", {
        required_ids: localIds,
        lower_bound: choice("LowerBound", { NonZero: [], Inclusive: [decimal] }),
        upper_bound: choice("UpperBound", { Inclusive: [decimal], Unbounded: [] }),
        allowed_ids: choice("AllowedIds", { Allowlist: [localIds], Any: [] }),
      }),
    ],
  });
  const constraints = { constraints: named("ManifestResourceConstraints", map(known("ResourceAddress"), constraint)) };
  const amount = decimal;
  const ids = array(known("NonFungibleLocalId"));
  const resource = { resource_address: known("ResourceAddress") };
  const bucket = { bucket_id: known("Bucket") };
  const proof = { proof_id: known("Proof") };
  const method = { address: known("GlobalAddress"), method_name: string, args };
  const blueprint = { package_address, blueprint_name: string };
  return [
    [0x00, "TakeFromWorktop", { ...resource, amount }, "Bucket"],
    [0x01, "TakeNonFungiblesFromWorktop", { ...resource, ids }, "Bucket"],
    [0x02, "TakeAllFromWorktop", resource, "Bucket"],
    [0x03, "ReturnToWorktop", bucket],
    [0x24, "BurnResource", bucket],
    [0x06, "AssertWorktopContainsAny", resource],
    [0x04, "AssertWorktopContains", { ...resource, amount }],
    [0x05, "AssertWorktopContainsNonFungibles", { ...resource, ids }],
    [0x08, "AssertWorktopResourcesOnly", constraints],
    [0x09, "AssertWorktopResourcesInclude", constraints],
    [0x0a, "AssertNextCallReturnsOnly", constraints],
    [0x0b, "AssertNextCallReturnsInclude", constraints],
    [ASSERT_BUCKET_CONTENTS, "AssertBucketContents", { ...bucket, constraint }],
    [0x21, "CreateProofFromBucketOfAmount", { ...bucket, amount }, "Proof"],
    [0x22, "CreateProofFromBucketOfNonFungibles", { ...bucket, ids }, "Proof"],
    [0x23, "CreateProofFromBucketOfAll", bucket, "Proof"],
    [0x14, "CreateProofFromAuthZoneOfAmount", { ...resource, amount }, "Proof"],
    [0x15, "CreateProofFromAuthZoneOfNonFungibles", { ...resource, ids }, "Proof"],
    [0x16, "CreateProofFromAuthZoneOfAll", resource, "Proof"],
    [0x30, "CloneProof", proof, "Proof"],
    [0x31, "DropProof", proof],
    [0x11, "PushToAuthZone", proof],
    [0x10, "PopFromAuthZone", undefined, "Proof"],
    [0x12, "DropAuthZoneProofs"],
    [0x13, "DropAuthZoneRegularProofs"],
    [0x17, "DropAuthZoneSignatureProofs"],
    [DROP_NAMED_PROOFS, "DropNamedProofs"],
    [DROP_ALL_PROOFS, "DropAllProofs"],
    [CALL_FUNCTION, "CallFunction", { ...blueprint, function_name: string, args }],
    [CALL_METHOD, "CallMethod", method],
    [0x42, "CallRoyaltyMethod", method],
    [0x43, "CallMetadataMethod", method],
    [0x44, "CallRoleAssignmentMethod", method],
    [CALL_DIRECT_VAULT_METHOD, "CallDirectVaultMethod", { ...method, address: known("InternalAddress") }],
    [0x51, "AllocateGlobalAddress", blueprint, "AddressReservation", "NamedAddress"],
    [0x60, "YieldToParent", { args }],
    [YIELD_TO_CHILD, "YieldToChild", { child_index: named("ManifestNamedIntentIndex", known("U32")), args }],
    [0x62, "VerifyParent", { access_rule: known("AccessRule") }],
  ];
}

const rows = /* @__PURE__ */ makeRows();

const versionOf = (id: number) => ((id >= 0x08 && id <= ASSERT_BUCKET_CONTENTS) || id >= 0x60 ? 2 : 1);

function makeForm([id, name, { args, ...fields } = {}, ...makes]: Row): [number, InstructionForm] {
  const command = name.replace(/\B[A-Z]/g, "_$&").toUpperCase();
  return [id, { id, command, version: versionOf(id), fields: Object.values(fields), hasArguments: !!args, makes }];
}

export const instructionForms: ReadonlyMap<number, InstructionForm> = /* @__PURE__ */ new Map(
  /* @__PURE__ */ rows.map(makeForm),
);

export function instructionsTypeOf(version: 1 | 2): Type {
  const variants = rows
    .filter(([id]) => versionOf(id) <= version)
    .map(([id, name, fields]) => variant(id, name, fields ?? []));
  return named(`InstructionsV${version}`, array(enumOf(`InstructionV${version}`, variants)));
}

/** Names an array of instructions of either version, as V2 has all of V1's. */
export const instructionsType: Type = /* @__PURE__ */ instructionsTypeOf(2);

/** A type cannot say where an address must be static. Outside `args`, only the target of these calls need not be. */
export function takesNamedTarget({ id }: InstructionForm): boolean {
  return id >= CALL_FUNCTION && id < CALL_DIRECT_VAULT_METHOD;
}
