import { expect, test } from "vitest";
import { s, toJson } from "../../../index.js";
import { axeFindings, clipboardOf, describeInBrowser, eventually, rowsOf } from "../browser.js";
import { focused, hostPage, inputsOf, set, XRD } from "./harness.js";

const Sale = s.struct("Sale", { price: s.decimal, token: s.resourceAddress });
const Nft = s.struct("Nft", {
  name: s.string,
  image: s.url,
  minted: s.instant,
  rank: s.option(s.u8),
  sale: s.option(Sale),
  traits: s.map(s.string, s.bool),
  burned: s.option(s.instant),
});
const nft = {
  name: "Dusk",
  image: "https://example.com/1.png",
  minted: 1_000_000_000n,
  rank: 3,
  sale: { price: "1.5", token: XRD },
  traits: new Map([["rare", true]]),
  burned: null,
};
const nftRows = [
  "Nft",
  "name Dusk String",
  "image https://example.com/1.png Url",
  "minted 2001-09-09 01:46:40 UTC Instant",
  "rank Some 3 U8",
  "sale Some Sale",
  "price 1.5 Decimal",
  "token resource_rdx1tknx…radxrd ResourceAddress",
  "traits 1 entry Map<String, Bool>",
  "rare true Bool",
  "burned None Option",
];

