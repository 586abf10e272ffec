import { EventFromJSON } from "@radixdlt/babylon-core-api-sdk";
import { describe, expect, test } from "vitest";
import { decode, encode, loadPackage, s, schemaOf, toHex, toJson, toText } from "../../../index.js";
import { nameCalls, readPackage, readResponse, readTransaction } from "../../../ledger/index.js";
import { hasData, readFiles } from "../../support/data.js";
import { packageDetails, scopedTypeId } from "../../support/package.js";
import { refusal } from "../../support/refusal.js";
import { corpusJson, nativeDetails, withoutNames } from "../corpus.js";
import * as ledger from "../sample-ledger.js";
import { encodeTransaction, sampleV2 } from "../transactions/samples.js";

const { DEX, POOL, STORE, VAULT, XRD, coreReceipt, detailsOf, dexItem, swapResponse, SwapEvent, swap } = ledger;
const dex = readPackage(detailsOf(dexItem));
const natural = ({ payload }) => toJson(payload, { mode: "natural" });
const withRole = (values, role) => values.find((value) => value.role === role);
const typeName = (response, role, ...schemas) => withRole(readResponse(response, { schemas }), role).payload.type.name;
const committed = { transactionId: ledger.SWAP_ID, stateVersion: 999, status: "CommittedSuccess" };
const yes = { kind: "Bool", value: true };

describe("the Core API's hex alone", () => {
  const withData = (data) => ({ events: [{ ...coreReceipt.events[0], data }] });

  test("is found in the objects that its SDK makes", () => {
    const { hex } = coreReceipt.events[0].data;
    const events = withData({ hex }).events.map((event) => EventFromJSON(event));
    expect(readResponse({ events }).map(({ payload }) => toHex(encode(payload)))).toEqual([hex]);
  });

  test.each(["zz", "", "0000"])("is reported where an event has %j, and passed over where any bytes may be", (hex) => {
    expect(readResponse(withData({ hex })).map(({ role, error }) => [role, !!error])).toEqual([["event", true]]);
    expect(readResponse({ public_key: { hex } })).toEqual([]);
  });
});

test("the Core API's responses of two networks keep them, however a file gathers them", () => {
  const TXRD = "resource_tdx_2_1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxtfd2jc";
  const MAIN = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";
  const output = [{ hex: toHex(s.reference.encode(TXRD)) }];
  const [a, b] = [TXRD, MAIN].map((entity_address) => ({ receipt: { output, fee_source: { entity_address } } }));
  for (const gathered of [[a, b], { a, b }, { pages: [a, b] }, [[a], [b]]]) {
    expect(readResponse(gathered).map(({ payload }) => s.reference.decode(payload))).toEqual([TXRD, MAIN]);
  }
});

test("a response of another network is refused by that network's name", () => {
  const { message } = refusal(() => readResponse({ ledger_state: { network: "zabanet" } }, { network: "mainnet" }));
  expect(message).toBe("expected a response from mainnet, found one from zabanet");
});

test("a trimmed response keeps its network, by a transaction's header or by its id", () => {
  const { raw_hex, intent_hash } = swapResponse.transaction;
  const output = [{ hex: toHex(s.reference.encode(XRD)) }];
  for (const trimmed of [{ raw_hex }, { transaction: { raw_hex } }, { hex: raw_hex }, { intent_hash, output }]) {
    expect(readResponse(trimmed).map(({ payload }) => payload.network)).toEqual([2]);
  }
  expect(refusal(() => readResponse({ raw_hex }, { network: "mainnet" })[0].payload).code).toBe("WRONG_NETWORK");
});

test("a number too long for a double is no value", () => {
  expect(readResponse('{"a":0.1234567890123456789}')).toEqual([]);
});

test("each response of a list may be parsed or text", () => {
  const text = JSON.stringify(swapResponse);
  const paths = (pages) => readResponse(pages).map(({ path }) => path);
  const both = paths([swapResponse, swapResponse]);
  expect([both.length, paths([text, text]), paths([swapResponse, text])]).toEqual([
    2 * paths(swapResponse).length,
    both,
    both,
  ]);
});

