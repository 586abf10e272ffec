// Structs and tuples. An enum's variant has its fields in the same way.

import { checkFieldCount } from "../../schema/match.js";
import type { Fields, Variant } from "../../schema/type.js";
import { checkedName, MAX_FIELDS } from "../../schema/validity.js";
import { expected, type PathStep, SborError, within } from "../../src/error.js";
import { checkDepth, MAX_CHEAP_FIELDS } from "../../src/limits.js";
import type { AnyCodec, MiniCodec } from "../codec.js";
import { readPart, writePart } from "../core/coder.js";
import type { Coder } from "../core/definition.js";
import { codecOf, type Definition, definitionOf, entriesOf, isRecord, type Operations } from "../core/definition.js";
import type { HasKeyed, KeyedStruct } from "../types/data.js";
import type { FieldForms, FieldInputs, FieldValues } from "../types/inference.js";
import type { JsonForm } from "../types/json-form.js";

/** Gives an object that has no keys but `names`. */
export function recordWith(names: readonly string[], value: unknown): Record<string, unknown> {
  if (!isRecord(value)) return expected("INVALID_VALUE", `an object, { ${names.slice(0, 8).join(", ")} }`, value);
  let i = 0;
  for (const key in value) {
    if (key !== names[i++] && !names.includes(key) && Object.hasOwn(value, key)) {
      throw new SborError("INVALID_VALUE", "the type has no such field", { steps: [key] });
    }
  }
  return value;
}

/** What some fields count towards `maxValues`, without what they hold. */
export function fieldsWeight({ fieldNames }: Fields, parts: readonly Coder[]): number {
  const areCheap = !fieldNames || parts.length <= MAX_CHEAP_FIELDS;
  return parts.reduce((sum, { definition: { weight = 1 } }) => sum + (areCheap ? weight : 1), 0);
}

/** An object where the fields have names, and else a list. A variant's only field is not wrapped, and none is nothing. */
export function compileFields(fields: Fields, parts: readonly Coder[], variant?: Variant): Required<Operations> {
  const { fieldNames: names } = fields;
  const count = parts.length;
  const weight = fieldsWeight(fields, parts);
  const isBare = variant && !names && count < 2;
  // While an object with a struct's keys lives, V8 keeps others like it compact; else a wide one is a hash table.
  const sample = names && Object.fromEntries(names.map((name) => [name, null]));
  /** An optional field's key is left out for `None`, unless every object inherits it, as with `constructor`. */
  const put = (value: Record<PathStep, unknown>, field: unknown, i: number) => {
    const step = names ? names[i] : i;
    // A valid field name starts with a letter, so it is never `__proto__`.
    if (field !== undefined || !names || !parts[i].definition.isOptional || step in value) value[step] = field;
    return value;
  };
  return {
    read(reader, _kind, depth, start) {
      checkFieldCount(fields, reader.readSize(), start);
      checkDepth(depth, count, reader.maxDepth, reader.offset);
      reader.weigh(weight);
      let i = 0;
      try {
        if (isBare) return count ? readPart(reader, parts[0], depth + 1) : undefined;
        const value = (sample ? {} : new Array(count)) as Record<PathStep, unknown>;
        for (; i < count; i++) put(value, readPart(reader, parts[i], depth + 1), i);
        return value;
      } catch (error) {
        throw within(error, ...(variant ? [variant.name] : []), names?.[i] ?? `${i}`);
      }
    },
    write(writer, value, depth) {
      if (names) recordWith(names, value);
      else if (!isBare && !(Array.isArray(value) && value.length === count)) {
        expected("INVALID_VALUE", `a list of ${count}`, value);
      }
      writer.writeCount(count, depth, weight);
      if (isBare) {
        if (count) writePart(writer, parts[0], value, depth + 1);
        else if (value !== undefined) expected("INVALID_VALUE", `no value for ${variant.name}`, value);
        return 0x21;
      }
      let step: PathStep = 0;
      try {
        for (let i = 0; i < count; i++) {
          step = names ? names[i] : i;
          writePart(writer, parts[i], (value as Record<PathStep, unknown>)[step], depth + 1);
        }
      } catch (error) {
        throw within(error, step);
      }
      return 0x21;
    },
    join: (values) => (names ? values.reduce(put, {}) : isBare ? values[0] : values),
    split: (value) => [parts, parts.map((_, i) => (isBare ? value : (value as never)?.[names?.[i] ?? i])), names],
  };
}

export const compileTuple: Definition["compile"] = ({ type }, parts) => compileFields(type as Fields, parts);

/** Takes a list or an object of codecs, and adds their definitions to `parts`. */
export function fieldsOf(codecs: unknown, parts: Definition[]): Fields {
  const isList = Array.isArray(codecs);
  const entries = isList ? [...codecs.entries()] : entriesOf(codecs, "fields, as a list or an object of codecs");
  if (entries.length > MAX_FIELDS) expected("INVALID_DEFINITION", `at most ${MAX_FIELDS} fields`, entries.length);
  const fields = entries.map(([name, codec]) => {
    const part = definitionOf(codec, `a codec for the field ${name}`);
    parts.push(part);
    return part.type;
  });
  return isList ? { fields } : { fields, fieldNames: entries.map(([name]) => checkedName(name)) };
}

export function tupleOf(name: string | undefined, codecs: unknown): Definition {
  const parts: Definition[] = [];
  return { type: { kind: "Tuple", name, ...fieldsOf(codecs, parts) }, parts, compile: compileTuple };
}

function build(hasNames: boolean, first: unknown, second: unknown): unknown {
  const [name, codecs] = second === undefined ? [undefined, first] : [first, second];
  if (Array.isArray(codecs) === hasNames) {
    expected("INVALID_DEFINITION", hasNames ? "an object of codecs" : "a list of codecs", codecs);
  }
  return codecOf(tupleOf(name === undefined ? name : checkedName(name), codecs));
}

/** The codec of a struct or a tuple with the fields `F`. */
type OfFields<F> = MiniCodec<FieldValues<F>, FieldInputs<F>, JsonForm<"fields", FieldForms<F>>>;

/** A tuple, as a list of fixed length. */
export function tuple<const F extends readonly AnyCodec<unknown>[]>(fields: F): OfFields<F>;
/** A tuple with a type name. */
export function tuple<const F extends readonly AnyCodec<unknown>[]>(name: string, fields: F): OfFields<F>;
export function tuple(first: unknown, second?: unknown): unknown {
  return build(false, first, second);
}

/** A struct without a type name, some of whose keys may be left out. */
export function struct<F extends Record<string, AnyCodec<unknown>>>(
  fields: F & NoInfer<HasKeyed<F>>,
): KeyedStruct<F>["mini"];
/** A struct, some of whose keys may be left out. */
export function struct<F extends Record<string, AnyCodec<unknown>>>(
  name: string,
  fields: F & NoInfer<HasKeyed<F>>,
): KeyedStruct<F>["mini"];
/** A struct without a type name. */
export function struct<F extends Record<string, AnyCodec<unknown>>>(fields: F): OfFields<F>;
/** A struct, as an object with exactly these keys. Their order here is that of the bytes. */
export function struct<F extends Record<string, AnyCodec<unknown>>>(name: string, fields: F): OfFields<F>;
export function struct(first: unknown, second?: unknown): unknown {
  return build(true, first, second);
}
