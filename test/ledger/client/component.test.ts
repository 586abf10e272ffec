import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { blueprints } from "../../../docs/examples/generated/lender.js";
import { s } from "../../../index.js";
import { blueprintOf, connectComponent, parseManifest, readResponse } from "../../../ledger/index.js";
import { Account, Validator } from "../../../ledger/native/index.js";
import { hasData } from "../../support/data.js";
import { corpusJson } from "../corpus.js";
import { ALICE, addressOf } from "../sample-ledger.js";
import * as sample from "./sample-lender.js";
import { serve } from "./serve.js";

const { LENDER, OTHER_LENDER, PACKAGE, XRD, componentItem, returning, state } = sample;
const { Lender } = blueprints;

describe("state", () => {
  test("is read at the tip or at a state version, with a generated blueprint or a fetched one", async () => {
    const before = { ...componentItem(LENDER, PACKAGE, "Lender", { ...state, rate: "0.1" }), until: 500 };
    const { gateway } = await serve({ entities: [before, ...sample.entities] });
    for (const blueprint of [Lender, blueprintOf(await gateway.package(PACKAGE), "Lender")]) {
      const lender = connectComponent(gateway, blueprint, LENDER.toUpperCase());
      expect([await lender.state(), await lender.state({ at: 499 })]).toEqual([state, { ...state, rate: "0.1" }]);
    }
  });

  test.each([
    ["another package", Lender, OTHER_LENDER, "TYPE_MISMATCH", sample.OTHER_PACKAGE],
    ["another blueprint", { ...Lender, name: "Bank" }, LENDER, "TYPE_MISMATCH", 'found "Lender"'],
    ["a resource", Lender, sample.TICKET, "TYPE_MISMATCH", "NonFungibleResourceManager"],
    ["a store", Lender, sample.LOANS, "TYPE_MISMATCH", "no component"],
    ["nothing", Lender, addressOf(0xc0, 99), "GATEWAY_FAILED", "no entity"],
    ["a blueprint with none", { ...Lender, state: undefined }, LENDER, "INVALID_DEFINITION", "no state"],
    ["an account", Account, ALICE, "UNDETERMINED", "gateway.entity"],
  ])("of %s is refused", async (_, blueprint, address, code, words) => {
    const { gateway } = await serve();
    const message = expect.stringContaining(words);
    await expect(connectComponent(gateway, blueprint, address).state()).rejects.toMatchObject({ code, message });
  });

  test("goes by the name alone for a blueprint from a file, which has no package", async () => {
    const { gateway } = await serve();
    expect(await connectComponent(gateway, { ...Lender, package: undefined }, OTHER_LENDER).state()).toEqual(state);
  });
});

describe("read", () => {
  const compiled = (text) => parseManifest(text, { network: "stokenet" });

  test("previews one call, and gives its output", async () => {
    const { gateway, requests } = await serve({ execute: () => returning(s.decimal, "0.25") });
    expect(await connectComponent(gateway, Lender, LENDER).read.price_of({ token: XRD })).toBe("0.25");
    expect(requests.map(({ body }) => compiled(body.manifest))).toEqual([
      compiled(`CALL_METHOD Address("${LENDER}") "price_of" Address("${XRD}");`),
    ]);
  });

  test("needs no arguments where the method has none, and gives addresses of the component's network", async () => {
    const { gateway } = await serve({ execute: () => returning(s.array(s.resourceAddress), [XRD]) });
    const methods = { tokens: { input: s.struct({}), output: s.array(s.resourceAddress) } };
    expect(await connectComponent(gateway, { ...Lender, methods }, LENDER).read.tokens()).toEqual([XRD]);
  });

  test("has only the methods that take no bucket or proof, at any depth", async () => {
    const { gateway } = await serve();
    const nested = { input: s.tuple([s.map(s.u8, s.option(s.proof))]), output: s.unit };
    const { read } = connectComponent(gateway, { ...Lender, methods: { ...Lender.methods, nested } }, LENDER);
    expect(Object.keys(read)).toEqual(["price_of"]);
    const native = Object.keys(connectComponent(gateway, Validator, addressOf(0x83, 1)).read);
    expect(["get_redemption_value", "stake"].map((name) => native.includes(name))).toEqual([true, false]);
  });

  test("passes on the engine's message, as text", async () => {
    const receipt = { status: "Failed", error_message: 'PanicMessage("no price\u001b[2J")' };
    const { gateway } = await serve({ execute: () => receipt });
    await expect(connectComponent(gateway, Lender, LENDER).read.price_of({ token: XRD })).rejects.toMatchObject({
      code: "GATEWAY_FAILED",
      message: 'Lender.price_of failed: PanicMessage("no price\\u001b[2J")',
      cause: { body: { receipt } },
    });
  });

  test("refuses bad arguments, a ledger state, and output of another type", async () => {
    const { gateway, requests } = await serve({ execute: () => returning(s.u8, 1) });
    const { price_of } = connectComponent(gateway, Lender, LENDER).read;
    await expect(price_of({ token: LENDER })).rejects.toMatchObject({ path: "Lender_price_of_Input.token" });
    await expect(price_of({ token: XRD }, { at: 5 })).rejects.toMatchObject({ code: "INVALID_OPTION" });
    expect(requests).toEqual([]);
    await expect(price_of({ token: XRD })).rejects.toMatchObject({ code: "TYPE_MISMATCH" });
  });
});

describe("preview", () => {
  const manifest = "DROP_ALL_PROOFS;";

  test("sends the options, and gives a failure as the response that it is", async () => {
    const { gateway, requests } = await serve();
    const optIns = { radix_engine_toolkit_receipt: true };
    const options = { flags: { use_free_credit: false }, blobs: ["C0FFEE", Uint8Array.of(1)], optIns };
    expect((await gateway.preview(manifest, options)).receipt.status).toBe("Rejected");
    expect(requests[0].body).toMatchObject({ manifest, blobs_hex: ["c0ffee", "01"], opt_ins: optIns });
  });

  test("refuses what is no manifest, and an answer with no receipt", async () => {
    const { gateway, faults } = await serve();
    await expect(gateway.preview({})).rejects.toMatchObject({ code: "INVALID_INPUT" });
    await expect(gateway.preview(manifest, { blobs: "00" })).rejects.toMatchObject({ code: "INVALID_OPTION" });
    await expect(gateway.preview("NONSENSE;")).rejects.toThrow(/400.*does not compile/);
    faults.push({ body: {} });
    await expect(gateway.preview(manifest)).rejects.toThrow(/no receipt/);
  });

  test.runIf(hasData)("gives a response for readResponse", async () => {
    const body = corpusJson("corpus/responses/preview__transfer.json");
    const { gateway } = await serve({ faults: [{ body }] });
    const events = readResponse(await gateway.preview(manifest), { roles: ["event"] });
    expect(events.map(({ event }) => event.name)).toEqual(body.receipt.events.map(({ type }) => type.name));
  });
});

test("a client may be copied, and does not show its headers in a log", async () => {
  const { gateway } = await serve({}, { headers: { authorization: "secret" } });
  expect(await connectComponent({ ...gateway }, Lender, LENDER).state()).toEqual(state);
  expect(inspect(gateway, { depth: 9, showHidden: true })).not.toContain("secret");
});
