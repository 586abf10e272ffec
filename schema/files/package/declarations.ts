// What a blueprint declares besides its types, put into words. A file and the ledger spell these parts
// differently. Both are brought to the forms here, so that the same declaration always gives the same words.

import { toHex } from "../../../src/bytes/hex.js";
import { quote, SborError } from "../../../src/error.js";
import { formatAddress } from "../../../src/scalars/address.js";
import type { Blueprint, BlueprintSource } from "./package.js";

export interface Receiver {
  readonly isMutable: boolean;
  /** 1 is a normal call and 2 direct access, such as a recall. */
  readonly reach: number;
}

/** A rule as a tree. A list is a name, such as `any_of`, and its operands. A file has no network, so ids stay bytes. */
export type RuleTree = string | Uint8Array | readonly RuleTree[];

/** A list of roles, or else one of `fixedAccess`. */
export type MethodAccess = readonly string[] | string;

export interface Authorization {
  /** The rule of each function, or the words for all of them. */
  readonly functions: ReadonlyMap<string, RuleTree> | string;
  /** Absent where every method is public. */
  readonly methods: ReadonlyMap<string, MethodAccess> | undefined;
  /** Each role with the roles that may reassign it. Absent where the outer blueprint's roles are used. */
  readonly roles: ReadonlyMap<string, readonly string[]> | undefined;
}

export interface Features {
  readonly outer: string | undefined;
  readonly isTransient: boolean;
  readonly names: readonly string[];
  readonly hooks: readonly string[];
  /** By the field's path. */
  readonly fields: readonly (readonly [path: string, condition: FieldCondition])[];
}

export interface FieldCondition {
  readonly feature: string | undefined;
  readonly isOuterFeature: boolean;
  /** The hex of a transient field's default. */
  readonly transientDefault: string | undefined;
}

/** Each reader refuses a part that is absent or of an unknown shape, which then counts as left out. */
export interface DeclarationReaders {
  receivers(): ReadonlyMap<string, Receiver | undefined>;
  collections(): readonly { readonly sort: number; readonly mayOwn: boolean }[];
  genericCount(): number;
  authorization(): Authorization;
  /** The amount and the unit, for each function that is not free. */
  royalties(): ReadonlyMap<string, string>;
  dependencies(): readonly Uint8Array[];
  features(): Features;
}

export const PUBLIC = "public";
export const FUNCTION = "a function";
export const ROOT_ONLY = "for transactions only";
const NOBODY = "for nobody";

/** In the order of a method's accessibility. The third is a list of roles. */
export const fixedAccess = [PUBLIC, "for its outer object only", undefined, "for its own package only"] as const;
export const fixedRules = [PUBLIC, NOBODY] as const;
export const hookNames = ["OnVirtualize", "OnMove", "OnDrop"] as const;
export const reaches = ["", "", ", by direct access only", ", also by direct access"] as const;
const collectionSorts = ["a key-value store", "an index", "a sorted index"];

function spellRule(rule: RuleTree): string {
  if (typeof rule === "string") return rule;
  if (!Array.isArray(rule)) return formatAddress(rule as Uint8Array);
  const [name, ...operands] = rule;
  return `${name}(${operands.map(spellRule).join(", ")})`;
}

/** Whole, so that names which differ late still differ. */
const spellName = (name: string) => (/^\w+$/.test(name) ? name : JSON.stringify(name));

/** The order of a list of roles means nothing. */
function spellAccess(access: MethodAccess): string {
  if (typeof access === "string") return access;
  const roles = [...new Set(access)].sort().map(spellName);
  return roles.length === 0 ? NOBODY : `for the role${roles.length > 1 ? "s" : ""} ${roles.join(", ")}`;
}

function* spellAuthorization(readers: DeclarationReaders): Generator<[string, string]> {
  const { functions, methods, roles } = readers.authorization();
  for (const [name, receiver] of readers.receivers()) {
    const rule = typeof functions === "string" ? functions : (functions.get(name) ?? NOBODY);
    const forFunction = typeof rule === "string" ? rule : `under the rule ${spellRule(rule)}`;
    yield [`functions.${name}`, receiver ? spellAccess(methods ? (methods.get(name) ?? []) : PUBLIC) : forFunction];
  }
  if (!roles) yield ["roles", "those of the outer blueprint"];
  for (const [name, updaters] of roles ?? [])
    yield [`roles.${name}`, `updatable ${spellAccess(updaters).replace("for", "by")}`];
}

function* spellFeatures({ outer, isTransient, names, hooks, fields }: Features): Generator<[string, string]> {
  if (outer !== undefined) yield ["outer", `inside ${quote(outer)}`];
  if (isTransient) yield ["transient", "set"];
  for (const name of names) yield [`features.${name}`, "a feature"];
  for (const name of hooks) yield [`hooks.${name}`, "a hook"];
  for (const [path, { feature, isOuterFeature, transientDefault }] of fields) {
    const owner = isOuterFeature ? "the outer feature" : "the feature";
    if (feature !== undefined) yield [`${path}.condition`, `${owner} ${spellName(feature)}`];
    if (transientDefault !== undefined) yield [`${path}.transient`, `starting as ${transientDefault}`];
  }
}

function unlessLeftOut(spell: () => Iterable<readonly [string, string]>): Map<string, string> | undefined {
  try {
    return new Map(spell());
  } catch (error) {
    if (error instanceof SborError) return undefined;
    throw error;
  }
}

export function declare(members: BlueprintSource["members"], readers: DeclarationReaders): Blueprint {
  return {
    receivers: unlessLeftOut(() =>
      Array.from(readers.receivers(), ([name, self]) => [
        `functions.${name}`,
        self ? `a method of &${self.isMutable ? "mut " : ""}self${reaches[self.reach & 3]}` : FUNCTION,
      ]),
    ),
    collections: unlessLeftOut(() =>
      readers
        .collections()
        .map(({ sort, mayOwn }, i) => [
          `collections.${i}`,
          collectionSorts[sort] + (mayOwn ? " that may own nodes" : ""),
        ]),
    ),
    generics: unlessLeftOut(function* () {
      for (let i = 0, count = readers.genericCount(); i < count; i++) yield [`generics.${i}`, "a generic parameter"];
      for (const [path, member] of members) if (typeof member === "number") yield [path, `generic ${member}`];
    }),
    authorization: unlessLeftOut(() => spellAuthorization(readers)),
    royalties: unlessLeftOut(() => {
      const amounts = readers.royalties();
      return Array.from(readers.receivers().keys(), (name) => [`functions.${name}`, amounts.get(name) ?? "free"]);
    }),
    dependencies: unlessLeftOut(() =>
      readers.dependencies().map((id) => [`dependencies.${toHex(id)}`, "a dependency"]),
    ),
    features: unlessLeftOut(() => spellFeatures(readers.features())),
  };
}
