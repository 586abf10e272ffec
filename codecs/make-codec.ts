import type { Type } from "../schema/type.js";
import { contextOf, copyTyped, decodeTyped, encodeTyped } from "./bytes/typed.js";
import { checkOptions } from "./check-options.js";
import type { Codec } from "./codec.js";
import { buildBounds, buildNodeRule } from "./define/build-type.js";
import { type Recipe, recipes, refined, resolveType, tryOut } from "./define/recipe.js";
import { readJson } from "./json/read-json.js";
import { outcomeOf } from "./outcome.js";
import { validateStandard } from "./standard/standard-schema.js";
import { writeJson } from "./write-json.js";

/** No method uses `this`, so each can be passed on as a function. */
export function makeCodec<T, Input = T>(recipe: Recipe): Codec<T, Input> {
  tryOut(recipe);
  const type = (): Type => recipe.type ?? resolveType(recipe);
  const codec: Codec<T, Input> = {
    get type() {
      return type();
    },
    "~standard": { version: 1, vendor: "sbor-ts", validate: (value) => validateStandard<T>(type(), value) },
    encode: (value, options) => encodeTyped(type(), value, contextOf(options)).bytes,
    decode: (source, options) => decodeTyped(type(), source, options) as T,
    toJson: (value, options) => writeJson(type(), value, checkOptions(options)) as never,
    fromJson: (json, options) => readJson(type(), json, checkOptions(options)) as T,
    tryEncode: (value, options) => outcomeOf(() => codec.encode(value, options)),
    tryDecode: (source, options) => outcomeOf(() => codec.decode(source, options)),
    tryFromJson: (json, options) => outcomeOf(() => codec.fromJson(json, options)),
    validate: (value, options) => outcomeOf(() => copyTyped(type(), value, contextOf(options)) as T),
    named: (name) => makeCodec(refined(recipe, () => ({ name }))),
    bounded: (bounds) => makeCodec(refined(recipe, (base) => ({ rule: buildBounds(base, bounds) }))),
    withRule: (rule) => makeCodec(refined(recipe, (base) => ({ rule: buildNodeRule(base, rule) }))),
  };
  recipes.set(codec, recipe);
  return codec;
}
