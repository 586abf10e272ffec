import type { Type } from "../../schema/type.js";
import { dialectNamed, kindNamed } from "../../src/kinds.js";
import { SMALL_WEIGHT } from "../../src/limits.js";
import { integerAt, writeInteger } from "../../src/scalars/integer.js";
import type { Definition } from "../core/definition.js";
import { blob } from "./placeholder.js";

/** A `number` up to 32 bits, and a `bigint` beyond. */
export function integerKind(type: Type): Definition {
  const kind = kindNamed(dialectNamed("basic"), type.kind);
  return {
    type,
    weight: kind.size > 4 ? 1 : SMALL_WEIGHT,
    compile: ({ type, check }) => ({
      read(reader, _kind, _depth, start) {
        const value = integerAt(reader.bytes, reader.take(kind.size), kind);
        check?.(type, kind, value, start);
        return value;
      },
      write(writer, value) {
        writeInteger(writer, value, kind);
        check?.(type, kind, value as number);
        return kind.byte;
      },
    }),
  };
}

/** A U8, for a list of which a Manifest may hold a Blob. */
export const byteKind = (type: Type): Definition => ({ ...integerKind(type), listPlaceholder: blob });
