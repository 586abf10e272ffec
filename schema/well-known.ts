import { fromHex } from "../src/bytes/hex.js";
import { dialectNamed } from "../src/kinds.js";
import { notFound } from "./nearest.js";
import { anyType, type LeafType, type NodeRule, type Type, type Variant } from "./type.js";

/** The node id of the native resource package, which is the same on every network. */
const RESOURCE_PACKAGE = "0d906318c6318c61e603c64c6318c6318cf7be913d63aafbc6318c6318c6";

let table: Map<number, Type> | undefined;

function buildTable(): Map<number, Type> {
  const types = new Map<number, Type>([[0x40, anyType]]);
  // A node exists from its first mention, so that definitions can refer forwards and to themselves.
  const at = (id: number): Type => {
    if (!types.has(id)) types.set(id, { wellKnownId: id } as Type);
    return types.get(id) as Type;
  };
  const define = (id: number, type: Type) => Object.assign(at(id), type);
  const node = (id: number, kind: "Reference" | "Own", name: string, rule: string) =>
    define(id, { kind, name, rule: { kind: rule } as NodeRule });
  const array = (id: number, element: number) => define(id, { kind: "Array", element: at(element) });
  const struct = (id: number, name: string, fields: Record<string, number>) =>
    define(id, { kind: "Tuple", name, fields: Object.values(fields).map(at), fieldNames: Object.keys(fields) });
  const choice = (id: number, name: string, cases: Record<string, number[]>, firstId = 0) => {
    const variants = Object.entries(cases).map(([name, fields], i) => ({
      id: firstId + i,
      name,
      fields: fields.map(at),
    }));
    define(id, { kind: "Enum", name, variants: new Map(variants.map((variant) => [variant.id, variant])) });
  };

  for (let id = 0x01; id <= 0x0c; id++) define(id, { kind: dialectNamed("basic").byByte[id]?.name } as LeafType);
  array(0x41, 0x07);
  define(0x42, { kind: "Tuple", fields: [] });

  define(0x80, { kind: "Reference" });
  node(0x81, "Reference", "GlobalAddress", "IsGlobal");
  node(0x82, "Reference", "InternalAddress", "IsInternal");
  node(0x83, "Reference", "PackageAddress", "IsGlobalPackage");
  node(0x84, "Reference", "ComponentAddress", "IsGlobalComponent");
  node(0x85, "Reference", "ResourceAddress", "IsGlobalResourceManager");

  define(0xa0, { kind: "Own" });
  ["Bucket", "Proof", "Vault"].forEach((holder, i) => {
    node(0xa1 + 3 * i, "Own", holder, `Is${holder}`);
    [`Fungible${holder}`, `NonFungible${holder}`].forEach((name, j) => {
      const rule = { kind: "IsTypedObject", package: fromHex(RESOURCE_PACKAGE), blueprint: name } as const;
      define(0xa2 + 3 * i + j, { kind: "Own", name, rule });
    });
  });
  node(0xaa, "Own", "KeyValueStore", "IsKeyValueStore");
  node(0xab, "Own", "GlobalAddressReservation", "IsGlobalAddressReservation");

  define(0xc0, { kind: "Decimal" });
  define(0xc1, { kind: "PreciseDecimal" });
  define(0xc2, { kind: "NonFungibleLocalId" });
  struct(0xc3, "NonFungibleGlobalId", { resource_address: 0x85, local_id: 0xc2 });
  define(0xc4, { kind: "I64", name: "Instant" });
  struct(0xc5, "UtcDateTime", { year: 0x09, month: 0x07, day_of_month: 0x07, hour: 0x07, minute: 0x07, second: 0x07 });
  define(0xc6, { kind: "String", name: "Url" });
  define(0xc7, { kind: "String", name: "Origin" });

  for (const [id, name, lengths] of [
    [0xd0, "PublicKey", [33, 32]],
    [0xd8, "PublicKeyHash", [29, 29]],
  ] as const) {
    choice(id, name, { Secp256k1: [id + 1], Ed25519: [id + 2] });
    ["Secp256k1", "Ed25519"].forEach((curve, i) => {
      const rule = { kind: "Length", min: lengths[i], max: lengths[i] } as const;
      define(id + 1 + i, { kind: "Array", name: curve + name, element: at(0x07), rule });
    });
  }

  choice(0xe0, "AccessRule", { AllowAll: [], DenyAll: [], Protected: [0xe1] });
  choice(0xe1, "AccessRuleNode", { ProofRule: [0xe3], AnyOf: [0xe2], AllOf: [0xe2] });
  array(0xe2, 0xe1);
  choice(0xe3, "ProofRule", {
    Require: [0xe4],
    AmountOf: [0xc0, 0x85],
    CountOf: [0x07, 0xe5],
    AllOf: [0xe5],
    AnyOf: [0xe5],
  });
  choice(0xe4, "ResourceOrNonFungible", { NonFungible: [0xc3], Resource: [0x85] });
  array(0xe5, 0xe4);
  choice(0xe6, "OwnerRole", { None: [], Fixed: [0xe0], Updatable: [0xe0] });
  define(0xe7, { kind: "String", name: "RoleKey" });

  choice(0xf0, "ModuleId", { Main: [], Metadata: [], Royalty: [], RoleAssignment: [] });
  choice(0xf1, "AttachedModuleId", { Metadata: [], Royalty: [], RoleAssignment: [] }, 1);
  choice(0xf2, "RoyaltyAmount", { Free: [], Xrd: [0xc0], Usd: [0xc0] });
  return types;
}

