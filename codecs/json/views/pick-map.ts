import { fromJson } from "../../../renderers/json/from-json.js";
import { paired } from "../../../renderers/json/read/modes/children.js";
import { readTagged } from "../../../renderers/json/read/modes/tagged.js";
import { toHex } from "../../../src/bytes/hex.js";
import { repeatedKey } from "../../../src/bytes/key-set.js";
import { TextIds } from "../../../src/bytes/text-ids.js";
import { encode as encodeTree } from "../../../src/encode.js";
import { resolveLimits } from "../../../src/limits.js";
import { encode } from "../../bytes.js";
import type { AnyCodec, JsonReader } from "../../codec.js";
import { isCodec } from "../../core/definition.js";
import { collisionCounter } from "../../kinds/table.js";
import { type AnyPicked, childrenOf, makeView, type PickedValue, type Read, readAt, readOf } from "./view.js";

/**
 * A view of a map, whose keys and values are each read by a codec or a view. A repeated key is refused.
 *
 * @example
 * ```ts
 * pickFields({ pools: pickMap(s.resourceAddress, pickFields({ fee: s.decimal })) });
 * ```
 */
export function pickMap<K, KeyInput, const P extends AnyPicked>(
  key: AnyCodec<K, KeyInput> | JsonReader<K>,
  value: P,
): JsonReader<Map<K, PickedValue<P>>> {
  const readKey = readOf(key);
  const readValue = readOf(value);
  return makeView((json, options) => {
    const { count, at } = paired(childrenOf(json, "Map", "entries"), readTagged);
    const map = new Map();
    const objectKeys = new TextIds();
    const countCollisions = collisionCounter({ collisions: 0, limits: resolveLimits(options.limits) });
    const readNewKey: Read = (keyJson) => {
      const found = readKey(keyJson, options);
      countCollisions(found);
      if (typeof found !== "object") return map.has(found) ? repeatedKey() : found;
      const bytes = isCodec(key)
        ? encode(key as AnyCodec<K>, found as K, options)
        : encodeTree(fromJson(keyJson, options), options);
      return objectKeys.size === objectKeys.idOf(toHex(bytes)) ? found : repeatedKey();
    };
    for (let i = 0; i < count; i += 2) {
      map.set(
        readAt([i / 2, "key"], readNewKey, at(i), options),
        readAt([i / 2, "value"], readValue, at(i + 1), options),
      );
    }
    return map;
  });
}
