import { expected, mismatch } from "../error.js";

/** A network's name, or its id from 0 to 255. */
export type Network = "mainnet" | "stokenet" | "localnet" | "simulator" | number;

const named: Record<string, number> = { mainnet: 1, stokenet: 2, localnet: 240, simulator: 242 };
const suffixes: Record<number, string> = { 1: "rdx", 240: "loc", 241: "test", 242: "sim" };

export function networkId(network: Network | undefined): number | undefined {
  if (network == null) return undefined;
  const id = typeof network === "string" ? named[network] : network;
  if (typeof id === "number" && (id & 0xff) === id) return id;
  return expected("INVALID_OPTION", `a network: ${Object.keys(named).join(", ")} or an id from 0 to 255`, network);
}

export function networkName(id: number): string {
  return Object.keys(named).find((name) => named[name] === id) ?? `network ${id}`;
}

/** The network that all addresses of one value share: the one given, or else that of the first address. */
export interface NetworkScope {
  network: number | undefined;
}

/** Settles a scope's network, or refuses `subject` for being of another. */
export function joinNetwork(scope: NetworkScope, network: number, subject: string, text = ""): void {
  scope.network ??= network;
  if (scope.network === network) return;
  const found = `one of ${networkName(network)}${text && `: ${text}`}`;
  mismatch("WRONG_NETWORK", `${subject} of ${networkName(scope.network)}`, found, undefined, {
    name: "network",
    value: network,
  });
}

/** What follows `<entity>_` in an address. */
export function networkSuffix(id: number): string {
  return suffixes[id] ?? `tdx_${id.toString(16)}_`;
}

export function networkWithSuffix(suffix: string): number | undefined {
  for (let id = 0; id < 256; id++) if (networkSuffix(id) === suffix) return id;
  return undefined;
}
