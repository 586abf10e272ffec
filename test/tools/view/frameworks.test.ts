// The packed package in apps that Vite builds: the manual's examples, and apps that define the element late.

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { s } from "../../../index.js";
import { root, scratchFolder } from "../../support/program.js";
import { slow } from "../../support/slow.js";
import { describeInBrowser, eventually, rowsOf, serve } from "../browser.js";
import { XRD } from "./harness.js";

const manual = readFileSync(join(root, "docs/show-ledger-data.md"), "utf8");
const exampleIn = (language) => manual.split(`\`\`\`${language}\n`)[1].split("```")[0];

/** `show(name, props)` mounts a component at its first call, and changes the props at later ones. */
const sources = {
  "React.tsx": exampleIn("tsx compile-only"),
  "Vue.vue": exampleIn("vue"),
  "Svelte.svelte": exampleIn("svelte"),
  "LateVue.vue": `<script setup>defineProps(["json", "symbols", "network", "expand"]);</script>
    <template><p v-if="json"><sbor-view :json :network :expand :label-for="(a) => symbols[a]" :link-for="(a) => '/' + a" /></p></template>`,
  "LateSvelte.svelte": `<script>let { json, symbols, network, expand } = $props();</script>
    <sbor-view {json} {network} {expand} {@attach (view) => { view.labelFor = (a) => symbols[a]; view.linkFor = (a) => "/" + a; }}></sbor-view>`,
  "main.svelte.js": `
    import { createElement } from "react";
    import { createRoot } from "react-dom/client";
    import { defineSborView } from "sbor-ts/view";
    import { mount } from "svelte";
    import { createApp, h, reactive } from "vue";
    const components = import.meta.glob("./*.{tsx,vue,svelte}", { eager: true, import: "default" });
    const target = document.querySelector("main");
    const mounters = {
      tsx(component) {
        const root = createRoot(target);
        let props;
        return (changes) => root.render(createElement(component, (props = { ...props, ...changes })));
      },
      vue(component, first) {
        const props = reactive(first);
        createApp(() => h(component, props)).mount(target);
        return (changes) => Object.assign(props, changes);
      },
      svelte(component, first) {
        const props = $state(first);
        mount(component, { target, props });
        return (changes) => Object.assign(props, changes);
      },
    };
    let update;
    window.defineSborView = defineSborView;
    window.show = (name, props) => void (update ??= mounters[name.split(".")[1]](components["./" + name], props))(props);`,
};

async function buildApps(folder) {
  const installed = join(folder, "node_modules/sbor-ts");
  mkdirSync(installed, { recursive: true });
  const pack = ["pack", "--ignore-scripts", "--silent", "--pack-destination", folder];
  const tarball = execFileSync("npm", pack, { cwd: root, encoding: "utf8" }).trim().split("\n").at(-1);
  execFileSync("tar", ["xzf", join(folder, tarball), "--strip-components=1", "-C", installed]);
  for (const [name, text] of Object.entries(sources)) writeFileSync(join(folder, name), text);
  const [{ build }, { default: vue }, { svelte }] = await Promise.all([
    import("vite"),
    import("@vitejs/plugin-vue"),
    import("@sveltejs/vite-plugin-svelte"),
  ]);
  // Under vitest, Vite would take the frameworks' development builds.
  const { output } = await build({
    root: folder,
    configFile: false,
    logLevel: "error",
    define: { "process.env.NODE_ENV": '"production"' },
    oxc: { jsx: { development: false } },
    plugins: [vue({ template: { compilerOptions: { isCustomElement: (tag) => tag === "sbor-view" } } }), svelte()],
    build: { write: false, rolldownOptions: { input: join(folder, "main.svelte.js") } },
  });
  return output[0].code;
}

const State = s.struct("State", { token: s.resourceAddress, fees: s.struct("Fees", { rate: s.decimal }) });
const stateWith = (rate) => State.toJson({ token: XRD, fees: { rate } }, { mode: "programmatic" });
const props = { json: stateWith("1"), symbols: { [XRD]: "XRD" } };
const rows = ["State", "token XRD ResourceAddress", "fees Fees", "rate 1 Decimal"];

describe.runIf(slow)("the packed view", () => {
  const folder = slow && scratchFolder();
  describeInBrowser("in apps", (open) => {
    const site = serve(async () => ({
      "/": '<!doctype html><link rel="icon" href="data:,"><main></main><script type="module" src="app.js"></script>',
      "/app.js": await buildApps(folder),
    }));
    const show = (page, name, props) => page.evaluate((given) => window.show(...given), [name, props]);

    test.each(["React.tsx", "Vue.vue", "Svelte.svelte"])(
      "the manual's %s keeps its search as it polls",
      async (name) => {
        const page = await open(site.home);
        await show(page, name, props);
        await eventually(() => rowsOf(page)).toEqual(rows);
        await page.getByRole("searchbox").fill("rate");
        await show(page, name, { json: stateWith("2.5") });
        await eventually(() => rowsOf(page)).toEqual(rows.with(3, "rate 2.5 Decimal"));
        expect([await page.inputValue("#search"), await page.textContent("#match-count")]).toEqual(["rate", "1 of 1"]);
      },
    );

    test.each(["LateVue.vue", "LateSvelte.svelte"])("%s hands over its inputs, and clears them", async (name) => {
      const page = await open(site.home);
      await show(page, name, { ...props, network: "mainnet", expand: 1 });
      await page.evaluate(() => window.defineSborView());
      await eventually(() => rowsOf(page)).toEqual([rows[0], rows[1], "fees 1 Fees"]);
      expect(await page.getByRole("link").getAttribute("href")).toBe(site.home + XRD);
      await show(page, name, { network: 1, expand: 0 });
      await eventually(async () => (await rowsOf(page)).length).toBe(1);
      await show(page, name, { network: "", expand: null });
      await eventually(() => rowsOf(page)).toEqual(rows);
      await show(page, name, { json: JSON.stringify(stateWith("3")), expand: 2 });
      await show(page, name, { expand: undefined });
      await eventually(() => rowsOf(page)).toEqual(rows.with(3, "rate 3 Decimal"));
    });
  });
});
