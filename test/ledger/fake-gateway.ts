// A Gateway on 127.0.0.1 that serves what it is given. It is as strict and as awkward as the source of the real one
// (radixdlt/babylon-gateway 1.10) allows, and fails on demand.

import { createServer } from "node:http";
import { parseAddress } from "../../index.js";
import { unlessRefused } from "../support/refusal.js";

/** Thrown, to answer with anything but 200. */
class Refusal {
  constructor(status, body) {
    Object.assign(this, { status, body });
  }
}

function notFound(type, message): never {
  throw new Refusal(404, { message, code: 404, details: { type } });
}

function invalid(path, problem, type = "InvalidRequestError"): never {
  const details = { type, validation_errors: [{ path, errors: [problem] }] };
  throw new Refusal(400, { message: "One or more validation errors occurred", code: 400, details });
}

const networkIds = { mainnet: 1, stokenet: 2 };
const preallocated = { 81: "Account", 209: "Account", 82: "Identity", 210: "Identity" };
const WASM = `0061736d01000000${"00".repeat(2000)}`;

/** The lists that come in pages: where each is in an entity, the request's key, and the largest page. */
const lists = {
  "/state/entity/page/metadata": { name: "metadata", key: "address", most: 100 },
  "/state/entity/page/fungibles/": { name: "fungible_resources", key: "address", most: 100 },
  "/state/entity/page/non-fungibles/": { name: "non_fungible_resources", key: "address", most: 100 },
  "/state/entity/page/schemas": { name: "schemas", key: "address", most: 10 },
  "/state/package/page/blueprints": { name: "blueprints", key: "package_address", most: 10 },
};

/** Where the Gateway puts what each opt-in adds to a transaction. */
const transactionOptIns = ["raw_hex", "manifest_instructions", "balance_changes", "affected_global_entities"];
const receiptOptIns = {
  events: "receipt_events",
  detailed_events: "detailed_events",
  output: "receipt_output",
  state_updates: "receipt_state_changes",
  fee_summary: "receipt_fee_summary",
  fee_source: "receipt_fee_source",
  fee_destination: "receipt_fee_destination",
  costing_parameters: "receipt_costing_parameters",
};

const without = (object, isLeftOut) => Object.fromEntries(Object.entries(object).filter(([key]) => !isLeftOut(key)));

/** An epoch, and a second, for each state version. */
const START = Date.UTC(2025, 0, 1);