export function wellKnownTypes(): ReadonlyMap<number, Type> {
  table ??= buildTable();
  return table;
}

function buildMetadataValue(): Type {
  const ids = [0x0c, 0x01, 0x07, 0x09, 0x0a, 0x04, 0x05, 0xc0, 0x81, 0xd0, 0xc3, 0xc2, 0xc4, 0xc6, 0xc7, 0xd8];
  const at = (id: number) => wellKnownTypes().get(id) as Type;
  const types = ids.map(at);
  const variants = new Map<number, Variant>();
  types.forEach((type, id) => {
    variants.set(id, { id, name: type.name ?? type.kind, fields: [type] });
  });
  types.forEach((element, i) => {
    const list: Type = element.kind === "U8" ? at(0x41) : { kind: "Array", element };
    variants.set(i + 128, { id: i + 128, name: `${element.name ?? element.kind}Array`, fields: [list] });
  });
  return { kind: "Enum", name: "MetadataValue", variants };
}

let names: Map<string, Type> | undefined;

/** A type without a name of its own goes by its kind. */
export function wellKnownNames(): ReadonlyMap<string, Type> {
  if (names) return names;
  names = new Map([["MetadataValue", buildMetadataValue()]]);
  for (const type of wellKnownTypes().values()) {
    if (type.name || (type.kind !== "Array" && type.kind !== "Tuple")) names.set(type.name ?? type.kind, type);
  }
  return names;
}

/** The name of each type's ready-made codec. But for three, it is the type's own with the first letter lowered. */
export function builderNames(): Map<Type, string> {
  const at = (id: number) => wellKnownTypes().get(id) as Type;
  const lowered = Array.from(
    wellKnownNames(),
    ([name, type]) => [type, name[0].toLowerCase() + name.slice(1)] as const,
  );
  return new Map([...lowered, [at(0x41), "bytes"], [at(0x42), "unit"], [at(0xc2), "localId"]]);
}

/**
 * A type that all schemas share, by its id or its name. `"MetadataValue"`, the type of an entity's
 * metadata, is here too, although the ledger gives it no id.
 *
 * @example
 * ```ts
 * toJson(rawHex, { type: wellKnownType("MetadataValue"), network: "mainnet" });
 * ```
 */
export function wellKnownType(idOrName: number | string): Type {
  if (typeof idOrName === "number") return wellKnownTypes().get(idOrName) ?? notFound("well-known type", idOrName, []);
  return wellKnownNames().get(idOrName) ?? notFound("well-known type", idOrName, wellKnownNames().keys());
}