test.each([
  [Buffer.from("{}"), /found bytes; read the file as UTF-8/],
  [Promise.resolve({}), /await its json/],
  [new Response("{}"), /await its json/],
  [{ message: "Too many requests", code: 429 }, /an error from the API: Too many requests/],
])("%o is refused, alone or among pages", (page, message) => {
  for (const given of [page, [swapResponse, page]]) expect(refusal(() => readResponse(given)).message).toMatch(message);
});

test("a receipt comes out in order, with what each value is, and without the ids of types", () => {
  const values = readResponse(swapResponse);
  expect(
    values.map(({ path, role, entity, event }) => [path.split(".").slice(-2).join("."), role, entity ?? event]),
  ).toEqual([
    ["transaction.raw_hex", "transaction", undefined],
    ["key.key_data", "key", STORE],
    ["data.struct_data", "entry", STORE],
    ["data_struct.struct_data", "state", POOL],
    ["receipt.output[0]", "output", undefined],
    ["events[0].data", "event", { name: "DepositEvent", emitter: VAULT, index: 0, ...committed }],
    ["events[1].data", "event", { name: "SwapEvent", emitter: POOL, index: 1, ...committed }],
  ]);
  expect(values.map(({ payload }) => payload.network)).toEqual(Array(7).fill(2));
  expect(readResponse(JSON.stringify(swapResponse))).toEqual(values);
});

describe("an event", () => {
  const eventsOf = (response, options?) =>
    readResponse(response, { roles: ["event"], ...options }).map(({ event }) => event);
  const both = ledger.withDetailedEvents(swapResponse.transaction);

  test("comes once from either of the Gateway's lists or from both, with all that they tell", () => {
    const { events, ...detailed } = both.receipt;
    const inPool = { ...committed, globalEmitter: POOL };
    const ofVault = { package: ledger.RESOURCE_PACKAGE, blueprint: "FungibleVault", outerEmitter: XRD };
    const expected = [
      { name: "DepositEvent", emitter: VAULT, index: 0, ...inPool, ...ofVault },
      { name: "SwapEvent", emitter: POOL, index: 1, ...inPool, package: DEX, blueprint: "Pool" },
    ];
    for (const receipt of [both.receipt, detailed, { ...detailed, events }, { ...detailed, events: [] }]) {
      expect(eventsOf({ transaction: { ...both, receipt } })).toStrictEqual(expected);
    }
    expect(eventsOf(both, { path: "receipt.detailed_events" })).toStrictEqual(expected);
  });

  test.each([
    ["V1", (intent) => ({ signed_intent: { intent } })],
    ["V2", (transaction_intent) => ({ signed_transaction_intent: { transaction_intent } })],
  ])("of the Core API knows its %s transaction", (_, wrap) => {
    const transaction = {
      resultant_state_identifiers: { state_version: 999 },
      ledger_transaction: { notarized_transaction: wrap({ hash: "00", hash_bech32m: ledger.SWAP_ID }) },
      receipt: coreReceipt,
    };
    expect(eventsOf({ transactions: [transaction] })).toStrictEqual([
      { name: "SwapEvent", emitter: POOL, index: 0, ...committed, status: "Succeeded" },
    ]);
  });

  test("has no field that its response does not tell", () => {
    const preview = { at_ledger_state: { state_version: 7 }, receipt: coreReceipt };
    expect(eventsOf(preview)).toStrictEqual([{ name: "SwapEvent", emitter: POOL, index: 0, status: "Succeeded" }]);
    expect(eventsOf([coreReceipt.events[0]])).toStrictEqual([{ name: "SwapEvent", emitter: POOL }]);
  });

  test("of a module does not get the type of the entity's own event of that name", () => {
    const [, item] = structuredClone(both.receipt.detailed_events);
    item.emitter.method_emitter.module = "Metadata";
    const [{ module, payload }] = readResponse([{ ...item, payload_type_definition: null }], { schemas: [dex] });
    expect([module, payload.type === dex.type("Pool.events.SwapEvent")]).toEqual(["Metadata", false]);
  });

  test("is named by a state that comes after it, or outside the part that is read", () => {
    const { events, state_updates } = swapResponse.transaction.receipt;
    for (const options of [{}, { path: "events" }, { roles: ["event"] }]) {
      const [, { payload }] = readResponse({ events, state_updates }, { schemas: [dex], ...options });
      expect(payload.type).toBe(dex.type("Pool.events.SwapEvent"));
    }
  });
});

