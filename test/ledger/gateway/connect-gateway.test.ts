import { getEventListeners } from "node:events";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { comparePackages, loadPackage, toHex } from "../../../index.js";
import { connectGateway, readPackage, readResponse } from "../../../ledger/index.js";
import { hasData } from "../../support/data.js";
import { refusal } from "../../support/refusal.js";
import { corpusJson, nativeDetails } from "../corpus.js";
import { startGateway } from "../fake-gateway.js";
import * as ledger from "../sample-ledger.js";
import { encodeTransaction, intentV1 } from "../transactions/samples.js";

const { DEX, POOL, STORE, SWAP_ID, coreReceipt, entities, swapResponse } = ledger;

async function serve(setup = {}, options = {}) {
  const server = await startGateway({ entities, transactions: [swapResponse], ...setup });
  onTestFinished(server.close);
  return { ...server, gateway: connectGateway(server.url, options) };
}

const again = (status, body?) => ({ status, body, headers: { "retry-after": "0" } });
const failure = (message) => ({ name: "SborError", code: "GATEWAY_FAILED", message: expect.stringMatching(message) });
const transactionOf = (text) => ({
  intent_hash: "",
  raw_hex: toHex(encodeTransaction("TransactionIntentV1", intentV1(text))),
});

describe("package", () => {
  test("follows the pages, which have no code, at the ledger state of the first", async () => {
    const { gateway, requests } = await serve();
    const dex = await gateway.package(DEX);
    expect(comparePackages(dex, loadPackage(ledger.dexFile))).toEqual({
      verdict: "identical",
      changes: [],
      omitted: 0,
      notCompared: ["code"],
    });
    const at = { at_ledger_state: { state_version: 1000 } };
    const next = { ...at, cursor: expect.any(String) };
    expect(requests.map(({ path, body }) => [path, body])).toEqual([
      ["/state/package/page/blueprints", { package_address: DEX }],
      ["/state/package/page/blueprints", { package_address: DEX, ...next }],
      ["/state/entity/page/schemas", { address: DEX, ...at }],
      ["/state/entity/page/schemas", { address: DEX, ...next }],
    ]);
  });

  test("of a component is its blueprint's, and is fetched once however it is asked for", async () => {
    const { gateway, requests } = await serve({ pageSize: 100 });
    const [ofPool] = await Promise.all([gateway.package(POOL), gateway.package(DEX), gateway.package(DEX)]);
    await gateway.package(POOL.toUpperCase());
    expect([ofPool.address, [...ofPool.components], requests.length]).toEqual([DEX, [[POOL, "Pool"]], 3]);
  });

  test("is asked for again after a failure", async () => {
    const { gateway } = await serve({ faults: [undefined, "drop"] }, { retries: 0 });
    await expect(gateway.package(DEX)).rejects.toMatchObject(failure(/could not be reached/));
    expect((await gateway.package(DEX)).missing.size).toBe(0);
  });

  test.each([
    [ledger.addressOf(0x0d, 9), "GATEWAY_FAILED", 1],
    [STORE, "INVALID_INPUT", 1],
    [`${DEX}x`, "INVALID_ADDRESS", 0],
    ["0d".repeat(30), "INVALID_ADDRESS", 0],
  ])("at %s is refused", async (address, code, count) => {
    const { gateway, requests } = await serve();
    await expect(gateway.package(address)).rejects.toMatchObject({ code });
    expect(requests).toHaveLength(count);
  });

  test("whose pages go round is refused", async () => {
    // The Gateway answers a cursor that means nothing with the first page.
    const page = { body: { package_address: DEX, items: [], next_cursor: btoa("nothing") } };
    const { gateway } = await serve({ faults: [undefined, page] });
    await expect(gateway.package(DEX)).rejects.toMatchObject(failure(/pages do not end/));
  });

  test.each([
    ["1.2 MB of text", `"${"x".repeat(1_200_000)}"`, /bytes of memory/, 80],
    ["1.2 MB of empty objects", `${"{},".repeat(400_000)}{}`, /bytes of memory/, 8],
    ["nothing", "", /pages do not end/, 1002],
  ])("whose pages of %s never end is refused", async (_, items, message, mostPages) => {
    let pages = 0;
    const head = `"ledger_state":{"state_version":1},"package_address":"${DEX}"`;
    const endless = async () => ({
      status: 200,
      text: async () => `{${head},"next_cursor":"${++pages}","items":[${items}]}`,
    });
    const outcome = connectGateway("http://127.0.0.1", { fetch: endless }).package(DEX);
    await expect(outcome).rejects.toMatchObject(failure(message));
    expect(pages).toBeLessThanOrEqual(mostPages);
  });

  test("is read as it was at a ledger state, and kept apart from the tip's", async () => {
    const item = structuredClone(ledger.dexItem);
    item.details.blueprints.items[1].since = 500;
    const { gateway } = await serve({ entities: [item] });
    const names = async (options?) => [...(await gateway.package(DEX, options)).blueprints.keys()];
    expect([await names({ at: 499 }), await names()]).toEqual([["Pool"], ["Pool", "Registry"]]);
  });

  test("with no schemas, which is a 404, says what is missing", async () => {
    const { gateway } = await serve({
      entities: [{ ...ledger.dexItem, details: { ...ledger.dexItem.details, schemas: {} } }],
    });
    expect((await gateway.package(DEX)).missing.has("Pool.state")).toBe(true);
  });
});

