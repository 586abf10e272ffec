import { expected } from "../src/error.js";
import { dialectNamed } from "../src/kinds.js";

/** The ten integer kinds. */
export type IntegerKind = "I8" | "I16" | "I32" | "I64" | "I128" | "U8" | "U16" | "U32" | "U64" | "U128";

/** Bounds on an integer, both inclusive. */
export interface RangeRule {
  /** Tells the rules apart. */
  readonly kind: "Range";
  /** The least value allowed. */
  readonly min?: bigint | undefined;
  /** The greatest value allowed. */
  readonly max?: bigint | undefined;
}

/** Bounds on the bytes of a string, or the size of an array or map, both inclusive. */
export interface LengthRule {
  /** Tells the rules apart. */
  readonly kind: "Length";
  /** The least length allowed. */
  readonly min?: number | undefined;
  /** The greatest length allowed. */
  readonly max?: number | undefined;
}

/** What a Reference or an Own must point to. Only a node id's first byte can be checked off the ledger. */
export type NodeRule =
  | {
      readonly kind:
        | "IsGlobal"
        | "IsGlobalPackage"
        | "IsGlobalComponent"
        | "IsGlobalResourceManager"
        | "IsInternal"
        | "IsBucket"
        | "IsProof"
        | "IsVault"
        | "IsKeyValueStore"
        | "IsGlobalAddressReservation";
    }
  | {
      readonly kind: "IsGlobalTyped" | "IsInternalTyped" | "IsTypedObject";
      /** The node id of the blueprint's package, where that is not the schema's own. */
      readonly package?: Uint8Array | undefined;
      readonly blueprint: string;
    };

/** A constraint on a type's values, beyond their kind. */
export type Rule = RangeRule | LengthRule | NodeRule;

/** What every type may have. */
export interface TypeBase {
  /** Shown as `type_name` in JSON. */
  readonly name?: string | undefined;
  /** A constraint on the type's values. */
  readonly rule?: Rule | undefined;
  /** The id of a type that all schemas share. */
  readonly wellKnownId?: number | undefined;
}

/** The fields of a tuple, a struct or an enum's variant. */
export interface Fields {
  /** Each field's type, in the order of the bytes. */
  readonly fields: readonly Type[];
  /** Each field's name, where they have names. */
  readonly fieldNames?: readonly string[] | undefined;
}

/** One case of an enum. */
export interface Variant extends Fields {
  /** The byte that selects this case. */
  readonly id: number;
  /** Shown as `variant_name` in JSON. */
  readonly name: string;
}

/** A type with no child types. `Any` takes every value. */
export interface LeafType extends TypeBase {
  /** Tells the types apart. */
  readonly kind:
    | "Any"
    | "Bool"
    | IntegerKind
    | "String"
    | "Reference"
    | "Own"
    | "Decimal"
    | "PreciseDecimal"
    | "NonFungibleLocalId";
}

/** A list, a set or a byte array. */
export interface ArrayType extends TypeBase {
  /** Tells the types apart. */
  readonly kind: "Array";
  /** The type of every element. */
  readonly element: Type;
}

/** A tuple, or with `fieldNames` a struct. */
export interface TupleType extends TypeBase, Fields {
  /** Tells the types apart. */
  readonly kind: "Tuple";
}

/** An enum. */
export interface EnumType extends TypeBase {
  /** Tells the types apart. */
  readonly kind: "Enum";
  /** By id, in the order of declaration. */
  readonly variants: ReadonlyMap<number, Variant>;
}

/** A map. */
export interface MapType extends TypeBase {
  /** Tells the types apart. */
  readonly kind: "Map";
  /** The type of every key. */
  readonly key: Type;
  /** The type of every value. */
  readonly value: Type;
}

/**
 * A resolved type: a graph of plain objects, which may have cycles. Get one from `loadSchema`,
 * `loadPackage`, `wellKnownType` or a codec. Never change one, as what is derived from it is cached.
 */
export type Type = LeafType | ArrayType | TupleType | EnumType | MapType;

export const anyType: Type = { kind: "Any", wellKnownId: 0x40 };

export function childTypes(type: Type): readonly Type[] {
  switch (type.kind) {
    case "Array":
      return [type.element];
    case "Map":
      return [type.key, type.value];
    case "Tuple":
      return type.fields;
    case "Enum":
      return [...type.variants.values()].flatMap((variant) => variant.fields);
    default:
      return [];
  }
}

/** A copy with other children, which are asked for in the order of `childTypes`. */
export function withChildren(type: Type, copyOf: (child: Type) => Type): Type {
  const redirect = <Owner extends Fields>(owner: Owner) => ({ ...owner, fields: owner.fields.map(copyOf) });
  switch (type.kind) {
    case "Array":
      return { ...type, element: copyOf(type.element) };
    case "Map":
      return { ...type, key: copyOf(type.key), value: copyOf(type.value) };
    case "Tuple":
      return redirect(type);
    case "Enum":
      return { ...type, variants: new Map(Array.from(type.variants, ([id, variant]) => [id, redirect(variant)])) };
    default:
      return type;
  }
}

/** Every type reachable from the roots, each once, breadth first. It does not recurse, so chains may be long. */
export function reachableTypes(roots: Iterable<Type>): Type[] {
  const found = new Set(roots);
  for (const type of found) for (const child of childTypes(asType(type))) found.add(child);
  return [...found];
}

/**
 * Catches the likely mistakes of untyped callers: a name, a schema, a codec, a decoded value, or a type that went
 * through JSON. It looks at one level; whatever walks a type calls it on each that it meets.
 */
export function asType(type: Type): Type {
  const kind = type?.kind;
  const isWhole =
    kind === "Tuple"
      ? Array.isArray(type.fields)
      : kind === "Enum"
        ? type.variants?.get
        : kind === "Array"
          ? type.element
          : kind === "Map"
            ? type.key && type.value
            : (kind === "Any" || dialectNamed("scrypto").byName.has(kind)) && !("value" in type);
  return isWhole
    ? type
    : expected("INVALID_OPTION", 'a type, such as schema.type("Name"), schema.root or codec.type', type);
}
