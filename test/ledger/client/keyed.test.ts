import { describe, expect, test } from "vitest";
import { pickFields, s, toJson } from "../../../index.js";
import { connectGateway, connectNfts, connectStore } from "../../../ledger/index.js";
import * as m from "../../../mini.js";
import { hasData } from "../../support/data.js";
import { refusal } from "../../support/refusal.js";
import { corpusJson } from "../corpus.js";
import * as sample from "./sample-lender.js";
import { all, serve } from "./serve.js";

const { LOANS, Loan, TICKET, Ticket, XRD, loanEntry, loanOf, resourceOf, storeOf, ticketItem, ticketOf } = sample;
const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);
const idOf = (n) => `#${n}#`;

const sorts = {
  "a store": {
    holding: storeOf,
    itemOf: loanEntry,
    connect: (gateway, value = Loan) => connectStore(gateway, LOANS, { key: s.localId, value }),
    contentOf: loanOf,
    entryOf: (n) => ({ key: idOf(n), value: loanOf(n) }),
    goneAt: (until) => ({ until }),
  },
  NFTs: {
    holding: resourceOf,
    itemOf: ticketItem,
    connect: (gateway, data = Ticket) => connectNfts(gateway, TICKET, data),
    contentOf: ticketOf,
    entryOf: (n) => ({ id: idOf(n), data: ticketOf(n) }),
    goneAt: (burned) => ({ burned }),
  },
};

describe.each(Object.entries(sorts))("%s", (_, { holding, itemOf, connect, contentOf, entryOf, goneAt }) => {
  async function holdingItems(items, setup = {}) {
    const server = await serve({ entities: [holding(items)], pageSize: 100, ...setup });
    return { ...server, client: connect(server.gateway) };
  }

  test("gives what is there at a ledger state, and undefined for what is gone or never was", async () => {
    const { client } = await holdingItems([itemOf(1), { ...itemOf(2), ...goneAt(500) }]);
    expect(await Promise.all(["#1#", "#2#", "#3#"].map(client.get))).toEqual([contentOf(1), undefined, undefined]);
    expect(await client.get("#2#", { at: 499 })).toEqual(contentOf(2));
    expect(await all(client.entries())).toEqual([entryOf(1)]);
    expect(await all(client.entries({ at: 499 }))).toEqual([1, 2].map(entryOf));
  });

  test("answers any number in the order asked, at one ledger state", async () => {
    const { client, requests } = await holdingItems(upTo(230).map((n) => ({ ...itemOf(n), ...goneAt(1001) })));
    const asked = [...upTo(250).map((n) => ((n * 7) % 250) + 1), 3, 3];
    expect(await client.getMany(asked.map(idOf))).toEqual(asked.map((n) => (n <= 230 ? contentOf(n) : undefined)));
    expect(await client.getMany(new Set())).toEqual([]);
    expect(requests).toHaveLength(3);
  });

  test("lists all at one ledger state, through faults, and fetches only as it is consumed", async () => {
    const items = upTo(250).map((n) => ({ ...itemOf(n), ...goneAt(1001) }));
    const { client, requests, faults } = await holdingItems([...items, { ...itemOf(999), since: 1001 }]);
    const listing = client.entries();
    const first = await listing.next();
    expect(requests).toHaveLength(2);
    faults.push({ status: 429, headers: { "retry-after": "0" } }, undefined, { cut: "connection" });
    expect([first.value, ...(await all(listing))]).toEqual(upTo(250).map(entryOf));
  });

  test("names the entry that does not fit", async () => {
    const { gateway } = await holdingItems([itemOf(7)]);
    const client = connect(gateway, m.struct({ only: m.u8 }));
    const error = {
      code: "TYPE_MISMATCH",
      message: expect.stringMatching(/^the entry "(#7#|5cc0010000000000000007)"/),
    };
    await expect(client.get("#7#")).rejects.toMatchObject(error);
    await expect(all(client.entries())).rejects.toMatchObject(error);
  });

  test("refuses a bad key or option before it asks", async () => {
    const { client, requests } = await holdingItems([]);
    await expect(client.get("1")).rejects.toMatchObject({ code: "INVALID_LOCAL_ID" });
    await expect(client.getMany("#1#")).rejects.toMatchObject({ code: "INVALID_INPUT" });
    await expect(client.get("#1#", { at: 0 })).rejects.toMatchObject({ code: "INVALID_OPTION" });
    expect(requests).toEqual([]);
  });

  test("refuses an answer about another address, or one that lacks what was listed", async () => {
    const empty = { entries: [], non_fungible_ids: [] };
    const own = { ...empty, resource_address: holding([]).address };
    const faults = [{ body: { ...empty, resource_address: XRD } }, undefined, { body: own }];
    const { client } = await holdingItems([itemOf(1)], { faults });
    await expect(client.get("#1#")).rejects.toThrow(/is not about/);
    await expect(all(client.entries())).rejects.toThrow(/does not give it/);
  });

  test("that does not exist is refused, and not taken for empty", async () => {
    const client = connect((await serve({ entities: [] })).gateway);
    await expect(client.get("#1#")).rejects.toThrow(/Entity not found/);
    await expect(all(client.entries())).rejects.toThrow(/Entity not found/);
  });
});

