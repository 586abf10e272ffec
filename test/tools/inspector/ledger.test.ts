import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { encodeSchema, s, schemaOf, toHex } from "../../../index.js";
import { hashOfId } from "../../../ledger/hash-id.js";
import { readTransaction } from "../../../ledger/index.js";
import { dexFile, ledgerState, SWAP_ID, swapResponse, transactionsPage, Volume } from "../../ledger/sample-ledger.js";
import { ALICE, sampleV1, sampleV2, XRD } from "../../ledger/transactions/samples.js";
import { dataPath, hasData } from "../../support/data.js";
import { axeFindings, describeInBrowser, eventually, rowsOf } from "../browser.js";
import { cells, drop, tab, textsOf, url } from "./harness.js";

const ascii = (text) => Buffer.from(text).toString("hex");
const wide = { viewport: { width: 1700, height: 1000 } };

describeInBrowser("the inspector on the ledger's data", (open) => {
  async function openWith(payload, options) {
    const page = await open(url, options);
    await page.fill("#payload", typeof payload === "string" ? payload : JSON.stringify(payload));
    return page;
  }
  const pick = (page, name) => page.locator("#outline").getByRole("option", { name }).first().click();

  test("outlines a response, and opens on its transaction", async () => {
    const page = await openWith(swapResponse);
    expect(await textsOf(page, "#outline summary")).toEqual([
      "Transaction 1",
      "Events 2",
      "State 1",
      "Entries 2",
      "Output 1",
    ]);
    expect((await textsOf(page, "#outline [role=option]")).slice(1, 3)).toEqual([
      expect.stringMatching(/^DepositEvent …vault_tdx_2_1/),
      expect.stringMatching(/^SwapEvent component_tdx_2_1/),
    ]);
    expect(await page.textContent(".id")).toBe(SWAP_ID);

    await pick(page, "DepositEvent");
    await page.keyboard.press("ArrowDown");
    expect((await rowsOf(page))[2]).toBe("amount_in 25 Decimal");
    await pick(page, "txid_");
    expect(await page.isVisible(".id")).toBe(true);

    await page.fill("#payload", JSON.stringify(transactionsPage));
    expect((await textsOf(page, "#outline summary")).at(-1)).toBe("Events 2 in items[1]");
  });

  test("names a response's values from several schemas at once, and guesses none for a value that names its own", async () => {
    const page = await openWith(swapResponse);
    const lookalike = s.struct("Lookalike", { a: s.u32, b: s.decimal });
    await page.fill("#schema", toHex(encodeSchema(schemaOf(lookalike.type))));
    await pick(page, "Entry");
    expect((await rowsOf(page))[0]).toBe("Tuple");
    expect(await page.textContent("#payload-hint")).toContain("names are in a schema of internal_keyvaluestore");

    await drop(page, "#workspace", { "dex.rpd": dexFile, "store.schema": encodeSchema(schemaOf(Volume.type)) });
    await eventually(() => rowsOf(page)).toEqual(["Volume", "swaps 1 U32", "total 25 Decimal"]);
    expect(await textsOf(page, "#schema-list span")).toEqual(["Lookalike", "dex.rpd"]);
    await pick(page, "Pool");
    expect((await rowsOf(page))[2]).toBe("fee 0.003 Decimal");
    await page.getByRole("button", { name: "Remove dex.rpd" }).click();
    expect((await rowsOf(page))[2]).toBe("1 0.003 Decimal");
  });

  test("names the arguments of the calls whose package is given, and no others", async () => {
    const page = await openWith(swapResponse);
    expect(await textsOf(page, ".call")).toEqual([]);
    await drop(page, "#workspace", { "dex.rpd": dexFile });
    const instantiate = expect.stringMatching(/^Pool.instantiate .*fee: Decimal\("0.01"\)/);
    await eventually(() => textsOf(page, ".call")).toEqual([
      expect.stringMatching(/^Pool.swap .*: Bucket/),
      instantiate,
    ]);
    expect(await page.textContent("#schema-hint")).toContain("names for 2 of the calls");
    expect(await axeFindings(page, "#transaction-panel")).toEqual([]);
    // Without the receipt, nothing tells which blueprint the component is of.
    await page.fill("#payload", swapResponse.transaction.raw_hex);
    expect(await textsOf(page, ".call")).toEqual([instantiate]);
  });

  test("says that a transaction failed, and that a response gives it an id that is not its own", async () => {
    const { id } = readTransaction(sampleV1);
    const error_message = "<b>AssertionFailed</b>";
    const outcome = { transaction_status: "CommittedFailure", fee_paid: "0.25", error_message, intent_hash: id };
    const page = await openWith({ ...swapResponse, transaction: { ...swapResponse.transaction, ...outcome } });
    expect((await textsOf(page, ".facts")).slice(0, 2)).toEqual([
      "Status CommittedFailure Fee 0.25 XRD",
      `Error ${error_message} The response gives another id ${id}`,
    ]);
  });

  test("a bad value spoils no other, and an unknown network is not taken for mainnet", async () => {
    const items = [{ raw_hex: toHex(s.resourceAddress.encode(XRD)) }, { raw_hex: "5cz" }];
    const page = await openWith({ ledger_state: { ...ledgerState, network: "moonnet" }, items });
    expect((await rowsOf(page))[0]).toContain("NodeId(5da66318");
    await pick(page, "cannot be read");
    expect(await page.textContent("#value-error")).toMatch(/hex/);
    await pick(page, "items[0]");
    expect([await page.isVisible("#value-error"), (await rowsOf(page)).length]).toEqual([false, 1]);
  });

  test("shows a transaction under its header's network, whatever a link says, and marks an instruction's bytes", async () => {
    const page = await open(`${url}#payload=${toHex(sampleV2)}&network=1`, wide);
    const { id, subintents } = readTransaction(sampleV2);
    expect(await textsOf(page, ".id")).toEqual([id, subintents[0].id]);
    expect([await page.inputValue("#network"), await page.isDisabled("#network")]).toEqual(["2", true]);
    const text = await page.innerText("#transaction-panel");
    for (const part of [ALICE, "stokenet", "Bob pays Alice back", "USE_CHILD", "2027-01-15 08:00:00 UTC"]) {
      expect(text).toContain(part);
    }

    await page.getByRole("option", { name: "YIELD_TO_PARENT" }).click();
    expect(await cells(page, "[aria-selected=true]")).toBe("600121018100000000");
    await page.keyboard.press("ArrowUp");
    expect(await cells(page, "[aria-selected=true]")).toMatch(/^020180005da66318\w+6318c6$/);
    await page.click(`#byte-${toHex(sampleV2).indexOf(ascii("lock_fee")) / 2}`);
    expect(await textsOf(page, "#transaction-panel [aria-selected=true]")).toEqual([
      expect.stringContaining("lock_fee"),
    ]);
  });

  test("editing a manifest changes the transaction's bytes there, and the id by which its parent names it", async () => {
    const page = await openWith(toHex(sampleV2));
    await page.getByRole("button", { name: "Edit the manifest of subintent 1" }).click();
    const text = await page.inputValue("#editor");
    await page.fill("#editor", text.replace('"withdraw"', '"withdrew"'));
    const alone = toHex(sampleV2).replace(ascii("withdraw"), ascii("withdrew"));
    const [old, now] = [sampleV2, alone].map((bytes) => toHex(hashOfId(readTransaction(bytes).subintents[0].id)));
    const edited = alone.replace(old, now);
    expect(await page.inputValue("#payload")).toBe(edited);
    expect(await page.textContent("#editor-hint")).toContain("signatures do not hold");
    await page.fill("#editor", text.replace("Decimal", "Decimol"));
    expect(await page.textContent("#editor-hint")).toMatch(/unchanged.*line 5, column 5/);
    await tab(page, "Transaction");
    expect([await page.inputValue("#payload"), await page.textContent(".id")]).toEqual([
      edited,
      readTransaction(edited).id,
    ]);
  });

  test("takes manifest text as a payload, and edits a lone Manifest value as text", async () => {
    const page = await openWith("# Tidy up.\nDROP_ALL_PROOFS;");
    expect(await cells(page, "[role=gridcell]")).toBe("4d2022015000");
    await tab(page, "Manifest");
    expect(await page.inputValue("#editor")).toContain("# Tidy up.");
    await page.fill("#editor", "DROP_NAMED_PROOFS;");
    expect(await cells(page, "[role=gridcell]")).toBe("4d2022015200");

    await page.fill("#payload", "4d8101000000");
    expect(await page.inputValue("#editor")).toBe("Bucket(1u32)");
    await page.fill("#editor", "Tuple(7u8)");
    expect(await page.inputValue("#payload")).toBe("4d21010707");
  });

  test("shows each problem of a manifest with a caret, in the paste and in the editor", async () => {
    const misspelt = `CALL_METHOD Address("${ALICE}")\n  "witdraw";`;
    const page = await openWith(misspelt);
    expect(await page.textContent("#manifest-problems pre")).toBe('  "witdraw";\n  ^');
    await page.setViewportSize({ width: 320, height: 640 });
    const message = page.locator("#manifest-problems p");
    expect(await message.textContent()).toContain('nearest are "withdraw"');
    expect(await message.evaluate((p) => p.getBoundingClientRect().left + p.scrollWidth)).toBeLessThanOrEqual(320);
    expect(await axeFindings(page)).toEqual([]);
    await tab(page, "Manifest");
    await page.fill("#editor", `${misspelt}\nTAKE_ALL_FROM_WORKTOP Address("${XRD}")\nBucket("left");`);
    expect(await textsOf(page, ".problems button")).toEqual(["Line 2, column 3", "Line 4, column 8"]);
    await page.fill("#payload", `${misspelt}\nDROP_PROOF;`);
    expect(await textsOf(page, "#payload-problems button")).toEqual(["Line 2, column 3", "Line 3, column 11"]);
  });

  test("names the arguments of native calls, and shows a compiled manifest for reading", async () => {
    const page = await openWith(toHex(sampleV1));
    expect((await textsOf(page, ".intent [role=option]"))[0]).toMatch(/"lock_fee" Decimal\("5"\); # amount$/);
    await page.fill("#payload", "4d21022022011000202000");
    await tab(page, "Manifest");
    expect(await page.inputValue("#editor")).toBe('POP_FROM_AUTH_ZONE\n    Proof("proof1")\n;\n');
    expect(await page.isEditable("#editor")).toBe(false);
  });

  test("shows where a transaction is cut, by name", async () => {
    const page = await openWith(toHex(sampleV1.subarray(0, 120)));
    expect(await page.getByRole("alert").textContent()).toMatch(/instructions\[0\].*ends early/);
    expect(await page.inputValue("#network")).toBe("2");
  });

  test("searches all the values of a response, and shows what a transaction changed in a state", async () => {
    const page = await open(url);
    await page.getByRole("button", { name: "Gateway response" }).click();
    await page.fill("#search", "41.873");
    expect([await page.textContent("#match-count"), await page.textContent("#where code")]).toEqual([
      "1 of 2",
      "SwapEvent.bought.amount",
    ]);
    await page.press("#search", "Enter");
    expect(await textsOf(page, "#outline [aria-selected=true]")).toEqual([expect.stringMatching(/^DepositEvent/)]);

    await pick(page, "Pool after");
    await tab(page, "Changes");
    expect((await textsOf(page, "#changes-panel [role=option]"))[0]).toBe("Pool.swaps changed − 811u64 + 812u64");
    await page.locator("#changes-panel [role=option]").first().click();
    expect(await cells(page, "[aria-selected=true]")).toBe("0a2c03000000000000");
  });

  test.each([
    ["light", { width: 1280, height: 720 }],
    ["dark", { width: 390, height: 844 }],
  ])("gives axe nothing to report in the %s scheme at %o", async (colorScheme, viewport) => {
    const page = await open(url, { colorScheme, viewport });
    const steps = [
      () => {},
      async () => {
        await page.getByRole("button", { name: "Gateway response" }).click();
        await page.getByRole("option", { name: "TAKE_ALL" }).click();
      },
      () => page.fill("#search", "swaps"),
      () => tab(page, "Changes"),
      () => tab(page, "Plain"),
    ];
    for (const step of steps) {
      await step();
      expect(await axeFindings(page)).toEqual([]);
    }
  });

  test.skipIf(!hasData)("shows a mainnet transaction as the Gateway does", async () => {
    const path = dataPath("corpus/responses/committed_details__ociswap.json");
    const { transaction } = JSON.parse(readFileSync(path, "utf8"));
    const page = await open(url);
    await page.setInputFiles("#payload-field input", path);
    expect(await page.textContent(".id")).toBe(transaction.intent_hash);
    const events = await page.getByRole("listbox", { name: "Events" }).locator("[title]").allTextContents();
    expect(events).toEqual(transaction.receipt.events.map(({ name }) => name));
    await tab(page, "Manifest");
    expect(await page.inputValue("#editor")).toBe(transaction.manifest_instructions);
  });

  test.skipIf(!hasData)("names the ledger's own events with no schema", async () => {
    const page = await open(url);
    await page.setInputFiles("#payload-field input", dataPath("corpus/responses/preview__transfer.json"));
    await eventually(() => rowsOf(page)).toEqual(["WithdrawEvent", "amount 10 Decimal"]);
  });
});
