// Random types, and random values that fit them. Nothing here uses the library's own formatting.

import fc from "fast-check";
import { wellKnownTypes } from "../../schema/well-known.js";
import { Random } from "./random.js";

export { Random };

const integers = ["I8", "I16", "I32", "I64", "I128", "U8", "U16", "U32", "U64", "U128"];
const leaves = [...integers, "Bool", "String", "Reference", "Own", "Decimal", "PreciseDecimal", "NonFungibleLocalId"];
const names = "a b kind value fields hex constructor toString then class Option Some None Pool item_1 X9 length".split(
  " ",
);
const texts = [
  "",
  "a",
  "1",
  "20",
  "__proto__",
  '"\\/',
  "\u0000\n\u001f\u007f",
  "\ufeffé",
  "日本語",
  "😀",
  "\u2028",
  "<b>",
  "x".repeat(130),
];

const globals = [0xc0, 0xc1, 0xd1, 0x51, 0xc2, 0xd2, 0x52, 0xc3, 0xc4, 0xc5, 0xc6, 0x68, 0x82, 0x83, 0x86];
const internals = [0x58, 0x98, 0xf8, 0xb0];
const entities = [0x0d, 0x5d, 0x9a, ...globals, ...internals];
const referenceRules = {
  IsGlobal: [0x0d, 0x5d, 0x9a, ...globals],
  IsGlobalPackage: [0x0d],
  IsGlobalComponent: globals,
  IsGlobalResourceManager: [0x5d, 0x9a],
  IsGlobalTyped: globals,
  IsInternal: internals,
  IsInternalTyped: internals,
};
const ownRules = {
  IsBucket: internals,
  IsProof: internals,
  IsVault: [0x58, 0x98],
  IsKeyValueStore: [0xb0],
  IsGlobalAddressReservation: entities,
  IsTypedObject: entities,
};

function rangeOf(kind) {
  const span = 1n << BigInt(kind.slice(1));
  return kind[0] === "I" ? [-span / 2n, span / 2n - 1n] : [0n, span - 1n];
}

function randomRule(random, kind) {
  const maybe = (bound) => (random.chance(0.7) ? bound : undefined);
  if (integers.includes(kind)) {
    const min = random.bigint(...rangeOf(kind));
    return { kind: "Range", min: maybe(min), max: maybe(random.bigint(min, rangeOf(kind)[1])) };
  }
  if (kind === "String" || kind === "Array" || kind === "Map") {
    return { kind: "Length", min: maybe(random.below(2)), max: maybe(random.between(1, 5)) };
  }
  if (kind !== "Reference" && kind !== "Own") return undefined;
  const rule = random.pick(Object.keys(kind === "Own" ? ownRules : referenceRules));
  if (!rule.includes("Typed")) return { kind: rule };
  return { kind: rule, package: maybe(Uint8Array.of(0x0d, ...random.bytes(29))), blueprint: random.pick(names) };
}

/** A valid type, with rules, awkward names and recursion. An enum's first variant never leads back to it. */
export function randomType(random, { withAny = true } = {}, depth = 0, ancestors = []) {
  const child = (reachable = ancestors) => randomType(random, { withAny }, depth + 1, reachable);
  const fieldsOf = (reachable) => {
    const count = random.below(5);
    return {
      fields: random.list(count, () => child(reachable)),
      fieldNames: random.chance(0.6) ? random.sample(names, count) : undefined,
    };
  };
  if (ancestors.length > 0 && random.chance(0.15)) return random.pick(ancestors);
  if (random.chance(0.15))
    return random.pick([...wellKnownTypes().values()].filter((type) => withAny || type.kind !== "Any"));

  const isLeaf = depth > 3 || random.chance(0.1 + depth * 0.2);
  const kind = random.pick(
    isLeaf ? [...leaves, ...(withAny ? ["Any"] : [])] : ["Array", "Map", "Tuple", "Tuple", "Enum"],
  );
  const name = kind === "Enum" || random.chance(0.4) ? random.pick(names) : undefined;
  const type = { kind, name, rule: random.chance(0.3) ? randomRule(random, kind) : undefined };
  if (kind === "Array") return Object.assign(type, { element: random.chance(0.2) ? { kind: "U8" } : child() });
  if (kind === "Map")
    return Object.assign(type, { key: random.chance(0.4) ? { kind: "String" } : child(), value: child() });
  if (kind === "Tuple") return Object.assign(type, fieldsOf(ancestors));
  if (kind !== "Enum") return type;
  const ids = random.sample([0, 1, 2, 3, 7, 128, 255], random.between(1, 4));
  const variantNames = random.sample(names, ids.length);
  const variants = ids.map((id, i) => [
    id,
    { id, name: variantNames[i], ...fieldsOf(i === 0 ? [] : [...ancestors, type]) },
  ]);
  return Object.assign(type, { variants: new Map(variants) });
}

function decimalText(random, bits, scale) {
  const units = random.bigint(-(1n << (bits - 1n)), (1n << (bits - 1n)) - 1n);
  const digits = (units < 0n ? -units : units).toString().padStart(scale + 1, "0");
  return `${units < 0n ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`
    .replace(/0+$/, "")
    .replace(/\.$/, "");
}

