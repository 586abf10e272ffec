import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { buildViewScript } from "../../../tools/view/bundle.js";
import { describeInBrowser, eventually, rowsOf, scriptOf, serve } from "../browser.js";
import { App, BareTags, XRD } from "./app.js";

test("a server renders empty elements, without their data and without a warning", () => {
  const warn = vi.spyOn(console, "error");
  expect(renderToString(createElement(App))).toContain(
    '<sbor-view id="sale" class="card"></sbor-view><sbor-view id="broken"></sbor-view>',
  );
  expect(warn).not.toHaveBeenCalled();
});

// React's development build reports a mismatch in hydration on the console, which fails the test.
const client = `
  import { StrictMode } from "react";
  import { createRoot, hydrateRoot } from "react-dom/client";
  import { App, BareTags } from "./test/tools/react/app.tsx";
  const root = document.querySelector("#root");
  const app = <StrictMode>{location.pathname === "/bare" ? <BareTags /> : <App />}</StrictMode>;
  if (root.firstChild) hydrateRoot(root, app);
  else createRoot(root).render(app);`;

describeInBrowser("SborView under StrictMode", (open) => {
  const pageOf = (content, script = "") =>
    `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${script}
    <div id="root">${content}</div><script src="client.js"></script>`;
  const site = serve(async () => ({
    "/rendered": pageOf(""),
    "/hydrated": pageOf(renderToString(createElement(App))),
    "/hydrated-beside-the-script": pageOf(renderToString(createElement(App)), '<script src="view.js"></script>'),
    "/bare": pageOf(renderToString(createElement(BareTags)), '<script src="view.js"></script>'),
    "/client.js": await scriptOf(client),
    "/view.js": await buildViewScript(),
  }));
  const rows = ["Sale", "terms Tuple", "price 1.5 Decimal", "token resource_rdx1tknx…radxrd Reference"];

  test("a hydrated bare tag shows what it was given as text, and explains an object that was made text", async () => {
    const page = await open(`${site.home}bare`);
    await eventually(() => rowsOf(page)).toEqual([...rows, "U8 1"]);
    expect(await page.getByRole("alert").textContent()).toContain("use SborView");
  });

  test.each(["rendered", "hydrated", "hydrated-beside-the-script"])("%s, it keeps its place", async (path) => {
    const page = await open(site.home + path);
    await eventually(() => rowsOf(page)).toEqual(rows);
    await page.getByText("terms", { exact: true }).click();
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Tab");
    await eventually(() => page.textContent("output")).toBe("Sale.token UNEXPECTED_END");
    expect(await rowsOf(page)).toEqual([rows[0], "terms 1.5 Tuple", rows[3]]);
    expect(await page.getByRole("treeitem", { selected: true }).innerText()).toMatch(/^token/);
    expect(await page.locator("a:focus").getAttribute("href")).toBe(`${site.home}entity/${XRD}?from=30`);

    await page.getByRole("button", { name: "Reprice" }).click();
    await eventually(() => rowsOf(page)).toEqual([rows[0], "terms 2 Tuple", rows[3]]);
    await page.getByRole("button", { name: "Select all" }).click();
    await eventually(() => page.textContent("output")).toBe("Sale UNEXPECTED_END");
  });
});
