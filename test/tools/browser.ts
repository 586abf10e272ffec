// Real browsers, for the view and the inspector. Without one their tests are skipped, unless SBOR_REQUIRE_BROWSER is set.

import { createServer } from "node:http";
import axe from "axe-core";
import { build } from "esbuild";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect } from "vitest";
import { entryPoints, root } from "../support/program.js";
import { slow } from "../support/slow.js";
import { chromiumPath, firefoxPath, launchChromium } from "./launch.js";

/** Whether to skip a suite for want of its browser. */
function isMissing(path, browser, title) {
  if (path) return false;
  const advice = `no ${browser} was found. Install it, or set ${browser.toUpperCase()}_PATH.`;
  if (process.env.SBOR_REQUIRE_BROWSER) throw new Error(`SBOR_REQUIRE_BROWSER is set, but ${advice}`);
  process.stderr.write(`Skipped the browser tests of ${title}: ${advice}\n`);
  return true;
}

export const describeInFirefox = (title, body) =>
  describe.skipIf(!slow || isMissing(firefoxPath, "Firefox", title))(title, body);

/**
 * A suite whose body gets `open(url, { viewport, colorScheme, reducedMotion })`. Every test in it also fails on an
 * uncaught error, a breach of the page's Content-Security-Policy, a dialog, or a request outside `url`'s folder.
 */
export function describeInBrowser(title, body) {
  describe.skipIf(isMissing(chromiumPath, "Chromium", title))(title, () => {
    let browser: Browser;
    let page: Page;
    let home = "";
    const mishaps = [];
    // One page serves the whole suite, as making a page takes longer than most tests do.
    beforeAll(async () => {
      browser = await launchChromium();
      page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
      await page.context().route(
        ({ href }) => !href.startsWith(home),
        (route) => {
          mishaps.push(`request for ${route.request().url()}`);
          return route.abort();
        },
      );
      page.on("pageerror", (error) => mishaps.push(`${error}`));
      page.on("console", (message) => message.type() === "error" && mishaps.push(message.text()));
      page.on("dialog", (dialog) => {
        mishaps.push(`dialog: ${dialog.message()}`);
        return dialog.dismiss();
      });
    });
    afterEach(() => {
      expect(mishaps.splice(0)).toEqual([]);
    });
    afterAll(() => browser?.close());

    body(async (url, { viewport = { width: 1280, height: 720 }, ...media } = {}) => {
      home = new URL(".", url).href;
      await page.goto("about:blank");
      await page.setViewportSize(viewport);
      await page.emulateMedia({ colorScheme: "light", reducedMotion: "no-preference", ...media });
      await page.goto(url);
      return page;
    });
  });
}

/** Retries until the page has caught up. The time is only a bound on a failing test. */
export const eventually = (read) => expect.poll(read, { timeout: 20_000 });

export const clipboardOf = (page) => page.evaluate(() => navigator.clipboard.readText());

/** The text of each row of a view: label, value and type. */
export async function rowsOf(page) {
  const texts = await page.locator("sbor-view .row").allInnerTexts();
  return texts.map((text) => text.replace(/\s+/g, " ").trim());
}

/** A script for the browser, from the source. It may import the package by name. */
export async function scriptOf(contents) {
  const options = { stdin: { contents, resolveDir: root, loader: "tsx" }, alias: entryPoints, jsx: "automatic" };
  return (await build({ ...options, bundle: true, write: false })).outputFiles[0].text;
}

/** Serves `makeFiles()` to a suite, under a policy that allows no inline script or style. Gives `{ home }`. */
export function serve(makeFiles) {
  const policy = "default-src 'none'; script-src 'self'; img-src data:; require-trusted-types-for 'script'";
  const site = { home: "" };
  let files;
  const server = createServer(({ url }, response) => {
    const type = url.endsWith(".js") ? "text/javascript" : "text/html";
    response.writeHead(files[url] ? 200 : 404, { "Content-Type": type, "Content-Security-Policy": policy });
    response.end(files[url]);
  });
  beforeAll(async () => {
    files = await makeFiles();
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    site.home = `http://127.0.0.1:${server.address().port}/`;
  });
  afterAll(() => server.close());
  return site;
}

/** What axe finds against WCAG A and AA, its best practices and its experimental rules. */
export async function axeFindings(page, within = "html") {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(`${axe.source};0`);
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice", "experimental"];
  return page.evaluate(
    async ([within, runOnly]) => {
      const { violations } = await window.axe.run(within, { runOnly, resultTypes: ["violations"], preload: false });
      return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
    },
    [within, tags],
  );
}
