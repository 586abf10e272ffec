// Names of things on the ledger, which people give where the thing's data is wanted.

import { outcomeOf } from "../../codecs/outcome.js";
import { toHex } from "../../src/bytes/hex.js";
import { parseAddress } from "../../src/scalars/address.js";
import { entityByByte } from "../../src/scalars/entity.js";
import { networkName, networkWithSuffix } from "../../src/scalars/network.js";

export interface Identity {
  /** An entity is anything else that has an address. */
  readonly sort: "package" | "entity" | "transaction" | "other";
  /** Without quotes or white space. */
  readonly id: string;
  readonly network: number | undefined;
  /** A sentence that says what it is. */
  readonly description: string;
}

const hashNouns: Record<string, string> = {
  txid: "a transaction",
  subtxid: "a subintent",
  signedintent: "a signed intent",
  notarizedtransaction: "a notarized transaction",
};

/** Where the prefix of an address says less than its entity byte, or is several words in one. */
const entityNouns: Record<number, string> = {
  93: "fungible resource",
  154: "non-fungible resource",
  88: "fungible vault",
  152: "non-fungible vault",
  134: "consensus manager",
  130: "transaction tracker",
  195: "access controller",
  248: "internal component",
  176: "key-value store",
};

const ID = /^["'`]?(([a-z_]{4,24}?)_(rdx|sim|loc|test|tdx_[\da-f]{1,2}_)1[a-z\d]{40,70})(:[#<[{]\S+?)?["'`]?$/i;

/** Tells an address, a non-fungible's global id or a transaction's id, even a damaged one. */
export function identify(text: string): Identity | undefined {
  const [, id, prefix, suffix, localId] = (text.length < 400 && ID.exec(text.trim())) || [];
  if (id === undefined) return undefined;
  const network = networkWithSuffix(suffix.toLowerCase());
  const place = network === undefined ? "" : ` on ${networkName(network)}`;
  const as = (sort: Identity["sort"], what: string) => ({
    sort,
    id,
    network,
    description: `this is ${what}, not its data`,
  });
  if (Object.hasOwn(hashNouns, prefix)) {
    return as(prefix === "txid" ? "transaction" : "other", `the id of ${hashNouns[prefix]}${place}`);
  }
  const { value: address, error } = outcomeOf(() => parseAddress(id));
  if (error) return { sort: "other", id, network, description: error.message };
  if (localId) return as("other", `the global id of a non-fungible${place}`);
  const { nodeId } = address;
  const entity = `${entityByByte[nodeId[0]]}`;
  const noun = entityNouns[nodeId[0]] ?? entity;
  const sort = entity === "package" ? entity : "entity";
  return as(sort, `the address of ${/^[ai]/.test(noun) ? "an" : "a"} ${noun}${place} (node id ${toHex(nodeId)})`);
}