describe("only what is asked for is read", () => {
  test("by its role", () => {
    const limits = { maxValues: 25 };
    expect(refusal(() => readResponse(swapResponse, { limits })).code).toBe("LIMIT_EXCEEDED");
    expect(readResponse(swapResponse, { limits, roles: ["key", "output"] })).toEqual(
      readResponse(swapResponse).filter(({ role }) => role === "key" || role === "output"),
    );
    for (const roles of ["event", ["events"]]) {
      expect(refusal(() => readResponse(swapResponse, { roles })).code).toBe("INVALID_OPTION");
    }
  });

  test("and calls when they are, though a value can still be spread and cloned", () => {
    const [first, second, third] = [0, 1, 2].map(() => readResponse(swapResponse)[0]);
    expect(Object.keys(first)).toEqual(["path", "role", "payload", "calls"]);
    expect([{ ...first }.calls.length, structuredClone(second).calls.length]).toEqual([3, 3]);
    expect(Object.freeze(third).calls).toBe(third.calls);
  });

  test("so that calls which cannot be read give their warning then", () => {
    const [value] = readResponse(swapResponse, { limits: { maxJsonLength: 100 } });
    expect([value.calls, value.warning]).toEqual([undefined, expect.stringMatching(/^its calls cannot be read/)]);
  });
});

test("the toolkit's receipt has NFT data, and its metadata is no SBOR", () => {
  const NFT = ledger.addressOf(0x9a, 6);
  const ruid = `${NFT}:{${Array(4).fill("0123456789abcdef").join("-")}}`;
  const set = (kind, value) => ({ Set: { kind, value } });
  const state_updates_summary = {
    metadata_updates: {
      [POOL]: { a: set("Url", "https://example.com"), b: set("String", "x"), c: set("U8", 1), d: "Delete" },
    },
    non_fungible_data_updates: { [`${NFT}:#1#`]: "5c21010701", [ruid]: "5c21010702" },
  };
  const receipt = { kind: "CommitSuccess", state_updates_summary };
  for (const response of [{ radix_engine_toolkit_receipt: receipt }, receipt, state_updates_summary]) {
    const values = readResponse(response);
    expect(values.map((value) => [value.role, value.entity, natural(value)])).toEqual([
      ["nft", NFT, [1]],
      ["nft", NFT, [2]],
    ]);
    expect(readResponse(response, { path: values[1].path })).toEqual([values[1]]);
  }
});

