import type { Dialect, KindName } from "../../src/kinds.js";

/** The four ways to write a value as JSON. */
export type Mode = "programmatic" | "model" | "natural" | "plain";

/** The kinds of a dialect. Basic's are typed as Scrypto's, of which they are a part. */
export type KindOf<D extends Dialect> = D extends "manifest"
  ? Exclude<KindName, "Reference" | "Own">
  : Exclude<KindName, "Address" | "Bucket" | "Proof" | "Expression" | "Blob" | "AddressReservation">;

/** The keys that say what a value is. The names are there only when a schema gives them. */
export interface JsonHead<K> {
  /** Tells the values apart. */
  kind: K;
  /** The name of the value's type. */
  type_name?: string;
  /** The name of the field that holds the value. */
  field_name?: string;
}

/** One `{ kind, value }` for each of the kinds `K`. */
export type JsonLeaf<K, V> = K extends unknown ? JsonHead<K> & { value: V } : never;

/** Programmatic JSON: every value states its kind, and every integer is a string. */
export type ProgrammaticJson<D extends Dialect = "scrypto"> =
  | JsonLeaf<"Bool", boolean>
  | JsonLeaf<Exclude<KindOf<D>, "Bool" | "Tuple" | "Enum" | "Array" | "Map">, string>
  | (JsonHead<"Tuple"> & { fields: ProgrammaticJson<D>[] })
  | (JsonHead<"Enum"> & { variant_id: string; variant_name?: string; fields: ProgrammaticJson<D>[] })
  | (JsonHead<"Array"> & { element_kind: KindOf<D>; element_name?: string; elements: ProgrammaticJson<D>[] })
  | (JsonHead<"Bytes"> & { element_kind: "U8"; element_name?: string; hex: string })
  | (JsonHead<"Map"> & {
      key_kind: KindOf<D>;
      key_type_name?: string;
      value_kind: KindOf<D>;
      value_type_name?: string;
      entries: { key: ProgrammaticJson<D>; value: ProgrammaticJson<D> }[];
    });

/** The integer kinds that Model and Natural write as numbers. */
export type SmallIntegerKind = "I8" | "I16" | "I32" | "U8" | "U16" | "U32";

/** Model JSON: like Programmatic, with small integers as numbers and no heads inside arrays and maps. */
export type ModelJson<D extends Dialect = "scrypto"> =
  | JsonLeaf<"Bool", boolean>
  | JsonLeaf<SmallIntegerKind, number>
  | JsonLeaf<Exclude<KindOf<D>, SmallIntegerKind | "Bool" | "Tuple" | "Enum" | "Array" | "Map">, string>
  | (JsonHead<"Tuple"> & { fields: ModelJson<D>[] })
  | (JsonHead<"Enum"> & { variant_id: number; variant_name?: string; fields: ModelJson<D>[] })
  | (JsonHead<"Array"> & { element_kind: KindOf<D>; element_name?: string; elements: ModelMember<D>[] })
  | (JsonHead<"Bytes"> & { element_kind: "U8"; element_name?: string; hex: string })
  | (JsonHead<"Map"> & {
      key_kind: KindOf<D>;
      key_type_name?: string;
      value_kind: KindOf<D>;
      value_type_name?: string;
      entries: { key: ModelMember<D>; value: ModelMember<D> }[];
    });

/** An element, key or value in Model JSON. */
export type ModelMember<D extends Dialect = "scrypto"> =
  | boolean
  | number
  | string
  | ModelJson<D>[]
  | ModelMember<D>[]
  | { key: ModelMember<D>; value: ModelMember<D> }[]
  | { variant_id: number; variant_name?: string; fields: ModelJson<D>[] }
  | { element_kind: "U8"; element_name?: string; hex: string };

/** Natural JSON, whose shape is the type's. `Wide` is `bigint` under `wideIntegers: "number"`. */
export type NaturalJson<Wide = never> =
  boolean | number | string | Wide | NaturalJson<Wide>[] | { [key: string]: NaturalJson<Wide> };

/** Plain JSON, whose shape is the type's. `InferJson` gives that shape for a codec. */
export type PlainJson = null | boolean | number | string | PlainJson[] | { [key: string]: PlainJson };

/** What `toJson` gives for a mode, a dialect and a choice of `wideIntegers`. */
export type JsonOf<M extends Mode, D extends Dialect = "scrypto", W = "string"> = M extends "programmatic"
  ? ProgrammaticJson<D>
  : M extends "model"
    ? ModelJson<D>
    : M extends "plain"
      ? PlainJson
      : NaturalJson<W extends "number" ? bigint : never>;
