import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { beforeAll, describe, expect, it } from "vitest";
import { bundle, root, scratchFolder } from "../support/program.js";
import { slow } from "../support/slow.js";
import { heavyCases } from "./heavy-cases.js";

const scratch = scratchFolder();
const program = join(scratch, "run.mjs");

describe.runIf(slow)("under a 512 MB heap", () => {
  beforeAll(() => {
    bundle(join(root, "test/limits/heavy-cases.ts"), join(scratch, "cases.mjs"));
    writeFileSync(program, 'import { outcomeOf } from "./cases.mjs"; console.log(outcomeOf(process.argv[2]));');
  });

  it.each(Object.entries(heavyCases))("%s", async (name, [outcome]) => {
    const { stdout } = await promisify(execFile)(process.execPath, ["--max-old-space-size=512", program, name]);
    expect(stdout.trim()).toBe(outcome);
  });
});