describe("schemasFor", () => {
  test("names all of a transaction, and fetches nothing twice", async () => {
    const { gateway, requests } = await serve();
    const response = await gateway.transaction(SWAP_ID);
    const values = readResponse(response, { schemas: await gateway.schemasFor(response) });
    expect(values.filter(({ missingSchema }) => missingSchema)).toEqual([]);
    expect(values).toHaveLength(7);
    expect(values[0].calls[1].payload.type.name).toBe("Pool_swap_Input");
    const count = requests.length;
    await gateway.schemasFor(coreReceipt);
    await gateway.package(POOL);
    expect(requests).toHaveLength(count);
  });

  test("stops at the page that has the schema, and leaves out an entity that is not there", async () => {
    const { gateway, requests } = await serve({ entities: [ledger.dexItem] });
    const values = readResponse(coreReceipt, { schemas: await gateway.schemasFor(coreReceipt) });
    expect(values.map(({ missingSchema }) => missingSchema?.entity)).toEqual([undefined, STORE, undefined, undefined]);
    expect(requests.map(({ body }) => body)).toEqual([{ address: STORE }, { address: DEX }]);
  });

  test("does not take another server's 404 for an absent entity", async () => {
    const { url } = await serve();
    await expect(connectGateway(`${url}/wrong`).schemasFor(coreReceipt)).rejects.toMatchObject(
      failure(/answered 404$/),
    );
  });

  test("leaves out an entity that has no schemas", async () => {
    const { gateway } = await serve({ entities: [ledger.dexItem, { address: STORE }] });
    const values = readResponse(coreReceipt, { schemas: await gateway.schemasFor(coreReceipt) });
    expect(values.flatMap(({ missingSchema }) => missingSchema?.entity ?? [])).toEqual([STORE]);
  });

  test.each([
    ["the Gateway", (version) => ({ transaction: { state_version: version, receipt: coreReceipt } })],
    ["the Core API", (state_version) => ({ resultant_state_identifiers: { state_version }, receipt: coreReceipt })],
  ])("asks again at a transaction's state version in %s, if the tip lacks its schema", async (_, at) => {
    const [unused, volume] = ledger.storeItem.schemas.items;
    const store = { address: STORE, schemas: { items: [unused, { ...volume, until: 600 }] } };
    const { gateway } = await serve({ entities: [ledger.dexItem, store] });
    const entryName = async (response) =>
      readResponse(response, { schemas: await gateway.schemasFor(response), roles: ["entry"] })[0].payload.type.name;
    // The second is past the Gateway's tip.
    expect([await entryName(at(600)), await entryName(at(5000)), await entryName(at(599))]).toEqual([
      undefined,
      undefined,
      "Volume",
    ]);
  });

  test("does not ask for a schema that the receipt creates", async () => {
    const { gateway, requests } = await serve();
    await gateway.schemasFor(ledger.receiptWithSchema);
    expect(requests.map(({ body }) => body.address)).toEqual([DEX]);
  });

  test.each([
    [`CALL_METHOD Address("${ledger.XRD}") "burn";`, "resrce"],
    [`MINT_NON_FUNGIBLE Address("${ledger.addressOf(0x9a, 6)}") 1u8;`, "resrce"],
    [`RECALL_FROM_VAULT Address("${ledger.VAULT}") Decimal("1");`, "resrce"],
    [`FREEZE_VAULT Address("${ledger.addressOf(0x98, 7)}") Tuple(1u32);`, "resrce"],
    [`CLAIM_PACKAGE_ROYALTIES Address("${DEX}");`, "packge"],
    [`LOCK_METADATA Address("${ledger.XRD}") "name";`, "mtdata"],
    [`CLAIM_COMPONENT_ROYALTIES Address("${POOL}");`, "ryalty"],
  ])("knows the package of %s without asking", async (text, letters) => {
    const { gateway, requests } = await serve();
    await gateway.schemasFor(transactionOf(text));
    expect(requests.map(({ body }) => body)).toEqual([
      { package_address: expect.stringMatching(`^package_tdx_2_1pkgx+${letters}x`) },
    ]);
  });

  test("asks about 20 components at a time", async () => {
    const calls = Array.from(
      { length: 21 },
      (_, i) => `CALL_METHOD Address("${ledger.addressOf(0xc0, 10 + i)}") "go";`,
    );
    const { gateway, requests } = await serve();
    expect(await gateway.schemasFor(transactionOf(calls.join("")))).toEqual([]);
    expect(requests.map(({ body }) => body.addresses.length)).toEqual([20, 1]);
  });
});

