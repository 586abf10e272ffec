import { readFileSync } from "node:fs";
import { afterAll, describe, expect, test } from "vitest";
import { encodeSchema, formatAddress, parseAddress, s, schemaOf, toHex } from "../../../index.js";
import { startGateway } from "../../ledger/fake-gateway.js";
import * as sample from "../../ledger/sample-ledger.js";
import { encodeTransaction, sampleV1, sampleV2 } from "../../ledger/transactions/samples.js";
import { dataPath, hasData, readLines } from "../../support/data.js";
import { packageBytes } from "../../support/package.js";
import { encodings } from "../input/encodings.js";
import { sbor, scratch, terminal } from "./harness.js";

const { ALICE, DEX, POOL, SWAP_ID, VAULT, XRD, blueprints, swap, swapResponse } = sample;
const file = scratch();
const json = (name, value) => file(name, JSON.stringify(value));
const parsed = async (args) => JSON.parse((await sbor(args)).out);
const rpd = file("dex.rpd", sample.dexFile);
const details = json("dex.json", sample.detailsOf(sample.dexItem));
const receipt = json("receipt.json", swapResponse);
const v1 = file("v1.bin", sampleV1);

describe("a transaction", () => {
  test("is known with no flags, and has its header's network", async () => {
    const { out } = await sbor([v1, "-m", "text"]);
    expect(out).toMatch(/network_id: 2u8/);
    expect(out).toContain(ALICE);
    expect((await sbor([receipt, "-m", "text"])).out).toMatch(/^\$\.transaction\.raw_hex: .*network_id: 2u8/s);
    expect((await sbor(["explain", toHex(sampleV1).slice(0, -8)])).out).toMatch(/network_id.*ends early/s);
    expect((await sbor([v1, "-n", "none"])).out).not.toContain("tdx");
    expect((await sbor([v1, "-t", "Any"])).out).not.toContain("network_id");
  });

  test.each(["decode", "explain", "transaction"])(
    "of another network than --network is refused by %s",
    async (name) => {
      const err = expect.stringMatching(/mainnet.*stokenet.*\nhint: --network stokenet reads/);
      expect(await sbor([name, v1, "-n", "mainnet"])).toEqual({ code: 1, out: "", err });
    },
  );

  test.each(["programmatic", "model", "plain"])("comes back from %s JSON with no --network", async (mode) => {
    const { out: stdin } = await sbor([v1, "-m", mode]);
    const args = ["encode", "-m", mode, "-t", "Transaction"];
    expect((await sbor(args, { stdin })).out).toBe(`${toHex(sampleV1)}\n`);
    expect((await sbor([...args, "-n", "mainnet"], { stdin })).code).toBe(1);
  });

  test("is summed up with its message and subintents", async () => {
    const { out } = await sbor(["transaction", toHex(sampleV2)]);
    expect(out).toMatch(
      /^Transaction +txid_tdx_2_.*^Message +"Bob pays.*^USE_CHILD.*^Id +subtxid_.*^YIELD_TO_PARENT/ms,
    );
  });

  test("in a response has its outcome, its events, and its calls under the manifest's names", async () => {
    const args = ["transaction", receipt, "-s", details];
    const { out } = await sbor(args);
    expect(out).toMatch(/^Status +CommittedSuccess$/m);
    expect(out).toContain(
      `// Pool::swap on ${POOL}\nPool_swap_Input { payment: Bucket("bucket1"), least: Decimal("24") }`,
    );
    expect(out).toContain(`// DepositEvent from ${VAULT}\nDepositEvent { amount: Decimal("25") }`);
    expect((await sbor(args, { stdout: terminal() })).out.replace(/\W\[\d+m/g, "")).toBe(out);
    expect(await parsed([...args, "--json"])).toMatchObject({
      id: SWAP_ID,
      status: "CommittedSuccess",
      header: { network_id: 2, start_epoch_inclusive: "1000" },
      calls: [{ index: 2, name: "swap", arguments: { least: "24" } }, { arguments: { fee: "0.01" } }],
      events: [{ emitter: VAULT }, { name: "SwapEvent", emitter: POOL, value: swap }],
    });
  });

  test("in a page is one of a list, and a bad one spoils only itself", async () => {
    const { transaction, ledger_state } = swapResponse;
    const items = [{ ...transaction, raw_hex: transaction.raw_hex.slice(0, -2) }, transaction];
    const { code, out, err } = await sbor(["transaction", json("page.json", { ledger_state, items }), "--json"]);
    expect([code, JSON.parse(out)]).toMatchObject([1, [{ id: SWAP_ID, events: [{}, {}] }]]);
    expect(err).toMatch(/items\[0\]\.raw_hex: .*ends early/);
  });

  test("that the ledger made has its kind and its events", async () => {
    const history = { gap_round_leaders: new Uint8Array(), current_leader: 0, is_fallback: false };
    const round = { proposer_timestamp_ms: 1n, epoch: 2n, round: 3n, leader_proposal_history: history };
    const raw_hex = toHex(encodeTransaction("RoundUpdateTransactionV1", round));
    const page = json("round.json", { items: [{ ...swapResponse.transaction, intent_hash: undefined, raw_hex }] });
    expect(await parsed(["transaction", page, "--json"])).toMatchObject([
      { kind: "RoundUpdateTransactionV1", events: [{}, {}] },
    ]);
    expect((await sbor(["transaction", raw_hex])).out).toMatch(/^Kind +RoundUpdateTransactionV1\n$/);
  });

  test.each([
    [{ raw_hex: undefined }, /no raw_hex/],
    [{ intent_hash: "txid_other" }, /calls this transaction "txid_other"/],
  ])("whose response has %j is shown with a warning", async (change, message) => {
    const stdin = JSON.stringify({ ...swapResponse, transaction: { ...swapResponse.transaction, ...change } });
    const out = expect.stringContaining("SwapEvent");
    expect(await sbor(["transaction"], { stdin })).toEqual({ code: 0, out, err: expect.stringMatching(message) });
  });

  test.each(["5c0701", '{"a":{"raw_hex":"5c0701"}}'])("is not in %s", async (input) => {
    expect(await sbor(["transaction", input])).toEqual({
      code: 1,
      out: "",
      err: expect.stringMatching(/no.* transaction/),
    });
  });
});

describe("manifest text", () => {
  const rtm = readFileSync("docs/examples/transfer.rtm", "utf8");
  const encode = ["encode", "-m", "manifest", "-n", "stokenet"];

  test("is read however Windows saved it, and printed again", async () => {
    const { out: hex } = await sbor(encode, { stdin: rtm });
    for (const save of Object.values(encodings)) {
      expect((await sbor([...encode, file("a.rtm", save(rtm.replaceAll("\n", "\r\n")))])).out).toBe(hex);
    }
    const printed = rtm
      .replace(/^#.*\n/, "")
      .replaceAll('"xrd"', '"bucket1"')
      .replace("None", "Enum<0u8>()");
    expect((await sbor([hex, "-m", "manifest", "-n", "stokenet"])).out).toBe(printed);
    const { out: line } = await sbor(["decode", "-lm", "manifest", "-n", "stokenet"], { stdin: hex });
    expect((await sbor([...encode, "-l"], { stdin: line })).out).toBe(hex);
  });

  test("is a lone value's too", async () => {
    expect((await sbor(["4d210207010c0161", "-m", "manifest"])).out).toBe('Tuple( 1u8, "a" )\n');
    expect((await sbor([...encode, "1u8"])).out).toBe("4d0701\n");
    expect(await sbor(["5c0701", "-m", "manifest"])).toMatchObject({ code: 1, out: "" });
  });

  test("of a response is its transaction's, and says what it leaves out", async () => {
    expect(await sbor([receipt, "-m", "manifest"])).toEqual(await sbor([toHex(sample.swapBytes), "-m", "manifest"]));
    const { out: stdin, err } = await sbor([toHex(sampleV2), "-m", "manifest"]);
    expect(err).toMatch(/leaves out 1 subintent/);
    expect(await sbor(encode, { stdin })).toMatchObject({ code: 0, err: expect.stringMatching(/USE_CHILD is not in/) });
  });

  test.each([
    ["\ufeff\r\nDROP_ALL_PROOFS;\r\n\tDROP_PROFS;", "  3 |     DROP_PROFS;\n    |     ^\n"],
    ['Tuple("😀\u202e", 300u8)', '  1 | Tuple("😀\\u202e", 300u8)\n    |                   ^\n'],
    [`Tuple(${"1u8, ".repeat(50)}x)`, `  1 | …${"1u8, ".repeat(12)}x)\n    | ${" ".repeat(61)}^\n`],
  ])("%j is refused with a caret", async (stdin, excerpt) => {
    expect(await sbor(encode, { stdin })).toEqual({ code: 1, out: "", err: expect.stringContaining(excerpt) });
  });

  test.each([["decode"], ["encode"]])("given to %s leads to the mode", async (name) => {
    expect((await sbor([name], { stdin: rtm })).err).toMatch(/hint: .*--mode manifest/);
  });
});

describe("a response", () => {
  const core = json("core.json", { receipt: sample.coreReceipt });

  test("takes names from its packages, and says whose are missing", async () => {
    const { out, err } = await sbor([core, "-s", rpd, "-m", "plain"]);
    expect(Object.values(JSON.parse(out))).toEqual([XRD, expect.any(Object), sample.poolState, swap]);
    expect(err).toContain(`to name 1 more value, add --gateway URL or --schema for ${sample.STORE}`);
  });

  test("gives its events, or those of one name", async () => {
    const event = { path: "$.transaction.receipt.events[1].data", name: "SwapEvent", emitter: POOL, value: swap };
    expect((await sbor([receipt, "--event", "SwapEvent", "-m", "plain"])).out).toBe(
      `${JSON.stringify([event], null, 2)}\n`,
    );
    expect(await parsed([receipt, "--events", "-l"])).toHaveLength(2);
    const err = expect.stringMatching(/no event is named "Swap"; the response has "DepositEvent", "SwapEvent"/);
    expect(await sbor([receipt, "--event", "Swap"])).toEqual({ code: 0, out: "[]\n", err });
  });

  test("gives each event once, though the Gateway lists it twice", async () => {
    const { transaction } = structuredClone(swapResponse);
    transaction.receipt.detailed_events = transaction.receipt.events.map(({ name, data }) => ({
      identifier: { package: DEX, blueprint: "Pool", event: name },
      emitter: { type: "EntityMethod", entity: POOL, object_module_id: "Main" },
      payload: { programmatic_json: data },
    }));
    const page = json("twice.json", { items: [transaction, transaction] });
    const names = (events) => events.map(({ name }) => name);
    const once = ["DepositEvent", "SwapEvent"];
    expect(names(await parsed([page, "--events"]))).toEqual([...once, ...once]);
    expect(names(await parsed([page, "--events", "--path", "items[0].receipt.detailed_events"]))).toEqual(once);
    expect((await parsed(["transaction", page, "--json"])).map(({ events }) => names(events))).toEqual([once, once]);
  });

  test("with a package of Stokenet's still encodes mainnet's addresses, and no others", async () => {
    const on = (network) => JSON.stringify({ ...swap, input: formatAddress(parseAddress(XRD).nodeId, network) });
    const encode = (network) => sbor(["encode", on(network), "-m", "plain", "-s", details, "-t", "SwapEvent"]);
    expect((await encode("mainnet")).out).toBe(`${sample.coreReceipt.events[0].data.hex}\n`);
    expect((await encode("simulator")).code).toBe(1);
  });

  test("of an unknown network has no addresses, and a deployed package lends its network", async () => {
    const data = { raw_hex: sample.coreReceipt.events[0].data.hex };
    expect((await sbor([json("new.json", { ledger_state: { network: "newnet" }, data })])).out).toContain("NodeId(");
    expect(await parsed([data.raw_hex, "-s", details, "-t", "SwapEvent", "-m", "plain"])).toEqual(swap);
  });

  test("lends its network to the other side of a diff, unless that has another", async () => {
    const [mine, other] = [1, 2].map((byte) => `5c80${toHex(parseAddress(sample.addressOf(0xc0, byte)).nodeId)}`);
    const from = (network, raw_hex) => JSON.stringify({ ledger_state: { network }, data: { raw_hex } });
    expect((await sbor(["diff", mine, from("stokenet", other)])).out).toMatch(/_tdx_2_.*_tdx_2_/s);
    expect((await sbor(["diff", from("mainnet", mine), from("stokenet", other)])).out).toMatch(/NodeId.*NodeId/s);
  });

  test("may have no values, or be an error", async () => {
    const burned = {
      ledger_state: { network: "mainnet" },
      non_fungible_ids: [{ is_burned: true, non_fungible_id: "#1#" }],
    };
    expect(await sbor([json("burned.json", burned)])).toEqual({
      code: 0,
      out: "{}\n",
      err: expect.stringMatching(/no SBOR/),
    });
    const error = json("error.json", {
      message: "Entity not found",
      code: 404,
      details: { type: "EntityNotFoundError" },
    });
    for (const name of ["decode", "transaction", "types"]) {
      expect(await sbor([name, error])).toEqual({ code: 1, out: "", err: expect.stringContaining("Entity not found") });
    }
  });

  test("with a package serves as its file does, and names what it lacks", async () => {
    expect((await sbor(["types", details])).out).toBe((await sbor(["types", rpd])).out);
    const item = structuredClone(sample.dexItem);
    item.details.schemas.items.pop();
    for (const name of ["types", "generate"]) {
      const { code, err } = await sbor([name, json("part.json", sample.detailsOf(item))]);
      expect([code, err]).toEqual([0, expect.stringMatching(/some types are left out: fetch the schema/)]);
    }
  });
});

describe("compare --fail-on", () => {
  test("misread fails on names that trade places, and on no other renaming", async () => {
    const schema = (first, second) =>
      toHex(encodeSchema(schemaOf(s.struct("Swap", { [first]: s.decimal, [second]: s.decimal }).type)));
    const swapped = ["compare", schema("paid", "got"), schema("got", "paid")];
    const { code, out } = await sbor(swapped);
    expect([code, out]).toEqual([0, expect.stringMatching(/^Old data would be misread \(2\)\n.*\nrenamed: /s)]);
    const err = "sbor: --fail-on misread: Swap.paid and 1 more changed\n";
    expect(await sbor([...swapped, "--fail-on", "misread"])).toEqual({ code: 1, out, err });
    expect((await sbor(["compare", swapped[1], schema("cost", "got"), "--fail-on", "misread"])).code).toBe(0);
  });

  const { Pool } = blueprints;
  const functions = { ...Pool.functions, collect_fees: { ...Pool.functions.collect_fees, roles: undefined } };
  const opened = file("open.rpd", packageBytes({ ...blueprints, Pool: { ...Pool, functions } }));

  test("fails a run in which a method became public, which is reported either way", async () => {
    const out = expect.stringMatching(/collect_fees .*public/);
    expect(await sbor(["compare", rpd, opened])).toEqual({ code: 0, out, err: "" });
    expect((await sbor(["compare", rpd, opened, "--fail-on", "royalty"])).code).toBe(0);
    const err = expect.stringContaining("Pool.functions.collect_fees");
    expect(await sbor(["compare", rpd, opened, "--fail-on", "royalty,authorization"])).toEqual({ code: 1, out, err });
    expect((await sbor(["compare", details, rpd, "--fail-on", "authorization"])).code).toBe(0);
  });

  test("does not pass what it could not compare", async () => {
    const item = structuredClone(sample.dexItem);
    for (const blueprint of item.details.blueprints.items) delete blueprint.auth_template;
    const failed = { code: 1, err: expect.stringContaining("could not be compared") };
    const guard = ["--fail-on", "authorization"];
    expect(await sbor(["compare", json("no-auth.json", sample.detailsOf(item)), rpd, ...guard])).toMatchObject(failed);
    expect(await sbor(["compare", rpd, rpd, "-t", "SwapEvent", ...guard])).toMatchObject(failed);
    expect((await sbor(["compare", rpd, rpd, "--fail-on", "auth"])).code).toBe(2);
  });
});

describe("--gateway", async () => {
  const gateway = await startGateway({ entities: sample.entities, transactions: [swapResponse] });
  afterAll(() => gateway.close());
  const fetching = (...args) => sbor([...args, "--gateway", gateway.url]);

  test.each([DEX, POOL])("takes %s where a package's file goes", async (address) => {
    for (const name of ["types", "generate"])
      expect(await fetching(name, address)).toEqual(await sbor([name, details]));
    expect(await fetching("compare", address, rpd)).toMatchObject({
      code: 0,
      out: expect.stringContaining("identical"),
    });
    const { out } = await fetching("encode", JSON.stringify(swap), "-m", "plain", "-s", address, "-t", "SwapEvent");
    expect(out).toBe(`${sample.coreReceipt.events[0].data.hex}\n`);
  });

  test("takes an id or an address as input, and fetches the schemas that it needs", async () => {
    expect((await fetching("transaction", SWAP_ID)).out).toMatch(/Pool_swap_Input.*SwapEvent from/s);
    expect((await fetching("transaction", toHex(sample.swapBytes))).out).toContain("Pool_swap_Input");
    expect((await fetching(receipt, "-m", "text")).out).toContain("Volume { swaps: 1u32");
    expect(Object.values(JSON.parse((await fetching(POOL, "-m", "plain")).out))).toEqual([sample.poolState]);
  });

  test("says what it could not name or fetch, and does not ask for the flag again", async () => {
    const empty = await startGateway();
    const ask = (...args) => sbor([...args, "--gateway", empty.url]);
    const [unnamed, absent, bulk] = [await ask(receipt), await ask("types", DEX), await ask(SWAP_ID, "--lines")];
    await empty.close();
    expect(unnamed).toMatchObject({
      code: 0,
      err: expect.stringMatching(/to name \d+ more values?, add --schema for/),
    });
    expect(absent.err.split(DEX)).toHaveLength(2);
    expect(bulk).toMatchObject({ code: 2, err: expect.stringContaining("--lines fetches only") });
  });

  test("passes on the API's refusal, and asks nothing that it need not", async () => {
    const err = expect.stringContaining("Transaction not found");
    expect(await fetching("transaction", SWAP_ID.replace(/.$/, "q"))).toEqual({ code: 1, out: "", err });
    gateway.requests.length = 0;
    expect([(await fetching("5c0701")).code, (await fetching("types", SWAP_ID)).code, gateway.requests]).toEqual([
      0,
      2,
      [],
    ]);
    expect((await sbor(["types", DEX, "--gateway", "mainnet"])).code).toBe(2);
  });
});

describe.skipIf(!hasData)("real data", () => {
  const mainnet = () => dataPath("corpus/responses/committed_details__ociswap.json");

  test("the mainnet receipt has the Gateway's ids, manifest and events", async () => {
    const { transaction } = JSON.parse(readFileSync(mainnet(), "utf8"));
    const shown = await parsed(["transaction", mainnet(), "-s", dataPath("corpus/ledger"), "--json"]);
    expect(shown).toMatchObject({
      id: transaction.intent_hash,
      notarizedId: transaction.payload_hash,
      manifest: transaction.manifest_instructions,
      events: transaction.receipt.events.map(({ name, emitter }) => ({ name, emitter: emitter.entity.entity_address })),
    });
    expect(shown.calls[0]).toMatchObject({ blueprint: "Account", arguments: { amount: "10" } });
    expect((await sbor([mainnet(), "-m", "manifest"])).out).toBe(transaction.manifest_instructions);
  });

  test("a manifest that Rust refuses is shown at the line that Rust blames", async () => {
    for (const { text, line } of readLines("corpus/transactions/refused.jsonl")) {
      const { err } = await sbor(["encode", "-m", "manifest", "-n", "simulator"], { stdin: text });
      expect(err).toContain(`\n  ${line} | `);
    }
  });
});
