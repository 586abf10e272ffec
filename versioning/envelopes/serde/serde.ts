// The data that Rust's serde hands to a format, which is all that the JSON and MessagePack envelopes store.
// It passes to and from SBOR bytes piece by piece, so it is never held whole, and the typed reader and writer
// remain the only code that knows typed values and counts them.

import type { Versioning } from "../../../codecs/core/definition.js";
import { definitionFor } from "../../../codecs/kinds/from.js";
import type { ReadOptions, WriteOptions } from "../../../codecs/options.js";
import type { TupleType, Type } from "../../../schema/type.js";

export type SerdeOptions = ReadOptions & WriteOptions;

/** serde_json and rmp-serde differ over structs, map keys and 128-bit integers. */
export type Format = "json" | "msgpack";

export type SerdeScalar = null | boolean | number | bigint | string | Uint8Array;

/** A list or a map that is being read. A map's children are its keys and values in turn. */
export abstract class Group {
  abstract readonly isMap: boolean;
  /** How many items or entries it has. */
  abstract readonly length: number;
  /** A `Group`, or else what should be a scalar. */
  abstract next(): unknown;
  abstract skip(): void;
  /** The first child of a group that is not yet being read. It stays unread. */
  abstract peek(): unknown;
}

/** Writes the child at an index, and gives it too if it is a scalar. */
export type WriteChild = (index: number) => SerdeScalar | undefined;

export interface Sink {
  readonly format: Format;
  scalar(data: SerdeScalar): void;
  group(isMap: boolean, length: number, writeChild: WriteChild): void;
}

/** The two sorts of enum that serde does not store by the name of the variant alone. */
export type EnumRole = "option" | Versioning | undefined;

export function roleOf(type: Type): EnumRole {
  const { versioning, isOption } = definitionFor(type);
  return versioning ?? (isOption?.(type) ? "option" : undefined);
}

/** A named tuple of one field, which serde writes as that field alone. */
export function isNewtype({ name, fields, fieldNames }: TupleType): boolean {
  return name !== undefined && fields.length === 1 && !fieldNames;
}
