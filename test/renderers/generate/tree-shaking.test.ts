import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { generateTypeScript, loadPackage } from "../../../index.js";
import { readPackage } from "../../../ledger/index.js";
import { dataPath, hasData } from "../../support/data.js";
import { bundlers } from "../../support/front-end.js";
import { root, scratchFolder } from "../../support/program.js";

const folder = scratchFolder();
const dex = hasData
  ? loadPackage(readFileSync(dataPath("corpus/packages/ociswap_v2_pool.rpd")))
  : readPackage(readFileSync(join(root, "docs/examples/dex-details.json"), "utf8"));

describe.each(Object.entries(bundlers))("%s", (_, bundle) => {
  test.each([
    ["s", "console.log(SwapEvent.encode(SwapEvent.decode(location.hash)));"],
    ["m", "console.log(m.encode(SwapEvent, m.decode(SwapEvent, location.hash)));"],
  ])("keeps nothing of a module of %s but the event that a program uses", async (builders, use) => {
    const bundled = (module) => {
      const imports = 'import * as m from "sbor-ts/mini"; import { SwapEvent } from "./dex.js";';
      writeFileSync(join(folder, "dex.ts"), module);
      writeFileSync(join(folder, "page.ts"), imports + use);
      return bundle(join(folder, "page.ts"));
    };
    const options = { mini: builders === "m" };
    const whole = await bundled(generateTypeScript(dex, options));
    const [, event] = [...dex.types].find(([path]) => path.endsWith(".events.SwapEvent"));
    const alone = await bundled(generateTypeScript(event, options));
    // Only the names that the minifier chooses may differ.
    const withoutNames = (code) => code.replace(/(?<![\w$])[\w$]{1,2}(?![\w$])/g, "_");
    expect(whole).toContain("SwapEvent");
    expect(withoutNames(whole).length).toBe(withoutNames(alone).length);
  });
});
