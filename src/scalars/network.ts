import { expected } from "../error.js";

/** A network's name, or its id from 0 to 255. */
export type Network = "mainnet" | "stokenet" | "localnet" | "simulator" | number;

const named: Record<number, string> = { 1: "mainnet", 2: "stokenet", 240: "localnet", 242: "simulator" };
const suffixes: Record<number, string> = { 1: "rdx", 240: "loc", 241: "test", 242: "sim" };
const idsByName = /* @__PURE__ */ (() =>
  new Map<unknown, number>(Object.entries(named).map(([id, name]) => [name, Number(id)])))();

export function networkId(network: Network | undefined): number | undefined {
  if (network == null) return undefined;
  if (typeof network === "number" && (network & 0xff) === network) return network;
  return (
    idsByName.get(network) ??
    expected("INVALID_OPTION", `a network: ${Object.values(named).join(", ")} or an id from 0 to 255`, network)
  );
}

export function networkName(id: number): string {
  return named[id] ?? `network ${id}`;
}

/** What follows `<entity>_` in an address. */
export function networkSuffix(id: number): string {
  return suffixes[id] ?? `tdx_${id.toString(16)}_`;
}

export function networkWithSuffix(suffix: string): number | undefined {
  for (let id = 0; id < 256; id++) if (networkSuffix(id) === suffix) return id;
  return undefined;
}
