// From a typed value, which its codec has checked, to what Rust's `Serialize` would give for it.

import { isPlaceholder } from "../../../codecs/bytes/choose-kind.js";
import { splitEnum } from "../../../codecs/bytes/write-typed.js";
import { styleOf } from "../../../codecs/define/style.js";
import type { EnumType, Fields, MapType, Type } from "../../../schema/type.js";
import { fromHex, isBytes, toHex } from "../../../src/bytes/hex.js";
import { encode } from "../../../src/encode.js";
import { fail, type PathStep, rooted, within } from "../../../src/error.js";
import type { Value } from "../../../src/value.js";
import { isNewtype, type Serde, type SerdeContext, valueCounter } from "./serde.js";

export function toSerde(type: Type, value: unknown, context: SerdeContext): Serde {
  try {
    return new Serializer(context).value(type, value);
  } catch (error) {
    throw rooted(error, type.name);
  }
}

class Serializer {
  private readonly context: SerdeContext;
  private readonly hold: (weight: number) => void;

  constructor(context: SerdeContext) {
    this.context = context;
    this.hold = valueCounter(context.limits);
  }

  private child(type: Type, value: unknown, ...steps: PathStep[]): Serde {
    try {
      return this.value(type, value);
    } catch (error) {
      throw within(error, ...steps);
    }
  }

  value(type: Type, value: unknown): Serde {
    const { format, dialect, limits } = this.context;
    this.hold(1);
    if (isPlaceholder(type, value)) fail("INVALID_ENVELOPE", `serde has no form for a Manifest's ${value.kind}`);
    switch (type.kind) {
      case "Any":
        return toHex(encode({ dialect, value: value as Value }, { limits }));
      case "I128":
      case "U128":
        if (format === "json") return value as bigint;
        return fromHex(
          BigInt.asUintN(128, value as bigint)
            .toString(16)
            .padStart(32, "0"),
        );
      case "Array":
        if (!isBytes(value))
          return Array.from(value as Iterable<unknown>, (item, i) => this.child(type.element, item, i));
        // Bytes count one by one, as they will when they are read.
        this.hold(value.length);
        return Array.from(value);
      case "Map":
        return this.map(type, value as Map<unknown, unknown>);
      case "Tuple": {
        const isUnit = type.fields.length === 0 && !type.fieldNames;
        if (isUnit && (format === "json" || type.name === undefined)) return null;
        return isNewtype(type) ? this.child(type.fields[0], (value as unknown[])[0], 0) : this.fields(type, value);
      }
      case "Enum":
        return this.variant(type, value);
      default:
        return value as Serde;
    }
  }

  private fields({ fields, fieldNames }: Fields, value: unknown): Serde {
    const list = fields.map((field, i) => {
      const key = fieldNames?.[i] ?? i;
      return this.child(field, (value as Record<PathStep, unknown>)[key], key);
    });
    return fieldNames && this.context.format === "json" ? new Map(list.map((item, i) => [fieldNames[i], item])) : list;
  }

  private variant(type: EnumType, value: unknown): Serde {
    const [variant, content, ...steps] = splitEnum(type, value);
    const { name, fields, fieldNames } = variant;
    const isOption = styleOf(type) === "option";
    if (fields.length === 0 && !fieldNames) return isOption ? null : name;
    let data: Serde;
    try {
      data = fields.length === 1 && !fieldNames ? this.value(fields[0], content) : this.fields(variant, content);
    } catch (error) {
      throw within(error, ...steps);
    }
    if (!isOption) return new Map([[name, data]]);
    return data ?? fail("INVALID_ENVELOPE", "serde would write this Some as null, and read it back as None");
  }

  private map(type: MapType, map: Map<unknown, unknown>): Serde {
    const pairs = Array.from(map, ([key, value], i): [Serde, Serde] => [
      this.child(type.key, key, i, "key"),
      this.child(type.value, value, i, "value"),
    ]);
    if (this.context.format === "msgpack") return new Map(pairs);
    // serde_json refuses a key that has no plain text.
    if (pairs.some(([key]) => typeof key === "object")) return pairs;
    return new Map(pairs.map(([key, value]) => [String(key), value]));
  }
}
