import { isObject, type JsonObject } from "../../renderers/json/objects.js";
import { SborError } from "../../src/error.js";
import { parseAddress } from "../../src/scalars/address.js";
import { type Network, networkId } from "../../src/scalars/network.js";
import { attempt } from "./attempt.js";
import { childOf, type Place, walkJson } from "./json-path.js";
import { isProgrammatic } from "./json-shapes.js";

/**
 * The Gateway names its network. The Core API does not, but the addresses in a response do.
 * The result is the network's id, or else a name that we have no id for.
 */
export function statedNetwork(root: Place): number | string | undefined {
  let id: number | undefined;
  let unknownName: string | undefined;
  walkJson(root, (place) => {
    const { value } = place;
    if (id !== undefined || (isObject(value) && isProgrammatic(value))) return false;
    const name = childOf(childOf(place, "ledger_state"), "network").value;
    if (typeof name === "string") {
      const named = attempt(() => networkId(name as Network));
      if (named instanceof SborError) unknownName = name;
      else id = named;
    }
    for (const key of isObject(value) ? Object.keys(value) : []) {
      const address = key.endsWith("address") && attempt(() => parseAddress((value as JsonObject)[key] as string));
      if (address && !(address instanceof SborError)) id ??= address.network;
    }
    return true;
  });
  return id ?? unknownName;
}
