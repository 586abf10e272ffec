// The user's work is never lost, and what the page says of it is true.

import { expect, test } from "vitest";
import { encodeSchema, s, schemaOf, toHex, toJsonString } from "../../../index.js";
import { dexFile, ledgerState, STORE } from "../../ledger/sample-ledger.js";
import { sampleV2 } from "../../ledger/transactions/samples.js";
import { axeFindings, clipboardOf, describeInBrowser, eventually, rowsOf } from "../browser.js";
import { sbor } from "../cli/harness.js";
import { drop, tab, textsOf, url } from "./harness.js";

const Order = s.struct("Order", { side: s.enum("Side", { Buy: [], Sell: [] }), price: s.decimal });
const order = Order.encode({ side: { variant: "Sell" }, price: "42" });
const schema = encodeSchema(schemaOf(Order.type));
const orderRows = ["Order", "side Sell Side", "price 42 Decimal"];

function storeOf(balances) {
  const apiValue = (codec, value) => ({ raw_hex: toHex(codec.encode(value)), programmatic_json: codec.toJson(value) });
  const entries = Object.entries(balances).map(([key, n]) => ({
    key: apiValue(s.string, key),
    value: apiValue(s.u32, n),
  }));
  return JSON.stringify({ ledger_state: ledgerState, key_value_store_address: STORE, entries });
}

