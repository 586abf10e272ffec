import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { blueprints } from "../../../docs/examples/generated/dex.js";
import { loadPackage, s } from "../../../index.js";
import { blueprintOf, readEvent, readResponse } from "../../../ledger/index.js";
import { FungibleVault, Metadata } from "../../../ledger/native/index.js";
import { dataPath, hasData } from "../../support/data.js";
import { refusal } from "../../support/refusal.js";
import { eventItem } from "../client/sample-lender.js";
import { corpusJson } from "../corpus.js";
import * as ledger from "../sample-ledger.js";

const { DEX, POOL, SwapEvent, VAULT, addressOf, emitterOf, swap } = ledger;
const { Pool } = blueprints;
const OTHER = addressOf(0x0d, 9);
const wanted = { name: "SwapEvent", value: swap };
const detailed = (origin?) => eventItem(SwapEvent, swap, { entity: POOL, owner: DEX, blueprint: "Pool", ...origin });
const plain = (emitter, name = "SwapEvent", data = SwapEvent.toJson(swap)) => ({ name, emitter, data });
const ofFunction = (package_address) => plain({ type: "Function", package_address, blueprint_name: "Pool" });

describe.each([
  ["an API's item", (item) => item],
  ["a value of readResponse", (item) => readResponse({ ledger_state: ledger.ledgerState, items: [item] })[0]],
])("%s", (_, as) => {
  test.each([
    ["by its emitter", plain(emitterOf(POOL)), { emitter: POOL.toUpperCase() }],
    ["from hex alone", ledger.coreReceipt.events[0], { emitter: POOL }],
    ["by the blueprint's package", detailed(), undefined],
    ["by another package that is given", detailed({ owner: OTHER }), { package: OTHER }],
    ["from a function", ofFunction(DEX), { package: DEX }],
  ])("is read %s", (_, item, options) => {
    expect(readEvent(as(item), Pool, options)).toEqual(wanted);
  });

  test.each([
    ["another emitter", plain(emitterOf(addressOf(0xc0, 5))), { emitter: POOL }],
    ["another package", detailed({ owner: OTHER }), { package: DEX }],
    ["another package, though the emitter is the one given", detailed({ owner: OTHER }), { emitter: POOL }],
    ["another package's function", ofFunction(OTHER), undefined],
    ["another blueprint", detailed({ blueprint: "Registry" }), undefined],
    ["a module", detailed({ module: "Metadata" }), undefined],
    ["a module of the emitter", plain(emitterOf(POOL, "Royalty")), { emitter: POOL }],
    ["a vault", plain(emitterOf(VAULT)), undefined],
    ["another name", plain(emitterOf(POOL), "constructor"), { emitter: POOL }],
  ])("of %s is not", (_, item, options) => {
    expect(readEvent(as(item), Pool, options)).toBeUndefined();
  });

  test("is refused if its package is not told, its data does not fit or its network is another", () => {
    const traded = s.struct("SwapEvent", { input: s.resourceAddress, amount_out: s.decimal, amount_in: s.decimal });
    const calls = [
      () => readEvent(as(plain(emitterOf(POOL))), Pool),
      () => readEvent(as(detailed()), { ...Pool, package: undefined }),
      () => readEvent(as(detailed()), { ...Pool, events: { SwapEvent: traded } }),
      () => readEvent(as(detailed()), Pool, { network: "mainnet" }),
    ];
    const codes = ["UNDETERMINED", "INVALID_OPTION", "NAME_MISMATCH", "WRONG_NETWORK"];
    expect(calls.map((call) => refusal(call).code)).toEqual(codes);
  });

  test("of a native blueprint or a module is told by the address and the module, and never by a name", () => {
    const data = s.struct("DepositEvent", { amount: s.decimal }).toJson({ amount: "1" });
    const deposit = (emitter) =>
      readEvent(as(plain(emitterOf(emitter), "DepositEvent", data)), FungibleVault, { emitter });
    expect([VAULT, POOL].map(deposit)).toEqual([{ name: "DepositEvent", value: { amount: "1" } }, undefined]);

    const Removal = s.struct("RemoveMetadataEvent", { key: s.string });
    const removal = (module) => as(eventItem(Removal, { key: "k" }, { module, blueprint: "Metadata" }));
    expect(readEvent(removal("Metadata"), Metadata)).toEqual({ name: "RemoveMetadataEvent", value: { key: "k" } });
    expect(readEvent(removal("Main"), Metadata)).toBeUndefined();
    expect(readEvent(removal("Metadata"), { ...Metadata, package: OTHER })).toBeUndefined();
  });
});

test.runIf(hasData)("of a mainnet transaction's many SwapEvents, a pair's own are read", () => {
  const PlazaPair = blueprintOf(loadPackage(readFileSync(dataPath("corpus/packages/defiplaza_v2.rpd"))), "PlazaPair");
  const response = corpusJson("corpus/responses/committed_details__ociswap.json");
  const { events } = response.transaction.receipt;
  const own = events.find(({ data }) => data.fields?.[0]?.field_name === "base_amount");
  const [base_amount, quote_amount] = own.data.fields.map(({ value }) => value);
  const emitter = own.emitter.entity.entity_address;
  expect(readResponse(response).flatMap((value) => readEvent(value, PlazaPair, { emitter }) ?? [])).toEqual([
    { name: "SwapEvent", value: { base_amount, quote_amount } },
  ]);
});