describe("entity", () => {
  const numbered = (count, make) => ({ items: Array.from({ length: count }, (_, i) => make(i)) });
  const rich = {
    address: POOL,
    metadata: numbered(250, (i) => ({ ...ledger.metadataEntry(`key${i}`, `${i}`), since: 700 + i })),
    fungible_resources: numbered(101, (i) => ({
      resource_address: ledger.addressOf(0x5d, i),
      explicit_metadata: { items: [ledger.metadataEntry("symbol", `T${i}`), ledger.metadataEntry("name", "")] },
    })),
    non_fungible_resources: numbered(101, (i) => ({ resource_address: ledger.addressOf(0x9a, i) })),
  };

  test("has all its metadata and holdings, through pages that are empty too", async () => {
    const { gateway } = await serve({ entities: [rich], pageSize: 100 });
    const [item] = (await gateway.entity(POOL, { optIns: { explicit_metadata: ["symbol"] } })).items;
    expect(item.metadata).toEqual({ total_count: 250, items: rich.metadata.items.map(({ since, ...entry }) => entry) });
    expect(item.non_fungible_resources.items).toHaveLength(101);
    expect(item.fungible_resources.items.map(({ explicit_metadata }) => explicit_metadata.items)).toEqual(
      rich.fungible_resources.items.map(({ explicit_metadata }) => [explicit_metadata.items[0]]),
    );
  });

  test.each([
    [849],
    [{ state_version: 849, epoch: 3, round: 9, network: "stokenet" }],
    [new Date(Date.UTC(2025, 0, 1, 0, 0, 849))],
    [{ epoch: 849 }],
    [{ epoch: 849, round: 1 }],
  ])("is read at %j, with all its pages", async (at) => {
    const { gateway } = await serve({ entities: [rich], pageSize: 100 });
    const { ledger_state, items } = await gateway.entity(POOL, { at });
    expect([ledger_state.state_version, items[0].metadata.items.length]).toEqual([849, 150]);
  });

  test("takes any number of addresses, and answers at one state, in their order and once each", async () => {
    const addresses = Array.from({ length: 45 }, (_, i) => ledger.addressOf(0xc0, 10 + i));
    const [unknown, ...known] = addresses;
    // The last is created while the batches are fetched.
    const made = known.map((address, i) => ({ address, since: i === 43 ? 1001 : 1 }));
    const { gateway, requests } = await serve({ entities: made });
    const { items } = await gateway.entity([unknown, ...known, known[0].toUpperCase()]);
    expect(items.map(({ address }) => address)).toEqual(known.slice(0, 43));
    expect(requests.map(({ body }) => body.addresses.length)).toEqual([20, 20, 5]);
    expect(await gateway.entity([])).toMatchObject({ ledger_state: { network: "stokenet" }, items: [] });
    await expect(gateway.entity(unknown)).rejects.toMatchObject(failure(`no entity at ${unknown}$`));
  });

  test.each([0, -1, 1.5, "7", new Date(Number.NaN), {}, { round: 1 }, { epoch: 1, round: -1 }])(
    "is not asked for at %j",
    async (at) => {
      const { gateway, requests } = await serve();
      await expect(gateway.entity(POOL, { at })).rejects.toMatchObject({ code: "INVALID_OPTION" });
      expect(requests).toEqual([]);
    },
  );

  test("refuses a bare state version, but serves as a callback", async () => {
    const { gateway } = await serve();
    await expect(gateway.entity(POOL, 999)).rejects.toMatchObject({ code: "INVALID_OPTION" });
    const answers = await Promise.all([POOL, DEX].map(gateway.entity));
    expect(answers.map(({ items }) => items[0].address)).toEqual([POOL, DEX]);
  });
});

