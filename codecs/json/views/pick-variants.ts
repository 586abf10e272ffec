import type { JsonObject } from "../../../renderers/json/objects.js";
import { checkName, variantIdFromJson } from "../../../renderers/json/read/modes/names.js";
import { isOption } from "../../../schema/option.js";
import { expected, mismatch, plural } from "../../../src/error.js";
import type { Codec, JsonReader } from "../../codec.js";
import { entriesOf, isCodec } from "../../core/definition.js";
import { typeOf } from "../../core/type-of.js";
import { bareSome } from "../../kinds/option.js";
import type { OptionValue } from "../../types/inference.js";
import { type AnyPicked, childrenOf, makeView, type PickedValue, type Read, readAt, readOf } from "./view.js";

/**
 * A view of an enum, as `{ variant, value }`, whose variants are found by name. A variant's part reads its one
 * unnamed field, or else all its fields as a struct or tuple; `[]` reads none. A variant that is not listed is refused.
 *
 * @example
 * ```ts
 * pickVariants({ Listed: pickFields({ price: s.decimal }), Sold: [] });
 * ```
 */
export function pickVariants<const V extends Record<string, AnyPicked | readonly []>>(
  variants: V,
): JsonReader<
  { [K in keyof V]: V[K] extends readonly [] ? { variant: K } : { variant: K; value: PickedValue<V[K]> } }[keyof V]
> {
  const reads = new Map<unknown, Read | undefined>();
  for (const [name, part] of entriesOf(variants, "an object of variants")) {
    reads.set(name, Array.isArray(part) && part.length === 0 ? undefined : readOf(part));
  }
  return makeView((json, options) => {
    const fields = childrenOf(json, "Enum", "fields") as (JsonObject | undefined)[];
    const variant = (json as JsonObject).variant_name as string;
    if (!reads.has(variant)) expected("NAME_MISMATCH", `a variant_name of ${[...reads.keys()].join(", ")}`, variant);
    const read = reads.get(variant);
    if (!read) return { variant };
    const isAlone = fields.length === 1 && fields[0]?.field_name == null && !read.readsAllFields;
    const content = isAlone ? fields[0] : { kind: "Tuple", fields };
    return { variant, value: readAt(isAlone ? [variant, "0"] : [variant], read, content, options) };
  });
}

/**
 * A view of an Option, as `null` or what a view reads of its content.
 *
 * @example
 * ```ts
 * pickFields({ loan: pickOption(pickFields({ amount: s.decimal })) });
 * ```
 */
export function pickOption<const P extends AnyPicked>(content: P): JsonReader<OptionValue<PickedValue<P>>> {
  const readContent = readOf(content);
  const names = ["None", "Some"];
  const read: Read = (json, options) => {
    const fields = childrenOf(json, "Enum", "fields");
    const { variant_id, variant_name } = json as JsonObject;
    const id = variant_id == null ? names.indexOf(variant_name as string) : variantIdFromJson(json as JsonObject);
    checkName("variant_name", variant_name, names[id] ?? "None or Some");
    if (!names[id]) expected("TYPE_MISMATCH", "the variant_id of None or Some", variant_id);
    if (fields.length !== id) mismatch("TYPE_MISMATCH", plural(id, "field"), fields.length);
    if (id === 0) return null;
    const value = readAt(["Some", "0"], readContent, fields[0], options);
    const isNested = readContent.isOption || (isCodec(content) && isOption(typeOf(content as Codec<unknown>)));
    return isNested ? { variant: "Some", value } : bareSome(value);
  };
  read.isOption = true;
  return makeView(read);
}