describe("the Core API's bare hex", () => {
  const hex = toHex(ledger.swapBytes);
  // The ledger's wrapper is variant 7, around its own enum, whose variant 1 is a user's V1 transaction.
  const wrapped = `4d22070122010121${hex.slice(6)}`;
  const summary = (response) => readResponse(response).map(({ path, role, calls }) => [path, role, calls?.length]);

  test("is a transaction in the mempool, unless that was not found", () => {
    const payloads = [
      { hash: "00", hash_bech32m: "", hex },
      { hash: "01", hash_bech32m: "", error: "Not found" },
    ];
    expect(summary({ count: 2, payloads })).toEqual([["$.payloads[0].hex", "transaction", 3]]);
  });

  test("is a transaction in the ledger's wrapper, which counts once", () => {
    const notarized_transaction = { notary_signature: {} };
    expect(summary({ ledger_transaction: { payload_hex: wrapped, notarized_transaction } })).toEqual([
      ["$.ledger_transaction.payload_hex", "transaction", 3],
    ]);
    notarized_transaction.payload_hex = hex;
    expect(summary({ ledger_transaction: { payload_hex: wrapped, notarized_transaction } })).toEqual([
      ["$.ledger_transaction.payload_hex", "other", undefined],
      ["$.ledger_transaction.notarized_transaction.payload_hex", "transaction", 3],
    ]);
  });

  test("is a system transaction", () => {
    const system = {
      instructions: [],
      blobs: [],
      pre_allocated_addresses: [],
      hash_for_execution: new Uint8Array(32),
    };
    const payload_hex = toHex(encodeTransaction("SystemTransactionV1", system));
    expect(summary({ ledger_transaction: { type: "Genesis", system_transaction: { payload_hex } } })).toEqual([
      ["$.ledger_transaction.system_transaction.payload_hex", "transaction", 0],
    ]);
  });

  test("is a whole substate, and each value says which side of an update it is", () => {
    const [{ new_value, ...update }] = coreReceipt.state_updates.updated_substates;
    const version = { substate_hex: "5c22000121020701220000", ...new_value };
    const values = readResponse([{ ...update, previous_value: version, new_value: version }], { schemas: [dex] });
    expect(values.map(({ role, entity, side, warning, error }) => [role, entity, side, warning ?? error])).toEqual([
      ["other", POOL, "before", undefined],
      ["state", POOL, "before", undefined],
      ["other", POOL, "after", undefined],
      ["state", POOL, "after", undefined],
    ]);
    expect("side" in withRole(readResponse(coreReceipt), "entry")).toBe(false);
  });
});

test("the metadata of a resource that an account holds is that resource's", () => {
  const explicit_metadata = { items: [ledger.metadataEntry("symbol", "XRD")] };
  const holdings = { items: [{ resource_address: XRD, explicit_metadata }] };
  const entities = (response) => readResponse(response).map(({ entity }) => entity);
  const account = { address: ledger.ALICE, explicit_metadata, fungible_resources: holdings };
  expect(entities(detailsOf(account))).toEqual([ledger.ALICE, XRD]);
  expect(entities({ address: ledger.ALICE, ...holdings })).toEqual([XRD]);
});

