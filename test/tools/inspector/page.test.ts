import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { encodeSchema, s, schemaOf, toHex, toJsonString } from "../../../index.js";
import { buildViewScript } from "../../../tools/view/bundle.js";
import { dataPath, hasData, readFiles, readLines } from "../../support/data.js";
import { root } from "../../support/program.js";
import { referenceText } from "../../support/reference.js";
import { clipboardOf, describeInBrowser, eventually, rowsOf } from "../browser.js";
import { cells, drop, html, noise, tab, textsOf, url } from "./harness.js";

const XRD = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";
const Gift = s.struct("Gift", { count: s.u8, note: s.string, token: s.resourceAddress });
const Other = s.struct("Other", { flag: s.bool });
const gift = { count: 7, note: "hi", token: XRD };
const giftBytes = Gift.encode(gift);
const giftHex = toHex(giftBytes);
const giftRows = ["Gift", "count 7 U8", "note hi String", "token resource_rdx1tknx…radxrd ResourceAddress"];
const schema = encodeSchema(schemaOf(new Map(Object.entries({ Other: Other.type, Gift: Gift.type }))));

test("the inspector is one file, under a policy that lets it load nothing", () => {
  const [, policy] = /http-equiv="Content-Security-Policy" content="([^"]+)"/.exec(html);
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toMatch(/unsafe|http|\*/);
  expect(html.replace(/<script>.*<\/script>/s, "")).not.toMatch(/(src|href)="(?!data:)/);
});

test("the inspector and the view's script carry the licences of the code in them", async () => {
  const licence = (path) => readFileSync(join(root, path), "utf8").trim();
  for (const path of ["LICENSE", "node_modules/fflate/LICENSE"]) {
    expect(html).toContain(licence(path));
  }
  expect(await buildViewScript()).toContain(licence("LICENSE"));
});

