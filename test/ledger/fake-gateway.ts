// A Gateway on 127.0.0.1 that serves what it is given, in small pages and with faults.

import { createServer } from "node:http";

const notFound = (type, message) => ({ status: 404, body: { message, code: 404, details: { type } } });
const invalid = (path, problem) => ({
  status: 400,
  body: {
    message: "One or more validation errors occurred",
    code: 400,
    details: { type: "InvalidRequestError", validation_errors: [{ path, errors: [problem] }] },
  },
});

/**
 * - `entities` are items of `/state/entity/details`, with all their blueprints and schemas. Any may have `schemas`.
 * - `transactions` are responses of `/transaction/committed-details`, with all that can be opted into.
 * - `faults` are used up in order, one for each request: `undefined` for none, `{ status, body?, headers? }`, `"hang"`
 *   or `"drop"`. A body that is a string is sent as it is. More may be pushed to the result's `faults` at any time.
 *
 * The ledger moves on with every request, and a cursor is honoured only at the state that it came from.
 */
export async function startGateway({
  entities = [],
  transactions = [],
  pageSize = 1,
  faults = [],
  network = "stokenet",
} = {}) {
  const requests = [];
  const waiting = [...faults];
  let latest = 1000;

  function answer(path, request) {
    const state_version = request.at_ledger_state?.state_version ?? latest++;
    const ledger_state = {
      network,
      state_version,
      proposer_round_timestamp: "2025-01-01T00:00:00.000Z",
      epoch: 1,
      round: 1,
    };
    const entityAt = (address) => entities.find((entity) => entity.address === address);
    const pageOf = (items, from = 0) => ({
      total_count: items.length,
      next_cursor: from + pageSize < items.length ? `${state_version}:${from + pageSize}` : undefined,
      items: items.slice(from, from + pageSize),
    });
    const listOf = (key, name) => {
      const entity = entityAt(request[key]);
      if (!entity) return notFound("EntityNotFoundError", "Entity not found");
      const [version, from] = (request.cursor ?? `${state_version}:0`).split(":").map(Number);
      if (version !== state_version) return invalid("cursor", "The cursor is of another ledger state");
      const items = (entity.details?.[name] ?? entity[name])?.items ?? [];
      return { body: { ledger_state, [key]: request[key], ...pageOf(items, from) } };
    };
    const firstPages = ({ schemas: _, ...entity }) => {
      const { details } = entity;
      if (details?.type !== "Package") return entity;
      const [blueprints, schemas] = [details.blueprints, details.schemas].map(({ items }) => pageOf(items));
      return { ...entity, details: { ...details, blueprints, schemas } };
    };

    switch (path) {
      case "/state/entity/details":
        if (request.addresses.length > 20) return invalid("addresses", "At most 20 addresses may be given");
        return {
          body: {
            ledger_state,
            items: request.addresses.flatMap((address) => entityAt(address) ?? []).map(firstPages),
          },
        };
      case "/state/entity/page/schemas":
        return listOf("address", "schemas");
      case "/state/package/page/blueprints":
        return listOf("package_address", "blueprints");
      case "/transaction/committed-details": {
        const found = transactions.find(({ transaction }) => transaction.intent_hash === request.intent_hash);
        if (!found) return notFound("TransactionNotFoundError", "Transaction not found");
        const { raw_hex, receipt, ...rest } = found.transaction;
        const ifAsked = (name, value) => (request.opt_ins?.[name] ? value : undefined);
        const asked = {
          status: receipt?.status,
          events: ifAsked("receipt_events", receipt?.events),
          output: ifAsked("receipt_output", receipt?.output),
          state_updates: ifAsked("receipt_state_changes", receipt?.state_updates),
        };
        const transaction = { ...rest, raw_hex: ifAsked("raw_hex", raw_hex), receipt: asked };
        return { body: { ledger_state: found.ledger_state ?? ledger_state, transaction } };
      }
      default:
        return { status: 404, body: "<html>Not found</html>" };
    }
  }

  const server = createServer(async (incoming, outgoing) => {
    const body = JSON.parse(Buffer.concat(await incoming.toArray()).toString() || "{}");
    const [path, query] = incoming.url.split("?");
    requests.push({ path, query, body, headers: incoming.headers });
    const fault = waiting.shift();
    if (fault === "hang") return;
    if (fault === "drop") return incoming.socket.destroy();
    const { status = 200, headers, body: sent = "" } = fault ?? answer(path, body);
    outgoing.writeHead(status, headers).end(typeof sent === "string" ? sent : JSON.stringify(sent));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    requests,
    faults: waiting,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}