describe("a reference to a type", () => {
  test("is followed into a schema that the receipt creates, wherever that stands", () => {
    for (const options of [{}, { path: "state_updates.created_substates[0]" }]) {
      const entry = withRole(readResponse(ledger.receiptWithSchema, options), "entry");
      expect([natural(entry), entry.missingSchema]).toEqual([{ swaps: 1, total: "25" }, undefined]);
    }
  });

  test("is not followed into a created schema that has another hash", () => {
    const receipt = structuredClone(ledger.receiptWithSchema);
    const { sbor_data } = receipt.state_updates.created_substates[1].value.substate_data.value.schema;
    sbor_data.hex = sbor_data.hex.replace(toHex(Buffer.from("total")), toHex(Buffer.from("other")));
    const { payload, warning } = withRole(readResponse(receipt), "entry");
    expect([payload.type.kind, warning]).toEqual(["Any", expect.stringMatching(/the schema's hash is/)]);
  });

  test.each([
    ["a deployed package", dex],
    ["a package file", loadPackage(ledger.dexFile)],
    ["a page of schemas", readPackage(dexItem.details.schemas)],
    ["a schema", dex.schemas.get("Pool")],
  ])("is followed into %s", (_, source) => {
    const values = readResponse(coreReceipt, { schemas: [schemaOf(s.struct("Other", {}).type), source] });
    expect(natural(withRole(values, "event"))).toMatchObject({ amount_in: "25", input: { value: XRD } });
    expect(natural(withRole(values, "state")).fee).toBe("0.003");
  });

  test("whose schema is not at hand leaves the value unnamed, and says what is missing", () => {
    const event = withRole(readResponse(coreReceipt), "event");
    expect(natural(event).slice(1)).toEqual(["25", "24.925"]);
    expect(event.missingSchema).toEqual({ hash: ledger.swapReference.schema_hash, entity: DEX });
    expect(typeName(coreReceipt, "key")).toBe("ResourceAddress");
  });

  test("is followed for a store's entries and for NFT data", () => {
    expect(typeName(coreReceipt, "entry", readPackage(ledger.storeItem))).toBe("Volume");
    const schema = schemaOf(ledger.Volume.type);
    const substate_data = {
      substate_type: "NonFungibleResourceManagerDataEntry",
      value: { data_struct: { struct_data: ledger.hexOf(ledger.Volume, { swaps: 1, total: "1" }) } },
    };
    const value_schema = { type: "ObjectInstance", resolved_full_type_id: scopedTypeId(schema, schema.root) };
    expect(typeName([{ value: { substate_data }, system_structure: { value_schema } }], "nft", schema)).toBe("Volume");
  });

  test.each(["package", "_package"])("is followed in detailed_events, whose identifier has %s", (key) => {
    const { schema_hash, local_type_id } = ledger.swapReference;
    const item = {
      identifier: { [key]: DEX, blueprint: "Pool", event: "SwapEvent" },
      payload_type_definition: {
        kind: "SchemaLocal",
        local_type_id: local_type_id.id,
        entity: DEX,
        schema_hash_hex: schema_hash,
      },
      emitter: { type: "PackageFunction", function_emitter: { blueprint: "Pool" } },
      payload: { programmatic_json: toJson(SwapEvent.encode(swap), { network: 2 }) },
    };
    const [{ event, blueprint, payload }] = readResponse({ detailed_events: [item] }, { schemas: [dex] });
    expect([event, blueprint]).toEqual([
      { name: "SwapEvent", emitter: DEX, index: 0, package: DEX, blueprint: "Pool" },
      "Pool",
    ]);
    expect(payload.type).toBe(dex.type("Pool.events.SwapEvent"));
  });

  test.each([
    ["does not fit", (event) => Object.assign(event.data, { hex: "5c0701" }), /found U8/],
    [
      "is past the schema's end",
      (event) => Object.assign(event.type.type_reference.full_type_id.local_type_id, { id: 99 }),
      /99/,
    ],
  ])("that %s is set aside with a warning", (_, damage, message) => {
    const event = structuredClone(coreReceipt.events[0]);
    damage(event);
    const [{ payload, warning }] = readResponse([event], { schemas: [dex] });
    expect([payload.type.kind, warning]).toEqual(["Any", expect.stringMatching(message)]);
  });
});

describe("with no reference, the blueprint tells the type", () => {
  test("of a component's state", () => {
    expect(readResponse(detailsOf(ledger.poolItem), { schemas: [dex] })[0].payload.type).toBe(dex.type("Pool.state"));
    const info = { value: { details: { blueprint_info: { package_address: DEX, blueprint_name: "Pool" } } } };
    const state = coreReceipt.state_updates.updated_substates[0].new_value.substate_data;
    expect(typeName({ info, state }, "state", dex)).toBe("Pool");
  });

  test("of an event, where the emitter's state is in the receipt", () => {
    expect(readResponse(swapResponse, { schemas: [dex] }).at(-1).payload.type).toBe(dex.type("Pool.events.SwapEvent"));
  });

  test("but not a blueprint of the same name at another address", () => {
    const other = readPackage(detailsOf(packageDetails(ledger.addressOf(0x0d, 9), ledger.blueprints)));
    const [{ payload }] = readResponse(detailsOf(ledger.poolItem), { schemas: [other] });
    expect(payload.type).not.toBe(other.type("Pool.state"));
  });
});

describe("a transaction", () => {
  const summary = (calls) =>
    calls.map(({ index, blueprint, name, payload }) => [index, blueprint, name, payload.type.fieldNames]);

  test("has its calls named where the package is known", () => {
    expect(summary(readResponse(swapResponse, { schemas: [dex] })[0].calls)).toEqual([
      [0, undefined, "withdraw", undefined],
      [2, "Pool", "swap", ["payment", "least"]],
      [3, "Pool", "instantiate", ["fee"]],
    ]);
  });

  test("alone does not say whose a component is, and no blueprint is guessed", () => {
    const transaction = readTransaction(ledger.swapBytes);
    const named = (source) => nameCalls(transaction, { schemas: [source] }).map(({ payload }) => payload.type.name);
    expect(named(loadPackage(ledger.dexFile))).toEqual([undefined, undefined, "Pool_instantiate_Input"]);
    expect(named(readPackage([detailsOf(dexItem), detailsOf(ledger.poolItem)]))[1]).toBe("Pool_swap_Input");
  });

  test("does not take a stranger's Account for the ledger's", () => {
    const withdraw = {
      receiver: "SelfRef",
      input: s.struct("Gift", { from: s.resourceAddress, bonus: s.decimal }).type,
    };
    const stranger = readPackage(detailsOf(packageDetails(DEX, { Account: { functions: { withdraw } } })));
    expect(nameCalls(readTransaction(ledger.swapBytes), { schemas: [stranger] })[0].payload.type.kind).toBe("Any");
  });

  test("keeps arguments that do not fit, with a warning", () => {
    const changed = packageDetails(DEX, { Pool: { functions: { instantiate: { input: s.tuple([s.u8]).type } } } });
    const call = nameCalls(readTransaction(ledger.swapBytes), { schemas: [readPackage(detailsOf(changed))] })[2];
    expect([toText(call.payload), call.warning]).toEqual(['(Decimal("0.01"),)', expect.stringMatching(/U8/)]);
  });

  test("is found in the Core API's stream, with the calls of its subintents", () => {
    const [{ calls, payload }] = readResponse({
      notarized_transaction: { payload_hex: toHex(sampleV2), notary_signature: {} },
    });
    expect(payload.network).toBe(2);
    expect(calls.map(({ intent, name }) => `${intent.split("_")[0]} ${name}`)).toEqual([
      "txid lock_fee",
      "txid deposit_batch",
      "subtxid withdraw",
    ]);
  });

  test("of another network than its response is an error", () => {
    const [{ error }] = readResponse({ ...swapResponse, ledger_state: { network: "mainnet" } });
    expect(error.code).toBe("WRONG_NETWORK");
  });
});

describe("the network", () => {
  const at = (network) => ({ ledger_state: { network }, value: { raw_hex: toHex(s.resourceAddress.encode(XRD)) } });
  const printed = (response, options?) => readResponse(response, options).map(({ payload }) => toJson(payload).value);

  test.each([
    ["zabanet", /^resource_tdx_e_1/],
    ["hammunet", /^resource_tdx_22_1/],
    ["futurenet", /^NodeId\(5d/],
    ["constructor", /^NodeId\(5d/],
  ])("of the name %s", (name, address) => expect(printed(at(name))[0]).toMatch(address));

  test("is each response's own, in a list of several", () => {
    const core = { entity_address: ledger.addressOf(0xc0, 1, 242), value: at("").value };
    const prefixes = printed([at("mainnet"), at("futurenet"), core, { result: at("stokenet") }]).map((text) =>
      text.slice(0, 12),
    );
    expect(prefixes).toEqual(["resource_rdx", "NodeId(5da66", "resource_sim", "resource_tdx"]);
  });

  test("that is asked for may not contradict the response, nor a name that we know", () => {
    expect(refusal(() => printed(at("zabanet"), { network: "mainnet" })).code).toBe("WRONG_NETWORK");
    expect(refusal(() => printed(at("futurenet"), { network: "mainnet" })).code).toBe("WRONG_NETWORK");
    expect(printed(at("futurenet"), { network: 0x63 })[0]).toMatch(/^resource_tdx_63_1/);
  });
});

describe("bad input", () => {
  test("a bad value has an error with its path, and the others come out", () => {
    const [bad, good] = readResponse({ items: [{ raw_hex: "5c07" }, yes] });
    expect([bad.error.code, bad.error.message]).toEqual(["UNEXPECTED_END", expect.stringMatching(/^\$\.items\[0\]: /)]);
    expect(refusal(() => bad.payload)).toBe(bad.error);
    expect(good).toEqual({ path: "$.items[1]", role: "other", payload: expect.objectContaining({ value: yes }) });
  });

  test("a response with no values is an empty list", () => {
    expect(readResponse({ ledger_state: { network: "mainnet" }, non_fungible_ids: [{ is_burned: true }] })).toEqual([]);
  });

  const cyclic: Record<string, unknown> = {};
  cyclic.self = [cyclic, cyclic];
  test.each([
    [
      { message: "Entity not found", code: 404, details: { type: "EntityNotFoundError" } },
      "GATEWAY_FAILED",
      /Entity not found/,
    ],
    [{ error_type: "Basic", code: 400, message: "Bad\u001b[2J" }, "GATEWAY_FAILED", /Bad\\u001b/],
    [Promise.resolve({}), "INVALID_INPUT", /await/],
    [new Response("{}"), "INVALID_INPUT", /await/],
    [new Uint8Array(2), "INVALID_INPUT", /JSON/],
    [undefined, "INVALID_INPUT", /found nothing/],
    ["<html>", "INVALID_JSON", /not JSON/],
    [cyclic, "DEPTH_EXCEEDED", /holds itself/],
  ])("%# is refused", (response, code, message) => {
    expect(refusal(() => readResponse(response))).toMatchObject({ code, message: expect.stringMatching(message) });
  });

  test("schemas must be a list of packages and schemas", () => {
    for (const schemas of [dex, [dexItem], [SwapEvent]]) {
      expect(refusal(() => readResponse(coreReceipt, { schemas } as never)).code).toBe("INVALID_OPTION");
    }
  });

  test("all values share one maxValues", () => {
    const item = { raw_hex: toHex(s.array(s.bool).encode(Array(100).fill(true))) };
    const read = (count) => readResponse(Array(count).fill(item), { limits: { maxValues: 500 } });
    expect(read(4)).toHaveLength(4);
    expect(refusal(() => read(5)).setting).toEqual({ name: "maxValues" });
  });
});

describe.skipIf(!hasData)("recorded responses", () => {
  const schemas = nativeDetails.map((details) => readPackage(details));

  test.each(readFiles("corpus/responses"))("$name comes out whole, with no warning", ({ bytes }) => {
    const text = Buffer.from(bytes).toString();
    const count = (key) => text.split(`"${key}"`).length - 1;
    const { transaction } = JSON.parse(text);
    const values = readResponse(text, { schemas });
    expect(values).toHaveLength(
      count("programmatic_json") - count("as_sbor") + (transaction ? transaction.receipt.events.length + 1 : 0),
    );
    expect(values.filter(({ warning, error, role }) => warning || error || role === "other")).toEqual([]);
  });

  test.each(readFiles("corpus/responses"))("$name has the trees that its values' bytes give", ({ bytes }) => {
    for (const { payload } of readResponse(Buffer.from(bytes).toString())) {
      expect(payload.value).toStrictEqual(decode(encode(payload)).value);
    }
  });

  test("a preview with its JSON taken out gets the same names from the packages", () => {
    const preview = corpusJson("corpus/responses/preview__transfer.json");
    const events = readResponse(withoutNames(preview), { schemas }).filter(({ event }) => event);
    expect(events.map(({ payload }) => toJson(payload).fields[0].value)).toEqual(
      preview.receipt.events.map(({ data }) => data.programmatic_json.fields[0].value),
    );
    expect(events.map(({ payload }) => payload.type.name)).toEqual(preview.receipt.events.map(({ type }) => type.name));
    expect(events.map(({ payload }) => toHex(encode(payload)))).toEqual(
      preview.receipt.events.map(({ data }) => data.hex),
    );
  });

  test("the mainnet receipt is a list of named events, and its accounts' calls are named", () => {
    const response = corpusJson("corpus/responses/committed_details__ociswap.json");
    const values = readResponse(response, { schemas });
    expect(values.filter(({ event }) => event).map(({ event, payload }) => [payload.type.name, event.emitter])).toEqual(
      response.transaction.receipt.events.map(({ name, emitter }) => [name, emitter.entity.entity_address]),
    );
    expect(toJson(values[0].calls[1].payload, { mode: "plain" })).toMatchObject({ amount: "0.02219" });
    expect(values[0].calls.map(({ blueprint }) => blueprint)).toEqual(
      values[0].calls.map(({ address }) => (address.startsWith("account_") ? "Account" : undefined)),
    );
    expect(values[0].calls.filter(({ warning }) => warning)).toEqual([]);
  });
});
