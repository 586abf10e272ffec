// Types built without the codecs: hostile shapes, and random edits of a type.

import { childTypes, reachableTypes } from "../../../schema/type.js";

export const tuple = (...fields) => ({ kind: "Tuple", fields });

export function chain(length, end, link = (next) => tuple(next)) {
  let type = end;
  for (let i = length - 1; i >= 0; i--) type = link(type, i);
  return type;
}

/** 2^depth paths lead to the end. */
export const diamonds = (depth, end) => chain(depth, end, (next) => tuple(next, next));

/** Arrays that contain each other in a ring. `extras(i)` may give each a name or a rule. */
export function ring(length, extras = () => ({})) {
  const types = Array.from({ length }, (_, i) => ({ kind: "Array", ...extras(i) }));
  for (const [i, type] of types.entries()) type.element = types[(i + 1) % length];
  return types[0];
}

function rewire(type, replace) {
  const copy = { ...type, wellKnownId: undefined };
  for (const key of ["element", "key", "value"]) if (type[key]) copy[key] = replace(type[key]);
  if (type.fields) copy.fields = type.fields.map(replace);
  if (type.variants) {
    const variants = [...type.variants].map(([id, variant]) => [
      id,
      { ...variant, fields: variant.fields.map(replace) },
    ]);
    copy.variants = new Map(variants);
  }
  return copy;
}

/** The same infinite tree from `layers` copies of each type, each reference leading to any of them. */
export function reshare(random, root, layers = 3) {
  const copies = new Map(reachableTypes([root]).map((type) => [type, random.list(layers, () => ({}))]));
  const anyCopy = (type) => random.pick(copies.get(type));
  for (const [type, own] of copies) for (const copy of own) Object.assign(copy, rewire(type, anyCopy));
  return anyCopy(root);
}

const shift = (random, bound) => {
  if (bound === undefined || random.chance(0.3)) return undefined;
  const by = random.between(-1, 1);
  return typeof bound === "bigint" ? bound + BigInt(by) : Math.max(0, bound + by);
};

const edits = [
  (type) => Object.assign(type, { name: "Other" }),
  (type) => Object.assign(type, { rule: undefined }),
  (type) => become(type, { kind: "Any" }),
  (type) => become(type, { kind: "U16" }),
  (type) => type.fieldNames?.length && Object.assign(type, { fieldNames: type.fieldNames.toReversed() }),
  (type) => type.fields?.reverse(),
  (type) => type.fields && Object.assign(type, { fields: [...type.fields, { kind: "U8" }], fieldNames: undefined }),
  (type) => type.variants?.set(9, { id: 9, name: "Added", fields: [{ kind: "U8" }] }),
  (type, random) => type.variants?.delete(random.pick([...type.variants.keys()])),
  (type) => type.variants?.size && Object.assign([...type.variants.values()][0], { name: "Renamed" }),
  (type, random) => {
    if (type.kind === "Reference") type.rule = { kind: random.pick(["IsGlobal", "IsInternal", "IsGlobalPackage"]) };
    if (type.kind === "Own") type.rule = { kind: random.pick(["IsVault", "IsBucket"]) };
  },
  (type, random) => {
    if (type.rule?.kind !== "Range" && type.rule?.kind !== "Length") return;
    type.rule = { ...type.rule, min: shift(random, type.rule.min), max: shift(random, type.rule.max) };
  },
];

function become(type, other) {
  for (const key of Object.keys(type)) delete type[key];
  Object.assign(type, other);
}

/** A copy of a type with a few edits, some harmless and some not. */
export function mutate(random, root) {
  const copy = reshare(random, root, 1);
  const types = reachableTypes([copy]);
  const containers = types.filter((type) => childTypes(type).length > 0 || type.rule);
  for (let i = random.between(1, 3); i > 0; i--) {
    random.pick(edits)(random.pick(containers.length && random.chance(0.7) ? containers : types), random);
  }
  return copy;
}
