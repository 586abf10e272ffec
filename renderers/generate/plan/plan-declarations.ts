// Decides which types get a declaration of their own, and in what order. The others are written out where
// they are used; they are small and shallow, so a generator may recurse through them and its output stays linear.

import { spellType } from "../../../schema/evolution/compare/spell-type.js";
import { groupBy } from "../../../schema/evolution/graph/merge-equal.js";
import { closure, typeGraph } from "../../../schema/evolution/graph/type-graph.js";
import { childTypes, type Type } from "../../../schema/type.js";
import { checkValidity } from "../../../schema/validity.js";
import { componentsOf } from "./components.js";
import type { Contents } from "./contents.js";

/** What a generator's language has, and what it likes to name. */
export interface Language {
  /** Types that need no declaration, and that are not looked into. */
  readonly builtIn: ReadonlyMap<Type, unknown>;
  deservesName(type: Type): boolean;
  /** Tells apart types that are identical, but are not written alike. */
  readonly labelOf?: (type: Type) => string;
  /** How many times deeper and longer than usual a type may be, and still be written out where it is used. */
  readonly room?: number;
}

export interface Declaration {
  readonly type: Type;
  readonly isRecursive: boolean;
}

export interface ModulePlan {
  /** Each after those that it uses, as far as cycles allow. */
  readonly declarations: readonly Declaration[];
  /** The one type that stands for all that are identical to this one. It is built in, where any of them is. */
  canonical(type: Type): Type;
}

const DEEPEST_INLINE = 5;
/** Roughly in characters: a type that is longer, and used more than once, is declared. */
const LONGEST_REPEATED = 100;

/** A name made of a type's parts, such as `OptionDecimal`; or its own, where that says enough. */
export function suggestName(type: Type): string {
  const spelled = spellType(type, 2);
  if (spelled === type.name) return spelled;
  const { name, kind, rule } = type;
  const prefix = rule ? (rule.kind === "Range" || rule.kind === "Length" ? "Bounded" : rule.kind) : "";
  const words = `${prefix} ${kind === "Tuple" && !name ? kind : ""} ${spelled}`.match(/\w+/g) ?? [];
  return words.join("").slice(0, 60);
}

/** About how many characters a type takes to write, without its children. */
function ownLength(type: Type): number {
  const fieldNames = (type.kind === "Tuple" && type.fieldNames) || [];
  const blueprint = type.rule && "blueprint" in type.rule ? type.rule.blueprint : "";
  return 10 + (type.name ?? "").length + fieldNames.join().length + blueprint.length;
}

export function planDeclarations({ root, entries, listed }: Contents, language: Language): ModulePlan {
  const { builtIn, deservesName, room = 1 } = language;
  const given = [...(root ? [root] : []), ...entries.values()];
  const { types, canonical } = typeGraph([...builtIn.keys(), ...given, ...listed], language.labelOf);
  // Names go into code as they are, and a type that was put together by hand has had no check.
  for (const type of types) checkValidity(type, "INVALID_SCHEMA");

  const isOwn = (type: Type) => !builtIn.has(type);
  const childrenOf = (type: Type) => childTypes(type).map(canonical).filter(isOwn);
  const starts = [...given, ...listed.filter((type) => type.name)].map(canonical).filter(isOwn);
  const needed = [...closure(starts, childrenOf)];
  const uses = groupBy([...given.map(canonical), ...needed.flatMap(childrenOf)], (type) => type);

  const declared = new Set(needed.filter(deservesName));
  const inlined = new Map<Type, { length: number; depth: number }>();
  const undeclared = (candidates: Type[]) => candidates.filter((type) => !declared.has(type));
  for (const { members, isCycle } of componentsOf(undeclared(needed), (type) => undeclared(childrenOf(type)))) {
    for (const type of members) {
      const parts = childTypes(type)
        .map(canonical)
        .map((child) => inlined.get(child) ?? { length: child.name?.length ?? 10, depth: 0 });
      const length = parts.reduce((sum, part) => sum + part.length, ownLength(type));
      const depth = parts.reduce((deepest, part) => Math.max(deepest, part.depth + 1), 0);
      const isShared = (uses.get(type)?.length ?? 0) > 1;
      if (isCycle || depth > DEEPEST_INLINE * room || (isShared && length > LONGEST_REPEATED * room))
        declared.add(type);
      else inlined.set(type, { length, depth });
    }
  }

  const dependenciesOf = (type: Type): Type[] =>
    childrenOf(type).flatMap((child) => (declared.has(child) ? child : dependenciesOf(child)));
  const components = componentsOf(
    needed.filter((type) => declared.has(type)),
    dependenciesOf,
  );
  const declarations = components.flatMap(({ members, isCycle }) =>
    members.map((type) => ({ type, isRecursive: isCycle })),
  );
  return { declarations, canonical };
}
