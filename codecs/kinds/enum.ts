import { unknownVariant, variantOf } from "../../schema/match.js";
import type { EnumType, Variant } from "../../schema/type.js";
import { checkedName } from "../../schema/validity.js";
import { describe, expected, fail, within } from "../../src/error.js";
import type { AnyCodec, MiniCodec } from "../codec.js";
import type { Coder } from "../core/definition.js";
import { codecOf, type Definition, entriesOf, isRecord, type Operations } from "../core/definition.js";
import type { AnyVariants, HasKeyedVariant, KeyedEnum } from "../types/data.js";
import type { AnyFieldCodecs, EnumForm, EnumInput, EnumValue, NumberedVariant } from "../types/inference.js";
import type { Form, JsonForm } from "../types/json-form.js";
import type { ResultValue } from "../values.js";
import { compileFields, fieldsOf, recordWith } from "./struct.js";

/** How values stand for an enum's variants. */
export interface Tagging {
  tag(variant: Variant, content: unknown): unknown;
  /** Gives the variant, its content, and the key under which that stands, if there is one. */
  untag(type: EnumType, value: unknown): [variant: Variant, content: unknown, key?: string];
}

export function variantNamed(type: EnumType, name: unknown): Variant {
  for (const variant of type.variants.values()) if (variant.name === name) return variant;
  return unknownVariant(type, describe(name));
}

const keys = ["variant", "value"];

/** `{ variant, value }`, with no `value` where there are no fields. */
export const byName: Tagging = {
  tag: ({ name, fields, fieldNames }, value) =>
    fields.length || fieldNames ? { variant: name, value } : { variant: name },
  untag(type, given) {
    const { variant, value } = recordWith(keys, given);
    return [variantNamed(type, variant), value, "value"];
  },
};

export function compileEnum(
  definition: Definition,
  parts: readonly Coder[],
  { tag, untag } = byName,
): Required<Operations> {
  const type = definition.type as EnumType;
  const rest = [...parts];
  const contents: Required<Operations>[] = [];
  for (const [id, variant] of type.variants) {
    contents[id] = compileFields(variant, rest.splice(0, variant.fields.length), variant);
  }
  return {
    read(reader, kind, depth, start) {
      const variant = variantOf(type, reader.readByte(), start);
      return tag(variant, contents[variant.id].read(reader, kind, depth, start));
    },
    write(writer, value, depth) {
      const [{ id }, content, key] = untag(type, value);
      writer.writeByte(id);
      try {
        contents[id].write(writer, content, depth);
      } catch (error) {
        throw key ? within(error, key) : error;
      }
      return 0x22;
    },
    join: (values, variant) => tag(variant as Variant, contents[(variant as Variant).id].join(values)),
    split(value) {
      const [{ id }, content] = untag(type, value);
      return contents[id].split(content);
    },
  };
}

export function enumOf(name: string, cases: unknown, compile: Definition["compile"] = compileEnum): Definition {
  const variants = new Map<number, Variant>();
  const parts: Definition[] = [];
  let id = -1;
  for (const [caseName, declared] of entriesOf(cases, "an object of variants")) {
    // A struct's own field named `id` would hold a codec, never a number.
    const isNumbered = isRecord(declared) && typeof declared.id === "number";
    id = isNumbered ? (declared.id as number) + 0 : id + 1;
    if ((id & 0xff) !== id) expected("INVALID_DEFINITION", `the id of ${caseName} from 0 to 255`, id);
    if (variants.has(id)) fail("INVALID_DEFINITION", `the variant id ${id} is used twice`);
    variants.set(id, { id, name: checkedName(caseName), ...fieldsOf(isNumbered ? declared.fields : declared, parts) });
  }
  return { type: { kind: "Enum", name: checkedName(name), variants }, parts, compile };
}

/** An enum, some of whose variants' keys may be left out. */
export function enumeration<const V extends AnyVariants>(
  name: string,
  variants: V & NoInfer<HasKeyedVariant<V>>,
): KeyedEnum<V>["mini"];
/**
 * An enum, as `{ variant, value }`. Ids count up from 0, or from the last `variant`.
 *
 * @example
 * ```ts
 * m.enum("Status", { Idle: [], Paid: [m.u32], Moved: { to: m.string }, Lost: m.variant(9, []) });
 * ```
 */
export function enumeration<
  const V extends Record<string, AnyFieldCodecs | NumberedVariant<AnyFieldCodecs>>,
  Name extends string = string,
>(name: Name, variants: V): MiniCodec<EnumValue<V>, EnumInput<V>, EnumForm<V, Name>>;
export function enumeration(name: string, variants: unknown): unknown {
  return codecOf(enumOf(name, variants));
}

/** Gives one of the variants of an `enum` an explicit id. */
export function variant<const F extends AnyFieldCodecs>(id: number, fields: F): NumberedVariant<F> {
  return { id, fields };
}

/** Rust's `Result`. */
export function result<T, TI, E, EI, TJ = unknown, EJ = unknown>(
  ok: AnyCodec<T, TI, TJ>,
  err: AnyCodec<E, EI, EJ>,
): MiniCodec<ResultValue<T, E>, ResultValue<TI, EI>, JsonForm<"enum", { Ok: [Form<T, TJ>]; Err: [Form<E, EJ>] }>> {
  return codecOf(enumOf("Result", { Ok: [ok], Err: [err] }));
}