describeInBrowser("the inspector", (open) => {
  async function openGift(options) {
    const page = await open(url, options);
    await page.fill("#payload", giftHex);
    await page.fill("#schema", toHex(schema));
    return page;
  }

  test("opens with samples, of which only the broken one has a fault, and fits a phone", async () => {
    const page = await open(url, { viewport: { width: 360, height: 740 } });
    await page.locator("#sample-cards button").first().click();
    const faulty = [];
    for (const chip of await page.locator("#sample-chips button").all()) {
      await chip.click();
      expect((await rowsOf(page)).length).toBeGreaterThan(3);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      if (await page.getByRole("alert").count()) faulty.push(await chip.textContent());
    }
    expect(faulty).toEqual(["Broken payload"]);

    await page.fill("#payload", "5c0701");
    expect([await rowsOf(page), await page.inputValue("#schema")]).toEqual([["U8 1"], ""]);
  });

  test("reads hex, base64 and JSON, and says what it cannot read", async () => {
    const page = await open(url);
    const json = toJsonString(giftBytes, { type: Gift.type, network: 1 });
    for (const text of [`0x${giftHex.toUpperCase()}`, Buffer.from(giftBytes).toString("base64"), json]) {
      await page.fill("#payload", text);
      expect(await cells(page, "[role=gridcell]")).toBe(giftHex);
    }
    expect(await rowsOf(page)).toEqual(giftRows);
    await page.fill("#payload", '{"kind":');
    expect(await page.getAttribute("#payload", "aria-invalid")).toBe("true");
    expect([await page.isVisible("#unreadable"), await page.isVisible("#workspace")]).toEqual([true, false]);
    await page.getByRole("button", { name: "Clear the payload" }).click();
    expect(await page.isVisible("#welcome")).toBe(true);
  });

  test("lists the values of a response, and takes its network", async () => {
    const page = await open(url);
    const items = [{ raw_hex: "5c0701" }, { raw_hex: giftHex }];
    await page.fill("#payload", JSON.stringify({ ledger_state: { network: "stokenet" }, items }));
    await page.getByRole("option", { name: "$.items[1]" }).click();
    expect((await rowsOf(page))[3]).toContain("resource_tdx_2_1tknx");
  });

  test("sorts dropped files into payload and schema, and opens chosen ones", async () => {
    const page = await open(url);
    await drop(page, "#welcome", { "types.bin": schema });
    await eventually(() => page.isVisible("#schemas-ready")).toBe(true);
    await page.getByRole("button", { name: "Clear the schema" }).click();
    await drop(page, "#welcome", { "types.bin": schema, "gift.bin": giftBytes });
    await eventually(() => rowsOf(page)).toEqual(giftRows);
    await drop(page, "#payload", { "types.bin": schema });
    await eventually(() => page.textContent("#size")).toContain(`${schema.length} bytes`);
    expect(await page.textContent("#payload-hint")).toContain("put it under Schemas");
    const buffer = Buffer.from(Other.encode({ flag: true }));
    await page.setInputFiles("#payload-field input", { name: "other.bin", mimeType: "text/plain", buffer });
    await eventually(() => rowsOf(page)).toEqual(["Other", "flag true Bool"]);
  });

  test("offers the types that fit first, and follows the type and the network", async () => {
    const page = await openGift();
    expect((await page.locator("#type option").allTextContents()).slice(0, 3)).toEqual(["Gift", "No type", "Other"]);
    expect(await rowsOf(page)).toEqual(giftRows);
    await page.getByLabel("Network").selectOption("none");
    expect((await rowsOf(page))[3]).toContain("NodeId(5da66318…6318c6)");
    await page.selectOption("#type", { label: "Other" });
    expect(await page.getByRole("alert").textContent()).toContain("expected 1 field, found 3");
  });

  test("says where a network is only assumed, and keeps JSON's addresses on their own", async () => {
    const page = await openGift();
    expect(await page.innerText("#assumed-network")).toMatch(/names no network.*written for mainnet/);
    await page.fill("#payload", "5c0701");
    expect(await page.isVisible("#assumed-network")).toBe(false);
    await page.fill("#payload", toJsonString(giftBytes, { network: "stokenet" }));
    expect([await page.inputValue("#network"), await page.isDisabled("#network")]).toEqual(["2", true]);
    expect(await page.isVisible("#assumed-network")).toBe(false);
  });

  test("the tree and the bytes highlight each other, by pointer and by keyboard", async () => {
    const page = await openGift();
    await page.getByText("note", { exact: true }).hover();
    expect(await cells(page, ".hovered")).toBe("0c026869");
    await page.getByText("count", { exact: true }).click();
    expect(await cells(page, "[aria-selected=true]")).toBe("0707");
    await page.keyboard.press("ArrowDown");
    expect(await cells(page, "[aria-selected=true]")).toBe("0c026869");

    await page.hover("#byte-20");
    expect(await page.locator(".highlighted .label").textContent()).toBe("token");
    await page.click("#byte-4");
    await page.keyboard.press("ArrowRight");
    expect(await page.getByRole("treeitem", { selected: true }).innerText()).toMatch(/^note/);
    expect(await page.textContent("#where code")).toBe("Gift.note");
  });

  test.each(["programmatic", "model", "natural"])("shows %s JSON, whose edits give new bytes", async (mode) => {
    const page = await openGift();
    await tab(page, mode);
    const text = await page.inputValue("#editor");
    expect(JSON.parse(text)).toEqual(JSON.parse(referenceText(giftBytes, { mode, type: Gift.type })));

    const edited = giftHex.replace("0c026869", "0c03686579");
    await page.fill("#editor", text.replace('"hi"', '"hey"'));
    expect([await page.inputValue("#payload"), await cells(page, "[role=gridcell]")]).toEqual([edited, edited]);
    await page.fill("#editor", text.replace("7", "300"));
    expect(await page.textContent("#editor-hint")).toMatch(/unchanged.*count.*300/);
    expect(await page.inputValue("#payload")).toBe(edited);
  });

  test("shows plain JSON, whose edits give new bytes", async () => {
    const page = await openGift();
    await tab(page, "Plain");
    expect(JSON.parse(await page.inputValue("#editor"))).toEqual(gift);
    await page.fill("#editor", JSON.stringify({ ...gift, count: 8 }));
    expect(await page.inputValue("#payload")).toBe(giftHex.replace("0707", "0708"));
  });

  test("shows the bytes as text too, which selects as the hex does", async () => {
    const page = await open(url);
    await page.fill("#payload", "5c21020c033c613e0700");
    expect(await cells(page, ".letters")).toBe("\\!...<a>..");
    await page.locator(".letters").getByText("a").click();
    expect([await cells(page, "[aria-selected=true]"), await cells(page, ".letter-selected")]).toEqual([
      "0c033c613e",
      "..<a>",
    ]);
  });

  test("searches names and values, in rows that are not drawn too", async () => {
    const Row = s.struct("Row", { label: s.string, at: s.option(s.instant) });
    const rows = Array.from({ length: 3000 }, (_, i) => ({ label: `Item ${i}.`, at: i === 2500 ? 10n ** 9n : null }));
    const List = s.struct("List", { rows: s.array(Row), by_owner: s.map(s.resourceAddress, s.u8) });
    const page = await open(url);
    await page.fill("#payload", toHex(List.encode({ rows, by_owner: new Map([[XRD, 1]]) })));
    await page.fill("#schema", toHex(encodeSchema(schemaOf(List.type))));
    const found = async () =>
      `${await page.textContent("#match-count")} ${await textsOf(page, "#view [aria-selected] > .row")}`;
    const search = (query) => page.fill("#search", query).then(found);
    expect(await search("ITEM 2999")).toBe("1 of 1 label Item 2999. String");
    expect(await search("2001-09")).toBe("1 of 1 at Some 2001-09-09 01:46:40 UTC Instant");
    expect(await search("009923554798")).toBe("1 of 1 resource_rdx1tknx…radxrd 1 U8");
    expect(await search("nowhere")).toMatch(/^None found/);
    expect(await search("label")).toBe("1 of 3,000 label Item 0. String");
    await page.press("#search", "Shift+Enter");
    expect(await found()).toBe("3,000 of 3,000 label Item 2999. String");
  });

  test("compares two payloads, with names if one type fits both", async () => {
    const page = await openGift();
    await page.fill("#second", toHex(Gift.encode({ ...gift, note: "ho" })));
    expect(await textsOf(page, "#changes-panel [role=option]")).toEqual(['Gift.note changed − "hi" + "ho"']);
    await page.locator("#changes-panel [role=option]").click();
    expect(await cells(page, "[aria-selected=true]")).toBe("0c026869");

    const summaryWith = (second) => page.fill("#second", second).then(() => page.textContent("#changes-panel .hint"));
    await summaryWith(toHex(Gift.encode({ ...gift, count: 8, note: "ho" })));
    expect(await textsOf(page, "#changes-panel code .side")).toEqual(["Gift.", "Gift."]);
    expect(await summaryWith(giftHex)).toBe("The two have the same bytes.");
    expect(await summaryWith("5c21010707")).toMatch(/^2 changes.*without names/);
    expect(await summaryWith(giftHex.slice(0, -2))).toMatch(/cannot be compared.*ends early/);
    await page.getByRole("button", { name: "Clear the comparison" }).click();
    expect([await page.isVisible("#tab-changes"), await page.isVisible("#view")]).toEqual([false, true]);
  });

  test("puts the result first on a phone", async () => {
    const page = await openGift({ viewport: { width: 390, height: 600 } });
    await page.fill("#payload", giftHex.toUpperCase());
    const topOf = async (selector) => (await page.locator(selector).boundingBox()).y;
    expect(await topOf("#workspace")).toBeGreaterThan(0);
    expect(await topOf("#view")).toBeLessThan(200);
    expect(await topOf("#payload")).toBeGreaterThan(await topOf("#hex"));

    await page.fill("#payload", toHex(s.tuple([s.bytes, s.u8]).encode([new Uint8Array(900), 7])));
    await page.locator("#view .row").last().click();
    expect(await cells(page, "[aria-selected=true]")).toBe("0707");
  });

  test("an edit keeps the names that came with JSON, and the dialect", async () => {
    const page = await open(url);
    await page.fill("#payload", toJsonString(giftBytes, { type: Gift.type, network: 1 }));
    await page.getByRole("tab", { name: "Tree" }).focus();
    for (const key of ["End", "ArrowLeft"]) await page.keyboard.press(key);
    await page.fill("#editor", JSON.stringify({ ...JSON.parse(await page.inputValue("#editor")), count: 9 }));
    await tab(page, "Tree");
    expect(await rowsOf(page)).toEqual(giftRows.with(1, "count 9 U8"));

    await page.fill("#payload", "4d8101000000");
    await tab(page, "Programmatic");
    await page.fill("#editor", '{"kind":"Proof","value":"2"}');
    expect(await page.inputValue("#payload")).toBe("4d8202000000");
  });

  test("opens a response on a value with names, and says what an edit needs", async () => {
    const page = await open(url);
    const data = s.enum("Lot", { Empty: [], Held: [s.u8] }).toJson({ variant: "Held", value: 1 });
    await page.fill("#payload", JSON.stringify({ key: { raw_hex: "5c0701" }, data }));
    expect(await rowsOf(page)).toEqual(["Lot Held 1"]);
    await tab(page, "Natural");
    await page.fill("#editor", '{"variant_id":0,"fields":[]}');
    expect(await page.textContent("#editor-hint")).toMatch(/unchanged.*Programmatic tab/);
    await page.fill("#editor", '{"variant_id":1,"fields":[2]}');
    expect(await page.textContent("#notice")).toContain("replaced your input");
  });

  test("metadata keeps all its variants through edits, and Manifest JSON its dialect", async () => {
    const page = await open(url);
    await page.fill("#payload", '{"raw_hex":"5c2201010101","typed":{}}');
    await tab(page, "Natural");
    await page.fill("#editor", '{"variant_name":"Bool","fields":[false]}');
    await page.fill("#editor", '{"variant_name":"U8","fields":[7]}');
    expect(await page.inputValue("#payload")).toBe("5c2202010707");

    await page.getByRole("button", { name: "Clear the payload" }).click();
    await page.fill("#payload", '{"kind":"Bucket","value":"1"}');
    await tab(page, "Programmatic");
    await page.fill("#editor", '{"kind":"U8","value":"2"}');
    expect(await cells(page, "[role=gridcell]")).toBe("4d0702");
  });

  test("keeps a faulty byte in sight on a phone", async () => {
    const page = await open(url, { viewport: { width: 390, height: 844 } });
    await page.fill("#payload", `5c200153${"01".repeat(82)}02`);
    const bottomOf = (selector) => page.locator(selector).evaluate((node) => node.getBoundingClientRect().bottom);
    await eventually(async () => (await bottomOf("#hex .fault")) <= (await bottomOf("#hex"))).toBe(true);
  });

  test("marks a fault at its byte, over the partial tree", async () => {
    const page = await openGift();
    await page.selectOption("#type", { label: "Gift" });
    await page.locator("#payload").evaluate((area) => area.setSelectionRange(2 * 9, area.value.length));
    await page.locator("#payload").press("Backspace");
    expect((await rowsOf(page)).slice(0, 3)).toEqual(giftRows.slice(0, 3));
    expect(await page.getByRole("alert").textContent()).toContain("Gift.token: the payload ends early");
    expect(await page.getAttribute("#hex .fault", "id")).toBe("byte-9");
  });

  test("shares a small payload in the fragment, with its type and network", async () => {
    const page = await openGift();
    await page.getByLabel("Network").selectOption({ label: "Stokenet" });
    await page.getByRole("button", { name: "Copy link" }).click();
    await eventually(() => page.textContent("#notice")).toBe("Link copied");
    const link = await clipboardOf(page);
    expect(link).toBe(page.url());
    const rows = await rowsOf(await open(link));
    expect([rows[1], rows[3]]).toEqual(["count 7 U8", expect.stringContaining("resource_tdx_2_1")]);

    await page.fill("#payload", toHex(s.bytes.encode(noise(7000))));
    await page.getByRole("button", { name: "Copy link" }).click();
    expect([await page.textContent("#notice"), page.url()]).toEqual([expect.stringContaining("too large"), url]);
  });

  test("markup in a link, a payload or a file's name stays text", async () => {
    const markup = "<img src=x onerror=alert(1)>";
    const payload = toHex(s.string.encode(`javascript:alert(1)//${markup}\u202e`));
    const page = await open(`${url}#${new URLSearchParams({ payload, type: "Url", network: markup })}`);
    expect(await rowsOf(page)).toEqual([`Url javascript:alert(1)//${markup}\\u202e`]);
    expect(await page.textContent("#notice")).toContain(`found "${markup}"`);
    await tab(page, "Natural");
    expect(await page.inputValue("#editor")).toContain(`${markup}\\u202e`);
    await drop(page, "#schema", { [markup]: [1, 2, 3] });
    await eventually(() => page.getAttribute("#schema", "placeholder")).toContain(markup);
    expect(await page.locator("img, a").count()).toBe(0);
  });

  test("holds a pasted megabyte in a small page, in which any byte can be reached and saved", async () => {
    const numbers = Array.from({ length: 125_000 }, (_, i) => BigInt(i));
    const bytes = s.array(s.u64).encode(numbers);
    const page = await open(url);
    await page.evaluate((text) => navigator.clipboard.writeText(text), toHex(bytes));
    await page.locator("#payload").press("Control+v");
    await eventually(() => page.textContent("#size")).toBe("Scrypto · 1,000,006 bytes");
    expect(await page.inputValue("#payload")).toBe("");

    await page.locator("#hex").press("End");
    expect(await page.textContent("#where code")).toBe("$[124999]");
    expect(await cells(page, "[aria-selected=true]")).toBe("47e8010000000000");
    expect(await page.locator("*").count()).toBeLessThan(2000);

    await tab(page, "Natural");
    expect(await page.textContent("#editor-hint")).toContain("too long to show");
    const [download] = await Promise.all([page.waitForEvent("download"), page.click("#save-text")]);
    expect(JSON.parse(readFileSync(await download.path(), "utf8"))).toEqual(numbers.map(String));
  });

  test.skipIf(!hasData)("names a mainnet swap from its bytes and its package", async () => {
    const swap = readLines("corpus/annotated.jsonl").find((line) => line.package);
    const rpd = readFiles("corpus/packages").find(({ name }) => swap.package.endsWith(name));
    const page = await open(url);
    await page.fill("#payload", swap.hex);
    await page.setInputFiles("#schema-field input", dataPath(`corpus/packages/${rpd.name}`));
    await eventually(() => page.inputValue("#type")).toContain("SwapEvent");
    await tab(page, "Programmatic");
    expect(JSON.parse(await page.inputValue("#editor"))).toEqual(swap.programmatic_json);
  });
});