describeInBrowser("<sbor-view>", (open) => {
  const { site, show } = hostPage(open);

  test("shows bytes and a type as a tree that reads well", async () => {
    const page = await show(Nft, nft);
    expect(await rowsOf(page)).toEqual(nftRows);
    expect(await page.locator("time").getAttribute("datetime")).toBe("2001-09-09T01:46:40Z");
    expect(await page.getByRole("link").getAttribute("href")).toBe(nft.image);
    expect(await page.getByRole("link").getAttribute("rel")).toContain("noopener noreferrer");

    await page.getByText("sale", { exact: true }).first().click();
    expect((await rowsOf(page))[5]).toBe("sale Some 1.5, resource_rdx1tknx…radxrd Sale");
  });

  test("shows the same from Programmatic JSON alone, as a value or in an attribute", async () => {
    const json = toJson(Nft.encode(nft), { type: Nft.type, network: "mainnet" });
    const page = await open(site.home);
    await set(page, { json });
    expect(await rowsOf(page)).toEqual(nftRows);
    await set(page, { json: null });
    expect(await rowsOf(page)).toEqual([]);
    await page.locator("sbor-view").evaluate((view, text) => view.setAttribute("json", text), JSON.stringify(json));
    expect(await rowsOf(page)).toEqual(nftRows);
  });

  test("takes properties that were set before it was defined, and other names", async () => {
    const page = await open(`${site.home}undefined`);
    await set(page, { ...inputsOf(Nft, nft), network: "1", expand: 1 });
    const other = await page.evaluate(() => {
      for (const name of [undefined, undefined, "my-view"]) window.defineSborView(name);
      return Object.assign(document.createElement("my-view"), { bytes: "5c0701" }).inspection.root.value;
    });
    expect([other, (await rowsOf(page)).length]).toEqual(["1", 8]);
  });

  test("reads global ids, dates, placeholders and large keys", async () => {
    const Odd = s.struct("Odd", {
      id: s.nonFungibleGlobalId,
      dates: s.array(s.utcDateTime),
      never: s.instant,
      none: s.array(s.bool),
      byPair: s.map(s.tuple([s.u8, s.u8]), s.string),
    });
    const date = { year: 2024, month: 2, day_of_month: 29, hour: 1, minute: 2, second: 3 };
    const page = await show(Odd, {
      id: { resource_address: XRD, local_id: "#7#" },
      dates: [date, { ...date, year: 2023 }],
      never: 2n ** 63n - 1n,
      none: [],
      byPair: new Map([[[1, 2], ""]]),
    });
    expect((await rowsOf(page)).slice(1)).toEqual([
      "id resource_rdx1tknx…radxrd:#7# NonFungibleGlobalId",
      "dates 2 elements Array<UtcDateTime>",
      "0 2024-02-29 01:02:03 UTC UtcDateTime",
      "1 2023, 2, 29, 1, 2, 3 UtcDateTime",
      "never 9223372036854775807 Instant",
      "none empty Array<Bool>",
      "byPair 1 entry Map<Tuple, String>",
      "0 entry",
      "key Tuple",
      "0 1 U8",
      "1 2 U8",
      "value empty String",
    ]);
    await set(page, { bytes: "4d8102000000", type: null });
    expect(await rowsOf(page)).toEqual(["Bucket Bucket(2)"]);
  });

  test("copies a whole address, and links it as the host says", async () => {
    const page = await show(Nft, nft);
    await page.getByRole("button", { name: "Copy address" }).click();
    await eventually(() => page.getByRole("status").textContent()).toBe("Copied");
    expect(await clipboardOf(page)).toBe(XRD);

    const linkWith = async (prefix) => {
      await page.locator("sbor-view").evaluate((view, prefix) => {
        view.linkFor = (address) => prefix + address;
      }, prefix);
      return page.locator(".address").getAttribute("href");
    };
    expect(await linkWith("/entity/")).toBe(`${site.home}entity/${XRD}`);
    expect(await linkWith("javascript:alert(1)//")).toBeNull();
  });

  test("keeps strangers' text as text, and links only plain web URLs", async () => {
    const markup = '<img src="x" onerror="alert(1)"><script>alert(1)</script>';
    const urls = [
      "javascript:alert(1)",
      " JaVaScRiPt:alert(1)",
      "data:text/html,<script>alert(1)</script>",
      "//example.com",
      "https://example.com@example.org",
      "https://example.com/\u202egnp.exe",
    ];
    const Post = s.struct("Post", { notes: s.map(s.string, s.string), urls: s.array(s.url) });
    const page = await show(Post, { notes: new Map([[markup, `${markup}\u202e\x07`]]), urls });
    const rows = await rowsOf(page);
    expect(rows).toContain(`${markup} ${markup}\\u202e\\u0007 String`);
    expect(rows).toContain("0 javascript:alert(1) Url");
    expect(await page.locator("sbor-view :is(a, img, script)").count()).toBe(0);
    expect(await page.getByRole("tree").textContent()).not.toContain("\u202e");
  });

  test("follows the ARIA tree pattern by keyboard", async () => {
    const page = await show(Nft, nft);
    const after = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
      return focused(page);
    };
    const sale = page.getByRole("treeitem", { name: /^sale/, level: 2 });
    expect(await after("Tab")).toBe("Nft");
    expect(await after("End")).toBe("burned");
    expect(await after("Home", "ArrowRight", "ArrowDown")).toBe("image");
    expect(await after("Tab")).toBe(nft.image);
    expect(await after("Tab")).toBe("After");
    expect(await after("Shift+Tab", "ArrowDown", "ArrowDown", "ArrowDown", "ArrowLeft")).toBe("sale");
    expect([await sale.getAttribute("aria-expanded"), await sale.getAttribute("aria-selected")]).toEqual([
      "false",
      "true",
    ]);
    expect(await after("ArrowDown", "Enter", "ArrowDown")).toBe("burned");
    expect(await after("*", "ArrowUp", "ArrowUp", "ArrowUp", "Control+c")).toBe("token");
    await eventually(() => clipboardOf(page)).toBe(XRD);
    expect(await after("Tab")).toBe("Copy address");
    expect(await after("ArrowLeft")).toBe("sale");
    expect(await page.getByRole("treeitem", { selected: true }).count()).toBe(1);
  });

  test("reveals long lists, bytes and text in pages", async () => {
    const Long = s.struct("Long", { bytes: s.bytes, text: s.string, list: s.array(s.u16) });
    const text = `${"x".repeat(299)}${"😀".repeat(500)}`;
    const page = await show(Long, {
      bytes: new Uint8Array(2000),
      text,
      list: Array.from({ length: 120 }, (_, i) => i),
    });
    await page.getByRole("button", { name: "1,968 more bytes" }).click();
    expect(await page.locator(".bytes").textContent()).toHaveLength(64 + 2048);
    await page.getByRole("button", { name: "more characters" }).click();
    expect(await page.locator(".string").textContent()).toBe(text);

    await page.getByRole("treeitem", { name: "Show 50 more of 70" }).click();
    expect(await focused(page)).toBe("50");
    for (const key of ["End", "Enter"]) await page.keyboard.press(key);
    expect((await rowsOf(page)).slice(4)).toEqual(Array.from({ length: 120 }, (_, i) => `${i} ${i} U16`));
  });

  test("makes only a page of rows for a megabyte, and can select any byte of it", async () => {
    const numbers = Array.from({ length: 250_000 }, (_, i) => i);
    const page = await show(s.array(s.u32), numbers);
    const selection = await page.locator("sbor-view").evaluate((view) => view.select(6 + 4 * 200_010));
    expect(selection).toMatchObject({ start: 800_046, end: 800_050, node: { path: "$[200010]", value: "200010" } });
    await page.getByRole("treeitem", { name: "Show 50 earlier of 200,000" }).click();
    const rows = await rowsOf(page);
    expect([rows.length, rows[2]]).toEqual([103, "199950 199950 U32"]);
  });

  test("shows a fault over what was read, and tells the host", async () => {
    const page = await open(site.home);
    await page.evaluate(() => {
      window.codes = [];
      document.addEventListener("sbor-error", ({ detail }) => window.codes.push(detail.code));
    });
    const inputs = inputsOf(Nft, nft);
    await set(page, { ...inputs, bytes: inputs.bytes.replace("2102a0", "21020a") });
    expect(await page.getByRole("alert").textContent()).toContain("Nft.sale.Some.0.price: expected Decimal, found U64");
    expect(await rowsOf(page)).toEqual([...nftRows.slice(0, 6), "expected Decimal, found U64"]);

    await set(page, { bytes: "5c2307010101", type: null });
    expect((await rowsOf(page)).slice(2)).toEqual(["key 1 U8", expect.stringContaining("ends early")]);
    await set(page, { bytes: null, json: "{" });
    await set(page, { bytes: "5c0701", network: "moon" });
    const codes = ["TYPE_MISMATCH", "UNEXPECTED_END", "INVALID_JSON", "INVALID_OPTION"];
    expect(await page.evaluate(() => window.codes)).toEqual(codes);
  });

  const Shelf = s.struct("Shelf", { token: s.resourceAddress, sales: s.array(Sale) });
  const shelf = { token: XRD, sales: Array.from({ length: 70 }, (_, i) => ({ price: `${i}`, token: XRD })) };
  /** Turns a page, opens a row on it, and leaves the focus and the selection inside that. */
  async function wander(page) {
    await page.getByRole("treeitem", { name: "Show 20 more" }).last().click();
    for (const key of ["ArrowDown", "ArrowRight", "ArrowDown"]) await page.keyboard.press(key);
  }
  const selectedRow = (page) => page.getByRole("treeitem", { selected: true }).innerText();

  test("leaves its rows alone when it is given the same payload in a new object, or a new linkFor", async () => {
    const page = await show(Shelf, shelf);
    await wander(page);
    const rows = await rowsOf(page);
    const json = toJson(Shelf.encode(shelf), { type: Shelf.type, network: "mainnet" });
    const row = await page.getByRole("treeitem", { selected: true }).elementHandle();
    await set(page, { ...inputsOf(Shelf, shelf), limits: {} });
    await set(page, { bytes: null, type: null, json });
    for (const prefix of ["/a/", "/b/"]) {
      await page.locator("sbor-view").evaluate((view, prefix) => {
        view.linkFor = (address) => prefix + address;
      }, prefix);
    }
    expect(await row.evaluate((row) => row.matches(":focus[aria-selected]"))).toBe(true);
    expect(await rowsOf(page)).toEqual(rows);
    const links = await page.getByRole("link").evaluateAll((links) => links.map(({ pathname }) => pathname));
    expect(links).toEqual([`/b/${XRD}`, `/b/${XRD}`]);
  });

  test("keeps the reader's place when names arrive, and when the same array holds other bytes", async () => {
    const page = await open(site.home);
    const { bytes, schema } = inputsOf(Shelf, shelf);
    await set(page, { bytes });
    await wander(page);
    const count = (await rowsOf(page)).length;
    await set(page, { schema, network: "mainnet" });
    expect([await focused(page), (await rowsOf(page)).length]).toEqual(["price", count]);
    expect(await selectedRow(page)).toMatch(/^price\s+51\s/);

    await page.locator("sbor-view").evaluate((view) => {
      const { bytes } = view.inspection;
      view.bytes = bytes.slice();
      view.inspection;
      view.bytes[32]++;
      view.bytes = Object(view.bytes);
    });
    expect(await selectedRow(page)).toMatch(/^price\s+51\s/);
    expect((await rowsOf(page))[1]).not.toContain("radxrd");
  });

  test("tells of a fault once, even to a host that answers by setting the input again", async () => {
    const page = await open(site.home);
    const count = await page.locator("sbor-view").evaluate(async (view) => {
      let count = 0;
      const render = () => Object.assign(view, { bytes: Uint8Array.of(0x5c, 0x21, 2, 7), linkFor: () => "/" });
      view.addEventListener("sbor-error", () => ++count < 10 && render());
      render();
      await new Promise(requestAnimationFrame);
      return count;
    });
    expect(count).toBe(1);
  });

  test.each(["light", "dark"])("gives axe nothing to report in the %s scheme", async (colorScheme) => {
    const page = await show(Nft, nft, { colorScheme });
    await page.locator("sbor-view").evaluate((view) => {
      Object.assign(view, { bytes: view.bytes.slice(0, -2), linkFor: () => "/", ariaLabel: "The NFT" }).select(3);
    });
    expect(await page.getByRole("tree", { name: "The NFT" }).count()).toBe(1);
    expect((await axeFindings(page, "sbor-view")).filter((finding) => !finding.startsWith("region"))).toEqual([]);
  });

  test("follows the colour scheme, the theme attribute and CSS variables", async () => {
    const page = await show(s.u8, 1, { colorScheme: "dark" });
    const view = page.locator("sbor-view");
    const brightness = () => view.evaluate((view) => Number(getComputedStyle(view).backgroundColor.match(/\d+/)[0]));
    expect(await brightness()).toBeLessThan(64);
    await view.evaluate((view) => view.setAttribute("theme", "light"));
    expect(await brightness()).toBeGreaterThan(192);
    await page.evaluate(() => document.body.style.setProperty("--sbor-background", "rgb(100, 0, 0)"));
    expect(await brightness()).toBe(100);
  });
});