test("a listing that starts again is refused before it repeats an entry", async () => {
  const { gateway, faults } = await serve({ entities: [resourceOf(upTo(3).map(ticketItem))] });
  const listing = connectNfts(gateway, TICKET).entries();
  await listing.next();
  const non_fungible_ids = { items: ["#1#"], next_cursor: btoa("1:1") };
  faults.push({ body: { resource_address: TICKET, non_fungible_ids } });
  await expect(listing.next()).rejects.toThrow(/pages do not end/);
});

test("a mini codec and a view read the same, and fields that have traded places are refused", async () => {
  const { gateway } = await serve();
  const read = (value) => connectStore(gateway, LOANS, { key: m.localId, value }).get("#1#");
  expect(await read(m.struct({ token: m.resourceAddress, owed: m.decimal }))).toEqual(loanOf(1));
  expect(await read(pickFields({ owed: m.decimal }))).toEqual({ owed: "1.5" });
  await expect(read(m.struct({ owed: m.any, token: m.any }))).rejects.toMatchObject({ code: "NAME_MISMATCH" });
  expect(await connectNfts(gateway, TICKET, pickFields({ holder: s.string })).get("#1#")).toEqual({
    holder: "holder 1",
  });
});

test("with no codec, values are payloads with the Gateway's names, and a key is a payload or its bytes", async () => {
  const { gateway } = await serve();
  const loans = connectStore(gateway, LOANS);
  const [{ key, value }] = await all(loans.entries());
  expect([key, value].map((payload) => toJson(payload, { mode: "plain" }))).toEqual(["#1#", loanOf(1)]);
  const found = await loans.getMany([key, s.localId.encode("#1#"), "5CC0010000000000000001"]);
  expect(found.map((payload) => Loan.decode(payload))).toEqual([1, 1, 1].map(loanOf));
  expect(Ticket.decode(await connectNfts(gateway, TICKET).get("#1#"))).toEqual(ticketOf(1));
});

test("an id is sent in its canonical form, and a key of another network is refused", async () => {
  const { gateway } = await serve({ entities: [resourceOf([{ ...ticketItem(1), non_fungible_id: "[c0ffee]" }])] });
  expect(await connectNfts(gateway, TICKET.toUpperCase(), Ticket).get("[C0FFEE]")).toEqual(ticketOf(1));
  const mainnet = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";
  const store = connectStore(gateway, LOANS, { key: s.resourceAddress });
  await expect(store.get(mainnet)).rejects.toMatchObject({ code: "WRONG_NETWORK" });
});

test("wrong arguments are refused at once", () => {
  const gateway = connectGateway("http://127.0.0.1:1");
  const calls = [
    () => connectStore({}, LOANS),
    () => connectStore(gateway, TICKET),
    () => connectNfts(gateway, XRD),
    () => connectStore(gateway, LOANS, Loan),
    () => connectNfts(gateway, TICKET, Ticket.type),
  ];
  expect(calls.map((call) => refusal(call).code)).toEqual([
    "INVALID_INPUT",
    "INVALID_ADDRESS",
    "INVALID_ADDRESS",
    "INVALID_DEFINITION",
    "INVALID_DEFINITION",
  ]);
});

test.runIf(hasData)("mainnet's own answers are read", async () => {
  const [pools, domain] = ["key_value_store_data__root_finance", "non_fungible_data__rns_domain"].map((name) =>
    corpusJson(`corpus/responses/${name}.json`),
  );
  const { gateway } = await serve({ faults: [{ body: pools }, { body: domain }] });
  const tokens = pools.entries.map(({ key }) => key.programmatic_json.value).reverse();
  const value = pickFields({ pool_res_address: s.resourceAddress });
  const store = connectStore(gateway, pools.key_value_store_address, { key: s.resourceAddress, value });
  expect(await store.getMany(tokens)).toEqual(tokens.map((pool_res_address) => ({ pool_res_address })));
  const data = await connectNfts(gateway, domain.resource_address).get("[9a5fb8db4539384dfe275647bfef559e]");
  expect(toJson(data, { mode: "plain" })).toMatchObject({ name: "bakirci.xrd" });
});
