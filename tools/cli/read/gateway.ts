// `--gateway`: the only way in which the command reaches the network.

import { existsSync } from "node:fs";
import { connectionBehind } from "../../../ledger/gateway/gateway.js";
import { schemasUnder } from "../../../ledger/gateway/ledger-types.js";
import { connectGateway, type GatewayClient } from "../../../ledger/responses/index.js";
import { packageOfSchemas } from "../../../ledger/responses/read-package.js";
import type { Package } from "../../../schema/files/package/package.js";
import { fail } from "../../../src/error.js";
import { type Identity, identify } from "../../input/identify.js";
import { limitsOf, type SourceFlags } from "../flags.js";
import { blaming } from "../problem.js";

/** The flags of a run stand for the run, so that all its requests share one cache of schemas. */
const gateways = new WeakMap<SourceFlags, GatewayClient>();

export function gatewayOf(flags: SourceFlags): GatewayClient | undefined {
  if (flags.gateway !== undefined && !gateways.has(flags)) {
    gateways.set(flags, connectGateway(flags.gateway, { limits: limitsOf(flags) }));
  }
  return gateways.get(flags);
}

/** What the Gateway has for an argument, if there is a Gateway and the argument is an id in place of a file. */
export function fetchNamed<Result>(
  argument: string | undefined,
  flags: SourceFlags,
  request: (gateway: GatewayClient, identity: Identity) => Promise<Result>,
): Promise<Result> | undefined {
  const gateway = gatewayOf(flags);
  const identity = gateway && argument !== undefined && !existsSync(argument) && identify(argument);
  if (!identity || identity.sort === "other") return undefined;
  const { id } = identity;
  return request(gateway, identity).catch((error) => blaming(`${error}`.includes(id) ? undefined : id)(error));
}

/** The types that are stored under a resource or a key-value store, or else the package that an address leads to. */
export async function fetchTypes(gateway: GatewayClient, given: string): Promise<Package> {
  const address = given.toLowerCase();
  if (!/^(?:resource|internal_keyvaluestore)_/.test(address)) return gateway.package(address);
  const schemas = await schemasUnder(connectionBehind(gateway), address);
  if (schemas.size > 0) return packageOfSchemas(schemas);
  const remedy = "if it has types of its own, a blueprint registers them, so give that package's address";
  return fail("MISSING_SCHEMA", `no schema is stored under ${address}; ${remedy}`);
}
