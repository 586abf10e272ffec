// `--gateway`: the only way in which the command reaches the network.

import { existsSync } from "node:fs";
import { connectGateway, type Gateway } from "../../../ledger/responses/index.js";
import { type Identity, identify } from "../../input/identify.js";
import { limitsOf, type SourceFlags } from "../flags.js";
import { blaming } from "../problem.js";

/** The flags of a run stand for the run, so that all its requests share one cache of schemas. */
const gateways = new WeakMap<SourceFlags, Gateway>();

export function gatewayOf(flags: SourceFlags): Gateway | undefined {
  if (flags.gateway !== undefined && !gateways.has(flags)) {
    gateways.set(flags, connectGateway(flags.gateway, { limits: limitsOf(flags) }));
  }
  return gateways.get(flags);
}

/** What the Gateway has for an argument, if there is a Gateway and the argument is an id in place of a file. */
export function fetchNamed<Result>(
  argument: string | undefined,
  flags: SourceFlags,
  request: (gateway: Gateway, identity: Identity) => Promise<Result>,
): Promise<Result> | undefined {
  const gateway = gatewayOf(flags);
  const identity = gateway && argument !== undefined && !existsSync(argument) && identify(argument);
  if (!identity || identity.sort === "other") return undefined;
  const { id } = identity;
  return request(gateway, identity).catch((error) => blaming(`${error}`.includes(id) ? undefined : id)(error));
}
