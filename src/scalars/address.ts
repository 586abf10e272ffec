import { fromHex, hexOf, isBytes } from "../bytes/hex.js";
import { fromUnits } from "../bytes/text.js";
import { expected, fail, quote } from "../error.js";
import { BECH32_RESIDUE, BECH32M_RESIDUE, decodeSymbols, encodeSymbols, prefixChecksum, SYMBOLS } from "./bech32m.js";
import { type Entity, entityByByte, NODE_ID_SIZE } from "./entity.js";
import {
  joinNetwork,
  type Network,
  type NetworkScope,
  networkId,
  networkSuffix,
  networkWithSuffix,
} from "./network.js";

interface Prefix {
  /** The prefix and the `1`. */
  readonly start: string;
  readonly entity: Entity;
  readonly network: number;
  readonly checksum: number;
  /** The prefix, the `1`, and room for the symbols. */
  readonly units: number[];
}

// Both hold at most one entry for each entity byte on each network.
const prefixesByKey = /* @__PURE__ */ new Map<number, Prefix>();
const prefixesByText = /* @__PURE__ */ new Map<string, Prefix>();

/** Addresses of one sort often come in a row, and comparing a prefix costs less than looking it up. */
let latestPrefix: Prefix | undefined;

function makePrefix(entity: Entity, network: number): Prefix {
  const text = `${entity}_${networkSuffix(network)}`;
  const units = Array.from(`${text}1`.padEnd(text.length + 1 + SYMBOLS), (character) => character.charCodeAt(0));
  return { start: [text, 1].join(""), entity, network, checksum: prefixChecksum(text), units };
}

/** Bech32m where the network and the entity are known, and `NodeId(<hex>)` otherwise. */
export function addressAt(bytes: Uint8Array, at: number, network: number | undefined): string {
  const entity = entityByByte[bytes[at]];
  if (network === undefined || entity === undefined) return `NodeId(${hexOf(bytes, at, at + NODE_ID_SIZE)})`;
  const key = (network << 8) | bytes[at];
  let prefix = prefixesByKey.get(key);
  if (!prefix) {
    prefix = makePrefix(entity, network);
    prefixesByKey.set(key, prefix);
  }
  encodeSymbols(bytes, at, prefix.checksum, prefix.units);
  return fromUnits(prefix.units);
}

function prefixNamed(text: string): Prefix | undefined {
  let prefix = prefixesByText.get(text);
  if (prefix) return prefix;
  const entity = entityByByte.find((name) => name && text.startsWith(`${name}_`));
  const network = entity && networkWithSuffix(text.slice(entity.length + 1));
  if (entity === undefined || network === undefined) return undefined;
  prefix = makePrefix(entity, network);
  prefixesByText.set(text, prefix);
  return prefix;
}

function refuse(address: string, reason: string): never {
  return fail("INVALID_ADDRESS", `the address ${quote(address)} ${reason}`);
}

/** Reads Bech32m, `NodeId(<hex>)` or 60 bare hex digits. The result may be `nodeId`, which saves making one. */
export function readAddress(address: unknown, scope: NetworkScope, nodeId = new Uint8Array(NODE_ID_SIZE)): Uint8Array {
  if (typeof address !== "string" || address.length > 100) return expected("INVALID_ADDRESS", "an address", address);
  let text = address;
  let prefix = latestPrefix;
  if (prefix?.start !== address.slice(0, -SYMBOLS)) {
    if (!address.includes("_")) {
      const hex = /^NodeId\((.*)\)$/.exec(address)?.[1] ?? address;
      return /^[0-9a-f]{60}$/i.test(hex) ? fromHex(hex) : expected("INVALID_ADDRESS", "an address", address);
    }
    // Only ASCII may change case: the Kelvin sign would otherwise pass as a "k".
    if (address.charCodeAt(0) < 0x61 && /^[A-Z\d_]+$/.test(address)) text = address.toLowerCase();
    const separator = text.length - SYMBOLS - 1;
    if (text[separator] !== "1") refuse(address, `does not end in a 1 and ${SYMBOLS} characters`);
    prefix = prefixNamed(text.slice(0, separator)) ?? refuse(address, "names no known entity and network");
    latestPrefix = prefix;
  }

  const residue = decodeSymbols(text, prefix.checksum, nodeId);
  if (residue === -1) refuse(address, "mixes cases, or has a character that Bech32m lacks");
  if (residue === BECH32_RESIDUE) refuse(address, "has a Bech32 checksum in place of Bech32m");
  if (residue !== BECH32M_RESIDUE) refuse(address, "has a wrong checksum");
  const entity = entityByByte[nodeId[0]];
  if (entity !== prefix.entity) {
    refuse(address, `has the prefix ${prefix.entity}, but its entity byte says ${entity ?? "nothing known"}`);
  }
  joinNetwork(scope, prefix.network, "an address", address);
  return nodeId;
}

/**
 * Writes a node id as an address. With no network, or an unknown entity byte, the result is `NodeId(<hex>)`.
 *
 * @example
 * ```ts
 * formatAddress(value.value, "mainnet"); // "resource_rdx1tknx…"
 * ```
 */
export function formatAddress(nodeId: Uint8Array, network?: Network): string {
  if (!isBytes(nodeId) || nodeId.length !== NODE_ID_SIZE) expected("INVALID_ADDRESS", "a node id of 30 bytes", nodeId);
  return addressAt(nodeId, 0, networkId(network));
}

/**
 * Reads an address, and tells which network it is from; `NodeId(<hex>)` is from none.
 * Given a network, it refuses an address of any other.
 */
export function parseAddress(address: string, network?: Network): { nodeId: Uint8Array; network: number | undefined } {
  const scope = { network: networkId(network) };
  return { nodeId: readAddress(address, scope), network: scope.network };
}
