// A Gateway on 127.0.0.1 that serves what it is given. It is as strict and as awkward as the source of the real one
// (radixdlt/babylon-gateway 1.10) allows, and fails on demand.

import { createServer } from "node:http";
import { parseAddress } from "../../index.js";
import { parseManifest } from "../../ledger/index.js";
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
  "/state/key-value-store/keys": { name: "entries", key: "key_value_store_address", most: 100 },
  "/state/non-fungible/ids": { name: "nfts", key: "resource_address", most: 100 },
};

/** The first bytes of the addresses that have each sort of list, where not all do. */
const holders = { blueprints: 0x0d, entries: 0xb0, nfts: 0x9a };

/** The filter of emitters never matches the consensus manager or XRD. */
const isUnindexed = (address) => /^consensusmanager|radxrd/.test(address);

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

function makeLedger({ entities, transactions, pageSize, network, execute }) {
  const history = transactions.map(({ transaction }) => transaction);
  let tip = Math.max(1000, ...history.map(({ state_version }) => state_version ?? 0));
  /** The latest state version that anyone has heard of. The next transaction comes right after it. */
  let told = tip;

  function stateOf({ state_version, timestamp, epoch, round }: Record<string, never> = {}, known = tip) {
    if ([state_version, timestamp, epoch].filter((part) => part != null).length > 1 || (round != null && !epoch)) {
      invalid("at_ledger_state", "Only one of state_version, timestamp and epoch may be given");
    }
    const asked = state_version ?? epoch ?? (timestamp && Math.floor((Date.parse(timestamp) - START) / 1000));
    const version = asked ?? known;
    if (asked === undefined) tip++;
    if (!Number.isInteger(version) || version < 1) invalid("at_ledger_state", "The state version must be positive");
    if (version > known) invalid("?", "State version is beyond the end of the known ledger");
    told = Math.max(told, version);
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

  /** A cursor counts the items passed. One page of keys in three is empty, as if all its keys had been deleted. */
  function pageOf(entity, { name, most }, { state_version }, cursor?) {
    const all = ((entity.details?.[name] ?? entity[name])?.items ?? []).filter(existsAt(state_version));
    const [, from = 0, turn = 0] =
      /^(\d+):(\d+)$/.exec(Buffer.from(cursor ?? "", "base64").toString())?.map(Number) ?? [];
    const to = from + (["metadata", "entries"].includes(name) && turn % 3 === 1 ? 0 : Math.min(pageSize, most));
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
    const isHidden = (key) =>
      ["schemas", "entries", "nfts"].includes(key) || (key === "ancestor_identities" && !opt_ins?.[key]);
    const item = withExplicit(without(published(entity), isHidden), opt_ins, entity.metadata);
    const isPackage = entity.details?.type === "Package";
    if (isPackage) item.details = { ...entity.details, code_hex: WASM, codes: { items: [{ code_hex: WASM }] } };
    for (const list of Object.values(lists)) {
      const isOfPackage = list.name === "schemas" || list.name === "blueprints";
      if (isOfPackage ? isPackage : !(list.name in holders))
        (isOfPackage ? item.details : item)[list.name] = listed(entity, list, state, { opt_ins });
    }
    return item;
  }

  function details({ addresses, opt_ins }, state) {
    if (!(addresses?.length >= 1 && addresses.length <= 20)) invalid("addresses", "1 to 20 addresses must be given");
    const found = [...new Set(addresses)].flatMap((address) => entityAt(address, state, "addresses") ?? []);
    return { items: found.reverse().map((entity) => detailsOf(entity, state, opt_ins)) };
  }

  function holderOf({ name, key }, request, state) {
    const entity = entityAt(request[key], state, key) ?? notFound("EntityNotFoundError", "Entity not found");
    if (name in holders && parseAddress(entity.address).nodeId[0] !== holders[name]) {
      invalid(key, "The entity is of another sort", "InvalidEntityError");
    }
    return entity;
  }

  function page(list, request, state) {
    if (request.cursor && !request.at_ledger_state?.state_version) invalid("cursor", "A cursor needs a state version");
    const address = request[list.key];
    const answer = listed(holderOf(list, request, state), list, state, request);
    if (list.name === "schemas" && answer.total_count === 0) {
      throw new Refusal(404, {
        type: "https://tools.ietf.org/html/rfc9110#section-15.5.5",
        title: "Not Found",
        status: 404,
      });
    }
    if (list.name === "entries") answer.items = answer.items.map(({ key }) => ({ key }));
    if (list.name !== "nfts") return { [list.key]: address, ...answer };
    return {
      [list.key]: address,
      non_fungible_ids: { ...answer, items: answer.items.map((nft) => nft.non_fungible_id) },
    };
  }

  /** What a store or a resource has of some keys or ids, once each and in an order of its own. */
  function batch(list, request, state, wanted, idOf) {
    if (!(wanted?.length >= 1 && wanted.length <= 100)) invalid("keys", "1 to 100 must be given");
    const { items } = holderOf(list, request, state)[list.name];
    const asked = new Set(wanted);
    return items
      .filter((item) => asked.has(idOf(item)) && existsAt(state.state_version)(item))
      .map(published)
      .reverse();
  }

  function storeData(request, state) {
    const keys = request.keys?.map(({ key_hex }) => key_hex);
    const entries = batch(lists["/state/key-value-store/keys"], request, state, keys, ({ key }) => key.raw_hex);
    return { key_value_store_address: request.key_value_store_address, entries };
  }

  function nftData(request, state) {
    const ids = request.non_fungible_ids;
    const nfts = batch(lists["/state/non-fungible/ids"], request, state, ids, (nft) => nft.non_fungible_id);
    const non_fungible_ids = nfts.map(({ burned, data, ...nft }) =>
      burned <= state.state_version ? { ...nft, is_burned: true } : { ...nft, is_burned: false, data },
    );
    return { resource_address: request.resource_address, non_fungible_ids };
  }

  function withOptIns(transaction, given) {
    const opt_ins = { receipt_output: true, ...given };
    const receipt = without(transaction.receipt ?? {}, (key) => key in receiptOptIns && !opt_ins[receiptOptIns[key]]);
    return { ...without(transaction, (key) => transactionOptIns.includes(key) && !opt_ins[key]), receipt };
  }

  function committed({ intent_hash, opt_ins }, state) {
    const found = history.find((transaction) => transaction.intent_hash === intent_hash);
    if (!found || found.state_version > state.state_version)
      notFound("TransactionNotFoundError", "Transaction not found");
    return { transaction: withOptIns(found, opt_ins) };
  }

  /** A cursor is the state version of its page's first transaction. */
  function stream(request, state, known) {
    const { kind_filter = "User", transaction_status_filter: status = "All", order = "Desc" } = request;
    const from = request.from_ledger_state ? stateOf(request.from_ledger_state, known).state_version : 1;
    const emits = (events, address) => events.some(({ emitter }) => emitter.global_emitter === address);
    const all = history.filter(
      ({ state_version, intent_hash, transaction_status, receipt }) =>
        state_version >= from &&
        state_version <= state.state_version &&
        (kind_filter === "All" || (kind_filter === "User") === Boolean(intent_hash)) &&
        (status === "All" || transaction_status === `Committed${status}`) &&
        (request.event_global_emitters_filter ?? []).every(
          (address) => !isUnindexed(address) && emits(receipt.detailed_events, address),
        ),
    );
    if (order === "Desc") all.reverse();
    const first = Number(atob(request.cursor ?? ""));
    const rest = all.slice(
      Math.max(
        all.findIndex(({ state_version }) => state_version === first),
        0,
      ),
    );
    const items = rest.splice(0, Math.min(pageSize, 100)).map((item) => withOptIns(item, request.opt_ins));
    return { items, next_cursor: rest[0] && btoa(rest[0].state_version) };
  }

  function preview(request) {
    const {
      manifest,
      nonce,
      signer_public_keys,
      flags,
      start_epoch_inclusive: start,
      end_epoch_exclusive: end,
    } = request;
    if (!(nonce >= 1 && nonce < 2 ** 32)) invalid("nonce", "The nonce must not be empty");
    if (!signer_public_keys || !flags) invalid("flags", "The flags and the signers must be given");
    if (!(end - start >= 1 && end - start <= 8640)) invalid("end_epoch_exclusive", "The epochs are not valid");
    if (!unlessRefused(() => parseManifest(manifest, { network }))) invalid("?", "The manifest does not compile");
    const rejection = !flags.skip_epoch_check
      ? "TransactionEpochNoLongerValid"
      : !flags.use_free_credit && !manifest.includes('"lock_fee"') && "LoanRepaymentFailed";
    const receipt = rejection ? { status: "Rejected", error_message: rejection } : execute(manifest);
    return { ledger_state: undefined, encoded_receipt: "", receipt, resource_changes: [], logs: [] };
  }

  const endpoints = {
    "/status/gateway-status": () => ({}),
    "/state/entity/details": details,
    "/state/key-value-store/data": storeData,
    "/state/non-fungible/data": nftData,
    "/stream/transactions": stream,
    "/transaction/committed-details": committed,
    "/transaction/preview": preview,
  };

  function answer(path, request, lag = 0) {
    const endpoint = endpoints[path] ?? (lists[path] && ((...given) => page(lists[path], ...given)));
    if (!endpoint) return { status: 404, body: "<html>Not found</html>" };
    try {
      const known = tip - lag;
      const ledger_state = stateOf(request.at_ledger_state ?? undefined, known);
      return { body: { ledger_state, ...endpoint(request, ledger_state, known) } };
    } catch (error) {
      if (error instanceof Refusal) return error;
      throw error;
    }
  }

  function commit(transaction) {
    tip = told + 1;
    const { state_version, proposer_round_timestamp: round_timestamp } = stateOf({ state_version: tip });
    history.push({ transaction_status: "CommittedSuccess", ...transaction, state_version, round_timestamp });
    return history.at(-1);
  }

  return { answer, commit };
}

/**
 * - `entities` are items of `/state/entity/details`, with all of each list. Any may have `schemas`. An entity or an item
 *   of a list may have `since` and `until`: the state versions at which it is created and deleted.
 *   A store has `entries`, and a resource has `nfts`, each of which may have the state version at which it is `burned`.
 * - `execute` gives the receipt for the manifest of a preview.
 * - `transactions` are responses of `/transaction/committed-details`, with all that can be opted into.
 * - `faults` are used up in order, one for each request: `undefined` for none, `"hang"`, `"drop"`, or any of `status`,
 *   `headers` and `body` to send in place of the right ones. A body that is a string is sent as it is. With `cut`, half
 *   of the body is sent, and then the `"connection"` breaks or the `"json"` just ends. With `lag`, the answer is
 *   that of a replica which is so many state versions behind. More may be pushed to the result's `faults` at any time.
 * - `onRequest` is called before each answer.
 *
 * The ledger moves on with every request for its tip. The result's `commit` adds a transaction there, and gives it back
 * with its state version.
 */
export async function startGateway({
  entities = [],
  transactions = [],
  pageSize = 1,
  faults = [],
  network = "stokenet",
  execute = undefined,
  onRequest = undefined,
} = {}) {
  const requests = [];
  const waiting = [...faults];
  const { answer, commit } = makeLedger({ entities, transactions, pageSize, network, execute });

  const server = createServer(async (incoming, outgoing) => {
    const request = JSON.parse(Buffer.concat(await incoming.toArray()).toString() || "{}");
    const [path, query] = incoming.url.split("?");
    requests.push({ path, query, body: request, headers: incoming.headers });
    onRequest?.(path);
    const fault = waiting.shift() ?? {};
    if (fault === "hang") return;
    if (fault === "drop") return incoming.socket.destroy();
    const isReplaced = "status" in fault || "body" in fault;
    const {
      status = 200,
      headers,
      body = "",
      cut,
    } = isReplaced ? fault : { ...answer(path, request, fault.lag), ...fault };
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
    commit,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}
