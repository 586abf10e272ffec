import { checkedCopy, encode } from "./bytes.js";
import type { AnyCodec, Codec } from "./codec.js";
import { codecOf, definitionOf, settled } from "./core/definition.js";
import { finishedType } from "./core/type-of.js";
import { decodePayload } from "./decode-payload.js";
import { fromJson } from "./json/read-json.js";
import { toJson } from "./json/write-json.js";
import { bounded, named, withRule } from "./kinds/rules.js";
import { outcomeOf } from "./outcome.js";
import { validateStandard } from "./standard/standard-schema.js";

/** Gives a codec the functions of `sbor-ts/mini` as methods. None uses `this`, so each can be passed on. */
export function withMethods<T, Input, Json>(given: AnyCodec<T, Input, Json>): Codec<T, Input, Json> {
  const definition = definitionOf(given);
  const mini = codecOf(definition);
  // A mistake behind an `s.lazy` is refused by the first call, whether or not its value reaches that far.
  const whole = () => finishedType(definition) && mini;
  const codec: Codec<T, Input, Json> = {
    get type() {
      return finishedType(definition);
    },
    "~standard": {
      version: 1,
      vendor: "sbor-ts",
      validate: (value) => validateStandard<T>(settled(definitionOf(whole())), value),
    },
    encode: (value, options) => encode(whole(), value, options),
    decode: (source, options) => decodePayload(whole(), source, options),
    toJson: (value, options) => toJson(mini, value, options) as never,
    fromJson: (json, options) => fromJson(mini, json, options),
    tryEncode: (value, options) => outcomeOf(() => codec.encode(value, options)),
    tryDecode: (source, options) => outcomeOf(() => codec.decode(source, options)),
    tryFromJson: (json, options) => outcomeOf(() => codec.fromJson(json, options)),
    validate: (value, options) => outcomeOf(() => checkedCopy(whole(), value, options)),
    named: (name) => withMethods(named(mini, name)),
    bounded: (bounds) => withMethods(bounded(mini, bounds)),
    withRule: (rule) => withMethods(withRule(mini, rule)),
  };
  return Object.defineProperty(codec, "~sbor", { value: definition, configurable: true });
}
