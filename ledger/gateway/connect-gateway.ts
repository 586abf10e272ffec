import type { Package } from "../../schema/files/package/package.js";
import { expected, fail, quote, SborError } from "../../src/error.js";
import { parseAddress } from "../../src/scalars/address.js";
import { entityByByte } from "../../src/scalars/entity.js";
import { responseJson } from "../responses/json/api-json.js";
import { textAt } from "../responses/json/json-path.js";
import type { EntityDetails, TransactionDetails } from "./answers.js";
import { fetchDetails, gatewayAddress, withAllPages } from "./entities.js";
import { LedgerTypes } from "./ledger-types.js";
import { callOptionsOf, connectionOf, type GatewayCallOptions, type GatewayOptions } from "./options.js";
import { atOneState, heldWhole, refuseOtherSubject } from "./pages.js";
import { makePost, type Post } from "./post.js";
import type { EntityOptIns, LedgerSelector, TransactionOptIns } from "./requests.js";

// Each method's signature without options lets it be a callback, as in `ids.map(gateway.transaction)`.

/** A Gateway, with the packages and schemas that have been fetched from it. Each of those is fetched once. */
export interface Gateway {
  /** The package at an address, or the package of the component at an address, with all its pages. */
  package(address: string, options: GatewayCallOptions | undefined): Promise<Package>;
  /** The same at the ledger's tip. */
  package(address: string): Promise<Package>;
  /**
   * What `readResponse` needs as `schemas` for a response: the schemas that its values refer to, and the packages that
   * its transactions call. Whatever the Gateway does not have is left out.
   */
  schemasFor(response: unknown, options: GatewayCallOptions | undefined): Promise<Package[]>;
  /** The same at the ledger's tip. */
  schemasFor(response: unknown): Promise<Package[]>;
  /**
   * The response of `/transaction/committed-details`. It has the transaction's bytes, events, output and state changes,
   * unless `optIns` turns them off.
   */
  transaction(id: string, options: GatewayCallOptions<TransactionOptIns> | undefined): Promise<TransactionDetails>;
  /** The same at the ledger's tip, with no further opt-ins. */
  transaction(id: string): Promise<TransactionDetails>;
  /**
   * The response of `/state/entity/details`, with a component's state and all of any entity's metadata and holdings.
   * One address that the Gateway does not know is refused. A list may be of any length, and is read at one ledger
   * state; its items come in the order asked, once each, and without those that the Gateway does not know.
   */
  entity(
    addresses: string | readonly string[],
    options: GatewayCallOptions<EntityOptIns> | undefined,
  ): Promise<EntityDetails>;
  /** The same at the ledger's tip, with no opt-ins. */
  entity(addresses: string | readonly string[]): Promise<EntityDetails>;
}

const usualOptIns = { raw_hex: true, receipt_events: true, receipt_output: true, receipt_state_changes: true };

async function fetchOne(post: Post, address: string, optIns?: EntityOptIns): Promise<EntityDetails> {
  const details = await fetchDetails(post, [address], optIns);
  if (details.items.length > 0) return details;
  throw new SborError("GATEWAY_FAILED", `the Gateway has no entity at ${address}`, {
    cause: { status: 404, body: details },
  });
}

/**
 * Makes a client for the Gateway at `url`. There is no default host, and nothing is sent until a method is called.
 * A request that fails, after any retries, is a `GATEWAY_FAILED` with the API's own message.
 *
 * @example
 * ```ts
 * const gateway = connectGateway(url);
 * const response = await gateway.transaction(id);
 * readResponse(response, { schemas: await gateway.schemasFor(response) });
 * ```
 */
export function connectGateway(url: string | URL, options?: GatewayOptions): Gateway {
  const connection = connectionOf(url, options);
  const { limits } = connection;
  const send = makePost(connection);
  const startRead = (at: LedgerSelector | undefined) => heldWhole(atOneState(send, at), limits);
  const types = new LedgerTypes(startRead, limits);

  return {
    async entity(given: string | readonly string[], ...rest: unknown[]) {
      const { at, optIns } = callOptionsOf<EntityOptIns>(rest);
      const post = startRead(at);
      const details = await (Array.isArray(given)
        ? fetchDetails(post, given.map(gatewayAddress), optIns)
        : fetchOne(post, gatewayAddress(given as string), optIns));
      // The Gateway refuses an empty list, and the caller is still owed a ledger state.
      if (given.length === 0) return { ...(await send("/status/gateway-status", {})), ...details };
      for (const [i, item] of details.items.entries()) details.items[i] = await withAllPages(post, item, optIns);
      return details;
    },
    async schemasFor(response: unknown, ...rest: unknown[]) {
      return types.schemasFor(responseJson(response, limits), callOptionsOf(rest).at);
    },
    async package(given: string, ...rest: unknown[]) {
      const { at } = callOptionsOf(rest);
      const address = gatewayAddress(given);
      if (entityByByte[parseAddress(address).nodeId[0]] === "package") return types.packageAt(address, at);
      if (!types.ownerOf(address)) types.noteComponents(await fetchOne(startRead(at), address));
      const owner =
        types.ownerOf(address) ??
        fail("INVALID_INPUT", `${quote(address)} is neither a package nor a component, so it names no package`);
      return types.packageAt(owner, at, [address]);
    },
    async transaction(id: string, ...rest: unknown[]) {
      if (typeof id !== "string" || !/^txid_\w+$/i.test(id))
        expected("INVALID_INPUT", "a transaction's id, txid_…", id);
      const { at, optIns } = callOptionsOf<TransactionOptIns>(rest);
      const request = { intent_hash: id.toLowerCase(), opt_ins: { ...usualOptIns, ...optIns } };
      const details = await startRead(at)("/transaction/committed-details", request);
      const subject = textAt(details, "transaction", "intent_hash");
      return subject === request.intent_hash ? (details as TransactionDetails) : refuseOtherSubject(id, subject);
    },
  };
}
