// The builder as the compiler sees it. Its methods for instructions are made from the table of instructions.

import type { InferInput } from "../../../codecs/codec.js";
import type { AccessRule, NonFungibleGlobalId, Placeholder } from "../../../codecs/values.js";
import type { Value } from "../../../src/value.js";
import type { BlueprintCodecs } from "../../blueprints/blueprint.js";
import type { ResourceConstraint } from "../check/constraints.js";

type Bucket = Placeholder<"Bucket">;
type Proof = Placeholder<"Proof">;
type NamedAddress = Placeholder<"Address">;
type ChildHandle = { kind: "NamedIntent"; value: number };
type ResourceConstraints = ReadonlyMap<string, ResourceConstraint> | readonly (readonly [string, ResourceConstraint])[];

/** A codec's input, without the address that stands for a bucket, a proof or a reservation outside a manifest. */
type WithHandles<T> = [Value] extends [T]
  ? T
  : [Extract<T, Placeholder<"Bucket" | "Proof" | "AddressReservation">>] extends [never]
    ? WithHandlesInside<T> | WithNamedAddress<T>
    : Exclude<T, string>;

/** The types of access rules and of metadata know an address only as text, but the engine takes a named one too. */
type WithNamedAddress<T> = T extends { variant: infer Variant }
  ? Extract<
      | { variant: "Resource"; value: NamedAddress }
      | { variant: "AmountOf"; value: [amount: string, resource: NamedAddress] }
      | { variant: "GlobalAddress"; value: NamedAddress }
      | { variant: "GlobalAddressArray"; value: readonly (string | NamedAddress)[] },
      { variant: Variant }
    >
  : NonFungibleGlobalId extends T
    ? { resource_address: NamedAddress; local_id: string }
    : never;

type WithHandlesInside<T> = T extends Uint8Array | ((...parameters: never[]) => unknown)
  ? T
  : T extends ReadonlyMap<infer Key, infer Content>
    ? ReadonlyMap<WithHandles<Key>, WithHandles<Content>>
    : T extends ReadonlySet<infer Member>
      ? ReadonlySet<WithHandles<Member>>
      : { [Key in keyof T]: WithHandles<T[Key]> };

/** Arguments may be left out where there are none. */
type Caller<Input> =
  Record<never, never> extends Input
    ? (input?: Input) => void
    : [] extends Input
      ? (input?: Input) => void
      : (input: Input) => void;

type Callers<Calls> = {
  readonly [Name in keyof Calls]: Caller<WithHandles<InferInput<Calls[Name]["input" & keyof Calls[Name]]>>>;
};

/** An address that is a constant tells whether functions or methods are meant. A package's one method is its own. */
type CallersAt<B extends BlueprintCodecs, Address> = Address extends `package_${string}`
  ? Callers<B["functions"] & Pick<B["methods"], keyof B["methods"] & `PackageRoyalty_${string}`>>
  : Address extends `${string}_${string}`
    ? Callers<B["methods"]>
    : Callers<B["functions"] & B["methods"]>;

/**
 * A manifest that is being built. Each method adds one instruction, and gives a handle for what that makes. A `resource`
 * is an address, an `amount` is a decimal's text, and `ids` are local ids such as `"#1#"`.
 */
export interface ManifestBuilder {
  /**
   * The methods of the component at an address, or the functions of the package at an address, which is by default the
   * blueprint's own. Each takes its arguments as one value, and adds a call.
   */
  at<B extends BlueprintCodecs, Address extends string | NamedAddress = `package_${string}`>(
    blueprint: B,
    address?: Address,
  ): CallersAt<B, Address>;
  /** In place of a list of buckets: all that is on the worktop. */
  readonly entireWorktop: Placeholder<"Expression">;
  /** In place of a list of proofs: all that are in the auth zone. */
  readonly entireAuthZone: Placeholder<"Expression">;
  /** The text for a wallet. It throws if the manifest breaks one of the engine's static rules. */
  toString(): string;

