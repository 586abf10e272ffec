import { paired } from "../../../renderers/json/read/modes/children.js";
import { readTagged } from "../../../renderers/json/read/modes/tagged.js";
import { toHex } from "../../../src/bytes/hex.js";
import { repeatedKey } from "../../../src/bytes/key-set.js";
import { TextIds } from "../../../src/bytes/text-ids.js";
import type { Codec, JsonReader } from "../../codec.js";
import { recipeOf } from "../../define/recipe.js";
import { childrenOf, makeView, type Picked, type PickedValue, type Read, readAt, readOf } from "./view.js";

/**
 * A view of a map, whose keys a codec reads and whose values a view reads. A repeated key is refused.
 *
 * @example
 * ```ts
 * pickFields({ pools: pickMap(s.resourceAddress, pickFields({ fee: s.decimal })) });
 * ```
 */
export function pickMap<K, KeyInput, const P extends Picked>(
  key: Codec<K, KeyInput>,
  value: P,
): JsonReader<Map<K, PickedValue<P>>> {
  const readKey = recipeOf(key) && readOf(key);
  const readValue = readOf(value);
  return makeView((json, options) => {
    const { count, at } = paired(childrenOf(json, "Map", "entries"), readTagged);
    const map = new Map();
    const objectKeys = new TextIds();
    const readNewKey: Read = (keyJson) => {
      const found = readKey(keyJson, options);
      const isRepeat =
        typeof found === "object"
          ? objectKeys.size !== objectKeys.idOf(toHex(key.encode(found as KeyInput, options)))
          : map.has(found);
      return isRepeat ? repeatedKey() : found;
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
