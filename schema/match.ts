// What it means for a value to fit a type. Every reader and writer that checks one calls these.

import { fail, plural, within } from "../src/error.js";
import type { Kind } from "../src/kinds.js";
import { type Entity, entityByByte } from "../src/scalars/entity.js";
import { anyType, childTypes, type EnumType, type Fields, type NodeRule, type Type, type Variant } from "./type.js";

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

export function checkKind(type: Type, kind: Kind, offset?: number, role?: string): void {
  if (kindFits(type, kind)) return;
  fail("TYPE_MISMATCH", `expected ${role ? `${role} of ` : ""}${typeLabel(type)}, found ${kind.name}`, offset);
}

/** Checks the kinds that an array or a map declares, empty or not, and gives the members' types. */
export function checkMemberKinds(type: Type, kinds: readonly Kind[], offset?: number): readonly Type[] {
  if (type.kind === "Any") return kinds.map(() => anyType);
  return kinds.map((kind, i) => {
    const member = childTypes(type)[i];
    checkKind(member, kind, offset, kinds.length === 1 ? "elements" : i === 0 ? "keys" : "values");
    return member;
  });
}

export function variantOf(type: EnumType, id: number, offset?: number): Variant {
  return type.variants.get(id) ?? unknownVariant(type, `variant ${id}`, offset);
}

export function unknownVariant(type: EnumType, found: string, offset?: number): never {
  const known = [...type.variants.values()].map((variant) => `${variant.id} ${variant.name}`);
  const list = known.length > 8 ? [...known.slice(0, 8), "…"] : known;
  return fail("TYPE_MISMATCH", `expected a variant of ${type.name} (${list.join(", ")}), found ${found}`, offset);
}

export function checkFieldCount({ fields }: Fields, count: number, offset?: number): void {
  if (count !== fields.length)
    fail("TYPE_MISMATCH", `expected ${plural(fields.length, "field")}, found ${count}`, offset);
}

type EntityTest = readonly [wanted: string, test: (entity: Entity) => boolean];

const isInternal = (entity: Entity) => entity.startsWith("internal_");
const global: EntityTest = ["a global entity", (entity) => !isInternal(entity)];
const internal: EntityTest = ["an internal entity", isInternal];

/** The rules that are missing here pass every node id. */
const entityTests: Partial<Record<NodeRule["kind"], EntityTest>> = {
  IsGlobal: global,
  IsGlobalTyped: global,
  IsGlobalPackage: ["a package", (entity) => entity === "package"],
  IsGlobalResourceManager: ["a resource", (entity) => entity === "resource"],
  IsGlobalComponent: ["a component", (entity) => !isInternal(entity) && entity !== "package" && entity !== "resource"],
  IsInternal: internal,
  IsInternalTyped: internal,
  IsBucket: internal,
  IsProof: internal,
  IsVault: ["a vault", (entity) => entity === "internal_vault"],
  IsKeyValueStore: ["a key-value store", (entity) => entity === "internal_keyvaluestore"],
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
  const problem = hasRule(type, kind) && ruleProblem(type, kind, measure);
  if (problem) fail("RULE_VIOLATION", `expected ${problem[0]}, found ${problem[1]}`, offset);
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

function ruleProblem(type: Type, kind: Kind, measure: Measure): [wanted: string, found: unknown] | undefined {
  if (type.kind === "Array" && kind.family === "expression") {
    const handle = measure === 0 ? "Bucket" : "Proof";
    if (handleFits(type.element, handle)) return undefined;
    return [`elements that pass ${type.element.rule?.kind}`, `an Expression for every ${handle}`];
  }
  const { rule } = type;
  if (!rule) return undefined;
  if (rule.kind === "Range" || rule.kind === "Length") {
    const { min, max } = rule;
    if ((min === undefined || measure >= min) && (max === undefined || measure <= max)) return undefined;
    return [`a ${rule.kind === "Range" ? "value" : "length"} ${describeBounds(min, max)}`, measure];
  }
  if (kind.family === "handle") {
    return handleFits(type, kind.name) ? undefined : [`an Own that passes ${rule.kind}`, kind.name];
  }
  const test = entityTests[rule.kind];
  const entity = entityByByte[measure as number];
  if (!test || measure === -1 || (entity && test[1](entity))) return undefined;
  return [`the address of ${test[0]}`, entity ? `one of ${entity}` : "one of no known entity"];
}

export function describeBounds(min: Measure | undefined, max: Measure | undefined): string {
  if (min === undefined) return `of at most ${max}`;
  if (max === undefined) return `of at least ${min}`;
  return min === max ? `of exactly ${min}` : `from ${min} to ${max}`;
}
