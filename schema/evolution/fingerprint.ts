import { blake2b } from "../../src/bytes/blake2b.js";
import { toHex } from "../../src/bytes/hex.js";
import { utf8Of } from "../../src/bytes/text.js";
import { expected, fail } from "../../src/error.js";
import { optionsOf } from "../../src/limits.js";
import { notFound } from "../nearest.js";
import { type Fields, reachableTypes, type Type } from "../type.js";
import { spellType } from "./compare/spell-type.js";
import { mergeEqual, type Outline } from "./graph/merge-equal.js";
import { outlineOf } from "./graph/outline.js";
import { closure, typeGraph } from "./graph/type-graph.js";

/** Options of `fingerprint` and `assertFrozen`. */
export interface FingerprintOptions {
  /** Leave out the order of named fields, for data that is kept as JSON by name. Default: false. */
  ignoreFieldOrder?: boolean | undefined;
  /**
   * Parts that may change without moving the fingerprint: a type, the name of a type (`"Config"`), all that a
   * variant holds (`"Status.Moved"`), or a field (`"Pool.config"`, `"Pair.0"`, `"Status.Moved.to"`). Each must occur in the type.
   */
  assumeFrozen?: readonly (Type | string)[] | undefined;
}

/** Stands in for every part that is assumed frozen. */
const frozen: Type = { kind: "Any" };

/** The name by which `assumeFrozen` knows each field. */
function fieldMarks(owner: Type, { fields, fieldNames }: Fields, variant?: string): string[] {
  return fields.map((_, i) => `${owner.name ?? "$"}${variant ? `.${variant}` : ""}.${fieldNames?.[i] ?? i}`);
}

function marksIn(type: Type): string[] {
  if (type.name === undefined) return [];
  const variants = type.kind === "Enum" ? [...type.variants.values()] : [];
  const fields = type.kind === "Tuple" ? fieldMarks(type, type) : [];
  return [type.name, ...fields, ...variants.flatMap((variant) => fieldMarks(type, variant, variant.name))];
}

function variantMarksIn(type: Type): string[] {
  return type.kind === "Enum" ? [...type.variants.values()].map(({ name }) => `${type.name}.${name}`) : [];
}

/** Gives the test of whether a type is assumed frozen. A mark that matches nothing is a mistake, and is refused. */
function frozenTypes(types: readonly Type[], marks: readonly (Type | string)[]): (type: Type) => boolean {
  const [root] = types;
  if (marks.length === 0) return () => false;
  const { canonical } = typeGraph([root, ...marks.filter((mark) => typeof mark !== "string")]);
  const names = [...types.flatMap(marksIn), ...types.flatMap(variantMarksIn)];
  const present = new Set<Type | string>([...types.map(canonical), ...names]);
  const marked = new Set<unknown>(marks.map((mark) => (typeof mark === "string" ? mark : canonical(mark))));
  for (const mark of marks) {
    if (present.has(typeof mark === "string" ? mark : canonical(mark))) continue;
    if (typeof mark === "string") notFound("type or field", mark, names);
    fail("UNKNOWN_TYPE", `${spellType(mark)} is assumed frozen, but does not occur in ${spellType(root)}`);
  }
  return (type) => marked.has(type.name) || marked.has(canonical(type));
}

function sortedByName({ fields, fieldNames }: Fields): Fields {
  if (!fieldNames) return { fields };
  const order = [...fieldNames.keys()].sort((a, b) => (fieldNames[a] < fieldNames[b] ? -1 : 1));
  return { fields: order.map((i) => fields[i]), fieldNames: order.map((i) => fieldNames[i]) };
}

/** One line for each distinct type, numbered in the order of first mention. */
function canonicalText(root: Type, outline: (type: Type) => Outline<Type>): string {
  const outlines = new Map<Type, Outline<Type>>();
  const cached = (type: Type) => {
    if (!outlines.has(type)) outlines.set(type, outline(type));
    return outlines.get(type) as Outline<Type>;
  };
  const types = closure([root], (type) => cached(type).children);
  const canonical = mergeEqual([...types], cached);
  const childrenOf = (type: Type) => cached(type).children.map(canonical);
  const distinct = [...closure([root], childrenOf)];
  const numbers = new Map(distinct.map((type, number) => [type, number]));
  const line = (type: Type) => [cached(type).label, ...childrenOf(type).map((child) => numbers.get(child))].join(" ");
  return distinct.map((type) => `${line(type)}\n`).join("");
}

/**
 * Checks the options against `scope` once, and gives the function that fingerprints any type within it. An envelope
 * may add a word to each type's label, through `formOf`, and a last line, `tag`.
 */
export function fingerprinter(
  scope: Type,
  options: FingerprintOptions | undefined,
  formOf?: (type: Type) => string | undefined,
): (type: Type, tag?: string) => string {
  const { ignoreFieldOrder = false, assumeFrozen = [] } = optionsOf(options);
  if (typeof ignoreFieldOrder !== "boolean")
    expected("INVALID_OPTION", "ignoreFieldOrder: a boolean", ignoreFieldOrder);
  if (!Array.isArray(assumeFrozen)) expected("INVALID_OPTION", "assumeFrozen: a list", assumeFrozen);
  const types = reachableTypes([scope]);
  const isFrozen = frozenTypes(types, assumeFrozen);
  const marks = new Set(assumeFrozen);
  // A mark that could name a struct's field or an enum's variant names the field.
  const otherMarks = new Set(marks.size ? types.flatMap(marksIn) : []);

  const outline = (type: Type): Outline<Type> => {
    if (type === frozen || isFrozen(type)) return { label: "Frozen", children: [] };
    const { label, children } = outlineOf(type, (declared, variant) => {
      const whole = `${type.name}.${variant}`;
      if (variant && marks.has(whole) && !otherMarks.has(whole)) return { fields: [frozen] };
      const fields = fieldMarks(type, declared, variant).map((mark, i) =>
        marks.has(mark) ? frozen : declared.fields[i],
      );
      const marked = { fields, fieldNames: declared.fieldNames };
      return ignoreFieldOrder ? sortedByName(marked) : marked;
    });
    const form = formOf?.(type);
    return { label: form ? `${label}/${form}` : label, children };
  };
  return (type, tag) => {
    const text = canonicalText(type, outline) + (tag ? `${tag}\n` : "");
    return `sbor1-${toHex(blake2b(utf8Of(text), 0, undefined, 16))}`;
  };
}

/**
 * A short string that moves when anything in a type's tree does: a kind, a field's name or position, a
 * variant's name or id, or a rule. The names of types do not count. It is the same in every release.
 *
 * @example
 * ```ts
 * expect(fingerprint(PoolState.type)).toBe("sbor1-…");
 * ```
 */
export function fingerprint(type: Type, options?: FingerprintOptions): string {
  return fingerprinter(type, options)(type);
}
