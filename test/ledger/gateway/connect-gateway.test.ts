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

describe("package", () => {
  test("follows the pages at the ledger state of the first", async () => {
    const { gateway, requests } = await serve();
    const dex = await gateway.package(DEX);
    expect(comparePackages(dex, loadPackage(ledger.dexFile))).toEqual({
      verdict: "identical",
      changes: [],
      omitted: 0,
      notCompared: ["code"],
    });
    const at = { cursor: "1000:1", at_ledger_state: { state_version: 1000 } };
    expect(requests.map(({ path, body }) => [path, body])).toEqual([
      ["/state/entity/details", { addresses: [DEX] }],
      ["/state/package/page/blueprints", { package_address: DEX, ...at }],
      ["/state/entity/page/schemas", { address: DEX, ...at }],
    ]);
  });

  test("of a component is its blueprint's, and is fetched once however it is asked for", async () => {
    const { gateway, requests } = await serve({ pageSize: 100 });
    const [ofPool] = await Promise.all([gateway.package(POOL), gateway.package(DEX), gateway.package(DEX)]);
    await gateway.package(POOL.toUpperCase());
    expect([ofPool.address, [...ofPool.components], requests.length]).toEqual([DEX, [[POOL, "Pool"]], 2]);
  });

  test("is asked for again after a failure", async () => {
    const { gateway } = await serve({ faults: [undefined, "drop"] });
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
    const page = { body: { items: [], next_cursor: "1000:1" } };
    const { gateway } = await serve({ faults: [undefined, page] });
    await expect(gateway.package(DEX)).rejects.toMatchObject(failure(/pages do not end/));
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

  test("asks about 20 components at a time", async () => {
    const calls = Array.from(
      { length: 21 },
      (_, i) => `CALL_METHOD Address("${ledger.addressOf(0xc0, 10 + i)}") "go";`,
    );
    const raw_hex = toHex(encodeTransaction("TransactionIntentV1", intentV1(calls.join(""))));
    const { gateway, requests } = await serve();
    expect(await gateway.schemasFor({ intent_hash: "", raw_hex })).toEqual([]);
    expect(requests.map(({ body }) => body.addresses.length)).toEqual([20, 1]);
  });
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

  test("for an address of another network says which one the Gateway serves", async () => {
    const { gateway } = await serve({ entities: [], network: "mainnet" });
    await expect(gateway.entity(POOL)).rejects.toMatchObject(failure(/no entity at \w+; it serves "mainnet"$/));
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
    const outcome = connectGateway("http://127.0.0.1", { fetch: refusing }).entity(POOL);
    await expect(outcome).rejects.toMatchObject(failure(/reached: Blocked by policy$/));
  });

  test("is sent again after a 429 or a 5xx, a bounded number of times", async () => {
    const { gateway, requests, faults } = await serve({ faults: [again(429), again(502, "<html>"), again(500)] });
    await gateway.transaction(SWAP_ID);
    faults.push(...Array(9).fill(again(503, { message: "Not synced up" })));
    await expect(gateway.transaction(SWAP_ID)).rejects.toMatchObject(failure(/503 after 4 attempts: Not synced up$/));
    expect(requests).toHaveLength(8);
  });

  test("waits as long as it is told, up to 30 s, and otherwise twice as long each time", async () => {
    vi.useFakeTimers({ now: 0 });
    onTestFinished(() => void vi.useRealTimers());
    const told = [null, null, "2", "86400", new Date(40_000).toUTCString(), null];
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
    expect([times, (await outcome).cause.status]).toEqual([[0, 250, 750, 2750, 32_750, 40_000], 429]);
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