describeInBrowser("work in the inspector", (open) => {
  async function openOrder() {
    const page = await open(url);
    await drop(page, "#welcome", { "order.schema": schema, "order.bin": order });
    await eventually(() => rowsOf(page)).toEqual(orderRows);
    return page;
  }
  async function typeOver(page, old, text) {
    await page.locator("#editor").evaluate((area, old) => {
      area.focus();
      area.setSelectionRange(area.value.indexOf(old), area.value.indexOf(old) + old.length);
    }, old);
    await page.keyboard.type(text);
  }
  async function linkOf(page) {
    await page.getByRole("button", { name: "Copy link" }).click();
    await eventually(() => page.textContent("#notice")).toContain("Link copied");
    return clipboardOf(page);
  }
  const changesOf = (page) => textsOf(page, "#changes-panel [role=option]");

  test("Back restores a file that a stray key or Clear has taken from any box", async () => {
    const page = await openOrder();
    const slips = [
      () => page.press("#payload", "Space"),
      () => page.locator("#payload").pressSequentially("/abc"),
      () => page.press("#schema", "/"),
      () => page.getByRole("button", { name: "Clear the payload" }).click(),
    ];
    for (const slip of slips) {
      await slip();
      expect([await rowsOf(page), await page.textContent("#notice")]).toEqual([
        expect.not.arrayContaining(["Order"]),
        expect.stringContaining("Go back"),
      ]);
      await page.goBack();
      await eventually(() => rowsOf(page)).toEqual(orderRows);
    }
  });

  test("Back also restores a file that is too large for the history", async () => {
    const page = await open(url);
    const buffer = Buffer.from(`5c0701${" ".repeat(7_100_000)}`);
    await page.setInputFiles("#payload-field input", { name: "large.hex", mimeType: "text/plain", buffer });
    await eventually(() => rowsOf(page)).toEqual(["U8 1"]);
    await page.press("#payload", "Space");
    await page.goBack();
    await eventually(() => rowsOf(page)).toEqual(["U8 1"]);
  });

  test("a package that is dropped on the payload joins the schemas, and only once", async () => {
    const page = await openOrder();
    for (const name of ["dex.rpd", "again.rpd"]) {
      await drop(page, "#payload", { [name]: dexFile });
      await eventually(() => page.getAttribute("#schema", "placeholder")).toContain(name);
    }
    expect([await rowsOf(page), await textsOf(page, "#schema-list span")]).toEqual([orderRows, ["order.schema"]]);
  });

  test("an edit that has given bytes on the way says so, and Discard and Back return to before it", async () => {
    const page = await openOrder();
    await page.getByText("price", { exact: true }).click();
    await tab(page, "Plain");
    const original = await page.inputValue("#editor");
    await typeOver(page, "42", "1,5");
    expect(await page.textContent("#editor-hint")).toMatch(/^The bytes have your edit up to its last valid text/);
    expect([(await rowsOf(page))[2], await page.textContent("#where code")]).toEqual([
      expect.stringMatching(/^price\s?1\s?Decimal/),
      "Order.price",
    ]);
    await page.click("#discard-draft");
    expect(await page.inputValue("#editor")).toBe(original);
    expect(await page.getAttribute("#payload", "placeholder")).toContain("order.bin");

    await typeOver(page, "Sell", "Buy");
    expect(await page.textContent("#editor-hint")).toBe("The bytes follow your edit.");
    await page.goBack();
    await eventually(() => page.inputValue("#editor")).toBe(original);
    await page.goForward();
    await eventually(() => page.inputValue("#editor")).toBe(original.replace("Sell", "Buy"));
  });

  test("a link from a receipt's changed state, or from a search, opens on the same view", async () => {
    const page = await open(url);
    const sight = () =>
      Promise.all([
        textsOf(page, "[role=tab][aria-selected=true], #where, [role=tabpanel]:visible [aria-selected=true]"),
        page.inputValue("#search"),
      ]);
    await page.getByRole("button", { name: "Gateway response" }).click();
    await page.getByRole("option", { name: "Pool after" }).click();
    await tab(page, "Changes");
    await page.locator("#changes-panel [role=option]").nth(1).click();
    const [changes, first, link] = [await changesOf(page), await sight(), await linkOf(page)];
    expect(await page.textContent("#notice")).toBe("Link copied. It leaves out the rest of the response.");
    await open(link);
    expect([await changesOf(page), await sight()]).toEqual([changes, first]);

    await page.fill("#search", "20228");
    const second = await sight();
    await open(await linkOf(page));
    expect([await sight(), await page.textContent("#match-count")]).toEqual([second, "1 of 1"]);
  });

  test("Tab passes through the outline without selecting", async () => {
    const page = await open(url);
    await page.getByRole("button", { name: "Gateway response" }).click();
    await page.locator("#outline summary").first().focus();
    for (let i = 0; i < 9; i++) await page.keyboard.press("Tab");
    expect(await textsOf(page, "#outline [aria-selected=true]")).toEqual([expect.stringContaining("txid_")]);
  });

  test("two responses are paired by key, as the command pairs them, and both are searched", async () => {
    const [before, after] = [storeOf({ ann: 1, bo: 2, cy: 3 }), storeOf({ dee: 444, bo: 5, ann: 1 })];
    const page = await open(url);
    await page.fill("#payload", before);
    await page.fill("#second", after);
    const { out } = await sbor(["diff", before, after]);
    const paths = await page.locator("#changes-panel code").allTextContents();
    expect([paths.length, paths]).toEqual([5, out.match(/\$.*(?=: )/g)]);
    await page.locator("#changes-panel [role=option]").first().click();
    expect(await page.textContent("#outline [aria-selected=true] .detail")).toBe("2");

    await tab(page, "Tree");
    await page.fill("#search", "444");
    expect(await textsOf(page, "#match-count, #changes-panel [aria-selected=true]")).toEqual([
      "1 of 1",
      '$.entries["dee"].value added + 444u32',
    ]);
  });

  test("a search that finds nothing leaves the page where it was", async () => {
    const page = await open(url);
    await page.getByRole("button", { name: "Gateway response" }).click();
    const sight = () => textsOf(page, "#tabs [aria-selected=true], #outline [aria-selected=true], #where");
    const before = await sight();
    await page.locator("#search").pressSequentially("swaps!");
    expect([await page.textContent("#match-count"), await sight()]).toEqual(["None found", before]);
  });

  test("a typo in a manifest or in JSON is shown in its line, with a caret", async () => {
    const page = await open(url);
    await page.fill("#payload", `${"DROP_ALL_PROOFS;\n".repeat(79)}DROP_PROOF\tProf("a");\nDROP_ALL_PROOFS;`);
    expect(await page.textContent("#payload-problems pre")).toBe('DROP_PROOF Prof("a");\n           ^');
    expect(await axeFindings(page)).toEqual([]);
    await page.getByRole("button", { name: "Line 80, column 12" }).click();
    expect(await page.locator("#payload").evaluate((area) => area.value.substr(area.selectionStart, 5))).toBe("Prof(");

    await page.fill("#payload", '\n{"kind": "U8",\n "value": one}');
    expect(await page.textContent("#unreadable-reason")).toMatch(/expected a value, found "one" \(line 3, column 11\)/);
    await page.fill("#payload", "5c0701");
    await tab(page, "Programmatic");
    await page.fill("#editor", '{\n  "kind": "U8"\n  "value": "1"\n}');
    expect(await page.textContent("#editor-hint")).toMatch(/expected a comma or }.*line 3, column 3/);
    expect(await page.textContent("#editor-problems pre")).toBe('  "value": "1"\n  ^');
  });

  test("says beforehand that JSON cannot be read back, and lists a transaction's signers", async () => {
    const page = await open(url);
    await page.fill("#payload", toHex(order));
    await tab(page, "Natural");
    expect(await page.textContent("#editor-hint")).toMatch(/cannot be read back.*Programmatic tab/);
    await page.fill("#payload", toJsonString(order, { type: Order.type }));
    expect(await page.textContent("#editor-hint")).toBe("Edit the JSON to get new bytes.");

    await page.fill("#payload", toHex(sampleV2));
    await tab(page, "Transaction");
    const signers = (await textsOf(page, ".long > div")).filter((fact) => fact.startsWith("Signer"));
    expect(signers).toEqual(["21", "31"].map((byte) => `Signer Ed25519 ${byte.repeat(32)}`));
  });
});
