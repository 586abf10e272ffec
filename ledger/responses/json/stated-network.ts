// The Gateway names its network. The Core API does not, but the addresses and ids in a response do.

import { outcomeOf } from "../../../codecs/outcome.js";
import { isObject } from "../../../renderers/json/objects.js";
import { fail, quote } from "../../../src/error.js";
import { parseAddress } from "../../../src/scalars/address.js";
import { networkName } from "../../../src/scalars/network.js";
import { networkOfId } from "../../hash-id.js";
import { type AnyJson, type JsonPlace, textOf, walkJson } from "./json-path.js";
import { isProgrammatic } from "./json-shapes.js";

/** A network's id, or else a name that we have no id for. */
export type StatedNetwork = number | string | undefined;

// biome-ignore format: a table
const ids: Record<string, number> = {
  mainnet: 1, stokenet: 2, adapanet: 10, alphanet: 10, nebunet: 11, betanet: 11, kisharnet: 12, ansharnet: 13,
  zabanet: 14, gilganet: 32, enkinet: 33, hammunet: 34, nergalnet: 35, mardunet: 36, dumunet: 37,
  localnet: 240, simulator: 242,
};

const nameIn = ({ value }: JsonPlace) => textOf((value as AnyJson)?.ledger_state?.network);
const idOfNetwork = (name: string | undefined) => (typeof ids[`${name}`] === "number" ? ids[`${name}`] : undefined);
const nameOfNetwork = (id: number) => Object.keys(ids).find((name) => ids[name] === id) ?? networkName(id);

function networkOfAddresses({ value }: JsonPlace): number | undefined {
  if (!isObject(value)) return undefined;
  for (const key of Object.keys(value)) {
    const address = key.endsWith("address") ? outcomeOf(() => parseAddress(value[key] as string)).value : undefined;
    if (address?.network !== undefined) return address.network;
    const network = key.includes("hash") ? networkOfId(textOf(value[key]) ?? "") : undefined;
    if (network !== undefined) return network;
  }
  return undefined;
}

/** A response inside this one lends its name, but is searched for addresses only on its own account. */
function search(start: JsonPlace): StatedNetwork {
  const isOpen = ({ value }: JsonPlace) => !(isObject(value) && isProgrammatic(value));
  let unknownName: string | undefined;
  for (const place of walkJson(start, (inner) => isOpen(inner) && (inner === start || nameIn(inner) === undefined))) {
    const name = nameIn(place);
    const id = idOfNetwork(name) ?? networkOfAddresses(place);
    if (id !== undefined) return id;
    unknownName ??= name;
  }
  return unknownName;
}

/** A file may gather the Core API's responses as `[…]`, `{ mainnet: … }` or `{ pages: […] }`. They have no mark. */
const LEVELS_OF_GATHERING = 2;

function mayBeGathered({ parent }: JsonPlace, levels = LEVELS_OF_GATHERING): boolean {
  return !parent || (levels > 0 && nameIn(parent) === undefined && mayBeGathered(parent, levels - 1));
}

/** The network of a place is that of the nearest response around it, as a file may hold those of several networks. */
export function networkAt(place: JsonPlace): StatedNetwork {
  if (place.network === undefined) {
    const { parent } = place;
    const isResponse = nameIn(place) !== undefined || mayBeGathered(place);
    place.network = (isResponse ? search(place) : undefined) ?? (parent && networkAt(parent)) ?? null;
  }
  return place.network ?? undefined;
}

export interface AgreedNetwork {
  readonly network: number | undefined;
  /** The name of a network that has no id. Its addresses must then not be printed as any other's. */
  readonly unknownNetwork: string | undefined;
}

export function agreedNetwork(stated: StatedNetwork, asked: number | undefined): AgreedNetwork {
  const [id, name] = typeof stated === "string" ? [undefined, stated] : [stated, undefined];
  if (asked === undefined) return { network: id, unknownNetwork: name };
  // A network of an unknown name may be any but those whose names are known.
  if (name === undefined ? (id ?? asked) === asked : !Object.values(ids).includes(asked)) {
    return { network: asked, unknownNetwork: undefined };
  }
  const found = name === undefined ? nameOfNetwork(id as number) : quote(name);
  return fail("WRONG_NETWORK", `expected a response from ${nameOfNetwork(asked)}, found one from ${found}`);
}