test("a transaction comes with the opt-ins asked for, and only at a state that has it", async () => {
  const { gateway } = await serve({
    transactions: [{ transaction: ledger.withDetailedEvents(swapResponse.transaction) }],
  });
  const { transaction } = await gateway.transaction(SWAP_ID, {
    optIns: { raw_hex: false, detailed_events: true },
    at: 999,
  });
  expect([transaction.raw_hex, Object.keys(transaction.receipt)]).toEqual([
    undefined,
    ["status", "state_updates", "output", "events", "detailed_events"],
  ]);
  await expect(gateway.transaction(SWAP_ID, { at: 998 })).rejects.toMatchObject(failure(/404: Transaction not found/));
  await expect(gateway.transaction(SWAP_ID, { at: 5000 })).rejects.toMatchObject(failure(/400.*beyond the end/));
});

describe("a request", () => {
  test("goes through the caller's fetch, with the caller's headers and the URL's query", async () => {
    const { url, requests } = await serve();
    const own = vi.fn(fetch);
    await connectGateway(`${url}/?key=k`, { fetch: own, headers: { "RDX-App-Name": "test", Accept: "*/*" } }).entity(
      POOL,
    );
    expect(own).toHaveBeenCalledOnce();
    const headers = { "rdx-app-name": "test", accept: "*/*", "content-type": "application/json" };
    expect(requests[0]).toMatchObject({ path: "/state/entity/details", query: "key=k", headers });
  });

  test.each([
    ["a Headers", new Headers({ "X-Key": "k" })],
    ["a Map", new Map([["X-Key", "k"]])],
    ["a list of pairs", [["X-Key", "k"]]],
    ["an object with gaps and line ends", { "X-Key": "k\n", "X-Unset": undefined }],
  ])("has the headers of %s", async (_, headers) => {
    const { gateway, requests } = await serve({}, { headers });
    await gateway.entity(POOL);
    expect(Object.entries(requests[0].headers).filter(([name]) => name.startsWith("x-"))).toEqual([["x-key", "k"]]);
  });

  test("for an address of another network passes on the Gateway's refusal", async () => {
    const { gateway } = await serve({ entities: [], network: "mainnet" });
    await expect(gateway.entity(POOL)).rejects.toMatchObject(failure(/400: .*doesn't belong to this network/));
  });

  test("refuses an answer about something else", async () => {
    const faults = [{ body: ledger.detailsOf(ledger.dexItem) }, { body: swapResponse }, { body: {} }];
    const { gateway } = await serve({ faults });
    await expect(gateway.entity(POOL)).rejects.toMatchObject(failure(`not about ${POOL}, but "${DEX}"`));
    await expect(gateway.transaction("txid_rdx1other")).rejects.toMatchObject(failure(`but "${SWAP_ID}"`));
    await expect(gateway.transaction(SWAP_ID)).rejects.toMatchObject(failure(`not about ${SWAP_ID}$`));
    expect(await gateway.transaction(SWAP_ID.toUpperCase())).toMatchObject({ transaction: { intent_hash: SWAP_ID } });
  });

  test.each([
    ["text", 0x20, 11],
    ["bytes that start no character", 0x80, 31],
  ])("stops reading endless %s at maxJsonLength", async (_, byte, mostChunks) => {
    let chunks = 0;
    const pull = (stream) => stream.enqueue(new Uint8Array(++chunks && 100).fill(byte));
    const endless = async () => new Response(new ReadableStream({ pull }, { highWaterMark: 0 }));
    const gateway = connectGateway("http://127.0.0.1", { fetch: endless, limits: { maxJsonLength: 1000 } });
    await expect(gateway.entity(POOL)).rejects.toMatchObject({ setting: { name: "maxJsonLength" } });
    expect(chunks).toBe(mostChunks);
  });

  test("measures an answer in characters, and tries again after a long page of error", async () => {
    const body = { items: [{ address: POOL, note: "€".repeat(5000) }] };
    const limits = { maxJsonLength: JSON.stringify(body).length };
    const { gateway } = await serve({ faults: [again(502, "x".repeat(6000)), { body }] }, { limits });
    expect(await gateway.entity(POOL)).toEqual(body);
  });

  test("passes on why the caller's fetch failed", async () => {
    const refusing = () => Promise.reject(new DOMException("Blocked by policy"));
    const outcome = connectGateway("http://127.0.0.1", { fetch: refusing, retries: 0 }).entity(POOL);
    await expect(outcome).rejects.toMatchObject(failure(/reached: Blocked by policy$/));
  });

  test("is sent again after a 429 or a 5xx, a bounded number of times", async () => {
    const { gateway, requests, faults } = await serve({ faults: [again(429), again(502, "<html>"), again(500)] });
    await gateway.transaction(SWAP_ID);
    faults.push(...Array(9).fill(again(503, { message: "Not synced up" })));
    await expect(gateway.transaction(SWAP_ID)).rejects.toMatchObject(failure(/503 after 4 attempts: Not synced up$/));
    expect(requests).toHaveLength(8);
  });

  const noWait = { "retry-after": "0" };
  test.each([
    ["drop", /could not be reached after 2 attempts: ./],
    [{ status: 503, body: { message: "Busy" }, headers: noWait, cut: "connection" }, /503 after 2 attempts$/],
    [{ headers: noWait, cut: "connection" }, /cut short or damaged after 2 attempts: ./],
    [{ headers: noWait, cut: "json" }, /cut short or damaged after 2 attempts$/],
    [{ headers: noWait, body: '{"a":"€€€€€€"}', cut: "json" }, /cut short/],
  ])("is sent again after %j", async (fault, message) => {
    const { gateway, requests } = await serve({ faults: [fault, undefined, fault, fault] }, { retries: 1 });
    expect((await gateway.transaction(SWAP_ID)).transaction.intent_hash).toBe(SWAP_ID);
    await expect(gateway.transaction(SWAP_ID)).rejects.toMatchObject(failure(message));
    expect(requests).toHaveLength(4);
  });

  const date = (time) => new Date(time).toUTCString();
  test.each([
    [
      [null, null, "2", "86400", date(40_000), null],
      [0, 250, 750, 2750, 32_750, 40_000],
    ],
    [
      ["1.5", "2, 2", `${date(9000)}, ${date(9000)}`, date(0), "-1", null],
      [0, 1500, 3500, 9000, 11_000, 15_000],
    ],
  ])("waits as long as %j tells, up to 30 s, and otherwise twice as long each time", async (told, expectedTimes) => {
    vi.useFakeTimers({ now: 0 });
    onTestFinished(() => void vi.useRealTimers());
    const times = [];
    const busy = async () => ({
      status: 429,
      headers: { get: () => told[times.push(Date.now()) - 1] },
      text: async () => "",
    });
    const outcome = connectGateway("http://127.0.0.1", { fetch: busy, retries: 5 })
      .entity(POOL)
      .catch((error) => error);
    await vi.runAllTimersAsync();
    expect([times, (await outcome).cause.status]).toEqual([expectedTimes, 429]);
  });

  test.each([
    [{ status: 404, body: { message: "Transaction not found" } }, /404: Transaction not found$/],
    [
      {
        status: 400,
        body: { message: "Invalid", details: { validation_errors: [{ path: "id", errors: ["too short"] }] } },
      },
      /Invalid \(id: too short\)/,
    ],
    [{ status: 403, body: "<html>Blocked</html>" }, /answered 403$/],
    [{ status: 200, body: "<html>Welcome</html>" }, /not JSON/],
    [{ status: 307, headers: { location: "/elsewhere" } }, /redirect/],
  ])("that is answered with %j fails at once", async (fault, message) => {
    const { gateway, requests } = await serve({ faults: [fault] });
    await expect(gateway.transaction(SWAP_ID)).rejects.toMatchObject(failure(message));
    expect(requests).toHaveLength(1);
  });

  test("times out, even if the caller's fetch ignores the signal", async () => {
    const { url } = await serve({ faults: ["hang"] });
    for (const own of [fetch, () => new Promise<never>(() => {})]) {
      const outcome = connectGateway(url, { fetch: own, timeout: 50 }).entity(POOL);
      await expect(outcome).rejects.toMatchObject({ ...failure(/within 50 ms/), setting: { name: "timeout" } });
    }
  });

  test("shares one listener with all others on its signal, and leaves none", async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const { gateway, url, requests } = await serve({ faults: [undefined, ...Array(30).fill("hang")] }, { signal });
    await gateway.entity(POOL);
    const calls = Array.from({ length: 30 }, (_, i) =>
      (i % 2 ? gateway : connectGateway(url, { signal })).entity(POOL),
    );
    await vi.waitFor(() => expect(requests).toHaveLength(31), 20_000);
    expect(getEventListeners(signal, "abort")).toHaveLength(1);
    controller.abort("enough");
    expect(await Promise.allSettled(calls)).toEqual(Array(30).fill({ status: "rejected", reason: "enough" }));
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });

  test.each([["hang"], [{ status: 429, headers: { "retry-after": "30" } }]])(
    "stops with the signal, at %j",
    async (fault) => {
      const controller = new AbortController();
      const { gateway, requests } = await serve({ faults: [fault] }, { signal: controller.signal });
      const outcome = gateway.entity(POOL).catch((error) => error);
      await vi.waitFor(() => expect(requests).toHaveLength(1), 20_000);
      controller.abort("enough");
      expect([await outcome, await gateway.entity(POOL).catch((error) => error), requests.length]).toEqual([
        "enough",
        "enough",
        1,
      ]);
    },
  );
});

test.each([
  [undefined],
  [Object.create(null)],
  [""],
  ["mainnet"],
  ["file:///gateway"],
  ["http://user:secret@127.0.0.1"],
])("there is no Gateway at %j", (url) => {
  const { code, message } = refusal(() => connectGateway(url));
  expect([code, message.includes("secret")]).toEqual(["INVALID_OPTION", false]);
});

test.each([
  { signal: new AbortController() },
  { headers: { "X-Key": "secret\nmore" } },
  { headers: { "X-Key: secret": "" } },
  { headers: ["X-Key: secret"] },
  { headers: { "X-Key": { secret: 1 } } },
])("the option %j is refused at once, and no key is repeated", (options) => {
  const { code, message } = refusal(() => connectGateway("http://127.0.0.1", options));
  expect([code, message.includes("secret")]).toEqual(["INVALID_OPTION", false]);
});

describe.skipIf(!hasData)("the corpus, in pages of two and with faults", () => {
  const native = { entities: nativeDetails.flatMap(({ items }) => items), network: "mainnet", pageSize: 2 };
  const faults = Array.from({ length: 60 }, (_, i) => [undefined, again(429), again(503, "<html>")][i % 3]);

  test("gives each native package as its whole response does", async () => {
    const { gateway } = await serve({ ...native, faults });
    for (const details of nativeDetails) {
      const [fetched, whole] = [await gateway.package(details.items[0].address), readPackage(details)];
      expect([[...fetched.types.keys()], fetched.missing]).toEqual([[...whole.types.keys()], whole.missing]);
      expect(comparePackages(fetched, whole).changes).toEqual([]);
    }
  });

  test("names a call to a resource and one to a vault", async () => {
    const { gateway } = await serve(native);
    const XRD = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";
    const vault = ledger.addressOf(0x58, 3, "mainnet");
    const text = `MINT_FUNGIBLE Address("${XRD}") Decimal("1"); RECALL_FROM_VAULT Address("${vault}") Decimal("2");`;
    const intent = intentV1("DROP_ALL_PROOFS;");
    intent.header = { ...intent.header, network_id: 1 };
    intent.instructions = intentV1(text, "mainnet").instructions;
    const response = { intent_hash: "", raw_hex: toHex(encodeTransaction("TransactionIntentV1", intent)) };
    const [{ calls }] = readResponse(response, { schemas: await gateway.schemasFor(response) });
    expect(calls.map(({ blueprint, payload }) => [blueprint, payload.type.fieldNames])).toEqual([
      ["FungibleResourceManager", ["amount"]],
      ["FungibleVault", ["amount"]],
    ]);
  });

  test("gives the mainnet transaction, and the package of the account that it calls", async () => {
    const recorded = corpusJson("corpus/responses/committed_details__ociswap.json");
    const [account] = /account_\w+/.exec(recorded.transaction.manifest_instructions);
    const details = {
      package_address: corpusJson("corpus/ledger/account.json").items[0].address,
      blueprint_name: "Account",
    };
    const { gateway } = await serve({
      ...native,
      entities: [...native.entities, { address: account, details }],
      transactions: [recorded],
      faults,
    });
    const response = await gateway.transaction(recorded.transaction.intent_hash);
    const values = readResponse(response, { schemas: await gateway.schemasFor(response) });
    expect([values.length, values[0].calls[0].payload.type.fieldNames]).toEqual([
      readResponse(recorded).length,
      ["amount"],
    ]);
  });
});
