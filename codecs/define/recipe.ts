// A codec's type cannot always be made with it, because `s.lazy` may name a codec that does not exist yet.
// So a codec holds a recipe, which is followed at once where that is possible, and else on first use.

import { anyType, type Type } from "../../schema/type.js";
import { checkValidity } from "../../schema/validity.js";
import { expected, fail } from "../../src/error.js";
import { type Mapping, noted, notesOf } from "./style.js";

/** Gives the type of a child codec. That type may still be empty, so it is only to be referred to. */
export type ChildType = (codec: unknown) => Type;

/** One of `find`, `target` and `build` says how to get the type. */
export interface Recipe {
  /** The finished type. */
  type?: Type;
  /** Gives a type that exists already. */
  readonly find?: () => Type;
  /** Gives the codec that this one stands for. */
  readonly target?: () => unknown;
  /** Makes a new type. */
  readonly build?: (child: ChildType) => Type;
  /** Even its own kind is behind an `s.lazy`. */
  readonly isLazy?: boolean | undefined;
}

/** No sound definition strings this many `s.lazy` or refinements together with no type between them. */
const LONGEST_DETOUR = 500;
/** Only an `s.lazy` that makes a new codec each time leaves this many types to be made at once. */
const MOST_PENDING = 30_000;

/** A registered symbol, so that the ES module and the CommonJS build take each other's codecs. */
const RECIPE = /* @__PURE__ */ Symbol.for("sbor-ts.recipe");

/** The recipe of each codec. */
export const recipes = {
  get: (codec: unknown) => (codec as { [RECIPE]?: Recipe } | undefined)?.[RECIPE],
  set: (codec: object, recipe: Recipe) => Object.defineProperty(codec, RECIPE, { value: recipe }),
};

export function recipeOf(codec: unknown): Recipe {
  return recipes.get(codec) ?? expected("INVALID_DEFINITION", "a codec", codec);
}

let detours = 0;

function detour<Result>(follow: () => Result): Result {
  try {
    if (++detours > LONGEST_DETOUR) fail("INVALID_DEFINITION", "s.lazy leads back to itself");
    return follow();
  } finally {
    detours--;
  }
}

/** The recipe behind any `s.lazy`. */
function settle(recipe: Recipe): Recipe {
  const { target } = recipe;
  if (target) return detour(() => settle(recipeOf(target())));
  recipe.type ??= recipe.find?.();
  return recipe;
}

function build(recipe: Recipe, child: ChildType): Type {
  const type = recipe.type ?? (recipe.build as NonNullable<Recipe["build"]>)(child);
  checkValidity(type, "INVALID_DEFINITION");
  return type;
}

/**
 * Builds a type at once, so that a mistake is refused where it is written. If a child had to be
 * replaced by a stand-in, the result is dropped.
 */
export function tryOut(recipe: Recipe): void {
  if (!recipe.build || recipe.isLazy) return;
  let isWhole = true;
  const type = build(recipe, (codec) => {
    const child = recipeOf(codec);
    const known = child.type ?? child.find?.();
    isWhole &&= known !== undefined;
    return known ?? anyType;
  });
  if (isWhole) recipe.type = type;
}

function derived(base: Recipe, copy: (type: Type) => Type): Recipe {
  return { isLazy: base.isLazy, build: (child) => copy(detour(() => build(settle(base), child))) };
}

/** A recipe for a copy of another's type with a new name or rule. */
export function refined(base: Recipe, change: (type: Type) => Pick<Type, "name" | "rule">): Recipe {
  return derived(base, (type) => noted({ ...type, wellKnownId: undefined, ...change(type) }, notesOf(type)));
}

/** A recipe for the same type, whose values pass through `outer` after any mapping that it has. */
export function withMapping(base: Recipe, outer: Mapping): Recipe {
  return derived(base, (type) => {
    const { style, mapping: inner } = notesOf(type);
    const mapping: Mapping = inner
      ? { decode: (value) => outer.decode(inner.decode(value)), encode: (value) => inner.encode(outer.encode(value)) }
      : outer;
    return noted({ ...type }, { style, mapping });
  });
}

/** Makes a recipe's type and all that it needs. It works through a queue, so chains may be long. */
export function resolveType(root: Recipe): Type {
  const pending = new Map<Recipe, Type>();
  const nodeOf = (start: Recipe): Type => {
    const recipe = settle(start);
    if (!recipe.type && !pending.has(recipe)) pending.set(recipe, {} as Type);
    return recipe.type ?? (pending.get(recipe) as Type);
  };
  const type = nodeOf(root);
  for (const [recipe, node] of pending) {
    if (pending.size > MOST_PENDING) fail("INVALID_DEFINITION", "s.lazy makes new codecs without end");
    const built = build(recipe, (codec) => nodeOf(recipeOf(codec)));
    noted(Object.assign(node, built), notesOf(built));
  }
  // Only now, so that a failure leaves no half-made type behind.
  for (const [recipe, node] of pending) recipe.type = node;
  root.type = type;
  return type;
}
