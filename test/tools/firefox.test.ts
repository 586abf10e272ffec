// A short pass of the view and the inspector in Firefox, over WebDriver BiDi. Chromium has the full suites.

import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { s, toHex } from "../../index.js";
import { buildViewScript } from "../../tools/view/bundle.js";
import { describeInFirefox, eventually, serve } from "./browser.js";
import { url } from "./inspector/harness.js";
import { launchFirefox } from "./launch.js";

describeInFirefox("Firefox", () => {
  const site = serve(async () => ({
    "/": '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><script src="view.js"></script><sbor-view searchable></sbor-view>',
    "/view.js": await buildViewScript(),
  }));
  const errors = [];
  let browser;
  let page;
  beforeAll(async () => {
    browser = await launchFirefox(Number(new URL(site.home).port));
    page = await browser.newPage();
    page.on("pageerror", (error) => errors.push(`${error}`));
    await page.setViewport({ width: 1280, height: 720 });
  });
  afterEach(() => expect(errors.splice(0)).toEqual([]));
  afterAll(() => browser?.close());

  const textOf = (selector) =>
    page.$eval(selector, (node) => (node.value ?? node.textContent).replace(/\s+/g, " ").trim());
  const selectedRow = () => textOf("sbor-view >>> [aria-selected] > .row");

  test("the view searches, keeps its place, copies and fits 320 px", async () => {
    const Prices = s.map(s.string, s.tuple([s.decimal, s.bool]));
    const show = (price) => {
      const bytes = toHex(Prices.encode(new Map(Array.from({ length: 200 }, (_, i) => [`k${i}.`, [price, true]]))));
      return page.$eval("sbor-view", (view, bytes) => void Object.assign(view, { bytes }), bytes);
    };
    await page.goto(site.home);
    await page.evaluate(() => Object.assign(document.body.style, { display: "grid", width: "320px" }).width);
    await show("1");
    await page.type("sbor-view >>> input", "k150.");
    expect(await selectedRow()).toBe("k150. 1, true Tuple");
    await page.click("sbor-view >>> [aria-selected] .label");
    await page.keyboard.press("ArrowDown");
    await show("2.5");
    expect(await selectedRow()).toBe("0 2.5 Decimal");
    await page.keyboard.press("ArrowUp");
    await page.keyboard.down("Control");
    await page.keyboard.press("c");
    await page.keyboard.up("Control");
    await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toBe('[\n  "2.5",\n  true\n]');
    expect(await page.$eval("sbor-view", (view) => view.offsetWidth)).toBe(320);
  });

  test("the inspector searches a response, edits, goes back, reloads and shows a slip", async () => {
    await page.goto(url);
    await page.click("#sample-cards ::-p-text(Gateway response)");
    await page.type("#search", "41.873");
    expect([await textOf("#match-count"), await selectedRow()]).toEqual(["1 of 2", "amount 41.873265109 Decimal"]);
    await page.click("#tab-plain");
    const original = await textOf("#editor");
    await page.$eval("#editor", (area) => area.setSelectionRange(1, 1));
    await page.type("#editor", "oops");
    expect(await textOf("#editor-hint")).toContain('found "oops" (line 1, column 2)');
    await page.evaluate(() => history.back());
    await eventually(() => textOf("#editor")).toBe(original);
    await page.reload();
    expect([await textOf("#editor"), await textOf("#where code")]).toEqual([original, "SwapEvent.bought.amount"]);
  });
});
