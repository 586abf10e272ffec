import { isObject } from "../../../renderers/json/objects.js";
import { mismatch, quote } from "../../../src/error.js";
import type { Infer, JsonReader } from "../../codec.js";
import { entriesOf } from "../../core/definition.js";
import { type AnyPicked, childrenOf, makeView, type PickedValue, type Read, readAt, readOf } from "./view.js";

const nameOf = (field: unknown) => (isObject(field) ? field.field_name : undefined);

function fieldNamed(fields: unknown[], name: string, isOptional: boolean | undefined): unknown {
  const found = fields.filter((field) => nameOf(field) === name);
  if (found.length === 1) return found[0];
  const names = fields.map(nameOf).filter((other) => typeof other === "string");
  // Where fields have no names, any of them could be the one.
  if (isOptional && found.length === 0 && (names.length > 0 || fields.length === 0)) return undefined;
  const among = names.length ? names.slice(0, 40).map(quote).join(", ") : "fields that have no names";
  return mismatch("NAME_MISMATCH", `one field named ${quote(name)}`, `${found.length} among ${among}`);
}

/**
 * A read-only view of some of a struct's fields, found by name in Programmatic JSON. The others are not read.
 * A field may be a codec, another view, or `[view]` for an array of structs.
 *
 * @example
 * ```ts
 * pickFields({ price: s.decimal, config: pickFields({ fee: s.decimal }) }).fromJson(state);
 * ```
 */
export function pickFields<const F extends Record<string, AnyPicked>>(
  picked: F,
): JsonReader<{ -readonly [K in keyof F]: F[K] extends readonly [infer Element] ? Infer<Element>[] : Infer<F[K]> }> {
  const reads = entriesOf(picked, "an object of codecs or views").map(
    ([name, field]) => [name, readOf(field)] as const,
  );
  return makeView((json, options) => {
    const fields = childrenOf(json, "Tuple", "fields");
    const entries = reads.map(([name, read]) => {
      return [name, readAt([name], read, fieldNamed(fields, name, read.isOptional), options)];
    });
    return Object.fromEntries(entries);
  });
}

/**
 * Marks a field of `pickFields` as one that the struct may lack. It is then `undefined`.
 *
 * @example
 * ```ts
 * pickFields({ name: optionalField(s.string) }).fromJson(nft.data).name ?? "unnamed";
 * ```
 */
export function optionalField<const P extends AnyPicked>(field: P): JsonReader<PickedValue<P> | undefined> {
  const readPresent = readOf(field);
  const read: Read = (json, options) => (json === undefined ? json : readPresent(json, options));
  read.isOptional = true;
  return makeView(read);
}
