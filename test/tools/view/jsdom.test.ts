import { JSDOM, VirtualConsole } from "jsdom";
import { expect, test } from "vitest";
import { buildViewScript } from "../../../tools/view/bundle.js";

test("the view draws, and answers the pointer and the keyboard, in jsdom", async () => {
  const complaints = [];
  const virtualConsole = new VirtualConsole().on("jsdomError", ({ message }) => complaints.push(message));
  const html = '<sbor-view bytes="5c21020c02c3a921010707"></sbor-view>';
  const { window } = new JSDOM(html, { runScripts: "outside-only", virtualConsole });
  window.eval(await buildViewScript());
  await Promise.resolve();

  const view = window.document.querySelector("sbor-view");
  const rows = () => [...view.shadowRoot.querySelectorAll(".row")];
  const paths = [];
  view.addEventListener("sbor-select", ({ detail }) => paths.push(detail.node.path));
  expect(rows().map((row) => row.textContent)).toEqual(["Tuple é, {…}", "0 é String", "1 7 Tuple", "0 7 U8"]);

  rows()[2].click();
  view.shadowRoot.activeElement.dispatchEvent(new window.KeyboardEvent("keydown", { key: "ArrowUp", bubbles: true }));
  expect([rows().length, paths, complaints]).toEqual([3, ["$.1", "$.0"], []]);
});