function makeLedger({ entities, transactions, pageSize, network }) {
  let tip = Math.max(1000, ...transactions.map(({ transaction }) => transaction.state_version ?? 0));

  function stateOf({ state_version, timestamp, epoch, round }: Record<string, never> = {}) {
    if ([state_version, timestamp, epoch].filter((part) => part != null).length > 1 || (round != null && !epoch)) {
      invalid("at_ledger_state", "Only one of state_version, timestamp and epoch may be given");
    }
    const version = state_version ?? epoch ?? (timestamp ? Math.floor((Date.parse(timestamp) - START) / 1000) : tip++);
    if (!Number.isInteger(version) || version < 1) invalid("at_ledger_state", "The state version must be positive");
    if (version > tip) invalid("?", "State version is beyond the end of the known ledger");
    const proposer_round_timestamp = new Date(START + version * 1000).toISOString();
    return { network, state_version: version, proposer_round_timestamp, epoch: version, round: 1 };
  }

  const existsAt = (version) => (thing) => !(thing.since > version || thing.until <= version);
  const published = (thing) => without(thing, (key) => key === "since" || key === "until");

  function entityAt(address, { state_version }, path) {
    const parsed = unlessRefused(() => parseAddress(address)) ?? invalid(path, "Not a valid Bech32m address");
    if (parsed.network !== networkIds[network]) invalid(path, "Address doesn't belong to this network");
    const blueprint_name = preallocated[parsed.nodeId[0]];
    const madeUp = blueprint_name && { address, details: { type: "Component", blueprint_name } };
    return entities.filter(existsAt(state_version)).find((entity) => entity.address === address) ?? madeUp;
  }

  /** A cursor counts the items passed. One page of metadata in three is empty, as if all its keys had been deleted. */
  function pageOf(entity, { name, most }, { state_version }, cursor?) {
    const all = ((entity.details?.[name] ?? entity[name])?.items ?? []).filter(existsAt(state_version));
    const [, from = 0, turn = 0] =
      /^(\d+):(\d+)$/.exec(Buffer.from(cursor ?? "", "base64").toString())?.map(Number) ?? [];
    const to = from + (name === "metadata" && turn % 3 === 1 ? 0 : Math.min(pageSize, most));
    const next_cursor = to < all.length ? Buffer.from(`${to}:${turn + 1}`).toString("base64") : undefined;
    return { total_count: all.length, next_cursor, items: all.slice(from, to).map(published) };
  }

  /** Only the keys that were asked for, and only then. */
  function withExplicit({ explicit_metadata: own, ...holder }, optIns, all = own) {
    const keys = optIns?.explicit_metadata;
    if (keys?.length > 20) invalid("opt_ins.explicit_metadata", "At most 20 keys may be given");
    const items = all?.items.filter(({ key }) => keys?.includes(key)) ?? [];
    return keys ? { ...holder, explicit_metadata: { total_count: items.length, items } } : holder;
  }

  function listed(entity, list, state, { cursor, opt_ins }) {
    const page = pageOf(entity, list, state, cursor);
    const isHolding = list.name.endsWith("resources");
    return isHolding ? { ...page, items: page.items.map((item) => withExplicit(item, opt_ins)) } : page;
  }

  function detailsOf(entity, state, opt_ins) {
    const item = withExplicit(published({ ...entity, schemas: undefined }), opt_ins, entity.metadata);
    const isPackage = entity.details?.type === "Package";
    if (isPackage) item.details = { ...entity.details, code_hex: WASM, codes: { items: [{ code_hex: WASM }] } };
    for (const list of Object.values(lists)) {
      const isOfPackage = list.name === "schemas" || list.name === "blueprints";
      if (isPackage || !isOfPackage)
        (isOfPackage ? item.details : item)[list.name] = listed(entity, list, state, { opt_ins });
    }
    return item;
  }

  function details({ addresses, opt_ins }, state) {
    if (!(addresses?.length >= 1 && addresses.length <= 20)) invalid("addresses", "1 to 20 addresses must be given");
    const found = [...new Set(addresses)].flatMap((address) => entityAt(address, state, "addresses") ?? []);
    return { items: found.reverse().map((entity) => detailsOf(entity, state, opt_ins)) };
  }

  function page(list, request, state) {
    if (request.cursor && !request.at_ledger_state?.state_version) invalid("cursor", "A cursor needs a state version");
    const address = request[list.key];
    const entity = entityAt(address, state, list.key) ?? notFound("EntityNotFoundError", "Entity not found");
    if (list.name === "blueprints" && !address.startsWith("package_")) {
      invalid(list.key, "The entity is not a package", "InvalidEntityError");
    }
    const answer = listed(entity, list, state, request);
    if (list.name === "schemas" && answer.total_count === 0) {
      throw new Refusal(404, {
        type: "https://tools.ietf.org/html/rfc9110#section-15.5.5",
        title: "Not Found",
        status: 404,
      });
    }
    return { [list.key]: address, ...answer };
  }

  function committed({ intent_hash, opt_ins = {} }, state) {
    const found = transactions.find(({ transaction }) => transaction.intent_hash === intent_hash)?.transaction;
    if (!found || found.state_version > state.state_version)
      notFound("TransactionNotFoundError", "Transaction not found");
    const receipt = without(found.receipt ?? {}, (key) => key in receiptOptIns && !opt_ins[receiptOptIns[key]]);
    return { transaction: { ...without(found, (key) => transactionOptIns.includes(key) && !opt_ins[key]), receipt } };
  }

  const endpoints = {
    "/status/gateway-status": () => ({}),
    "/state/entity/details": details,
    "/transaction/committed-details": committed,
  };
  return (path, request) => {
    const endpoint = endpoints[path] ?? (lists[path] && ((...given) => page(lists[path], ...given)));
    if (!endpoint) return { status: 404, body: "<html>Not found</html>" };
    try {
      const ledger_state = stateOf(request.at_ledger_state ?? undefined);
      return { body: { ledger_state, ...endpoint(request, ledger_state) } };
    } catch (error) {
      if (error instanceof Refusal) return error;
      throw error;
    }
  };
}

/**
 * - `entities` are items of `/state/entity/details`, with all of each list. Any may have `schemas`. An entity or an item
 *   of a list may have `since` and `until`: the state versions at which it is created and deleted.
 * - `transactions` are responses of `/transaction/committed-details`, with all that can be opted into.
 * - `faults` are used up in order, one for each request: `undefined` for none, `"hang"`, `"drop"`, or any of `status`,
 *   `headers` and `body` to send in place of the right ones. A body that is a string is sent as it is. With `cut`, half
 *   of the body is sent, and then the `"connection"` breaks or the `"json"` just ends. More may be pushed to the
 *   result's `faults` at any time.
 *
 * The ledger moves on with every request for its tip.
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
  const answer = makeLedger({ entities, transactions, pageSize, network });

  const server = createServer(async (incoming, outgoing) => {
    const request = JSON.parse(Buffer.concat(await incoming.toArray()).toString() || "{}");
    const [path, query] = incoming.url.split("?");
    requests.push({ path, query, body: request, headers: incoming.headers });
    const fault = waiting.shift() ?? {};
    if (fault === "hang") return;
    if (fault === "drop") return incoming.socket.destroy();
    const isReplaced = "status" in fault || "body" in fault;
    const { status = 200, headers, body = "", cut } = isReplaced ? fault : { ...answer(path, request), ...fault };
    const whole = Buffer.from(typeof body === "string" ? body : JSON.stringify(body));
    const sent = cut ? whole.subarray(0, whole.length >> 1) : whole;
    outgoing.writeHead(status, headers);
    if (cut === "connection") outgoing.write(sent, () => incoming.socket.destroy());
    else outgoing.end(sent);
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
