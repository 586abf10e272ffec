// A page with one view, and what tests do to it.

import { encodeSchema, schemaOf, toHex } from "../../../index.js";
import { buildViewScript } from "../../../tools/view/bundle.js";
import { scriptOf, serve } from "../browser.js";

export const XRD = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";

// The host has a copy of the library of its own, as it does beside the script-tag bundle.
const hostScript = `
  import { loadSchema } from "./schema/files/load-schema.ts";
  import { defineSborView } from "./tools/view/index.ts";
  Object.assign(window, { loadSchema, defineSborView });`;

export const set = (page, inputs) =>
  page.locator("sbor-view").evaluate((view, { schema, ...inputs }) => {
    Object.assign(view, inputs, schema && { type: window.loadSchema(schema).root });
  }, inputs);

export const inputsOf = (codec, value) => ({
  bytes: toHex(codec.encode(value)),
  schema: toHex(encodeSchema(schemaOf(codec.type))),
  network: "mainnet",
});

export const focused = (page) =>
  page.evaluate(() => {
    const element = document.activeElement.shadowRoot?.activeElement ?? document.activeElement;
    return (element.querySelector(".label, .pager") ?? element).textContent || element.ariaLabel;
  });

export function hostPage(open) {
  const head = '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><script src="host.js"></script>';
  const site = serve(async () => ({
    "/": `${head}<script src="view.js"></script><sbor-view></sbor-view><button>After</button>`,
    "/undefined": `${head}<sbor-view bytes="5c0709"></sbor-view>`,
    "/view.js": await buildViewScript(),
    "/host.js": await scriptOf(hostScript),
  }));

  async function show(codec, value, options) {
    const page = await open(site.home, options);
    await set(page, inputsOf(codec, value));
    return page;
  }
  return { site, show };
}
