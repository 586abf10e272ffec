// The view of a large map in Chromium. A time runs from the action until the frame that shows its result is painted.

import { build } from "esbuild";
import { encodeSchema, formatAddress, s, schemaOf, toHex } from "sbor-ts";
import { launchChromium } from "../tools/launch.js";
import { duration, printTable } from "./report.js";
import { median } from "./timing.js";

const COUNT = 100_000;
const ROUNDS = 7;

function accountOf(index) {
  const nodeId = Uint8Array.from({ length: 30 }, (_, i) => (index >> (8 * (i % 3))) * (2 * i + 1));
  return formatAddress(nodeId.fill(0xc1, 0, 1), "mainnet");
}

const maps = {
  "String → U64": [s.map(s.string, s.u64), (i) => [`holder ${i}.`, BigInt(i)]],
  "address → Decimal": [s.map(s.componentAddress, s.decimal), (i) => [accountOf(i), `${i}.25`]],
};

/** Runs in the page. It is text, because tsx would add calls of a helper of its own to a function. */
const round = `async ({ hex, changed, schema, key }) => {
  const [bytes, next, type] = [sbor.fromHex(hex), sbor.fromHex(changed), sbor.loadSchema(schema).root];
  const view = document.createElement("sbor-view");
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const time = async (action) => {
    await painted();
    const start = performance.now();
    action();
    await painted();
    return 1000 * (performance.now() - start);
  };
  view.style.height = "600px";
  document.body.replaceChildren(view);
  const find = (selector) => view.shadowRoot.querySelector(selector);
  const times = { "open it": await time(() => Object.assign(view, { bytes, type, network: "mainnet" })) };
  for (let page = 0; page < 20; page++) times["show 50 more, below 1,000 rows"] = await time(() => find(".pager").click());
  times["scroll those by a screen"] = await time(() => find(".tree").scrollBy(0, -600));
  times["search for a key, and go there"] = await time(() => (view.search = key));
  if (view.searchResults.length !== 1 || !view.selection) throw new Error("the key was not found");
  times["search for what most rows have"] = await time(() => (view.search = "1"));
  view.search = "";
  times["take a new value with one change"] = await time(() => (view.bytes = next));
  return times;
}`;

export async function printView() {
  const contents = `export { fromHex, loadSchema } from "sbor-ts"; import { defineSborView } from "sbor-ts/view"; defineSborView();`;
  const stdin = { contents, resolveDir: process.cwd() };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    globalName: "sbor",
    write: false,
    logLevel: "error",
  });
  const browser = await launchChromium();
  const columns = [];
  for (const [codec, entryAt] of Object.values(maps)) {
    const entries = Array.from({ length: COUNT }, (_, i) => entryAt(i));
    const hexOf = (entries) => toHex(codec.encode(new Map(entries)));
    const input = {
      hex: hexOf(entries),
      changed: hexOf(entries.with(3, [entries[3][0], entries[4][1]])),
      schema: toHex(encodeSchema(schemaOf(codec.type))),
      key: entries[90_000][0],
    };
    const rounds = [];
    for (let i = 0; i < ROUNDS; i++) {
      const page = await browser.newPage();
      await page.addScriptTag({ content: `${outputFiles[0].text}; window.round = ${round}` });
      rounds.push(await page.evaluate((input) => window.round(input), input));
      await page.close();
    }
    columns.push(rounds);
  }
  await browser.close();
  const rows = Object.keys(columns[0][0]).map((step) => [
    step,
    ...columns.map((rounds) => duration(median(rounds.map((times) => times[step])))),
  ]);
  printTable("The view of a map of 100,000 entries, in a new page of Chromium", ["to", ...Object.keys(maps)], rows);
}
