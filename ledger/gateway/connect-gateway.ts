import { expected, fail, quote } from "../../src/error.js";
import { parseAddress } from "../../src/scalars/address.js";
import { entityByByte } from "../../src/scalars/entity.js";
import { responseJson } from "../responses/json/api-json.js";
import { textAt } from "../responses/json/json-path.js";
import type { TransactionDetails } from "./answers.js";
import { fetchDetails, fetchOne, gatewayAddress, withAllPages } from "./entities.js";
import { CONNECTION, type GatewayClient } from "./gateway.js";
import { LedgerTypes } from "./ledger-types.js";
import { callOptionsOf, connectionOf, type GatewayOptions } from "./options.js";
import { atOneState, heldWhole, refuseOtherSubject } from "./pages.js";
import { makePost } from "./post.js";
import { preview } from "./preview.js";
import type { EntityOptIns, LedgerSelector, TransactionOptIns } from "./requests.js";

const usualOptIns = { raw_hex: true, receipt_events: true, receipt_output: true, receipt_state_changes: true };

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
export function connectGateway(url: string | URL, options?: GatewayOptions): GatewayClient {
  const connection = connectionOf(url, options);
  const { limits } = connection;
  const send = makePost(connection);
  const startRead = (at: LedgerSelector | undefined) => heldWhole(atOneState(send, at), limits);
  const types = new LedgerTypes(startRead, limits);

  const gateway: GatewayClient = {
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
    preview: (manifest: string, ...rest: unknown[]) => preview(connection, manifest, rest),
  };
  return Object.assign(gateway, { [CONNECTION]: () => connection });
}
