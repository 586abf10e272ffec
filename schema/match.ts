// What it means for a value to fit a type. Every reader and writer that checks one calls these.

import { mismatch, plural, within } from "../src/error.js";
import type { Kind } from "../src/kinds.js";
import { entityByByte } from "../src/scalars/entity.js";
import {
  type ArrayType,
  anyType,
  childTypes,
  type EnumType,
  type Fields,
  type NodeRule,
  type Rule,
  type Type,
  type Variant,
} from "./type.js";

/** Whether values of a kind can be of a type, rules aside. Manifest kinds stand in for Scrypto's. */
export function kindFits(type: Type, kind: Kind): boolean {
  if (type.kind === kind.name || type.kind === "Any") return true;
  switch (kind.family) {
    case "address":
      return type.kind === "Reference";
    case "handle":
      return type.kind === "Own";
    case "expression":
      return type.kind === "Array" && type.element.kind === "Own";
    case "blob":
      return type.kind === "Array" && type.element.kind === "U8";
    default:
      return false;
  }
}

export function typeLabel(type: Type): string {
  return type.name ? `${type.name} (${type.kind})` : type.kind;
}

export function checkKind(type: Type, kind: Kind, offset?: number, role = ""): void {
  if (!kindFits(type, kind)) mismatch("TYPE_MISMATCH", role + typeLabel(type), kind.name, offset);
}

/** Checks the kinds that an array or a map declares, empty or not, and gives the members' types. */
export function checkMemberKinds(type: Type, kinds: readonly Kind[], offset?: number): readonly Type[] {
  return kinds.map((kind, i) => {
    // Any has no child types, and its members are Any.
    const member = childTypes(type)[i] ?? anyType;
    checkKind(member, kind, offset, kinds.length === 1 ? "elements of " : i ? "values of " : "keys of ");
    return member;
  });
}

export function variantOf(type: EnumType, id: number, offset?: number): Variant {
  return type.variants.get(id) ?? unknownVariant(type, `variant ${id}`, offset);
}

export function unknownVariant(type: EnumType, found: string, offset?: number): never {
  const known = [...type.variants.values()].map((variant) => `${variant.id} ${variant.name}`);
  const list = known.length > 8 ? [...known.slice(0, 8), "…"] : known;
  return mismatch("TYPE_MISMATCH", `a variant of ${type.name} (${list.join(", ")})`, found, offset);
}

export function checkFieldCount({ fields }: Fields, count: number, offset?: number): void {
  if (count !== fields.length) mismatch("TYPE_MISMATCH", plural(fields.length, "field"), count, offset);
}

/** The entities that each rule takes. The rules that are missing here pass every node id. */
const entityTests: Partial<Record<NodeRule["kind"], RegExp>> = {
  IsGlobal: /^(?!internal)/,
  IsGlobalTyped: /^(?!internal)/,
  IsGlobalPackage: /package/,
  IsGlobalResourceManager: /resource/,
  IsGlobalComponent: /^(?!internal|package|resource)/,
  IsInternal: /^internal/,
  IsInternalTyped: /^internal/,
  IsBucket: /^internal/,
  IsProof: /^internal/,
  IsVault: /vault/,
  IsKeyValueStore: /keyvaluestore/,
};

/** Whether a Manifest's Bucket, Proof or AddressReservation passes the rule of an Own type. */
export function handleFits({ rule }: Type, handle: string): boolean {
  if (!rule) return true;
  if (handle === "AddressReservation") return rule.kind === "IsGlobalAddressReservation";
  return rule.kind === "IsTypedObject" || rule.kind === `Is${handle}`;
}

/**
 * The one thing about a value that a rule looks at: an integer's value; the length of a string (in
 * bytes), array or map; the first byte of a node id, or -1 for a named address; an Expression's byte.
 */
export type Measure = number | bigint;

/** Whether `checkRule` could refuse anything, so that callers may skip measuring. */
export function hasRule(type: Type, kind: Kind): boolean {
  if (kind.family === "expression") return type.kind === "Array";
  return type.rule !== undefined && kind.family !== "blob";
}

export function checkRule(type: Type, kind: Kind, measure: Measure, offset?: number): void {
  if (!hasRule(type, kind)) return;
  const isExpression = kind.family === "expression";
  // An Expression stands for a list of Buckets or Proofs, so it is held to the rule of the list's elements.
  const ruled = isExpression ? (type as ArrayType).element : type;
  const rule = ruled.rule as Rule;
  if (isExpression || kind.family === "handle") {
    const handle = isExpression ? (measure ? "Proof" : "Bucket") : kind.name;
    if (!handleFits(ruled, handle)) mismatch("RULE_VIOLATION", `an Own that passes ${rule.kind}`, handle, offset);
  } else if (rule.kind === "Range" || rule.kind === "Length") {
    const { min, max } = rule;
    if (measure < (min ?? measure) || measure > (max ?? measure)) {
      mismatch(
        "RULE_VIOLATION",
        `a ${rule.kind === "Range" ? "value" : "length"} ${describeBounds(min, max)}`,
        measure,
        offset,
      );
    }
  } else if (measure !== -1 && refusesEntity(rule, measure as number)) {
    const found = `one of ${entityByByte[measure as number] ?? "no known entity"}`;
    mismatch("RULE_VIOLATION", `an address that passes ${rule.kind}`, found, offset);
  }
}

function refusesEntity({ kind }: NodeRule, byte: number): boolean {
  const test = entityTests[kind];
  const entity = entityByByte[byte];
  return test !== undefined && !(entity && test.test(entity));
}

/** The rule of a byte array's element type holds for each byte. `offset` is that of the first. */
export function checkByteRules(element: Type, kind: Kind, bytes: Uint8Array, offset?: number): void {
  let i = 0;
  try {
    for (; element.rule && i < bytes.length; i++) checkRule(element, kind, bytes[i], offset && offset + i);
  } catch (error) {
    throw within(error, i);
  }
}

export function describeBounds(min: Measure | undefined, max: Measure | undefined): string {
  if (min === undefined) return `of at most ${max}`;
  if (max === undefined) return `of at least ${min}`;
  return min === max ? `of exactly ${min}` : `from ${min} to ${max}`;
}
