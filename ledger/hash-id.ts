// A transaction's or subintent's id is a hash of 32 bytes in Bech32m, under a prefix that names the sort and the network.

import { fromUnits } from "../src/bytes/text.js";
import { expected } from "../src/error.js";
import { ALPHABET, advance, BECH32M_RESIDUE, prefixChecksum } from "../src/scalars/bech32m.js";
import { joinNetwork, type NetworkScope, networkSuffix, networkWithSuffix } from "../src/scalars/network.js";

export const HASH_SIZE = 32;
/** The last of these holds one bit of the hash and four of padding. */
const HASH_SYMBOLS = 52;
const CHECKSUM_SYMBOLS = 6;

const units = /* @__PURE__ */ Array.from({ length: HASH_SYMBOLS + CHECKSUM_SYMBOLS }, () => 0);
const symbolCodes = /* @__PURE__ */ Uint8Array.from(ALPHABET, (symbol) => symbol.charCodeAt(0));
/** What the checksum's top five bits add as they leave it. */
const feedback = /* @__PURE__ */ Int32Array.from({ length: 32 }, (_, top) => advance(top << 25, 0));

interface IdPrefix {
  readonly text: string;
  readonly checksum: number;
}

/** By sort and network. Most transactions have three ids, and a prefix costs as much as the rest of one. */
const prefixes: Record<string, IdPrefix[]> = {};

function prefixOf(sort: string, network: number): IdPrefix {
  const prefix = `${sort}_${networkSuffix(network)}`;
  return { text: `${prefix}1`, checksum: prefixChecksum(prefix) };
}

export function formatHashId(sort: string, hash: Uint8Array, network: number): string {
  prefixes[sort] ??= [];
  prefixes[sort][network] ??= prefixOf(sort, network);
  let { text, checksum } = prefixes[sort][network];
  const [codes, table, out] = [symbolCodes, feedback, units];
  // Zeros follow the hash: its padding, and then the place of the checksum.
  for (let i = 0, taken = 0, bits = 0; i < out.length; i++) {
    if (8 * taken < 5 * i + 5) bits = (bits << 8) | (taken++ < HASH_SIZE ? hash[taken - 1] : 0);
    const symbol = (bits >> (8 * taken - 5 * i - 5)) & 31;
    checksum = ((checksum & 0x1ffffff) << 5) ^ symbol ^ table[checksum >>> 25];
    out[i] = codes[symbol];
  }
  checksum ^= BECH32M_RESIDUE;
  for (let i = out.length - 1; i >= HASH_SYMBOLS; i--, checksum >>= 5) out[i] = codes[checksum & 31];
  return text + fromUnits(out);
}

/** The hash that an id's symbols spell. It checks nothing. */
export function hashOfId(id: string): Uint8Array {
  const symbols = id.slice(-HASH_SYMBOLS - CHECKSUM_SYMBOLS);
  const hash = new Uint8Array(HASH_SIZE);
  for (let i = 0; i < HASH_SYMBOLS; i++) {
    const placed = ALPHABET.indexOf(symbols[i]) << (11 - ((5 * i) & 7));
    hash[(5 * i) >> 3] |= placed >> 8;
    hash[((5 * i) >> 3) + 1] |= placed;
  }
  return hash;
}

/** The network that an id's prefix names. It checks no more than the id's shape. */
export function networkOfId(id: string): number | undefined {
  return networkWithSuffix(/^[a-z]+_(\w{3,7})1\w{58}$/.exec(id)?.[1] ?? "");
}

/** Checks a subintent's id, and gives it in lower case. It is right if its hash is written the same way again. */
export function checkSubintentId(given: unknown, scope: NetworkScope): string {
  const id = typeof given !== "string" ? "" : /^[A-Z\d_]+$/.test(given) ? given.toLowerCase() : given;
  const network = networkOfId(id);
  if (network === undefined || formatHashId("subtxid", hashOfId(id), network) !== id) {
    expected("INVALID_MANIFEST", "a subintent's id, subtxid_… with a right checksum", given);
  }
  joinNetwork(scope, network, "a subintent", id);
  return id;
}