function localIdText(random) {
  const hex = (count) => Buffer.from(random.bytes(count)).toString("hex");
  return random.pick([
    () => `<${random.pick(["a", "Member_1", "_".repeat(64)])}>`,
    () => `#${random.bigint(...rangeOf("U64"))}#`,
    () => `[${hex(random.pick([1, 3, 64]))}]`,
    () => `{${random.list(4, () => hex(8)).join("-")}}`,
  ])();
}

/** The kind that values of a type will have. In a Manifest, several may stand for it. */
function kindFor(random, { kind, rule, element }, dialect, depth) {
  if (kind === "Any") {
    const containers = depth < 6 ? ["Array", "Array", "Map", "Tuple", "Tuple", "Enum", "Enum"] : [];
    const custom = {
      scrypto: leaves.slice(12),
      basic: [],
      manifest: [...leaves.slice(14), "Address", "Bucket", "Proof", "AddressReservation", "Expression", "Blob"],
    };
    return random.pick([...leaves.slice(0, 12), ...custom[dialect], ...containers, ...containers]);
  }
  if (dialect !== "manifest") return kind;
  if (kind === "Array" && element.kind === "U8" && random.chance(0.2)) return "Blob";
  if (kind === "Array" && element.kind === "Own" && random.chance(0.3)) return "Expression";
  if (kind !== "Own") return kind === "Reference" ? "Address" : kind;
  const only = { IsBucket: "Bucket", IsProof: "Proof", IsGlobalAddressReservation: "AddressReservation" }[rule?.kind];
  return only ?? random.pick(["Bucket", "Proof"]);
}

const any = { kind: "Any" };

/** A value that fits the type. In a Manifest it may not, as nothing stands for a Vault there. */
export function randomValue(
  random,
  type,
  dialect = "scrypto",
  depth = 1,
  kind = kindFor(random, type, dialect, depth),
) {
  const { min, max } = type.rule ?? {};
  const child = (childType = any, childKind = undefined) =>
    randomValue(random, childType, dialect, depth + 1, childKind);
  const fieldsOf = (declared) =>
    (declared?.fields ?? random.list(random.below(4), () => any)).map((field) => child(field));
  const count = () => Math.max(min ?? 0, Math.min(max ?? Infinity, depth > 6 ? 0 : random.below(4)));
  const nodeId = (firstBytes) => Uint8Array.of(random.pick(firstBytes), ...random.bytes(29));
  const leaf = (value) => ({ kind, value });

  if (integers.includes(kind)) {
    const value = random.bigint(min ?? rangeOf(kind)[0], max ?? rangeOf(kind)[1]);
    return leaf(Number(kind.slice(1)) > 32 ? value : Number(value));
  }
  switch (kind) {
    case "Bool":
      return leaf(random.chance(0.5));
    case "String":
      return leaf(
        type.rule ? "abcde".slice(0, count()) : random.list(random.between(1, 2), () => random.pick(texts)).join(""),
      );
    case "Decimal":
      return leaf(decimalText(random, 192n, 18));
    case "PreciseDecimal":
      return leaf(decimalText(random, 256n, 36));
    case "NonFungibleLocalId":
      return leaf(localIdText(random));
    case "Reference":
    case "Own":
      return leaf(nodeId({ ...referenceRules, ...ownRules }[type.rule?.kind] ?? [...entities, 0x00, 0xff]));
    case "Address":
      return leaf(random.chance(0.2) ? random.below(2 ** 32) : nodeId(referenceRules[type.rule?.kind] ?? entities));
    case "Expression":
      return leaf(
        type.element?.rule?.kind === "IsProof" || (!type.element?.rule && random.chance(0.5))
          ? "ENTIRE_AUTH_ZONE"
          : "ENTIRE_WORKTOP",
      );
    case "Blob":
      return leaf(random.bytes(32));
    case "Tuple":
      return { kind, fields: fieldsOf(type.kind === "Tuple" ? type : undefined) };
    case "Enum": {
      const variants = [...(type.variants?.values() ?? [])];
      const variant = depth > 6 ? variants[0] : random.pick(variants);
      return { kind, variantId: variant?.id ?? random.below(256), fields: fieldsOf(variant) };
    }
    case "Array": {
      const elementKind = kindFor(random, type.element ?? any, dialect, depth + 1);
      const elements = random.list(count(), () => child(type.element, elementKind));
      if (elementKind !== "U8") return { kind, elementKind, elements };
      return { kind: "Bytes", value: Uint8Array.from(elements, (element) => element.value) };
    }
    case "Map": {
      const [keyKind, valueKind] = [type.key, type.value].map((member) =>
        kindFor(random, member ?? any, dialect, depth + 1),
      );
      const entries = random.list(count(), () => ({
        key: child(type.key, keyKind),
        value: child(type.value, valueKind),
      }));
      return { kind, keyKind, valueKind, entries };
    }
    default:
      return leaf(random.below(2 ** 32));
  }
}

const randoms = fc.noShrink(fc.noBias(fc.integer())).map((seed) => new Random(seed));

export const types = randoms.map((random) => randomType(random));

/** Pairs of `{ type, payload }`. A map's keys may repeat. */
export function payloadsOf({ dialect = "scrypto", withAny = true } = {}) {
  return randoms.map((random) => {
    const type = randomType(random, { withAny });
    return { type, payload: { dialect, value: randomValue(random, type, dialect) } };
  });
}

export const typedPayloads = payloadsOf();

export function untypedPayloads(dialect) {
  return randoms.map((random) => ({ dialect, value: randomValue(random, any, dialect) }));
}