  /** Takes an amount of a resource from the worktop. */
  takeFromWorktop(resource: string, amount: string): Bucket;
  /** Takes some non-fungibles from the worktop. */
  takeNonFungiblesFromWorktop(resource: string, ids: readonly string[]): Bucket;
  /** Takes all of a resource from the worktop. */
  takeAllFromWorktop(resource: string): Bucket;
  /** Uses a bucket up by putting its content on the worktop. */
  returnToWorktop(bucket: Bucket): void;
  /** Uses a bucket up by burning its content. */
  burnResource(bucket: Bucket): void;

  /** Fails the transaction unless the worktop has some of a resource. */
  assertWorktopContainsAny(resource: string): void;
  /** Fails it unless the worktop has at least an amount. */
  assertWorktopContains(resource: string, amount: string): void;
  /** Fails it unless the worktop has these non-fungibles. */
  assertWorktopContainsNonFungibles(resource: string, ids: readonly string[]): void;
  /** V2: fails it unless the worktop is empty. */
  assertWorktopIsEmpty(): void;
  /** V2: fails it unless the worktop has what is described, and no other resource. */
  assertWorktopResourcesOnly(constraints: ResourceConstraints): void;
  /** V2: fails it unless the worktop has what is described. */
  assertWorktopResourcesInclude(constraints: ResourceConstraints): void;
  /** V2: fails it unless the next call returns what is described, and no other resource. */
  assertNextCallReturnsOnly(constraints: ResourceConstraints): void;
  /** V2: fails it unless the next call returns what is described. */
  assertNextCallReturnsInclude(constraints: ResourceConstraints): void;
  /** V2: fails it unless a bucket has what is described. */
  assertBucketContents(bucket: Bucket, constraint: ResourceConstraint): void;

  /** Proves an amount that is in a bucket. */
  createProofFromBucketOfAmount(bucket: Bucket, amount: string): Proof;
  /** Proves some non-fungibles that are in a bucket. */
  createProofFromBucketOfNonFungibles(bucket: Bucket, ids: readonly string[]): Proof;
  /** Proves all that is in a bucket. */
  createProofFromBucketOfAll(bucket: Bucket): Proof;
  /** Proves an amount, from the proofs in the auth zone. */
  createProofFromAuthZoneOfAmount(resource: string, amount: string): Proof;
  /** Proves some non-fungibles, from the proofs in the auth zone. */
  createProofFromAuthZoneOfNonFungibles(resource: string, ids: readonly string[]): Proof;
  /** Proves all of a resource that the auth zone has proofs of. */
  createProofFromAuthZoneOfAll(resource: string): Proof;
  /** Makes a second proof of the same. */
  cloneProof(proof: Proof): Proof;
  /** Uses a proof up. */
  dropProof(proof: Proof): void;
  /** Uses a proof up by moving it to the auth zone. */
  pushToAuthZone(proof: Proof): void;
  /** Takes the latest proof out of the auth zone. */
  popFromAuthZone(): Proof;
  /** Drops all proofs in the auth zone. */
  dropAuthZoneProofs(): void;
  /** Drops the proofs in the auth zone, but for those of signatures. */
  dropAuthZoneRegularProofs(): void;
  /** Drops the proofs of signatures. */
  dropAuthZoneSignatureProofs(): void;
  /** Drops all proofs that have a handle. */
  dropNamedProofs(): void;
  /** Drops those, and all in the auth zone. */
  dropAllProofs(): void;

  /** Reserves an address for an entity that a later call creates. */
  allocateGlobalAddress(
    packageAddress: string,
    blueprintName: string,
  ): { reservation: Placeholder<"AddressReservation">; address: NamedAddress };

  /** V2: declares a child by its id, `subtxid_…`. */
  useChild(subintentId: string): ChildHandle;
  /** V2: lets a child run. The values, such as buckets or `entireWorktop`, go to it. */
  yieldToChild(child: ChildHandle, ...values: Value[]): void;
  /** In a subintent, and as its last instruction: lets the parent run. The values go to it. */
  yieldToParent(...values: Value[]): void;
  /** In a subintent: fails the transaction unless the parent's auth zone passes a rule. */
  verifyParent(rule: AccessRule): void;
}
